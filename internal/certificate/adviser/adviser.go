// Package adviser helps package certificate to choose its queries, with darn's own solver and with sample runs. The
// solver that reads the file checks whatever is done on this advice, so none of it is trusted. But a false lemma would spoil
// the certificate of a correct sketch, so samples only suggest and refute, and what is called impossible has been proved.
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
	maxConflicts = 3_000
	maxTicks     = 2_000_000

	// maxUndecided is how many questions may use up these limits before no more are tried.
	maxUndecided = 12

	// maxEvaluated is how many operations all trials together may compute, which takes a second or two.
	maxEvaluated = 200_000_000
)

// An Adviser is a certificate.Adviser.
type Adviser struct {
	meter     *lower.Meter
	code      *lower.Code
	evaluated int
	scales    map[*proof.Term]bool // what hasScaling has returned
	samples

	// How many more questions may stay undecided. Those with a division by a constant are proved in another way, and so are
	// worth asking when others no longer are.
	patience, patienceWithQuotients int
}

// New returns an adviser. Any code will do: a circuit must belong to some.
func New(m *lower.Meter, code *lower.Code) *Adviser {
	return &Adviser{
		meter: m, code: code, scales: map[*proof.Term]bool{}, samples: newSamples(),
		patience: maxUndecided, patienceWithQuotients: maxUndecided,
	}
}

// Impossible reports whether it has a proof that a truth value is always 0. Random trials only ever make it say no.
func (a *Adviser) Impossible(goal *proof.Term) bool {
	b, left := a.newBuilder(), &a.patience
	if root := b.word(goal); len(b.divisors) > 0 {
		if left = &a.patienceWithQuotients; *left == 0 || a.metInTrials(b, root) {
			return false
		}
		if !a.hasScaling(goal) {
			if met, decided := a.metByAny(b, root); decided {
				return !met
			}
		}
		goal = a.withQuotients(goal, b)
	}
	found, decided := a.satisfy(goal, left)
	return decided && found == nil
}

// satisfy is solve with the usual effort, as long as some patience is left.
func (a *Adviser) satisfy(goal *proof.Term, patience *int) (found map[*proof.Term]int64, decided bool) {
	if *patience == 0 {
		return nil, false
	}
	found, decided = a.solve(goal, maxConflicts)
	if !decided {
		*patience--
	}
	return found, decided
}

// hasGivenUp reports whether it would prove no lemma about a value.
func (a *Adviser) hasGivenUp(value *proof.Term) bool {
	return a.patience == 0 && (a.patienceWithQuotients == 0 || !a.hasScaling(value))
}

// solve returns values for the unknowns of a goal that make it true, or nil.
func (a *Adviser) solve(goal *proof.Term, conflicts int) (found map[*proof.Term]int64, decided bool) {
	b := a.newBuilder()
	var inputs lower.Assignment
	stopped := limit.Attempt(a.meter, func() {
		limit.Ticks(a.meter, maxTicks, func() { inputs, decided = wide.Try(a.meter, b.Circuit, b.word(goal), conflicts) })
	})
	if stopped != nil || inputs == nil {
		return nil, stopped == nil && decided
	}
	found = map[*proof.Term]int64{}
	for _, t := range b.unknowns {
		found[t] = min(max(inputs[b.words[t]], t.Lo), t.Hi)
	}
	return found, true
}

// A builder puts terms into a circuit.
type builder struct {
	*lower.Circuit
	words map[*proof.Term]lower.Word

	unknowns           []*proof.Term
	literals, divisors []int64
}

func (a *Adviser) newBuilder() *builder {
	return &builder{Circuit: a.code.NewCircuit(a.meter), words: map[*proof.Term]lower.Word{}}
}

func (b *builder) word(t *proof.Term) lower.Word {
	w, built := b.words[t]
	if built {
		return w
	}
	switch t.Op {
	case frontend.OpLit:
		w, b.literals = b.Constant(t.Value), append(b.literals, t.Value)
	case frontend.OpInput:
		w, b.unknowns = b.Input(t.Lo, t.Hi), append(b.unknowns, t)
	case frontend.OpCast:
		w = b.Wrap(b.word(t.Args[0]), t.Lo, t.Hi)
	case frontend.OpCond:
		w = b.Cond(b.word(t.Args[0]), b.word(t.Args[1]), b.word(t.Args[2]))
	default:
		left, right := b.word(t.Args[0]), b.word(t.Args[1])
		w, _ = b.Apply(t.Op, left, right)
		if divisor, fixed := b.Value(right); fixed && divides(t.Op) && divisor&(divisor-1) != 0 {
			b.divisors = append(b.divisors, divisor)
		}
	}
	b.words[t] = w
	return w
}
