package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/fair"
)

const noInitialState = "no state meets the model's initial conditions"

// NoTrace is the error of a model that has states, but no endless fair run.
type NoTrace struct{ Why *frontend.Error }

func (e *NoTrace) Error() string { return e.Why.Error() }

func (e *NoTrace) Unwrap() error { return e.Why }

// addFairness gives each condition of fairness a column.
func (k *Model) addFairness() {
	for _, e := range k.Source.Justice {
		k.Fairness.Justice = append(k.Fairness.Justice, k.column(e))
	}
	for _, pair := range k.Source.Compassion {
		k.Fairness.Compassion = append(k.Fairness.Compassion, [2]int{k.column(pair[0]), k.column(pair[1])})
	}
}

// trim removes the states that lie on no trace: those from which no run goes on for ever, which NuSMV's LTL ignores too,
// and those from which no fair one does. If the graph is only a part of the model's, it returns nil where none is left.
func (k *Model) trim(m *Meter, g *stateGraph, whole bool) *stateGraph {
	start := k.Source.Source.Span(0, 0)
	if whole && len(g.initial) == 0 {
		m.Abort(start.Errorf(noInitialState))
	}
	if stuck := slices.IndexFunc(g.fanOf, func(fan int32) bool { return len(g.fan(fan)) == 0 }); stuck >= 0 {
		live, lost := g.live(fair.Graph[int32, int32]{Tick: m.Tick})
		switch {
		case lost == len(live) && whole:
			m.Abort(&NoTrace{k.onPath(start.Errorf("every run of the model ends in a state with no successor"), int32(stuck))})
		case lost == len(live):
			return nil
		case whole && !k.readsInput: // otherwise they may just be inputs that TRANS forbids
			k.note(start.Errorf("%d state(s) lie on no endless run and are left out; one with no successor is %s",
				lost, JoinBindings(k.Valuation(stuck))))
		}
		g = k.keepStates(g, live)
	}
	if len(g.fanOf) == 0 {
		return nil
	} else if k.Fairness.Justice == nil && k.Fairness.Compassion == nil {
		return g
	}
	live, lost := g.live(k.fairGraph(m, len(g.fanOf)))
	switch {
	case lost == len(live) && whole:
		m.Abort(&NoTrace{k.firstCondition().At.Errorf("no run of the model is fair, so every formula would hold for want of runs")})
	case lost == len(live):
		return nil
	case lost == 0:
		return g
	case whole:
		k.note(k.firstCondition().At.Errorf("%d state(s) lie on no fair run and are left out; one is %s",
			lost, JoinBindings(k.Valuation(slices.Index(live, false)))))
	}
	return k.keepStates(g, live)
}

func (k *Model) note(e *frontend.Error) { k.Notes = append(slices.Clip(k.Notes), e) }

func (k *Model) firstCondition() *frontend.Expr {
	if k.Source.Justice != nil {
		return k.Source.Justice[0]
	}
	return k.Source.Compassion[0][0]
}

// fairGraph returns the conditions of fairness on some states, which are the first nodes of a graph.
func (k *Model) fairGraph(m *Meter, states int) fair.Graph[int32, int32] {
	columns := slices.Clone(k.Fairness.Justice)
	for _, pair := range k.Fairness.Compassion {
		columns = append(columns, pair[:]...)
	}
	var conditions []*frontend.Expr
	holds := make([][]bool, len(k.terms))
	for _, column := range columns {
		conditions, holds[column] = append(conditions, k.terms[column]), make([]bool, states)
	}
	values := k.valuesOf(conditions)
	for state := range states {
		m.Tick()
		for i, x := range values(state) {
			holds[columns[i]][state] = x == 1
		}
	}
	return fair.Graph[int32, int32]{
		Justice: k.Fairness.Justice, Compassion: k.Fairness.Compassion, Tick: m.Tick,
		Holds: func(node int32, column int) bool { return int(node) < states && holds[column][node] },
	}
}

// live says of each state whether a run starts there that meets some conditions, and counts the others.
func (g *stateGraph) live(conditions fair.Graph[int32, int32]) (live []bool, lost int) {
	states := int32(len(g.fanOf))
	conditions.First = make([]int32, 0, len(g.fanOf)+len(g.first))
	conditions.Targets = make([]int32, 0, len(g.fanOf)+len(g.targets))
	for _, fan := range g.fanOf { // the fans are nodes after the states
		conditions.First = append(conditions.First, int32(len(conditions.Targets)))
		if fan != noFan {
			conditions.Targets = append(conditions.Targets, states+fan)
		}
	}
	for _, first := range g.first {
		conditions.First = append(conditions.First, int32(len(conditions.Targets))+first)
	}
	conditions.Targets = append(conditions.Targets, g.targets...)
	live = conditions.Live()[:states]
	for _, is := range live {
		if !is {
			lost++
		}
	}
	return live, lost
}

// keepStates numbers the live states anew. In a whole graph, the parent of one that is live is live too.
func (k *Model) keepStates(g *stateGraph, live []bool) *stateGraph {
	var values Tuples
	var parents, olds []int32
	var buffer []int64
	renamed := slices.Repeat([]int32{noState}, len(live))
	for state := range int32(len(live)) {
		if !live[state] {
			continue
		}
		buffer = k.values.Get(state, buffer)
		renamed[state], _ = values.Add(buffer)
		parent := k.parent[state]
		if parent != noState {
			parent = renamed[parent]
		}
		parents, olds = append(parents, parent), append(olds, state)
	}
	appendLive := func(kept, list []int32) []int32 {
		for _, state := range list {
			if live[state] {
				kept = append(kept, renamed[state])
			}
		}
		return kept
	}
	kept := &stateGraph{initial: appendLive(nil, g.initial), first: []int32{0}}
	fans := slices.Repeat([]int32{noFan}, len(g.first))
	for _, state := range olds {
		fan := g.fanOf[state]
		if fans[fan] == noFan {
			kept.targets = appendLive(kept.targets, g.fan(fan))
			fans[fan] = kept.endFan()
		}
		kept.fanOf = append(kept.fanOf, fans[fan])
	}
	k.values, k.parent = values, parents
	return kept
}
