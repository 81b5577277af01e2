package frontend

import (
	"fmt"
	"maps"
	"math"
	"slices"
)

// A modelChecker resolves names and types in the expressions of a model, or in a formula over models.
type modelChecker struct {
	models      []*Model // one, or one for each trace
	spec        *Spec    // nil outside a formula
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
	if e.Type.Kind != Int {
		fail(e.At, "expected an integer, but `%s` is not one", brief(e.At))
	}
	return e
}

// alike requires two values that can be compared.
func (c *modelChecker) alike(a, b *Expr) (*Expr, *Expr) {
	if a.Type.Kind == Bool || b.Type.Kind == Bool {
		return c.boolean(a), c.boolean(b)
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
		}
	}
	for i := first; i < len(e.Args) && e.Type.Kind == Bool; i += step {
		e.Args[i] = c.boolean(e.Args[i])
	}
}

func (c *modelChecker) expr(e *Expr) *Expr {
	switch e.Op {
	case OpLit:
		return c.fitting(e)
	case OpNeg:
		if digits := e.Args[0]; digits.Op == OpLit { // the least integer is one whose digits alone do not fit
			return c.fitting(&Expr{Op: OpLit, Type: digits.Type, Value: -digits.Value, At: e.At})
		}
	case OpVar:
		return c.name(c.spelledAs(e), e.At)
	case OpIndex:
		return c.index(e)
	case OpCall:
		return c.call(e)
	}
	args := make([]*Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = c.expr(arg)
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
	if _, fits := c.integers().Store(e.Value); e.Type.Kind == Int && !fits {
		fail(e.At, "%d does not fit in the 32 bits of a model's integers", e.Value)
	}
	return e
}

// apply types an operator on checked arguments.
func (c *modelChecker) apply(op Op, at Span, args ...*Expr) *Expr {
	e := &Expr{Op: op, Type: BoolType, Args: args, At: at, Set: op == OpSet || op == OpRange}
	switch {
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
	case op.logical() || op == OpXor: // a model has no operators on bits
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

// arity returns how many arguments a call needs, if a model has such a function.
func arity(call *Expr) (n int, known bool) {
	switch call.Name {
	case "next", "abs", "toint", "toInt", "bool", "toBool":
		return 1, true
	case "min", "max":
		return 2, true
	case "count":
		return len(call.Args), true
	}
	return 0, false
}

func integerLiteral(v int64) *Expr { return &Expr{Op: OpLit, Type: WideType, Value: v} }

// call spells a built-in function out with operators.
func (c *modelChecker) call(e *Expr) *Expr {
	n, known := arity(e)
	if !known {
		fail(e.At, "darn does not support the function `%s` here", e.Name)
	} else if n != len(e.Args) {
		fail(e.At, "`%s` takes %d argument(s)", e.Name, n)
	}
	if e.Name == "next" {
		return c.next(e)
	}
	a := c.expr(e.Args[0])
	switch e.Name {
	case "abs":
		return c.apply(OpCond, e.At, c.apply(OpLt, e.At, a, integerLiteral(0)), c.apply(OpNeg, e.At, a), a)
	case "bool", "toBool":
		if a.Type.Kind == Enum {
			c.integer(a)
		}
		return c.apply(OpNe, e.At, a, integerLiteral(0))
	case "min", "max":
		b, better := c.expr(e.Args[1]), OpLt
		if e.Name == "max" {
			better = OpGt
		}
		return c.apply(OpCond, e.At, c.apply(better, e.At, a, b), a, b)
	case "toint", "toInt":
		if a.Type.Kind == Int {
			return a
		}
	}
	// What is left is count, of which toint of a Boolean is the case with one argument.
	sum := c.apply(OpCond, e.Args[0].At, a, integerLiteral(1), integerLiteral(0))
	for _, arg := range e.Args[1:] {
		sum = c.apply(OpAdd, e.At, sum, c.apply(OpCond, arg.At, c.expr(arg), integerLiteral(1), integerLiteral(0)))
	}
	return sum
}

func (c *modelChecker) next(e *Expr) *Expr {
	c.useNext(e.At)
	c.nextAllowed = false
	a := c.expr(e.Args[0])
	c.nextAllowed = true
	c.noteNextOfInput(a, e.At)
	return &Expr{Op: OpNext, Type: a.Type, Args: []*Expr{a}, At: e.At, Set: a.Set}
}

func (c *modelChecker) useNext(at Span) {
	c.usedNext = true
	if !c.nextAllowed {
		fail(at, "next() can be used only in TRANS and on the right of next(v) :=, and not inside another")
	}
}

// noteNextOfInput is no refusal, because the repairs that darn 0.1.0 wrote can hold next() of an input.
func (c *modelChecker) noteNextOfInput(e *Expr, at Span) {
	if m := c.model(); e.Op == OpVar && m.Vars[e.Value].Input {
		m.noteOnce(at.Errorf("`%s` is an input, and NuSMV refuses next() of one", e.Name))
	}
}

// truthWords are Booleans wherever a model gives them no other meaning. NuSMV has only TRUE and FALSE.
var truthWords = map[string]bool{"TRUE": true, "true": true, "True": true, "FALSE": false, "false": false, "False": false}

// lookup finds a name in the model of the current trace. Failing that, any model may lend a symbol, and outside a
// trace any name, so that the complaint is about the missing trace.
func (c *modelChecker) lookup(text string) *modelName {
	if n := c.model().names[text]; n != nil {
		return n
	}
	for _, other := range c.models {
		if n := other.names[text]; n != nil && (c.trace == 0 || n.meaning.Op == OpLit) {
			return n
		}
	}
	return nil
}

func (c *modelChecker) name(text string, at Span) *Expr {
	m, n := c.model(), c.lookup(text)
	value, isTruth := truthWords[text]
	switch {
	case n == nil && isTruth:
		return truth(value, at)
	case n == nil && m.propositional():
		fail(at, "%s has no proposition `%s`%s", m.Source.Name, text, Suggest(text, slices.Collect(maps.Keys(m.names))))
	case n == nil && m.elements[text] != nil:
		fail(at, "`%s` is an array; read one element of it", text)
	case n == nil:
		fail(at, "`%s` is not declared in %s%s", text, m.Source.Name, Suggest(text, slices.Collect(maps.Keys(m.names))))
	case n.meaning == nil:
		c.define(text, n)
	}
	if n.usesNext {
		c.useNext(at)
	}
	e := *n.meaning
	e.At = at
	if e.Op != OpLit {
		e.Trace = c.trace
		if c.spec != nil && c.trace == 0 {
			fail(at, "say on which trace `%s` is read: `%s[A]`", text, text)
		}
	}
	return &e
}

func (c *modelChecker) define(name string, n *modelName) {
	body, m := n.pending, c.model()
	if body == nil {
		fail(n.at, "`%s` is defined in terms of itself", name)
	} else if c.depth > maxOperands {
		fail(n.at, "more than %d DEFINEs depend on each other in a chain", maxOperands)
	}
	inner := &modelChecker{models: c.models, nextAllowed: true, depth: c.depth + 1}
	n.pending = nil
	body = inner.expr(body)
	n.usesNext = inner.usedNext
	n.meaning = &Expr{Op: OpCall, Type: body.Type, Name: name, Value: int64(len(m.Defines)), Set: body.Set, At: n.at}
	m.Defines = append(m.Defines, body)
}

// index checks `e[A]` or an element of an array. The trace may also come before the indexes.
func (c *modelChecker) index(e *Expr) *Expr {
	outer := c.trace
	defer func() { c.trace = outer }()
	base, indexes := c.enterTrace(e)
	switch {
	case indexes == nil:
		on := c.whole(base)
		on.At = e.At
		return &on
	case base.Op != OpVar:
		fail(base.At, "`%s` is not an array", brief(base.At))
	}
	for i, index := range indexes {
		if c.trace != outer && c.readsTrace(index) {
			indexes[i] = (&modelChecker{models: c.models, spec: c.spec}).expr(index)
		} else {
			indexes[i] = c.expr(index)
		}
		c.integer(indexes[i])
	}
	slices.Reverse(indexes)
	return c.element(base.Name, indexes, e.At)
}

// enterTrace takes a chain of indexes apart, and sets c.trace if one of them is a trace. It returns the others, the
// last one first.
func (c *modelChecker) enterTrace(e *Expr) (base *Expr, indexes []*Expr) {
	for base = e; base.Op == OpIndex; base = base.Args[0] {
		index := base.Args[1]
		named := c.spec != nil && index.Op == OpVar
		isTrace := named && c.spec.trace(index.Name) != 0
		switch {
		case isTrace && c.trace == 0:
			c.trace = c.spec.trace(index.Name)
		case isTrace:
			fail(index.At, "this expression is already read on trace `%s`", c.spec.Prefix[c.trace-1].Name)
		case base.prefix || named && c.model().names[index.Name] == nil:
			fail(index.At, "the trace variable `%s` is not bound; start the formula with `forall %s.`", index.Name, index.Name)
		default:
			indexes = append(indexes, index)
		}
	}
	return base, indexes
}

// whole checks an expression that has a trace and no other index.
func (c *modelChecker) whole(e *Expr) Expr {
	if e.Op == OpVar && c.model().names[e.Name] != nil {
		return *c.name(e.Name, e.At) // in "x"_A, the quotes are no part of the name
	}
	return *c.expr(e)
}

func (c *modelChecker) readsTrace(e *Expr) bool {
	return e.Op == OpVar && c.spec.trace(e.Name) != 0 || slices.ContainsFunc(e.Args, c.readsTrace)
}

// element returns an element of an array, as a case over all of them where an index is not a literal.
func (c *modelChecker) element(name string, indexes []*Expr, at Span) *Expr {
	if len(indexes) == 0 {
		return c.name(name, at)
	} else if indexes[0].Op == OpLit {
		return c.element(fmt.Sprintf("%s[%d]", name, indexes[0].Value), indexes[1:], at)
	} else if c.model().elements[name] == nil {
		c.name(name, at)
		fail(at, "`%s` is not an array", name)
	}
	var cases []*Expr
	for _, i := range c.model().elements[name] {
		chosen := c.apply(OpEq, at, indexes[0], integerLiteral(i))
		cases = append(cases, chosen, c.element(fmt.Sprintf("%s[%d]", name, i), indexes[1:], at))
	}
	return c.apply(OpCase, at, cases...)
}
