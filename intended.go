package darn

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/lower"
	"darn/repair"
)

// keepIntended returns the filling that changes nothing, if the sketch holds as it stands, and otherwise nil. The
// engines that search could miss it, or trade it for a shorter one that does the same.
func (j *job) keepIntended(code *lower.Code) *filling {
	p := code.Program
	if slices.ContainsFunc(p.Holes, func(h *frontend.Hole) bool { return h.Intended == nil || !h.Sees(h.Intended) }) {
		return nil
	}
	situations, plausible := crosscheck.Intended(j.meter, code)
	if !plausible {
		return nil
	}
	f := &filling{job: j, code: code, kept: true, best: &backend.Solution{Fewest: true, Smallest: true}}
	for i, h := range p.Holes {
		f.best.Fillings = append(f.best.Fillings, backend.Filling{Expr: h.Intended, Situations: situations[i], Sampled: true})
		f.best.Smallest = f.best.Smallest && h.Intended.Size() == 1
	}
	decided := j.extra(func() { f.filled = j.verify(f.withFillings(f.best)) })
	if !decided || f.filled.failure != nil {
		return nil
	}
	f.engine, f.next = f.filled.engine, f.departingSolutions()
	if f.engine == Explicit {
		j.extra(f.listIntended)
	}
	return f
}

// listIntended lists the sketch with its holes open, which gives exact counts of situations and a picture. Neither
// is worth many more states than the proof took.
func (f *filling) listIntended() {
	const spareStates, statesPerProved = 200_000, 16
	defer func(limit int) { f.meter.MaxStates = limit }(f.meter.MaxStates)
	f.meter.MaxStates = min(f.meter.MaxStates, spareStates+statesPerProved*f.filled.states)
	var constants []int64
	if f.code.Breadth() > listableBits {
		constants = []int64{} // a wide hole needs no branches but those for its intended values
	}
	l := f.code.Explore(f.meter, constants)
	f.listed, f.best.Table = l, slices.Repeat(repair.Table{repair.Free}, len(l.Groups))
	for i := range f.best.Fillings {
		f.best.Fillings[i].Situations, f.best.Fillings[i].Sampled = 0, false
	}
	seen := make([]bool, len(l.Kinds))
	for pending := []lower.Node{0}; len(pending) > 0; pending = pending[1:] {
		n := pending[0]
		next := l.Successors(n)
		if l.Kinds[n] == lower.Branch {
			// The intended value is a function of the view, so a group has just one situation.
			s := l.Situations[l.Info[n]]
			if f.best.Table[s.Group] == repair.Free {
				f.best.Fillings[l.Groups[s.Group].Hole].Situations++
			}
			f.best.Table[s.Group], next = s.Intended, next[s.Intended:s.Intended+1]
		}
		for _, to := range next {
			if !seen[to] {
				seen[to], pending = true, append(pending, to)
			}
		}
	}
}

// departingSolutions returns a function that yields the solutions which do not behave as the intended expressions.
func (f *filling) departingSolutions() func() *backend.Solution {
	var search *filling
	departs := func(filled backend.Filling) bool { return filled.Changed > 0 }
	return func() *backend.Solution {
		if search != nil {
			return search.next()
		}
		search = f.solve(f.code)
		if s := search.best; s == nil || !s.Fewest || slices.ContainsFunc(s.Fillings, departs) {
			return s
		}
		return search.next()
	}
}
