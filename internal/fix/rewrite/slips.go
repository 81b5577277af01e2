package rewrite

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// families are the operators that are written for one another by mistake.
var families = [][]frontend.Op{
	{frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe, frontend.OpEq, frontend.OpNe},
	{frontend.OpAnd, frontend.OpOr},
	{frontend.OpAdd, frontend.OpSub, frontend.OpMul, frontend.OpDiv, frontend.OpRem},
	{frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr},
	{frontend.OpShl, frontend.OpShr},
	{frontend.OpMin, frontend.OpMax},
}

// Slips returns what may have been meant if the expression is a slip of the pen, or what is left when a part is taken out.
func (v *Vocabulary) Slips() []Candidate {
	c, e := v.candidates(), v.Expr
	if v.lent {
		c.addForeign(only(v.storage, func(other *frontend.Expr) bool { return other.Type == e.Type })...)
		return c.list
	}
	if e.Op == frontend.OpCond {
		c.add(sizeOfDropping, e.Args[1:]...)
	} else if e.Op != frontend.OpIndex {
		c.add(sizeOfDropping, only(e.Args, func(arg *frontend.Expr) bool { return !readsNothing(arg) || readsNothing(e) })...)
	}
	if e.Op == frontend.OpLit && !isInteger(e) && !isTruth(e) { // one reply for another leaves no dead code behind
		c.add(sizeOfDropping, v.Plain()...)
	}
	if e.Op == frontend.OpLit && isInteger(e) { // one number is no plainer than another
		c.add(sizeOfWord, v.Plain()...)
	}
	c.add(sizeOfPlain, v.Plain()...)
	start := len(c.list)
	c.otherOperators()
	for i := start; i < len(c.list); i++ {
		c.list[i].Turns = isInteger(e)
	}
	if isTruth(e) {
		c.add(sizeOfOperator, not(e))
	}
	if isInteger(e) {
		c.otherNumbers()
	}
	c.withoutAPart()
	c.addForeign(v.like(v.storage, v.stated, v.computed)...)
	return c.list
}

// Plain returns the constants that say nothing of their own.
func (v *Vocabulary) Plain() (list []*frontend.Expr) {
	const mostWidth = 16 // of an array or a record whose zero is spelled out
	switch t := v.Expr.Type; {
	case v.lent, !t.Scalar() && (t.Width() > mostWidth || v.isSelectedFrom()):
		return nil
	case !t.Scalar() || t.Kind == frontend.Int:
		return []*frontend.Expr{Zero(t)}
	case t.Kind == frontend.Bool:
		return []*frontend.Expr{truth(false), truth(true)}
	case t.Kind == frontend.Enum:
		for i := range min(len(t.Enum.Members), mostConstants) {
			list = append(list, member(t, i))
		}
		return list
	}
	list = first(v.like(v.constants), mostConstants)
	for _, text := range v.words.Strings[:min(len(v.words.Strings), mostConstants)] {
		list = append(list, &frontend.Expr{Op: frontend.OpLit, Type: frontend.StringType, Text: text})
	}
	if v.Expr.Op != frontend.OpLit { // another message would be a lie, where a blank is none
		list = slices.Insert(list, 0, Zero(frontend.StringType))
	}
	return uniqueValues(list)
}

// isSelectedFrom reports whether only an element or a field of the place is read, so that this is the better place for an edit.
func (p *Place) isSelectedFrom() bool {
	return p.Parent != nil && !p.Expr.Type.Scalar() && (p.Parent.Expr.Op == frontend.OpIndex || p.Parent.Expr.Op == frontend.OpField)
}

// withoutAPart spells a variable out as it was declared, less one operand. That is for a variable which must keep its own value.
func (c *candidates) withoutAPart() {
	definition := c.words.definitions[c.Expr.Var]
	if definition == nil || c.Expr.Op != frontend.OpVar {
		return
	}
	definition.Walk(func(part *frontend.Expr) {
		for _, kept := range part.Args {
			if level := levelOf(part); level == atomLevel || level == unaryLevel || !kept.Type.Mixes(part.Type) {
				continue
			}
			b := binder{Copy: &c.Copy}
			b.given = func(e *frontend.Expr) *frontend.Expr {
				if e == part {
					return binder{Copy: &c.Copy}.bind(kept)
				}
				return nil
			}
			if e := b.bind(definition); e != nil && e.Root() == nil {
				c.add(sizeOfNumber+min(part.Size()-kept.Size(), definition.Size()), e)
			}
		}
	})
}

func (c *candidates) otherOperators() {
	e := c.Expr
	if e.Op == frontend.OpCond {
		c.add(sizeOfOperator+1, apply(e.Op, e.Args[0], e.Args[2], e.Args[1]))
	}
	if e.Op == frontend.OpCall {
		c.otherArgumentOrders()
	}
	for _, family := range families {
		if !slices.Contains(family, e.Op) {
			continue
		}
		for _, op := range family {
			// No loop that counts up to a bound was meant to run only when it is there.
			isAbsurd := op == frontend.OpEq && e.Op != frontend.OpNe && c.Stmt.Kind == frontend.Loop
			if appliesTo(op, e.Args[0].Type) && !isAbsurd {
				c.add(sizeOfOperator, apply(op, e.Args...))
			}
		}
		if !e.Op.Compares() {
			c.add(sizeOfOperator+1, apply(e.Op, e.Args[1], e.Args[0]))
		}
		if len(e.Args) == 2 && isInteger(e) {
			for _, op := range []frontend.Op{frontend.OpAdd, frontend.OpSub, frontend.OpXor} {
				c.add(sizeOfOperator+1, apply(op, e.Args...))
			}
		}
	}
}

func appliesTo(op frontend.Op, t frontend.Type) bool {
	switch {
	case op == frontend.OpEq || op == frontend.OpNe:
		return true
	case !t.Scalar() || t.Kind == frontend.String:
		return false
	}
	return t.Kind != frontend.Bool || !op.Compares()
}

func (c *candidates) otherArgumentOrders() {
	e := c.Expr
	for i := range min(len(e.Args), mostParts) {
		for k := range i {
			if e.Args[i].Type.Mixes(e.Args[k].Type) && !e.Func.Params[i].Ref && !e.Func.Params[k].Ref && Pure(e) {
				args := slices.Clone(e.Args)
				args[i], args[k] = args[k], args[i]
				c.add(sizeOfOperator+1, &frontend.Expr{Op: e.Op, Type: e.Type, Name: e.Name, Func: e.Func, Args: args})
			}
		}
	}
}

func (c *candidates) otherNumbers() {
	e := c.Expr
	c.add(sizeOfWord, plus(e, -1), plus(e, 1))
	if e.Op == frontend.OpLit {
		c.add(sizeOfWord, c.bound(c.words.constants)...)
	}
	const mostNamed = 8
	for _, k := range first(only(c.numbers(), func(k *frontend.Expr) bool { return k.Name != "" && (e.Op != frontend.OpLit || e.Name != "") }), mostNamed) {
		size := sizeOfNumber + 1
		if e.Op == frontend.OpLit { // it says more than the number that it comes to
			size = sizeOfWord
		}
		c.add(size, apply(frontend.OpSub, e, k), apply(frontend.OpAdd, e, k))
	}
	c.add(sizeOfNumber, slices.Concat(c.lengths(), c.numbers(), c.limits(), []*frontend.Expr{number(1)})...)
	if e.Op != frontend.OpLit {
		return
	}
	for _, n := range c.lengths() {
		c.add(sizeOfNumber+1, plus(n, -1))
	}
	const ten = 10
	c.add(sizeOfNumber+1, number(-e.Value), number(e.Value*2), number(e.Value/2), number(e.Value*ten), number(e.Value/ten), number(e.Value+2), number(e.Value-2))
	if c.Parent != nil && c.Parent.Expr.Op == frontend.OpBitAnd && e.Value > 0 {
		for width := 1; width < bits.Len64(uint64(e.Value)); width++ {
			low := int64(1)<<width - 1
			c.add(sizeOfWord, mask(e.Value&low), mask(e.Value&^low))
		}
	}
}
