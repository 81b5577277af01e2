package safety

import (
	"math/rand/v2"

	"darn/internal/solver/aig"
)

// A partition is a guess at which latches are always equal, opposite or constant.
type partition struct {
	// leader has for each latch the first of its class, or constantClass.
	leader []int
	// flipped is the latches of one first state. Two of a class are equal if they are equal there, and else opposite.
	flipped []bool
}

const constantClass = -1

// withEqualities returns the system that knows the largest set of equations between latches which hold at first and which
// together are kept by every step (van Eijk's method), or nil if there are none. It starts with all, and drops those that
// a solver's model refutes. The last query, which has no model, goes to a new solver and is their proof.
func withEqualities(w *worker, s *system) *system {
	p := &partition{}
	random := rand.New(rand.NewPCG(1, 2))
	now, first := s.stateBits(func(l latch) aig.Bit { return l.now }), s.stateBits(func(l latch) aig.Bit { return l.first })
	for p.splitAtStart(w, s, random) {
	}
	if p.leader == nil {
		return nil // there is no first step, which induction sees too
	}
	for {
		t := s.clone()
		equal := p.equations(t.Graph, now)
		if equal == aig.One {
			return nil
		}
		t.known = t.And(t.known, equal)
		if !p.splitAfterStep(w, s, t.merged(w), random) {
			// A start that breaks an equation has no first step, but that may no longer show once its latches are merged.
			t.starts = t.And(t.starts, p.equations(t.Graph, first))
			return t
		}
	}
}

func (s *system) stateBits(of func(latch) aig.Bit) []aig.Bit {
	bits := make([]aig.Bit, len(s.latches))
	for i, l := range s.latches {
		bits[i] = of(l)
	}
	return bits
}

// equations returns the bit that says that a state is as the partition has it.
func (p *partition) equations(g *aig.Graph, state []aig.Bit) aig.Bit {
	normal := func(i int) aig.Bit {
		if i == constantClass {
			return aig.Zero
		} else if p.flipped[i] {
			return state[i].Not()
		}
		return state[i]
	}
	all := aig.One
	for i, leader := range p.leader {
		all = g.And(all, g.Xor(normal(i), normal(leader)).Not())
	}
	return all
}

// splitAtStart looks for a first state that refutes the partition, or for any if there is no partition yet.
func (p *partition) splitAtStart(w *worker, s *system, random *rand.Rand) bool {
	u := s.fromStart(w)
	state := u.state
	query := []aig.Bit{u.starts, u.addStep(w).counts}
	if p.leader != nil {
		query = append(query, p.equations(u.Graph, state).Not())
	}
	return w.example(u.Graph, query, func(f *aig.Formula) {
		values := make(aig.Lanes, s.Len())
		start, row := chosen(f, u.chosen[0]), chosen(f, u.chosen[1])
		s.setChoices(values, start)
		s.vary(values, random)
		s.Simulate(values)
		alive := values.Of(s.starts)
		s.advance(values, true)
		if p.leader == nil {
			for _, l := range s.latches {
				p.leader, p.flipped = append(p.leader, constantClass), append(p.flipped, holds(values, l.now))
			}
		}
		s.setChoices(values, row)
		s.Simulate(values)
		p.splitAlong(w, s, values, alive&values.Of(s.given), row, random)
	}) && p.leader != nil
}

// splitAfterStep looks for a step that refutes the partition, in a system t that assumes it of the current state.
func (p *partition) splitAfterStep(w *worker, s, t *system, random *rand.Rand) bool {
	next := t.stateBits(func(l latch) aig.Bit { return l.next })
	query := []aig.Bit{t.known, t.given, t.goesOn, t.bad.Not(), p.equations(t.Graph, next).Not()}
	return w.example(t.Graph, query, func(f *aig.Formula) {
		row, before := chosen(f, t.choices), make(aig.Lanes, t.Len())
		t.setChoices(before, row)
		for _, l := range t.latches {
			before[l.now.Node()] = everyLane(f.Value(l.now))
		}
		t.Simulate(before)
		values := make(aig.Lanes, s.Len())
		for i, l := range s.latches {
			values[l.now.Node()] = before.Of(next[i])
		}
		p.splitAlong(w, s, values, everyLane(true), row, random)
	})
}

// vary flips some choices, in all lanes but the first. Half of them stay close to it, as constraints may demand.
func (s *system) vary(values aig.Lanes, random *rand.Rand) {
	const boldLanes = 0xffffffff_00000000
	for _, b := range s.choices {
		if b != aig.Zero {
			rarely := random.Uint64() & random.Uint64() & random.Uint64() & random.Uint64()
			values[b.Node()] ^= random.Uint64() & (rarely | boldLanes) &^ 1
		}
	}
}

// splitAlong splits by the states in some lanes, and by random runs from them, which is far cheaper than a query.
func (p *partition) splitAlong(w *worker, s *system, values aig.Lanes, alive uint64, row choices, random *rand.Rand) {
	const patience = 8 // steps without a split
	for idle := 0; idle < patience && alive != 0; idle++ {
		if p.split(s, values, alive) {
			idle = 0
		}
		w.spend(1 + s.Len()/simulatedPerWork + len(s.latches)/nodesPerWork)
		s.setChoices(values, row)
		s.vary(values, random)
		s.Simulate(values)
		alive &= values.Of(s.known) & values.Of(s.given) & values.Of(s.goesOn) &^ values.Of(s.bad)
		s.advance(values, false)
	}
}

// simulatedPerWork is how many nodes are evaluated in a unit of work.
const simulatedPerWork = 200

func (p *partition) split(s *system, values aig.Lanes, alive uint64) (changed bool) {
	type class struct {
		leader int
		values uint64
	}
	leaders := map[class]int{{constantClass, 0}: constantClass}
	for i, l := range s.latches {
		c := class{p.leader[i], (values.Of(l.now) ^ everyLane(p.flipped[i])) & alive}
		if _, known := leaders[c]; !known {
			leaders[c] = i
		}
		changed = changed || leaders[c] != p.leader[i]
		p.leader[i] = leaders[c]
	}
	return changed
}
