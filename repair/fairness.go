package repair

import (
	"slices"

	"darn/internal/fair"
	"darn/repair/internal/automata"
)

// A system has only the steps from which a fair run goes on, so each of its prefixes belongs to a trace. That is all
// that fairness means to an automaton that accepts by a prefix, and to a structure whose runs end. Elsewhere the
// letters tell which conditions a step meets, and the automata see to the rest.

// fairGraph returns the fans with the structure's fairness, which must not be nil.
func (g *stepGraph) fairGraph() fair.Graph[int32, int32] {
	return fair.Graph[int32, int32]{
		First:      g.first,
		Targets:    g.to,
		HoldsOn:    func(e int32, condition int) bool { return g.fairness.Meets(g.steps[e], condition) },
		Justice:    g.fairness.Justice,
		Compassion: g.fairness.Compassion,
		Tick:       g.meter.Tick,
	}
}

// liveFans reports for each fan whether a fair run starts there.
func (g *stepGraph) liveFans() []bool {
	if g.live == nil {
		g.live = g.fairGraph().Live()
	}
	return g.live
}

// fairnessThatMatters returns, by trace of a leaf, the fairness that its letters must tell of, or nil.
func (q *query) fairnessThatMatters() []*automata.Fairness {
	fairness := make([]*automata.Fairness, len(q.structures))
	class := q.tableau.Class()
	for _, block := range slices.Backward(q.Blocks) {
		for _, trace := range block {
			if s := q.structures[trace]; class >= automata.Safety && s.underFairness() {
				fairness[trace], class = s.fairness, automata.General
			}
		}
		class = class.Complement()
	}
	return fairness
}

// firstWithoutRuns returns the first trace of a formula whose structure has no fair run, or -1. Its quantifier decides
// the formula, whose parts take for granted that there are runs.
func (q *query) firstWithoutRuns(w *world) int {
	return slices.IndexFunc(q.structures[:len(q.formula.Prefix)], func(s *structure) bool {
		return s.fairness != nil && !w.graph(s, false).liveFans()[0]
	})
}

// hasUnfairEnds reports whether some trace of a formula can get to where no fair run goes on.
func (q *query) hasUnfairEnds(w *world) bool {
	return slices.ContainsFunc(q.structures, func(s *structure) bool {
		return s.fairness != nil && slices.Contains(w.graph(s, false).liveFans(), false)
	})
}

// readsFairness reports whether the letters of some trace of a leaf tell of fairness.
func (q *query) readsFairness() bool {
	return slices.ContainsFunc(q.alphabets, func(a *automata.Alphabet) bool { return a != nil && a.Fair() })
}
