package wide

import (
	"cmp"
	"errors"
	"slices"

	"darn/internal/solver/aig"
	"darn/internal/solver/bdd"
	"darn/lower"
)

var errTooLarge = errors.New("the diagrams are too large")

// decideByBDD is Decide with decision diagrams, in at most limit operations. The bits of all inputs are
// interleaved, which keeps sums, comparisons and bit operations small. ok is false if they are not.
func decideByBDD(m *lower.Meter, c *lower.Circuit, goal lower.Word, inner [][]lower.Word, limit int) (found lower.Assignment, ok bool) {
	b := NewBlaster(m, c)
	root := b.Truth(goal)
	order := interleave(b.inputs)
	walks := 0 // steps that only go through a diagram to quantify it, which the limit does not count
	store := bdd.New(func(s *bdd.Store) {
		m.Tick()
		if s.Steps() > limit+walks {
			m.Abort(errTooLarge)
		}
	})
	built := map[aig.Bit]bdd.Diagram{}
	for level, p := range order {
		built[p.bit] = store.Variable(level)
	}
	var x bdd.Diagram
	err := m.Do(func() {
		x = store.Build(b.Graph, root, built)
		for i, block := range slices.Backward(inner) {
			walks += store.Size(x)
			x = quantify(store, x, order, block, i%2 == 0)
		}
	})
	if errors.Is(err, errTooLarge) {
		return nil, false
	}
	if err != nil {
		m.Abort(err)
	}
	if x == bdd.False {
		return nil, true
	}
	set := map[aig.Bit]bool{}
	for _, level := range store.LeastSolution(x) {
		set[order[level].bit] = true
	}
	return b.Assignment(func(x aig.Bit) bool { return set[x] }), true
}

// quantify binds a block of inputs.
func quantify(store *bdd.Store, x bdd.Diagram, order []place, block []lower.Word, universal bool) bdd.Diagram {
	var levels []int
	for level, p := range order {
		if slices.Contains(block, p.word) {
			levels = append(levels, level)
		}
	}
	bound := store.Levels(levels...)
	if universal {
		return store.Exists(&bound, bdd.True, x.Not()).Not()
	}
	return store.Exists(&bound, bdd.True, x)
}

// A place is a variable in the order of the levels, where a higher rank comes first.
type place struct {
	word lower.Word
	bit  aig.Bit
	rank int
}

// interleave orders variables: flags and selectors first, then the other inputs from their top bits down.
func interleave(inputs map[lower.Word][]aig.Bit) []place {
	const selectorBits = 2 // so narrow an input is more likely to steer than to be computed with
	var order []place
	for w, raw := range inputs {
		for i, x := range raw {
			rank := i
			if len(raw) <= selectorBits {
				rank = wordBits
			}
			order = append(order, place{word: w, bit: x, rank: rank})
		}
	}
	slices.SortFunc(order, func(p, q place) int { return cmp.Or(q.rank-p.rank, int(p.bit-q.bit)) })
	return order
}
