package lower

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// An Input is a place at which the environment decides: the entry's parameters, a call of an undeclared
// function, or a `*`.
type Input struct {
	At    frontend.Span
	Where *frontend.Expr
	Parts []InputPart

	expr  *frontend.Expr   // nil for the entry's parameters
	calls []*frontend.Expr // that lead to it
	cells []cell
	// bounds has those of a single integer, and limits the slots with their values.
	bounds []Bound
	limits []slot
}

// An InputPart is one variable's share of an Input.
type InputPart struct {
	Name     string // the parameter or input function; "" for `*`
	Variable string // what it is stored in; "" for a condition
	Type     frontend.Type
	// Lo and Hi are the type's bounds, narrowed by plain comparisons in the where condition. They say nothing of a record.
	Lo, Hi int64
}

// A cell is one slot that an input sets.
type cell struct {
	slot   slot
	lo, hi int64
	used   bool
}

// pick returns the value in the cell's range that is nearest to v.
func (c cell) pick(v int64) int64 { return min(max(v, c.lo), c.hi) }

func (in *Input) add(part InputPart, first slot, v *frontend.Var) {
	part.Lo, part.Hi = part.Type.Lo, part.Type.Hi
	fixed := slices.DeleteFunc(Bounds(v, in.Where), func(b Bound) bool { return b.Limit.Op != frontend.OpLit })
	part.Lo, part.Hi = narrow(part.Lo, part.Hi, fixed, func(i int) int64 { return fixed[i].Limit.Value })
	in.Parts = append(in.Parts, part)
	for i, leaf := range part.Type.Leaves() {
		c := cell{slot: first + slot(i), lo: part.Lo, hi: part.Hi}
		if part.Type.Kind == frontend.Record {
			c.lo, c.hi = leaf.Lo, leaf.Hi
		}
		in.cells = append(in.cells, c)
	}
}

// A Bound says that a variable is at least Limit + Offset, or if Upper is set, at most that.
type Bound struct {
	Limit  *frontend.Expr
	Offset int64
	Upper  bool
	// Unsigned says that this holds when the two are read as uint64, and not when they are read as signed.
	Unsigned bool
}

// Bounds lists limits outside which the integer v makes the condition where false without a fault. Either
// may be nil. No limit reads v or can fault.
func Bounds(v *frontend.Var, where *frontend.Expr) (bounds []Bound) {
	if v == nil || where == nil {
		return nil
	}
	if v.Type.Kind != frontend.Int || v.Type.Len > 0 || mayFaultEagerly(where) {
		return nil
	}
	for _, e := range operands(where, frontend.OpAnd, nil) {
		if MayFault(e) {
			break // a later bound would rule out values on which this faults
		}
		if e.Op.Compares() {
			bounds = append(bounds, comparisonBounds(v, e)...)
		}
	}
	return bounds
}

// mayFaultEagerly reports whether a chain of && may fault in an operand that is evaluated although an earlier one is false.
func mayFaultEagerly(e *frontend.Expr) bool {
	if e.Op != frontend.OpAnd {
		return false
	}
	return e.Eager && MayFault(e.Args[1]) || slices.ContainsFunc(e.Args, mayFaultEagerly)
}

// mayAlias reports whether two variables may be the same storage. Two ref parameters cannot, since that is a fault.
func mayAlias(a, b *frontend.Var) bool { return a == b || a.Ref && b.Global || a.Global && b.Ref }

// comparisonBounds returns the bounds that hold of v wherever a comparison does.
func comparisonBounds(v *frontend.Var, e *frontend.Expr) (bounds []Bound) {
	subject, limit, sign := e.Args[0], e.Args[1], int64(1)
	if limit.Var == v {
		subject, limit, sign = limit, subject, -1
	}
	limitReadsV := false
	limit.Walk(func(part *frontend.Expr) { limitReadsV = limitReadsV || part.Var != nil && mayAlias(part.Var, v) })
	if subject.Var != v || limitReadsV {
		return nil
	}
	// Does e hold when v is below, at and above the limit?
	below, _ := e.Op.Apply(-sign, 0)
	at, _ := e.Op.Apply(0, 0)
	above, _ := e.Op.Apply(sign, 0)
	unsigned := subject.Type.Unsigned || limit.Type.Unsigned
	if below == 0 {
		bounds = append(bounds, Bound{Limit: limit, Offset: 1 - at, Unsigned: unsigned})
	}
	if above == 0 {
		bounds = append(bounds, Bound{Limit: limit, Offset: at - 1, Upper: true, Unsigned: unsigned})
	}
	return bounds
}

// Narrow returns lo..hi cut down by the bound, whose limit has the given value. If nothing would be left,
// it leaves one value, which then fails the condition. An unsigned bound alone cuts nothing.
func (b Bound) Narrow(lo, hi, limit int64) (int64, int64) {
	if b.Unsigned {
		return lo, hi
	}
	if overflows := (limit+b.Offset < limit) != (b.Offset < 0); !overflows {
		limit += b.Offset
	}
	edge := min(max(limit, lo), hi)
	if b.Upper {
		return lo, edge
	}
	return edge, hi
}

// narrow returns lo..hi cut down by some bounds, given the value of each one's limit. The unsigned ones cut only if
// all that they leave lies on one side of 2^63, since otherwise that is two ranges of signed numbers.
func narrow(lo, hi int64, bounds []Bound, limit func(i int) int64) (int64, int64) {
	const signBit = math.MinInt64 // flipping it turns the unsigned order into the signed one
	flipped := interval.Full
	for i, b := range bounds {
		if b.Unsigned {
			flipped.Lo, flipped.Hi = Bound{Offset: b.Offset, Upper: b.Upper}.Narrow(flipped.Lo, flipped.Hi, limit(i)^signBit)
		}
		lo, hi = b.Narrow(lo, hi, limit(i))
	}
	if first, last := flipped.Lo^signBit, flipped.Hi^signBit; first <= last {
		lo, hi = Bound{}.Narrow(lo, hi, first)
		lo, hi = Bound{Upper: true}.Narrow(lo, hi, last)
	}
	return lo, hi
}

// Range returns bounds on one of the input's single values, which are counted through all its parts.
func (in *Input) Range(i int) (lo, hi int64) { return in.cells[i].lo, in.cells[i].hi }

// narrowed returns the range of the input's first value, cut down by the limits that a memory holds.
func (in *Input) narrowed(memory []int64) (lo, hi int64) {
	lo, hi = in.Range(0)
	return narrow(lo, hi, in.bounds, func(i int) int64 { return memory[in.limits[i]] })
}

// size returns how many values of the input need to be tried.
func (in *Input) size() float64 {
	size := 1.0
	for _, c := range in.cells {
		if c.used {
			size *= interval.Range{Lo: c.lo, Hi: c.hi}.Count()
		}
	}
	return size
}

// unrank sets the input's slots to its value number rank. The last cell changes fastest.
func (in *Input) unrank(rank uint64, memory []int64) {
	for _, c := range slices.Backward(in.cells) {
		switch n := uint64(c.hi-c.lo) + 1; {
		case !c.used:
			memory[c.slot] = c.pick(0)
		case n == 0: // that is, 2^64
			memory[c.slot], rank = c.lo+int64(rank), 0
		default:
			memory[c.slot], rank = c.lo+int64(rank%n), rank/n
		}
	}
}
