package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/proof"
)

// Induction shows the invariants, rankings and strategies of a proof, in the names of the sketch.
func Induction(d *backend.Document, p *proof.Proof) {
	tell := func(claim string, a proof.Argument, prefix []frontend.Quantifier) {
		t := &teller{Proof: p, speller: speller{program: p.Program}}
		for i := 0; i < len(prefix) && len(prefix) > 1; i++ {
			t.traces = append(t.traces, prefix[i].Name)
		}
		if lines := slices.Concat(t.strategy(a), t.invariants(a), t.rankings(a)); lines != nil {
			d.Say("%s, by induction:", claim)
			d.Listing("  " + strings.Join(lines, "\n  "))
		}
	}
	tell("no fault", p.Faults, nil)
	for i, spec := range p.Program.Specs {
		tell("`"+backend.Title(spec)+"`", p.Specs[i], spec.Prefix)
	}
}

// A teller words one argument.
type teller struct {
	*proof.Proof
	speller
}

func (t *teller) cut(cut int) string {
	c := t.Cuts[cut]
	switch cut {
	case proof.Start:
		return "at the start"
	case proof.Halted:
		return "at the end"
	}
	place := fmt.Sprint("after line ", c.Stmt.At.Line())
	if c.Stmt.Kind == frontend.Block {
		place = "after the parameters"
	}
	if c.Stmt.Kind == frontend.Loop {
		place = fmt.Sprint("at the loop on line ", c.Stmt.At.Line())
	}
	if len(c.Calls) > 0 {
		place += fmt.Sprintf(" (called from line %d)", c.Calls[len(c.Calls)-1].At.Line())
	}
	return place
}

func (t *teller) place(cuts []int) string {
	if len(slices.Compact(slices.Clone(cuts))) == 1 {
		return t.cut(cuts[0])
	}
	var places []string
	for run, cut := range cuts {
		places = append(places, t.traces[run]+" "+t.cut(cut))
	}
	return "with " + strings.Join(places, " and ")
}

// A grouping collects distinct texts under headings, in the order in which they come.
type grouping struct {
	headings []string
	texts    map[string][]string
}

func (g *grouping) add(heading, text string) {
	if g.texts == nil {
		g.texts = map[string][]string{}
	}
	if g.texts[heading] == nil {
		g.headings = append(g.headings, heading)
	}
	if !slices.Contains(g.texts[heading], text) {
		g.texts[heading] = append(g.texts[heading], text)
	}
}

// lines puts each heading before its first text, and the further ones below it.
func (g *grouping) lines(further string) (lines []string) {
	for _, heading := range g.headings {
		lines = append(lines, heading+g.texts[heading][0])
		for _, text := range g.texts[heading][1:] {
			lines = append(lines, "  "+further+text)
		}
	}
	return lines
}

func (t *teller) invariants(a proof.Argument) []string {
	var g grouping
	for _, n := range inOrder(a.Nodes) {
		comesAgain := func(later proof.Node) bool { return !isFirst(later) && slices.Equal(later.Cuts, n.Cuts) }
		if isFirst(n) && slices.ContainsFunc(a.Nodes, comesAgain) {
			continue // a reader has no use for how the runs start
		}
		var all *frontend.Expr
		for _, f := range n.Facts {
			t.fuel = mostParts
			if e := t.condition(f, true); all == nil {
				all = e
			} else {
				all = operation(frontend.OpAnd, all, e)
			}
		}
		heading := "invariant " + t.place(n.Cuts)
		if awaited := n.Owed; len(awaited) == 1 && awaited[0].Formula != nil && awaited[0].Negated && awaited[0].Formula.Op == frontend.OpFinally {
			heading += ", while it waits for `" + Brief(awaited[0].Formula.Args[0].String()) + "`"
		}
		g.add(heading+": ", cmp.Or(all, named("true")).String())
	}
	g.headings = slices.DeleteFunc(g.headings, func(heading string) bool { return slices.Equal(g.texts[heading], []string{"true"}) })
	return g.lines("or ")
}

// inOrder sorts nodes as the code has their cuts.
func inOrder(nodes []proof.Node) []proof.Node {
	position := func(cut int) int {
		if cut == proof.Halted {
			return math.MaxInt
		}
		return cut
	}
	return slices.SortedStableFunc(slices.Values(nodes), func(a, b proof.Node) int {
		return slices.CompareFunc(a.Cuts, b.Cuts, func(x, y int) int { return cmp.Compare(position(x), position(y)) })
	})
}

// isFirst reports whether the runs at a node of a spec's argument have not yet taken a step.
func isFirst(n proof.Node) bool { return len(n.Owed) == 1 && n.Owed[0].Formula == nil }

func (t *teller) rankings(a proof.Argument) []string {
	var g grouping
	for _, n := range inOrder(a.Nodes) {
		var words []string
		for _, term := range n.Measure {
			if term.Op != frontend.OpLit {
				words = append(words, t.spell(term))
			}
		}
		if words != nil {
			g.add("ranking "+t.place(n.Cuts)+": ", strings.Join(words, ", then "))
		}
	}
	return g.lines("or ")
}

func (t *teller) strategy(a proof.Argument) []string {
	var g grouping
	for _, c := range a.Strategy {
		if c.Name != "" {
			g.add("strategy "+t.place(c.Cuts)+": ", t.name(&proof.Term{Op: frontend.OpInput, Name: c.Name, Run: c.Run})+" = "+t.spell(c.Value))
		}
	}
	return g.lines("and ")
}
