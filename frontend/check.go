package frontend

import (
	"maps"
	"slices"
)

// A symbol is what a name at the top level stands for.
type symbol struct {
	at       Span
	variable *Var
	function *Func
	enum     *EnumDecl
	record   *StructDecl
	value    *Expr // of an enum member, or a constant once known
	// declaration is that of a global or a constant.
	declaration *Stmt
	// resolving says that its type or value has been asked for. If that is not known yet, it depends on itself.
	resolving bool
	failed    bool // its declaration has an error, or there are two
}

// A checker resolves names and types. It replaces each expression by a checked copy, so that a policy
// can read one list on several traces.
type checker struct {
	surroundings
	program    *Program
	top        map[string]*symbol
	symbols    []*symbol // in the order in which they are declared, with any second one of a name
	declared   []*Func   // as they are written: with templates, and without instances
	globalVars []*Var
	outside    *Func // stands in for a function around the initializers of globals
	intended   bool  // read ?(e) as e
	pending    int   // declarations that wait for the one being worked out
	nested     int   // instances that are being checked
	pure       []pureCall
	// signed says that all globals and functions, templates aside, have their types.
	signed bool

	errors  *errorList
	lost    *losses
	missed  map[missingName]bool
	crowded bool // too many variables have been in scope

	copied  int // bytes of text that instances have copied
	spelled int // single values of constant tables that specs have been given
	tables  map[*Var]*Expr
}

// The surroundings are those of the statement or expression that is being checked.
type surroundings struct {
	fn              *Func
	scope           []*Var // the globals declared so far, then the locals in scope
	loops, switches int

	noHoles  string // why no hole may stand here
	pureOnly string // where calls may have no side effects
	blind    bool   // an error hides what type is expected here

	spec  *Spec
	trace int // inside `e[A]`, 1 + the place of A
}

// enter starts afresh in a function with some variables in scope, until the returned function is called.
func (c *checker) enter(f *Func, scope []*Var) (leave func()) {
	outer := c.surroundings
	c.surroundings = surroundings{fn: f, scope: slices.Clip(scope)}
	return func() { c.surroundings = outer }
}

// wait is enter for working out a declaration at the top level, which another may be waiting for.
func (c *checker) wait(at Span) (done func()) {
	c.pending++
	if c.pending > maxNesting {
		fail(at, "more than %d constants and types depend on each other in a chain", maxNesting)
	}
	leave := c.enter(c.outside, nil)
	return func() {
		leave()
		c.pending--
	}
}

// A pureCall is checked once the effects of all functions are known.
type pureCall struct {
	call  *Expr
	place string
}

func check(p *Program, intended bool, errs *errorList, lost *losses) {
	c := &checker{
		program: p, top: map[string]*symbol{}, declared: p.Funcs, outside: &Func{}, intended: intended,
		errors: errs, lost: lost, missed: map[missingName]bool{}, tables: map[*Var]*Expr{},
	}
	c.fn = c.outside
	c.declareTopLevel()
	p.Funcs = slices.DeleteFunc(slices.Clone(c.declared), (*Func).isTemplate)
	p.Structs = nil // recordType puts them back, in their order
	c.constants()
	c.signatures()
	c.globals()
	c.functions()
	called := c.followCalls()
	if c.attempt(func() { c.findEntry(called) }) && c.attempt(c.checkEntry) {
		c.specs()
	}
	c.settleTemplates()
	c.refuseImpureCalls()
	if errs.empty() {
		copyChangedParameters(p.Entry)
		slices.SortStableFunc(p.Inputs, func(a, b *Expr) int { return a.At.Start - b.At.Start })
	}
}

func (c *checker) constants() {
	p := c.program
	for _, s := range c.symbols {
		isConstant := s.declaration != nil && s.variable == nil
		if !isConstant || !c.attempt(func() { c.constant(s) }) {
			continue
		}
		if s.value.Type.Kind == String && !slices.Contains(p.Strings, s.value.Text) {
			p.Strings = append(p.Strings, s.value.Text)
		}
	}
}

// signatures resolves the types of records, globals and functions, so that a use may come before the declaration.
func (c *checker) signatures() {
	for _, s := range c.symbols {
		if s.record != nil {
			c.attempt(func() { c.recordType(s, s.at) })
		} else if s.variable != nil && !c.attempt(func() { c.resolveGlobal(s) }) {
			s.variable.failed = true
		}
	}
	for _, f := range c.program.Funcs {
		for i, param := range f.Params {
			param.failed = !c.attempt(func() { param.Type = c.parameterType(f, param, f.Params[:i], nil) })
		}
		c.resolveResult(f)
	}
	c.signed = true
}

// resolveResult resolves the type that f returns, which may use the lengths of its parameters.
func (c *checker) resolveResult(f *Func) {
	defer c.enter(f, nil)() // an error is f's, but nothing in a type is an effect of f
	f.resultFailed = f.Name == headless || !c.attempt(func() {
		defer c.enter(&Func{At: f.At}, f.Params)()
		f.Result = c.resolve(f.written)
	})
	f.resolved = true
}

func (c *checker) globals() {
	for _, s := range c.program.Globals {
		c.globalVars = append(c.globalVars, s.Var)
	}
	c.pureOnly = "the initializer of a global"
	for _, s := range c.program.Globals {
		c.initialize(s)
	}
	c.pureOnly = ""
}

func (c *checker) functions() {
	for _, f := range c.declared {
		if !f.isTemplate() {
			c.function(f)
		}
	}
}

func (c *checker) declareTopLevel() {
	p := c.program
	for _, enum := range p.Enums {
		c.declareSymbol(enum.Name, &symbol{at: enum.At, enum: enum})
		for i, member := range enum.Members {
			c.declareSymbol(member, &symbol{at: enum.At, value: &Expr{Op: OpLit, Type: enum.asType(), Value: int64(i)}})
		}
	}
	for _, record := range p.Structs {
		c.declareSymbol(record.Name, &symbol{at: record.At, record: record})
	}
	for _, s := range p.Consts {
		c.declareSymbol(s.Var.Name, &symbol{at: s.Var.At, declaration: s})
	}
	p.Globals = slices.DeleteFunc(p.Globals, c.refusesAsForeign)
	for _, s := range p.Globals {
		c.declareSymbol(s.Var.Name, &symbol{at: s.Var.At, variable: s.Var, declaration: s})
	}
	for _, f := range p.Funcs {
		if f.Name != headless {
			c.declareSymbol(f.Name, &symbol{at: f.name, function: f})
		}
	}
}

func (c *checker) declareSymbol(name string, s *symbol) {
	c.symbols = append(c.symbols, s)
	if !c.attempt(func() { refuseBuiltin(name, s.at) }) {
		return
	}
	other := c.top[name]
	if other == nil {
		c.top[name] = s
		return
	}
	first, second := other.at, s.at
	if second.Start < first.Start {
		first, second = second, first
	}
	other.failed = true // no use can tell which is meant
	c.attempt(func() { fail(second, "`%s` is already declared on line %d", name, first.Line()) })
}

// refusesAsForeign reports a line such as `package main`, which only looks like the declaration of a global.
func (c *checker) refusesAsForeign(s *Stmt) bool {
	written := s.Var.written
	if statementAdvice[written.word] == "" || c.top[written.word] != nil {
		return false
	}
	c.attempt(func() { c.refuseUnknownType(written) })
	c.lost.global[s.Var.Name] = true
	return true
}

func refuseBuiltin(name string, at Span) {
	if name == "Print" || name == "assert" {
		fail(at, "`%s` is built in and cannot be declared", name)
	}
}

func (c *checker) knownNames() []string {
	names := slices.AppendSeq([]string{"true", "false"}, maps.Keys(c.top))
	for _, v := range c.scope {
		names = append(names, v.Name)
	}
	return names
}

// workOut finds the type or the value of a declaration at the top level. If that fails, so do its uses.
func (c *checker) workOut(s *symbol, work func()) {
	s.resolving = true
	ok := c.attempt(func() {
		defer c.wait(s.at)()
		work()
	})
	if !ok {
		s.failed = true
		abandon()
	}
}

// refuseCircle fails if a declaration that is not worked out yet has been begun before.
func refuseCircle(s *symbol) {
	if s.resolving && s.failed {
		abandon()
	} else if s.resolving {
		fail(s.at, "`%s` is defined in terms of itself", s.at.Text())
	}
}

// constant returns the value of a constant or enum member, working it out on first use.
func (c *checker) constant(s *symbol) *Expr {
	if s.value != nil {
		return s.value
	}
	refuseCircle(s)
	c.workOut(s, func() {
		decl := s.declaration
		t := c.variableType(decl.Var, nil)
		decl.Var.Type, decl.Value = t, c.stored(decl.Value, t)
		value := *fold(&Expr{Op: OpCast, Type: t, Args: []*Expr{decl.Value}, At: decl.Value.At})
		value.At = decl.Value.At
		decl.Value, s.value = &value, &value
	})
	return s.value
}

func (c *checker) constantInt(e *Expr) int64 {
	value := fold(c.typed(e, WideType))
	if value.Type.Unsigned && value.Value < 0 {
		fail(e.At, "%s is too large here", value.Type.Show(value.Value))
	}
	return value.Value
}
