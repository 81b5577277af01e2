package engine

import (
	"slices"

	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

// A Conflict says why a sketch has no repair.
type Conflict struct {
	// Specs are some that no filling meets together; there are none if no filling avoids a fault. Smallest says that
	// any fewer can be met.
	Specs    []*frontend.Spec
	Smallest bool
	// Failures show what goes wrong, and Coverage how much of it.
	Failures []*Failure
	Coverage Coverage
	// Wider is a change of views with which there would be a repair, if one was found.
	Wider *WiderView
}

// A WiderView lets a hole read one more variable. If Variable is nil, it lets all holes read all that are in scope,
// and Hole is the first that gains by it.
type WiderView struct {
	Hole     *frontend.Hole
	Variable *frontend.Expr
}

// Conflict explains an outcome that has no solution. That is already proved, so whatever stops the explanation only
// shortens it.
func (d Driver) Conflict(o *Outcome) *Conflict {
	c, specs := &Conflict{}, allSpecs(o.Code)
	searched := limit.Extra(d.Meter, func() { shrink(&specs, o.Refutation.Hopeless) })
	c.Smallest = searched && o.Refutation.Exact()
	for _, i := range specs {
		c.Specs = append(c.Specs, o.Code.Program.Specs[i])
	}
	limit.Extra(d.Meter, func() {
		failures, coverage := o.Refutation.Runs(specs)
		for _, f := range failures {
			d.replay(f)
		}
		c.Failures, c.Coverage = failures, coverage
	})
	limit.Extra(d.Meter, func() { c.Wider = d.widerView(o) })
	return c
}

func allSpecs(code *lower.Code) []int {
	specs := make([]int, len(code.Program.Specs))
	for i := range specs {
		specs[i] = i
	}
	return specs
}

// shrink replaces a hopeless set of specs by a smallest one. It is hopeless at every moment, so this may be stopped.
func shrink(specs *[]int, hopeless func([]int) bool) {
	all := *specs
	for _, drop := range slices.Backward(all) {
		fewer := slices.DeleteFunc(slices.Clone(*specs), func(i int) bool { return i == drop })
		if hopeless(fewer) {
			*specs = fewer
		}
	}
	if len(*specs) == len(all) {
		return
	}
	// No spec can be dropped from that set, but another set may be smaller still.
	for size := 1; size < len(*specs); size++ {
		if smaller := findSubset(nil, all, size, hopeless); smaller != nil {
			*specs = smaller
		}
	}
}

// findSubset returns the first wanted list of a size that starts with chosen and goes on with some of rest, or nil.
func findSubset(chosen, rest []int, size int, wanted func([]int) bool) []int {
	if len(chosen) == size {
		if wanted(chosen) {
			return chosen
		}
		return nil
	}
	for i, next := range rest {
		if found := findSubset(append(slices.Clone(chosen), next), rest[i+1:], size, wanted); found != nil {
			return found
		}
	}
	return nil
}

// widerView looks for a repair with wider views, and then for one variable that is enough.
func (d Driver) widerView(o *Outcome) *WiderView {
	const mostTries = 24 // each is a search of its own
	holes := o.Code.Program.Holes
	first := slices.IndexFunc(holes, func(h *frontend.Hole) bool { return len(h.Hidden) > 0 })
	if first < 0 || !d.repairableWith(o, func(h *frontend.Hole) []*frontend.Expr { return h.Hidden }) {
		return nil
	}
	tries := 0
	for i, h := range holes {
		for k, hidden := range h.Hidden {
			justThis := func(other *frontend.Hole) []*frontend.Expr {
				if other.Index == i {
					return other.Hidden[k : k+1]
				}
				return nil
			}
			tries++
			if tries <= mostTries && d.repairableWith(o, justThis) {
				return &WiderView{Hole: h, Variable: hidden}
			}
		}
	}
	return &WiderView{Hole: holes[first]}
}

// repairableWith reports whether a sketch surely has a repair when each view gains some items.
func (d Driver) repairableWith(o *Outcome, more func(*frontend.Hole) []*frontend.Expr) (found bool) {
	wider, err := frontend.Parse(o.Code.Program.Source, d.Specs...)
	limit.Must(d.Meter, err)
	wider.WalkExprs(func(e *frontend.Expr) {
		if h := e.Hole; h != nil {
			// The copies of a repeated hole need views of one shape, which their arrays need not have.
			mayDiffer := func(item *frontend.Expr) bool { return h.Repeated && item.Type.Len > 0 }
			h.View = append(h.View, slices.DeleteFunc(slices.Clone(more(h)), mayDiffer)...)
		}
	})
	code := lower.Compile(d.Meter, wider, lower.Least)
	stopped := limit.Attempt(d.Meter, func() { found = o.Refutation.Repairable(d, code) })
	return stopped == nil && found
}
