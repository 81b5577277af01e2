package interval

import (
	"math"
	"math/rand/v2"
	"testing"
)

var operators = map[string]func(a, b int64) int64{
	"+":  func(a, b int64) int64 { return a + b },
	"-":  func(a, b int64) int64 { return a - b },
	"*":  func(a, b int64) int64 { return a * b },
	"&":  func(a, b int64) int64 { return a & b },
	"|":  func(a, b int64) int64 { return a | b },
	"^":  func(a, b int64) int64 { return a ^ b },
	"<<": func(a, b int64) int64 { return a << (b & 63) },
	">>": func(a, b int64) int64 { return a >> (b & 63) },
	"/": func(a, b int64) int64 {
		if b == 0 {
			return 0
		}
		return a / b
	},
	"%": func(a, b int64) int64 {
		if b == 0 {
			return 0
		}
		return a % b
	},
}

// anyScale returns a value near zero, near a power of two, or at an end of the 64 bits.
func anyScale(random *rand.Rand) int64 {
	bases := []int64{0, 0, 1 << random.IntN(8), 1 << random.IntN(64), -1 << random.IntN(64), math.MaxInt64}
	return bases[random.IntN(len(bases))] + random.Int64N(7) - 3
}

func TestEveryResultLiesInItsRange(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	draw := func() (Range, []int64) {
		values := []int64{anyScale(random), anyScale(random), anyScale(random)}
		return Point(values[0]).Join(Point(values[1])).Join(Point(values[2])), values
	}
	for range 20_000 {
		x, lefts := draw()
		y, rights := draw()
		for symbol, op := range operators {
			r := Apply(symbol, x, y)
			for _, a := range lefts {
				for _, b := range rights {
					if !r.Has(op(a, b)) {
						t.Fatalf("%v %s %v is %v, which lacks %d %[2]s %[6]d", x, symbol, y, r, a, b)
					}
				}
			}
		}
	}
}

func TestRangesAreTight(t *testing.T) {
	bytes := Range{0, 255}
	for symbol, want := range map[string]Range{
		"+": {0, 510}, "-": {-255, 255}, "*": {0, 65025}, "/": bytes, "%": {0, 254}, "&": bytes, "|": bytes, ">>": bytes, "<<": Full,
	} {
		if got := Apply(symbol, bytes, bytes); got != want {
			t.Errorf("bytes %s bytes is %v, want %v", symbol, got, want)
		}
	}
	if Full.Count() != 1<<64 || bytes.Count() != 256 {
		t.Errorf("counted %v and %v values", Full.Count(), bytes.Count())
	}
}
