package automata

import (
	"math"

	"darn/lower"
)

// A complement by subsets gets to Sink when its set runs empty, and a set does so no later than any that includes it.
// So a search for Sink may skip a state if it has met one with the same states of the systems and a smaller set. Breadth
// first, it still finds the same run first.

// An antichain holds the sets that a search has met, by the states of the systems.
type antichain struct {
	complement *complement
	places     lower.Tuples
	met        [][]State // by place
	sketches   []uint64  // by state of the complement: a bit for each member, by its hash; 0 until needed
	key        []int64
	set, other []int64
}

// newAntichain returns nil unless a product accepts only by reaching Sink in a complement by subsets.
func newAntichain(p *Product) *antichain {
	if c, ok := p.Inner.(*complement); ok && c.class < Safety {
		return &antichain{complement: c}
	}
	return nil
}

// covers reports whether the search may skip a state of the product that is new to it, and notes the state if not.
func (a *antichain) covers(state []int64) bool {
	const maxCompared = 64 // of the sets met first, so that a long antichain does not make the search quadratic
	last := len(state) - 1
	q := State(state[last])
	place, fresh := a.places.Add(state[:last])
	if fresh {
		a.met = append(a.met, nil)
	}
	for _, earlier := range a.met[place] {
		if a.sketch(earlier)&^a.sketch(q) != 0 {
			continue
		}
		a.set, a.other = a.complement.states.Get(int32(q), a.set), a.complement.states.Get(int32(earlier), a.other)
		if subset(a.other, a.set) {
			return true
		}
	}
	// A set with a member for every bit is seldom a subset, and only a whole comparison would tell.
	if len(a.met[place]) < maxCompared && a.sketch(q) != math.MaxUint64 {
		a.met[place] = append(a.met[place], q)
	}
	return false
}

func (a *antichain) sketch(q State) uint64 {
	for len(a.sketches) <= int(q) {
		a.sketches = append(a.sketches, 0)
	}
	if a.sketches[q] == 0 {
		a.key = a.complement.states.Get(int32(q), a.key)
		for _, member := range a.key {
			a.sketches[q] |= 1 << (member % bitsPerWord)
		}
	}
	return a.sketches[q]
}
