package engine

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/internal/limit"
	"darn/lower"
	"darn/repair"
)

// keepIntended returns the outcome that changes nothing, if the sketch holds as it stands, and otherwise nil. The
// engines that search could miss it, or trade it for a shorter one that does the same. open says that the check gave no verdict.
func (d Driver) keepIntended(code *lower.Code) (kept *Outcome, open bool) {
	p := code.Program
	cannotBeKept := func(h *frontend.Hole) bool { return h.Intended == nil || !h.Sees(h.Intended) }
	if slices.ContainsFunc(p.Holes, cannotBeKept) {
		return nil, false
	}
	situations, plausible := crosscheck.Intended(d.Meter, code)
	if !plausible {
		return nil, false
	}
	intended := &backend.Solution{Fewest: true, Smallest: true}
	for i, h := range p.Holes {
		intended.Fillings = append(intended.Fillings, backend.Filling{Expr: h.Intended, Situations: situations[i], Sampled: true})
		intended.Smallest = intended.Smallest && h.Intended.Size() == 1
	}
	var v *Verdict
	decided := limit.Extra(d.Meter, func() { v = d.Check(d.withFillings(p, intended.Fillings)) })
	if !decided || v.Failure != nil {
		return nil, !decided
	}
	o := &Outcome{Search: Search{Best: intended}, Code: code, Kind: v.Kind, Filled: v, Kept: true}
	o.Next = d.departingSolutions(o)
	if v.States > 0 {
		limit.Extra(d.Meter, func() { d.listIntended(o) })
	}
	return o, false
}

// listIntended lists the sketch with its holes open, which gives exact counts of situations and a picture. Neither
// is worth many more states than the proof took.
func (d Driver) listIntended(o *Outcome) {
	const spareStates, statesPerProved = 200_000, 16
	var constants []int64
	if o.Code.Breadth() > listableBits {
		constants = []int64{} // a wide hole needs no branches but those for its intended values
	}
	most := min(d.Meter.MaxStates, spareStates+statesPerProved*o.Filled.States)
	limit.States(d.Meter, most, func() { o.Listed = o.Code.Explore(d.Meter, constants) })

	o.Best.Table = intendedTable(o.Listed)
	fillings := o.Best.Fillings
	for i := range fillings {
		fillings[i].Situations, fillings[i].Sampled = 0, false
	}
	// The intended value is a function of the view, so a group has just one situation.
	for group, branch := range o.Best.Table {
		if branch != repair.Free {
			fillings[o.Listed.Groups[group].Hole].Situations++
		}
	}
}

// intendedTable gives the intended branch to each group that is reached when all take theirs.
func intendedTable(l *lower.Listed) repair.Table {
	table, seen := slices.Repeat(repair.Table{repair.Free}, len(l.Groups)), make([]bool, len(l.Kinds))
	for pending := []lower.Node{0}; len(pending) > 0; pending = pending[1:] {
		n := pending[0]
		next := l.Successors(n)
		if l.Kinds[n] == lower.Branch {
			s := l.Situations[l.Info[n]]
			table[s.Group], next = s.Intended, next[s.Intended:s.Intended+1]
		}
		for _, to := range next {
			if !seen[to] {
				seen[to], pending = true, append(pending, to)
			}
		}
	}
	return table
}

// departingSolutions returns a function that yields the solutions which do not behave as the intended expressions.
func (d Driver) departingSolutions(o *Outcome) func() *backend.Solution {
	var search Search
	departs := func(f backend.Filling) bool { return f.Changed > 0 }
	return func() *backend.Solution {
		if search.Next != nil {
			return search.Next()
		}
		search, _ = d.search(o.Code)
		o.Recheck, o.LongLoops = search.Recheck, search.LongLoops
		if s := search.Best; s == nil || !s.Fewest || slices.ContainsFunc(s.Fillings, departs) {
			return s
		}
		return search.Next()
	}
}
