package frontend

import (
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
			p.Enums = append(p.Enums, enumDecl(c))
		case sketch.ISpecContext:
			p.Specs = append(p.Specs, b.spec(c.SpecBody()))
			b.ended(c)
		case sketch.IDefinitionContext:
			if c.Function() != nil {
				p.Funcs = append(p.Funcs, b.function(c))
			} else {
				b.globals(c)
			}
		}
	}
}

func enumDecl(ctx sketch.IEnumDeclContext) *EnumDecl {
	names := ctx.AllNAME()
	enum := &EnumDecl{Name: names[0].GetText(), At: spanOf(ctx)}
	for _, member := range names[1:] {
		enum.Members = append(enum.Members, member.GetText())
	}
	return enum
}

// globals adds top-level declarations. A constant array is no literal, so it is a global that is read-only.
func (b *builder) globals(ctx sketch.IDefinitionContext) {
	p := b.program
	b.ended(ctx)
	for _, s := range b.declarations(ctx) {
		s.Var.Global = true
		if s.constant && s.Var.written.length == nil {
			p.Consts = append(p.Consts, s)
		} else {
			p.Globals = append(p.Globals, s)
		}
	}
}

// ended checks that a semicolon or the end of the line follows ctx.
func (b *builder) ended(ctx antlr.ParserRuleContext) {
	i := ctx.GetStop().GetTokenIndex()
	last, next := b.tokens[i], b.tokens[i+1]
	closes := next.kind == sketch.SketchLexerSEMI || next.kind == antlr.TokenEOF || next.GetText() == "}"
	sameLine := next.at.Line() <= last.at.Line()
	if !closes && sameLine {
		fail(next.at, "expected `;` or a new line before `%s`", next.GetText())
	}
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

var jumpKinds = map[string]StmtKind{"break": Break, "continue": Continue, "return": Return, "observe": Observe}

func (b *builder) statement(ctx sketch.IStatementContext) []*Stmt {
	s := &Stmt{At: spanOf(ctx)}
	switch c := ctx.GetChild(0).(type) {
	case sketch.IBlockContext:
		s = b.block(c)
	case sketch.IIfStmtContext:
		s.Kind, s.Value = If, b.condition(c.Condition())
		s.Then, s.Else = b.branch(c.Statement(0)), b.branch(c.Statement(1))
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
		s.Kind = jumpKinds[c.GetWord().GetText()]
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
		symbol := op.Text()
		s.Op = infixOp(symbol[:len(symbol)-1]) // `+=` and `++` both give +, and `=` gives OpLit
		if c.RightSide() != nil {
			s.Value = b.rightSide(c.RightSide())
		} else {
			s.Value = &Expr{Op: OpLit, Type: WideType, Value: 1, At: op}
		}
	}
	return []*Stmt{s}
}
