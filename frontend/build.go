package frontend

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/grammar/sketch"
)

// A builder turns a parse tree into an unchecked Program.
type builder struct {
	tokens  []*token
	program *Program
}

// typeSyntax is a type as written, before its names and bounds are looked up.
type typeSyntax struct {
	name           Span
	lo, hi, length *Expr
}

func (b *builder) sketch(ctx sketch.ISketchContext) {
	p := b.program
	for _, child := range ctx.GetChildren() {
		switch c := child.(type) {
		case sketch.IEnumDeclContext:
			names := c.AllNAME()
			enum := &EnumDecl{Name: names[0].GetText(), At: spanOf(c)}
			for _, member := range names[1:] {
				enum.Members = append(enum.Members, member.GetText())
			}
			p.Enums = append(p.Enums, enum)
		case sketch.ISpecContext:
			p.Specs = append(p.Specs, b.spec(c.SpecBody()))
			b.ended(c)
		case sketch.IDefinitionContext:
			if c.Function() != nil {
				p.Funcs = append(p.Funcs, b.function(c))
				continue
			}
			b.ended(c)
			for _, s := range b.declarations(c) {
				if s.Var.Global = true; s.constant && s.Var.written.length == nil {
					p.Consts = append(p.Consts, s)
				} else {
					p.Globals = append(p.Globals, s)
				}
			}
		}
	}
}

// ended checks that a semicolon or the end of the line follows ctx.
func (b *builder) ended(ctx antlr.ParserRuleContext) {
	i := ctx.GetStop().GetTokenIndex()
	last, next := b.tokens[i], b.tokens[i+1]
	if next.kind == sketch.SketchLexerSEMI || next.kind == antlr.TokenEOF || next.GetText() == "}" ||
		next.at.Line() > last.at.Line() {
		return
	}
	fail(next.at, "expected `;` or a new line before `%s`", next.GetText())
}

func (b *builder) function(ctx sketch.IDefinitionContext) *Func {
	c, name := ctx.Function(), spanOfToken(ctx.NAME(0))
	if ctx.CONST() != nil {
		fail(spanOfToken(ctx.CONST()), "a function cannot be const")
	}
	f := &Func{Name: name.Text(), name: name, At: spanOf(ctx), written: b.typeName(ctx.TypeName(), nil)}
	for _, param := range c.AllParam() {
		at := spanOfToken(param.NAME())
		f.Params = append(f.Params, &Var{Name: at.Text(), At: at, written: b.typeName(param.TypeName(), param.Length())})
	}
	f.Where = b.expr(c.Expr())
	f.Body = b.block(c.Block())
	return f
}

func (b *builder) typeName(ctx sketch.ITypeNameContext, length sketch.ILengthContext) *typeSyntax {
	t := &typeSyntax{name: spanOf(ctx)}
	if scalar := ctx.ScalarType(); scalar != nil {
		t = b.scalarType(scalar)
	}
	if length != nil {
		t.length = b.expr(length.Expr())
	}
	return t
}

func (b *builder) scalarType(ctx sketch.IScalarTypeContext) *typeSyntax {
	t := &typeSyntax{name: placeOf(ctx.GetStart())}
	if bounds := ctx.AllBound(); len(bounds) == 2 {
		t.lo, t.hi = b.flat(bounds[0]), b.flat(bounds[1])
	}
	return t
}

type declarationContext interface {
	antlr.ParserRuleContext
	CONST() antlr.TerminalNode
	TypeName() sketch.ITypeNameContext
	AllNAME() []antlr.TerminalNode
	AllVariable() []sketch.IVariableContext
}

func (b *builder) declarations(ctx declarationContext) []*Stmt {
	var list []*Stmt
	names := ctx.AllNAME()
	for i, c := range ctx.AllVariable() {
		at := spanOfToken(names[i])
		s := &Stmt{Kind: Declare, At: spanOf(ctx), constant: ctx.CONST() != nil}
		s.Var = &Var{Name: at.Text(), At: at, readOnly: s.constant, written: b.typeName(ctx.TypeName(), c.Length())}
		if c.RightSide() != nil {
			s.Value = b.rightSide(c.RightSide())
		} else if s.constant {
			fail(at, "the constant `%s` needs a value", at.Text())
		}
		list = append(list, s)
	}
	return list
}

// rightSide wraps a value with a where condition in an OpInput whose second argument is that value.
// The checker decides whether it is an input.
func (b *builder) rightSide(ctx sketch.IRightSideContext) *Expr {
	var parts []*Expr
	for _, e := range ctx.AllExpr() {
		parts = append(parts, b.expr(e))
	}
	switch {
	case ctx.STAR() != nil:
		return node(OpInput, spanOfToken(ctx.STAR()), parts...)
	case len(parts) == 2:
		return node(OpInput, parts[0].At, parts[1], parts[0])
	}
	return parts[0]
}

func (b *builder) block(ctx sketch.IBlockContext) *Stmt {
	s := &Stmt{Kind: Block, At: spanOf(ctx)}
	for _, c := range ctx.AllStatement() {
		s.Body = append(s.Body, b.statement(c)...)
	}
	return s
}

func (b *builder) branch(ctx sketch.IStatementContext) *Stmt {
	if ctx == nil {
		return nil
	} else if ctx.Block() != nil {
		return b.block(ctx.Block())
	}
	return &Stmt{Kind: Block, At: spanOf(ctx), Body: b.statement(ctx)}
}

func (b *builder) clause(ctx sketch.ISimpleContext) *Stmt {
	if ctx == nil {
		return nil
	}
	return &Stmt{Kind: Block, At: spanOf(ctx), Body: b.simple(ctx)}
}

func (b *builder) statement(ctx sketch.IStatementContext) []*Stmt {
	s := &Stmt{At: spanOf(ctx)}
	switch c := ctx.GetChild(0).(type) {
	case sketch.IBlockContext:
		s = b.block(c)
	case sketch.IIfStmtContext:
		s.Kind, s.Value, s.Then, s.Else = If, b.condition(c.Condition()), b.branch(c.Statement(0)), b.branch(c.Statement(1))
	case sketch.IWhileStmtContext:
		s.Kind, s.Value, s.Then = Loop, b.condition(c.Condition()), b.branch(c.Statement())
	case sketch.IForStmtContext:
		s.Kind, s.Init, s.Value = Loop, b.clause(c.GetFirst()), b.condition(c.Condition())
		s.Post, s.Then = b.clause(c.GetPost()), b.branch(c.Statement())
	case sketch.ISimpleContext:
		b.ended(c)
		return b.simple(c)
	case sketch.IJumpContext:
		b.ended(c)
		s.Kind = map[string]StmtKind{"break": Break, "continue": Continue, "return": Return, "observe": Observe}[c.GetWord().GetText()]
		s.Value = b.expr(c.Expr())
	default:
		return nil
	}
	return []*Stmt{s}
}

func (b *builder) condition(ctx sketch.IConditionContext) *Expr {
	if ctx == nil {
		return nil
	} else if ctx.STAR() != nil {
		return node(OpInput, spanOf(ctx))
	}
	return b.expr(ctx.Expr())
}

func (b *builder) simple(ctx sketch.ISimpleContext) []*Stmt {
	s := &Stmt{At: spanOf(ctx)}
	switch c := ctx.GetChild(0).(type) {
	case sketch.ILocalContext:
		return b.declarations(c)
	case sketch.ICallContext:
		switch call := b.call(c); call.Name {
		case "Print":
			s.Kind, s.Args = Print, call.Args
		case "assert":
			if len(call.Args) != 1 {
				fail(s.At, "`assert` takes one condition")
			}
			s.Kind, s.Value = Assert, call.Args[0]
		default:
			s.Kind, s.Value = Call, call
		}
	case sketch.IUpdateContext:
		s.Kind, s.Target = Assign, b.indexed(name(spanOfToken(c.NAME())), c.Length())
		op := placeOf(c.GetOp())
		s.Op = findOp(op.Text()[:len(op.Text())-1], OpMul)
		if c.RightSide() != nil {
			s.Value = b.rightSide(c.RightSide())
		} else {
			s.Value = &Expr{Op: OpLit, Type: WideType, Value: 1, At: op}
		}
	}
	return []*Stmt{s}
}

func (b *builder) spec(ctx sketch.ISpecBodyContext) *Spec {
	s := &Spec{At: spanOf(ctx), Body: b.expr(ctx.Expr())}
	if ctx.NAME() != nil {
		s.Name = ctx.NAME().GetText()
	}
	for _, q := range ctx.AllQuantifier() {
		s.bind(q.QUANTIFIER(), q.AllNAME())
	}
	policy := ctx.Policy()
	if policy == nil {
		return s
	}
	s.Policy = policy.POLICY().GetText()
	given, givenStated := "secret", false
	if s.Policy == "noninterference" {
		given = "public"
	}
	for _, list := range policy.AllPolicyList() {
		switch key := spanOfToken(list.NAME()); {
		case key.Text() == given && !givenStated:
			s.Given, givenStated = b.exprs(list.Exprs()), true
		case key.Text() == "observed" && !s.observedStated:
			s.Observed, s.observedStated = b.exprs(list.Exprs()), true
		default:
			fail(key, "%s takes the lists `%s:` and `observed:`, each at most once", s.Policy, given)
		}
	}
	return s
}

func (s *Spec) bind(word antlr.TerminalNode, names []antlr.TerminalNode) {
	for _, n := range names {
		if s.trace(n.GetText()) != 0 {
			fail(spanOfToken(n), "the trace variable `%s` is bound twice", n.GetText())
		} else if len(s.Prefix) == maxTraces {
			fail(spanOfToken(n), "a formula may bind at most %d traces", maxTraces)
		}
		s.Prefix = append(s.Prefix, Quantifier{n.GetText(), strings.EqualFold(word.GetText(), "exists"), spanOfToken(n)})
	}
}

const maxTraces = 32

// trace returns 1 + the place of a trace variable in the prefix, or 0.
func (s *Spec) trace(name string) int {
	return 1 + slices.IndexFunc(s.Prefix, func(q Quantifier) bool { return q.Name == name })
}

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
		it := item{op: findOp(at.Text(), OpMul), at: at}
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
		it := item{op: findOp(at.Text(), OpNot), at: at, prefix: true}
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

func unquote(at Span) string {
	var text strings.Builder
	for i := at.Start + 1; i < at.End-1; i++ {
		c := at.Source.Text[i]
		if c == '\\' {
			i++
			known := strings.IndexByte(`\"'ntr`, at.Source.Text[i])
			if known < 0 {
				fail(at.Source.Span(i-1, i), `unknown escape; a string may hold \\, \", \n, \t and \r`)
			}
			c = "\\\"'\n\t\r"[known]
		}
		text.WriteByte(c)
	}
	return text.String()
}
