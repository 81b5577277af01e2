package wide

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"darn/lower"
)

// diagrams is a store of reduced ordered binary decision diagrams. A diagram is written as a bit: a node
// times two, plus one if negated. No low edge is negated. Nothing is ever collected.
//
// The rudd library is not used because it cannot be interrupted, and on reaching its node limit it goes on
// with a bad node and reports no error.
type diagrams struct {
	meter *lower.Meter
	limit int
	nodes []decision
	index map[decision]bit
	memo  map[node]bit
}

type decision struct {
	level     int32
	low, high bit
}

var errTooLarge = errors.New("the diagrams are too large")

func (d *diagrams) make(level int32, low, high bit) bit {
	if low == high {
		return low
	}
	flip := low & 1
	n := decision{level, low ^ flip, high ^ flip}
	b, ok := d.index[n]
	if !ok {
		b = bit(2 * len(d.nodes))
		d.nodes, d.index[n] = append(d.nodes, n), b
	}
	return b ^ flip
}

// branches returns what a diagram is when the variable at a level, which is not below its top, is false
// and when it is true.
func (d *diagrams) branches(x bit, level int32) (low, high bit) {
	if n := d.nodes[x/2]; n.level == level {
		return n.low ^ x&1, n.high ^ x&1
	}
	return x, x
}

func (d *diagrams) apply(kind nodeKind, a, b bit) bit {
	switch a, b = min(a, b), max(a, b); {
	case kind == xorNode && a <= one:
		return a ^ b
	case kind == xorNode && a/2 == b/2:
		return (a ^ b) & 1
	case a == zero || a == b.not():
		return zero
	case a == one || a == b:
		return b
	}
	result, known := d.memo[node{kind, a, b}]
	if !known {
		if d.meter.Tick(); len(d.memo) > d.limit {
			d.meter.Abort(errTooLarge)
		}
		level := min(d.nodes[a/2].level, d.nodes[b/2].level)
		a0, a1 := d.branches(a, level)
		b0, b1 := d.branches(b, level)
		result = d.make(level, d.apply(kind, a0, b0), d.apply(kind, a1, b1))
		d.memo[node{kind, a, b}] = result
	}
	return result
}

// forAll quantifies the variables at the marked levels universally.
func (d *diagrams) forAll(x bit, marked []bool, memo map[bit]bit) bit {
	result, known := memo[x]
	if x <= one {
		return x
	} else if !known {
		level := d.nodes[x/2].level
		low, high := d.branches(x, level)
		if low, high = d.forAll(low, marked, memo), d.forAll(high, marked, memo); marked[level] {
			result = d.apply(andNode, low, high)
		} else {
			result = d.make(level, low, high)
		}
		memo[x] = result
	}
	return result
}

// decideByBDD is Decide with decision diagrams, in at most limit operations. The bits of all inputs are
// interleaved, which keeps sums, comparisons and bit operations small. ok is false if they are not.
func decideByBDD(m *lower.Meter, c *lower.Circuit, goal lower.Word, inner [][]lower.Word, limit int) (found lower.Assignment, ok bool) {
	b := newBlaster(m, c)
	root := b.truth(goal)
	order := interleave(b.inputs)
	d := &diagrams{m, limit, []decision{{level: math.MaxInt32}}, map[decision]bit{}, map[node]bit{}}
	built := map[bit]bit{zero: zero}
	for level, p := range order {
		built[p.bit] = d.make(int32(level), zero, one)
	}
	var build func(x bit) bit
	build = func(x bit) bit {
		if _, known := built[x&^1]; !known {
			n := b.nodes[x/2]
			built[x&^1] = d.apply(n.kind, build(n.a), build(n.b))
		}
		return built[x&^1] ^ x&1
	}
	err := m.Do(func() {
		root = build(root)
		for i, block := range slices.Backward(inner) {
			marked, flip := make([]bool, len(order)), bit(i%2)
			for level, p := range order {
				marked[level] = slices.Contains(block, p.word)
			}
			root = d.forAll(root^flip, marked, map[bit]bit{}) ^ flip
		}
	})
	if errors.Is(err, errTooLarge) {
		return nil, false
	} else if err != nil {
		m.Abort(err)
	} else if root == zero {
		return nil, true
	}
	set := map[bit]bool{}
	for root != one {
		level := d.nodes[root/2].level
		low, high := d.branches(root, level)
		if root = low; low == zero {
			root, set[order[level].bit] = high, true
		}
	}
	return b.assignment(func(x bit) bool { return set[x] }), true
}

type place struct {
	word lower.Word
	bit  bit
	rank int
}

// interleave orders variables: flags and selectors first, then the other inputs from their top bits down.
func interleave(inputs map[lower.Word][]bit) []place {
	var order []place
	for w, raw := range inputs {
		for i, x := range raw {
			if len(raw) <= 2 {
				i = 64
			}
			order = append(order, place{w, x, i})
		}
	}
	slices.SortFunc(order, func(p, q place) int { return cmp.Or(q.rank-p.rank, int(p.bit-q.bit)) })
	return order
}
