package randmodel

import "slices"

// A valuation has a value for each variable, by its place. Those of inputs are left out of a state.
type valuation []value

// A frame is what an expression is evaluated on: a state with the inputs on which it is left, and the next state.
type frame struct {
	now, next valuation
	traces    []valuation // in place of those, for a HyperLTL formula
}

func (f frame) holds(c closure) bool { return f.eval(c.expr, c.in).isTrue() }

func (f frame) eval(e *expr, in *instance) value {
	of := e.operands
	switch e.op {
	case opConstant:
		return e.value
	case opName, opMember, opElement, opIndex:
		return f.valueOf(f.find(e, in))
	case opOnTrace:
		return frame{now: f.traces[e.value.n]}.eval(of[0], in.names[e.name].instance)
	case "next":
		return frame{now: f.next}.eval(of[0], in)
	case "case", opIf:
		return f.eval(f.branch(e, in), in)
	case "in":
		right := f.choices(of[1], in)
		return boolean(!slices.ContainsFunc(f.choices(of[0], in), func(v value) bool { return !slices.Contains(right, v) }))
	case opBits:
		high, low := f.eval(of[1], in).n, f.eval(of[2], in).n
		return word(unsignedWord, high-low+1, f.eval(of[0], in).bits()>>low)
	case "count":
		count := 0
		for _, operand := range of {
			count += f.eval(operand, in).n
		}
		return integer(count)
	}
	if len(of) == 1 {
		return unary(e.op, f.eval(of[0], in))
	}
	return binary(e.op, f.eval(of[0], in), f.eval(of[1], in))
}

// find is resolve with indices that depend on the state.
func (f frame) find(e *expr, in *instance) *meaning {
	if e.op == opIndex {
		return f.find(e.operands[0], in).at(f.eval(e.operands[1], in).n)
	}
	return resolve(e, in)
}

func (f frame) valueOf(m *meaning) value {
	switch {
	case m.variable != nil:
		return f.now[m.variable.place]
	case m.expr == nil:
		refuse("an instance or an array has no value")
	}
	return f.eval(m.expr, m.in)
}

// branch returns the operand that a case or a conditional takes.
func (f frame) branch(e *expr, in *instance) *expr {
	for i := 0; i+1 < len(e.operands); i += 2 {
		if f.eval(e.operands[i], in).isTrue() {
			return e.operands[i+1]
		}
	}
	return e.operands[len(e.operands)-1]
}

// choices returns the values of an expression that may be a set.
func (f frame) choices(e *expr, in *instance) (all []value) {
	switch e.op {
	case opSet, "union":
		for _, operand := range e.operands {
			all = append(all, f.choices(operand, in)...)
		}
		return all
	case "..":
		return rangeType(f.eval(e.operands[0], in).n, f.eval(e.operands[1], in).n).values
	case "case", opIf:
		return f.choices(f.branch(e, in), in)
	}
	return []value{f.eval(e, in)}
}

func (f frame) choicesOf(m *meaning) []value {
	if m.variable != nil {
		return []value{f.valueOf(m)}
	}
	return f.choices(m.expr, m.in)
}
