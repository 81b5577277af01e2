package repair

import "darn/lower"

// An Outcome is the answer to the paper's repair problem.
type Outcome struct {
	Repairable bool
	Cut        []lower.Edge
	Minimum    bool // no repair cuts fewer edges
	Cell
	Algorithm string
}

// Model repairs a structure whose groups each keep any non-empty subset of their branches. No single cut
// edge can be put back; if minimum is set, no repair cuts fewer. Under fairness the formulas speak of the fair runs,
// and every state that stays reachable keeps one.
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
	if newQuery([]*structure{s}, f).metBy(nil) {
		out.Repairable, out.Minimum = true, true
		return out
	}
	var kept selection
	needsSearch := true
	out.Algorithm = "SAT-guided clause learning"
	if d := direct(s, f, out.Cell); d != nil {
		out.Algorithm = d.name
		kept = d.run(s, f)
		if kept == nil {
			return out
		}
		if minimum {
			out.Algorithm += ", then SAT-guided minimisation"
		}
		needsSearch = minimum || !d.largest
	}
	if needsSearch {
		kept, out.Minimum = newSearch(s, []*lower.Formula{f}, false).keepMost(kept, minimum)
		if kept == nil {
			return out
		}
	}
	out.Repairable = true
	out.Cut = s.cutEdges(kept)
	out.Minimum = out.Minimum || len(out.Cut) == 1 // cutting nothing has failed above
	return out
}

// metBy reports whether a selection is a repair of a model for the formula of q.
func (q *query) metBy(kept selection) bool {
	return !q.structures[0].strands(kept) && q.refute(newWorld(kept, nil), 0) == nil
}

func (s *structure) cutEdges(kept selection) []lower.Edge {
	var cut []lower.Edge
	for n := range lower.Node(len(s.Kinds)) {
		for e := s.First[n]; e < s.First[n+1]; e++ {
			if !s.keeps(kept, n, e) {
				cut = append(cut, e)
			}
		}
	}
	return cut
}
