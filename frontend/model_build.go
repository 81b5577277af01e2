package frontend

import (
	"fmt"
	"slices"
	"strings"

	"darn/grammar/model"
)

// A spelling is one tool's table of precedence. Each row is a level, from loose to tight. A row that
// starts with "right" groups to the right, and one that starts with "prefix" holds prefix operators.
type spelling struct {
	name string
	rows [][]string
}

func newSpelling(name, table string) *spelling {
	s := &spelling{name: name}
	for row := range strings.SplitSeq(table, ";") {
		s.rows = append(s.rows, strings.Fields(row))
	}
	return s
}

const arithmeticRows = "in; union; ..; + -; * / % mod; "

var (
	smvSpelling = newSpelling("NuSMV",
		"right ->; <->; right ?; | || xor xnor ^; & &&; = == != < <= > >=; "+arithmeticRows+"prefix ! ~ -")
	darnSpelling = newSpelling("darn",
		"<->; right ->; right ?; ||; &&; right U W R; prefix G F X; |; ^; &; == !=; < <= > >=; "+arithmeticRows+"prefix ! -")
	hyperQBSpelling = newSpelling("HyperQB",
		"right = == <->; right ->; right | ||; right & &&; right U W; right R; prefix G F X ~ !; != < <= > >=; "+arithmeticRows+"prefix -")
	autoHyperSpelling = newSpelling("AutoHyper",
		"<-> xor; ->; | || ^; & &&; U W R M; prefix G F X ! ~; = == != < <= > >=; "+arithmeticRows+"prefix -")
	// darnReading is how darn would group the operators of the other two spellings.
	darnReading = newSpelling("darn",
		"<->; right ->; | || ^ xor; & &&; right U W R M; prefix G F X; = == !=; < <= > >=; "+arithmeticRows+"prefix ! ~ -")
)

// opStrongRelease is AutoHyper's M. The checker rewrites it, so no later stage meets it.
const opStrongRelease = OpIn + 1

var modelOps = map[string]Op{
	"?": OpCond, "=": OpEq, "&": OpAnd, "|": OpOr, "xor": OpXor, "xnor": OpIff, "mod": OpRem,
	"in": OpIn, "union": OpSet, "..": OpRange, "~": OpNot, "M": opStrongRelease,
}

// place sets the levels of an operator, and reports whether the spelling has it.
func (s *spelling) place(it *item) bool {
	for i, row := range s.rows {
		if (row[0] == "prefix") == it.prefix && slices.Contains(row, it.at.Text()) {
			if it.level, it.right = i, i+1; row[0] == "right" || it.prefix {
				it.right = i
			}
			return true
		}
	}
	return false
}

// A modelBuilder turns parse trees of model expressions into unchecked Expr values. A trace suffix
// becomes an index. A quoted name becomes a name whose Text is the way it is written, quotes included.
type modelBuilder struct {
	spelling *spelling
	warnings []*Error
}

func (b *modelBuilder) expr(ctx model.IExprContext) *Expr {
	var items []item
	operator := func(at Span, prefix bool, inner ...*Expr) {
		it := item{op: modelOps[at.Text()], at: at, prefix: prefix, inner: inner}
		if it.op == OpLit && prefix {
			it.op = findOp(at.Text(), OpNot)
		} else if it.op == OpLit {
			it.op = findOp(at.Text(), OpMul)
		}
		if !b.spelling.place(&it) {
			advice := map[string]string{"=": "; to compare, write `==`", "~": "; write `!`"}[at.Text()]
			fail(at, "`%s` is not an operator in %s's spelling%s", at.Text(), b.spelling.name, advice)
		}
		items = append(items, it)
	}
	for _, child := range ctx.GetChildren() {
		switch c := child.(type) {
		case model.IInfixContext:
			if c.Expr() != nil {
				operator(placeOf(c.GetStart()), false, b.expr(c.Expr()))
			} else {
				operator(spanOf(c), false)
			}
		case model.IOperandContext:
			for _, prefix := range c.AllPrefix() {
				operator(spanOf(prefix), true)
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
	var write func(out *strings.Builder, e *Expr, outer Op)
	write = func(out *strings.Builder, e *Expr, outer Op) {
		if i, ok := operands[e]; ok {
			fmt.Fprint(out, i, " ")
			return
		}
		associative := e.Op == outer && (e.Op == OpAnd || e.Op == OpOr || e.Op == OpIff)
		if !associative {
			fmt.Fprint(out, "(", int(e.Op), ":")
			defer out.WriteString(")")
		}
		for _, arg := range e.Args {
			write(out, arg, e.Op)
		}
	}
	var a, c strings.Builder
	write(&a, theirs, OpLit)
	if write(&c, climb(items), OpLit); a.String() != c.String() && len(b.warnings) < 3 {
		b.warnings = append(b.warnings, theirs.At.Errorf(
			"`%s` is read with %s's precedence, and darn's own would group it differently; parentheses settle it", brief(theirs.At), b.spelling.name))
	}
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
