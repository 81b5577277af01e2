package wide

import (
	"math"
	"testing"

	"darn/frontend"
	"darn/internal/solver/sat"
	"darn/lower"
)

// A builder writes claims about inputs of one range.
type builder struct {
	*lower.Circuit
	lo, hi int64
}

func newBuilder(m *lower.Meter, lo, hi int64) builder {
	return builder{Circuit: new(lower.Code).NewCircuit(m), lo: lo, hi: hi}
}

func (b builder) inputs(n int) (list []lower.Word) {
	for range n {
		list = append(list, b.Input(b.lo, b.hi))
	}
	return list
}

func (b builder) fold(op frontend.Op, words ...lower.Word) lower.Word {
	result := words[0]
	for _, w := range words[1:] {
		result = operate(b.Circuit, op, result, w)
	}
	return result
}

func (b builder) times(k int64, w lower.Word) lower.Word {
	return b.fold(frontend.OpMul, b.Constant(k), w)
}

func (b builder) less(x, y lower.Word) lower.Word { return b.fold(frontend.OpLt, x, y) }

func (b builder) stored(w lower.Word) lower.Word { return b.Wrap(w, math.MinInt32, math.MaxInt32) }

// Each family returns a claim that holds for all inputs if slip is 0, and for nearly all if it is 1.
var families = map[string]func(b builder, slip int64) lower.Word{
	"maximum": func(b builder, slip int64) lower.Word {
		xs := b.inputs(20)
		largest := b.fold(frontend.OpMax, xs[slip:]...)
		above, among := lower.True, lower.False
		for _, x := range xs {
			above, among = b.And(above, b.Not(b.less(largest, x))), b.Or(among, b.Equal(largest, x))
		}
		return b.And(above, among)
	},
	"search": func(b builder, slip int64) lower.Word {
		xs, key := b.inputs(20), b.inputs(1)[0]
		place, sorted, right := b.Constant(int64(len(xs))), lower.True, lower.True
		for i := len(xs) - 1; i >= 0; i-- {
			place = b.Cond(b.less(key, xs[i]), b.Constant(max(int64(i), 2*slip)), place)
		}
		for i := 1; i < len(xs); i++ {
			sorted = b.And(sorted, b.less(xs[i-1], xs[i]))
			between := b.And(b.less(xs[i-1], key), b.less(key, xs[i]))
			right = b.And(right, b.Or(b.Not(between), b.Equal(place, b.Constant(int64(i)))))
		}
		return b.Or(b.Not(sorted), right)
	},
	"sorting": func(b builder, slip int64) lower.Word {
		xs, sorted := b.inputs(6), lower.True
		for end := len(xs); end > 1+int(slip); end-- {
			for i := 1; i < end; i++ {
				swap := b.less(xs[i], xs[i-1])
				xs[i-1], xs[i] = b.Cond(swap, xs[i], xs[i-1]), b.Cond(swap, xs[i-1], xs[i])
			}
		}
		for i := 1; i < len(xs); i++ {
			sorted = b.And(sorted, b.Not(b.less(xs[i], xs[i-1])))
		}
		return sorted
	},
	"counting": func(b builder, slip int64) lower.Word {
		xs, up, down := b.inputs(40), lower.False, lower.False
		for i, x := range xs {
			up = b.Cond(b.less(b.Constant(7), x), b.fold(frontend.OpAdd, up, lower.True), up)
			down = b.Cond(b.less(xs[len(xs)-1-i], b.Constant(8+slip)), down, b.fold(frontend.OpAdd, down, lower.True))
		}
		return b.Equal(up, down)
	},
	"wrapped cases": func(b builder, slip int64) lower.Word {
		xs := b.inputs(3)
		x, y, z := xs[0], xs[1], xs[2]
		add := func(p, q lower.Word) lower.Word { return b.stored(b.fold(frontend.OpAdd, p, q)) }
		short := b.Cond(b.less(b.stored(b.times(2, x)), y), b.fold(frontend.OpAdd, b.times(3, x), b.times(-2, z)), b.times(2, y))
		long := b.Cond(b.less(add(x, x), b.fold(frontend.OpAdd, y, b.Constant(slip))), add(add(x, b.times(-2, z)), add(x, x)), add(y, y))
		return b.Equal(b.stored(short), long)
	},
	"square": func(b builder, slip int64) lower.Word {
		xs := b.inputs(2)
		x, y := xs[0], xs[1]
		sum := b.fold(frontend.OpAdd, x, y, b.Constant(3))
		mixed := b.fold(frontend.OpMul, b.fold(frontend.OpAdd, y, y, x, b.Constant(6)), x)
		rest := b.fold(frontend.OpMul, y, b.fold(frontend.OpAdd, y, b.Constant(6)))
		return b.Equal(b.fold(frontend.OpMul, sum, sum), b.fold(frontend.OpAdd, mixed, rest, b.Constant(9+slip)))
	},
	"division": func(b builder, slip int64) lower.Word {
		x, five := b.inputs(1)[0], b.Constant(5)
		above := b.fold(frontend.OpDiv, b.fold(frontend.OpSub, x, b.Constant(1200+slip)), five)
		same := b.Equal(b.fold(frontend.OpAdd, above, b.Constant(240)), b.fold(frontend.OpDiv, x, five))
		return b.Or(b.less(x, b.Constant(1200)), same)
	},
	"clock": func(b builder, slip int64) lower.Word {
		time, minute, hour := b.Wrap(b.inputs(1)[0], 0, math.MaxUint32), b.Constant(60), b.Constant(3600)
		withinHour := b.fold(frontend.OpDiv, b.fold(frontend.OpRem, time, hour), minute)
		minutes := b.fold(frontend.OpDiv, b.fold(frontend.OpAdd, time, b.Constant(slip)), minute)
		return b.Equal(withinHour, b.fold(frontend.OpRem, minutes, minute))
	},
	"folded comparison": func(b builder, slip int64) lower.Word {
		xs, ys, difference := b.inputs(16), b.inputs(16), lower.False
		for i := int(slip); i < len(xs); i++ {
			difference = b.fold(frontend.OpBitOr, difference, b.fold(frontend.OpXor, xs[i], ys[i]))
		}
		return b.Equal(b.Equal(difference, lower.False), b.EqualLists(xs, ys))
	},
}

func TestCommonArithmeticNeedsNoBits(t *testing.T) {
	m := &lower.Meter{Context: t.Context()}
	for name, claim := range families {
		for _, r := range [][2]int64{{math.MinInt16, math.MaxInt16}, {math.MinInt32, math.MaxInt32}, {0, math.MaxUint32}} {
			for slip := range int64(2) {
				b := newBuilder(m, r[0], r[1])
				goal := b.Not(claim(b, slip))
				goal = withoutBitTests(b.Circuit, goal, b.Cone(goal))
				found, decided := newWordProof(m, b.Circuit, goal, b.Cone(goal)).run(2 * quickWork)
				if !decided || (found != nil) != (slip == 1) {
					t.Errorf("%s in %v with a slip of %d: decided is %v, with %v", name, r, slip, decided, found)
				}
			}
		}
	}
}

func TestParityNeedsNoSearch(t *testing.T) {
	m := &lower.Meter{Context: t.Context()}
	for last, want := range map[int64]sat.Result{1: sat.Unsatisfiable, 2: sat.Satisfiable} {
		b := newBuilder(m, 0, math.MaxUint32)
		x := b.inputs(1)[0]
		folded, oneByOne := x, lower.False
		for distance := int64(16); distance >= last; distance /= 2 {
			folded = b.fold(frontend.OpXor, folded, b.fold(frontend.OpShr, folded, b.Constant(distance)))
		}
		for i := range int64(32) {
			oneByOne = b.fold(frontend.OpXor, oneByOne, b.Wrap(b.fold(frontend.OpShr, x, b.Constant(i)), 0, 1))
		}
		_, f := encode(m, b.Circuit, b.Not(b.Equal(b.Wrap(folded, 0, 1), oneByOne)))
		if got := f.Solver.Solve(m, 1); got != want {
			t.Errorf("folding down to a distance of %d: want %v, got %v", last, want, got)
		}
		f.Solver.Close()
	}
}

func BenchmarkFamilies(b *testing.B) {
	m := &lower.Meter{Context: b.Context()}
	for name, claim := range families {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				c := newBuilder(m, math.MinInt32, math.MaxInt32)
				if Satisfy(m, c.Circuit, c.Not(claim(c, 0))) != nil {
					b.Fatal("the claim was refuted")
				}
			}
		})
	}
}
