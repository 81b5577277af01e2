package frontend

import (
	"fmt"
	"strings"

	"darn/grammar/model"
)

// A modelBuilder turns parse trees of model expressions into unchecked Expr values. A trace suffix
// becomes an index. A quoted name becomes a name whose Text is the way it is written, quotes included.
type modelBuilder struct {
	spelling *spelling
	warnings []*Error
}

func (b *modelBuilder) expr(ctx model.IExprContext) *Expr {
	var items []item
	for _, child := range ctx.GetChildren() {
		switch c := child.(type) {
		case model.IInfixContext:
			if c.Expr() != nil {
				items = append(items, b.operator(item{at: placeOf(c.GetStart()), inner: []*Expr{b.expr(c.Expr())}}))
			} else {
				items = append(items, b.operator(item{at: spanOf(c)}))
			}
		case model.IOperandContext:
			for _, prefix := range c.AllPrefix() {
				items = append(items, b.operator(item{at: spanOf(prefix), prefix: true}))
			}
			items = append(items, item{operand: b.operand(c), at: spanOf(c)})
		}
	}
	e := climb(items)
	if b.spelling == hyperQBSpelling || b.spelling == autoHyperSpelling {
		b.compare(items, e)
	}
	return e
}

// operator completes the item of an operator with its Op and its levels.
func (b *modelBuilder) operator(it item) item {
	symbol := it.at.Text()
	switch op, special := modelOps[symbol]; {
	case special:
		it.op = op
	case it.prefix:
		it.op = prefixOp(symbol)
	default:
		it.op = infixOp(symbol)
	}
	known := b.spelling.place(&it)
	if !known {
		fail(it.at, "`%s` is not an operator in %s's spelling%s", symbol, b.spelling.name, operatorAdvice[symbol])
	}
	return it
}

var operatorAdvice = map[string]string{"=": "; to compare, write `==`", "~": "; write `!`"}

// compare warns if darn's own precedence would group the items otherwise.
func (b *modelBuilder) compare(items []item, theirs *Expr) {
	operands := map[*Expr]int{}
	for i := range items {
		if items[i].operand != nil {
			operands[items[i].operand] = i
		} else {
			darnReading.place(&items[i])
		}
	}
	const maxWarnings = 3 // they all teach the same thing
	ours := climb(items)
	if grouping(theirs, operands) != grouping(ours, operands) && len(b.warnings) < maxWarnings {
		b.warnings = append(b.warnings, theirs.At.Errorf(
			"`%s` is read with %s's precedence, and darn's own would group it differently; parentheses settle it", brief(theirs.At), b.spelling.name))
	}
}

// grouping writes the tree above some numbered operands. Trees that differ only by associativity give the same text.
func grouping(root *Expr, operands map[*Expr]int) string {
	var out strings.Builder
	var write func(e *Expr, outer Op)
	write = func(e *Expr, outer Op) {
		if i, ok := operands[e]; ok {
			fmt.Fprint(&out, i, " ")
			return
		}
		associative := e.Op == OpAnd || e.Op == OpOr || e.Op == OpIff
		if !associative || e.Op != outer {
			fmt.Fprint(&out, "(", int(e.Op), ":")
			defer out.WriteString(")")
		}
		for _, arg := range e.Args {
			write(arg, e.Op)
		}
	}
	write(root, OpLit)
	return out.String()
}

func (b *modelBuilder) operand(ctx model.IOperandContext) *Expr {
	e := b.indexed(b.primary(ctx.Primary()), ctx.AllIndex())
	for _, suffix := range ctx.AllTRACE() {
		at := spanOfToken(suffix)
		e = node(OpIndex, e.At.to(at), e, name(at.Source.Span(at.Start+1, at.End)))
		e.prefix = true // its index can only be a trace
	}
	return e
}

func (b *modelBuilder) indexed(e *Expr, indexes []model.IIndexContext) *Expr {
	for _, index := range indexes {
		e = node(OpIndex, e.At.to(spanOf(index)), e, b.expr(index.Expr()))
	}
	return e
}

func (b *modelBuilder) primary(ctx model.IPrimaryContext) *Expr {
	at, first := spanOf(ctx), ctx.GetStart().GetText()
	if first == "{" && b.spelling == autoHyperSpelling {
		b.spelling = smvSpelling
		defer func() { b.spelling = autoHyperSpelling }()
	}
	var parts []*Expr
	for _, e := range ctx.AllExpr() {
		parts = append(parts, b.expr(e))
	}
	switch {
	case ctx.NUMBER() != nil:
		return number(at)
	case ctx.STRING() != nil:
		plain, _ := unquoteName(at)
		return &Expr{Op: OpVar, Name: plain, Text: first, At: at}
	case ctx.CASE() != nil:
		return node(OpCase, at, parts...)
	case ctx.NAME() != nil && parts == nil:
		return name(at)
	case ctx.NAME() != nil:
		e := node(OpCall, at, parts...)
		e.Name = first
		return e
	case len(parts) > 1:
		return node(OpSet, at, parts...)
	}
	parts[0].At = at
	return parts[0]
}
