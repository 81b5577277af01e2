package induct

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Drifts reports whether, in a long sample run, some variable is on its way through far more values than could be listed.
func (p *Prover) Drifts() (drifts bool) {
	h := p.goals[0].hunt
	p.attempt(searchBudget, func() {
		drifts = h != nil && slices.ContainsFunc([]manner{highest, drawn, lowest, fixed}, func(how manner) bool {
			return h.drifts(h.newWalk(h.nodes[0], nil, how))
		})
	})
	return drifts
}

// drifts reports whether both the least and the greatest value of a cell move the same way from each quarter of a walk to the next.
func (h *hunt) drifts(w *walk) bool {
	const moves = 8000
	quarters := [4]map[lower.Word][2]int64{{}, {}, {}, {}}
	for i := range moves {
		if w.move() != moved || w.node.halted() {
			return false
		}
		seen := quarters[len(quarters)*i/moves]
		for k, cell := range w.node.cells {
			v, known := w.state[k], seen[cell]
			if _, met := seen[cell]; !met {
				known = [2]int64{v, v}
			}
			seen[cell] = [2]int64{min(known[0], v), max(known[1], v)}
		}
	}
	for k, cell := range w.node.cells {
		rises, falls := true, true
		for i := 1; i < len(quarters); i++ {
			before, now := quarters[i-1][cell], quarters[i][cell]
			rises, falls = rises && now[0] > before[0] && now[1] > before[1], falls && now[0] < before[0] && now[1] < before[1]
		}
		if (rises || falls) && !h.mayStopSoon(w.node.legs[0].Cells[k].Type, w.state[k]) {
			return true
		}
	}
	return false
}

// mayStopSoon reports whether the type of a drifting variable, or some constant, could keep it within what can be listed.
func (p *Prover) mayStopSoon(t frontend.Type, value int64) bool {
	listable := int64(p.meter.MaxStates)
	return uint64(t.Hi-t.Lo) <= uint64(2*listable) || slices.ContainsFunc(p.surveyOf(0).constants, func(c int64) bool {
		return max(value, -value) <= max(c, -c) && max(c, -c) <= listable
	})
}
