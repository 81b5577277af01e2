package frontend

// An item is one piece of a flat expression: an operand, or an operator with its place in a table of
// precedence.
type item struct {
	operand *Expr
	op      Op
	at      Span
	prefix  bool
	level   int         // how tightly an infix operator holds its left side
	right   int         // the loosest operator that its right side may hold
	inner   []*Expr     // the parts of a conditional that lie between its own tokens
	cast    *typeSyntax // the T of a prefix `(T)`
}

// climb builds the tree of a well-formed list of items.
func climb(items []item) *Expr {
	c := climber{items: items}
	return c.parse(0)
}

type climber struct {
	items []item
	depth int
}

func (c *climber) take() item {
	next := c.items[0]
	c.items = c.items[1:]
	return next
}

func (c *climber) parse(loosest int) *Expr {
	first := c.take()
	c.depth++
	if c.depth > maxOperands {
		tooLong(first.at)
	}
	left := first.operand
	if first.prefix {
		last := c.parse(first.right)
		left = node(first.op, first.at.to(last.At), append(first.inner, last)...)
		left.prefix, left.written = true, first.cast
	}
	for len(c.items) > 0 && c.items[0].level >= loosest {
		op := c.take()
		right := c.parse(op.right)
		left = node(op.op, left.At.to(right.At), append(append([]*Expr{left}, op.inner...), right)...)
	}
	c.depth--
	return left
}

func node(op Op, at Span, args ...*Expr) *Expr {
	e := &Expr{Op: op, At: at, Args: args}
	for _, arg := range args {
		e.depth = max(e.depth, arg.depth+1)
	}
	if e.depth > maxOperands {
		tooLong(at)
	}
	return e
}

func tooLong(at Span) { fail(at, "this expression chains more than %d operators", maxOperands) }
