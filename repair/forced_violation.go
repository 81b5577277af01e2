package repair

import (
	"fmt"
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
	"darn/repair/internal/automata"
)

// A lasso that violates noninterference has a leak somewhere, and after it a loop that only keeps the
// public inputs equal. A lemma about that one lasso can be dodged by changing any hole on the loop. But
// the environment can keep the inputs equal whatever the holes do, so the leak alone should be forbidden.
//
// doom returns the condition that the runs of a universal leaf get to such a place: one from which the
// environment can force an accepted continuation. It is false if that is too much work to tell.
func (s *Search) doom(q *query) sat.Lit {
	if known := s.dooms[q]; known != 0 {
		return known
	}
	s.dooms[q] = no
	t := s.tie(q, nil, false, doomLimit)
	if t == nil {
		return no
	}
	doomed := t.doomed(q)
	for e, to := range t.To {
		if to != sink && doomed[to] {
			t.To[e] = sink
		}
	}
	s.dooms[q] = t.condition(false)
	return s.dooms[q]
}

// A plan is an accepting move of the tableau, on letters that the environment can bring about as far as the
// tableau still reads them. The repair decides which of the plan's edges is then taken.
type plan struct {
	node  int32
	edges []int32
}

// doomed finds the largest set of nodes in which each has a plan that leads only into the set.
func (t *tied) doomed(q *query) []bool {
	p := &planner{tied: t, leaf: q, sights: map[sightKey]*sight{}, shared: map[string]*sight{}}
	var plans []plan
	for node := range t.Expanded() {
		plans = p.appendPlans(plans, node)
	}
	for {
		doomed := make([]bool, t.Expanded())
		for _, p := range plans {
			doomed[p.node] = true
		}
		before := len(plans)
		plans = slices.DeleteFunc(plans, func(p plan) bool {
			t.meter.Tick()
			return slices.ContainsFunc(p.edges, func(e int32) bool { return !doomed[t.To[e]] })
		})
		if len(plans) == before {
			return doomed
		}
	}
}

// A planner finds the plans in the product of a universal leaf, all of whose traces are open.
type planner struct {
	*tied
	leaf   *query
	sights map[sightKey]*sight
	shared map[string]*sight // by trace and features, which many states have in common
}

type sightKey struct {
	state automata.State
	trace int
}

// appendPlans appends the plans of a node. Edges belong to one plan if they look the same to the tableau
// and take it to the same state.
func (p *planner) appendPlans(plans []plan, node int32) []plan {
	traces := p.leaf.Blocks[0]
	tableauAt := len(traces) // in a node, the tableau's state follows those of the systems
	from := p.nodes.Get(node, nil)
	state, first := automata.State(from[tableauAt]), len(plans)
	var keys lower.Tuples
	for e := p.First[node]; e < p.First[node+1]; e++ {
		p.meter.Tick()
		if p.To[e] == sink || !p.Marks[e] {
			continue
		}
		to := p.nodes.Get(p.To[e], nil)
		key, forced := []int64{to[tableauAt]}, true
		for i, trace := range traces {
			v := p.sight(state, trace)
			seen := v.of(p.letters[int(e)*len(traces)+i])
			_, sure := slices.BinarySearch(v.forcible(p.full.origins[from[i]]), seen)
			key = append(key, int64(seen))
			forced = forced && sure
		}
		if !forced {
			continue
		}
		id, fresh := keys.Add(key)
		if fresh {
			plans = append(plans, plan{node: node})
		}
		same := &plans[first+int(id)]
		same.edges = append(same.edges, e)
	}
	return plans
}

// sight returns what the tableau still reads of a trace from a state on.
func (p *planner) sight(state automata.State, trace int) *sight {
	key := sightKey{state: state, trace: trace}
	if p.sights[key] == nil {
		features := p.leaf.tableau.Reads(state, trace)
		name := fmt.Sprint(trace, features)
		if p.shared[name] == nil {
			p.shared[name] = &sight{structure: p.structure, alphabet: p.leaf.alphabets[trace], features: features, sure: map[lower.Node][]int32{}}
		}
		p.sights[key] = p.shared[name]
	}
	return p.sights[key]
}

// A sight is an alphabet of which only some features are seen.
type sight struct {
	*structure
	alphabet *automata.Alphabet
	features []int
	seen     lower.Tuples
	sure     map[lower.Node][]int32
}

// of numbers what is seen of a letter.
func (v *sight) of(l automata.Letter) int32 {
	var key []int64
	for _, f := range v.features {
		key = append(key, v.alphabet.Row(l)[f])
	}
	id, _ := v.seen.Add(key)
	return id
}

// forcible lists, in order, what the environment can make the next step after n look like, whichever
// branches a repair keeps.
func (v *sight) forcible(n lower.Node) []int32 {
	list, known := v.sure[n]
	if known {
		return list
	}
	v.sure[n] = nil // a silent loop back to n forces nothing
	if v.Kinds[n] == lower.Step {
		list = []int32{v.of(v.alphabet.Of(n))}
	}
	first := true
	for _, to := range v.Successors(n) {
		v.meter.Tick()
		switch {
		case v.Kinds[n] == lower.Step || v.Kinds[to] == lower.Fault: // no repair keeps a way to a fault
		case v.Kinds[n] == lower.Choice || first:
			list = append(list, v.forcible(to)...)
			first = false
		default: // the repair picks the branch, so only what all of them allow is sure
			next := v.forcible(to)
			list = slices.DeleteFunc(list, func(id int32) bool { return !slices.Contains(next, id) })
		}
	}
	slices.Sort(list)
	v.sure[n] = slices.Compact(list)
	return v.sure[n]
}
