package frontend

import (
	"maps"
	"math"
	"slices"
)

// A symbol is what a name stands for; one field is set, or none while a constant is being worked out.
type symbol struct {
	at       Span
	variable *Var
	function *Func
	enum     *EnumDecl
	value    *Expr // of an enum member, or a constant once known
	constant *Stmt // of a constant not yet known
}

// A checker resolves names and types. It replaces each expression by a checked copy, so that a policy
// can read one list on several traces.
type checker struct {
	program *Program
	top     map[string]*symbol
	scope   []*Var // the globals declared so far, then the locals in scope
	fn      *Func  // being checked; a stand-in outside functions
	loops   int
	pending int // constants that wait for the one being worked out

	intended bool   // read ?(e) as e
	noHoles  string // why no hole may stand here
	pureOnly string // where calls may have no side effects
	pure     []pureCall

	spec  *Spec // being checked
	trace int   // inside `e[A]`, 1 + the place of A
}

// A pureCall is checked once the effects of all functions are known.
type pureCall struct {
	call  *Expr
	place string
}

func check(p *Program, intended bool) {
	c := &checker{program: p, top: map[string]*symbol{}, fn: &Func{}, intended: intended}
	c.declareTopLevel()
	c.constants()
	c.signatures()
	c.globals()
	c.functions()
	c.findEntry(c.followCalls())
	c.checkEntry()
	c.specs()
	c.refuseImpureCalls()
	slices.SortFunc(p.Inputs, func(a, b *Expr) int { return a.At.Start - b.At.Start })
}

func (c *checker) constants() {
	p := c.program
	for _, s := range p.Consts {
		value := c.constant(c.top[s.Var.Name])
		if value.Type.Kind == String && !slices.Contains(p.Strings, value.Text) {
			p.Strings = append(p.Strings, value.Text)
		}
	}
}

// signatures resolves the types of globals and functions, so that a use may come before the declaration.
func (c *checker) signatures() {
	for _, s := range c.program.Globals {
		s.Var.Type = c.variableType(s.Var)
	}
	for _, f := range c.program.Funcs {
		f.Result = c.resolve(f.written)
		for _, param := range f.Params {
			param.Type = c.variableType(param)
		}
	}
}

func (c *checker) globals() {
	c.pureOnly = "the initializer of a global"
	for _, s := range c.program.Globals {
		c.initialize(s)
	}
	c.pureOnly = ""
}

func (c *checker) functions() {
	outside := c.fn
	for _, f := range c.program.Funcs {
		c.function(f)
	}
	c.fn = outside
}

func (c *checker) declareTopLevel() {
	p := c.program
	declare := func(name string, s *symbol) {
		c.refuseBuiltin(name, s.at)
		if other := c.top[name]; other != nil {
			first, second := other.at, s.at
			if second.Start < first.Start {
				first, second = second, first
			}
			fail(second, "`%s` is already declared on line %d", name, first.Line())
		}
		c.top[name] = s
	}
	for _, enum := range p.Enums {
		declare(enum.Name, &symbol{at: enum.At, enum: enum})
		for i, member := range enum.Members {
			declare(member, &symbol{at: enum.At, value: &Expr{Op: OpLit, Type: enum.asType(), Value: int64(i)}})
		}
	}
	for _, s := range p.Consts {
		declare(s.Var.Name, &symbol{at: s.Var.At, constant: s})
	}
	for _, s := range p.Globals {
		declare(s.Var.Name, &symbol{at: s.Var.At, variable: s.Var})
	}
	for _, f := range p.Funcs {
		declare(f.Name, &symbol{at: f.name, function: f})
	}
}

func (c *checker) refuseBuiltin(name string, at Span) {
	if name == "Print" || name == "assert" {
		fail(at, "`%s` is built in and cannot be declared", name)
	}
}

func (e *EnumDecl) asType() Type { return Type{Kind: Enum, Hi: int64(len(e.Members) - 1), Enum: e} }

func (c *checker) knownNames() []string {
	names := slices.AppendSeq([]string{"true", "false"}, maps.Keys(c.top))
	for _, v := range c.scope {
		names = append(names, v.Name)
	}
	return names
}

// constant returns the value of a constant or enum member, working it out on first use.
func (c *checker) constant(s *symbol) *Expr {
	if s.value != nil {
		return s.value
	}
	decl := s.constant
	if decl == nil {
		fail(s.at, "`%s` is defined in terms of itself", s.at.Text())
	}
	c.pending++
	if c.pending > maxNesting {
		fail(s.at, "more than %d constants depend on each other in a chain", maxNesting)
	}
	s.constant = nil
	t := c.variableType(decl.Var)
	decl.Var.Type, decl.Value = t, c.stored(decl.Value, t)
	value := *fold(&Expr{Op: OpCast, Type: t, Args: []*Expr{decl.Value}, At: decl.Value.At})
	value.At = decl.Value.At
	decl.Value, s.value = &value, &value
	c.pending--
	return s.value
}

func (c *checker) constantInt(e *Expr) int64 { return fold(c.typed(e, WideType)).Value }

func (c *checker) resolve(written *typeSyntax) Type {
	name := written.name.Text()
	t, known := namedTypes[name]
	if s := c.top[name]; s != nil && s.enum != nil {
		t = s.enum.asType()
	} else if !known {
		names := slices.Collect(maps.Keys(namedTypes))
		for _, enum := range c.program.Enums {
			names = append(names, enum.Name)
		}
		fail(written.name, "there is no type `%s`%s", name, Suggest(name, names))
	}
	if written.lo != nil {
		t = Type{Kind: Int, Lo: c.constantInt(written.lo), Hi: c.constantInt(written.hi)}
		if t.Lo > t.Hi {
			fail(written.lo.At, "the range %d..%d is empty", t.Lo, t.Hi)
		} else if t.Lo < math.MinInt32 || t.Hi > math.MaxUint32 {
			fail(written.lo.At, "a range must lie within -2147483648..4294967295")
		}
	}
	if written.length != nil {
		n := c.constantInt(written.length)
		if n < 1 || n > maxArrayLen {
			fail(written.length.At, "an array holds from 1 to %d elements, not %d", maxArrayLen, n)
		}
		t.Len = int(n)
	}
	return t
}

func (c *checker) variableType(v *Var) Type {
	t := c.resolve(v.written)
	if t.Kind == Void {
		fail(v.At, "the variable `%s` cannot be void", v.Name)
	}
	return t
}
