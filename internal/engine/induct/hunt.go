package induct

import (
	"fmt"
	"maps"
	"slices"

	"darn/lower"
)

// A hunt looks for runs that a monitor accepts, or without one, for a run that faults.
type hunt struct {
	*product
	spec int
	// redeemed says that some runs were suspect, and no way was found for them to stay so.
	redeemed bool
	ends     *bool // what loopsEnd has found
	pursuits int   // of such runs, or of runs that seemed to spin
}

// mostPursuits bounds those that need a proof and fail.
const mostPursuits = 12

func (p *Prover) newHunt(spec int, c claim) *hunt {
	return &hunt{product: p.newProduct(c, plan{lenient: true}), spec: spec}
}

// roam takes some walks, and returns a counterexample that one of them leads to.
func (h *hunt) roam(walks, moves int) *Counterexample {
	const (
		seemsEndless = 48 // silent moves
		pursued      = 4  // suspect debts in one walk
	)
	for i := range walks {
		w, silent, suspicions := h.newWalk(h.nodes[0], nil, manners[i%len(manners)]), 0, 0
		for range moves {
			wasHalted, wasSuspect := w.node.halted(), w.isSuspect()
			result := w.move()
			if result == blocked {
				break
			} else if result == alarmed && h.monitor == nil {
				return h.faulty(w.trails[0])
			}
			if silent++; w.last.step {
				silent = 0
			}
			var found *Counterexample
			if h.monitor == nil && silent == max(seemsEndless, moves/2) {
				found = h.spinning(w)
			} else if w.isSuspect() && (!wasSuspect && suspicions < pursued || w.node.halted()) {
				found, suspicions = h.pursue(w), suspicions+1
			}
			if found != nil {
				return found
			} else if result == alarmed || wasHalted {
				break
			}
		}
	}
	return nil
}

func (w *walk) isSuspect() bool { return w.node.debt != nil && w.node.debt.suspect }

// spinning returns a counterexample if it can prove that a run which keeps to its habits never takes another step.
func (h *hunt) spinning(w *walk) *Counterexample {
	const (
		lookAhead = 2000
		budget    = 10_000_000
	)
	if h.loopsEnd() {
		return nil
	}
	further, cut := w.clone(), w.node.cuts[0]
	further.manner = fixed
	for range lookAhead {
		if further.move() != moved || further.last.step {
			return nil
		}
		cut = min(cut, further.node.cuts[0]) // the outermost loop
	}
	if h.pursuits++; h.pursuits > mostPursuits {
		return nil
	}
	if !maps.Equal(further.trails[0].latest, w.trails[0].latest) { // the story must have all the habits
		w = further
	}
	c := claim{runs: 1, spins: true, cuts: w.node.cuts, state: w.state}
	if h.argue(c, plan{depth: bounds, habits: w.trails}, budget) == nil {
		return nil
	}
	return h.endless(w.trails[0], cut)
}

// loopsEnd reports whether a quick attempt shows that no run goes on for ever without a step.
func (h *hunt) loopsEnd() bool {
	const budget = 5_000_000
	if h.ends == nil {
		c := claim{runs: 1, universal: 1, lax: true}
		h.ends = new(h.argue(c, plan{}, budget) != nil || h.argue(c, plan{depth: bounds}, budget) != nil)
	}
	return *h.ends
}

// walkFrom returns the walk that is where unrolled runs are after some steps.
func (h *hunt) walkFrom(runs []*unrolling, solution lower.Assignment, steps int, d *debt) *walk {
	w := h.newWalk(nil, nil, fixed)
	var at cuts
	for run, u := range runs {
		t, cut, state := u.replay(solution, func(t *trail, _ *visit) bool { return t.steps == steps })
		w.trails[run], at[run], w.state = t, cut, append(w.state, state...)
	}
	w.node = &node{site: h.site(at, d, phase{})}
	return w
}

// pursue returns a counterexample if the runs of a walk can go on so that they meet its debt. Runs that are told to their
// end are the easiest to believe, unless that is far off.
func (h *hunt) pursue(w *walk) *Counterexample {
	const soon, late = 24, 1000
	w = w.clone()
	w.node, w.manner = h.nodeAt(w.node.site, w.state), fixed
	found, further := h.complete(w.clone(), soon)
	if found != nil {
		return found
	}
	if len(w.node.debt.owed) == 0 {
		return h.unfinished(w)
	}
	if h.pursuits++; h.pursuits <= mostPursuits && further != nil {
		for _, from := range []*walk{w, further} {
			if h.canGoOn(from, further.trails) {
				return h.unfinished(from)
			}
		}
		found, _ = h.complete(further, late)
	}
	h.redeemed = h.redeemed || found == nil
	return found
}

func (h *hunt) unfinished(w *walk) *Counterexample {
	found := &Counterexample{Spec: h.spec}
	for _, t := range w.trails {
		found.Stories = append(found.Stories, h.tell(t.reads, t.steps))
	}
	return found
}

// complete follows a walk among suspect debts for some steps. It returns a counterexample if the runs end or come round in
// a way that the monitor accepts. Otherwise it returns the walk, or nil if that could not stay suspect.
func (h *hunt) complete(w *walk, steps int) (*Counterexample, *walk) {
	const silentPerStep = 200
	type mark struct {
		trails []trail
		debts  int
	}
	seen, last := map[string]mark{}, w.trails[0].steps+steps
	var debts []*debt
	w.prefers = func(via *passage) bool { return via.to.debt.suspect }
	for i := 0; i < silentPerStep*steps && w.trails[0].steps < last; i++ {
		if w.node.halted() {
			if h.meets(w) {
				return h.unfinished(w), nil
			}
			return nil, nil
		}
		key := fmt.Sprint(w.node.cuts, w.node.debt.index, w.state)
		if earlier, again := seen[key]; again && earlier.trails[0].steps < w.trails[0].steps && excuse(debts[earlier.debts:]) == nil {
			return h.lasso(earlier.trails, w.trails), nil
		} else if !again {
			seen[key] = mark{slices.Clone(w.trails), len(debts)}
		}
		if !w.staySuspect() {
			return nil, nil
		}
		debts = append(debts, w.node.debt)
	}
	return nil, w
}

// meets reports whether runs that have ended meet their debt.
func (h *hunt) meets(w *walk) bool {
	met := h.at(w.node.labels()).truthOfAll(w.node.debt.due())
	h.set(w.node.cells, w.state)
	h.run(h.routine(met))
	return h.isTrue(met)
}

// staySuspect moves to a suspect debt: with the inputs of the last time if it can, or else with the simplest.
func (w *walk) staySuspect() bool {
	for run, leg := range w.node.legs {
		w.keepTo(w.trails[run], leg)
	}
	result := w.try(false)
	if result == blocked {
		goal, state := lower.False, make([]lower.Word, len(w.state))
		for _, via := range w.node.passages {
			if w.prefers(via) {
				goal = w.Or(goal, via.when)
			}
		}
		for i, v := range w.state {
			state[i] = w.Constant(v)
		}
		goal = w.replacing(w.node.cells, state).word(goal)
		solution := w.satisfy(goal).solution
		if solution == nil {
			return false
		}
		solution = w.simplest(goal, solution)
		for _, leg := range w.node.legs {
			w.adopt(solution, leg.Inputs)
		}
		result = w.try(false)
	}
	if result == alarmed {
		w.node = w.nodeAt(w.node.site, w.state)
	}
	return result != blocked
}

// canGoOn reports whether it can prove that the runs of a walk have continuations that meet its debt. Either all keep to some
// habits, or the others follow whatever the first does.
func (h *hunt) canGoOn(w *walk, habits []trail) bool {
	const budget = 20_000_000
	owed := h.monitor.make(all, nil, w.node.debt.due()...)
	c := claim{runs: h.runs, monitor: newMonitor(h.meter, h.monitor.logic, owed.negation), cuts: w.node.cuts, state: w.state}
	if h.argue(c, plan{depth: bounds, lenient: true, habits: habits}, budget) != nil {
		return true
	}
	c.universal = 1
	return h.argue(c, plan{depth: bounds, lenient: true}, budget) != nil
}

func (h *hunt) lasso(before, after []trail) *Counterexample {
	found := &Counterexample{Spec: h.spec}
	for run, t := range after {
		round := t.reads[len(before[run].reads):]
		found.Stories = append(found.Stories, h.tellLasso(slices.Concat(t.reads, round), before[run].steps, t.steps))
	}
	return found
}
