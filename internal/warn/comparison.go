package warn

import (
	"fmt"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// constantComparisons warns of comparisons that are constant in 64 bits and not in C's 32, or the other way
// round. Specs and the functions that only they call are exempt: there 64 bits are the way to speak of
// overflow.
func constantComparisons(f *flow) []*frontend.Error {
	c := newComparer(f)
	for _, s := range f.program.Globals {
		c.stmt(s)
	}
	for _, fn := range f.program.Funcs {
		if f.running[fn] {
			outside := len(c.narrowed)
			c.requirement(fn.Where)
			c.stmt(fn.Body)
			c.forget(outside)
		}
	}
	return c.warnings
}

// A comparer walks the program, and narrows the places that are never changed by the conditions that
// it has passed. That finds `b > 0 && a + b < a` on ints, and spares sums that are too small to wrap.
type comparer struct {
	*flow
	bounds   map[number]interval.Range
	narrowed []narrowing
	required bool // inside an assert or a where, which like a spec may rule out overflow in 64 bits
	warnings []*frontend.Error
}

func newComparer(f *flow) *comparer { return &comparer{flow: f, bounds: map[number]interval.Range{}} }

type narrowing struct {
	place  number
	before interval.Range
}

func (c *comparer) boundsOf(place *frontend.Expr) interval.Range {
	if bounds, found := c.bounds[c.numbers.of(place)]; found {
		return bounds
	}
	return rangeOf(place.Type)
}

func (c *comparer) narrow(e *frontend.Expr, to interval.Range) {
	if c.isFixed(e) {
		id := c.numbers.of(e)
		c.narrowed = append(c.narrowed, narrowing{id, c.boundsOf(e)})
		c.bounds[id] = to
	}
}

// isFixed reports whether e is a place that keeps its value. A ref parameter may be changed by another name.
func (c *comparer) isFixed(e *frontend.Expr) bool {
	v := e.Root()
	return v != nil && !v.Ref && !c.into(partOf(e)).changed && !slices.Contains(c.pathOf(e), anyElement)
}

// forget undoes all but the first n narrowings.
func (c *comparer) forget(n int) {
	for _, undone := range slices.Backward(c.narrowed[n:]) {
		c.bounds[undone.place] = undone.before
	}
	c.narrowed = c.narrowed[:n]
}

var (
	negated = map[frontend.Op]frontend.Op{
		frontend.OpLt: frontend.OpGe, frontend.OpGe: frontend.OpLt, frontend.OpGt: frontend.OpLe,
		frontend.OpLe: frontend.OpGt, frontend.OpEq: frontend.OpNe, frontend.OpNe: frontend.OpEq,
	}
	mirrored = map[frontend.Op]frontend.Op{
		frontend.OpLt: frontend.OpGt, frontend.OpGt: frontend.OpLt, frontend.OpLe: frontend.OpGe,
		frontend.OpGe: frontend.OpLe, frontend.OpEq: frontend.OpEq, frontend.OpNe: frontend.OpNe,
	}
)

// assume narrows places by the outcome of a condition.
func (c *comparer) assume(e *frontend.Expr, holds bool) {
	switch {
	case e == nil:
	case e.Op == frontend.OpNot:
		c.assume(e.Args[0], !holds)
	case e.Op == frontend.OpAnd && holds, e.Op == frontend.OpOr && !holds:
		c.assume(e.Args[0], holds)
		c.assume(e.Args[1], holds)
	case comparesIntegers(e):
		op := e.Op
		if !holds {
			op = negated[op]
		}
		c.assumeLimit(e.Args[0], op, e.Args[1])
		c.assumeLimit(e.Args[1], mirrored[op], e.Args[0])
	}
}

func (c *comparer) assumeLimit(e *frontend.Expr, op frontend.Op, limit *frontend.Expr) {
	if e.Root() == nil {
		return
	}
	part := partWhere
	if e.Type.Unsigned || limit.Type.Unsigned {
		part = unsignedPartWhere
	}
	if value, known := c.constant(limit); known {
		c.narrow(e, part(c.boundsOf(e), op, value))
	}
}

func isInteger(t frontend.Type) bool { return t.Kind == frontend.Int && t.Len == 0 }

func comparesIntegers(e *frontend.Expr) bool { return e.Op.Compares() && isInteger(e.Args[0].Type) }

// requirement checks a condition that holds from here on.
func (c *comparer) requirement(e *frontend.Expr) {
	c.required = true
	c.expr(e)
	c.required = false
	c.assume(e, true)
}

func (c *comparer) stmt(s *frontend.Stmt) {
	if s == nil {
		return
	}
	switch s.Kind {
	case frontend.Block:
		outside := len(c.narrowed)
		for _, part := range s.Body {
			c.stmt(part)
		}
		c.forget(outside)
	case frontend.If:
		c.expr(s.Value)
		c.branch(s.Value, true, s.Then)
		c.branch(s.Value, false, s.Else)
		if !s.Then.Completes() {
			c.assume(s.Value, false)
		}
	case frontend.Loop:
		c.stmt(s.Init)
		c.expr(s.Value)
		if s.BodyFirst {
			c.stmt(s.Then)
		} else {
			c.branch(s.Value, true, s.Then)
		}
		c.stmt(s.Post)
	case frontend.Switch:
		c.expr(s.Value)
		for _, arm := range s.Body {
			c.arm(s.Value, arm)
		}
	case frontend.Assert:
		c.requirement(s.Value)
	case frontend.Declare:
		c.declare(s)
	default:
		c.expr(s.Target)
		c.expr(s.Value)
		for _, arg := range s.Args {
			c.expr(arg)
		}
	}
}

func (c *comparer) branch(condition *frontend.Expr, holds bool, s *frontend.Stmt) {
	outside := len(c.narrowed)
	c.assume(condition, holds)
	c.stmt(s)
	c.forget(outside)
}

// arm checks a case, in which the subject lies between its least label and its greatest.
func (c *comparer) arm(subject *frontend.Expr, s *frontend.Stmt) {
	outside := len(c.narrowed)
	if !s.Default && isInteger(subject.Type) {
		labels := interval.Point(s.Args[0].Value)
		for _, label := range s.Args {
			labels = labels.Join(interval.Point(label.Value))
		}
		c.narrow(subject, partWhere(partWhere(c.boundsOf(subject), frontend.OpGe, labels.Lo), frontend.OpLe, labels.Hi))
	}
	c.stmt(s.Then)
	c.forget(outside)
}

func (c *comparer) declare(s *frontend.Stmt) {
	if s.Value == nil || !isInteger(s.Var.Type) {
		c.expr(s.Value)
	} else if values := c.term(s.Value).values; values != rangeOf(s.Var.Type) && within(values, rangeOf(s.Var.Type)) {
		c.narrow(s.Var.Read(), values)
	}
}

// expr checks the comparisons in e.
func (c *comparer) expr(e *frontend.Expr) {
	switch {
	case e == nil:
	case comparesIntegers(e):
		c.compare(e, c.term(e.Args[0]), c.term(e.Args[1]))
	case e.Op == frontend.OpAnd, e.Op == frontend.OpOr:
		outside := len(c.narrowed)
		c.chain(e, e.Op)
		c.forget(outside)
	case e.Op == frontend.OpInput && len(e.Args) > 0:
		c.requirement(e.Args[0])
	case e.Op == frontend.OpHole:
		for _, part := range written(e.Hole) {
			c.expr(part)
		}
	default:
		for _, arg := range e.Args {
			c.expr(arg)
		}
	}
}

// chain checks the operands of a run of && or of ||, each knowing that the earlier ones did not decide it.
func (c *comparer) chain(e *frontend.Expr, op frontend.Op) {
	if e.Op == op {
		c.chain(e.Args[0], op)
		c.chain(e.Args[1], op)
		return
	}
	c.expr(e)
	c.assume(e, op == frontend.OpAnd)
}

// term describes an integer expression, and checks the comparisons inside it.
func (c *comparer) term(e *frontend.Expr) *term {
	leaf := &term{expr: e, values: rangeOf(e.Type), cType: promoted(e.Type), fullWidth: isFullWidth(e.Type)}
	switch {
	case e.Op == frontend.OpLit:
		leaf.values, leaf.cType, leaf.fullWidth = interval.Point(e.Value), literalType(e), false
	case e.Root() != nil:
		c.expr(e)
		leaf.values = c.boundsOf(e)
	case isFunction(e.Op):
		a := c.term(e.Args[0])
		b := a
		if len(e.Args) > 1 {
			b = c.term(e.Args[1])
		}
		leaf.values, leaf.cType, leaf.fullWidth = results(e, a.values, b.values), common(a.cType, b.cType), a.fullWidth || b.fullWidth
	case e.Op == frontend.OpCond:
		c.expr(e.Args[0])
		a, b := c.term(e.Args[1]), c.term(e.Args[2])
		leaf.values, leaf.cType, leaf.fullWidth = a.values.Join(b.values), common(a.cType, b.cType), a.fullWidth || b.fullWidth
	case e.Op == frontend.OpCast:
		if arg := c.term(e.Args[0]); within(arg.values, leaf.values) {
			leaf.left, leaf.right, leaf.values, leaf.wraps = arg, arg, arg.values, arg.wraps
		} else if single(arg.values) && e.Type.Wraps {
			leaf.values = interval.Point(convert(arg.values.Lo, e.Type))
		}
	case e.Op == frontend.OpNeg, e.Op == frontend.OpCompl:
		arg := c.term(e.Args[0])
		return operation(e, arg, arg)
	case frontend.OpMul <= e.Op && e.Op <= frontend.OpBitOr:
		return operation(e, c.term(e.Args[0]), c.term(e.Args[1]))
	default:
		c.expr(e)
	}
	return leaf
}

func (c *comparer) compare(e *frontend.Expr, left, right *term) {
	to := common(left.cType, right.cType)
	culprit := left
	if !left.wrapsIn(to) {
		culprit = right
	}
	if !culprit.wrapsIn(to) || !left.fullWidth && !right.fullWidth {
		return
	}
	if e.Operation() != e.Op && hasNegative(left.values, right.values) {
		return // what follows orders by signs
	}
	holds, constant := decided(left.values, e.Op, right.values)
	if !constant {
		holds, constant = decided(subtract(c.numbers, left, right), e.Op, interval.Point(0))
	}
	holdsInC, constantInC := decided(left.cValues(to), e.Op, right.cValues(to))
	var problem, otherWayOut string
	switch {
	case constant:
		problem = fmt.Sprintf("is always %t here", holds)
	case checksProduct(c.numbers, left, right), checksProduct(c.numbers, right, left):
		problem = "does not notice here when the product leaves 32 bits"
	case constantInC && !c.required:
		problem = fmt.Sprintf("is always %t in C, but can be %t here", holdsInC, !holdsInC)
		otherWayOut = ", or rearrange the comparison so that nothing overflows"
	default:
		return
	}
	if !disagree(c.numbers, e.Operation(), left, right) || c.changesMidway(e) {
		return
	}
	if to == cLong {
		to = culprit.cType
	}
	// A cast around a quotient would come too late, after the product has been divided again.
	if restored(c.numbers, culprit) != nil {
		culprit = culprit.left
	}
	c.warnings = append(c.warnings, e.At.Errorf("`%s` %s, because darn computes in 64 bits; write `%s(%s)` to wrap as C does%s",
		quote(e.At), problem, to, quote(culprit.expr.At), otherWayOut))
}

// changesMidway reports whether a call in e may change a variable that e reads, which then has two values in it.
func (c *comparer) changesMidway(e *frontend.Expr) bool {
	var calls, readsChanging bool
	e.Walk(func(part *frontend.Expr) {
		calls = calls || part.Op == frontend.OpCall && !part.Func.Pure()
		if v := part.Var; v != nil && v.Shared() {
			readsChanging = readsChanging || v.Ref || c.assignments[v] > 0
		}
	})
	return calls && readsChanging
}
