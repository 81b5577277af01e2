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
// A state lists the guess (or noGuess), the number of nodes, each node's parent, and then each
// inner state with the deepest node that holds it.
var safraStart = []int64{
	noGuess,
	1, noParent, // one node, the root,
	0, 0, // which holds the inner start
}

const (
	noGuess  = 0 // no priority is 0
	noParent = -1
)

// The priorities of a node's death and of its flash. An older node outranks a younger one, and its death
// outranks its own flashes.
func deathPriority(node int) int64 { return 2*int64(node) + 1 }

func flashPriority(node int) int64 { return 2*int64(node) + 2 }

const quiet = math.MaxInt32 // the priority of a move in which no node ends or flashes; odd

func (c *complement) safra(state []int64, moves []Move) []Move {
	guess, old, rest := state[0], state[1], state[2:]
	// Node old+i is a new youngest child of node i.
	parents := slices.Clone(rest[:old])
	for i := range old {
		parents = append(parents, i)
	}
	home := map[int64]int64{}
	if !c.rehouse(home, rest[old:], rootPaths(parents), old) {
		return moves
	}
	if len(home) == 0 {
		return append(moves, Move{To: Sink})
	}
	tree, priority := settle(parents, home, old)
	with := func(guess int64) State { return c.state(append([]int64{guess}, tree...)) }
	switch {
	case guess == noGuess && priority%2 == 1:
		return append(moves, Move{To: with(noGuess)}, Move{To: with(priority)})
	case guess == noGuess || priority > guess:
		return append(moves, Move{To: with(guess)})
	case priority == guess:
		return append(moves, Move{To: with(guess), Accepting: true})
	}
	return moves // a smaller priority shows that the guess was wrong
}

// rootPaths returns for each node the nodes from the root down to it.
func rootPaths(parents []int64) [][]int64 {
	paths := make([][]int64, len(parents))
	for i, parent := range parents {
		if parent != noParent {
			paths[i] = slices.Clone(paths[parent])
		}
		paths[i] = append(paths[i], int64(i))
	}
	return paths
}

// rehouse takes pairs of an inner state and its node, and puts the deepest node of each successor in home.
// An accepting move leads into the node's new child. It returns false if some move accepts everything.
func (c *complement) rehouse(home map[int64]int64, pairs []int64, paths [][]int64, old int64) bool {
	for ; len(pairs) > 0; pairs = pairs[2:] {
		q, from := pairs[0], pairs[1]
		inner, ok := c.inner.of(q)
		if !ok {
			return false
		}
		for _, m := range inner {
			node := from
			if m.Accepting {
				node = old + from
			}
			other, taken := home[int64(m.To)]
			if !taken || claims(paths[node], paths[other]) {
				home[int64(m.To)] = node
			}
		}
	}
	return true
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
		for ; node != noParent && !holds[node]; node = parents[node] {
			holds[node] = true
		}
	}
	priority = quiet
	tree = []int64{0} // starts with the number of nodes
	renamed, folded := make([]int64, len(parents)), make([]bool, len(parents))
	for i, parent := range parents {
		switch {
		case parent != noParent && folded[parent]:
			renamed[i], folded[i] = renamed[parent], true
		case !holds[i]:
			if int64(i) < old {
				priority = min(priority, deathPriority(i))
			}
		default:
			if parent != noParent {
				parent = renamed[parent]
			}
			renamed[i] = tree[0]
			tree = append(tree, parent)
			tree[0]++
			folded[i] = !owns[i]
			if folded[i] {
				priority = min(priority, flashPriority(i))
			}
		}
	}
	for _, q := range slices.Sorted(maps.Keys(home)) {
		tree = append(tree, q, renamed[home[q]])
	}
	return tree, priority
}
