package repair

import (
	"slices"

	"darn/repair/internal/maxsat"
)

// keepMost returns a repair that cannot be grown by one branch, or nil if there is none. seed is a repair
// to fall back on, or nil.
func (s *Search) keepMost(seed selection, minimum bool) (kept selection, proved bool) {
	if seed == nil {
		r, _, _ := s.answer(question{effort: maxsat.Any, maxCost: anyCost})
		if r == nil {
			return nil, true
		}
		seed = r.kept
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

// grow puts branches back until none can be. With an existential quantifier one branch can make room
// for another, so it goes round until nothing changes.
func (s *Search) grow(kept selection) selection {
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
	places = s.sift(kept, places)
	if len(places) == 0 {
		return kept, false
	}
	more := slices.Clone(kept)
	for _, place := range places {
		more[place] = true
	}
	s.followLeaders(more)
	if s.valid(more) {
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

// valid checks a selection against the one formula of a model.
func (s *Search) valid(kept selection) bool {
	if q := s.queries[0]; !q.formula.Universal() {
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
