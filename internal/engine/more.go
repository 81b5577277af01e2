package engine

import (
	"cmp"
	"slices"

	"darn/backend"
	"darn/internal/contrast"
	"darn/internal/limit"
)

// An Alternative is a solution after the best, with its examples.
type Alternative struct {
	*backend.Solution
	Review Review
}

// More returns up to some further solutions, each checked again: first those that are ideas of their own, and then
// variants. If they are fewer, there are no more that behave differently, or else stopped says why none was found.
func (d Driver) More(o *Outcome, wanted int) (alternatives []Alternative, stopped error) {
	if len(o.Code.Program.Holes) == 0 {
		return nil, nil
	}
	d.inTurn = true
	c := &collection{Driver: d, outcome: o, sketch: d.contrasted(o), wanted: wanted}
	const half = 2                              // the engine's own solutions must get their turn
	_ = limit.Share(d.Meter, half, c.findIdeas) // whatever stops it leaves those that it has found
	stopped = limit.Most(d.Meter, c.findRest)
	ideas, variants := c.ranked()
	for _, s := range slices.Concat(ideas, variants)[:min(wanted, len(c.found))] {
		alternatives = append(alternatives, Alternative{s, d.review(o, s, contrast.Sketch.Examples)})
	}
	if len(alternatives) == wanted {
		return alternatives, nil
	}
	return alternatives, stopped
}

// A collection gathers solutions that are confirmed, and that behave unlike the best and unlike each other.
type collection struct {
	Driver
	outcome *Outcome
	sketch  contrast.Sketch
	wanted  int
	found   []*backend.Solution
}

// isNew reports whether a run shows that a solution differs from each of some others. If not, sure says that it is
// proved to behave as one of them.
func (c *collection) isNew(s *backend.Solution, others []*backend.Solution) (isNew, sure bool) {
	sameText := func(a, b backend.Filling) bool { return a.Expr.Same(b.Expr) }
	if slices.ContainsFunc(others, func(other *backend.Solution) bool { return slices.EqualFunc(s.Fillings, other.Fillings, sameText) }) {
		return false, true
	}
	for _, other := range others {
		if differ, same := c.sketch.Differ(other, s); !differ {
			return false, same
		}
	}
	return true, true
}

// findRest fills the places that are left with the engine's next solutions. Those differ from the best and from each
// other already, and the engine proves it when there are no more.
func (c *collection) findRest() {
	ideas, undecided := slices.Clone(c.found), false
	// A listed structure yields the closest of all solutions next, which may read just what the best does.
	wantsOne := c.outcome.Listed != nil
	for wantsOne || len(c.found) < c.wanted {
		wantsOne = false
		s := c.next()
		if s == nil && undecided {
			c.Meter.Stop("another solution was found, but no proof of whether it behaves differently")
		} else if s == nil {
			return
		}
		isNew, sure := c.isNew(s, ideas)
		undecided = undecided || !sure
		if !isNew {
			continue
		}
		c.confirm(c.outcome, s)
		if len(ideas) > 0 && slices.ContainsFunc(s.Fillings, func(f backend.Filling) bool { return f.Sampled }) {
			c.recount(s) // so that it is ranked on the same samples
		}
		c.found = append(c.found, s)
	}
}

// next returns the engine's next solution. Only a listed structure can show that there is none; any other search is
// bounded, or it would go on to the time limit where the best solution is the only one.
func (c *collection) next() (s *backend.Solution) {
	if c.outcome.Kind == Explicit {
		return c.outcome.Next()
	}
	limit.Ticks(c.Meter, c.ticks(), func() { s = c.outcome.Next() })
	return s
}

// recount counts departures in the situations of the sketch as it was written.
func (c *collection) recount(s *backend.Solution) {
	states := 0
	if l := c.outcome.Listed; l != nil {
		states = len(l.Kinds)
	}
	c.sketch.Count(s, states)
}

// ranked sorts what was found by departures and then size, and sets apart the variants of a better solution.
func (c *collection) ranked() (ideas, variants []*backend.Solution) {
	sorted := slices.Clone(c.found)
	slices.SortStableFunc(sorted, func(a, b *backend.Solution) int {
		return cmp.Or(cmp.Compare(distance(a), distance(b)), cmp.Compare(size(a), size(b)))
	})
	for _, s := range sorted {
		isVariantOf := func(earlier *backend.Solution) bool { return isVariant(c.outcome.Code.Program, s, earlier) }
		if isVariantOf(c.outcome.Best) || slices.ContainsFunc(ideas, isVariantOf) {
			variants = append(variants, s)
		} else {
			ideas = append(ideas, s)
		}
	}
	return ideas, variants
}

// distance counts a solution's departures. Samples differ in size, so of those it takes the share that departs.
func distance(s *backend.Solution) (sum float64) {
	for _, f := range s.Fillings {
		if f.Sampled {
			sum += float64(f.Changed) / float64(max(f.Situations, 1))
		} else {
			sum += float64(f.Changed)
		}
	}
	return sum
}

func size(s *backend.Solution) (sum int) {
	for _, f := range s.Fillings {
		sum += f.Expr.Size()
	}
	return sum
}
