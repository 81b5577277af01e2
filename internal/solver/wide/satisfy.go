package wide

import (
	"cmp"
	"slices"

	"darn/internal/solver/aig"
	"darn/internal/solver/sat"
	"darn/lower"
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

// satisfy rewrites the goal, guesses, and only then searches. conflicts is 0 for no giving up.
func satisfy(m *lower.Meter, c *lower.Circuit, goal lower.Word, conflicts int) (found lower.Assignment, decided bool) {
	simple, definitions := eliminate(c, goal, nil)
	simple = identifyInBranches(c, identify(c, simple))
	if simple == lower.False {
		return nil, true
	}
	cone := c.Cone(simple)
	found = guess(c, simple, cone)
	if found == nil {
		found, decided = search(m, c, simple, cone, conflicts)
	}
	if found == nil {
		return nil, decided
	}
	// An input's value may read those that were eliminated after it.
	for _, d := range slices.Backward(definitions) {
		found[d.input] = valueOf(c, found, d.value)
	}
	if c.Values(found, goal)[0] != 1 {
		panic("the solver's answer does not satisfy the circuit")
	}
	return found, true
}

// valueOf evaluates a word. Most definitions are copies, which need no walk through the circuit.
func valueOf(c *lower.Circuit, inputs lower.Assignment, w lower.Word) int64 {
	if g := &c.Gates[w]; g.Arity() == 0 {
		return clamp(inputs[w], g)
	}
	return c.Values(inputs, w)[0]
}

// search tries arithmetic on words, and then SAT on bits. If both are slow to answer, it tries the order of the values
// alone, and then diagrams: each is quick on some things that the others are not.
func search(m *lower.Meter, c *lower.Circuit, goal lower.Word, cone []lower.Word, conflicts int) (found lower.Assignment, decided bool) {
	if spelt := withoutBitTests(c, goal, cone); spelt != goal {
		goal, cone = spelt, c.Cone(spelt)
	}
	words, firstWork := newWordProof(m, c, goal, cone), quickWork+workPerBit*operandBits(c, cone)
	found, decided = words.run(firstWork)
	if decided {
		return found, true
	}
	if words != nil {
		goal = words.shared()
	}
	b, f := encode(m, c, withoutDivision(c, goal))
	defer f.Solver.Close()
	result := f.Solver.Solve(m, quickConflicts)
	if result == sat.Unknown && (conflicts == 0 || scaled(f, conflicts) > quickConflicts) {
		next := cmp.Or(conflicts, firstConflicts)
		found, decided = words.run(firstWork + workPerConflict*next)
		if decided || refutedByOrder(m, c, goal, f, cmp.Or(conflicts, m.MaxConflicts, orderConflicts)) {
			return found, true
		}
		result = f.Solver.Solve(m, scaled(f, next))
	}
	if result == sat.Unknown && conflicts == 0 {
		found, decided = decideByBDD(m, c, goal, nil, smallDiagrams)
		if decided {
			return found, true
		}
		result, found = persist(m, f, words)
	}
	if result == sat.Satisfiable && found == nil {
		found = b.Assignment(f.Value)
	}
	return found, result != sat.Unknown
}

// refutedByOrder tries the narrow goal if its formula is much smaller than the whole one. It knows less, so only its
// having no solution says anything.
func refutedByOrder(m *lower.Meter, c *lower.Circuit, goal lower.Word, whole *aig.Formula, conflicts int) bool {
	_, narrow := encode(m, c, byOrder(c, goal))
	defer narrow.Solver.Close()
	muchSmaller := narrow.Size() < whole.Size()*2/3
	return muchSmaller && narrow.Solver.Solve(m, conflicts) == sat.Unsatisfiable
}

// persist is the last resort. If the meter sets no limit, the words and SAT take ever longer turns. found is nil unless
// the words have found a solution.
func persist(m *lower.Meter, f *aig.Formula, words *wordProof) (result sat.Result, found lower.Assignment) {
	for turn := firstConflicts; m.MaxConflicts == 0 && turn <= lastTurn && words.hopeful(); turn *= 2 {
		found, decided := words.run(workPerConflict * turn)
		switch {
		case found != nil:
			return sat.Satisfiable, found
		case decided:
			return sat.Unsatisfiable, nil
		}
		if result = f.Solver.Solve(m, scaled(f, turn)); result != sat.Unknown {
			return result, nil
		}
	}
	result = f.Solver.Solve(m, scaled(f, m.MaxConflicts))
	if result == sat.Unknown {
		m.Stop("its proof is too hard")
	}
	return result, nil
}

// scaled returns the conflicts that a budget buys in a formula of this size.
func scaled(f *aig.Formula, budget int) int { return min(budget, budget*ordinaryVariables/f.Size()+1) }

// operandBits measures how large a formula the bits of a cone make.
func operandBits(c *lower.Circuit, cone []lower.Word) int {
	total := 0
	for _, w := range cone {
		if g := &c.Gates[w]; g.Arity() > 0 {
			total += max(width(g), width(&c.Gates[g.Args[0]]))
		}
	}
	return total
}

func encode(m *lower.Meter, c *lower.Circuit, goal lower.Word) (*Blaster, *aig.Formula) {
	b := NewBlaster(m, c)
	root := b.Truth(goal)
	f := aig.NewFormula(b.Graph)
	f.Solver.Add(f.Lit(root))
	return b, f
}
