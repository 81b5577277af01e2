package wide

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"darn/internal/solver/aig"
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
	index map[decision]aig.Bit
	memo  map[aig.Node]aig.Bit
}

type decision struct {
	level     int32
	low, high aig.Bit
}

var errTooLarge = errors.New("the diagrams are too large")

func (d *diagrams) make(level int32, low, high aig.Bit) aig.Bit {
	if low == high {
		return low
	}
	flip := low.Sign()
	n := decision{level: level, low: low ^ flip, high: high ^ flip}
	b, ok := d.index[n]
	if !ok {
		b = aig.NodeBit(len(d.nodes))
		d.nodes = append(d.nodes, n)
		d.index[n] = b
	}
	return b ^ flip
}

// branches returns what a diagram is when the variable at a level, which is not below its top, is false
// and when it is true.
func (d *diagrams) branches(x aig.Bit, level int32) (low, high aig.Bit) {
	if n := d.nodes[x.Node()]; n.level == level {
		return n.low ^ x.Sign(), n.high ^ x.Sign()
	}
	return x, x
}

func (d *diagrams) apply(kind aig.Kind, a, b aig.Bit) aig.Bit {
	a, b = min(a, b), max(a, b)
	switch {
	case kind == aig.Xor && a.IsConstant():
		return a ^ b
	case kind == aig.Xor && a.Node() == b.Node():
		return a.Sign() ^ b.Sign()
	case a == aig.Zero || a == b.Not():
		return aig.Zero
	case a == aig.One || a == b:
		return b
	}
	key := aig.Node{Kind: kind, A: a, B: b}
	result, known := d.memo[key]
	if !known {
		d.meter.Tick()
		if len(d.memo) > d.limit {
			d.meter.Abort(errTooLarge)
		}
		level := min(d.nodes[a.Node()].level, d.nodes[b.Node()].level)
		a0, a1 := d.branches(a, level)
		b0, b1 := d.branches(b, level)
		result = d.make(level, d.apply(kind, a0, b0), d.apply(kind, a1, b1))
		d.memo[key] = result
	}
	return result
}

// forAll quantifies the variables at the marked levels universally.
func (d *diagrams) forAll(x aig.Bit, marked []bool, memo map[aig.Bit]aig.Bit) aig.Bit {
	if x.IsConstant() {
		return x
	}
	result, known := memo[x]
	if !known {
		level := d.nodes[x.Node()].level
		low, high := d.branches(x, level)
		low, high = d.forAll(low, marked, memo), d.forAll(high, marked, memo)
		if marked[level] {
			result = d.apply(aig.And, low, high)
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
	b := NewBlaster(m, c)
	root := b.Truth(goal)
	order := interleave(b.inputs)
	constant := decision{level: math.MaxInt32} // below every variable
	d := &diagrams{meter: m, limit: limit, nodes: []decision{constant}, index: map[decision]aig.Bit{}, memo: map[aig.Node]aig.Bit{}}
	built := map[aig.Bit]aig.Bit{aig.Zero: aig.Zero}
	for level, p := range order {
		built[p.bit] = d.make(int32(level), aig.Zero, aig.One)
	}
	err := m.Do(func() {
		root = d.build(b.Graph, root, built)
		root = d.quantify(root, order, inner)
	})
	if errors.Is(err, errTooLarge) {
		return nil, false
	}
	if err != nil {
		m.Abort(err)
	}
	if root == aig.Zero {
		return nil, true
	}
	set := d.leastSolution(root, order)
	return b.Assignment(func(x aig.Bit) bool { return set[x] }), true
}

// build returns the diagram of a bit of a graph. built must hold those of the constant and the variables.
func (d *diagrams) build(g *aig.Graph, x aig.Bit, built map[aig.Bit]aig.Bit) aig.Bit {
	if _, known := built[x.Plain()]; !known {
		n := g.At(x)
		built[x.Plain()] = d.apply(n.Kind, d.build(g, n.A, built), d.build(g, n.B, built))
	}
	return built[x.Plain()] ^ x.Sign()
}

// quantify binds the blocks of inner from the inside out. The odd ones are existential: "not for all not".
func (d *diagrams) quantify(x aig.Bit, order []place, inner [][]lower.Word) aig.Bit {
	for i, block := range slices.Backward(inner) {
		marked, flip := make([]bool, len(order)), aig.Bit(i%2)
		for level, p := range order {
			marked[level] = slices.Contains(block, p.word)
		}
		x = d.forAll(x^flip, marked, map[aig.Bit]aig.Bit{}) ^ flip
	}
	return x
}

// leastSolution returns the variables that must be set on the lowest path of x to one. x is not zero.
func (d *diagrams) leastSolution(x aig.Bit, order []place) map[aig.Bit]bool {
	set := map[aig.Bit]bool{}
	for x != aig.One {
		level := d.nodes[x.Node()].level
		low, high := d.branches(x, level)
		if low != aig.Zero {
			x = low
			continue
		}
		set[order[level].bit] = true
		x = high
	}
	return set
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
