// Package depend says which expressions of a program can have a bearing on some of its values: a static backward slice.
//
// A Graph has a node for each thing that an edit may change: the value of an expression, whether it is evaluated, the
// values of a variable, whether control gets to a point. An edge leads to what that depends on, and a Slice is all that
// can be reached from its targets. Both take time in proportion to the program.
//
// A variable is one node, whatever the time and whichever of its parts is meant. Calls are told apart, as in the two
// passes of Horwitz, Reps and Binkley: a search that has gone down into a function does not come up at its other
// callers, since each call depends on all of its own arguments anyway. Only what outlives a call leads back up: a
// global, or the count of the reads at a place, of which the k-th gets the same values before and after an edit.
//
// Faults are left aside: an assert, or an endless loop with no step, holds nothing up. A loop with steps may go on for
// ever without a fault, so all that follows it depends on its way out.
//
// The replacements that are covered keep the lengths of arrays and bring no effects of their own. They may read
// anything, call pure functions, and drop, repeat or reorder the calls in what they replace.
//
// statements.go and expressions.go draw the edges, and effects.go sums up what a call can do.
package depend

import "darn/frontend"

// Targets are what a slice is taken for.
type Targets struct {
	// Exprs stand for their values, and whether and how often they are evaluated. They may be parts of specs.
	Exprs []*frontend.Expr
	// Stmts stand for whether and how often they run, and for their own expressions. A loop also stands for its rounds.
	Stmts []*frontend.Stmt
	// Vars stand for every value that they take. The program's Printed is all arguments of Print and which steps run,
	// its Result is what the entry returns, and its Halted is the number of steps and whether the run ends.
	Vars []*frontend.Var
	// Steps stands for which steps run, and Ends for whether a run that has no fault ends. Unlike Halted, they leave
	// out a loop whose only bearing is that it may spin.
	Steps, Ends bool
}

// A Slice is all that some targets depend on.
type Slice struct {
	graph   *Graph
	reached []reach // by node
}

// A reach says how far a search may go on from a node.
type reach uint8

const (
	unreached reach = iota
	inCall          // it came down from a call, and stays below that
	anywhere
)

// Slice returns all that the targets, which are parts of the graph's program, depend on.
func (g *Graph) Slice(t Targets) Slice {
	s := Slice{g, make([]reach, len(g.nodes))}
	var pending []node
	visit := func(n node, r reach) {
		if g.nodes[n].outlivesCalls {
			r = anywhere
		}
		if n != none && s.reached[n] < r {
			s.reached[n] = r
			pending = append(pending, n)
		}
	}
	for _, n := range g.starts(t) {
		visit(n, anywhere)
	}
	for len(pending) > 0 {
		n := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for i := g.nodes[n].lastEdge; i != 0; i = g.edges[i].previous {
			switch e := g.edges[i]; {
			case e.way == down:
				visit(e.to, inCall)
			case e.way == level || s.reached[n] == anywhere:
				visit(e.to, s.reached[n])
			}
		}
	}
	return s
}

func (g *Graph) starts(t Targets) (list []node) {
	add := func(e *frontend.Expr) {
		if n, ok := g.exprs[e]; ok {
			list = append(list, n.value, n.evaluated)
		}
	}
	for _, e := range t.Exprs {
		add(e)
	}
	for _, s := range t.Stmts {
		list = append(list, g.stmts[s])
		add(s.Target)
		add(s.Value)
		for _, arg := range s.Args {
			add(arg)
		}
	}
	for _, v := range t.Vars {
		list = append(list, g.vars[v])
	}
	if t.Steps {
		list = append(list, g.steps)
	}
	if t.Ends {
		list = append(list, g.ends)
	}
	return list
}

// Has reports whether replacing e may change a target, faults aside. Its text is replaced in all instances of its
// function. Has is true of an expression that the graph does not follow, such as the value of a constant.
func (s Slice) Has(e *frontend.Expr) bool {
	n, followed := s.graph.exprs[e]
	if !followed || s.holds(n) {
		return true
	}
	for _, other := range s.graph.copies[e.At] {
		if s.holds(other) {
			return true
		}
	}
	return false
}

func (s Slice) holds(n exprNodes) bool {
	return s.reached[n.value] != unreached || s.reached[n.evaluated] != unreached || s.reached[n.redirected] != unreached
}

// Needs reports whether a target depends on what a statement itself does, apart from the statements inside it.
func (s Slice) Needs(stmt *frontend.Stmt) bool {
	matters := func(e *frontend.Expr) bool {
		n := s.graph.exprs[e]
		return s.reached[n.value] != unreached || s.reached[n.evaluated] != unreached
	}
	needed := s.reached[s.graph.stmts[stmt]] != unreached || matters(stmt.Target) || matters(stmt.Value)
	for _, arg := range stmt.Args {
		needed = needed || matters(arg)
	}
	return needed
}
