package certificate

import (
	"slices"

	"darn/frontend"
)

// A comparison is what a machine needs to execute one of two programs that are to do the same.
//
// Its selections evaluate only what they need, which gives the same values. They then fault and overrun no more than
// in the run that the other queries are about.
type comparison struct {
	*matcher
	names     map[string]bool // of the original's variables; nil while the original is executed
	building  bool            // a new variable is being assigned, as in a scan, whose interim values match nothing
	accounted map[*term]bool  // the results of the original that the rewritten program has computed too
	receipts  []receipt
}

// A receipt is for an input that a run may read.
type receipt struct {
	name           string
	of             frontend.Type
	at             frontend.Span
	reached, steps *term
}

// compared executes a program for a comparison, in which an observe is no step.
func (t *translator) compared(c *comparison) *run {
	m := t.newMachine()
	m.trace, m.comparing = 1, c
	m.execProgram()
	read := append(t.slotsThatSpecsRead(), t.slots[t.program.Printed], t.slots[t.program.Halted])
	slices.Sort(read)
	return &run{m, m.statesByStep(slices.Compact(read))}
}

func (t *translator) namesOfVariables() map[string]bool {
	names := map[string]bool{}
	for _, v := range t.variables {
		names[v.Name] = true
	}
	return names
}

// compareOperand is compare for a value that is computed with, which need match only where control is. Other values must
// match everywhere: the one that a selection keeps would match the original's final one, which is true and of no use.
func (m *machine) compareOperand(of frontend.Type, v value) value {
	if m.comparing == nil {
		return v
	}
	return m.compare(m.here(), of, v)
}

// compare offers an integer of the original. For one of the rewritten program it returns a value that is the same where a
// condition holds.
func (m *machine) compare(where *term, of frontend.Type, v value) value {
	c := m.comparing
	if c == nil || c.building || of.Kind != frontend.Int || !of.Scalar() {
		return v
	}
	if c.names == nil {
		c.note(v.term())
		return v
	}
	if c.isOriginal(v.term()) {
		return v
	}
	return single(c.match(v.term(), where, m.admitted))
}

// compareOperands is compareOperand for both of an operator. An operand may also be a choice of the original, where that
// computes with what is chosen. Of the results that the original has, the first that is not yet accounted for tells.
func (m *machine) compareOperands(op frontend.Op, of frontend.Type, left, right value) (value, value) {
	left, right = m.compareOperand(of, left), m.compareOperand(of, right)
	c := m.comparing
	if _, computes := arithmetic[op]; !computes || c == nil || c.names == nil || c.building || of.Kind != frontend.Int {
		return left, right
	}
	forms := func(a *term) []*term {
		if a.op != "ite" || m.here() == m.yes {
			return []*term{a}
		}
		return slices.Compact([]*term{a, c.match(a, m.here(), m.admitted)})
	}
	var first *term
	lefts, rights := forms(left.term()), forms(right.term())
	for _, a := range lefts {
		for _, b := range rights {
			result := m.onIntegers(op, of.Unsigned, a, b)
			isNext := !c.accounted[result] && (first == nil || c.accounted[first] || result.id < first.id)
			if c.isOriginal(result) && (first == nil || isNext) {
				first, left, right = result, single(a), single(b)
			}
		}
	}
	if first != nil && !first.constant {
		c.accounted[first] = true
	}
	return left, right
}

// build notes that an assignment starts, and returns a function for its end.
func (m *machine) build(s *frontend.Stmt) (done func()) {
	c := m.comparing
	if c == nil || c.names == nil || c.building || c.names[s.Target.Root().Name] {
		return func() {}
	}
	c.building = true
	return func() { c.building = false }
}
