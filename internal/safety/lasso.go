package safety

import "darn/internal/solver/aig"

// fairness is the conditions of all traces, on the current step.
type fairness struct {
	justice    []aig.Bit
	compassion [][2]aig.Bit
}

// A lasso is a system whose bad step closes a fair loop that starts at or after a bad step of another. It guesses where
// the loop starts, and keeps a copy of that state (Biere, Artho and Schuppan's translation of liveness to safety).
type lasso struct {
	*system
	inLoop, entersLoop aig.Bit
}

func newLasso(s *system, fair fairness) lasso {
	t := s.clone()
	wasBad, _ := t.once(s.bad)
	inLoop, started := t.once(t.And(wasBad, t.addChoice()))
	t.bad = started
	for _, l := range s.latches {
		if !l.transient {
			kept := t.addLatch(aig.Zero, true)
			t.setNext(kept, t.Mux(started, kept, t.And(inLoop, l.now)))
			t.bad = t.And(t.bad, t.Xor(kept, l.now).Not())
		}
	}
	met := func(condition aig.Bit) aig.Bit {
		_, earlier := t.once(t.And(inLoop, condition))
		return earlier
	}
	for _, condition := range fair.justice {
		t.bad = t.And(t.bad, met(condition))
	}
	for _, pair := range fair.compassion {
		t.bad = t.And(t.bad, t.Or(met(pair[0]).Not(), met(pair[1])))
	}
	return lasso{t, inLoop, t.And(inLoop, started.Not())}
}

// inTurns returns the lasso whose loop starts with a step for each condition of justice that is a matter of choices alone,
// as that a process runs is. It spares a solver trying all their orders. It is nil unless there are several.
func (l lasso) inTurns(fair fairness) *system {
	t, reads, due, turns := l.clone(), newLifter(l.system).reads, l.entersLoop, 0
	for _, condition := range fair.justice {
		if reads[condition.Node()] == 0 {
			t.given = t.And(t.given, t.Or(due.Not(), condition))
			next := t.addLatch(aig.Zero, true)
			t.setNext(next, due)
			due, turns = next, turns+1
		}
	}
	if turns < 2 {
		return nil
	}
	return t
}

// unfold returns a bad path without the step that closes the loop, and the step that it repeats.
func (l lasso) unfold(p path) (open path, loop int) {
	for step, values := range l.follow(p) {
		if step >= 0 && holds(values, l.inLoop) {
			return p[:len(p)-1], step
		}
	}
	panic("a lasso has no loop")
}

// after returns the system that starts where a path ends.
func (s *system) after(p path) *system {
	t := s.clone()
	t.starts = aig.One
	for step, values := range s.follow(p) {
		if step < len(p)-2 {
			continue
		}
		for i, l := range s.latches {
			next := l.next
			if step < 0 {
				next = l.first
			}
			t.latches[i].first = aig.Bit(values.Of(next) & 1)
		}
	}
	return t
}

// survives returns the system that is bad when s has been, and has since gone on through some rounds, in each of which
// every condition of justice has held. If it is safe, no fair run of s has a bad step (Claessen and Sörensson's k-liveness).
func (s *system) survives(fair fairness, rounds int) *system {
	t := s.clone()
	wasBad, _ := t.once(s.bad)
	ends := wasBad
	var met []aig.Bit
	for _, condition := range fair.justice {
		met = append(met, t.addLatch(aig.Zero, true))
		ends = t.And(ends, t.Or(met[len(met)-1], condition))
	}
	for i, condition := range fair.justice {
		t.setNext(met[i], t.All(wasBad, ends.Not(), t.Or(met[i], condition)))
	}
	t.bad = aig.One
	for range rounds {
		_, t.bad = t.once(t.And(t.bad, ends))
	}
	return t
}
