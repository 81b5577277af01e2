package frontend

import "strings"

// fold evaluates a constant expression to a literal.
func fold(e *Expr) *Expr {
	switch {
	case e.Op == OpLit:
		return e
	case e.Op == OpCond:
		if fold(e.Args[0]).Value == 1 {
			return foldBranch(e, e.Args[1])
		}
		return foldBranch(e, e.Args[2])
	case e.Op == OpCast:
		arg := fold(e.Args[0])
		value, fits := e.Type.Admitting(arg.Type).Store(arg.Value)
		if !fits {
			fail(e.At, "%s does not fit in %s", arg.Type.Show(arg.Value), e.Type)
		}
		return &Expr{Op: OpLit, Type: e.Type, Value: value, Text: arg.Text}
	case e.Op == OpVar && e.Var.readOnly && !e.Var.Global && e.Type.Scalar():
		fail(e.At, "a constant is needed here, and `%s` gets its value only in a run; declare it outside the function", e.Name)
	case !e.Op.inSketch() && !e.Op.isFunction():
		fail(e.At, "a constant is needed here, and `%s` is not one", brief(e.At))
	}
	return foldOperator(e)
}

// foldBranch folds the branch that a conditional takes, which is unsigned if the other one is.
func foldBranch(conditional, branch *Expr) *Expr {
	value := fold(branch)
	if conditional.Type.Unsigned {
		return &Expr{Op: OpLit, Type: conditional.Type, Value: value.Value}
	}
	return value
}

func foldOperator(e *Expr) *Expr {
	a := fold(e.Args[0])
	if shortCircuits(e.Op, a.Value) {
		return a
	}
	b := a
	if len(e.Args) == 2 {
		b = fold(e.Args[1])
	}
	result, ok := &Expr{Op: OpLit, Type: e.Type}, true
	switch {
	case a.Type.Kind != String:
		result.Value, ok = e.Operation().Apply(a.Value, b.Value)
	case e.Op == OpAdd:
		result.Text = a.Text + b.Text
		if len(result.Text) > MaxString {
			fail(e.At, "this string is longer than %d bytes", MaxString)
		}
	default: // a comparison of strings
		result.Value, ok = e.Op.Apply(int64(strings.Compare(a.Text, b.Text)), 0)
	}
	if !ok {
		fail(e.At, "this constant divides by zero or shifts by a count outside 0..63")
	}
	return result
}

// shortCircuits reports whether the left side decides an operator, so that its right side is not evaluated.
func shortCircuits(op Op, left int64) bool {
	switch op {
	case OpAnd:
		return left == 0
	case OpOr:
		return left == 1
	}
	return false
}

// MaxString is the length in bytes of the longest string that + may build.
const MaxString = 1 << 16
