package certificate

import (
	"fmt"
	"math/bits"

	"darn/frontend"
)

// input returns a value that new unknowns decide. It can be any value of the type, and no other.
func (m *machine) input(of frontend.Type, name string) value {
	if isPlainArray := of.Len > 0 && of.Elem().Scalar(); !isPlainArray {
		return m.inputParts(of, symbol(name))
	}
	// These elements share a name, for their numbers give their order.
	v := make(value, of.Len)
	for i := range v {
		v[i].term = m.inputScalar(of.Elem(), symbol(name))
	}
	return v
}

// inputParts names each unknown as the sketch would, as in rows[0].tenant.
func (m *machine) inputParts(of frontend.Type, label string) (v value) {
	switch {
	case of.Len > 0:
		for i := range of.Len {
			v = append(v, m.inputParts(of.Elem(), fmt.Sprintf("%s[%d]", label, i))...)
		}
	case of.Kind == frontend.Record:
		for _, field := range of.Struct.Fields {
			v = append(v, m.inputParts(field.Type, label+"."+symbol(field.Name))...)
		}
	default:
		v = single(m.inputScalar(of, label))
	}
	return v
}

func (m *machine) inputScalar(of frontend.Type, label string) *term {
	if of.Kind == frontend.Bool {
		return m.unknown(label, boolSort)
	}
	width := max(bitsOfRange(of), 1)
	if of.Wraps {
		return m.extend(m.unknown(label, width), of.Lo < 0)
	}
	n := m.extend(m.unknown(label, width), false)
	if span := of.Hi - of.Lo; span < 1<<width-1 {
		n = m.ite(m.less(m.number(span), n), m.number(0), n)
	}
	if of.Lo != 0 {
		n = m.compute(frontend.OpAdd, n, m.number(of.Lo))
	}
	return n
}

// bitsOfRange returns how many bits tell the values of an integer type or an enum apart.
func bitsOfRange(of frontend.Type) int { return bits.Len64(uint64(of.Hi) - uint64(of.Lo)) }

func (m *machine) unknown(label string, width int) *term {
	u := m.apply(quotedIfNeeded(fmt.Sprintf("run%d.%d.%s", m.trace, len(m.inputs), label)), width)
	u.input = true
	m.inputs = append(m.inputs, u)
	return u
}

// where limits the inputs that were just picked. They are not yet limited while the condition is evaluated,
// so a fault counts for any value.
func (m *machine) where(condition *frontend.Expr, picked []*term) {
	holds := m.eval(condition).term()
	m.wheres = append(m.wheres, query{
		claim:          "Some value satisfies the `where` of " + cite(condition.At),
		binders:        []binder{{forall: true, inputs: picked}},
		counterexample: m.and(m.reached(), m.not(holds)),
	})
	m.admitted = m.and(m.admitted, m.implies(m.here(), holds))
}
