package certificate

import (
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

// A read is a proof.Read that can be compared.
type read struct {
	path        callPath
	input       *frontend.Expr
	count, leaf int
}

func (t *translator) readOf(r proof.Read) read {
	return read{t.pathOf(r.Calls), r.Input, r.Count, r.Leaf}
}

// receive returns what the run gets for an input, or for a parameter of the entry if source is nil. The single
// values are numbered from firstLeaf.
func (m *machine) receive(source *frontend.Expr, firstLeaf int, of frontend.Type, name string) value {
	if m.live == m.no {
		return m.zero(of)
	}
	if c := m.comparing; c != nil {
		c.receipts = append(c.receipts, receipt{name, of, m.at, m.here(), m.steps})
	}
	if m.reads == nil {
		return m.input(of, name)
	}
	var v value
	if m.strategy == nil {
		v = m.input(of, name)
	} else {
		v = slices.Clone(m.zero(of))
	}
	for i, leaf := range of.Leaves() {
		first := read{path: m.path, input: source, leaf: firstLeaf + i}
		this := first
		this.count = m.counts[first]
		m.counts[first]++
		if chosen := m.strategy[this]; chosen != nil {
			v[i].term = m.admit(leaf, chosen)
		}
		m.reads[this] = v[i].term
	}
	return v
}

// admit returns a strategy's value as one of an input's type. One outside the type counts as failing a `where`.
func (m *machine) admit(of frontend.Type, chosen *term) *term {
	n := m.asNumber(chosen)
	m.admitted = m.and(m.admitted, m.implies(m.here(), m.not(m.outside(n, of.Lo, of.Hi))))
	switch {
	case of.Kind == frontend.Bool:
		return m.asTruth(chosen)
	case of.Wraps:
		return m.wrap(n, bitsOfRange(of), of.Lo < 0)
	}
	return n
}

// nextLegs returns the legs that the runs of a spec take from some cuts. They depend on no node.
func (c *cutter) nextLegs(prefix []frontend.Quantifier, strategy []proof.Choice, cuts []int) []*leg {
	var legs []*leg
	now := c.valuationAt(cuts)
	for run, q := range prefix {
		if !q.Exists {
			legs = append(legs, c.leg(run, cuts[run]))
			now.reads = append(now.reads, legs[run].reads)
			continue
		}
		chosen := map[read]*term{}
		for _, choice := range strategy {
			if choice.Run != run || !slices.Equal(choice.Cuts, cuts) {
				continue
			}
			r := c.readOf(choice.Read)
			if chosen[r] != nil {
				malformed("a strategy has two choices for one read")
			}
			chosen[r] = now.of(choice.Value)
		}
		legs = append(legs, c.legFrom(run, cuts[run], now.states[run], chosen))
	}
	return legs
}
