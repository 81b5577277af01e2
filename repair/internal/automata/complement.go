package automata

import (
	"slices"

	"darn/lower"
)

// A complement accepts what its inner automaton does not. It is one of three constructions, by the
// inner class: subsets, breakpoints (Miyano and Hayashi), or Safra trees.
type complement struct {
	inner  successors
	class  Class
	states lower.Tuples
	step   func(state []int64, moves []Move) []Move

	asked    lower.Tuples // a state and the letters
	answers  [][]Move
	key      []int64
	from, to []int64 // buffers for states
}

// maxRemembered bounds the memory of answers, which only save time and so may be dropped.
const maxRemembered = 1 << 20

// Complement returns the complement of inner, which reads the given traces from the tape.
func Complement(inner Automaton, tape *Tape, traces []int) Automaton {
	c := &complement{inner: newSuccessors(inner, tape, traces), class: inner.Class().Complement()}
	switch inner.Class() {
	case Weak:
		c.step = c.breakpoint
		c.states.Add([]int64{int64(newDebtor(0, false))})
	case General:
		c.step = c.safra
		c.states.Add(safraStart)
	default:
		c.step = c.subset
		c.states.Add([]int64{0})
	}
	return c
}

// Complement returns the class of the complement of an automaton of this class.
func (c Class) Complement() Class {
	switch c {
	case Finite:
		return Finite
	case Safety:
		return Cosafety
	case Cosafety:
		return Safety
	default:
		return General
	}
}

func (c *complement) Class() Class { return c.class }

func (c *complement) Needs(State) []Need { return nil }

func (c *complement) Next(q State, moves []Move) []Move {
	c.key = append(c.key[:0], int64(q))
	for _, trace := range c.inner.traces {
		c.key = append(c.key, int64(c.inner.tape.Letters[trace]))
	}
	if len(c.answers) == maxRemembered {
		c.asked, c.answers = lower.Tuples{}, nil
	}
	id, fresh := c.asked.Add(c.key)
	if fresh {
		c.inner.readTape()
		c.from = c.states.Get(int32(q), c.from)
		c.answers = append(c.answers, c.step(c.from, nil))
	}
	return append(moves, c.answers[id]...)
}

func (c *complement) state(key []int64) State {
	id, _ := c.states.Add(key)
	return State(id)
}

// subset follows the set of all inner runs. It has no move if one of them is accepted.
func (c *complement) subset(set []int64, moves []Move) []Move {
	next := c.to[:0]
	for _, q := range set {
		inner, ok := c.inner.of(q)
		if !ok {
			return moves
		}
		for _, m := range inner {
			next = append(next, int64(m.To))
		}
	}
	c.to = next
	if len(next) == 0 {
		return append(moves, Move{To: Sink})
	}
	return append(moves, Move{To: c.state(sortedSet(next)), Accepting: c.class == Safety})
}

// A debtor is an inner state, which owes if some run to it has made only accepting moves since the last
// breakpoint. In sorted order, a state that owes comes right after the same state that does not.
type debtor int64

func newDebtor(q State, owes bool) debtor { return debtor(2*int64(q) + int64(bit(owes))) }

func (d debtor) state() int64 { return int64(d / 2) }

func (d debtor) owes() bool { return d%2 == 1 }

// breakpoint works on sets of debtors, and a breakpoint is a set in which none owes. No inner run is
// accepted if and only if breakpoints never stop coming.
func (c *complement) breakpoint(set []int64, moves []Move) []Move {
	restart := !slices.ContainsFunc(set, func(v int64) bool { return debtor(v).owes() })
	next := c.to[:0]
	owing := false
	for _, v := range set {
		from := debtor(v)
		inner, ok := c.inner.of(from.state())
		if !ok {
			return moves
		}
		for _, m := range inner {
			owes := m.Accepting && (restart || from.owes())
			next = append(next, int64(newDebtor(m.To, owes)))
			owing = owing || owes
		}
	}
	c.to = next
	if len(next) == 0 {
		return append(moves, Move{To: Sink})
	}
	next = sortedSet(next)
	kept := next[:0]
	for i, v := range next {
		alsoOwes := i+1 < len(next) && debtor(next[i+1]).state() == debtor(v).state()
		if !alsoOwes {
			kept = append(kept, v)
		}
	}
	return append(moves, Move{To: c.state(kept), Accepting: !owing})
}
