package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/maxsat"
	"darn/repair/internal/sat"
)

// An Outcome is the answer to the paper's repair problem.
type Outcome struct {
	Repairable bool
	Cut        []lower.Edge
	Minimum    bool // no repair cuts fewer edges
	Cell
	Algorithm string
}

// Model repairs a structure whose groups each keep any non-empty subset of their branches. No single cut
// edge can be put back; if minimum is set, no repair cuts fewer.
func Model(m *lower.Meter, k *lower.Structure, formulas []*lower.Formula, minimum bool) Outcome {
	return repairModel(m, k, nil, formulas, minimum)
}

// ModelWithInputs is Model for a model that may have inputs, which a repair must not restrict. Edges that
// differ only in the next input are cut, and put back, together.
func ModelWithInputs(m *lower.Meter, k *lower.Model, formulas []*lower.Formula, minimum bool) Outcome {
	return repairModel(m, &k.Structure, k.InputRules(), formulas, minimum)
}

func repairModel(m *lower.Meter, k *lower.Structure, rules []lower.InputRule, formulas []*lower.Formula, minimum bool) Outcome {
	m.Phase("repairing")
	s, f := newStructure(m, k), conjoin(m, formulas)
	s.rules = rules
	out := Outcome{Cell: classify(s, f), Algorithm: "model checking"}
	if newQuery([]*structure{s}, f).refute(newWorld(nil, nil), 0) == nil {
		out.Repairable, out.Minimum = true, true
		return out
	}
	var kept selection
	d := direct(s, f, out.Cell)
	if d != nil {
		if out.Algorithm, kept = d.name, d.run(s, f); kept == nil {
			return out
		}
	} else {
		out.Algorithm = "SAT-guided clause learning"
	}
	if d == nil || !d.largest || minimum {
		if d != nil && minimum {
			out.Algorithm += ", then SAT-guided minimisation"
		}
		if kept, out.Minimum = newSearch(s, []*lower.Formula{f}, false).keepMost(kept, minimum); kept == nil {
			return out
		}
	}
	out.Repairable = true
	for n := range lower.Node(len(k.Kinds)) {
		for e := k.First[n]; e < k.First[n+1]; e++ {
			if !s.keeps(kept, n, e) {
				out.Cut = append(out.Cut, e)
			}
		}
	}
	out.Minimum = out.Minimum || len(out.Cut) == 1
	return out
}

// keepMost returns a repair that cannot be grown by one branch, or nil if there is none. seed is a repair
// to fall back on, or nil.
func (s *Search) keepMost(seed selection, minimum bool) (kept selection, proved bool) {
	if seed == nil {
		r, _, _ := s.answer(question{effort: maxsat.Any, maxCost: -1})
		if r == nil {
			return nil, true
		}
		seed = r.kept
	}
	var prices maxsat.Prices
	for _, l := range s.kept {
		prices.Raise(-l, 1)
	}
	r, solution, _ := s.cheapest(nil, prices, patience/4)
	if minimum && (r == nil || !solution.Proved) {
		r, solution, _ = s.answer(question{prices: prices, effort: maxsat.Exact, maxCost: -1})
	}
	if r != nil && solution.Proved {
		return r.kept, true
	} else if r != nil {
		seed = r.kept
	}
	return s.grow(seed), false
}

// grow puts branches back until none can be. With an existential quantifier one branch can make room
// for another, so it goes round until nothing changes.
func (s *Search) grow(kept selection) selection {
	valid := func(kept selection) bool {
		if q := s.queries[0]; !q.formula.Universal() {
			return q.refute(newWorld(kept, nil), 0) == nil // its lemmas are dear, and seldom help sift
		}
		return !s.refute(kept, s.reach(kept))
	}
	for {
		changed := false
		var try func(places []int32)
		try = func(places []int32) {
			if places = s.sift(kept, places); len(places) == 0 {
				return
			}
			more := slices.Clone(kept)
			for _, place := range places {
				more[place] = true
			}
			s.followLeaders(more)
			if valid(more) {
				kept, changed = more, true
			} else if len(places) > 1 {
				try(places[:len(places)/2])
				try(places[len(places)/2:])
			}
		}
		// Branches out of reach come last: they do no harm yet, but would block those that lead to them.
		reached := s.reach(kept)
		var near, far []int32
		for group, nodes := range s.visits {
			for place := s.offset[group]; place < s.offset[group+1]; place++ {
				switch {
				case kept[place] || !s.leads(group, int(place-s.offset[group])):
				case reached.parent[nodes[0]] >= 0:
					near = append(near, place)
				default:
					far = append(far, place)
				}
			}
		}
		if try(near); !changed {
			try(far)
		}
		if !changed {
			return kept
		}
	}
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

// Solver names the SAT solver of this build.
const Solver = sat.Name
