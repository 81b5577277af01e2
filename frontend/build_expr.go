package frontend

import (
	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/sketch"
)

func (b *builder) exprs(ctx sketch.IExprsContext) []*Expr {
	if ctx == nil {
		return nil
	}
	var list []*Expr
	for _, e := range ctx.AllExpr() {
		list = append(list, b.expr(e))
	}
	return list
}

func (b *builder) expr(ctx sketch.IExprContext) *Expr {
	if ctx == nil {
		return nil
	}
	return b.flat(ctx)
}

// flat builds a list of operands with infix operators between them.
func (b *builder) flat(ctx antlr.ParserRuleContext) *Expr {
	var items []item
	for _, child := range ctx.GetChildren() {
		if operand, ok := child.(sketch.IOperandContext); ok {
			items = b.operand(items, operand)
			continue
		}
		at := placeOf(child.(antlr.ParserRuleContext).GetStart())
		it := item{op: infixOp(at.Text()), at: at}
		if at.Text() == "?" {
			it.op, it.inner = OpCond, []*Expr{b.expr(child.(sketch.IInfixContext).Expr())}
		}
		it.level = it.op.level()
		_, it.right = operandLevels(it.op)
		items = append(items, it)
	}
	return climb(items)
}

func (b *builder) operand(items []item, ctx sketch.IOperandContext) []item {
	for _, prefix := range ctx.AllPrefix() {
		at := placeOf(prefix.GetStart())
		it := item{op: prefixOp(at.Text()), at: at, prefix: true}
		if at.Text() == "+" {
			b.errors.report(at, "`+` needs a value on its left")
			continue
		} else if at.Text() == "if" {
			it.op, it.inner = OpCond, []*Expr{b.expr(prefix.Expr(0)), b.expr(prefix.Expr(1))}
		}
		it.right = it.op.level()
		if to := prefix.ScalarType(); to != nil {
			it.op, it.right, it.cast = OpCast, levelUnary, b.scalarType(to)
		}
		items = append(items, it)
	}
	e := b.selected(b.primary(ctx.Primary()), ctx.AllSelector())
	return append(items, item{operand: e, at: e.At})
}

// selected returns e followed by indices and fields.
func (b *builder) selected(e *Expr, selectors []sketch.ISelectorContext) *Expr {
	for _, c := range selectors {
		at := e.At.to(spanOf(c))
		if field := c.NAME(); field != nil {
			e = node(OpField, at, e)
			e.Name = field.GetText()
		} else {
			e = node(OpIndex, at, e, b.expr(c.Expr()))
		}
	}
	return e
}

func name(at Span) *Expr { return &Expr{Op: OpVar, Name: at.Text(), At: at} }

func (b *builder) call(ctx sketch.ICallContext) *Expr {
	var args []*Expr
	for _, c := range ctx.AllArgument() {
		arg := b.expr(c.Expr())
		arg.byRef = c.REF() != nil
		args = append(args, arg)
	}
	e := node(OpCall, spanOf(ctx), args...)
	e.Name = ctx.NAME().GetText()
	return e
}

func (b *builder) primary(ctx sketch.IPrimaryContext) *Expr {
	at := spanOf(ctx)
	switch {
	case ctx.NAME() != nil:
		return name(at)
	case ctx.NUMBER() != nil:
		return b.number(at)
	case ctx.CHARACTER() != nil:
		return b.character(at)
	case ctx.BOOLEAN() != nil:
		return truth(at.Text() == "true", at)
	case ctx.STRING() != nil:
		e := &Expr{Op: OpLit, Type: StringType, Text: b.unquote(at), At: at}
		b.program.Strings = append(b.program.Strings, e.Text)
		return e
	case ctx.Call() != nil:
		return b.call(ctx.Call())
	case ctx.Hole() != nil:
		return b.hole(ctx.Hole())
	case ctx.Exprs() != nil:
		return node(OpArray, at, b.exprs(ctx.Exprs())...)
	case ctx.ScalarType() != nil:
		e := node(OpCast, at, b.expr(ctx.Expr()))
		e.written = b.scalarType(ctx.ScalarType())
		return e
	}
	e := b.expr(ctx.Expr())
	e.grouped, e.At = true, at
	return e
}

func (b *builder) hole(ctx sketch.IHoleContext) *Expr {
	h := &Hole{Index: len(b.program.Holes), At: spanOf(ctx), stated: ctx.GetView() != nil}
	b.program.Holes = append(b.program.Holes, h)
	h.View, h.Intended, h.Choices = b.exprs(ctx.GetItems()), b.expr(ctx.Expr()), b.exprs(ctx.GetChoices())
	return &Expr{Op: OpHole, At: h.At, Hole: h}
}
