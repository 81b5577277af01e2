package engine

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/lower"
)

// The engines fill a sketch subject to the formula that lower makes of constant_time. That is weaker than the policy: it
// does not see into a filling, nor into a conditional that the fillings may turn into a branch. So their "no repair" stands,
// and each solution is put to the whole policy here.

// mostLeaking is how many solutions in a row may leak before the search is given up.
const mostLeaking = 12

// withoutLeaks passes on only those solutions of a search that meet constant_time.
func (d Driver) withoutLeaks(p *frontend.Program, search Search) Search {
	if search.Best == nil {
		return search
	}
	d.Only, d.longLoops = search.Recheck, search.LongLoops
	next := search.Next
	search.Best = d.firstWithoutLeak(p, search.Best, next)
	search.Next = func() *backend.Solution { return d.firstWithoutLeak(p, next(), next) }
	return search
}

// firstWithoutLeak returns a solution, which may be nil, or else the first after it that does not leak. Where all leak
// there is no answer, since another expression for the same values might not.
func (d Driver) firstWithoutLeak(p *frontend.Program, s *backend.Solution, next func() *backend.Solution) *backend.Solution {
	if s == nil {
		return nil
	}
	tight, first := d.withoutLeak(p, s)
	if tight != nil {
		return tight
	}
	for range mostLeaking {
		other := next()
		if other == nil {
			break
		}
		if tight, _ = d.withoutLeak(p, other); tight != nil {
			tight.Fewest, tight.Smallest, tight.Necessary = false, false, false
			return tight
		}
	}
	at := first.Leaks[0].At()
	d.Meter.Stop("the best filling that was found leaves the %s `%s` on line %d to depend on a secret; `darn fix` fills the holes and then rewrites what leaks",
		first.Leaks[0].Kind.Noun(), at.Text(), at.Line())
	return nil
}

// withoutLeak returns a solution as it is, or else respelt, if it then meets constant_time. Otherwise it says how it leaks.
func (d Driver) withoutLeak(p *frontend.Program, s *backend.Solution) (*backend.Solution, *Failure) {
	f := d.leakOf(p, s)
	if f == nil {
		return s, nil
	}
	if other := respelt(p, s, f.Leaks); other != nil && d.decideTimed(d.withFillings(p, other.Fillings), lower.Least).Failure == nil {
		return other, nil
	}
	return nil, f
}

// leakOf returns how the text with a solution in it breaks constant_time, or nil.
func (d Driver) leakOf(p *frontend.Program, s *backend.Solution) *Failure {
	f := d.decideTimed(d.withFillings(p, s.Fillings), lower.Least).Failure
	if f == nil || !f.IsOfTiming() {
		return nil // any other failure is a defect, which the second check reports
	}
	return f
}

// fillNothing is Fill for a program with constant_time and no holes.
func (d Driver) fillNothing(code *lower.Code) *Outcome {
	v := d.CheckCode(code)
	o := &Outcome{Code: v.Code, Kind: v.Kind}
	if v.Failure != nil {
		o.Refutation = asItStands{v.Failure}
		return o
	}
	o.Best, o.Filled, o.Kept = &backend.Solution{Fewest: true, Smallest: true}, v, true
	o.Next = func() *backend.Solution { return nil }
	return o
}

// asItStands is the proof that a program without holes has no repair.
type asItStands struct{ failure *Failure }

func (r asItStands) Hopeless(specs []int) bool {
	return r.failure.Spec == Fault || slices.Contains(specs, r.failure.Spec)
}

func (asItStands) Exact() bool { return false }

func (r asItStands) Runs([]int) ([]*Failure, Coverage) { return []*Failure{r.failure}, EveryTable }

func (asItStands) Repairable(Driver, *lower.Code) bool { return false }
