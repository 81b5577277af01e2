package certificate

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/proof"
)

// A supposition is that some runs violate a spec. Its queries show that such runs would go from node to node for
// ever, which the measure and the excuses rule out.
type supposition struct {
	*cutter
	proof.Argument
	spec    *frontend.Spec
	foralls int // the first runs; the others follow the strategy
	later   map[*frontend.Expr]*term
}

// A nodeCheck is a supposition at one node.
type nodeCheck struct {
	*supposition
	node proof.Node
	now  *valuation
	next []*leg // by run
}

func (c *cutter) refute(spec *frontend.Spec, a proof.Argument) (queries []query) {
	if isConstantTime(spec) {
		refuse("the spec on line %d is constant_time, whose conclusion is no formula", spec.At.Line())
	}
	s := &supposition{
		cutter: c, Argument: a, spec: spec, foralls: leadingForalls(spec.Prefix), later: map[*frontend.Expr]*term{},
	}
	c.at = spec.At
	legsByCuts := map[string][]*leg{}
	for i, n := range a.Nodes {
		cuts := fmt.Sprint(n.Cuts)
		if legsByCuts[cuts] == nil {
			legsByCuts[cuts] = c.nextLegs(spec.Prefix, a.Strategy, n.Cuts)
		}
		check := nodeCheck{supposition: s, node: n, now: c.valuationAt(n.Cuts), next: legsByCuts[cuts]}
		queries = append(queries, check.queries(i)...)
	}
	return queries
}

// queries asks about steps and silent moves apart. What is owed is then a plain assumption, whose equations a solver
// can substitute.
func (n nodeCheck) queries(number int) []query {
	// The argument about faults shows that no leg of a real run goes wrong while its inputs are admitted.
	given, legal := n.now.all(n.node.Facts), n.yes
	for run, l := range n.next {
		given = n.and(given, n.and(l.possible, n.not(l.goesWrong())))
		if run < n.foralls {
			given = n.and(given, l.admitted)
			if hasRun(n.node.Waiting, run) {
				given = n.and(given, l.hasStep)
			}
		} else {
			legal = n.and(legal, l.admitted)
		}
	}
	about, allStep := n.heading(number), n.allStep(n.next)
	// This must not rest on what is owed, which speaks of real runs only.
	queries := []query{{
		claim:          about + "The strategy picks values of the inputs' types that pass their `where`.",
		counterexample: n.and(given, n.not(legal)),
	}}
	given = n.and(given, legal)
	queries = append(queries, query{
		claim:          about + "If some leg is silent, a silent move leads to " + targets(n.node) + ".",
		counterexample: n.and(n.and(given, n.not(allStep)), n.not(n.someSilentMove())),
	})
	if slices.ContainsFunc(n.next, func(l *leg) bool { return l.atStep == nil }) {
		return queries // one of the legs is always silent
	}
	given = n.and(given, allStep)
	step := n.readStep(n.next)
	step.afterwards = n.afterwards
	owed := n.owes(n.node, func(formula *frontend.Expr) *term { return step.holds(formula, 0) })
	moves := n.someStepMove(step)
	return append(queries, query{
		claim:          about + "If all legs have a step, which meets what is owed, they lead to " + targets(n.node) + ".",
		counterexample: n.and(n.and(given, owed), n.not(moves)),
	}, query{
		claim:          about + "No call in the spec needs more rounds of a loop than were unrolled.",
		counterexample: n.and(given, step.overruns),
	})
}

// afterwards returns the unknown which says that a formula holds from the step after this one.
func (s *supposition) afterwards(formula *frontend.Expr) *term {
	if s.later[formula] == nil {
		s.later[formula] = s.unknown(fmt.Sprint("later.", len(s.later)), boolSort)
	}
	return s.later[formula]
}

// subject returns the formula of which an obligation says that it is true, or false, at the next step.
func (s *supposition) subject(o proof.Obligation) *frontend.Expr {
	switch {
	case o.Formula == nil:
		return s.spec.Body
	case o.Formula.Op == frontend.OpNext:
		return o.Formula.Args[0]
	}
	return o.Formula
}

// owes says that a node's obligations are met, given what it takes for a formula to hold.
func (s *supposition) owes(n proof.Node, holds func(formula *frontend.Expr) *term) *term {
	all := s.yes
	for _, o := range n.Owed {
		all = s.and(all, s.sameTruth(holds(s.subject(o)), s.truth(!o.Negated)))
	}
	return all
}

func (n nodeCheck) someStepMove(step *reading) *term {
	some := n.no
	for _, move := range n.node.Moves {
		to := n.Nodes[move.To]
		if bits.OnesCount64(move.Runs) != len(n.next) || to.Waiting != 0 {
			continue
		}
		arrives, progress, stays := n.follow(n.now, n.next, n.node, move.Runs, to)
		if excuse := n.node.Excuse; excuse != nil && sameExcuse(n.node, to) {
			progress = n.or(progress, n.and(stays, n.not(step.fulfils(excuse.Formula))))
		}
		some = n.or(some, n.and(n.and(arrives, progress), n.owes(to, n.afterwards)))
	}
	return some
}

// fulfils says that the step brings what an eventuality waits for. For G, W and R that is the formula's negation.
func (r *reading) fulfils(e *frontend.Expr) *term {
	last := r.holds(e.Args[len(e.Args)-1], 0)
	switch e.Op {
	case frontend.OpFinally, frontend.OpUntil:
		return last
	case frontend.OpWeakUntil:
		return r.and(r.not(r.holds(e.Args[0], 0)), r.not(last))
	}
	return r.not(last)
}

func (n nodeCheck) someSilentMove() *term {
	some := n.no
	for _, move := range n.node.Moves {
		to := n.Nodes[move.To]
		owesMore := slices.ContainsFunc(to.Owed, func(o proof.Obligation) bool { return !slices.Contains(n.node.Owed, o) })
		if move.Runs == 0 || owesMore {
			continue
		}
		silent := n.mayMoveAlone(move.Runs)
		for run, l := range n.next { // a run that stays has the same leg ahead of it afterwards
			if hasRun(to.Waiting, run) {
				silent = n.and(silent, l.hasStep)
			}
		}
		if silent == n.no {
			continue
		}
		arrives, progress, stays := n.follow(n.now, n.next, n.node, move.Runs, to)
		if sameExcuse(n.node, to) {
			progress = n.or(progress, stays)
		}
		some = n.or(some, n.and(silent, n.and(arrives, progress)))
	}
	return some
}

// mayMoveAlone says that some runs may take their legs while the others stay. A strategy sees where the runs are, so if
// there is one, the node must have no say in which of them move.
func (n nodeCheck) mayMoveAlone(runs uint64) *term {
	may := n.yes
	for run, l := range n.next {
		if hasRun(runs, run) {
			may = n.and(may, n.not(l.hasStep))
		} else if n.foralls < len(n.next) {
			may = n.and(may, l.hasStep)
		}
	}
	return may
}

func sameExcuse(a, b proof.Node) bool {
	if a.Excuse == nil || b.Excuse == nil {
		return a.Excuse == b.Excuse
	}
	return *a.Excuse == *b.Excuse
}

// heading says where the runs are and what is owed, in lines of comment of which the last is still empty.
func (n nodeCheck) heading(number int) string {
	var b strings.Builder
	fmt.Fprintf(&b, "The spec on line %d, node %d", n.spec.At.Line(), number)
	for run, cut := range n.node.Cuts {
		fmt.Fprintf(&b, ", %s at %s", inComment(n.spec.Prefix[run].Name), n.describe(cut))
	}
	b.WriteString(".\n; ")
	for _, o := range n.node.Owed {
		role := "Owed"
		if n.node.Excuse != nil && *n.node.Excuse == o {
			role = "Owed, and the excuse,"
		}
		quoted := cite(n.subject(o).At)
		if n.spec.Policy != "" {
			quoted = inComment(n.subject(o).String()) // its parts are written nowhere
		}
		fmt.Fprintf(&b, "%s as %t, %s\n; ", role, !o.Negated, quoted)
	}
	return b.String()
}
