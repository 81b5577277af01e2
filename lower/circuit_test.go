package lower_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"darn/frontend"
	"darn/lower"
)

// points is the number of assignments on which each word is compared.
const points = 24

// A signal is a word, with the values that plain arithmetic gives it on each point.
type signal struct {
	word   lower.Word
	values [points]int64
}

// A bench grows a random circuit. Its operands are mostly recent and often the same, so that simplifications fire.
type bench struct {
	*testing.T
	*lower.Circuit
	random          *rand.Rand
	assignments     [points]lower.Assignment
	numbers, truths []signal
}

var inputRanges = [][2]int64{
	{math.MinInt64, math.MaxInt64}, {math.MinInt32, math.MaxInt32}, {0, math.MaxUint32}, {-128, 127}, {0, 255}, {-3, 70}, {-9, -2}, {0, 3},
}

var storedTypes = []frontend.Type{
	{Kind: frontend.Int, Hi: 255, Wraps: true}, {Kind: frontend.Int, Lo: -128, Hi: 127, Wraps: true},
	{Kind: frontend.Int, Hi: 65535, Wraps: true}, {Kind: frontend.Int, Lo: -32768, Hi: 32767, Wraps: true},
	{Kind: frontend.Int, Hi: math.MaxUint32, Wraps: true}, {Kind: frontend.Int, Lo: math.MinInt32, Hi: math.MaxInt32, Wraps: true},
	{Kind: frontend.Int, Lo: -5, Hi: 100}, {Kind: frontend.Int, Lo: 1, Hi: 3}, frontend.Int64Type, frontend.Uint64Type,
}

func pick[T any](r *rand.Rand, list ...T) T { return list[r.IntN(len(list))] }

// anyScale returns a value at or beside zero or a power of two, or any at all.
func anyScale(r *rand.Rand) int64 {
	return pick(r, 0, 1<<r.IntN(9), 1<<r.IntN(64), -1<<r.IntN(64), int64(r.Uint64())>>r.IntN(64)) + pick[int64](r, -1, 0, 0, 1)
}

func newBench(t *testing.T, seed uint64) *bench {
	b := &bench{T: t, Circuit: new(lower.Code).NewCircuit(newMeter(t)), random: rand.New(rand.NewPCG(seed, 0))}
	for i := range b.assignments {
		b.assignments[i] = lower.Assignment{}
	}
	for range 3 {
		span := pick(b.random, inputRanges...)
		b.numbers, b.truths = append(b.numbers, b.input(span[0], span[1])), append(b.truths, b.input(0, 1))
	}
	return b
}

func (b *bench) input(lo, hi int64) signal {
	s := signal{word: b.Input(lo, hi)}
	for i := range s.values {
		s.values[i] = min(max(anyScale(b.random), lo), hi)
		b.assignments[i][s.word] = s.values[i]
	}
	return s
}

func (b *bench) recent(list []signal) signal {
	return list[len(list)-1-b.random.IntN(1+b.random.IntN(len(list)))]
}

func (b *bench) truth() signal { return b.recent(b.truths) }

func (b *bench) number() signal {
	if b.random.IntN(4) > 0 {
		return b.recent(b.numbers)
	}
	value := anyScale(b.random)
	s := signal{word: b.Constant(value)}
	for i := range s.values {
		s.values[i] = value
	}
	return s
}

// expect compares a word, and the word that says when it faults, with a direct computation. Where that faults, the
// word may have any value in its range.
func (b *bench) expect(what string, word, bad lower.Word, direct func(point int) (int64, bool)) signal {
	s, gate := signal{word: word}, b.Gates[word]
	for i, assignment := range b.assignments {
		want, ok := direct(i)
		got := b.Values(assignment, word, bad)
		if ok != (got[1] == 0) || ok && got[0] != want {
			b.Fatalf("%s on %v: got the value and fault %v, want %d (defined: %v)\n%+v", what, assignment, got, want, ok, b.Gates)
		}
		if got[0] < gate.Lo || got[0] > gate.Hi {
			b.Fatalf("%s on %v: %d is outside the range of %+v", what, assignment, got[0], gate)
		}
		s.values[i] = got[0]
	}
	return s
}

func (b *bench) apply(op frontend.Op, x, y signal) signal {
	word, bad := b.Apply(op, x.word, y.word)
	return b.expect(op.String(), word, bad, func(i int) (int64, bool) { return op.Apply(x.values[i], y.values[i]) })
}

func (b *bench) store(to frontend.Type, x signal) signal {
	word, bad := b.Store(to, x.word)
	return b.expect(to.String(), word, bad, func(i int) (int64, bool) { return to.Store(x.values[i]) })
}

func (b *bench) cond(condition, x, y signal) signal {
	return b.expect("a conditional", b.Cond(condition.word, x.word, y.word), lower.False, func(i int) (int64, bool) {
		if condition.values[i] == 1 {
			return x.values[i], true
		}
		return y.values[i], true
	})
}

func (b *bench) index(at signal, list ...signal) signal {
	var words []lower.Word
	for _, element := range list {
		words = append(words, element.word)
	}
	word, bad := b.Index(words, at.word)
	return b.expect("an element", word, bad, func(i int) (int64, bool) {
		if at.values[i] < 0 || at.values[i] >= int64(len(list)) {
			return 0, false
		}
		return list[at.values[i]].values[i], true
	})
}

func (b *bench) newNumber() signal {
	switch r := b.random; r.IntN(8) {
	case 0, 1:
		return b.store(pick(r, storedTypes...), b.number())
	case 2, 3:
		return b.apply(pick(r, frontend.OpAdd, frontend.OpSub, frontend.OpXor, frontend.OpMul), b.number(), b.number())
	case 4:
		return b.cond(b.truth(), b.number(), b.number())
	case 5:
		return b.index(b.number(), b.number(), b.number(), b.number())
	}
	op := pick(b.random, frontend.OpNeg, frontend.OpCompl, frontend.OpDiv, frontend.OpRem, frontend.OpShl, frontend.OpShr, frontend.OpBitAnd, frontend.OpBitOr,
		frontend.OpMin, frontend.OpMax, frontend.OpAbs)
	return b.apply(b.withAnySign(op), b.number(), b.number())
}

func (b *bench) withAnySign(op frontend.Op) frontend.Op {
	return op.On(frontend.WideType, pick(b.random, frontend.WideType, frontend.Uint64Type))
}

func (b *bench) newTruth() signal {
	switch r := b.random; r.IntN(3) {
	case 0:
		return b.apply(b.withAnySign(pick(r, frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe, frontend.OpEq, frontend.OpNe)), b.number(), b.number())
	case 1:
		return b.cond(b.truth(), b.truth(), b.truth())
	}
	op := pick(b.random, frontend.OpNot, frontend.OpAnd, frontend.OpOr, frontend.OpXor, frontend.OpImplies, frontend.OpIff, frontend.OpBitAnd, frontend.OpBitOr)
	return b.apply(op, b.truth(), b.truth())
}

func (b *bench) grow() {
	const rounds = 12
	for range rounds {
		b.numbers = append(b.numbers, b.newNumber())
		b.truths = append(b.truths, b.newTruth())
	}
}

func TestCircuitsAgreeWithDirectEvaluation(t *testing.T) {
	for seed := range uint64(1500) {
		newBench(t, seed).grow()
	}
}

func TestSubstitutingAnInputsValueKeepsTheResult(t *testing.T) {
	for seed := range uint64(200) {
		b := newBench(t, seed)
		b.grow()
		for i, assignment := range b.assignments {
			input, root := b.numbers[i%3], b.recent(pick(b.random, b.numbers, b.truths))
			word := b.Substitute(root.word, map[lower.Word]lower.Word{input.word: b.Constant(input.values[i])})
			if got := b.Values(assignment, word)[0]; got != root.values[i] {
				t.Fatalf("seed %d, on %v: got %d, want %d", seed, assignment, got, root.values[i])
			}
		}
	}
}

func TestAValueOutsideTheRangeOfAnInputCanBeSubstitutedAndEvaluated(t *testing.T) {
	c := new(lower.Code).NewCircuit(&lower.Meter{Context: t.Context()})
	narrow, wide := c.Input(1, 2), c.Input(-9, 9)
	index, _ := c.Apply(frontend.OpSub, narrow, lower.True)
	element, _ := c.Index([]lower.Word{c.Input(0, 99), c.Constant(7)}, index)
	goal := c.And(c.Within(wide, 1, 2), c.Substitute(c.Equal(element, c.Constant(7)), map[lower.Word]lower.Word{narrow: wide}))
	for value := int64(-9); value <= 9; value++ {
		if got := c.Values(lower.Assignment{wide: value}, goal)[0]; (got == 1) != (value == 2) {
			t.Errorf("the goal is %d for %d", got, value)
		}
	}
}
