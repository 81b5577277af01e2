package certificate

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/proof"
)

const inductionHeader = `;
; Check it with "z3 FILE" or "cvc5 FILE". Each query below asks for a counterexample to one claim.
; If every answer is unsat, no run of the sketch faults and all of its specs hold.
;
; The proof is by induction. A leg takes a run from one of the cuts listed below to the next, and has
; one step of the trace, or none and is silent. An argument is a graph of nodes, each of which puts its
; runs at cuts and states facts about them. It starts at node 0, which states none. The queries show
; that from any state that a node's facts admit, the next legs lead to a node whose facts hold.
;
; The argument about faults has one run, and a measure that falls in each silent leg.
; The argument about a spec has a run for each trace, and supposes that they violate it. Each node
; lists what the supposition still owes. A measure never rises, and stays the same over a step only
; while one and the same eventuality is owed and put off, which cannot go on for ever. The run of
; an "exists" reads what a strategy computes from the states and the inputs of the other runs.
; Facts, measures and strategies are darn's. Wrong ones give sat.
;
; Integers and enums are vectors of 64 bits. runN.name is a variable of the Nth run at its cut, and
; runN.heldL an operand on line L that waits for a call. runN.K.name is input K of its next leg. For
; an int<lo..hi> or an enum each is the distance from lo, and one that is too great counts as 0; a
; string is numbered likewise. later.K says that a part of the spec holds from the step after this one.
; tN is a value computed from these, under the line of the sketch that first needed it.
;
; A query in QF_LIA or QF_NIA has an Int for each vector of W bits, which equals it modulo 2^W. Its
; unknowns are bounded, and nN is a number computed from them. A number is wrapped, by ite or mod,
; where it is compared, divided or widened, unless the bounds show that it is in range.
`

// WriteInduction returns a certificate that checks a proof by induction. A solver answers unsat to all of its queries
// only if no run of p.Program faults and every spec holds, whatever the rest of p may be.
//
// The error says why there is no certificate, as when the proof is malformed. The proof's argument for a spec that
// is constant_time is not read: the adviser helps to find one. It may be nil if there is no such spec.
func WriteInduction(p *proof.Proof, adviser Adviser) (smt string, err error) {
	defer catchRefusal(&err)
	c := newCutter(p, validate(p))
	var queries []query
	for i := range p.Faults.Nodes {
		queries = append(queries, c.faultQueries(p.Faults.Nodes, i)...)
	}
	for i, spec := range p.Program.Specs {
		if isConstantTime(spec) && adviser != nil {
			queries = append(queries, c.lockstepQueries(spec, p.Faults, newCounsel(adviser))...)
		} else {
			queries = append(queries, c.refute(spec, p.Specs[i])...)
		}
	}
	explanation := inductionHeader
	if c.timed {
		explanation += lockstepHeader
	}
	// What folds to false needs no solver. The first query stays, so that there is always an answer.
	open := slices.DeleteFunc(slices.Clone(queries[1:]), func(q query) bool { return q.counterexample == c.no })
	return c.legend(explanation).queries(append(queries[:1], open...), (*printer).queryInBestTheory), nil
}

// faultQueries checks one node of the argument about faults.
func (c *cutter) faultQueries(nodes []proof.Node, number int) []query {
	n := nodes[number]
	l, now := c.leg(0, n.Cuts[0]), c.valuationAt(n.Cuts)
	c.at = c.spanOf(n.Cuts[0])
	given := c.and(now.all(n.Facts), l.possible)
	about := fmt.Sprintf("Faults, node %d, with the run at %s.\n; ", number, c.describe(n.Cuts[0]))
	queries := []query{{
		claim:          about + "The next leg does not fault, needs no more rounds than were unrolled, and has at most one step.",
		counterexample: c.and(given, l.goesWrong()),
	}}
	for _, q := range l.wheres {
		queries = append(queries, query{claim: about + q.claim, binders: q.binders, counterexample: c.and(given, q.counterexample)})
	}
	stuck := c.and(given, l.admitted)
	for _, move := range n.Moves {
		if move.Runs == 0 {
			continue
		}
		arrives, falls, _ := c.follow(now, []*leg{l}, n, move.Runs, nodes[move.To])
		stuck = c.and(stuck, c.not(c.and(arrives, c.or(l.hasStep, falls))))
	}
	return append(queries, query{
		claim:          about + "It leads to " + targets(n) + ", and lowers the measure if it is silent.",
		counterexample: stuck,
	})
}

// follow lets some runs take their legs. It says that this brings all runs to the cuts of a node, in states of which
// its facts hold, and how the measure changes.
func (c *cutter) follow(now *valuation, legs []*leg, from proof.Node, runs uint64, to proof.Node) (arrives, falls, stays *term) {
	arrives = c.yes
	states := slices.Clone(now.states)
	for run, l := range legs {
		end, canEnd := l.ends[to.Cuts[run]]
		switch moves := hasRun(runs, run); {
		case moves && canEnd:
			arrives, states[run] = c.and(arrives, end.live), end.vars
		case moves, from.Cuts[run] != to.Cuts[run]:
			return c.no, c.no, c.no
		}
	}
	next := c.newValuation(states)
	falls, stays = c.compareMeasures(now.measure(from.Measure), next.measure(to.Measure))
	return c.and(arrives, next.all(to.Facts)), falls, stays
}

func hasRun(runs uint64, run int) bool { return runs>>run&1 != 0 }

// legend starts a file, and says in it where runs are cut and how far the other loops are unrolled.
func (c *cutter) legend(explanation string) *printer {
	p := c.preamble(explanation)
	for cut := proof.Halted + 1; cut < len(c.list); cut++ {
		p.line("; Cut %d is at %s", cut, cite(c.list[cut].Stmt.At))
		for _, call := range slices.Backward(c.list[cut].Calls) {
			p.line(";   in the call on %s", cite(call.At))
		}
	}
	p.bounds(c.program.Funcs, func(loop *frontend.Stmt) (int, bool) {
		rounds, unrolled := c.bounds[loop]
		return rounds, unrolled
	})
	return p
}

func (c *cutter) spanOf(cut int) frontend.Span {
	if s := c.list[cut].Stmt; s != nil {
		return s.At
	}
	return c.program.Entry.At
}

func (c *cutter) describe(cut int) string {
	switch cut {
	case proof.Start:
		return "the start"
	case proof.Halted:
		return "the end"
	}
	return fmt.Sprintf("line %d (cut %d)", c.spanOf(cut).Line(), cut)
}

// targets lists the nodes to which a node has moves.
func targets(n proof.Node) string {
	var numbers []string
	for _, move := range n.Moves {
		if number := fmt.Sprint(move.To); !slices.Contains(numbers, number) {
			numbers = append(numbers, number)
		}
	}
	if numbers == nil {
		return "no node"
	}
	return "node " + strings.Join(numbers, " or ")
}
