package induct

import (
	"slices"

	"darn/frontend"
	"darn/internal/proof"
	"darn/internal/solver/sat"
	"darn/lower"
)

// Proof returns the arguments that Decide has found for a program that holds, with only the facts that they need.
func (p *Prover) Proof() *proof.Proof {
	out, x := p.Outline(), p.newExporter()
	for _, g := range p.goals {
		switch {
		case g.inverse:
			out.Specs = append(out.Specs, proof.Argument{})
		case g.spec == Fault:
			out.Faults = x.argument(g.argument)
		default:
			out.Specs = append(out.Specs, x.argument(g.argument))
		}
	}
	return out
}

// Outline returns a proof with no arguments: only where the program is cut.
func (p *Prover) Outline() *proof.Proof {
	out := &proof.Proof{Program: p.code.Program, Rounds: p.LoopBound}
	for _, leg := range p.legsOf(0) {
		out.Cuts = append(out.Cuts, leg.Cut)
	}
	return out
}

// essentials returns for each node some facts that are enough.
func (a *argument) essentials() map[*node][]fact {
	e := &sieve{argument: a, facts: map[*node][]fact{}, needed: map[*node][]int{}}
	for _, n := range a.nodes {
		for _, f := range a.context(n).facts {
			for _, part := range slices.Backward(a.Conjuncts(f.holds)) {
				e.facts[n] = append(e.facts[n], fact{part, f.cell, f.value})
			}
		}
	}
	if !a.attempt(2*planBudget, e.sift) {
		return e.facts
	}
	kept := map[*node][]fact{}
	for _, n := range a.nodes {
		kept[n] = e.pick(n, e.needed[n])
	}
	return kept
}

// A sieve finds the facts that an argument rests on, working back from what they must rule out.
type sieve struct {
	*argument
	facts   map[*node][]fact
	needed  map[*node][]int
	pending []*node // whose incoming edges must be looked at again
}

func (s *sieve) sift() {
	for _, n := range s.nodes {
		for _, d := range n.threats() {
			s.ruleOut(n, d)
		}
		for _, via := range n.passages {
			s.ruleOut(n, danger{when: s.unexplored(n, via)})
		}
		for _, w := range s.relied[n] {
			s.ruleOut(n, danger{when: w})
		}
	}
	for ; len(s.pending) > 0; s.pending = s.pending[1:] {
		to := s.pending[0]
		for _, n := range s.nodes {
			for _, e := range n.edges {
				for i := 0; e.to == to && i < len(s.needed[to]); i++ {
					after := s.replacing(to.cells, e.next).word(s.facts[to][s.needed[to][i]].holds)
					s.ruleOut(n, danger{when: s.And(e.when, s.Not(after))})
				}
			}
		}
	}
}

func (s *sieve) pick(n *node, indices []int) (facts []fact) {
	for _, i := range slices.Sorted(slices.Values(indices)) {
		facts = append(facts, s.facts[n][i])
	}
	return facts
}

// ruleOut adds to the facts that a node needs until they rule out a danger.
func (s *sieve) ruleOut(n *node, d danger) {
	enough := func(more []int) bool {
		c := s.newContext(s.pick(n, slices.Concat(s.needed[n], more)))
		return s.satisfy(s.under(c, c.word(d.when)), d.forAll...).impossible()
	}
	if enough(nil) {
		return
	}
	var rest []int
	for i := range s.facts[n] {
		if !slices.Contains(s.needed[n], i) {
			rest = append(rest, i)
		}
	}
	// The solver may give up on some lists, so that what is left need not be enough.
	if fewer := sat.Shrink(rest, enough); enough(fewer) {
		rest = fewer
	}
	if len(rest) > 0 {
		s.needed[n], s.pending = append(s.needed[n], rest...), append(s.pending, n)
	}
}

// An exporter turns words into terms.
type exporter struct {
	*Prover
	terms map[lower.Word]*proof.Term
}

func (p *Prover) newExporter() *exporter {
	x := &exporter{p, map[lower.Word]*proof.Term{}}
	for run, s := range p.surveys {
		for _, leg := range s.legs {
			for i, cell := range leg.Cells {
				x.input(leg.From[i], &proof.Term{Op: frontend.OpVar, Run: run, Cell: cell.Cell, Name: cell.Name, Type: cell.Type})
			}
			for _, read := range leg.Reads {
				for i, w := range read.Values {
					name, t := nameOf(read.Input, i)
					read.Leaf = i
					x.input(w, &proof.Term{Op: frontend.OpInput, Run: run, Read: read.Read, Name: name, Type: t})
				}
			}
		}
	}
	return x
}

func (x *exporter) input(w lower.Word, t *proof.Term) {
	if g := x.Gates[w]; g.Op == frontend.OpInput {
		t.Lo, t.Hi, x.terms[w] = g.Lo, g.Hi, t
	}
}

// nameOf returns the name and the type of one of the single values of an input.
func nameOf(input *lower.Input, leaf int) (string, frontend.Type) {
	var leaves []*frontend.Expr
	for _, part := range input.Parts {
		whole := &frontend.Var{Name: part.Variable, Type: part.Type}
		if whole.Name == "" {
			whole.Name = "*"
		}
		leaves = append(leaves, whole.Read().Leaves()...)
	}
	return leaves[leaf].String(), leaves[leaf].Type
}

func (x *exporter) term(w lower.Word) *proof.Term {
	if x.terms[w] == nil {
		g := x.Gates[w]
		t := &proof.Term{Op: g.Op, Lo: g.Lo, Hi: g.Hi}
		if g.Op == frontend.OpLit {
			t.Value = g.Lo
		}
		for _, arg := range g.Args[:g.Arity()] {
			t.Args = append(t.Args, x.term(arg))
		}
		x.terms[w] = t
	}
	return x.terms[w]
}

func (x *exporter) argument(a *argument) (out proof.Argument) {
	facts := a.essentials()
	for _, n := range a.nodes {
		node := proof.Node{Cuts: slices.Clone(n.cuts[:a.runs]), Waiting: n.phase.waiting}
		for _, f := range facts[n] {
			node.Facts = append(node.Facts, x.term(f.holds))
		}
		for _, w := range a.measures[n] {
			node.Measure = append(node.Measure, x.term(w))
		}
		if n.debt != nil {
			node.Owed = obligations(n.debt)
		}
		if f := a.excuses[n]; f != nil {
			node.Excuse = &proof.Obligation{Formula: f.source.Source(), Negated: f.negated}
		}
		for _, e := range n.edges {
			if move := (proof.Move{Runs: e.runs, To: slices.Index(a.nodes, e.to)}); !slices.Contains(node.Moves, move) {
				node.Moves = append(node.Moves, move)
			}
		}
		if !slices.ContainsFunc(out.Nodes, func(earlier proof.Node) bool { return slices.Equal(earlier.Cuts, node.Cuts) }) {
			out.Strategy = append(out.Strategy, x.strategy(n.place, node.Cuts)...)
		}
		out.Nodes = append(out.Nodes, node)
	}
	return out
}

func obligations(d *debt) (list []proof.Obligation) {
	if d.index == 0 {
		return []proof.Obligation{{Negated: true}}
	}
	for _, f := range d.owed {
		list = append(list, proof.Obligation{Formula: f.source.Source(), Negated: f.negated})
	}
	return list
}

func (x *exporter) strategy(pl *place, at []int) (choices []proof.Choice) {
	for _, c := range pl.chosen {
		read := c.read.Read
		read.Leaf = c.leaf
		choice := proof.Choice{Cuts: at, Run: c.run, Read: read, Value: x.term(c.value)}
		if x.Gates[c.read.Values[c.leaf]].Op == frontend.OpInput { // and so matters
			choice.Name, _ = nameOf(c.read.Input, c.leaf)
		}
		choices = append(choices, choice)
	}
	return choices
}
