package warn

import "darn/frontend"

// signTests warns of comparisons that ask whether a uint64 is negative, or how it lies to a negative constant. In a
// spec or an assertion, such a test passes on the very underflow that it is to catch.
func signTests(f *flow) (warnings []*frontend.Error) {
	f.walkAllExprs(func(e *frontend.Expr) {
		orders := e.Op.Compares() && e.Op != frontend.OpEq && e.Op != frontend.OpNe
		if !orders || e.Args[0].Type.Unsigned == e.Args[1].Type.Unsigned {
			return
		}
		word, op, limit := e.Args[0], e.Op, e.Args[1]
		if limit.Type.Unsigned {
			word, op, limit = limit, mirrored[op], word
		}
		if warning := f.signTest(e, word, op, limit); warning != nil {
			warnings = append(warnings, warning)
		}
	})
	return warnings
}

// signTest checks e, which is `word op limit` or its mirror image.
func (f *flow) signTest(e, word *frontend.Expr, op frontend.Op, limit *frontend.Expr) *frontend.Error {
	value, known := f.constant(limit)
	// A zero with a name is a setting that happens to be zero, and a computed constant such as `~7` a pattern of bits.
	isZero := limit.Op == frontend.OpLit && limit.Name == "" && value == 0
	isNegative := known && len(limit.Args) == 0 && value < 0
	switch {
	case isZero && (op == frontend.OpGe || op == frontend.OpLt):
		return e.At.Errorf("`%s` is always %t, because `%s` is a uint64, which wraps and is never negative; "+
			"compare before subtracting, or write `int64(%s)`", quote(e.At), op == frontend.OpGe, nameOf(word), nameOf(word))
	case isNegative:
		return e.At.Errorf("`%s` reads %d as %d, because `%s` is a uint64; write `int64(%s)` to compare with signs, "+
			"or `uint64(%s)` if that is meant", quote(e.At), value, uint64(value), nameOf(word), nameOf(word), quote(limit.At))
	}
	return nil
}
