package lower

import (
	"slices"

	"darn/frontend"
)

// explore lists the reachable states of a NuSMV model.
func (k *Model) explore(v *evaluator) (initial []int32, successors [][]int32) {
	const nobody = noState - 1
	from := int32(noState)
	var stamp []int32 // for each state, the last that listed it as a successor, or nobody
	var list []int32
	found := func() {
		id, fresh := k.values.Add(v.states[nextSide])
		if fresh {
			v.meter.checkStates(int(id) + 1)
			k.parent, stamp = append(k.parent, from), append(stamp, nobody)
		}
		if stamp[id] != from {
			stamp[id], list = from, append(list, id)
		}
	}
	broken := func(failure *frontend.Error) { k.fail(v.meter, failure, from) }
	first, next := newPlan(v, true, k.hidden), newPlan(v, false, k.hidden)
	first.found, first.broken, next.found, next.broken = found, broken, found, broken
	first.run()
	initial = list
	for from = 0; int(from) < k.values.Len(); from++ {
		k.values.Get(from, v.states[currentSide])
		list = list[len(list):]
		next.run()
		successors = append(successors, slices.Clip(list))
	}
	return initial, successors
}

// dropDeadEnds removes the states from which no run goes on for ever, which NuSMV's LTL ignores too.
func (k *Model) dropDeadEnds(m *Meter, initial []int32, successors [][]int32) ([]int32, [][]int32) {
	start := k.Source.Source.Span(0, 0)
	if len(initial) == 0 {
		m.Abort(start.Errorf("no state meets the model's initial conditions"))
	}
	stuck := slices.IndexFunc(successors, func(list []int32) bool { return len(list) == 0 })
	if stuck < 0 {
		return initial, successors
	}
	isDead, dead := deadEnds(successors)
	if dead == len(successors) {
		k.fail(m, start.Errorf("every run of the model ends in a state with no successor"), int32(stuck))
	}
	if !k.readsInput { // otherwise they may just be inputs that TRANS forbids
		k.Notes = append(k.Notes, start.Errorf("%d state(s) lie on no endless run and are left out; one with no successor is %s",
			dead, JoinBindings(k.Valuation(stuck))))
	}
	return k.dropStates(isDead, initial, successors)
}

// deadEnds finds and counts the states whose successors, if any, are all dead ends.
func deadEnds(successors [][]int32) (isDead []bool, count int) {
	sources := make([][]int32, len(successors))
	open := make([]int, len(successors)) // how many successors are not known to be dead
	var dead []int32
	for state, list := range successors {
		for _, to := range list {
			sources[to] = append(sources[to], int32(state))
		}
		open[state] = len(list)
		if len(list) == 0 {
			dead = append(dead, int32(state))
		}
	}
	isDead = make([]bool, len(successors))
	for i := 0; i < len(dead); i++ {
		isDead[dead[i]] = true
		for _, source := range sources[dead[i]] {
			open[source]--
			if open[source] == 0 {
				dead = append(dead, source)
			}
		}
	}
	return isDead, len(dead)
}

// dropStates numbers the states anew, without the dead ones. The parent of a state that stays is never dead.
func (k *Model) dropStates(isDead []bool, initial []int32, successors [][]int32) ([]int32, [][]int32) {
	var values Tuples
	renamed := make([]int32, len(successors))
	for state := range successors {
		if !isDead[state] {
			renamed[state], _ = values.Add(k.values.Get(int32(state), nil))
		}
	}
	keep := func(list []int32) (kept []int32) {
		for _, state := range list {
			if !isDead[state] {
				kept = append(kept, renamed[state])
			}
		}
		return kept
	}
	var lists [][]int32
	var parents []int32
	for state, list := range successors {
		if isDead[state] {
			continue
		}
		parent := k.parent[state]
		if parent != noState {
			parent = renamed[parent]
		}
		lists, parents = append(lists, keep(list)), append(parents, parent)
	}
	k.values, k.parent = values, parents
	return keep(initial), lists
}
