package leaks

import (
	"maps"
	"math/rand/v2"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/solver/wide"
	"darn/lower"
)

// A leak behind a cipher or a hash is often shown only by a run in which its output equals some input, such as a tag. No
// guess finds that, and a solver is lost in the hash. But once the inputs that go through the hash have values, its output is
// a constant, and the rest is easy. Those inputs are the ones with a long way to the goal.

// largeCone is the size of a goal from which that is tried first.
const largeCone = 1000

// depths are the lengths of that way beyond which an input is given a value. The first fixes all.
var depths = []int{0, 8, 32, 128, 512}

// A solution has inputs for a goal. Those that are not fixed may still be changed, as long as rest stays true.
type solution struct {
	rest        lower.Word
	fixed, free lower.Assignment
}

func (s *solution) inputs() lower.Assignment {
	all := lower.Assignment{}
	maps.Copy(all, s.free)
	maps.Copy(all, s.fixed)
	return all
}

// solveShallow returns a solution of a large goal, or nil if it finds none that way.
func (s *search) solveShallow(goal lower.Word) *solution {
	cone := s.Cone(goal)
	if len(cone) < largeCone {
		return nil
	}
	depth := make([]int, goal+1)
	var inputs []lower.Word
	for i := len(cone) - 1; i >= 0; i-- {
		g := &s.Gates[cone[i]]
		for _, arg := range g.Args[:g.Arity()] {
			depth[arg] = max(depth[arg], depth[cone[i]]+1)
		}
		if g.Op == frontend.OpInput {
			inputs = append(inputs, cone[i])
		}
	}
	for _, value := range []func(lower.Word) int64{s.plainValue, s.randomValues()} {
		lastFixed := len(inputs) + 1
		for _, most := range depths {
			fixed := lower.Assignment{}
			for _, w := range inputs {
				if depth[w] > most {
					fixed[w] = value(w)
				}
			}
			if len(fixed) == 0 || len(fixed) == lastFixed {
				continue
			}
			lastFixed = len(fixed)
			if found := s.solveWith(goal, fixed); found != nil {
				return found
			}
		}
	}
	return nil
}

func (s *search) solveWith(goal lower.Word, fixed lower.Assignment) *solution {
	replace := map[lower.Word]lower.Word{}
	for w, value := range fixed {
		replace[w] = s.Constant(value)
	}
	rest := s.Substitute(goal, replace)
	if rest == lower.False || len(s.Cone(rest)) > len(s.Cone(goal))/2 { // the hash is still in it
		return nil
	}
	free, _ := wide.Try(s.meter, s.Circuit, rest, quickConflicts)
	if free == nil {
		return nil
	}
	return &solution{rest: rest, fixed: fixed, free: free}
}

// plainValue is 0 in the first run and 1 in the second, as far as the ranges allow.
func (s *search) plainValue(w lower.Word) int64 {
	value := int64(0)
	if ofSecondRun := int(w) >= len(s.secret); ofSecondRun {
		value = 1
	}
	return min(max(value, s.Gates[w].Lo), s.Gates[w].Hi)
}

func (s *search) randomValues() func(lower.Word) int64 {
	random := rand.New(rand.NewPCG(1, 1))
	return func(w lower.Word) int64 { return interval.Range{Lo: s.Gates[w].Lo, Hi: s.Gates[w].Hi}.Random(random) }
}
