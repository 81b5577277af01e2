package wide

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/internal/solver/aig"
	"darn/internal/solver/sat"
	"darn/lower"
)

// bitsOf blasts a word and evaluates the gates on an assignment.
func bitsOf(b *Blaster, w lower.Word, inputs lower.Assignment) int64 {
	out := b.Low(w, 64)
	values := make(aig.Lanes, b.Len())
	for input, raw := range b.inputs {
		for i, x := range raw {
			values[x.Node()] = uint64(inputs[input] >> i)
		}
	}
	b.Simulate(values)
	result := int64(0)
	for i, x := range out {
		if values.Of(x)&1 == 1 {
			result |= 1 << i
		}
	}
	return result
}

var ranges = [][2]int64{
	{math.MinInt64, math.MaxInt64}, {-1 << 31, 1<<31 - 1}, {0, 1<<32 - 1}, {-128, 127}, {0, 1}, {-3, 70}, {-9, -2},
	{0, 0}, {-1, -1}, {8, 8}, {63, 63}, {255, 255}, {math.MinInt64, math.MinInt64},
}

func edges(r [2]int64) []int64 {
	list := []int64{r[0], r[0] + 1, -7, -1, 0, 1, 3, 63, 64, r[1] - 1, r[1]}
	list = slices.DeleteFunc(list, func(v int64) bool { return v < r[0] || v > r[1] })
	slices.Sort(list)
	return slices.Compact(list)
}

func TestOperatorsAgreeWithTheInterpreterAtTheirEdges(t *testing.T) {
	m := &lower.Meter{Context: t.Context()}
	for op := frontend.OpNeg; op <= frontend.OpMaxUnsigned; op++ {
		if notOnIntegers := op > frontend.OpBitOr && op < frontend.OpMin; notOnIntegers {
			continue
		}
		for _, left := range ranges {
			for _, right := range ranges {
				c := new(lower.Code).NewCircuit(m)
				x, y := c.Input(left[0], left[1]), c.Input(right[0], right[1])
				result, bad := c.Apply(op, x, y)
				b := NewBlaster(m, c)
				for _, p := range edges(left) {
					for _, q := range edges(right) {
						inputs := lower.Assignment{x: p, y: q}
						want, ok := op.Apply(p, q)
						if got := bitsOf(b, result, inputs); ok != (bitsOf(b, bad, inputs) == 0) || ok && (got != want || c.Values(inputs, result)[0] != want) {
							t.Fatalf("%d (operator %d) %d, in %v and %v: want %d (%v), got %d", p, op, q, left, right, want, ok, got)
						}
					}
				}
			}
		}
	}
}

// A tree is a word together with a direct way to compute it.
type tree struct {
	word lower.Word
	eval func(inputs []int64) int64
}

func randomTree(r *rand.Rand, c *lower.Circuit, inputs []lower.Word, depth int) tree {
	if i := r.IntN(len(inputs) + 1); depth == 0 && i < len(inputs) {
		return tree{inputs[i], func(v []int64) int64 { return v[i] }}
	} else if depth == 0 {
		k := r.Int64N(12) - 3
		return tree{c.Constant(k), func([]int64) int64 { return k }}
	}
	a, b := randomTree(r, c, inputs, depth-1), randomTree(r, c, inputs, r.IntN(depth))
	if r.IntN(4) == 0 {
		lo, size := -4*r.Int64N(2), int64(8)
		return tree{c.Wrap(a.word, lo, lo+size-1), func(v []int64) int64 { return ((a.eval(v)%size-lo)%size+size)%size + lo }}
	}
	op := frontend.OpMul + frontend.Op(r.IntN(int(frontend.OpBitOr-frontend.OpMul+1)))
	if r.IntN(2) == 0 {
		op = []frontend.Op{frontend.OpAdd, frontend.OpSub, frontend.OpXor}[r.IntN(3)]
	}
	word, _ := c.Apply(op, a.word, b.word)
	return tree{word, func(v []int64) int64 {
		result, _ := op.Apply(a.eval(v), b.eval(v))
		return result
	}}
}

// Each seed asks "is there an x such that for all y there is a z with two equations true".
func TestQuantifiersAgreeWithBruteForce(t *testing.T) {
	m, answers := &lower.Meter{Context: t.Context()}, map[bool]int{}
	for seed := range uint64(4000) {
		r, c := rand.New(rand.NewPCG(seed, 0)), new(lower.Code).NewCircuit(m)
		var inputs []lower.Word
		var domains [3][]int64
		for i := range domains {
			lo, hi := -4*r.Int64N(2), 3+r.Int64N(5)
			for inputs = append(inputs, c.Input(lo, hi)); lo <= hi; lo++ {
				domains[i] = append(domains[i], lo)
			}
		}
		a, b, d := randomTree(r, c, inputs, r.IntN(4)), randomTree(r, c, inputs, r.IntN(3)), randomTree(r, c, inputs, 2)
		goal := c.And(c.Equal(a.word, b.word), c.Not(c.Equal(d.word, lower.False)))
		good := func(x int64) bool {
			return !slices.ContainsFunc(domains[1], func(y int64) bool {
				return !slices.ContainsFunc(domains[2], func(z int64) bool {
					v := []int64{x, y, z}
					return a.eval(v) == b.eval(v) && d.eval(v) != 0
				})
			})
		}
		want, inner := slices.ContainsFunc(domains[0], good), [][]lower.Word{inputs[1:2], inputs[2:]}
		answers[want]++
		for _, g := range []lower.Word{goal, Eliminate(c, goal, inputs[2:])} {
			found := Decide(m, c, g, inner)
			if (found != nil) != want || want && !good(c.Values(found, inputs[0])[0]) {
				t.Fatalf("seed %d: want %v, got %v", seed, want, found)
			}
		}
	}
	if min(answers[true], answers[false]) < 200 {
		t.Errorf("the answers are too lopsided for a test: %v", answers)
	}
}

// Each seed makes a goal that is true of some inputs, so neither rewriting may lose that solution.
func TestRewritingsKeepSolutions(t *testing.T) {
	m, refuted := &lower.Meter{Context: t.Context()}, 0
	for seed := range uint64(1500) {
		r, c := rand.New(rand.NewPCG(seed, 1)), new(lower.Code).NewCircuit(m)
		inputs, words := lower.Assignment{}, []lower.Word{c.Constant(r.Int64N(80) - 20), c.Constant(r.Int64N(9))}
		for range 4 {
			domain := [][2]int64{{0, 3}, {-128, 127}, {0, 255}, {5, 40}}[r.IntN(4)]
			w := c.Input(domain[0], domain[1])
			inputs[w], words = min(max(r.Int64N(70)-10, domain[0]), domain[1]), append(words, w)
		}
		some := func() lower.Word { return words[r.IntN(len(words))] }
		goal := lower.True
		for range 10 {
			test, _ := c.Apply([]frontend.Op{frontend.OpLt, frontend.OpEq}[r.IntN(2)], some(), some())
			other, _ := c.Apply([]frontend.Op{frontend.OpAdd, frontend.OpDiv, frontend.OpRem}[r.IntN(3)], some(), words[r.IntN(3)])
			words = append(words, c.Cond(test, some(), some()), other)
			goal = c.And(goal, c.Equal(test, c.Constant(c.Values(inputs, test)[0])))
		}
		solvable := func(goal lower.Word) bool {
			_, f := encode(m, c, goal)
			defer f.Solver.Close()
			return f.Solver.Solve(m, 0) == sat.Satisfiable
		}
		if !solvable(byOrder(c, goal)) || !solvable(withoutDivision(c, goal)) {
			t.Fatalf("seed %d: a solution was lost", seed)
		}
		stricter := c.And(goal, c.Equal(some(), some()))
		if possible := solvable(stricter); possible != solvable(withoutDivision(c, stricter)) || possible && !solvable(byOrder(c, stricter)) {
			t.Fatalf("seed %d: a rewriting changed the answer", seed)
		} else if !solvable(byOrder(c, stricter)) {
			refuted++
		}
	}
	if refuted < 100 {
		t.Errorf("the order alone refuted only %d goals", refuted)
	}
}
