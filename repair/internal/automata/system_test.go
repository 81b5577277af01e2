package automata

import (
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/lower"
)

// randomSystem returns a system over two letters, in which some states may have no edge.
func randomSystem(r *rand.Rand) *System {
	s, states := &System{Alphabet: &Alphabet{}, First: []int32{0}}, 2+r.Int32N(7)
	for range states {
		for range r.IntN(2) + r.IntN(2) + r.IntN(2) {
			s.Edges = append(s.Edges, Edge{Letter: Letter(r.IntN(4) / 3), To: r.Int32N(states)})
		}
		s.First = append(s.First, int32(len(s.Edges)))
	}
	return s
}

// wordsFrom returns the words of some length that lead from a state to one that is wanted.
func wordsFrom(s *System, state int32, length int, wanted func(state int32) bool) map[string]bool {
	words := map[string]bool{}
	if length == 0 {
		if wanted(state) {
			words[""] = true
		}
		return words
	}
	for _, e := range s.From(state) {
		for rest := range wordsFrom(s, e.To, length-1, wanted) {
			words[string('a'+rune(e.Letter))+rest] = true
		}
	}
	return words
}

func anyState(int32) bool { return true }

func TestQuotientKeepsTheWordsOfEachState(t *testing.T) {
	const length = 5
	m, merged := &lower.Meter{Context: t.Context()}, 0
	for seed := range uint64(500) {
		s := randomSystem(rand.New(rand.NewPCG(seed, 0)))
		quotient, class := s.Quotient(m, nil)
		merged += s.States() - quotient.States()
		for state := range int32(s.States()) {
			if diff := cmp.Diff(wordsFrom(s, state, length, anyState), wordsFrom(quotient, class[state], length, anyState)); diff != "" {
				t.Fatalf("seed %d, state %d (-want +got):\n%s", seed, state, diff)
			}
		}
	}
	if merged < 100 {
		t.Errorf("only %d states were merged", merged)
	}
}

func TestTrimKeepsExactlyTheWordsThatGoOn(t *testing.T) {
	const length = 3
	for seed := range uint64(500) {
		s := randomSystem(rand.New(rand.NewPCG(seed, 1)))
		goesOn := func(state int32) bool { return len(wordsFrom(s, state, s.States(), anyState)) > 0 }
		if diff := cmp.Diff(wordsFrom(s, 0, length, goesOn), wordsFrom(s.Trim(), 0, length, anyState)); diff != "" {
			t.Fatalf("seed %d (-want +got):\n%s", seed, diff)
		}
	}
}

func TestComponentsAreTheSetsThatReachEachOther(t *testing.T) {
	for seed := range uint64(500) {
		s := randomSystem(rand.New(rand.NewPCG(seed, 2)))
		g := &Graph{First: s.First}
		for _, e := range s.Edges {
			g.To = append(g.To, e.To)
		}
		successors := func(node int32) []int32 { return g.To[g.First[node]:g.First[node+1]] }
		component := g.Components()
		for a := range g.Expanded() {
			for b := range g.Expanded() {
				there, back := reachable(a, successors)[b], reachable(b, successors)[a]
				if (component[a] == component[b]) != (there && back) || there && component[a] < component[b] {
					t.Fatalf("seed %d: %v is wrong about %d and %d in %v", seed, component, a, b, g)
				}
			}
		}
	}
}
