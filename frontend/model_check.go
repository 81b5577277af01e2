package frontend

import (
	"math"
	"slices"
)

// A modelChecker resolves names and types in the expressions of a model, or in a formula over models.
type modelChecker struct {
	models      []*Model // one, or one for each trace
	spec        *Spec    // nil outside a formula
	scope       string   // the prefix of the instance whose expressions these are
	trace       int
	nextAllowed bool
	usedNext    bool
	depth       int // of DEFINEs
}

func (c *modelChecker) model() *Model {
	if c.trace > 0 && len(c.models) > 1 {
		return c.models[c.trace-1]
	}
	return c.models[0]
}

func (c *modelChecker) condition(e *Expr) *Expr { return single(c.boolean(c.expr(e))) }

// boolean requires a truth value. 0 and 1 count, as in AutoHyper and old NuSMV.
func (c *modelChecker) boolean(e *Expr) *Expr {
	if e.Type.Kind == Bool {
		return e
	}
	// A formula needs its own true and false even where a model has symbols of those names.
	if value, ok := truthWords[e.Name]; ok && e.Op == OpLit && c.spec != nil {
		return truth(value, e.At)
	}
	out := *e
	out.Type, out.Args = BoolType, slices.Clone(e.Args)
	isBit := e.Op == OpLit && (e.Value == 0 || e.Value == 1)
	if !isBit && e.Op != OpSet && e.Op != OpCase {
		fail(e.At, "expected a Boolean, but `%s` is not one", brief(e.At))
	}
	for i, arg := range e.Args {
		out.Args[i] = c.boolean(arg)
	}
	return &out
}

func (c *modelChecker) integer(e *Expr) *Expr {
	if e.Type.Wraps {
		fail(e.At, "expected an integer, but `%s` is a word; `toint` makes one of it", brief(e.At))
	} else if e.Type.Kind != Int {
		fail(e.At, "expected an integer, but `%s` is not one", brief(e.At))
	}
	return e
}

// alike requires two values that can be compared.
func (c *modelChecker) alike(a, b *Expr) (*Expr, *Expr) {
	if a.Type.Kind == Bool || b.Type.Kind == Bool {
		return c.boolean(a), c.boolean(b)
	} else if t, ok := wordAmong(a, b); ok {
		return asWord(a, t), asWord(b, t)
	}
	return a, b
}

// unify gives e the type of every step-th argument from first on.
func (c *modelChecker) unify(e *Expr, first, step int) {
	e.Type = WideType
	for i := first; i < len(e.Args); i += step {
		if kind := e.Args[i].Type.Kind; kind == Bool {
			e.Type = BoolType
		} else if kind == Enum && e.Type.Kind == Int {
			e.Type = symbolType
		} else if e.Args[i].Type.Wraps && e.Type == WideType {
			e.Type = e.Args[i].Type
		}
	}
	for i := first; i < len(e.Args); i += step {
		if e.Type.Kind == Bool {
			e.Args[i] = c.boolean(e.Args[i])
		} else if e.Type.Wraps {
			e.Args[i] = asWord(e.Args[i], e.Type)
		} else if e.Args[i].Type.Wraps {
			fail(e.Args[i].At, "`%s` is a word, and the values beside it are symbols", brief(e.Args[i].At))
		}
	}
}

// expr checks an expression that is no array.
func (c *modelChecker) expr(e *Expr) *Expr { return noArray(c.value(e)) }

// value checks an expression that may be an array.
func (c *modelChecker) value(e *Expr) *Expr {
	switch e.Op {
	case OpLit:
		return c.fitting(e)
	case OpNeg:
		if digits := e.Args[0]; digits.Op == OpLit && !digits.Type.Wraps { // the least integer is one whose digits alone do not fit
			return c.fitting(&Expr{Op: OpLit, Type: digits.Type, Value: -digits.Value, At: e.At})
		}
	case OpVar, OpIndex, OpField:
		return c.reference(e)
	case opSlice:
		return c.slice(e)
	case opPlus:
		return c.number(c.expr(e.Args[0]))
	case OpCall:
		return c.call(e)
	}
	args := make([]*Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = c.value(arg)
	}
	if e.Op == OpArray {
		return &Expr{Op: OpArray, Args: args, At: e.At}
	}
	return c.apply(e.Op, e.At, args...)
}

// integers returns the type in which arithmetic is done. NuSMV and AutoHyper have 32 bits. Numbers that
// are spelled by propositions come from darn's export, and keep the 64 bits of a sketch.
func (c *modelChecker) integers() Type {
	if slices.ContainsFunc(c.models, func(m *Model) bool { return !m.propositional() }) {
		return modelIntType
	}
	return WideType
}

var modelIntType = Type{Kind: Int, Lo: math.MinInt32, Hi: math.MaxInt32}

// fitting requires that a literal lies among the integers.
func (c *modelChecker) fitting(e *Expr) *Expr {
	if _, fits := c.integers().Store(e.Value); e.Type.Kind == Int && !e.Type.Wraps && !fits {
		fail(e.At, "%d does not fit in the 32 bits of a model's integers", e.Value)
	}
	return e
}

// apply types an operator on checked arguments.
func (c *modelChecker) apply(op Op, at Span, args ...*Expr) *Expr {
	e := &Expr{Op: op, Type: BoolType, Args: args, At: at, Set: op == OpSet || op == OpRange}
	t, hasWord := wordAmong(args...)
	switch {
	case op != OpCond && slices.ContainsFunc(args, isArray):
		return c.onArrays(op, at, args)
	case isBounded(op):
		c.constantOf(args[0])
		c.constantOf(args[1])
		args[2] = c.boolean(args[2])
	case op == opConcat:
		return concatenation(at, args[0], args[1])
	case op == OpShl || op == OpShr:
		return c.shift(op, at, args[0], args[1])
	case op == OpSet:
		c.unify(e, 0, 1)
	case op == OpCond:
		return c.apply(OpCase, at, args[0], args[1], truth(true, at), args[2])
	case op == opStrongRelease: // as !(!p W !q), which unlike q U (p & q) holds each side once
		return c.apply(OpNot, at, c.apply(OpWeakUntil, at, c.apply(OpNot, at, args[0]), c.apply(OpNot, at, args[1])))
	case op == OpCase:
		for i := 0; i < len(args); i += 2 {
			args[i] = single(c.boolean(args[i]))
		}
		c.unify(e, 1, 2)
	case op == OpEq || op == OpNe || op == OpIn:
		args[0], args[1] = c.alike(args[0], args[1])
		if op == OpIn {
			return e
		}
	case hasWord && appliesToWords(op):
		return onWords(op, at, t, args)
	case op.logical() || op == OpXor || isPast(op):
		for i, arg := range args {
			args[i] = c.boolean(arg)
		}
	default:
		for _, arg := range args {
			c.integer(arg)
		}
		if !op.Compares() {
			e.Type = c.integers()
		}
	}
	e.Set = e.Set || slices.ContainsFunc(args, func(arg *Expr) bool { return arg.Set })
	return e
}

// number requires an integer or a word.
func (c *modelChecker) number(e *Expr) *Expr {
	if e.Type.Wraps {
		return e
	}
	return c.integer(e)
}

func integerLiteral(v int64) *Expr { return &Expr{Op: OpLit, Type: WideType, Value: v} }
