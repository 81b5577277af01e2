package automata

import (
	"slices"

	"darn/lower"
)

// A fairProduct is a Büchi automaton for the accepted runs of a product that are fair. It waits in turn for each
// justice condition, for each compassion pair and for an accepting move, and accepts when it has been round. A pair is
// passed by its second condition, or by a vow that its first never comes again.
type fairProduct struct {
	*Product
	demands
	keys lower.Tuples // a state of the product, what it waits for, and the set of the pairs with a vow
}

// Fair returns the automaton that says "there are such traces, and they are fair".
func (p *Product) Fair() Automaton {
	f := &fairProduct{Product: p, demands: demandsOf(p.Systems)}
	if !f.some() {
		return p
	}
	f.keys.Add(make([]int64, 2+wordsFor(len(f.compassion))))
	return f
}

func (f *fairProduct) Class() Class { return General }

func (f *fairProduct) Next(q State, moves []Move) []Move {
	key := f.keys.Get(int32(q), nil)
	state, waits, vows := State(key[0]), int(key[1]), key[2:]
	f.From(state, func(edges []int32, m Move) bool {
		if m.To == Sink { // every state of a system has a fair run
			moves = append(moves, Move{To: Sink})
			return false
		}
		for i, pair := range f.compassion {
			if hasBit(vows, i) && f.met(edges, pair[0]) {
				return true
			}
		}
		moves = f.pass(moves, edges, Move{To: f.Target(edges, m), Accepting: m.Accepting}, waits, vows)
		return true
	})
	return moves
}

// met reports whether the edges of a move meet a demand.
func (f *fairProduct) met(edges []int32, place int) bool {
	d := f.list[place]
	s := f.Systems[d.system]
	return s.Alphabet.meets(s.Edges[edges[d.system]].Letter, d.condition)
}

// pass appends the ways to get past as many conditions as a move of the product allows.
func (f *fairProduct) pass(moves []Move, edges []int32, m Move, waits int, vows []int64) []Move {
	to := func(waits int) State {
		id, _ := f.keys.Add(append([]int64{int64(m.To), int64(waits)}, vows...))
		return State(id)
	}
	for ; waits < len(f.justice); waits++ {
		if !f.met(edges, f.justice[waits]) {
			return append(moves, Move{To: to(waits)})
		}
	}
	for ; waits < len(f.justice)+len(f.compassion); waits++ {
		if i := waits - len(f.justice); !hasBit(vows, i) && !f.met(edges, f.compassion[i][1]) {
			moves = append(moves, Move{To: to(waits)})
			vows = slices.Clone(vows)
			setBit(vows, i)
		}
	}
	if m.Accepting {
		waits = 0
	}
	return append(moves, Move{To: to(waits), Accepting: m.Accepting})
}
