package linear

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"darn/internal/solver/sat"
)

var seeds = flag.Uint64("seeds", 300, "the number of random problems of each kind")

// A claim says that a weighted sum of the offsets of the variables from their lowest values is at most a limit.
type claim struct {
	weights []int64
	limit   int64
}

func (c claim) holds(offsets []int64) bool {
	total := int64(0)
	for i, weight := range c.weights {
		total += weight * offsets[i]
	}
	return total <= c.limit
}

// A problem asks for one true claim in each clause.
type problem struct {
	lowest  []int64
	values  int64 // of each variable
	clauses [][]claim
}

func (p *problem) holds(offsets []int64) bool {
	return !slices.ContainsFunc(p.clauses, func(clause []claim) bool {
		return !slices.ContainsFunc(clause, func(c claim) bool { return c.holds(offsets) })
	})
}

func (p *problem) solvable(offsets []int64) bool {
	if len(offsets) == len(p.lowest) {
		return p.holds(offsets)
	}
	for v := range p.values {
		if p.solvable(append(offsets, v)) {
			return true
		}
	}
	return false
}

func (p *problem) state() *Solver {
	s := New(1) // so that everything has to grow
	var offsets []Sum
	for _, lo := range p.lowest {
		offsets = append(offsets, s.Plus(s.Single(s.Int(lo, lo+p.values-1)), -1, s.Number(lo)))
	}
	for i, clause := range p.clauses {
		var lits, negations []Lit
		for _, c := range clause {
			sum := Zero
			for v, weight := range c.weights {
				sum = s.Plus(sum, weight, offsets[v])
			}
			l := s.AtMost(sum, s.Number(c.limit))
			lits, negations = append(lits, l), append(negations, l.Not())
		}
		if i%2 == 0 {
			lits = []Lit{s.All(negations).Not()}
		}
		s.Add(lits...)
	}
	return s
}

// A shape says what the claims of a kind of problem are like.
type shape struct {
	weights []int64 // to draw from; with none, a claim compares two variables, or one with a constant
	lowest  []int64 // to draw from
	unknown uint64  // in so many of a hundred problems, the solver may give up
}

func (h shape) problem(r *rand.Rand) *problem {
	const variables = 5
	p := &problem{values: 3 + r.Int64N(4)}
	for range variables {
		p.lowest = append(p.lowest, h.lowest[r.IntN(len(h.lowest))])
	}
	for range 8 + r.IntN(50) {
		var clause []claim
		for range 2 + r.IntN(2) {
			c := claim{weights: make([]int64, variables)}
			c.weights[r.IntN(variables)]++
			c.weights[r.IntN(variables)] = -1
			for range min(len(h.weights), 3) {
				c.weights[r.IntN(variables)] = h.weights[r.IntN(len(h.weights))]
			}
			for _, weight := range c.weights {
				c.limit += weight * (p.values/2 - r.Int64N(2))
			}
			c.limit -= r.Int64N(2)
			clause = append(clause, c)
		}
		p.clauses = append(p.clauses, clause)
	}
	return p
}

func TestAnswersAgreeWithBruteForce(t *testing.T) {
	for name, h := range map[string]shape{
		"differences":        {lowest: []int64{0, 0, -2}},
		"far differences":    {lowest: []int64{0, 1, maxWeight - 2, 1 << 61, -1 << 61}},
		"sums":               {weights: []int64{1, -1, 0}, lowest: []int64{0, -3}},
		"fractions":          {weights: []int64{2, -2, 3, -5, 7, 0}, lowest: []int64{0, -3, 1 << 55}},
		"large coefficients": {weights: []int64{1 << 9, -1 << 9, -3, 2, 1, -1, 0, 0}, lowest: []int64{0, -3}, unknown: 80},
	} {
		t.Run(name, func(t *testing.T) {
			answers := map[sat.Result]uint64{}
			for seed := range *seeds {
				p := h.problem(rand.New(rand.NewPCG(seed, 0)))
				answer, offsets := solveInSteps(p)
				answers[answer]++
				if answer == sat.Unsatisfiable && p.solvable(make([]int64, 0, len(p.lowest))) {
					t.Fatalf("seed %d: a solution was missed", seed)
				}
				outside := func(offset int64) bool { return offset < 0 || offset >= p.values }
				if answer == sat.Satisfiable && (!p.holds(offsets) || slices.ContainsFunc(offsets, outside)) {
					t.Fatalf("seed %d: %v is no solution", seed, offsets)
				}
			}
			t.Log(answers)
			if min(answers[sat.Satisfiable], answers[sat.Unsatisfiable]) < *seeds/20 || answers[sat.Unknown] > *seeds*h.unknown/100 {
				t.Errorf("the answers are too lopsided for a test: %v", answers)
			}
		})
	}
}

// solveInSteps interrupts the search often, which must not change the answer.
func solveInSteps(p *problem) (answer sat.Result, offsets []int64) {
	const step = 100
	s := p.state()
	answer = s.Solve(step)
	for answer == sat.Unknown && !s.GaveUp() {
		answer = s.Solve(s.Work() + step)
	}
	if answer == sat.Satisfiable {
		for v, lo := range p.lowest {
			offsets = append(offsets, s.Value(Var(v))-lo)
		}
	}
	return answer, offsets
}

func TestOrderIsExactAtTheEndsOf64Bits(t *testing.T) {
	for _, end := range []int64{math.MinInt64, math.MaxInt64 - 2} {
		for count, want := range map[int]sat.Result{3: sat.Satisfiable, 4: sat.Unsatisfiable} {
			s := New(1)
			last := s.Single(s.Int(math.MinInt64, math.MaxInt64))
			s.Add(s.AtMost(s.Number(end), last))
			for range count - 1 {
				next := s.Single(s.Int(math.MinInt64, math.MaxInt64))
				s.Add(s.AtMost(next, last).Not())
				last = next
			}
			s.Add(s.AtMost(last, s.Number(end+2)))
			if got := s.Solve(math.MaxInt); got != want {
				t.Errorf("%d rising numbers among the three from %d: want %v, got %v", count, end, want, got)
			}
		}
	}
}

func TestASearchForIntegersEnds(t *testing.T) {
	s := New(1)
	twice := func() Sum { return s.Plus(Zero, 2, s.Single(s.Int(math.MinInt32, math.MaxInt32))) }
	x := s.Single(s.Int(math.MinInt32, math.MaxInt32))
	s.Add(s.Equal(x, twice()))
	s.Add(s.Equal(x, s.Plus(twice(), 1, s.Number(1))))
	if got := s.Solve(math.MaxInt); got == sat.Satisfiable {
		t.Error("a number is both even and odd")
	}
}
