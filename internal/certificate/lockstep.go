package certificate

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/proof"
)

const lockstepHeader = `;
; The argument about constant_time has two runs in lockstep. At each cut it lists the values that are
; equal in both, and the members of the public list that are kept: they stay as they are until the next
; step, at which the runs agree on them. The queries show that the next legs make the same observations,
; and end at the same cut with its values equal. The lists are darn's. Wrong ones give sat.
`

// A lockstep is an argument that two runs which agree on a public list take the same legs and see the same in them.
// It rests on the argument about faults, by which a run at a cut meets the facts of some node, no leg goes wrong, and
// a step comes after finitely many legs.
type lockstep struct {
	*cutter
	*counsel
	spec  *frontend.Spec
	cuts  []int         // those that a run can reach
	given map[int]*term // by cut: what is known of a run's state and its next leg

	kept  map[int][]*frontend.Expr // by cut: members of the list whose value at the next step is the one they have now
	equal map[int][]cell           // by cut
}

// lockstepQueries guesses such an argument, and refuses if it finds none.
func (c *cutter) lockstepQueries(spec *frontend.Spec, faults proof.Argument, advice *counsel) (queries []query) {
	s := &lockstep{
		cutter: c, counsel: advice, spec: spec,
		given: map[int]*term{}, kept: map[int][]*frontend.Expr{}, equal: map[int][]cell{},
	}
	c.at = spec.At
	for _, n := range faults.Nodes {
		cut := n.Cuts[0]
		facts := c.valuationAt(n.Cuts).all(n.Facts)
		if s.given[cut] != nil {
			facts = c.or(s.given[cut], facts)
		}
		s.given[cut] = facts
	}
	s.cuts = slices.Sorted(maps.Keys(s.given))
	for _, cut := range s.cuts {
		l := c.leg(0, cut)
		s.given[cut] = c.and(s.given[cut], c.and(l.possible, l.admitted))
	}
	s.guessKept()
	s.guessEqual()
	for _, cut := range s.cuts {
		queries = append(queries, s.queriesAt(cut)...)
	}
	return queries
}

// nextCuts returns where the leg from a cut can end. The argument about faults rules out the cuts that have no node.
func (s *lockstep) nextCuts(cut int) []int {
	ends := s.leg(0, cut).ends
	return slices.DeleteFunc(slices.Clone(s.cuts), func(next int) bool { return ends[next].live == nil })
}

// foresee returns what a member of the list will be at the next step of a run at a cut, and when its next leg tells.
func (s *lockstep) foresee(cut int, e *frontend.Expr) (next entry, known *term) {
	l := s.leg(0, cut)
	next, known = entry{s.zero(e.Type), s.no, s.no}, s.yes
	found := false
	add := func(when *term, vars []value) {
		listed := s.entryIn(vars, e)
		if found {
			listed = entry{s.choose(when, listed.value, next.value), s.ite(when, listed.faults, next.faults), s.no}
		}
		next, found = listed, true
	}
	for _, to := range s.nextCuts(cut) {
		end := l.ends[to]
		switch {
		case end.fewest > 0:
		case slices.Contains(s.kept[to], e):
			add(end.live, end.vars)
		default:
			known = s.and(known, s.implies(end.live, l.hasStep))
		}
	}
	if l.atStep != nil {
		add(l.hasStep, l.atStep)
	}
	return next, known
}

// changes says that a member of the list may not be at the next step what it is at a cut.
func (s *lockstep) changes(cut int, e *frontend.Expr) *term {
	next, known := s.foresee(cut, e)
	return s.and(s.given[cut], s.not(s.and(known, s.agree(s.entryIn(s.leg(0, cut).before, e), next))))
}

// pair returns the second run at a cut, and all that is known of the two.
func (s *lockstep) pair(cut int) (second *twin, given *term) {
	type promise struct {
		entry
		when *term
	}
	var promises []promise
	var common []value
	before := s.leg(0, cut).before
	for _, c := range s.equal[cut] {
		common = append(common, single(s.decode(c.of, c.code)))
	}
	for _, e := range s.spec.Given {
		next, known := s.foresee(cut, e)
		promises = append(promises, promise{next, known})
		if slices.Contains(s.kept[cut], e) {
			promises = append(promises, promise{s.entryIn(before, e), s.yes})
		}
	}
	for _, p := range promises {
		if p.when == s.yes && p.faults == s.no {
			common = append(common, p.value)
		}
	}
	second = s.newTwin(common)
	given = second.both(s.given[cut])
	for _, p := range promises {
		given = s.and(given, s.implies(second.both(p.when), second.agreesOn(p.entry)))
	}
	return second, given
}

// parts says that the next legs of the runs end at different cuts, or that only one has a step.
func (s *lockstep) parts(cut int, second *twin) *term {
	l := s.leg(0, cut)
	some := second.differs(s.yes, l.hasStep)
	for _, to := range s.nextCuts(cut) {
		some = s.or(some, second.differs(s.yes, l.ends[to].live))
	}
	return some
}

// spoils says that both legs have some end, and differ there in a cell.
func (s *lockstep) spoils(end state, c cell, second *twin) *term {
	return second.differs(end.live, s.numbered(end.vars[c.slot][c.leaf]))
}

// overruns says that a loop in the list needs more rounds than its bound, at the step of the leg from a cut.
func (s *lockstep) overruns(cut int) *term {
	l, some := s.leg(0, cut), s.no
	if l.atStep == nil {
		return s.no
	}
	for _, e := range s.spec.Given {
		some = s.or(some, s.entryIn(l.atStep, e).overruns)
	}
	return s.and(s.given[cut], s.and(l.hasStep, some))
}

func (s *lockstep) queriesAt(cut int) []query {
	l := s.leg(0, cut)
	changed := s.no
	for _, e := range s.kept[cut] {
		changed = s.or(changed, s.changes(cut, e))
	}
	second, given := s.pair(cut)
	apart := s.parts(cut, second)
	for _, to := range s.nextCuts(cut) {
		for _, c := range s.equal[to] {
			apart = s.or(apart, s.spoils(l.ends[to], c, second))
		}
	}
	about := s.heading(cut)
	return []query{
		{claim: about + "What is kept is the same at the step of the next leg, or is kept at its end.", counterexample: changed},
		{claim: about + boundsOfSpec, counterexample: s.overruns(cut)},
		{claim: about + "The next legs make the same observations.", counterexample: s.and(given, second.leaks(l.sightings))},
		{claim: about + "They end at the same cut, and with its values equal.", counterexample: s.and(given, apart)},
	}
}

func (s *lockstep) heading(cut int) string {
	var equal, kept []string
	for _, c := range s.equal[cut] {
		equal = append(equal, strings.TrimPrefix(strings.Trim(c.code.op, "|"), "run1."))
	}
	for _, e := range s.kept[cut] {
		kept = append(kept, inComment(e.At.Text()))
	}
	return fmt.Sprintf("The spec on line %d, with both runs at %s.\n; Equal: {%s}. Kept: {%s}.\n; ",
		s.spec.At.Line(), s.describe(cut), strings.Join(equal, ", "), strings.Join(kept, ", "))
}
