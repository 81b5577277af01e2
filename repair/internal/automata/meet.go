package automata

import (
	"slices"

	"darn/lower"
)

// A layer is the set of states that a system can be in at one time, and how it got to each.
type layer struct {
	states []int32
	came   []origin
}

type origin struct{ place, edge int32 } // a place in the layer before, and an edge from its state

// stamps says at which time each letter and state of a system was last met.
type stamps struct {
	time            int32
	letters, states []int32
}

// Meet looks for a time at which the traces can show letters that satisfy one of some conditions on a
// single step. Until then the traces are independent, so it follows a set of states for each, where a
// product would follow all their combinations. decided is false if the sets took longer to repeat than
// that would.
func Meet(m *lower.Meter, tape *Tape, conditions []Automaton, traces []int, systems []*System, patience int, found Finder) (some, decided bool) {
	w := newSweep(systems)
	var seen lower.Tuples
	for wanted := true; wanted && patience >= 0; {
		key := w.key()
		now, sources := w.advance(m)
		_, fresh := seen.Add(key)
		if !fresh {
			break
		}
		if w.budget < 0 {
			return some, some
		}
		for _, condition := range conditions {
			p := NewProduct(m, tape, condition, traces, now)
			p.From(0, func(edges []int32, _ Move) bool {
				words := make([]Word, len(systems))
				for i, s := range systems {
					words[i] = backtrack(s, w.history[i], sources[i][edges[i]])
				}
				some = true
				wanted = wanted && found(words)
				return wanted && p.Work <= patience
			})
			if some {
				patience -= p.Work + len(key)
			}
			if !wanted {
				break
			}
		}
	}
	return some, true
}

// A sweep takes several systems through time together.
type sweep struct {
	systems []*System
	history [][]layer // by system, then by time
	marks   []*stamps // by system
	budget  float64   // the states that it may still visit before a product would have been cheaper
}

func newSweep(systems []*System) sweep {
	const (
		slack     = 1000    // so that tiny systems get time to repeat
		maxBudget = 1 << 25 // every state visited stays in the history
	)
	w := sweep{systems: systems, history: make([][]layer, len(systems)), marks: make([]*stamps, len(systems))}
	combinations := 1.0
	for i, s := range systems {
		w.marks[i] = &stamps{letters: make([]int32, s.Alphabet.ids.Len()), states: make([]int32, s.States())}
		w.history[i] = []layer{{states: []int32{0}, came: []origin{{}}}}
		combinations *= float64(len(s.Edges))
	}
	w.budget = min(combinations+slack, maxBudget)
	return w
}

// key is equal for two times at which each system has the same set of states.
func (w *sweep) key() []int64 {
	var key []int64
	for _, layers := range w.history {
		start := len(key)
		for _, state := range layers[len(layers)-1].states {
			key = append(key, int64(state))
		}
		slices.Sort(key[start:])
		key = append(key, endOfList)
	}
	return key
}

// advance adds a layer for each system, and returns what layer.advance does for each.
func (w *sweep) advance(m *lower.Meter) (now []*System, sources [][]origin) {
	now, sources = make([]*System, len(w.systems)), make([][]origin, len(w.systems))
	for i, s := range w.systems {
		current := w.history[i][len(w.history[i])-1]
		var next layer
		now[i], sources[i], next = current.advance(m, s, w.marks[i])
		w.history[i] = append(w.history[i], next)
		w.budget -= float64(len(current.states))
	}
	return now, sources
}

// advance returns a system of one state with an edge for each letter that the layer can show, where
// each of those edges comes from, and the next layer.
func (l layer) advance(m *lower.Meter, s *System, seen *stamps) (now *System, sources []origin, next layer) {
	now = &System{Alphabet: s.Alphabet}
	seen.time++
	for place, state := range l.states {
		for e := s.First[state]; e < s.First[state+1]; e++ {
			m.Tick()
			edge, from := s.Edges[e], origin{place: int32(place), edge: e}
			if seen.letters[edge.Letter] != seen.time {
				seen.letters[edge.Letter] = seen.time
				now.Edges = append(now.Edges, Edge{Letter: edge.Letter})
				sources = append(sources, from)
			}
			if seen.states[edge.To] != seen.time {
				seen.states[edge.To] = seen.time
				next.states = append(next.states, edge.To)
				next.came = append(next.came, from)
			}
		}
	}
	now.First = []int32{0, int32(len(now.Edges))}
	return now, sources, next
}

// backtrack returns the word that ends with an edge from the last layer but one.
func backtrack(s *System, history []layer, last origin) Word {
	w := Word{Edges: make([]Edge, len(history)-1), Loop: noLoop}
	for t := len(w.Edges) - 1; t >= 0; t-- {
		w.Edges[t] = s.Edges[last.edge]
		last = history[t].came[last.place]
	}
	return w
}
