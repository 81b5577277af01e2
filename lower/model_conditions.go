package lower

import (
	"math"
	"slices"

	"darn/frontend"
)

// Listing a model is mostly evaluating conditions, and these are mostly chains of comparisons with constants.

// A cellTest asks whether a variable lies in a range, or outside it.
type cellTest struct {
	cell    *int64
	lo      int64
	width   uint64 // of the range, less one
	outside bool
}

func (t cellTest) value() int64 {
	if special(*t.cell) {
		return *t.cell
	}
	return truth(uint64(*t.cell-t.lo) <= t.width != t.outside)
}

// asTest returns e as a test, if it is a Boolean variable, a variable compared with a literal, or the negation of one of those.
func (v *evaluator) asTest(e *frontend.Expr, side int) (t cellTest, ok bool) {
	switch {
	case v.bound != nil:
		return t, false
	case e.Op == frontend.OpVar:
		return cellTest{cell: &v.states[side][e.Value], lo: 1}, e.Type.Kind == frontend.Bool
	case e.Op == frontend.OpNot:
		t, ok = v.asTest(e.Args[0], side)
		t.outside = !t.outside
		return t, ok
	case !e.Op.Compares() || e.Args[0].Op != frontend.OpVar || e.Args[1].Op != frontend.OpLit || e.Args[0].Type.Unsigned:
		return t, false
	}
	constant := v.ordinary(e.Args[1].Value)
	t = cellTest{cell: &v.states[side][e.Args[0].Value], lo: constant}
	switch e.Op {
	case frontend.OpGe, frontend.OpLt:
		t.width = uint64(math.MaxInt64 - constant)
	case frontend.OpLe, frontend.OpGt:
		t.lo, t.width = math.MinInt64, uint64(constant-math.MinInt64)
	}
	t.outside = e.Op == frontend.OpNe || e.Op == frontend.OpLt || e.Op == frontend.OpGt
	return t, true
}

// junction compiles a chain of & or |. An operand that settles it does so whatever the others are, so the tests can go first.
func (v *evaluator) junction(e *frontend.Expr, side int) func() int64 {
	list := e.Args
	if e.Op == frontend.OpImplies {
		list = []*frontend.Expr{{Op: frontend.OpNot, Args: e.Args[:1]}, e.Args[1]}
	} else if v.bound == nil {
		list = operands(e, e.Op, nil)
	}
	var tests []cellTest
	var parts []func() int64
	for _, operand := range list {
		if t, ok := v.asTest(operand, side); ok {
			tests = append(tests, t)
		} else {
			parts = append(parts, v.value(operand, side))
		}
	}
	settles := truth(e.Op != frontend.OpAnd)
	return func() int64 {
		result := 1 - settles
		// unset outranks failed, because the operand may yet settle the chain.
		for i := range tests {
			if x := tests[i].value(); x == settles {
				return x
			} else if special(x) && result != unset {
				result = x
			}
		}
		for _, part := range parts {
			if x := part(); x == settles {
				return x
			} else if special(x) && result != unset {
				result = x
			}
		}
		return result
	}
}

// operands appends the operands of a chain of one operator.
func operands(e *frontend.Expr, op frontend.Op, list []*frontend.Expr) []*frontend.Expr {
	if e.Op != op {
		return append(list, e)
	}
	return operands(e.Args[1], op, operands(e.Args[0], op, list))
}

// tabled remembers the values of a long expression that reads only a few small ranges, once it has been asked often.
func (v *evaluator) tabled(e *frontend.Expr, side int, compute func() int64) func() int64 {
	const (
		mostEntries    = 1 << 16
		symbolsPerRead = 4    // a shorter expression is as quickly computed as looked up
		warmUp         = 2000 // evaluations, which take about as long as making the table
	)
	type digit struct {
		cell      *int64
		lo, count int64
	}
	var digits []digit
	entries := int64(1)
	for _, read := range v.reads(e) {
		variable := v.Vars[read.variable()]
		if read.isNext() || variable.Values != nil || lastValue(variable) >= mostEntries {
			return compute
		}
		d := digit{&v.states[side][read.variable()], variable.Type.Lo, int64(lastValue(variable)) + 1}
		if digits, entries = append(digits, d), entries*d.count; entries > mostEntries {
			return compute
		}
	}
	if e.Size() < symbolsPerRead*len(digits) {
		return compute
	}
	var table []int64
	asked := 0
	return func() int64 {
		if asked < warmUp {
			asked++
			return compute()
		} else if table == nil {
			table = slices.Repeat([]int64{unset}, int(entries))
		}
		entry := int64(0)
		for _, d := range digits {
			if hasValue := uint64(*d.cell-d.lo) < uint64(d.count); !hasValue {
				return compute()
			}
			entry = entry*d.count + *d.cell - d.lo
		}
		if special(table[entry]) { // a failure is computed each time, for its cause
			table[entry] = compute()
		}
		return table[entry]
	}
}
