// Package adviser helps package certificate to choose its queries, with darn's own solver and with sample runs. The
// solver that reads the file checks whatever is done on this advice, so none of it is trusted.
package adviser

import (
	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/proof"
	"darn/internal/solver/wide"
	"darn/lower"
)

const (
	// A question is worth asking only if it is easy, since the same goes to a solver that knows less about words.
	maxConflicts = 20_000
	maxTicks     = 2_000_000

	// maxUndecided is how many questions may use up these limits before no more are tried.
	maxUndecided = 12
)

// An Adviser is a certificate.Adviser.
type Adviser struct {
	meter     *lower.Meter
	code      *lower.Code
	undecided int
	samples
}

// New returns an adviser. Any code will do: a circuit must belong to some.
func New(m *lower.Meter, code *lower.Code) *Adviser {
	return &Adviser{meter: m, code: code, samples: newSamples()}
}

// Impossible reports whether it has a proof that a truth value is always 0.
func (a *Adviser) Impossible(goal *proof.Term) bool {
	found, decided := a.satisfy(goal)
	return decided && found == nil
}

// satisfy returns values for the unknowns of a goal that make it true, or nil.
func (a *Adviser) satisfy(goal *proof.Term) (found map[*proof.Term]int64, decided bool) {
	if a.undecided == maxUndecided {
		return nil, false
	}
	b := builder{a.code.NewCircuit(a.meter), map[*proof.Term]lower.Word{}}
	var inputs lower.Assignment
	stopped := limit.Attempt(a.meter, func() {
		limit.Ticks(a.meter, maxTicks, func() { inputs, decided = wide.Try(a.meter, b.Circuit, b.word(goal), maxConflicts) })
	})
	if stopped != nil || !decided {
		a.undecided++
		return nil, false
	}
	if inputs == nil {
		return nil, true
	}
	found = map[*proof.Term]int64{}
	for t, w := range b.words {
		if t.Op == frontend.OpInput {
			found[t] = min(max(inputs[w], t.Lo), t.Hi)
		}
	}
	return found, true
}

// A builder puts terms into a circuit.
type builder struct {
	*lower.Circuit
	words map[*proof.Term]lower.Word
}

func (b builder) word(t *proof.Term) lower.Word {
	w, built := b.words[t]
	if built {
		return w
	}
	switch t.Op {
	case frontend.OpLit:
		w = b.Constant(t.Value)
	case frontend.OpInput:
		w = b.Input(t.Lo, t.Hi)
	case frontend.OpCast:
		w = b.Wrap(b.word(t.Args[0]), t.Lo, t.Hi)
	case frontend.OpCond:
		w = b.Cond(b.word(t.Args[0]), b.word(t.Args[1]), b.word(t.Args[2]))
	default:
		w, _ = b.Apply(t.Op, b.word(t.Args[0]), b.word(t.Args[1]))
	}
	b.words[t] = w
	return w
}
