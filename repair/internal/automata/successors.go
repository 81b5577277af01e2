package automata

import (
	"slices"

	"darn/lower"
)

// successors remembers the moves of an automaton. The states of its complement are sets of its states, so each of those
// is asked about again and again on the same letters.
type successors struct {
	inner  Automaton
	work   *int // of the product that inner is, which counts a remembered answer as if it were worked out
	tape   *Tape
	traces []int // outside inner

	tuples  lower.Tuples
	letters int32 // those on the tape, as a number in tuples
	known   map[question]answer
	moves   []Move
	key     []int64
}

type question struct {
	state   State
	letters int32
}

// An answer is a stretch of moves.
type answer struct{ start, end, work int32 }

// A worker counts what it does.
type worker interface{ counter() *int }

func (p *Product) counter() *int { return &p.Work }

func newSuccessors(inner Automaton, tape *Tape, traces []int) successors {
	s := successors{inner: inner, work: new(int), tape: tape, traces: traces, known: map[question]answer{}}
	if w, ok := inner.(worker); ok {
		s.work = w.counter()
	}
	return s
}

// readTape must be called whenever the letters may have changed.
func (s *successors) readTape() {
	if len(s.moves)+len(s.known) > maxRemembered {
		s.tuples, s.moves = lower.Tuples{}, s.moves[:0]
		clear(s.known)
	}
	s.key = s.key[:0]
	for _, trace := range s.traces {
		s.key = append(s.key, int64(s.tape.Letters[trace]))
	}
	s.letters, _ = s.tuples.Add(s.key)
}

// of returns the moves from q; ok is false if one of them accepts everything.
func (s *successors) of(q int64) (moves []Move, ok bool) {
	asked := question{state: State(q), letters: s.letters}
	a, known := s.known[asked]
	if known {
		*s.work += int(a.work)
	} else {
		start, before := len(s.moves), *s.work
		s.moves = s.inner.Next(State(q), s.moves)
		a = answer{start: int32(start), end: int32(len(s.moves)), work: int32(*s.work - before)}
		s.known[asked] = a
	}
	moves = s.moves[a.start:a.end]
	return moves, !slices.ContainsFunc(moves, func(m Move) bool { return m.To == Sink })
}
