package frontend

import (
	"maps"
	"slices"
	"strings"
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
	for _, s := range p.Consts {
		value := c.constant(c.top[s.Var.Name])
		if value.Type.Kind == String && !slices.Contains(p.Strings, value.Text) {
			p.Strings = append(p.Strings, value.Text)
		}
	}
	for _, s := range p.Globals {
		s.Var.Type = c.variableType(s.Var)
	}
	for _, f := range p.Funcs {
		f.Result = c.resolve(f.written)
		for _, param := range f.Params {
			param.Type = c.variableType(param)
		}
	}
	c.pureOnly = "the initializer of a global"
	for _, s := range p.Globals {
		c.initialize(s)
	}
	c.pureOnly = ""
	outside := c.fn
	for _, f := range p.Funcs {
		c.function(f)
	}
	c.fn = outside
	c.orderCalls()
	c.specs()
	for _, use := range c.pure {
		if f := use.call.Func; !f.Pure() {
			fail(use.call.At, "%s cannot call `%s`, which %s", use.place, f.Name, f.effect)
		}
	}
	slices.SortFunc(p.Inputs, func(a, b *Expr) int { return a.At.Start - b.At.Start })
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
	if c.pending++; c.pending > maxNesting {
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

// fold evaluates a constant expression to a literal.
func fold(e *Expr) *Expr {
	result := &Expr{Op: OpLit, Type: e.Type}
	ok := true
	switch {
	case e.Op == OpLit:
		return e
	case e.Op == OpCond:
		return fold(e.Args[2-fold(e.Args[0]).Value])
	case e.Op == OpCast:
		arg := fold(e.Args[0])
		result.Text = arg.Text
		if result.Value, ok = e.Type.Store(arg.Value); !ok {
			fail(e.At, "%d does not fit in %s", arg.Value, e.Type)
		}
	case e.Op < OpNot || e.Op > OpOr:
		fail(e.At, "a constant is needed here, and `%s` is not one", brief(e.At))
	default:
		a := fold(e.Args[0])
		if e.Op == OpAnd && a.Value == 0 || e.Op == OpOr && a.Value == 1 {
			return a
		}
		b := a
		if len(e.Args) == 2 {
			b = fold(e.Args[1])
		}
		if a.Type.Kind != String {
			result.Value, ok = e.Op.Apply(a.Value, b.Value)
		} else if e.Op != OpAdd {
			result.Value, ok = e.Op.Apply(int64(strings.Compare(a.Text, b.Text)), 0)
		} else if result.Text = a.Text + b.Text; len(result.Text) > MaxString {
			fail(e.At, "this string is longer than %d bytes", MaxString)
		}
		if !ok {
			fail(e.At, "this constant divides by zero or shifts by a count outside 0..63")
		}
	}
	return result
}

// MaxString is the length in bytes of the longest string that + may build.
const MaxString = 1 << 16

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
		} else if t.Lo < -1<<31 || t.Hi > 1<<32-1 {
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

// orderCalls refuses recursion, passes effects from callees to callers, and finds the entry.
func (c *checker) orderCalls() {
	p := c.program
	done, called := map[*Func]bool{}, map[*Func]*Expr{}
	var path []*Func
	var visit func(f *Func)
	visit = func(f *Func) {
		path = append(path, f)
		for _, call := range f.callees {
			g := call.Func
			called[g] = call
			if slices.Contains(path, g) {
				fail(call.At, "this call makes `%s` recursive, which a sketch does not allow; use a loop", g.Name)
			} else if len(path) > maxBrackets {
				fail(call.At, "calls nest more than %d deep", maxBrackets)
			} else if !done[g] {
				visit(g)
			}
			f.affect(g.effect)
			f.readsGlobals = f.readsGlobals || g.readsGlobals
		}
		path, done[f] = path[:len(path)-1], true
	}
	for _, f := range p.Funcs {
		visit(f)
	}
	visit(c.fn)
	roots := slices.DeleteFunc(slices.Clone(p.Funcs), func(f *Func) bool { return called[f] != nil })
	if len(roots) > 1 {
		for _, spec := range p.Specs {
			for _, e := range slices.Concat(spec.Given, spec.Observed, []*Expr{spec.Body}) {
				e.Walk(func(e *Expr) {
					if len(roots) > 1 && e.Op == OpCall {
						roots = slices.DeleteFunc(roots, func(f *Func) bool { return f.Name == e.Name })
					}
				})
			}
		}
	}
	switch main := c.top["main"]; {
	case main != nil && main.function != nil:
		p.Entry = main.function
	case len(roots) == 0:
		fail(p.Source.Span(0, 0), "there is no function to run; write `void main() { ... }`")
	case len(roots) > 1:
		fail(roots[1].name, "neither `%s` nor `%s` is ever called; name the entry `main`", roots[0].Name, roots[1].Name)
	default:
		p.Entry = roots[0]
	}
	if call := called[p.Entry]; call != nil {
		fail(call.At, "the entry `%s` cannot be called", p.Entry.Name)
	}
	c.checkEntry()
}

func (c *checker) checkEntry() {
	p := c.program
	for _, f := range p.Funcs {
		if f.Where != nil && f != p.Entry {
			fail(f.Where.At, "only the entry, `%s`, can limit its parameters with `where`", p.Entry.Name)
		}
	}
	for _, param := range p.Entry.Params {
		refuseStringInput(param.Type, param.At)
	}
	p.Entry.Body.Walk(func(s *Stmt) {
		if s.Kind == Assign && slices.Contains(p.Entry.Params, s.Target.Root()) {
			fail(s.At, "`%s` is a parameter of the entry and is read-only; copy it to a variable", s.Target.Root().Name)
		}
	})
	p.Printed, p.Halted = &Var{Name: "printed", Type: StringType}, &Var{Name: "halted", Type: BoolType}
	if p.Entry.Result.Kind != Void {
		p.Result = &Var{Name: "result", Type: p.Entry.Result}
	}
}

func refuseStringInput(t Type, at Span) {
	if t.Kind == String {
		fail(at, "a string cannot be an input or a free choice; declare an enum of the possible values")
	}
}

func (f *Func) affect(effect string) {
	if f.effect == "" {
		f.effect = effect
	}
}

// Root returns the variable that the target of an assignment writes.
func (e *Expr) Root() *Var {
	if e.Op == OpIndex {
		return e.Args[0].Var
	}
	return e.Var
}

// brief returns the text of a span on one line, cut short if long.
func brief(at Span) string {
	text := []rune(strings.Join(strings.Fields(at.Text()), " "))
	if len(text) > 40 {
		return string(text[:37]) + "..."
	}
	return string(text)
}
