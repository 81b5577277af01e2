package frontend

import "slices"

// While a model is checked, a whole array is an OpArray of its elements whose Value is the index of the first. Arrays are
// taken apart wherever they are assigned, compared or chosen among, so no later stage meets one.

func isArray(e *Expr) bool { return e.Op == OpArray }

func noArray(e *Expr) *Expr {
	if isArray(e) {
		fail(e.At, "`%s` is an array; read one element of it", brief(e.At))
	}
	return e
}

// eachElement returns e with each of its single values replaced.
func eachElement(e *Expr, replace func(*Expr) *Expr) *Expr {
	if !isArray(e) {
		return replace(e)
	}
	array := *e
	array.Args = nil
	for _, element := range e.Args {
		array.Args = append(array.Args, eachElement(element, replace))
	}
	return &array
}

// wholeArray returns the array whose elements are declared under a flat name.
func (c *modelChecker) wholeArray(name string, at Span) *Expr {
	indexes := slices.Compact(slices.Sorted(slices.Values(c.model().elements[name])))
	array := &Expr{Op: OpArray, Value: indexes[0], At: at}
	for i, index := range indexes {
		if index != array.Value+int64(i) {
			fail(at, "`%s` is an array with gaps; read one element of it", name)
		}
		array.Args = append(array.Args, c.name(elementName(name, index), at))
	}
	return array
}

// selectIn takes some steps into a value.
func (c *modelChecker) selectIn(e *Expr, steps []step, at Span) *Expr {
	if len(steps) == 0 {
		return e
	}
	s := steps[0]
	if s.index == nil {
		fail(at, "`.%s` follows something that is no instance of a module", s.field)
	} else if !isArray(e) {
		fail(at, "`%s` indexes something that is not an array", brief(at))
	}
	index, isConstant := c.fold(s.index)
	if i := index - e.Value; isConstant && 0 <= i && i < int64(len(e.Args)) {
		return c.selectIn(e.Args[i], steps[1:], at)
	} else if s.numeral {
		fail(at, "the index %d is out of range", index)
	}
	var cases []*Expr
	for i, element := range e.Args {
		cases = append(cases, c.apply(OpEq, at, s.index, integerLiteral(e.Value+int64(i))), c.selectIn(element, steps[1:], at))
	}
	return c.apply(OpCase, at, cases...)
}

// requireShape requires that e is an array as long as another.
func requireShape(e, other *Expr) {
	if !isArray(e) || len(e.Args) != len(other.Args) {
		fail(e.At, "expected an array of %d element(s), but `%s` is not one", len(other.Args), brief(e.At))
	}
}

// onArrays applies an operator element by element: a choice among arrays, or a comparison of two.
func (c *modelChecker) onArrays(op Op, at Span, args []*Expr) *Expr {
	first := args[slices.IndexFunc(args, isArray)]
	if op != OpCase && op != OpEq && op != OpNe {
		noArray(first)
	}
	results := &Expr{Op: OpArray, Value: first.Value, At: at}
	for i := range first.Args {
		elements := slices.Clone(args)
		for k, arg := range args {
			if isCondition := op == OpCase && k%2 == 0; isCondition {
				noArray(arg)
				continue
			}
			requireShape(arg, first)
			elements[k] = arg.Args[i]
		}
		results.Args = append(results.Args, c.apply(op, at, elements...))
	}
	if op == OpCase {
		return results
	}
	all, joint := results.Args[0], OpAnd
	if op == OpNe {
		joint = OpOr
	}
	for _, e := range results.Args[1:] {
		all = c.apply(joint, at, all, e)
	}
	return all
}
