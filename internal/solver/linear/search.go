package linear

import (
	"cmp"
	"slices"

	"darn/internal/solver/sat"
)

const (
	// maxBranches bounds the atoms that exclude fractions. Where many are needed, they mostly creep along a thin strip.
	maxBranches = 100
	// restartConflicts is how often the decisions are made afresh, in the order that the conflicts have taught.
	restartConflicts = 100
)

// Solve searches until Work has reached the budget. After Unknown it can go on with a larger one.
func (s *Solver) Solve(budget int) sat.Result {
	if !s.started {
		s.start()
	}
	for !s.contradicted {
		if s.Work() >= budget || s.GaveUp() {
			return sat.Unknown
		}
		if conflict := s.deduce(); conflict != nil {
			s.learn(conflict)
			continue
		}
		if s.lazy && s.decide() {
			continue
		}
		conflict, settled := s.stepSimplex()
		if conflict != nil {
			s.lazy = false
			s.learn(conflict)
		} else if settled && !s.decide() && !s.branch() {
			return sat.Satisfiable
		}
	}
	return sat.Unsatisfiable
}

// deduce assigns all that the clauses and the differences force, and returns a clause that is false then, or nil.
func (s *Solver) deduce() []Lit {
	conflict := s.propagate()
	for conflict == nil && s.followed < len(s.trail) {
		conflict = s.followDifferences()
		if conflict == nil {
			conflict = s.propagate()
		}
	}
	return conflict
}

// stepSimplex makes at most one pivot. It returns a clause that is false, or else whether all bounds are met.
func (s *Solver) stepSimplex() (conflict []Lit, settled bool) {
	if conflict = s.assertBounds(); conflict != nil {
		return conflict, false
	}
	r := s.violatedRow()
	if r == noRow {
		return nil, true
	}
	return s.mend(r), false
}

// GaveUp reports whether no budget will bring an answer.
func (s *Solver) GaveUp() bool { return s.overflowed || s.branches > maxBranches }

func (s *Solver) start() {
	s.started = true
	s.chainAtoms()
	s.buildTableau(&s.sums)
	s.lazy = s.findDifferences()
	s.analysis.seen = make([]bool, len(s.atoms))
	s.activity.entries = make([]ranked, len(s.atoms))
	for v := len(s.atoms) - 1; v > 0; v-- { // operands go ahead of their gates, which then follow from them
		s.activity.add(int32(v))
		if a := &s.atoms[v]; a.of != noVar && !s.overflowed {
			s.activity.entries[v].wasTrue = !s.exceeds(a.of, a.limit)
		}
	}
}

// assertBounds hands the new atoms of the trail to the simplex, and returns a clause that they make false, or nil.
func (s *Solver) assertBounds() []Lit {
	for ; s.asserted < len(s.trail); s.asserted++ {
		l := s.trail[s.asserted]
		a := &s.atoms[l.index()]
		if a.of == noVar {
			continue
		}
		side, value := upper, a.limit
		if l.negated() {
			side, value = lower, a.limit+1
		}
		if conflict := s.tighten(a.of, side, bound{value: value, reason: l}, s.asserted); conflict != nil {
			return conflict
		}
	}
	return nil
}

// decide assigns one more Boolean variable, if any is left. An atom gets the value that it has already, which costs
// the simplex nothing.
func (s *Solver) decide() bool {
	v := s.activity.first(s.truth)
	if v == 0 {
		return false
	}
	holds := s.activity.entries[v].wasTrue
	if a := &s.atoms[v]; a.of != noVar && !s.lazy {
		holds = !s.exceeds(a.of, a.limit)
	}
	s.assume(Lit(2*v), holds)
	return true
}

func (s *Solver) assume(l Lit, holds bool) {
	if !holds {
		l = l.Not()
	}
	s.clauses.work++
	s.levels = append(s.levels, len(s.trail))
	s.assign(l, noClause)
}

// branch rounds a value that is a fraction towards zero by a new atom, if there is one. The atom is new because all
// the old ones are assigned, and their bounds are met.
func (s *Solver) branch() bool {
	v := s.fractional()
	if v == noVar {
		return false
	}
	s.branches++
	floor, _ := s.floor(v)
	below := s.atom(v, floor)
	s.analysis.seen = append(s.analysis.seen, false)
	s.activity.add(below.index())
	s.assume(below, floor >= 0)
	return true
}

// backtrack undoes all decisions after so many.
func (s *Solver) backtrack(level int32) {
	if int(level) >= len(s.levels) {
		return
	}
	kept := s.levels[level]
	for len(s.trail) > kept {
		s.activity.release(s.unassign())
	}
	s.levels = s.levels[:level]
	s.propagated, s.followed, s.asserted = min(s.propagated, kept), min(s.followed, kept), min(s.asserted, kept)
	s.differences.restore(kept)
	s.loosen(kept)
}

// analysis is the scratch space of learn.
type analysis struct {
	seen    []bool // by variable
	touched []int32
	lemma   []Lit
}

func (s *Solver) level(l Lit) int32 { return s.origins[l.index()].level }

// learn takes a clause that follows from the problem and is false now. It adds a lemma that prevents this, and goes
// back to where the lemma forces a literal.
func (s *Solver) learn(conflict []Lit) {
	latest := int32(0)
	for _, l := range conflict {
		latest = max(latest, s.level(l))
	}
	if latest == 0 {
		s.contradicted = true
		return
	}
	s.backtrack(latest)
	lemma := s.shorten(s.resolve(conflict))
	s.bumpTouched()
	if len(lemma) == 1 {
		s.backtrack(0)
		s.assign(lemma[0], noClause)
		return
	}
	for i := 2; i < len(lemma); i++ {
		if s.level(lemma[i]) > s.level(lemma[1]) {
			lemma[1], lemma[i] = lemma[i], lemma[1]
		}
	}
	s.backtrack(s.level(lemma[1]))
	s.assign(lemma[0], s.store(lemma))
	s.conflicts++
	if s.conflicts%restartConflicts == 0 {
		s.backtrack(0)
	}
}

// resolve replaces literals of the latest level by their reasons until one is left, which it puts first.
func (s *Solver) resolve(conflict []Lit) []Lit {
	a := &s.analysis
	a.lemma, a.touched = append(a.lemma[:0], False), a.touched[:0]
	pending, place := 0, len(s.trail)
	for {
		s.clauses.work += len(conflict)
		for _, l := range conflict {
			if a.seen[l.index()] || s.level(l) == 0 {
				continue
			}
			a.seen[l.index()], a.touched = true, append(a.touched, l.index())
			if int(s.level(l)) == len(s.levels) {
				pending++
			} else {
				a.lemma = append(a.lemma, l)
			}
		}
		place--
		for !a.seen[s.trail[place].index()] {
			place--
		}
		pending--
		if pending == 0 {
			a.lemma[0] = s.trail[place].Not()
			return a.lemma
		}
		conflict = s.literals(s.origins[s.trail[place].index()].reason)
	}
}

// shorten drops the literals of a lemma that follow from its others in one step.
func (s *Solver) shorten(lemma []Lit) []Lit {
	outside := func(l Lit) bool { return !s.analysis.seen[l.index()] && s.level(l) > 0 }
	rest := slices.DeleteFunc(lemma[1:], func(l Lit) bool {
		reason := s.origins[l.index()].reason
		return reason != noClause && !slices.ContainsFunc(s.literals(reason), outside)
	})
	return lemma[:1+len(rest)]
}

// bumpTouched moves the variables of a conflict to the front, in the order that they had. Gates stay behind, since
// lemmas about atoms apply more widely.
func (s *Solver) bumpTouched() {
	entries, touched := s.activity.entries, s.analysis.touched
	slices.SortFunc(touched, func(a, b int32) int { return cmp.Compare(entries[a].stamp, entries[b].stamp) })
	for _, v := range touched {
		s.analysis.seen[v] = false
		if !s.atoms[v].isGate {
			s.activity.bump(v)
		}
	}
	s.clauses.work += len(touched)
}
