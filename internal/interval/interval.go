// Package interval bounds the results of the sketch language's integer operators, which compute in 64 signed
// bits with wrap-around.
package interval

import (
	"math"
	"math/bits"
	"math/rand/v2"
)

// A Range holds the integers from Lo to Hi, both included.
type Range struct{ Lo, Hi int64 }

// Full holds every 64-bit integer.
var Full = Range{math.MinInt64, math.MaxInt64}

// Point returns the range of one value.
func Point(value int64) Range { return Range{value, value} }

// Count returns how many values r holds. It is a float because that can be 2^64.
func (r Range) Count() float64 { return float64(uint64(r.Hi-r.Lo)) + 1 }

// Has reports whether r holds a value.
func (r Range) Has(value int64) bool { return r.Lo <= value && value <= r.Hi }

// Random returns one of r's values, each as likely as any other.
func (r Range) Random(random *rand.Rand) int64 {
	if r == Full {
		return int64(random.Uint64())
	}
	return r.Lo + int64(random.Uint64N(uint64(r.Hi-r.Lo)+1))
}

// Join returns the smallest range that holds both.
func (r Range) Join(other Range) Range { return Range{min(r.Lo, other.Lo), max(r.Hi, other.Hi)} }

// Binary returns the smallest range of an unsigned or signed binary number that holds r.
func (r Range) Binary() Range {
	hi := int64(1)<<bits.Len64(uint64(max(r.Hi, ^r.Lo, 0))) - 1
	if r.Lo < 0 {
		return Range{^hi, hi}
	}
	return Range{0, hi}
}

// safe is a magnitude below which nothing wraps, with room for the rounding of floats.
const safe = 3 << 61

func (r Range) magnitude() float64 { return max(math.Abs(float64(r.Lo)), math.Abs(float64(r.Hi))) }

// Apply returns a range that holds every result of the binary operator with the given symbol. It also holds what
// a circuit computes where the operator faults: 0 for a divisor of 0, and a shift by the count's lowest six bits.
func Apply(symbol string, x, y Range) Range {
	switch symbol {
	case "+":
		return corners(x, y, x.magnitude()+y.magnitude(), func(a, b int64) int64 { return a + b })
	case "-":
		return corners(x, y, x.magnitude()+y.magnitude(), func(a, b int64) int64 { return a - b })
	case "*":
		return corners(x, y, x.magnitude()*y.magnitude(), func(a, b int64) int64 { return a * b })
	case "<<":
		y = shiftCounts(y)
		return corners(x, y, math.Ldexp(x.magnitude(), int(y.Hi)), func(a, b int64) int64 { return a << b })
	case ">>":
		return corners(x, shiftCounts(y), 0, func(a, b int64) int64 { return a >> b })
	case "/":
		return quotients(x, y)
	case "%":
		return remainders(x, y)
	case "&":
		return conjunctions(x, y)
	case "|", "^":
		return x.Join(y).Binary()
	}
	return Full
}

// corners bounds an operator that is monotone in each operand as long as it does not wrap. largest bounds the
// magnitude of its exact results.
func corners(x, y Range, largest float64, op func(a, b int64) int64) Range {
	if largest >= safe {
		return Full
	}
	a, b, c, d := op(x.Lo, y.Lo), op(x.Lo, y.Hi), op(x.Hi, y.Lo), op(x.Hi, y.Hi)
	return Range{min(a, b, c, d), max(a, b, c, d)}
}

func shiftCounts(y Range) Range {
	if y.Lo < 0 || y.Hi > 63 {
		return Range{0, 63}
	}
	return y
}

func quotients(x, y Range) Range {
	switch {
	case y.Lo > 0:
		return corners(x, y, 0, func(a, b int64) int64 { return a / b })
	case x.Lo >= 0 && y.Lo >= 0:
		return Range{0, x.Hi}
	case x.magnitude() < safe:
		largest := max(-x.Lo, x.Hi)
		return Range{-largest, largest}
	}
	return Full
}

func remainders(x, y Range) Range {
	r := x.Join(Point(0))
	if y.magnitude() >= safe {
		return r
	}
	largest := max(-y.Lo, y.Hi, 1) - 1
	return Range{max(r.Lo, -largest), min(r.Hi, largest)}
}

func conjunctions(x, y Range) Range {
	switch {
	case x.Lo >= 0 && y.Lo >= 0:
		return Range{0, min(x.Hi, y.Hi)}
	case x.Lo >= 0:
		return Range{0, x.Hi}
	case y.Lo >= 0:
		return Range{0, y.Hi}
	}
	return x.Join(y).Binary()
}
