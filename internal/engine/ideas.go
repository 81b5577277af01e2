package engine

import (
	"cmp"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

// This file finds different ideas for a sketch, by taking away what earlier solutions used and searching again.

// A ban takes from a hole one item of its view, or one of its choices.
type ban struct{ hole, item int }

// The bounds on the search for ideas. Each try is a search of its own, which may fail only after long.
const (
	leastTries, triesPerIdea, mostTries = 6, 2, 24
	leastTicks                          = 2_000_000 // for one try, which is a second or two
	ticksPerUnit                        = 24        // and for each state or gate of a larger sketch
)

// ticks bounds one search for a further solution.
func (c *collection) ticks() int {
	size := c.outcome.Filled.Proof.Size
	if l := c.outcome.Listed; l != nil {
		size = len(l.Kinds)
	}
	return leastTicks + ticksPerUnit*size
}

// findIdeas tries sets of bans breadth first. It ends with a level that leaves it enough ideas.
func (c *collection) findIdeas() {
	tries := min(leastTries+triesPerIdea*min(c.wanted, mostTries), mostTries)
	var tried [][]ban
	for level := c.widen(nil, c.outcome.Best); len(level) > 0; {
		var next [][]ban
		for _, bans := range level {
			isTried := slices.ContainsFunc(tried, func(other []ban) bool { return slices.Equal(other, bans) })
			if isTried || len(tried) == tries {
				continue
			}
			tried = append(tried, bans)
			_ = limit.Attempt(c.Meter, func() { next = append(next, c.try(bans)...) }) // a limit ends only this try
		}
		if ideas, _ := c.ranked(); len(ideas) >= c.wanted {
			return
		}
		level = next
	}
}

// try searches under some bans, keeps the solution if it is new, and returns the sets of bans that rule it out too.
func (c *collection) try(bans []ban) [][]ban {
	var search Search
	d := c.Driver
	d.Only = c.outcome.Kind // the others have failed on the wider sketch, or are slower
	limit.Ticks(c.Meter, c.ticks(), func() { search, _ = d.search(c.narrowed(bans)) })
	if search.Best == nil {
		return nil
	}
	s := c.restored(search.Best)
	if isNew, _ := c.isNew(s, append([]*backend.Solution{c.outcome.Best}, c.found...)); isNew {
		c.confirm(&Outcome{Search: search, Code: c.outcome.Code}, s)
		c.recount(s)
		c.found = append(c.found, s)
	}
	return c.widen(bans, s)
}

// widen returns each set of bans that adds to the given ones something that a solution uses. The holes take turns, so
// that one with a wide view does not use up the tries.
func (c *collection) widen(bans []ban, s *backend.Solution) (wider [][]ban) {
	holes := c.outcome.Code.Program.Holes
	var turns []ban
	turnOf := map[ban]int{}
	for i, h := range holes {
		for turn, item := range used(h, s.Fillings[i].Expr) {
			b := ban{i, item}
			if !slices.Contains(bans, b) && leavesAChoice(h, bans) {
				turns, turnOf[b] = append(turns, b), turn
			}
		}
	}
	slices.SortStableFunc(turns, func(a, b ban) int { return turnOf[a] - turnOf[b] })
	for _, b := range turns {
		set := append(slices.Clone(bans), b)
		slices.SortFunc(set, func(a, b ban) int { return cmp.Or(a.hole-b.hole, a.item-b.item) })
		wider = append(wider, set)
	}
	return wider
}

// used returns the place of a filling among its hole's choices, or the places in the view of the items that it reads.
// What the intended expression does not read comes first, since that is where a filling has its idea.
func used(h *frontend.Hole, filling *frontend.Expr) []int {
	if h.Choices != nil {
		return []int{slices.Index(h.Choices, filling)}
	}
	var added, kept []int
	for i, item := range h.View {
		switch {
		case !reads(filling, item):
		case reads(h.Intended, item):
			kept = append(kept, i)
		default:
			added = append(added, i)
		}
	}
	return append(added, kept...)
}

func reads(e, item *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) { found = found || part.Same(item) })
	return found
}

// leavesAChoice reports whether a hole can bear one more ban.
func leavesAChoice(h *frontend.Hole, bans []ban) bool {
	return h.Choices == nil || len(without(h.Choices, h, bans)) > 1
}

// without returns a hole's view or choices without those that are banned.
func without(items []*frontend.Expr, h *frontend.Hole, bans []ban) (left []*frontend.Expr) {
	for i, item := range items {
		if !slices.Contains(bans, ban{h.Index, i}) {
			left = append(left, item)
		}
	}
	return left
}

// narrowed compiles the sketch with some bans.
func (c *collection) narrowed(bans []ban) *lower.Code {
	p, err := frontend.Parse(c.outcome.Code.Program.Source, c.Specs...)
	limit.Must(c.Meter, err)
	p.WalkExprs(func(e *frontend.Expr) {
		h := e.Hole
		if h == nil {
			return
		}
		for i, item := range h.View {
			if item.Op == frontend.OpVar && slices.Contains(bans, ban{h.Index, i}) {
				h.Hidden = append(h.Hidden, item) // so that no call reads it either
			}
		}
		h.View, h.Choices = without(h.View, h, bans), without(h.Choices, h, bans)
	})
	return lower.Compile(c.Meter, p, lower.Least)
}

// restored returns a solution of a narrowed sketch as one of the sketch itself, of which nothing is claimed yet.
func (c *collection) restored(narrow *backend.Solution) *backend.Solution {
	s := &backend.Solution{}
	for i, h := range c.outcome.Code.Program.Holes {
		e := narrow.Fillings[i].Expr
		if h.Choices != nil {
			e = h.Choices[slices.IndexFunc(h.Choices, e.Same)]
		} else if h.Intended != nil && e.Same(h.Intended) {
			e = h.Intended
		}
		s.Fillings = append(s.Fillings, backend.Filling{Expr: e})
	}
	return s
}
