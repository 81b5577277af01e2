package lift

import (
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/repair"
)

// greedy gives each hole in turn the smallest term it can find. witness agrees with fixed.
func (a *attempt) greedy(i int, fixed repair.Table, witness *repair.Repair) {
	if i == len(a.holes) {
		a.best, a.repair = slices.Clone(a.terms), witness
		return
	}
	h := a.holes[i]
	if h.bank == nil {
		h.bank = term.NewBank(a.meter, h.Vocabulary, a.points(h, witness), bankBudget)
	}
	s := &holeSearch{attempt: a, hole: h, fixed: fixed, witness: witness}
	s.run()
	s.preferPlain()
	s.preferConstant()
	a.terms[i] = s.smallest
	fixed = a.with(fixed, h, s.smallest)
	supposed := false
	a.search.Suppose(h.Hole.Index, a.entry(h, s.smallest), func() {
		supposed = true
		a.greedy(i+1, fixed, s.witness)
	})
	if !supposed {
		a.greedy(i+1, fixed, s.witness)
	}
}

// A holeSearch looks for one hole's term, with the holes before it fixed.
type holeSearch struct {
	*attempt
	hole     *hole
	fixed    repair.Table
	smallest *term.Term     // so far, or nil
	witness  *repair.Repair // agrees with fixed, and with smallest
}

// run always finds a term, or stops the meter.
func (s *holeSearch) run() {
	s.renewDeadline()
	for size := 1; size <= firstSizes && s.smallest == nil; size++ {
		s.enumerate(size)
	}
	if s.smallest != nil {
		return
	}
	s.smallest, s.witness = s.fit(s.hole, s.fixed, s.witness)
	s.renewDeadline()
	s.tryIntended()
	const maxShortenings = 20_000 // tried, whether accepted or not
	s.hole.bank.Shorten(s.smallest, maxShortenings, s.acceptInTime)
	s.renewDeadline()
	reach := s.enumerateFurther()
	s.exact = s.exact && s.smallest.Size <= reach+1
}

// preferPlain looks for a lighter term if the smallest is a trick, unless that one may be proved the smallest.
func (s *holeSearch) preferPlain() {
	h := s.hole
	if !h.isNeedlessTrick(s.smallest) {
		return
	}
	full := h.bank
	h.bank = term.NewBank(s.meter, h.Vocabulary, full.Points, bankBudget)
	h.bank.Plain = true
	plain := &holeSearch{attempt: s.attempt, hole: h, fixed: s.fixed, witness: s.witness}
	plain.run()
	h.bank, s.exact = full, false
	if h.Weight(plain.smallest) <= h.Weight(s.smallest) {
		s.smallest, s.witness = plain.smallest, plain.witness
	}
}

// preferConstant writes a literal for a variable that the author did not mean, if that has one value wherever the hole is
// reached.
func (s *holeSearch) preferConstant() {
	h, t := s.hole, s.smallest
	if t.Op != frontend.OpVar || t == h.Intended || h.Hole.Intended == nil {
		return
	}
	var values []int64
	for _, group := range h.groups {
		value := h.Stored(t, s.listed.Groups[group].View)
		if s.witness.Table[group] >= 0 && !slices.Contains(values, value) {
			values = append(values, value)
		}
		if len(values) > 1 {
			return
		}
	}
	s.accept(term.Constant(h.Hole.Type, append(values, h.Hole.Type.Zero())[0]))
}

// isNeedlessTrick reports whether a term has an operator without cause, and is too large to be proved the smallest.
func (h *hole) isNeedlessTrick(t *term.Term) bool { return h.Tricky(t) && t.Size-1 > h.Complete() }

func (s *holeSearch) renewDeadline() { s.deadline = s.work() + holeWork }

// accept makes t the smallest term if some best table agrees with it.
func (s *holeSearch) accept(t *term.Term) (ok bool) {
	s.try(s.hole, t, s.fixed, func(_ repair.Table, r *repair.Repair) {
		s.smallest, s.witness = t, r
		ok = true
	})
	return ok
}

func (s *holeSearch) acceptInTime(t *term.Term) bool { return s.work() < s.deadline && s.accept(t) }

// enumerate offers the terms of one size until one is accepted.
func (s *holeSearch) enumerate(size int) {
	s.candidates(s.hole, size, func(t *term.Term) bool { return !s.accept(t) })
}

// tryIntended prefers the intended expression, or else an edit of it, to a fitted term that is no smaller.
func (s *holeSearch) tryIntended() {
	intended := s.hole.Intended
	if intended == nil {
		return
	}
	if intended.Size <= s.smallest.Size && s.acceptInTime(intended) {
		return
	}
	for _, t := range s.hole.Edits(intended) {
		if t.Size > s.smallest.Size || s.acceptInTime(t) {
			return
		}
	}
}

// enumerateFurther goes on from firstSizes towards the size of the smallest term, and returns the last size tried.
func (s *holeSearch) enumerateFurther() (reach int) {
	const (
		fewViews         = 32 // with so few, a shorter term may agree on all of them even if little looks shorter
		beyondExhaustive = 3  // further beyond what the bank lists in full, a hit is too unlikely to wait for
	)
	reach = firstSizes
	if s.smallest.ReadOnce() && len(s.hole.groups) > fewViews {
		return reach
	}
	for reach < min(maxSize, s.smallest.Size-1, s.hole.bank.Exhaustive+beyondExhaustive) {
		reach++
		s.enumerate(reach)
	}
	return reach
}

// fit writes down one of a few best tables, whichever comes out shortest.
func (a *attempt) fit(h *hole, fixed repair.Table, witness *repair.Repair) (best *term.Term, table *repair.Repair) {
	var done []repair.Table
	for _, r := range []*repair.Repair{a.search.Extreme(fixed, false), a.search.Extreme(fixed, true), witness} {
		if r == nil {
			continue
		}
		tooCostly := r == witness && best != nil && len(h.groups) > maxPoints // a large table is fitted once more only in need
		fittedAlready := slices.ContainsFunc(done, func(t repair.Table) bool { return slices.Equal(t, r.Table) })
		if tooCostly || fittedAlready {
			continue
		}
		done = append(done, r.Table)
		var views [][]int64
		var want []int64
		for _, group := range h.groups {
			if g := &a.listed.Groups[group]; r.Table[group] >= 0 {
				views, want = append(views, g.View), append(want, g.Value(int(r.Table[group])))
			}
		}
		t := h.bank.Fit(views, want)
		if t != nil && (best == nil || t.Size < best.Size) {
			best, table = t, r
		}
	}
	if best == nil {
		a.meter.Stop("the hole on line %d must tell apart situations in which an item of its view faults, which no expression over that view was found to do",
			h.Hole.At.Line())
	}
	return best, table
}

// points returns the views on which terms are told apart: all, or else a sample that draws evenly on
// the values of one best table, so that a rare value is not missed.
func (l *Lifter) points(h *hole, r *repair.Repair) [][]int64 {
	groups := h.groups
	if len(groups) > maxPoints {
		groups = slices.Clone(groups)
		rand.New(rand.NewPCG(1, 1)).Shuffle(len(groups), func(i, j int) { groups[i], groups[j] = groups[j], groups[i] })
		rank, seen := map[int32]int{}, map[int32]int{}
		for _, group := range groups {
			rank[group] = seen[r.Table[group]]
			seen[r.Table[group]]++
		}
		slices.SortStableFunc(groups, func(a, b int32) int { return rank[a] - rank[b] })
		groups = groups[:samplePoints]
	}
	var points [][]int64
	for _, group := range groups {
		points = append(points, l.listed.Groups[group].View)
	}
	return points
}
