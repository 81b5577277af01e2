package induct

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Drifts reports whether, in a long sample run, some variable is on its way through far more values than could be listed.
func (p *Prover) Drifts() bool { return p.inSomeLongWalk((*hunt).drifts) }

// Scatters reports whether some variable has a new value in each round of a long sample run, and all over its wide range, as
// a hash has. That is weaker evidence.
func (p *Prover) Scatters() bool { return p.inSomeLongWalk((*hunt).scatters) }

// longWalk is the number of moves in such a run.
const longWalk = 8000

func (p *Prover) inSomeLongWalk(shows func(*hunt, *walk) bool) (shown bool) {
	h := p.goals[0].hunt
	p.attempt(searchBudget, func() {
		shown = h != nil && slices.ContainsFunc([]manner{highest, drawn, lowest, fixed}, func(how manner) bool {
			return shows(h, h.newWalk(h.nodes[0], nil, how))
		})
	})
	return shown
}

func (h *hunt) scatters(w *walk) bool {
	const wide = 1 << 30
	values := map[lower.Word][]int64{}
	for range longWalk {
		if w.move() != moved || w.node.halted() {
			return false
		}
		for k, cell := range w.node.cells {
			values[cell] = append(values[cell], w.state[k])
		}
	}
	return slices.ContainsFunc(w.node.cells, func(cell lower.Word) bool {
		seen := distinct(values[cell])
		return len(seen) > longWalk/2 && uint64(seen[len(seen)-1]-seen[0]) > wide
	})
}

// drifts reports whether both the least and the greatest value of a cell move the same way from each quarter of a walk to the next.
func (h *hunt) drifts(w *walk) bool {
	quarters := [4]map[lower.Word][2]int64{{}, {}, {}, {}}
	for i := range longWalk {
		if w.move() != moved || w.node.halted() {
			return false
		}
		seen := quarters[len(quarters)*i/longWalk]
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
