package equivalence

import (
	"darn/frontend"
	"darn/internal/solver/wide"
	"darn/lower"
)

// A translation puts gates into a circuit, for package wide to decide.
type translation struct {
	*lower.Circuit
	meter *lower.Meter
	gates []gate
	words map[word]lower.Word
}

func newTranslation(m *lower.Meter, gates []gate) *translation {
	return &translation{Circuit: new(lower.Code).NewCircuit(m), meter: m, gates: gates, words: map[word]lower.Word{}}
}

func (t *translation) operate(op frontend.Op, a, b lower.Word) lower.Word {
	result, _ := t.Apply(op, a, b)
	return result
}

func (t *translation) of(w word) lower.Word {
	made, known := t.words[w]
	if !known {
		made = t.translate(&t.gates[w])
		t.words[w] = made
	}
	return made
}

func (t *translation) translate(at *gate) lower.Word {
	arg := func(i int) lower.Word { return t.of(at.args[i]) }
	switch at.kind {
	case operation:
		return t.operate(at.op, arg(0), arg(1))
	case wrapped:
		return t.Wrap(arg(0), at.Lo, at.Hi)
	case clamped:
		return t.operate(frontend.OpMin, t.operate(frontend.OpMax, arg(0), t.Constant(at.Lo)), t.Constant(at.Hi))
	case ordering:
		return t.Cond(t.operate(at.op, arg(0), arg(1)), t.Constant(-1), t.Not(t.Equal(arg(0), arg(1))))
	case test:
		return t.Cond(t.isBelow(at.args[0], at.bound), arg(1), arg(2))
	case choice:
		return t.Cond(arg(0), arg(1), arg(2))
	}
	return t.Input(at.Lo, at.Hi)
}

// isBelow spells a test of an ordering as the comparison that it came from, which the solver's rewritings know.
func (t *translation) isBelow(subject word, bound int64) lower.Word {
	switch at := &t.gates[subject]; {
	case at.kind == ordering && bound == 0:
		return t.operate(at.op, t.of(at.args[0]), t.of(at.args[1]))
	case at.kind == ordering && bound == 1:
		return t.Not(t.operate(at.op, t.of(at.args[1]), t.of(at.args[0])))
	}
	return t.operate(frontend.OpLt, t.of(subject), t.Constant(bound))
}

func (t *translation) differ(a, b word) lower.Word { return t.Not(t.Equal(t.of(a), t.of(b))) }

// refute looks for inputs that make a goal true. The finding is proved if there are none.
func (t *translation) refute(goal lower.Word, conflicts int) finding {
	found, decided := wide.Try(t.meter, t.Circuit, goal, conflicts)
	if found == nil {
		return finding{proved: decided}
	}
	against := valuation{}
	for w, made := range t.words {
		if at := &t.gates[w]; at.kind == input {
			against[w] = min(max(found[made], at.Lo), at.Hi)
		}
	}
	return finding{against: against}
}

func (c *claim) bySolver(m *lower.Meter, conflicts int) finding {
	t := newTranslation(m, c.gates)
	return t.refute(t.And(t.differ(c.a, c.b), t.differ(c.nonzero, never)), conflicts)
}
