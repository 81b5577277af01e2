package frontend

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/sketch"
)

// A builder turns a parse tree into an unchecked Program.
type builder struct {
	program *Program
	errors  *errorList
	lost    *losses
	items   []item // a stack with the pieces of the flat expressions that are being built
}

// typeSyntax is a type as written, before its names and bounds are looked up.
type typeSyntax struct {
	name    Span
	word    string // the name, with single spaces between its words
	lo, hi  *Expr
	lengths []*Expr // the outermost first; nil where the brackets are empty
}

// unsized reports whether a length is left to be taken from a value.
func (t *typeSyntax) unsized() bool { return slices.Contains(t.lengths, nil) }

func (b *builder) sketch(ctx sketch.ISketchContext) {
	p := b.program
	for _, child := range ctx.GetChildren() {
		switch c := child.(type) {
		case sketch.IEnumDeclContext:
			p.Enums = append(p.Enums, enumDecl(c))
		case sketch.IStructDeclContext:
			p.Structs = append(p.Structs, b.structDecl(c))
		case sketch.ISpecContext:
			b.errors.attempt(func() { p.Specs = append(p.Specs, b.spec(c.SpecBody())) })
		case sketch.IDefinitionContext:
			if c.Function() != nil {
				p.Funcs = append(p.Funcs, b.function(c))
			} else {
				p.Globals = append(p.Globals, b.declarations(c)...)
			}
		}
	}
	separateConstants(p)
}

func enumDecl(ctx sketch.IEnumDeclContext) *EnumDecl {
	names := ctx.AllNAME()
	enum := &EnumDecl{Name: names[0].GetText(), At: spanOf(ctx)}
	for _, member := range names[1:] {
		enum.Members = append(enum.Members, member.GetText())
	}
	return enum
}

func (b *builder) structDecl(ctx sketch.IStructDeclContext) *StructDecl {
	record := &StructDecl{Name: ctx.NAME().GetText(), At: spanOf(ctx)}
	for _, line := range ctx.AllFields() {
		for _, c := range line.AllField() {
			at := spanOfToken(c.NAME())
			record.Fields = append(record.Fields, &Field{Name: at.Text(), At: at, written: b.typeName(line.TypeName(), c.AllLength())})
		}
	}
	return record
}

// separateConstants moves the constants out of the globals. A constant array or record is no literal, so it stays
// a global that is read-only.
func separateConstants(p *Program) {
	all := p.Globals
	p.Globals = nil
	isRecord := map[string]bool{}
	for _, record := range p.Structs {
		isRecord[record.Name] = true
	}
	for _, s := range all {
		s.Var.Global = true
		written := s.Var.written
		if s.constant && written.lengths == nil && !isRecord[written.word] {
			p.Consts = append(p.Consts, s)
		} else {
			p.Globals = append(p.Globals, s)
		}
	}
}

func (b *builder) function(ctx sketch.IDefinitionContext) *Func {
	c, name := ctx.Function(), spanOfToken(ctx.NAME(0))
	if ctx.CONST() != nil {
		b.errors.report(spanOfToken(ctx.CONST()), "a function cannot be const")
	}
	f := &Func{Name: name.Text(), name: name, At: spanOf(ctx), written: b.typeName(ctx.TypeName(), nil)}
	for _, param := range c.AllParam() {
		at := spanOfToken(param.NAME())
		v := &Var{Name: at.Text(), At: at, Ref: param.REF() != nil, readOnly: param.CONST() != nil}
		v.written = b.typeName(param.TypeName(), param.AllLength())
		v.Unsized = v.written.unsized()
		f.Params = append(f.Params, v)
	}
	f.Where = b.expr(c.Expr())
	f.Body = b.block(c.Block())
	return f
}

// typeName builds the type of a name that is followed by some lengths. So `int[3] a[2]` is two of `int[3]`.
func (b *builder) typeName(ctx sketch.ITypeNameContext, lengths []sketch.ILengthContext) *typeSyntax {
	t := namedType(ctx.GetStart())
	if scalar := ctx.ScalarType(); scalar != nil {
		t = b.scalarType(scalar)
	}
	for _, length := range slices.Concat(lengths, ctx.AllLength()) {
		if len(t.lengths) == maxDimensions {
			t.lengths[0] = b.refused(spanOf(length).Errorf(tooManyDimensions, maxDimensions))
			break
		}
		t.lengths = append(t.lengths, b.expr(length.Expr()))
	}
	return t
}

const tooManyDimensions = "an array has at most %d dimensions"

func namedType(name antlr.Token) *typeSyntax {
	return &typeSyntax{name: placeOf(name), word: name.GetText()}
}

// opRefused stands for an expression whose error is noted. The checker abandons whatever holds one.
const opRefused = opStrongRelease + 1

// refused notes an error, and returns an expression to stand in its place.
func (b *builder) refused(e *Error) *Expr {
	b.errors.add(e)
	if b.errors.full() {
		abandon()
	}
	return &Expr{Op: opRefused, At: e.At}
}

func (b *builder) scalarType(ctx sketch.IScalarTypeContext) *typeSyntax {
	t := namedType(ctx.GetStart())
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
		s.Var = &Var{Name: at.Text(), At: at, readOnly: s.constant, written: b.typeName(ctx.TypeName(), c.AllLength())}
		if c.RightSide() != nil {
			s.Value = b.rightSide(c.RightSide())
		} else if s.constant {
			s.Value = b.refused(at.Errorf("the constant `%s` needs a value", at.Text()))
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
