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
	budget := 1.0
	history := make([][]layer, len(systems))
	marks := make([]*stamps, len(systems))
	for i, s := range systems {
		marks[i] = &stamps{letters: make([]int32, s.Alphabet.ids.Len()), states: make([]int32, s.States())}
		history[i] = []layer{{states: []int32{0}, came: []origin{{}}}}
		budget *= float64(len(s.Edges))
	}
	budget = min(budget+1000, 1<<25)
	var seen lower.Tuples
	for wanted := true; wanted && patience >= 0; {
		var key []int64
		now, sources := make([]*System, len(systems)), make([][]origin, len(systems))
		for i, s := range systems {
			current := history[i][len(history[i])-1]
			start := len(key)
			for _, state := range current.states {
				key = append(key, int64(state))
			}
			slices.Sort(key[start:])
			key = append(key, -1)
			var next layer
			now[i], sources[i], next = current.advance(m, s, marks[i])
			history[i] = append(history[i], next)
			budget -= float64(len(current.states))
		}
		if _, fresh := seen.Add(key); !fresh {
			break
		} else if budget < 0 {
			return some, some
		}
		for _, condition := range conditions {
			p := NewProduct(m, tape, condition, traces, now)
			p.From(0, func(edges []int32, _ Move) bool {
				words := make([]Word, len(systems))
				for i, s := range systems {
					words[i] = backtrack(s, history[i], sources[i][edges[i]])
				}
				some, wanted = true, wanted && found(words)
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

// advance returns a system of one state with an edge for each letter that the layer can show, where
// each of those edges comes from, and the next layer.
func (l layer) advance(m *lower.Meter, s *System, seen *stamps) (now *System, sources []origin, next layer) {
	now = &System{Alphabet: s.Alphabet}
	seen.time++
	for place, state := range l.states {
		for e := s.First[state]; e < s.First[state+1]; e++ {
			m.Tick()
			edge, from := s.Edges[e], origin{int32(place), e}
			if seen.letters[edge.Letter] != seen.time {
				seen.letters[edge.Letter] = seen.time
				now.Edges, sources = append(now.Edges, Edge{Letter: edge.Letter}), append(sources, from)
			}
			if seen.states[edge.To] != seen.time {
				seen.states[edge.To] = seen.time
				next.states, next.came = append(next.states, edge.To), append(next.came, from)
			}
		}
	}
	now.First = []int32{0, int32(len(now.Edges))}
	return now, sources, next
}

// backtrack returns the word that ends with an edge from the last layer but one.
func backtrack(s *System, history []layer, last origin) Word {
	w := Word{make([]Edge, len(history)-1), -1}
	for t := len(w.Edges) - 1; t >= 0; t-- {
		w.Edges[t] = s.Edges[last.edge]
		last = history[t].came[last.place]
	}
	return w
}
