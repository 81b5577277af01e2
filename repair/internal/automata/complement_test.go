package automata

import (
	"math/rand/v2"
	"testing"
)

// A listed automaton has its moves in a table, by state and by the letter of trace 0.
type listed struct {
	class Class
	moves [][2][]Move
	tape  *Tape
}

func (a *listed) Class() Class       { return a.class }
func (a *listed) Needs(State) []Need { return nil }

func (a *listed) Next(q State, moves []Move) []Move {
	return append(moves, a.moves[q][a.tape.Letters[0]]...)
}

// randomAutomaton returns an automaton that keeps the promise of its class. The states of a weak one lie in layers,
// which no move leads back to, and inside each of which all moves accept or none does.
func randomAutomaton(r *rand.Rand, class Class) *listed {
	a := &listed{class: class, moves: make([][2][]Move, 2+r.IntN(4)), tape: NewTape(1)}
	width, parity := 1+r.IntN(2), r.IntN(2)
	for from := range a.moves {
		for letter := range a.moves[from] {
			for range 1 + r.IntN(3) {
				to := r.IntN(len(a.moves))
				m := Move{State(to), class == Safety || class != Cosafety && r.IntN(4) == 0}
				if class == Weak && to/width == from/width {
					m.Accepting = from/width%2 == parity
				}
				if r.IntN(40) == 0 {
					m.To = Sink
				}
				if dropped := class == Weak && to/width < from/width || r.IntN(5) == 0; !dropped {
					a.moves[from][letter] = append(a.moves[from][letter], m)
				}
			}
		}
	}
	return a
}

func TestComplementAcceptsExactlyTheOtherWords(t *testing.T) {
	const seeds, words = 1000, 8
	for _, class := range []Class{Cosafety, Safety, Weak, General} {
		answers := map[bool]int{}
		for seed := range uint64(seeds) {
			r := rand.New(rand.NewPCG(seed, uint64(class)))
			a := randomAutomaton(r, class)
			complement, put := Complement(a, a.tape, []int{0}), func(l Letter) { a.tape.Letters[0] = l }
			for range words {
				w := randomLasso(r, 2)
				accepted := accepts(a, w, put)
				if accepts(complement, w, put) == accepted {
					t.Fatalf("class %d, seed %d: both say %v of %v\n%v", class, seed, accepted, w, a.moves)
				}
				answers[accepted]++
			}
		}
		if min(answers[true], answers[false]) < seeds*words/20 {
			t.Errorf("class %d: the answers are too lopsided for a test: %v", class, answers)
		}
	}
}
