package repair

import (
	"slices"

	"darn/repair/internal/maxsat"
)

// keepMost returns a repair that cannot be grown by one branch, or nil if there is none. seed is a repair
// to fall back on, or nil.
func (s *Search) keepMost(seed selection, minimum bool) (kept selection, proved bool) {
	if seed == nil {
		seed = s.anyRepair()
	}
	if seed == nil {
		return nil, true
	}
	if s.underFairness() && !minimum && len(s.Targets) > maxFairEdges {
		return s.grow(seed), false
	}
	var prices maxsat.Prices
	for _, l := range s.kept {
		prices.Raise(-l, 1)
	}
	r, solution, _ := s.cheapest(nil, prices, shortPatience)
	if minimum && (r == nil || !solution.Proved) {
		r, solution, _ = s.answer(question{prices: prices, effort: maxsat.Exact, maxCost: anyCost})
	}
	if r != nil && solution.Proved {
		return r.kept, true
	}
	if r != nil {
		seed = r.kept
	}
	return s.grow(seed), false
}

// underFairness reports whether fairness tells some runs that a repair may keep from others.
func (s *structure) underFairness() bool { return s.fairness != nil && !s.finite }

// anyRepair returns a repair, or nil if there is none.
func (s *Search) anyRepair() selection {
	if s.underFairness() {
		return s.firstFairRepair()
	}
	if r, _, _ := s.answer(question{effort: maxsat.Any, maxCost: anyCost}); r != nil {
		return r.kept
	}
	return nil
}

// grow puts branches back until none can be. With an existential quantifier one branch can make room
// for another, so it goes round until nothing changes.
func (s *Search) grow(kept selection) selection {
	s.hopeless = map[int32]bool{}
	for {
		// Branches out of reach come last: they do no harm yet, but would block those that lead to them.
		near, far := s.cutPlaces(kept)
		var changed bool
		kept, changed = s.putBack(kept, near)
		if !changed {
			kept, changed = s.putBack(kept, far)
		}
		if !changed {
			return kept
		}
	}
}

// cutPlaces lists the first branch of each cut move: near if a run gets to its node, and far if not.
func (s *Search) cutPlaces(kept selection) (near, far []int32) {
	reached := s.reach(kept)
	for group, nodes := range s.visits {
		for place := s.offset[group]; place < s.offset[group+1]; place++ {
			if kept[place] || !s.leads(group, int(place-s.offset[group])) {
				continue
			}
			if reached.parent[nodes[0]] != noEdge {
				near = append(near, place)
			} else {
				far = append(far, place)
			}
		}
	}
	return near, far
}

// putBack returns a repair with as many of some branches as halving their list finds room for.
func (s *Search) putBack(kept selection, places []int32) (grown selection, changed bool) {
	if s.underFairness() {
		return s.putBackFairly(kept, s.sift(kept, places))
	}
	places = s.sift(kept, places)
	if len(places) == 0 {
		return kept, false
	}
	if more := s.with(kept, places); s.valid(more) {
		return more, true
	}
	if len(places) == 1 {
		return kept, false
	}
	half := len(places) / 2
	kept, inFirst := s.putBack(kept, places[:half])
	kept, inSecond := s.putBack(kept, places[half:])
	return kept, inFirst || inSecond
}

// putBackFairly is putBack under fairness, where checking a branch is cheaper than sifting it again. A branch that lets a
// fair run violate a universal formula does so beside any more, and is not tried again; one that strands a state is.
func (s *Search) putBackFairly(kept selection, places []int32) (grown selection, changed bool) {
	places = slices.DeleteFunc(slices.Clone(places), func(place int32) bool { return s.hopeless[place] })
	// The stretch that is tried at once grows with each success, and shrinks with each failure.
	for q, stretch := s.queries[0], len(places); len(places) > 0; {
		stretch = min(stretch, len(places))
		more := s.with(kept, places[:stretch])
		violated := q.refute(newWorld(more, nil), 0) != nil
		switch {
		case !violated && !s.strands(more):
			kept, changed, places = more, true, places[stretch:]
			stretch *= 2
		case stretch > 1:
			stretch /= 2
		default:
			s.hopeless[places[0]] = violated && q.formula.Universal()
			places = places[1:]
		}
	}
	return kept, changed
}

// with returns a selection with some more moves.
func (s *structure) with(kept selection, places []int32) selection {
	more := slices.Clone(kept)
	for _, place := range places {
		more[place] = true
	}
	s.followLeaders(more)
	return more
}

// valid checks a selection against the one formula of a model.
func (s *Search) valid(kept selection) bool {
	if q := s.queries[0]; !q.formula.Universal() || s.underFairness() {
		return q.metBy(kept) // its lemmas are dear, and seldom help sift
	}
	return !s.refute(kept, s.reach(kept))
}

// sift drops the branches that the lemmas forbid beside those that are kept.
func (s *Search) sift(kept selection, places []int32) []int32 {
	v := &s.sieve
	s.sync()
	defer v.Undo(len(v.Trail))
	for place, l := range s.kept {
		if kept[place] {
			v.Assume(l)
		}
	}
	return slices.DeleteFunc(slices.Clone(places), func(place int32) bool {
		s.meter.Tick()
		defer v.Undo(len(v.Trail))
		return !v.Assume(s.kept[place])
	})
}
