package automata

import "math/rand/v2"

// A lasso is an endless word: its letters, of which those from loop on repeat.
type lasso struct {
	letters []Letter
	loop    int
}

func randomLasso(r *rand.Rand, alphabet int) lasso {
	w := lasso{letters: make([]Letter, 1+r.IntN(5))}
	for i := range w.letters {
		w.letters[i] = Letter(r.IntN(alphabet))
	}
	w.loop = r.IntN(len(w.letters))
	return w
}

func (w lasso) after(time int) int {
	if time+1 == len(w.letters) {
		return w.loop
	}
	return time + 1
}

// reachable returns the nodes that some path leads to from start, which is one of them.
func reachable[Node comparable](start Node, successors func(Node) []Node) map[Node]bool {
	seen := map[Node]bool{start: true}
	for queue := []Node{start}; len(queue) > 0; queue = queue[1:] {
		for _, to := range successors(queue[0]) {
			if !seen[to] {
				seen[to], queue = true, append(queue, to)
			}
		}
	}
	return seen
}

// accepts applies the definition: some run on the word reaches Sink, or an accepting move that lies on a cycle.
// put shows the automaton a letter.
func accepts(a Automaton, w lasso, put func(Letter)) bool {
	type place struct {
		state State
		time  int
	}
	next := map[place][]place{}
	var accepting [][2]place
	sinks := false
	reachable(place{}, func(from place) []place {
		put(w.letters[from.time])
		for _, m := range a.Next(from.state, nil) {
			if m.To == Sink {
				sinks = true
				continue
			}
			to := place{m.To, w.after(from.time)}
			next[from] = append(next[from], to)
			if m.Accepting {
				accepting = append(accepting, [2]place{from, to})
			}
		}
		return next[from]
	})
	for _, move := range accepting {
		if reachable(move[1], func(p place) []place { return next[p] })[move[0]] {
			return true
		}
	}
	return sinks
}
