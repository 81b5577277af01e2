package picture

import (
	"slices"
	"strings"

	"darn/backend/internal/draw"
	"darn/backend/internal/export"
	"darn/frontend"
	"darn/lower"
)

// BranchNumbers returns the number of each group's first branch, when all branches are counted in a row.
func BranchNumbers(k *lower.Structure) []int {
	numbers := make([]int, len(k.Groups)+1)
	for i, g := range k.Groups {
		numbers[i+1] = numbers[i] + g.Branches
	}
	return numbers
}

// SketchGraph pictures a sketch.
func SketchGraph(l *lower.Listed, marks Marks) *draw.Graph {
	s := &sketch{Listed: l, branchNumbers: BranchNumbers(&l.Structure), news: finalsWithNews(l)}
	p := &painter{
		Structure: &l.Structure,
		Marks:     marks,
		states:    len(l.Kinds) - 1,
		hidden:    func(n lower.Node) bool { return n == root },
		node:      s.node,
		edge:      s.edge,
	}
	return p.paint()
}

// A sketch labels the nodes and edges of its structure.
type sketch struct {
	*lower.Listed
	branchNumbers []int
	news          []bool // by node; see finalsWithNews
}

// finalsWithNews marks the final steps whose values cannot be read off the node before them.
func finalsWithNews(l *lower.Listed) []bool {
	news := make([]bool, len(l.Kinds))
	for n, kind := range l.Kinds {
		from := lower.Node(n)
		for _, to := range l.Successors(from) {
			if l.Final(to) && (kind != lower.Step || !sameValues(l, from, to)) {
				news[to] = true
			}
		}
	}
	return news
}

// sameValues reports whether two steps agree on the program's own variables.
func sameValues(l *lower.Listed, a, b lower.Node) bool {
	x, y := l.Labels.Get(l.Info[a], nil), l.Labels.Get(l.Info[b], nil)
	for _, t := range l.Code.Terms {
		isBuiltIn := t.Expr.Var != nil && t.Expr.Var.At.Source == nil
		if isBuiltIn || t.Column < 0 {
			continue
		}
		end := t.Column + t.Expr.Type.Width()
		if !slices.Equal(x[t.Column:end], y[t.Column:end]) {
			return false
		}
	}
	return true
}

func (s *sketch) node(n lower.Node) draw.Node {
	at, bindings := s.Describe(n)
	switch s.Kinds[n] {
	case lower.Fault:
		return draw.Node{Shape: draw.Fault, Lines: lines("fault on "+located(at), nil)}
	case lower.Branch:
		g := &s.Groups[s.Situations[s.Info[n]].Group]
		return draw.Node{Shape: draw.Hole, Lines: lines(located(at), s.Code.ViewBindings(g.Hole, g.View))}
	case lower.Choice:
		if entry := s.Code.Program.Entry; at == entry.At {
			return draw.Node{Shape: draw.Choice, Lines: []string{entry.Name + "(...)"}}
		}
		return draw.Node{Shape: draw.Choice, Lines: lines(at.Text(), nil)}
	}
	bindings = slices.DeleteFunc(bindings, func(b lower.Binding) bool { return !s.shows(n, b.Name) })
	if s.Final(n) {
		return draw.Node{Shape: draw.Final, Lines: lines("ends", bindings)}
	}
	return draw.Node{Shape: draw.Step, Lines: lines(s.stepHead(n, at), bindings)}
}

// shows reports whether a step shows a variable. Those that no spec reads would crowd the picture.
func (s *sketch) shows(n lower.Node, name string) bool {
	isRead := slices.ContainsFunc(s.Code.Terms, func(t *lower.Term) bool {
		return t.Expr.Op == frontend.OpVar && t.Expr.Name == name
	})
	switch {
	case !isRead, name == "printed":
		return false
	case name == "result":
		return s.Final(n)
	}
	return !s.Final(n) || s.news[n]
}

func (s *sketch) stepHead(n lower.Node, at frontend.Span) string {
	head := "observe"
	for _, b := range export.StepValues(s.Listed, n) {
		if b.Name == "printed" && strings.HasPrefix(at.Text(), "Print") {
			head = "prints " + b.Value
		}
	}
	return head
}

func (s *sketch) edge(from lower.Node, e lower.Edge) draw.Edge {
	switch s.Kinds[from] {
	case lower.Choice:
		return draw.Edge{Lines: lines("", s.Chosen(from, e))}
	case lower.Branch:
		group, branch := s.Situations[s.Info[from]].Group, int(e-s.First[from])
		text := s.branchText(&s.Groups[group], branch)
		return draw.Edge{Open: true, Lines: lines(text, nil), Switch: 1 + s.branchNumbers[group] + branch}
	}
	return draw.Edge{}
}

func (s *sketch) branchText(g *lower.Group, branch int) string {
	h := s.Code.Program.Holes[g.Hole]
	if h.Choices != nil {
		return h.Choices[branch].String()
	}
	return s.Code.Show(h.Type, []int64{g.Value(branch)})
}
