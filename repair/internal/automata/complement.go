package automata

import (
	"slices"

	"darn/lower"
)

// A complement accepts what its inner automaton does not. It is one of three constructions, by the
// inner class: subsets, breakpoints (Miyano and Hayashi), or Safra trees.
type complement struct {
	inner  Automaton
	class  Class
	tape   *Tape
	traces []int // outside the inner automaton
	states lower.Tuples
	step   func(state []int64, moves []Move) []Move

	asked   lower.Tuples // a state and the letters
	answers [][]Move
	key     []int64
	buffer  []Move
}

// Complement returns the complement of inner, which reads the given traces from the tape.
func Complement(inner Automaton, tape *Tape, traces []int) Automaton {
	c := &complement{inner: inner, tape: tape, traces: traces}
	switch inner.Class() {
	case Weak:
		c.class, c.step = General, c.breakpoint
		c.states.Add([]int64{0})
	case General:
		c.class, c.step = General, c.safra
		c.states.Add(safraStart)
	default:
		c.class, c.step = map[Class]Class{Safety: Cosafety, Cosafety: Safety}[inner.Class()], c.subset
		c.states.Add([]int64{0})
	}
	return c
}

func (c *complement) Class() Class { return c.class }

func (c *complement) Needs(State) []Need { return nil }

func (c *complement) Next(q State, moves []Move) []Move {
	c.key = append(c.key[:0], int64(q))
	for _, trace := range c.traces {
		c.key = append(c.key, int64(c.tape.Letters[trace]))
	}
	const maxRemembered = 1 << 20
	if len(c.answers) == maxRemembered {
		c.asked, c.answers = lower.Tuples{}, nil
	}
	id, fresh := c.asked.Add(c.key)
	if fresh {
		c.answers = append(c.answers, c.step(c.states.Get(int32(q), nil), nil))
	}
	return append(moves, c.answers[id]...)
}

func (c *complement) state(key []int64) State {
	id, _ := c.states.Add(key)
	return State(id)
}

// successors returns the inner moves from q; ok is false if one of them accepts everything.
func (c *complement) successors(q int64) (moves []Move, ok bool) {
	c.buffer = c.inner.Next(State(q), c.buffer[:0])
	return c.buffer, !slices.ContainsFunc(c.buffer, func(m Move) bool { return m.To == Sink })
}

func (c *complement) subset(set []int64, moves []Move) []Move {
	var next []int64
	for _, q := range set {
		inner, ok := c.successors(q)
		if !ok {
			return moves
		}
		for _, m := range inner {
			next = append(next, int64(m.To))
		}
	}
	if next == nil {
		return append(moves, Move{To: Sink})
	}
	return append(moves, Move{c.state(sortedSet(next)), c.class == Safety})
}

// breakpoint works on sets of 2q + owes, where owes is 1 if some run to q has made only accepting moves
// since the last breakpoint. No inner run is accepted if and only if breakpoints never stop coming.
func (c *complement) breakpoint(set []int64, moves []Move) []Move {
	restart := !slices.ContainsFunc(set, func(v int64) bool { return v%2 == 1 })
	var next []int64
	owing := false
	for _, v := range set {
		inner, ok := c.successors(v / 2)
		if !ok {
			return moves
		}
		for _, m := range inner {
			owes := m.Accepting && (restart || v%2 == 1)
			next, owing = append(next, 2*int64(m.To)+int64(bit(owes))), owing || owes
		}
	}
	if next == nil {
		return append(moves, Move{To: Sink})
	}
	next = sortedSet(next)
	kept := next[:0]
	for i, v := range next {
		if i+1 == len(next) || next[i+1]/2 != v/2 {
			kept = append(kept, v)
		}
	}
	return append(moves, Move{c.state(kept), !owing})
}
