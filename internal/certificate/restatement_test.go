package certificate

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"darn/frontend"
	"darn/internal/certificate/solvers"
)

// A sample is random terms over unknowns, and what Go's 64-bit arithmetic makes of them for one value of each unknown.
type sample struct {
	*terms
	random          *rand.Rand
	unknowns        map[*term]*big.Int
	numbers, truths []double
}

type double struct{ open, folded *term }

func oneOf[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

func newSample(seed uint64) *sample {
	const unknowns, operations = 3, 14
	s := &sample{terms: newTerms(""), random: rand.New(rand.NewPCG(seed, 0)), unknowns: map[*term]*big.Int{}}
	s.tidy = seed%2 == 1
	for i := range unknowns {
		width, signed := s.width(), s.coin()
		u := s.unknown(fmt.Sprint("u", i), width)
		u.signed = s.coin() // a wrong hint must not change the meaning
		value := s.boundary(width)
		s.unknowns[u] = big.NewInt(s.wrap(value, width, u.signed).value)
		if !u.signed {
			s.unknowns[u].SetUint64(uint64(s.wrap(value, width, false).value))
		}
		s.numbers = append(s.numbers, double{s.extend(u, signed), s.wrap(value, width, signed)})
	}
	for range operations {
		s.truths = append(s.truths, s.comparison())
		s.numbers = append(s.numbers, s.operation())
	}
	return s
}

func (s *sample) coin() bool { return s.random.IntN(2) == 0 }
func (s *sample) width() int { return oneOf(s.random, 1, 2, 3, 8, 32, 63, 64, 64) }

// boundary returns a constant that is mostly at or next to an end of the signed or the unsigned range of a width.
func (s *sample) boundary(width int) *term {
	near := oneOf(s.random, 0, 0, int64(1)<<(width-1), int64(1)<<width, -1<<(width-1), int64(s.random.Uint64()))
	return s.number(near + oneOf[int64](s.random, -2, -1, -1, 0, 0, 1))
}

func both(a, b double, apply func(a, b *term) *term) double {
	return double{apply(a.open, b.open), apply(a.folded, b.folded)}
}

func (s *sample) operand() double {
	if s.random.IntN(4) == 0 {
		c := s.boundary(s.width())
		return double{c, c}
	}
	return oneOf(s.random, s.numbers...)
}

func (s *sample) comparison() double {
	a, b := oneOf(s.random, s.numbers...), s.operand()
	if s.coin() { // random operands are seldom equal
		b = double{a.folded, a.folded}
	}
	return both(a, b, oneOf(s.random, s.less, s.below, s.equal))
}

func (s *sample) operation() double {
	a, compute := oneOf(s.random, s.numbers...), oneOf(s.random, s.compute, s.computeUnsigned)
	by := func(op frontend.Op, b double) double {
		return both(a, b, func(a, b *term) *term { return compute(op, a, b) })
	}
	oneConstantOf := func(choices ...int64) double {
		c := s.number(oneOf(s.random, choices...))
		return double{c, c}
	}
	switch op := oneOf(s.random, frontend.OpAdd, frontend.OpSub, frontend.OpMul, frontend.OpDiv, frontend.OpRem,
		frontend.OpShl, frontend.OpShr, frontend.OpBitAnd, frontend.OpCond, frontend.OpCast, frontend.OpCast); op {
	case frontend.OpDiv, frontend.OpRem:
		return by(op, oneConstantOf(1, 2, 3, 4, 7, 10, 255, 1<<32, math.MaxInt64, -3, math.MinInt64))
	case frontend.OpShl, frontend.OpShr:
		return by(op, oneConstantOf(0, 1, 2, 7, 31, 32, 63, 64))
	case frontend.OpBitAnd:
		return by(op, oneConstantOf(0, 1, 3, 255, math.MaxUint32, math.MaxInt64, -1, 6))
	case frontend.OpCond:
		c, b := oneOf(s.random, s.truths...), s.operand()
		return double{s.ite(c.open, a.open, b.open), s.ite(c.folded, a.folded, b.folded)}
	case frontend.OpCast:
		width, signed := s.width(), s.coin()
		return double{s.wrap(a.open, width, signed), s.wrap(a.folded, width, signed)}
	default:
		return by(op, s.operand())
	}
}

func restateUpTo(a *term) (*restatement, []*term) {
	needed := map[*term]bool{}
	gather(a, needed)
	ordered := inOrder(needed)
	return restate(ordered, len(ordered)%2 == 1), ordered
}

// An evaluator computes SMT-LIB on integers, with 1 for true and 0 for false.
type evaluator struct {
	known map[string]*big.Int
	words []string
}

func (e *evaluator) evaluate(text string) *big.Int {
	e.words = strings.Fields(strings.NewReplacer("(", " ( ", ")", " ) ").Replace(text))
	return e.expression()
}

func (e *evaluator) word() string {
	word := e.words[0]
	e.words = e.words[1:]
	return word
}

func (e *evaluator) expression() *big.Int {
	if word := e.word(); word != "(" {
		if n, isNumeral := new(big.Int).SetString(word, 10); isNumeral {
			return n
		}
		return e.known[word]
	}
	op := e.word()
	var args []*big.Int
	for e.words[0] != ")" {
		args = append(args, e.expression())
	}
	e.word()
	if op == "-" && len(args) == 1 {
		return new(big.Int).Neg(args[0])
	}
	if op == "ite" {
		return args[2-args[0].Int64()]
	}
	n, order := new(big.Int), args[0].Cmp(args[1])
	if holds, compares := map[string]bool{"<": order < 0, "=": order == 0, ">=": order >= 0}[op]; compares {
		return asBit(holds)
	}
	return map[string]func(a, b *big.Int) *big.Int{"+": n.Add, "-": n.Sub, "*": n.Mul, "div": n.Div, "mod": n.Mod}[op](args[0], args[1])
}

func asBit(holds bool) *big.Int {
	if holds {
		return big.NewInt(1)
	}
	return new(big.Int)
}

func TestIntegersMeanWhatBitsDoAndStayInTheirBounds(t *testing.T) {
	const samples = 4000
	compared, all := 0, 0
	for seed := range uint64(samples) {
		s := newSample(seed)
		for _, root := range slices.Concat(s.numbers, s.truths) {
			all++
			f, ordered := restateUpTo(root.open)
			if f == nil {
				continue
			}
			compared++
			e := &evaluator{known: map[string]*big.Int{"true": asBit(true), "false": asBit(false)}}
			for u, value := range s.unknowns {
				e.known[u.name()] = value
			}
			for _, a := range ordered {
				for _, let := range f.letsFor[a] {
					e.known[let.name] = e.evaluate(let.definition)
				}
				if w, isVector := f.values[a]; isVector && !exactly(e.evaluate(w.text)).within(w.lo, w.hi) {
					t.Fatalf("seed %d: %s is %d, outside %d..%d", seed, a.definition(), e.evaluate(w.text), w.lo, w.hi)
				}
			}
			text, want := root.open.name(), asBit(root.folded == s.yes)
			if root.open.width != boolSort {
				text, want = call("mod", f.values[root.open].text, powerOfTwo(intWidth).String()), want.SetUint64(uint64(root.folded.value))
			}
			if got := e.evaluate(text); got.Cmp(want) != 0 {
				t.Fatalf("seed %d: %s is %d, want %d", seed, root.open.definition(), got, want)
			}
		}
	}
	if compared < all*3/4 {
		t.Errorf("only %d of %d terms were restated", compared, all)
	}
}

func askSolvers(t *testing.T, wantUnsat bool, smt string) {
	t.Helper()
	for _, solver := range solvers.Installed() {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		unsat, err := solvers.Confirm(ctx, solver, smt)
		cancel()
		if err != nil || unsat != wantUnsat {
			t.Errorf("%s: all unsat is %v, want %v; error: %v\n%s", solver, unsat, wantUnsat, err, smt)
		}
	}
}

// The evaluator above could share a misreading of SMT-LIB with the printer.
func TestSolversReadIntegersAsTheyReadBits(t *testing.T) {
	const samples = 60
	onBits, onIntegers := &printer{}, &printer{}
	for seed := range uint64(samples) {
		s := newSample(seed)
		differs := s.no
		for _, n := range s.numbers {
			if f, _ := restateUpTo(n.open); f != nil {
				differs = s.or(differs, s.not(s.equal(n.open, n.folded)))
			}
		}
		for _, pinned := range s.numbers[:len(s.unknowns)] {
			differs = s.and(differs, s.equal(pinned.open, pinned.folded))
		}
		f, ordered := restateUpTo(differs)
		onIntegers.queryOnIntegers(f, ordered, differs)
		onIntegers.line("(reset)")
		onBits.query(query{counterexample: differs})
		onBits.line("(reset)")
	}
	askSolvers(t, true, onBits.String())
	askSolvers(t, true, onIntegers.String())
}

func inBestTheory(q query) string {
	p := &printer{}
	p.queryInBestTheory(q)
	return p.String()
}

func TestAnUnknownOnIntegersHasJustTheValuesOfItsBits(t *testing.T) {
	for _, of := range []frontend.Type{{Lo: -128, Hi: 127, Wraps: true}, {Lo: 0, Hi: 255, Wraps: true}} {
		m := newTerms("")
		of.Kind = frontend.Int
		x := m.decode(of, m.unknown("x", codeWidth(of)))
		askSolvers(t, true, inBestTheory(query{counterexample: m.outside(x, of.Lo, of.Hi)}))
		askSolvers(t, false, inBestTheory(query{counterexample: m.equal(x, m.number(of.Lo))}))
		askSolvers(t, false, inBestTheory(query{counterexample: m.equal(x, m.number(of.Hi))}))
	}
}

func TestEachQueryGetsItsTheory(t *testing.T) {
	m := newTerms("")
	x, y, small := m.unknown("x", intWidth), m.unknown("y", intWidth), m.extend(m.unknown("small", 8), false)
	shifts := func(counts ...int64) *term {
		sum := y
		for _, count := range counts {
			sum = m.compute(frontend.OpAdd, sum, m.compute(frontend.OpShr, x, m.number(count)))
		}
		return sum
	}
	for name, c := range map[string]struct {
		value   *term
		binders []binder
		logic   string
	}{
		"sum":             {value: m.compute(frontend.OpAdd, x, y), logic: "QF_LIA"},
		"two shifts":      {value: shifts(8, 16), logic: "QF_LIA"},
		"wide product":    {value: m.compute(frontend.OpMul, x, y), logic: "QF_NIA"},
		"narrow product":  {value: m.compute(frontend.OpMul, small, small), logic: "QF_BV"},
		"three shifts":    {value: shifts(8, 16, 24), logic: "QF_BV"},
		"rotation":        {value: m.compute(frontend.OpShl, shifts(8), m.number(8)), logic: "QF_BV"},
		"two moduli":      {value: m.compute(frontend.OpAdd, m.wrap(x, 1, false), m.wrap(y, 31, false)), logic: "QF_BV"},
		"xor":             {value: m.compute(frontend.OpXor, x, y), logic: "QF_BV"},
		"high mask":       {value: m.compute(frontend.OpBitAnd, x, m.number(6)), logic: "QF_BV"},
		"unknown divisor": {value: m.compute(frontend.OpRem, x, y), logic: "QF_BV"},
		"zero divisor":    {value: m.compute(frontend.OpDiv, x, m.number(0)), logic: "QF_BV"},
		"quantifier":      {value: x, binders: []binder{{forall: true, inputs: []*term{x}}}, logic: "BV"},
	} {
		smt := inBestTheory(query{binders: c.binders, counterexample: m.less(c.value, y)})
		if !strings.HasPrefix(smt, "(set-logic "+c.logic+")") {
			t.Errorf("%s: want %s, got\n%s", name, c.logic, smt)
		}
	}
}
