package frontend

import (
	"fmt"
	"strings"

	"darn/internal/grammar/model"
)

// A modelBuilder turns parse trees of model expressions into unchecked Expr values. A trace suffix
// becomes an index. A quoted name becomes a name whose Text is the way it is written, quotes included.
type modelBuilder struct {
	spelling *spelling
	warnings []*Error
}

func (b *modelBuilder) expr(ctx model.IExprContext) *Expr {
	items := make([]item, 0, ctx.GetChildCount())
	for _, child := range ctx.GetChildren() {
		switch c := child.(type) {
		case *model.InfixContext:
			if c.GetChildCount() > 1 {
				items = append(items, b.operator(item{at: placeOf(c.GetStart()), inner: []*Expr{b.expr(c.Expr())}}))
			} else {
				items = append(items, b.operator(item{at: spanOf(c)}))
			}
		case *model.OperandContext:
			items = b.operand(items, c)
		}
	}
	if len(items) == 1 {
		return items[0].operand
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
	case it.prefix && symbol == "+":
		it.op = opPlus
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

// operand appends an operand and its prefixes. Most of a tree is operands, so this and primary go by the children
// themselves: each of ANTLR's getters would search them anew.
func (b *modelBuilder) operand(items []item, ctx *model.OperandContext) []item {
	var e *Expr
	first := len(items)
	for _, child := range ctx.GetChildren() {
		switch c := child.(type) {
		case *model.PrefixContext:
			it := b.operator(item{at: placeOf(c.GetStart()), prefix: true})
			if c.GetChildCount() > 1 {
				it.op, it.inner = boundedOps[it.at.Text()], []*Expr{b.expr(c.Expr(0)), b.expr(c.Expr(1))}
			}
			if isSign := it.op == OpNeg || it.op == opPlus; isSign && len(items) > first {
				it.right = max(it.right, items[len(items)-1].right) // in `!-a :: b`, the `!` keeps the `-` from taking more than a
			}
			items = append(items, it)
		case *model.PrimaryContext:
			e = b.primary(c)
		case *model.SelectorContext:
			e = b.selected(e, []model.ISelectorContext{c})
		}
	}
	return append(items, item{operand: e, at: spanOf(ctx)})
}

// selected returns e followed by indexes, bits, names inside an instance, and traces.
func (b *modelBuilder) selected(e *Expr, selectors []model.ISelectorContext) *Expr {
	for _, c := range selectors {
		first, at := c.GetStart().(*token), e.At.to(spanOf(c))
		switch {
		case first.kind == model.ModelParserTRACE:
			e = node(OpIndex, at, e, name(at.Source.Span(first.at.Start+1, first.at.End)))
			e.prefix = true // its index can only be a trace
		case first.text == ".":
			e = node(OpField, at, e)
			e.Name = c.GetStop().GetText()
		case c.Expr(1) != nil:
			e = node(opSlice, at, e, b.expr(c.Expr(0)), b.expr(c.Expr(1)))
		default:
			e = node(OpIndex, at, e, b.expr(c.Expr(0)))
		}
	}
	return e
}

func (b *modelBuilder) primary(ctx model.IPrimaryContext) *Expr {
	at, first, kind := spanOf(ctx), ctx.GetStart().GetText(), ctx.GetStart().GetTokenType()
	if first == "{" && b.spelling == autoHyperSpelling {
		b.spelling = smvSpelling
		defer func() { b.spelling = autoHyperSpelling }()
	}
	var parts []*Expr
	for _, child := range ctx.GetChildren() {
		if e, ok := child.(*model.ExprContext); ok {
			parts = append(parts, b.expr(e))
		}
	}
	switch {
	case kind == model.ModelLexerNUMBER && strings.Contains(first, "_"):
		return wordLiteral(at)
	case kind == model.ModelLexerNUMBER:
		return number(at)
	case kind == model.ModelLexerSTRING:
		plain, _ := unquoteName(at)
		return &Expr{Op: OpVar, Name: plain, Text: first, At: at}
	case kind == model.ModelParserCASE:
		return node(OpCase, at, parts...)
	case kind == model.ModelLexerNAME && ctx.GetChildCount() == 1:
		return name(at)
	case kind == model.ModelLexerNAME:
		e := node(OpCall, at, parts...)
		e.Name = first
		return e
	case first == "[":
		return node(OpArray, at, parts...)
	case len(parts) > 1:
		return node(OpSet, at, parts...)
	}
	parts[0].At = at
	return parts[0]
}
