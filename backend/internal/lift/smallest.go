package lift

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/repair"
)

// An attempt is the search for one solution.
type attempt struct {
	*Lifter
	terms    []*term.Term
	best     []*term.Term
	repair   *repair.Repair // the one that best gives
	exact    bool           // no smaller terms have been passed over
	deadline int
}

// findTerms finds small terms that agree with some best table. witness is one that agrees with fixed.
func (l *Lifter) findTerms(fixed repair.Table, witness *repair.Repair) *attempt {
	a := &attempt{Lifter: l, terms: make([]*term.Term, len(l.holes)), exact: true}
	a.greedy(0, fixed, witness)
	if len(l.holes) > 1 {
		// The joint search goes over every smaller sum, so only what it passes over counts.
		a.exact = true
		a.deadline = l.work() + jointWork
		a.improve(0, fixed, witness, 0)
	}
	return a
}

// provedSmallest reports whether no fillings that agree with a best table have a smaller sum of sizes.
func (a *attempt) provedSmallest() bool {
	if total(a.best) == len(a.holes) {
		return true // each is one symbol
	}
	// In a smaller sum, this is the most that one hole could have.
	rival := total(a.best) - len(a.holes)
	for _, h := range a.holes {
		rivalsAreListed := rival <= h.Complete()
		if !rivalsAreListed {
			return false
		}
	}
	return a.exact
}

func (l *Lifter) work() int { return l.search.Work() + workPerTry*l.tried }

func total(terms []*term.Term) int {
	size := 0
	for _, t := range terms {
		size += t.Size
	}
	return size
}

// entry returns the rows of the table that a term gives a hole.
func (l *Lifter) entry(h *hole, t *term.Term) func(group int32) int32 {
	return func(group int32) int32 {
		g := &l.listed.Groups[group]
		if branch := g.BranchOf(h.Stored(t, g.View)); branch >= 0 {
			return int32(branch)
		}
		return repair.Unreached
	}
}

func (l *Lifter) with(fixed repair.Table, h *hole, t *term.Term) repair.Table {
	fixed, entry := slices.Clone(fixed), l.entry(h, t)
	for _, group := range h.groups {
		fixed[group] = entry(group)
	}
	l.tried += len(h.groups)
	return fixed
}

// try calls then if some best table agrees with fixed and with t.
func (a *attempt) try(h *hole, t *term.Term, fixed repair.Table, then func(repair.Table, *repair.Repair)) {
	a.meter.Tick()
	a.tried++
	a.search.Suppose(h.Hole.Index, a.entry(h, t), func() {
		table := a.with(fixed, h, t)
		r, proved := a.search.Extend(table)
		a.exact = a.exact && proved
		if r != nil {
			then(table, r)
		}
	})
}

// listsAll reports whether the bank has a term for each behaviour of one size: no budget ran out, and it tells terms
// apart on all the hole's views. That level must have been built.
func (h *hole) listsAll(size int) bool {
	onlyConstants := size == 1 && len(h.Columns) == 0
	hasAllViews := len(h.bank.Points) >= len(h.groups)
	return size <= h.bank.Exhaustive && (onlyConstants || hasAllViews)
}

// candidates calls visit with the terms of one size until it returns false.
func (a *attempt) candidates(h *hole, size int, visit func(*term.Term) bool) {
	list := h.bank.Level(h.Hole.Type, size)
	a.exact = a.exact && h.listsAll(size)
	offer := func(t *term.Term) bool {
		inTime := a.work() < a.deadline
		a.exact = a.exact && inTime
		return inTime && visit(t)
	}
	if e := h.Intended; e != nil && e.Size == size && !offer(e) {
		return
	}
	for _, e := range list {
		if !offer(e.Term) {
			return
		}
	}
	for _, cast := range h.Casts() {
		if cast.Size == size && !offer(cast) {
			return
		}
	}
	// The bank has only some of the constants of these types.
	hasMoreConstants := h.Hole.Type.Kind == frontend.Int || h.Hole.Type.Kind == frontend.String
	if size > 1 || len(h.groups) == 0 || !hasMoreConstants {
		return
	}
	g := &a.listed.Groups[h.groups[0]]
	first := max(g.BranchOf(0), 0) // from zero up, and then those below it
	for i := range g.Branches {
		if !offer(term.Constant(h.Hole.Type, g.Value((first+i)%g.Branches))) {
			return
		}
	}
}

// improve searches the holes together for a smaller sum, since the smallest term for one hole can make
// the next one long. used is the size of the terms before hole i.
func (a *attempt) improve(i int, fixed repair.Table, witness *repair.Repair, used int) {
	if i == len(a.holes) {
		a.best, a.repair = slices.Clone(a.terms), witness
		return
	}
	h := a.holes[i]
	laterHoles := len(a.holes) - 1 - i // each needs a symbol
	// The room shrinks whenever a smaller sum is found.
	room := func() int { return total(a.best) - 1 - used - laterHoles }
	for size := 1; size <= room(); size++ {
		if size > maxSize || a.work() >= a.deadline {
			a.exact = false
			return
		}
		a.candidates(h, size, func(t *term.Term) bool {
			if h.isNeedlessTrick(t) {
				a.exact = false
				return true
			}
			a.try(h, t, fixed, func(table repair.Table, r *repair.Repair) {
				a.terms[i] = t
				a.improve(i+1, table, r, used+size)
			})
			return size <= room()
		})
	}
}
