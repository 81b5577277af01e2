package frontend

import (
	"errors"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/grammar/sketch"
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
			fail(at, "`+` needs a value on its left")
		} else if at.Text() == "if" {
			it.op, it.inner = OpCond, []*Expr{b.expr(prefix.Expr(0)), b.expr(prefix.Expr(1))}
		}
		it.right = it.op.level()
		items = append(items, it)
	}
	e := b.primary(ctx.Primary())
	for _, index := range ctx.AllLength() {
		e = b.indexed(e, index)
	}
	return append(items, item{operand: e, at: e.At})
}

func (b *builder) indexed(e *Expr, index sketch.ILengthContext) *Expr {
	if index == nil {
		return e
	}
	return node(OpIndex, e.At.to(spanOf(index)), e, b.expr(index.Expr()))
}

func name(at Span) *Expr { return &Expr{Op: OpVar, Name: at.Text(), At: at} }

func (b *builder) call(ctx sketch.ICallContext) *Expr {
	e := node(OpCall, spanOf(ctx), b.exprs(ctx.Exprs())...)
	e.Name = ctx.NAME().GetText()
	return e
}

func (b *builder) primary(ctx sketch.IPrimaryContext) *Expr {
	at := spanOf(ctx)
	switch {
	case ctx.NAME() != nil:
		return name(at)
	case ctx.NUMBER() != nil:
		return number(at)
	case ctx.BOOLEAN() != nil:
		return truth(at.Text() == "true", at)
	case ctx.STRING() != nil:
		e := &Expr{Op: OpLit, Type: StringType, Text: unquote(at), At: at}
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

func truth(value bool, at Span) *Expr {
	e := &Expr{Op: OpLit, Type: BoolType, At: at}
	if value {
		e.Value = 1
	}
	return e
}

func number(at Span) *Expr {
	digits, base := at.Text(), 10
	if rest, ok := strings.CutPrefix(strings.ToLower(digits), "0x"); ok {
		digits, base = rest, 16
	}
	value, err := strconv.ParseInt(digits, base, 64)
	if errors.Is(err, strconv.ErrRange) {
		fail(at, "this number does not fit in 64 signed bits")
	} else if err != nil {
		fail(at, "`%s` is not a decimal or 0x hexadecimal number", at.Text())
	}
	return &Expr{Op: OpLit, Type: WideType, Value: value, At: at}
}

// The characters that may follow a backslash in a string, and what each stands for.
const (
	stringEscapes = `\"'ntr`
	stringEscaped = "\\\"'\n\t\r"
)

func unquote(at Span) string {
	var text strings.Builder
	for i := at.Start + 1; i < at.End-1; i++ {
		c := at.Source.Text[i]
		if c == '\\' {
			i++
			known := strings.IndexByte(stringEscapes, at.Source.Text[i])
			if known < 0 {
				fail(at.Source.Span(i-1, i), `unknown escape; a string may hold \\, \", \n, \t and \r`)
			}
			c = stringEscaped[known]
		}
		text.WriteByte(c)
	}
	return text.String()
}
