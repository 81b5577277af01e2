package safety

import (
	"slices"

	"darn/internal/solver/aig"
)

// A monitor adds the tableau of a negation to a system. A latch for each X and each wait says that it is owed from the
// step before. A step that breaks what is required is ruled out, and one is bad if it leaves only lasting debts.
type monitor struct {
	*system
	truth    func(*formula) aig.Bit // of a condition
	required map[*formula]aig.Bit
	fromRoot map[*formula]bool // the waits that are owed before the first step
}

func (s *system) watch(n *negation, truth func(*formula) aig.Bit) {
	m := &monitor{system: s, truth: truth, required: map[*formula]aig.Bit{}, fromRoot: map[*formula]bool{}}
	isFirstStep := s.addLatch(aig.One, true)
	for _, f := range n.root.conjuncts() {
		if f.kind == waiting {
			m.fromRoot[f] = true
		} else {
			m.require(f, isFirstStep)
		}
	}
	s.bad = aig.One
	for _, f := range slices.Backward(n.parts) {
		m.expand(f)
	}
}

func (m *monitor) require(f *formula, when aig.Bit) { m.required[f] = m.Or(m.required[f], when) }

// expand passes what is required of a formula on to its parts. All that it is a part of have been expanded.
func (m *monitor) expand(f *formula) {
	required := m.required[f]
	if required == aig.Zero && !m.fromRoot[f] {
		return
	}
	switch f.kind {
	case present:
		m.given = m.And(m.given, m.Or(required.Not(), m.truth(f)))
	case both:
		m.require(f.first, required)
		m.require(f.second, required)
	case oneOf:
		easy, other := f.first, f.second
		if other.kind == present {
			easy, other = other, easy
		}
		m.require(other, m.And(required, m.attempt(easy, required).Not()))
	case nextStep:
		owed := m.addLatch(aig.Zero, !f.lasting)
		m.require(f.first, owed)
		m.owe(f, owed, required)
	case waiting:
		m.wait(f, required)
	}
}

// attempt returns whether a formula that would do is taken up. A condition is whenever it holds; the rest is a choice.
func (m *monitor) attempt(f *formula, required aig.Bit) aig.Bit {
	if f.kind == present {
		return m.truth(f)
	}
	chosen := m.addChoice()
	m.require(f, m.And(required, chosen))
	return chosen
}

func (m *monitor) wait(f *formula, required aig.Bit) {
	if m.fromRoot[f] && f.lasting && f.second.kind == present && m.truth(f.second) == aig.Zero {
		m.require(f.first, aig.One) // with no latch in the way, reduce.go can use the equations of a premise `G p`
		return
	}
	first := aig.Zero
	if m.fromRoot[f] {
		first = aig.One
	}
	owed := m.addLatch(first, !f.lasting)
	required = m.Or(required, owed)
	goesOn := m.And(required, m.attempt(f.second, required).Not())
	if f.inclusive {
		m.require(f.first, required)
	} else {
		m.require(f.first, goesOn)
	}
	m.owe(f, owed, goesOn)
}

// owe says when the latch of a formula is set for the next step.
func (m *monitor) owe(f *formula, latch, when aig.Bit) {
	m.setNext(latch, when)
	if !f.lasting {
		m.bad = m.And(m.bad, when.Not())
	}
}
