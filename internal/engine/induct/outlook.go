package induct

import (
	"slices"

	"darn/frontend"
	"darn/internal/proof"
	"darn/lower"
)

// An Outlook says what long sample runs show of the chances of other engines.
type Outlook struct {
	// Unbounded says that a loop goes round far more often than could be unrolled, and Drifts that a variable is on its
	// way through far more values than could be listed.
	Unbounded, Drifts bool
}

// Outlook follows some long runs.
func (p *Prover) Outlook() (o Outlook) {
	const timesTheLimit = 16
	h := p.goals[0].hunt
	if h == nil {
		return o
	}
	moves := min(timesTheLimit*p.meter.MaxUnroll, 1<<16)
	p.attempt(largeBudget, func() {
		for _, how := range []manner{highest, drawn, fixed, steady} {
			if !o.Unbounded || !o.Drifts {
				h.observe(h.newWalk(h.nodes[0], nil, how), moves, &o)
			}
		}
	})
	return o
}

func (h *hunt) observe(w *walk, moves int, o *Outlook) {
	rounds, quarters := map[int]int{}, [4]map[lower.Word][2]int64{{}, {}, {}, {}}
	for i := range moves {
		from := w.node.cuts[0]
		if w.move() != moved || w.node.cuts[0] == proof.Halted {
			return
		}
		to := w.node.cuts[0]
		if rounds[to]++; to > from { // a loop is entered anew
			rounds[to] = 0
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
	for _, count := range rounds {
		o.Unbounded = o.Unbounded || count > 2*h.meter.MaxUnroll
	}
	for k, cell := range w.node.cells {
		rises, falls := true, true
		for i := 1; i < len(quarters); i++ {
			before, now := quarters[i-1][cell], quarters[i][cell]
			rises, falls = rises && now[0] > before[0] && now[1] > before[1], falls && now[0] < before[0] && now[1] < before[1]
		}
		o.Drifts = o.Drifts || (rises || falls) && !h.mayStopSoon(w.node.legs[0].Cells[k].Type, w.state[k])
	}
}

// mayStopSoon reports whether the type of a drifting variable, or some constant, could keep it within what can be listed.
func (p *Prover) mayStopSoon(t frontend.Type, value int64) bool {
	listable := int64(p.meter.MaxStates)
	return uint64(t.Hi-t.Lo) <= uint64(2*listable) || slices.ContainsFunc(p.surveyOf(0).constants, func(c int64) bool {
		return max(value, -value) <= max(c, -c) && max(c, -c) <= listable
	})
}
