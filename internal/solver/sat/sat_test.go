package sat

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/lower"
)

// vars is small enough for all assignments to be tried.
const vars = 8

func randomLits(r *rand.Rand, n int) []Lit {
	lits := make([]Lit, n)
	for i := range lits {
		lits[i] = Lit(1+r.IntN(vars)) * Lit(1-2*r.IntN(2))
	}
	return lits
}

func meets(value func(Lit) bool, clauses [][]Lit, units []Lit) bool {
	broken := func(clause []Lit) bool { return !slices.ContainsFunc(clause, value) }
	return !slices.ContainsFunc(clauses, broken) && !slices.ContainsFunc(units, func(l Lit) bool { return !value(l) })
}

func satisfiable(clauses [][]Lit, units ...Lit) bool {
	for assignment := range 1 << vars {
		if meets(func(l Lit) bool { return assignment>>(l.Var()-1)&1 == 1 == (l > 0) }, clauses, units) {
			return true
		}
	}
	return false
}

func within(some, all []Lit) bool {
	return !slices.ContainsFunc(some, func(l Lit) bool { return !slices.Contains(all, l) })
}

func TestSolverAgreesWithBruteForceAsClausesAreAdded(t *testing.T) {
	m, answers := &lower.Meter{Context: t.Context()}, map[Result]int{}
	for seed := range uint64(100) {
		r, solver := rand.New(rand.NewPCG(seed, 0)), New()
		var clauses [][]Lit
		for range 24 {
			clause, assumptions := randomLits(r, 2+r.IntN(2)), randomLits(r, r.IntN(4))
			clauses = append(clauses, clause)
			solver.Add(clause...)
			got := solver.Solve(m, 0, assumptions...)
			answers[got]++
			switch {
			case got == Unknown:
				t.Fatalf("seed %d: the solver gives up with no budget", seed)
			case got == Satisfiable && !meets(solver.Value, clauses, assumptions):
				t.Fatalf("seed %d: the model breaks %v or %v", seed, clauses, assumptions)
			case got == Unsatisfiable && (!within(solver.Core(), assumptions) || satisfiable(clauses, solver.Core()...)):
				t.Fatalf("seed %d: %v is no core of %v under %v", seed, solver.Core(), clauses, assumptions)
			}
		}
		solver.Close()
	}
	if min(answers[Satisfiable], answers[Unsatisfiable]) < 300 {
		t.Errorf("the answers are too lopsided for a test: %v", answers)
	}
}

// forced returns what unit propagation makes of some literals, in order. ok is false if it meets a conflict.
func forced(clauses [][]Lit, units []Lit) (lits []Lit, ok bool) {
	lits = slices.Clone(units)
	isFalse := func(l Lit) bool { return slices.Contains(lits, -l) }
	for range vars + 1 {
		for _, clause := range clauses {
			open := slices.Compact(slices.Sorted(slices.Values(slices.DeleteFunc(slices.Clone(clause), isFalse))))
			if len(open) == 0 {
				return nil, false
			} else if len(open) == 1 && !slices.Contains(lits, open[0]) {
				lits = append(lits, open[0])
			}
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(lits))), !slices.ContainsFunc(lits, isFalse)
}

func TestPropagatorSetsExactlyWhatIsForced(t *testing.T) {
	for seed := range uint64(500) {
		r, p := rand.New(rand.NewPCG(seed, 1)), &Propagator{}
		var clauses [][]Lit
		for range 10 {
			clauses = append(clauses, randomLits(r, 2+r.IntN(2)))
			p.Add(clauses[len(clauses)-1]...)
		}
		if _, ok := forced(clauses, nil); p.Settle() != ok {
			t.Fatalf("seed %d: settling %v should give %v", seed, clauses, ok)
		} else if !ok {
			continue
		}
		var assumed []Lit
		for _, l := range randomLits(r, vars) {
			mark := len(p.Trail)
			_, want := forced(clauses, append(assumed, l))
			switch got := p.Assume(l); {
			case got != want:
				t.Fatalf("seed %d: assuming %d after %v in %v gives %v", seed, l, assumed, clauses, got)
			case got:
				assumed = append(assumed, l)
			case satisfiable(clauses, append(p.Blame(), l)...):
				t.Fatalf("seed %d: %v is not to blame for the failure of %d in %v", seed, p.Blame(), l, clauses)
			default:
				p.Undo(mark)
			}
			trail, _ := forced(clauses, assumed)
			if diff := cmp.Diff(trail, slices.Sorted(slices.Values(p.Trail))); diff != "" {
				t.Fatalf("seed %d: the trail after %v in %v (-want +got):\n%s", seed, assumed, clauses, diff)
			}
		}
	}
}

func TestShrinkLeavesNothingToDrop(t *testing.T) {
	for seed := range uint64(500) {
		r := rand.New(rand.NewPCG(seed, 2))
		causes := [][]Lit{randomLits(r, r.IntN(6)), randomLits(r, 1+r.IntN(6))}
		fails := func(some []Lit) bool { return within(causes[0], some) || within(causes[1], some) }
		items := slices.Compact(slices.Sorted(slices.Values(slices.Concat(causes[0], causes[1], randomLits(r, vars)))))
		needed := Shrink(items, fails)
		if !fails(needed) || !within(needed, items) {
			t.Fatalf("seed %d: %v is no failing part of %v", seed, needed, items)
		}
		for i := range needed {
			if fails(slices.Delete(slices.Clone(needed), i, i+1)) {
				t.Fatalf("seed %d: %d can be dropped from %v", seed, needed[i], needed)
			}
		}
	}
}
