package repair

import (
	"fmt"
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/sat"
)

// A lasso that violates noninterference has a leak somewhere, and after it a loop that only keeps the
// public inputs equal. A lemma about that one lasso can be dodged by changing any hole on the loop. But
// the environment can keep the inputs equal whatever the holes do, so the leak alone should be forbidden.
//
// doom returns the condition that the runs of a universal leaf get to such a place: one from which the
// environment can force an accepted continuation. It is false if that is too much work to tell.
func (s *Search) doom(q *query) sat.Lit {
	const limit = 1 << 20
	if s.dooms[q] == 0 {
		s.dooms[q] = no
		if t := s.tie(q, nil, false, limit); t != nil {
			doomed := t.doomed(q)
			for e, to := range t.To {
				if to >= 0 && doomed[to] {
					t.To[e] = -1
				}
			}
			s.dooms[q] = t.condition(false)
		}
	}
	return s.dooms[q]
}

// doomed finds the nodes that have a plan: an accepting move of the tableau, on letters that the
// environment can bring about as far as the tableau still reads them, which leads only to such nodes.
func (t *tied) doomed(q *query) []bool {
	traces := q.Blocks[0]
	type plan struct {
		node  int32
		edges []int32
	}
	var plans []plan
	sights, shared := map[[2]int64]*sight{}, map[string]*sight{}
	for node := range t.Expanded() {
		from := t.nodes.Get(node, nil)
		state, first := from[len(traces)], len(plans)
		var keys lower.Tuples
		for e := t.First[node]; e < t.First[node+1]; e++ {
			if t.meter.Tick(); t.To[e] < 0 || !t.Marks[e] {
				continue
			}
			key, forced := []int64{t.nodes.Get(t.To[e], nil)[len(traces)]}, true
			for i, trace := range traces {
				if sights[[2]int64{state, int64(i)}] == nil {
					features := q.tableau.Reads(automata.State(state), trace)
					name := fmt.Sprint(i, features)
					if shared[name] == nil {
						shared[name] = &sight{structure: t.structure, alphabet: q.alphabets[trace], features: features, sure: map[lower.Node][]int32{}}
					}
					sights[[2]int64{state, int64(i)}] = shared[name]
				}
				v := sights[[2]int64{state, int64(i)}]
				seen := v.of(t.letters[int(e)*len(traces)+i])
				_, sure := slices.BinarySearch(v.forcible(t.full.origins[from[i]]), seen)
				key, forced = append(key, int64(seen)), forced && sure
			}
			if !forced {
				continue
			}
			id, fresh := keys.Add(key)
			if fresh {
				plans = append(plans, plan{node: node})
			}
			plans[first+int(id)].edges = append(plans[first+int(id)].edges, e)
		}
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

// A sight is an alphabet of which only some features are seen.
type sight struct {
	*structure
	alphabet *automata.Alphabet
	features []int
	seen     lower.Tuples
	sure     map[lower.Node][]int32
}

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
	} else if v.sure[n] = nil; v.Kinds[n] == lower.Step {
		list = []int32{v.of(v.alphabet.Of(n))}
	}
	first := true
	for _, to := range v.Successors(n) {
		switch v.meter.Tick(); {
		case v.Kinds[n] == lower.Step || v.Kinds[to] == lower.Fault: // no repair keeps a way to a fault
		case v.Kinds[n] == lower.Choice || first:
			list, first = append(list, v.forcible(to)...), false
		default:
			next := v.forcible(to)
			list = slices.DeleteFunc(list, func(id int32) bool { return !slices.Contains(next, id) })
		}
	}
	slices.Sort(list)
	v.sure[n] = slices.Compact(list)
	return v.sure[n]
}
