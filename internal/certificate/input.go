package certificate

import (
	"fmt"
	"math/bits"

	"darn/frontend"
)

// input returns a value that new unknowns decide. It can be any value of the type, and no other.
func (m *machine) input(of frontend.Type, name string) value {
	if isPlainArray := of.Len > 0 && of.Elem().Scalar(); !isPlainArray {
		return byParts(of, symbol(name), func(leaf frontend.Type, label string) scalar {
			return scalar{term: m.inputScalar(leaf, label)}
		})
	}
	// These elements share a name, for their numbers give their order.
	v := make(value, of.Len)
	for i := range v {
		v[i].term = m.inputScalar(of.Elem(), symbol(name))
	}
	return v
}

// byParts makes a value of its single values, and names each as the sketch would, as in rows[0].tenant.
func byParts(of frontend.Type, label string, leaf func(of frontend.Type, label string) scalar) (v value) {
	switch {
	case of.Len > 0:
		for i := range of.Len {
			v = append(v, byParts(of.Elem(), fmt.Sprintf("%s[%d]", label, i), leaf)...)
		}
	case of.Kind == frontend.Record:
		for _, field := range of.Struct.Fields {
			v = append(v, byParts(field.Type, label+"."+symbol(field.Name), leaf)...)
		}
	default:
		v = value{leaf(of, label)}
	}
	return v
}

func (m *machine) inputScalar(of frontend.Type, label string) *term {
	u := m.unknown(fmt.Sprintf("run%d.%d.%s", m.trace, len(m.inputs), label), codeWidth(of))
	m.inputs = append(m.inputs, u)
	return m.decode(of, u)
}

// codeWidth returns the width of an unknown that decides a bool, an integer or an enum.
func codeWidth(of frontend.Type) int {
	if of.Kind == frontend.Bool {
		return boolSort
	}
	return max(bitsOfRange(of), 1)
}

// decode returns the value of a type that a code stands for. Every value has a code, and every code a value.
func (t *terms) decode(of frontend.Type, code *term) (decoded *term) {
	defer func() { t.codes[decoded] = code }()
	if of.Kind == frontend.Bool {
		return code
	}
	if of.Wraps {
		code.signed = of.Lo < 0
		return t.extend(code, of.Lo < 0)
	}
	n := t.extend(code, false)
	if most := of.Hi - of.Lo; most < 1<<code.width-1 {
		n = t.ite(t.less(t.number(most), n), t.number(0), n).narrow(span{0, most})
	}
	if of.Lo != 0 {
		n = t.compute(frontend.OpAdd, n, t.number(of.Lo))
	}
	return n
}

// bitsOfRange returns how many bits tell the values of an integer type or an enum apart.
func bitsOfRange(of frontend.Type) int { return bits.Len64(uint64(of.Hi) - uint64(of.Lo)) }

func (t *terms) unknown(name string, width int) *term {
	u := t.apply(quotedIfNeeded(name), width)
	u.input = true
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
