package safety

import (
	"slices"

	"darn/internal/solver/aig"
)

// A system is a machine on bits, with the question whether it can come to a bad step. Each variable of its graph that it
// reads is a latch or a choice. The start reads only choices, and none that a step does.
type system struct {
	*aig.Graph
	latches []latch
	// choices keep their places in every system that is made from this one, so a path of that is one of this. A choice that
	// has been dropped is Zero.
	choices []aig.Bit

	starts aig.Bit // the choices give a first state
	known  aig.Bit // holds of the latches in every step up to the first bad one, so an engine may assume it or not
	given  aig.Bit // a step counts only if this holds, even a bad one
	goesOn aig.Bit // the step leads to a next state
	bad    aig.Bit
}

// A latch is a bit of the state.
type latch struct {
	now, first, next aig.Bit
	// transient says that it only keeps track of the way to a bad step, and so need not repeat in a lasso.
	transient bool
}

// A path is the choices of a start, and then those of each step.
type path []choices

// choices holds a value for each choice of a system. Those beyond its end are false.
type choices []bool

// clone returns a system that can be changed and added to. It shares the graph.
func (s *system) clone() *system {
	c := *s
	c.latches, c.choices = slices.Clone(s.latches), slices.Clone(s.choices)
	return &c
}

// addLatch returns a new latch, which is cleared by every step unless setNext says otherwise.
func (s *system) addLatch(first aig.Bit, transient bool) aig.Bit {
	now := s.Variable()
	s.latches = append(s.latches, latch{now: now, first: first, transient: transient})
	return now
}

func (s *system) setNext(now, next aig.Bit) {
	i := len(s.latches) - 1 // it is mostly the last
	for s.latches[i].now != now {
		i--
	}
	s.latches[i].next = next
}

// once returns whether something holds in this step or has held in an earlier one, and the latch for the latter.
func (s *system) once(condition aig.Bit) (byNow, earlier aig.Bit) {
	earlier = s.addLatch(aig.Zero, true)
	byNow = s.Or(earlier, condition)
	s.setNext(earlier, byNow)
	return byNow, earlier
}

func (s *system) addChoice() aig.Bit {
	s.choices = append(s.choices, s.Variable())
	return s.choices[len(s.choices)-1]
}

// chosen reads choices from a solver's model.
func chosen(f *aig.Formula, bits []aig.Bit) choices {
	row := make(choices, len(bits))
	for i, b := range bits {
		row[i] = f.Value(b)
	}
	return row
}

// everyLane returns the lanes that all have one value.
func everyLane(value bool) uint64 {
	if value {
		return ^uint64(0)
	}
	return 0
}

func holds(values aig.Lanes, b aig.Bit) bool { return values.Of(b)&1 == 1 }

func (s *system) setChoices(values aig.Lanes, row choices) {
	for i, b := range s.choices {
		if b != aig.Zero {
			values[b.Node()] = everyLane(i < len(row) && row[i])
		}
	}
}

// advance sets the latches to what a start or a step has computed.
func (s *system) advance(values aig.Lanes, isStart bool) {
	state := make([]uint64, len(s.latches))
	for i, l := range s.latches {
		if isStart {
			state[i] = values.Of(l.first)
		} else {
			state[i] = values.Of(l.next)
		}
	}
	for i, l := range s.latches {
		values[l.now.Node()] = state[i]
	}
}

// follow yields the values of all nodes along a path: at the start, which is step -1, and then in each step.
func (s *system) follow(p path) func(yield func(step int, values aig.Lanes) bool) {
	return func(yield func(int, aig.Lanes) bool) {
		values := make(aig.Lanes, s.Len())
		for i, row := range p {
			s.setChoices(values, row)
			s.Simulate(values)
			if !yield(i-1, values) {
				return
			}
			s.advance(values, i == 0)
		}
	}
}

// untilBad returns a path up to its first bad step, or nil if it is no path of the system or has none.
func (s *system) untilBad(p path) path {
	for step, values := range s.follow(p) {
		switch {
		case step < 0:
			if !holds(values, s.starts) {
				return nil
			}
		case !holds(values, s.given):
			return nil
		case holds(values, s.bad):
			return p[:step+2]
		case !holds(values, s.goesOn):
			return nil
		}
	}
	return nil
}
