// Package wide decides questions about circuits over words: by trying likely values, by SAT on their
// bits, and by binary decision diagrams.
package wide

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/lower"
	"darn/repair/internal/sat"
)

// Budgets.
const (
	guesses        = 24
	quickConflicts = 200
	orderConflicts = 50_000
	firstConflicts = 3000
	smallDiagrams  = 200_000
	largeDiagrams  = 6_000_000
	firstRounds    = 6
	moreRounds     = 300
)

// Satisfy returns inputs that make the goal true, or nil if there are none.
func Satisfy(m *lower.Meter, c *lower.Circuit, goal lower.Word) lower.Assignment {
	found, _ := satisfy(m, c, goal, 0)
	return found
}

// Try is Satisfy that gives up after some conflicts of the solver, and then returns false.
func Try(m *lower.Meter, c *lower.Circuit, goal lower.Word, conflicts int) (lower.Assignment, bool) {
	return satisfy(m, c, goal, conflicts)
}

func satisfy(m *lower.Meter, c *lower.Circuit, goal lower.Word, conflicts int) (found lower.Assignment, decided bool) {
	simple, definitions := eliminate(c, goal, nil)
	if simple = identify(c, simple); simple == lower.False {
		return nil, true
	}
	if found = guess(c, simple); found == nil {
		if found, decided = search(m, c, simple, conflicts); found == nil {
			return nil, decided
		}
	}
	for _, d := range slices.Backward(definitions) {
		found[d.input] = c.Values(found, d.value)[0]
	}
	if c.Values(found, goal)[0] != 1 {
		panic("the solver's answer does not satisfy the circuit")
	}
	return found, true
}

// guess tries zeros, then small values, the circuit's constants and random ones.
func guess(c *lower.Circuit, goal lower.Word) lower.Assignment {
	cone, values := c.Cone(goal), make([]int64, len(c.Gates))
	var inputs []lower.Word
	constants := []int64{0}
	for _, w := range cone {
		if g := &c.Gates[w]; g.Op == frontend.OpInput {
			inputs = append(inputs, w)
		} else if g.Op == frontend.OpLit {
			constants = append(constants, g.Lo)
		}
	}
	random, tried := rand.New(rand.NewPCG(7, uint64(len(cone)))), lower.Assignment{}
	for round := range guesses {
		if c.Evaluate(cone, tried, values); values[goal] == 1 {
			return tried
		}
		for _, w := range inputs {
			switch g := &c.Gates[w]; {
			case g.Hi-g.Lo < 0 || g.Hi-g.Lo == math.MaxInt64: // too many values to count in 63 bits
				tried[w] = min(max(random.Int64()>>random.IntN(64), g.Lo), g.Hi)
			case g.Hi-g.Lo < 4 || round >= guesses*2/3:
				tried[w] = g.Lo + random.Int64N(g.Hi-g.Lo+1)
			case round >= guesses/3 && random.IntN(2) == 0:
				tried[w] = min(max(constants[random.IntN(len(constants))]+random.Int64N(3)-1, g.Lo), g.Hi)
			default:
				tried[w] = min(max(random.Int64N(4)-1, g.Lo), g.Hi)
			}
		}
	}
	return nil
}

// search asks SAT. If that is slow to answer, it tries the order of the values alone, and then diagrams:
// each is quick on some things that the others are not.
func search(m *lower.Meter, c *lower.Circuit, goal lower.Word, conflicts int) (found lower.Assignment, decided bool) {
	b, f := encode(m, c, withoutDivision(c, goal))
	defer f.solver.Close()
	// A conflict takes longer in a large formula, so a budget buys fewer of them.
	scaled := func(budget int) int { return min(budget, budget*5000/int(f.count)+1) }
	result := f.solver.Solve(m, quickConflicts)
	if result == sat.Unknown && (conflicts == 0 || scaled(conflicts) > quickConflicts) {
		_, narrow := encode(m, c, byOrder(c, goal))
		defer narrow.solver.Close()
		if narrow.count < f.count*2/3 && narrow.solver.Solve(m, cmp.Or(conflicts, m.MaxConflicts, orderConflicts)) == sat.Unsatisfiable {
			return nil, true
		}
		result = f.solver.Solve(m, scaled(cmp.Or(conflicts, firstConflicts)))
	}
	if result == sat.Unknown && conflicts == 0 {
		if found, decided = decideByBDD(m, c, goal, nil, smallDiagrams); decided {
			return found, true
		}
		if result = f.solver.Solve(m, scaled(m.MaxConflicts)); result == sat.Unknown {
			m.Stop("its proof is too hard")
		}
	}
	if result == sat.Satisfiable {
		found = b.assignment(f.value)
	}
	return found, result != sat.Unknown
}

func encode(m *lower.Meter, c *lower.Circuit, goal lower.Word) (*blaster, *formula) {
	b := newBlaster(m, c)
	root := b.truth(goal)
	f := &formula{graph: b.graph, solver: sat.New()}
	f.solver.Add(f.lit(root))
	return b, f
}

// Decide is Satisfy for a goal under further quantifiers: for all of the inputs inner[0], there are
// values of inner[1] such that for all of inner[2], and so on. It chooses the inputs in none of them.
func Decide(m *lower.Meter, c *lower.Circuit, goal lower.Word, inner [][]lower.Word) lower.Assignment {
	cone := c.Cone(goal)
	unused := func(w lower.Word) bool {
		_, used := slices.BinarySearch(cone, w)
		return !used
	}
	inner = slices.Clone(inner)
	for i := range inner {
		inner[i] = slices.DeleteFunc(slices.Clone(inner[i]), unused)
	}
	for len(inner) > 0 && len(inner[len(inner)-1]) == 0 {
		inner = inner[:len(inner)-1]
	}
	if len(inner) == 0 {
		return Satisfy(m, c, goal)
	} else if len(inner[0]) == 0 {
		return Decide(m, c, goal, inner[2:])
	}
	// A candidate that fails for some inner values must from then on suit those values too.
	instances := lower.True
	refine := func(rounds int) (lower.Assignment, bool) {
		for ; rounds > 0 && len(inner) == 1; rounds-- {
			candidate, decided := satisfy(m, c, c.And(instances, goal), firstConflicts)
			if candidate == nil {
				return nil, decided
			}
			objection, decided := satisfy(m, c, c.Not(fix(c, goal, cone, candidate, inner[0], false)), firstConflicts)
			if objection == nil {
				return candidate, decided
			}
			instances = c.And(instances, fix(c, goal, cone, objection, inner[0], true))
		}
		return nil, false
	}
	found, decided := refine(firstRounds)
	if !decided {
		found, decided = decideByBDD(m, c, goal, inner, largeDiagrams)
	}
	if !decided {
		found, decided = refine(moreRounds)
	}
	if !decided {
		m.Stop("quantifiers alternate over wide data that is multiplied, divided or mixed too much for decision diagrams of %d operations, which is the limit", largeDiagrams)
	}
	return found
}

// fix replaces by their values the inputs that are in a block, or else those that are not.
func fix(c *lower.Circuit, goal lower.Word, cone []lower.Word, values lower.Assignment, block []lower.Word, inside bool) lower.Word {
	replace := map[lower.Word]lower.Word{}
	for _, w := range cone {
		if g := c.Gates[w]; g.Op == frontend.OpInput && slices.Contains(block, w) == inside {
			replace[w] = c.Constant(min(max(values[w], g.Lo), g.Hi))
		}
	}
	return c.Substitute(goal, replace)
}

// Shrink returns a solution of Decide with values that are easier to read than those of found.
func Shrink(m *lower.Meter, c *lower.Circuit, goal lower.Word, inner [][]lower.Word, found lower.Assignment) lower.Assignment {
	bound, cone := slices.Concat(inner...), c.Cone(goal)
	inputs := slices.DeleteFunc(slices.Clone(cone), func(w lower.Word) bool {
		return c.Gates[w].Op != frontend.OpInput || slices.Contains(bound, w)
	})
	quantified := slices.ContainsFunc(bound, func(w lower.Word) bool { return slices.Contains(cone, w) })
	within := func(limit int64, words ...lower.Word) lower.Word {
		all := lower.True
		for _, w := range words {
			all = c.And(all, c.Within(w, -limit, limit))
		}
		return all
	}
	// First all together, since values that must be equal cannot shrink one by one; then each.
	tries, settled := 48, lower.True
	if quantified {
		tries = 12
	}
	narrow := func(words ...lower.Word) {
		for _, limit := range []int64{1, 9, 999} {
			small := within(limit, words...)
			if c.Values(found, small)[0] == 0 {
				if tries--; tries < 0 {
					return
				}
				var better lower.Assignment
				if both := c.And(goal, settled, small); quantified {
					_ = m.Do(func() { better = Decide(m, c, both, inner) }) // found will do
				} else {
					better, _ = satisfy(m, c, both, firstConflicts)
				}
				if better == nil {
					continue
				}
				found = better
			}
			settled = c.And(settled, small)
			return
		}
	}
	narrow(inputs...)
	for _, w := range inputs {
		if settled == lower.True || len(inputs) <= 16 {
			narrow(w)
		}
	}
	if quantified || len(inputs)*len(cone) > 2_000_000 {
		return found
	}
	values := make([]int64, len(c.Gates))
	for _, w := range inputs {
		for _, v := range []int64{0, 1, -1, 2, found[w] & -found[w], found[w] / 2} {
			tried := maps.Clone(found)
			tried[w] = min(max(v, c.Gates[w].Lo), c.Gates[w].Hi)
			if c.Evaluate(cone, tried, values); values[goal] == 1 && (max(v, -v) < max(found[w], -found[w]) || v == -found[w] && v > 0) {
				found = tried
			}
		}
	}
	return found
}
