package automata

import (
	"maps"
	"math"
	"slices"
)

// A general automaton is made deterministic with Safra trees whose nodes are numbered by age
// (Piterman), which gives each move a priority: the word is accepted if and only if the least priority
// that recurs is even. The complement guesses an odd one and a time from which none is smaller.
//
// A state lists the guess (0 for none yet), the number of nodes, each node's parent, and then each
// inner state with the deepest node that holds it.
var safraStart = []int64{0, 1, -1, 0, 0}

const quiet = math.MaxInt32 // the priority of a move in which no node ends or flashes; odd

func (c *complement) safra(state []int64, moves []Move) []Move {
	guess, old := state[0], state[1]
	// Node old+i is a new youngest child of node i.
	parents := slices.Clone(state[2 : 2+old])
	paths := make([][]int64, 2*old)
	for i := range old {
		parents = append(parents, i)
	}
	for i, parent := range parents {
		if parent >= 0 {
			paths[i] = slices.Clone(paths[parent])
		}
		paths[i] = append(paths[i], int64(i))
	}
	home := map[int64]int64{}
	for rest := state[2+old:]; len(rest) > 0; rest = rest[2:] {
		inner, ok := c.successors(rest[0])
		if !ok {
			return moves
		}
		for _, m := range inner {
			node := rest[1] + old*int64(bit(m.Accepting))
			if other, taken := home[int64(m.To)]; !taken || claims(paths[node], paths[other]) {
				home[int64(m.To)] = node
			}
		}
	}
	if len(home) == 0 {
		return append(moves, Move{To: Sink})
	}
	tree, priority := settle(parents, home, old)
	with := func(guess int64) State { return c.state(append([]int64{guess}, tree...)) }
	switch {
	case guess == 0 && priority%2 == 1:
		return append(moves, Move{To: with(0)}, Move{To: with(priority)})
	case guess == 0 || priority > guess:
		return append(moves, Move{To: with(guess)})
	case priority == guess:
		return append(moves, Move{with(guess), true})
	}
	return moves
}

// claims reports whether a state goes to the node at path a and not the one at b: older siblings come
// first, and a node comes before its ancestors.
func claims(a, b []int64) bool {
	if n := min(len(a), len(b)); slices.Equal(a[:n], b[:n]) {
		return len(a) > len(b)
	}
	return slices.Compare(a, b) < 0
}

// settle removes empty nodes, flashes each node whose children hold all its states and folds them into
// it, and renumbers what is left. Parents come before their children.
func settle(parents []int64, home map[int64]int64, old int64) (tree []int64, priority int64) {
	owns, holds := make([]bool, len(parents)), make([]bool, len(parents))
	for _, node := range home {
		owns[node] = true
		for ; node >= 0 && !holds[node]; node = parents[node] {
			holds[node] = true
		}
	}
	priority, tree = quiet, []int64{0}
	renamed, folded := make([]int64, len(parents)), make([]bool, len(parents))
	for i, parent := range parents {
		switch {
		case parent >= 0 && folded[parent]:
			renamed[i], folded[i] = renamed[parent], true
		case !holds[i]:
			if int64(i) < old {
				priority = min(priority, 2*int64(i)+1)
			}
		default:
			if parent >= 0 {
				parent = renamed[parent]
			}
			renamed[i], tree = tree[0], append(tree, parent)
			tree[0]++
			if folded[i] = !owns[i]; folded[i] {
				priority = min(priority, 2*int64(i)+2)
			}
		}
	}
	for _, q := range slices.Sorted(maps.Keys(home)) {
		tree = append(tree, q, renamed[home[q]])
	}
	return tree, priority
}
