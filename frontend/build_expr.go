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
	first := len(b.items)
	for _, child := range ctx.GetChildren() {
		if operand, ok := child.(*sketch.OperandContext); ok {
			b.operand(operand)
			continue
		}
		at := placeOf(child.(antlr.ParserRuleContext).GetStart())
		it := item{op: infixOp(at.Text()), at: at}
		if at.Text() == "?" {
			it.op, it.inner = OpCond, []*Expr{b.expr(child.(sketch.IInfixContext).Expr())}
		}
		it.level = it.op.level()
		_, it.right = operandLevels(it.op)
		b.items = append(b.items, it)
	}
	items := b.items[first:]
	b.items = b.items[:first]
	return climb(items)
}

// operand pushes an operand and its prefixes. Most of a tree is operands, so this and primary go by the children
// themselves: each of ANTLR's getters would search them anew.
func (b *builder) operand(ctx *sketch.OperandContext) {
	var e *Expr
	for _, child := range ctx.GetChildren() {
		switch c := child.(type) {
		case *sketch.PrefixContext:
			b.prefix(c)
		case *sketch.PrimaryContext:
			e = b.primary(c)
		case *sketch.SelectorContext:
			e = b.selected(e, c)
		}
	}
	b.items = append(b.items, item{operand: e, at: e.At})
}

func (b *builder) prefix(ctx *sketch.PrefixContext) {
	at := placeOf(ctx.GetStart())
	it := item{op: prefixOp(at.Text()), at: at, prefix: true}
	if at.Text() == "+" {
		b.errors.report(at, "`+` needs a value on its left")
		return
	} else if at.Text() == "if" {
		it.op, it.inner = OpCond, []*Expr{b.expr(ctx.Expr(0)), b.expr(ctx.Expr(1))}
	}
	it.right = it.op.level()
	if to := ctx.ScalarType(); to != nil {
		it.op, it.right, it.cast = OpCast, levelUnary, b.scalarType(to)
	}
	b.items = append(b.items, it)
}

// selected returns e followed by indices and fields.
func (b *builder) selected(e *Expr, selectors ...sketch.ISelectorContext) *Expr {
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

func (b *builder) primary(ctx *sketch.PrimaryContext) *Expr {
	at := spanOf(ctx)
	switch first := ctx.GetChild(0).(type) {
	case *sketch.CallContext:
		return b.call(first)
	case *sketch.HoleContext:
		return b.hole(first)
	case *sketch.ScalarTypeContext:
		e := node(OpCast, at, b.expr(ctx.Expr()))
		e.written = b.scalarType(first)
		return e
	}
	switch ctx.GetStart().GetTokenType() {
	case sketch.SketchLexerNAME:
		return name(at)
	case sketch.SketchLexerNUMBER:
		return b.number(at)
	case sketch.SketchLexerCHARACTER:
		return b.character(at)
	case sketch.SketchLexerBOOLEAN:
		return truth(at.Text() == "true", at)
	case sketch.SketchLexerSTRING:
		e := &Expr{Op: OpLit, Type: StringType, Text: b.unquote(at), At: at}
		b.program.Strings = append(b.program.Strings, e.Text)
		return e
	}
	if ctx.GetStart().GetText() == "{" {
		return node(OpArray, at, b.exprs(ctx.Exprs())...)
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
