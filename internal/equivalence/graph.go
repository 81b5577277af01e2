package equivalence

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/lower"
)

// A word is a value in a graph: a function from the graph's inputs to 64 bits. A gate's arguments are earlier words.
type word int32

// The first two words of every graph are the constants 0 and 1, which are also conditions.
const (
	never word = iota
	always
)

// A kind says what a gate computes from its arguments a, b and c.
type kind uint8

const (
	constant  kind = iota // the one value of its range
	input                 // any value of its range
	operation             // a op b, as Op.Apply has it even where that is a fault
	wrapped               // a, wrapped into the range
	clamped               // the value of the range that is nearest to a
	ordering              // -1, 0 or 1 as a is below, at or above b; op is OpLt or OpLtUnsigned
	test                  // a < bound ? b : c, where b and c are conditions; see conditions.go
	choice                // a ? b : c, where a is a condition; bound is its depthOver
	opaque                // a function of a and b, of which only a number is known, in bound; 0 joins strings
)

// A gate computes a word. Whatever the inputs, its value lies in its range.
type gate struct {
	kind  kind
	op    frontend.Op
	args  [3]word
	bound int64
	interval.Range
}

func (g *gate) operands() []word {
	switch g.kind {
	case constant, input:
		return nil
	case wrapped, clamped:
		return g.args[:1]
	case test, choice:
		return g.args[:]
	}
	return g.args[:2]
}

func (g *gate) divides() bool { return g.kind == operation && isDivision(g.op) }

// compute returns the value of a gate that is no input, given those of its arguments.
func (g *gate) compute(a, b, c int64) int64 {
	switch g.kind {
	case operation:
		value, _ := g.op.Apply(a, b)
		return value
	case wrapped:
		return (a-g.Lo)&(g.Hi-g.Lo) + g.Lo
	case clamped:
		return min(max(a, g.Lo), g.Hi)
	case ordering:
		above, _ := g.op.Apply(b, a)
		below, _ := g.op.Apply(a, b)
		return above - below
	case test:
		return pick(a < g.bound, b, c)
	case choice:
		return pick(a != 0, b, c)
	case opaque: // a stand-in, on which no proof rests: a lemma never looks inside such a gate
		return min(max(int64(mix(mix(uint64(g.bound), a), b)%math.MaxInt32), g.Lo), g.Hi)
	}
	return g.Lo
}

func pick[T word | int64](condition bool, then, otherwise T) T {
	if condition {
		return then
	}
	return otherwise
}

func mix(hash uint64, value int64) uint64 {
	const mixer = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	hash = (hash + uint64(value) + 1) * mixer
	return hash ^ hash>>32
}

// A graph makes equal gates one word, and folds what the ranges decide. Unlike a lower.Circuit it never regroups sums or
// drops an inner wrap, so every value that a program names stays a word at which a proof can be cut.
type graph struct {
	meter     *lower.Meter
	gates     []gate
	index     map[gate]word
	constants map[int64]word
	diagrams
}

// maxGates keeps a graph and its samples within about a gigabyte.
const maxGates = 3_000_000

func newGraph(m *lower.Meter) *graph {
	g := &graph{meter: m, index: map[gate]word{}, constants: map[int64]word{}, diagrams: newDiagrams()}
	g.constant(0)
	g.constant(1)
	return g
}

func (g *graph) add(made gate) word {
	g.meter.Tick()
	if len(g.gates) == maxGates {
		g.meter.Stop("comparing the two programs needs more than %d operations, which is the limit", maxGates)
	}
	g.gates = append(withRoom(g.gates, 1), made)
	return word(len(g.gates) - 1)
}

// withRoom doubles a list that is full. append would grow it by a quarter, and copy five times as much.
func withRoom[T gate | int64](list []T, more int) []T {
	if len(list)+more > cap(list) {
		return slices.Grow(list, len(list)+more)
	}
	return list
}

// intern returns the one word for a gate, or the constant if its range has a single value.
func (g *graph) intern(made gate) word {
	if made.Lo == made.Hi {
		return g.constant(made.Lo)
	}
	w, known := g.index[made]
	if !known {
		w = g.add(made)
		g.index[made] = w
	}
	return w
}

func (g *graph) constant(value int64) word {
	w, known := g.constants[value]
	if !known {
		w = g.add(gate{kind: constant, Range: interval.Point(value)})
		g.constants[value] = w
	}
	return w
}

// input returns a new word that may take any value of a range.
func (g *graph) input(values interval.Range) word {
	if values.Lo == values.Hi {
		return g.constant(values.Lo)
	}
	w := g.add(gate{kind: input, Range: values})
	if values == (interval.Range{Hi: 1}) {
		return g.atLeast(w, 1)
	}
	return w
}

func (g *graph) value(w word) (value int64, fixed bool) {
	return g.gates[w].Lo, g.gates[w].kind == constant
}

func (g *graph) isConstant(w word) bool { return g.gates[w].kind == constant }

// confine makes a gate of the kind wrapped or clamped.
func (g *graph) confine(how kind, w word, values interval.Range) word {
	made := gate{kind: how, args: [3]word{w}, Range: values}
	if holds(values, g.gates[w].Range) {
		return w
	}
	if value, fixed := g.value(w); fixed {
		return g.constant(made.compute(value, 0, 0))
	}
	if how == clamped {
		made.Range = interval.Range{Lo: made.compute(g.gates[w].Lo, 0, 0), Hi: made.compute(g.gates[w].Hi, 0, 0)}
	}
	return g.intern(made)
}

func (g *graph) join(a, b word) word {
	return g.intern(gate{kind: opaque, args: [3]word{a, b}, Range: interval.Range{Hi: math.MaxInt32}})
}

// choose returns a if a condition holds, and else b.
func (g *graph) choose(condition, a, b word) word {
	if condition <= always {
		return pick(condition == always, a, b)
	}
	if g.isCondition(a) && g.isCondition(b) {
		return g.ite(condition, a, b)
	}
	otherwise := g.not(condition)
	a, b = g.peel(a, condition), g.peel(b, otherwise)
	if a == b {
		return a
	}
	if a > b {
		condition, otherwise, a, b = otherwise, condition, b, a
	}
	if g.isCondition(a) && g.isCondition(b) {
		return g.ite(condition, a, b)
	}
	// Nested choices between the same two words are one choice.
	if inner := g.gates[b]; inner.kind == choice && inner.args[1] == a {
		return g.choose(g.or(condition, inner.args[0]), a, inner.args[2])
	} else if inner.kind == choice && inner.args[2] == a {
		return g.choose(g.and(otherwise, inner.args[0]), inner.args[1], a)
	}
	values := g.armRange(a, condition, 1).Join(g.armRange(b, otherwise, 1))
	return g.intern(gate{kind: choice, args: [3]word{condition, a, b}, bound: g.depthOver(a, b), Range: values})
}

// peel takes off a word's outer choices, as long as a guard decides them.
func (g *graph) peel(w, guard word) word {
	for guard != always && g.gates[w].kind == choice {
		switch args := g.gates[w].args; {
		case !g.meets(guard, args[0]):
			w = args[2]
		case g.implies(guard, args[0]):
			w = args[1]
		default:
			return w
		}
	}
	return w
}

// rebuild returns what a gate that is no input computes from other arguments. The gate may be of another graph.
func (g *graph) rebuild(old gate, a, b, c word) word {
	switch old.kind {
	case operation:
		return g.apply(old.op, a, b)
	case wrapped, clamped:
		return g.confine(old.kind, a, old.Range)
	case ordering:
		if a < b && !g.isConstant(a) && !g.isConstant(b) {
			return g.order(old.op, a, b)
		}
		return g.choose(g.less(old.op, a, b), g.constant(-1), g.less(old.op, b, a))
	case test:
		return g.ite(g.atLeast(a, old.bound), g.atLeast(c, 1), g.atLeast(b, 1))
	case choice:
		return g.choose(g.atLeast(a, 1), b, c)
	case opaque:
		old.args = [3]word{a, b}
		return g.intern(old)
	}
	return g.constant(old.Lo)
}

// evaluate returns the value of each gate. An input that has none is as near to 0 as it can be.
func evaluate(gates []gate, inputs valuation) []int64 {
	values := make([]int64, len(gates))
	for w := range gates {
		if at := &gates[w]; at.kind == input {
			values[w] = min(max(inputs[word(w)], at.Lo), at.Hi)
		} else {
			values[w] = at.compute(values[at.args[0]], values[at.args[1]], values[at.args[2]])
		}
	}
	return values
}
