package wide

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/internal/interval"
	"darn/lower"
)

var wordSeeds = flag.Uint64("word-seeds", 6000, "the number of random goals for the proofs on words")

// A goalMaker makes random goals over three inputs.
type goalMaker struct {
	*rand.Rand
	circuit *lower.Circuit
	inputs  []lower.Word
	numbers []lower.Word
	truths  []lower.Word
	extreme bool // values lie where 8, 32 or 64 bits end
}

func pick[T any](r *rand.Rand, list ...T) T { return list[r.IntN(len(list))] }

// newGoalMaker gives the inputs few values, or else whole types.
func newGoalMaker(m *lower.Meter, seed uint64, few bool) *goalMaker {
	g := &goalMaker{Rand: rand.New(rand.NewPCG(seed, 2)), circuit: new(lower.Code).NewCircuit(m), extreme: seed%3 == 0}
	for range 3 {
		span := pick[int64](g.Rand, 1, 3, 7, 8)
		lo := min(g.value()-g.Int64N(2)*span, math.MaxInt64-span)
		r := [2]int64{lo, lo + span}
		if !few {
			r = pick(g.Rand, ranges[:4]...)
		}
		g.inputs = append(g.inputs, g.circuit.Input(r[0], r[1]))
	}
	g.numbers = append(g.numbers, g.inputs...)
	g.truths = append(g.truths, g.comparison())
	for range 2 + g.IntN(12) {
		g.numbers = append(g.numbers, g.number())
		g.truths = append(g.truths, g.truth())
	}
	return g
}

func (g *goalMaker) value() int64 {
	if g.extreme && g.IntN(2) == 0 {
		return pick[int64](g.Rand, math.MinInt64, math.MaxInt64, 1<<62, -1<<62, 1<<40, 1<<32, 1<<31, -1<<31, 256, 63) + g.Int64N(3) - 1
	}
	return g.Int64N(11) - 4
}

func (g *goalMaker) operand() lower.Word {
	if g.IntN(6) == 0 {
		return g.circuit.Constant(g.value())
	}
	return pick(g.Rand, g.numbers...)
}

func (g *goalMaker) number() lower.Word {
	c, a, b := g.circuit, g.operand(), g.operand()
	switch g.IntN(10) {
	case 0:
		size := int64(1) << pick(g.Rand, 1, 2, 3, 3, 8, 32, 62)
		lo := -size / 2 * g.Int64N(2)
		return c.Wrap(a, lo, lo+size-1)
	case 1:
		return c.Cond(pick(g.Rand, g.truths...), a, b)
	case 2:
		inner := c.Cond(g.comparison(), a, operate(c, frontend.OpAdd, pick(g.Rand, a, b), c.Constant(g.value())))
		return c.Cond(g.comparison(), inner, b)
	case 3:
		return operate(c, pick(g.Rand, frontend.OpMin, frontend.OpMax, frontend.OpAbs, frontend.OpMaxUnsigned), a, b)
	case 4, 5:
		op := pick(g.Rand, frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpShr, frontend.OpShl, frontend.OpXor, frontend.OpBitAnd)
		if g.IntN(3) == 0 {
			a = operate(c, pick(g.Rand, frontend.OpDiv, frontend.OpRem, frontend.OpShr), a, c.Constant(1+g.Int64N(4)))
			a = operate(c, frontend.OpAdd, a, c.Constant(g.value()))
		}
		return operate(c, op, a, c.Constant(g.value()))
	case 6:
		op := pick(g.Rand, frontend.OpMul, frontend.OpMul, frontend.OpMul, frontend.OpBitAnd, frontend.OpBitOr, frontend.OpDiv,
			frontend.OpShl, frontend.OpDivUnsigned, frontend.OpRemUnsigned, frontend.OpShrUnsigned)
		return operate(c, op, a, pick(g.Rand, a, b, b, pick(g.Rand, g.truths...)))
	}
	return operate(c, pick(g.Rand, frontend.OpAdd, frontend.OpSub), a, b)
}

// comparison often compares with a value that the word can have, since a far one would settle it at once.
func (g *goalMaker) comparison() lower.Word {
	c, a, b := g.circuit, pick(g.Rand, g.numbers[len(g.numbers)/2:]...), g.operand()
	if g.IntN(2) == 0 {
		b = c.Constant(c.Values(g.someInputs(), a)[0])
	}
	return operate(c, pick(g.Rand, frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpEq, frontend.OpNe, frontend.OpLtUnsigned), a, b)
}

func (g *goalMaker) truth() lower.Word {
	a, b := g.comparison(), pick(g.Rand, g.truths...)
	if g.IntN(6) == 0 {
		return g.circuit.Cond(a, b, g.comparison())
	}
	return pick(g.Rand, a, operate(g.circuit, pick(g.Rand, frontend.OpAnd, frontend.OpOr, frontend.OpXor, frontend.OpEq), a, b))
}

func (g *goalMaker) someInputs() lower.Assignment {
	some := lower.Assignment{}
	for _, w := range g.inputs {
		gate := &g.circuit.Gates[w]
		anywhere := interval.Range{Lo: gate.Lo, Hi: gate.Hi}.Random(g.Rand)
		some[w] = pick(g.Rand, anywhere, anywhere, gate.Lo, gate.Hi, clamp(g.value(), gate))
	}
	return some
}

// everyInput calls visit with each assignment.
func (g *goalMaker) everyInput(visit func(lower.Assignment)) {
	inputs := lower.Assignment{}
	var from func(rest []lower.Word)
	from = func(rest []lower.Word) {
		if len(rest) == 0 {
			visit(inputs)
			return
		}
		gate := g.circuit.Gates[rest[0]]
		for offset := range gate.Hi - gate.Lo + 1 {
			inputs[rest[0]] = gate.Lo + offset
			from(rest[1:])
		}
	}
	from(g.inputs)
}

func TestProofsOnWordsAgreeWithBruteForce(t *testing.T) {
	m := &lower.Meter{Context: t.Context()}
	var solved, refuted, undecided, rewritten uint64
	for seed := range *wordSeeds {
		g := newGoalMaker(m, seed, true)
		c := g.circuit
		goal := c.And(g.truths[len(g.truths)-1], g.truth(), g.truth())
		cone := c.Cone(goal)
		p := newWordProof(m, c, goal, cone)
		if goal <= lower.True || p == nil {
			continue
		}
		found, decided := p.run(quickWork)
		shared := p.shared()
		both, values := c.Cone(goal, shared), make([]int64, len(c.Gates))
		g.everyInput(func(inputs lower.Assignment) {
			c.Evaluate(both, inputs, values)
			if values[goal] == 1 && decided && found == nil {
				t.Fatalf("seed %d: the goal was refuted, but %v satisfies it", seed, inputs)
			}
			if values[goal] != values[shared] {
				t.Fatalf("seed %d: sharing changes the goal's value on %v", seed, inputs)
			}
		})
		switch {
		case !decided:
			undecided++
		case found == nil:
			refuted++
		case c.Values(found, goal)[0] == 1:
			solved++
		default:
			t.Fatalf("seed %d: %v does not satisfy the goal", seed, found)
		}
		if shared != goal {
			rewritten++
		}
	}
	t.Logf("%d solved, %d refuted, %d undecided, %d rewritten", solved, refuted, undecided, rewritten)
	if min(solved, refuted) < *wordSeeds/10 || undecided > *wordSeeds/5 || rewritten < *wordSeeds/50 {
		t.Error("too few goals were decided or rewritten for a test")
	}
}

// A goal that fixes the inputs has one solution, so it shows any slip in what is stated of a word.
func TestNoValueOfAWordIsRefuted(t *testing.T) {
	m, solved := &lower.Meter{Context: t.Context()}, uint64(0)
	for seed := range *wordSeeds {
		g := newGoalMaker(m, seed, seed%2 == 0)
		c, inputs, goal := g.circuit, g.someInputs(), lower.True
		for _, w := range slices.Concat(g.inputs, g.numbers[len(g.numbers)-2:], g.truths[len(g.truths)-2:]) {
			value := c.Values(inputs, w)[0]
			goal = c.And(goal, pick(g.Rand, c.Within(w, value, value), c.Equal(w, c.Constant(value))))
		}
		found, decided := newWordProof(m, c, goal, c.Cone(goal)).run(quickWork)
		if decided && found == nil {
			t.Fatalf("seed %d: what the words are on %v was refuted", seed, inputs)
		}
		if decided {
			solved++
		}
	}
	if solved < *wordSeeds*3/4 {
		t.Errorf("only %d goals were solved", solved)
	}
}
