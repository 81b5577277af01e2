package frontend

import "slices"

// followCalls refuses recursion and passes effects from callees to callers. It returns a call of each function
// that has one.
func (c *checker) followCalls() (called map[string]*Expr) {
	called = c.calledInUncheckedText()
	done := map[*Func]bool{}
	var path []*Func
	var visit func(f *Func)
	visit = func(f *Func) {
		path = append(path, f)
		for _, call := range f.callees {
			g := call.Func
			called[g.Name] = call
			switch {
			case slices.ContainsFunc(path, func(caller *Func) bool { return caller.Name == g.Name }):
				c.errors.report(call.At, "this call makes `%s` recursive, which a sketch does not allow; use a loop", g.Name)
			case len(path) > maxBrackets:
				fail(call.At, "calls nest more than %d deep", maxBrackets)
			case !done[g]:
				visit(g)
			}
			f.affect(g.effect)
			f.readsGlobals = f.readsGlobals || g.readsGlobals
		}
		path, done[f] = path[:len(path)-1], true
	}
	c.attempt(func() {
		for _, f := range c.program.Funcs {
			if !done[f] {
				visit(f)
			}
		}
		visit(c.outside) // the calls in the initializers of globals
	})
	return called
}

// calledInUncheckedText returns a call of each function that is called where no callees are noted: in a template,
// which may have no instance yet, or in an expression with an error.
func (c *checker) calledInUncheckedText() map[string]*Expr {
	called := map[string]*Expr{}
	for _, f := range c.declared {
		if f.isTemplate() || !c.errors.empty() {
			f.Body.WalkExprs(func(e *Expr) {
				if e.Op == OpCall && e.Func == nil {
					called[e.Name] = e
				}
			})
		}
	}
	return called
}

// roots returns the functions that nothing calls. A call in a spec counts only while more than one is left.
func (c *checker) roots(called map[string]*Expr) []*Func {
	roots := slices.DeleteFunc(slices.Clone(c.declared), func(f *Func) bool { return called[f.Name] != nil })
	dropCallee := func(e *Expr) {
		if len(roots) > 1 && e.Op == OpCall {
			roots = slices.DeleteFunc(roots, func(f *Func) bool { return f.Name == e.Name })
		}
	}
	for _, spec := range c.program.Specs {
		for _, e := range slices.Concat(spec.Given, spec.Observed, []*Expr{spec.Body}) {
			e.Walk(dropCallee)
		}
	}
	return roots
}

func (c *checker) findEntry(called map[string]*Expr) {
	p, roots := c.program, c.roots(called)
	switch main := c.symbol("main"); {
	case main != nil && main.function != nil:
		p.Entry = main.function
	case c.lost.items || len(roots) != 1 && !c.errors.empty(): // the entry, or a call of another, may be in error
		abandon()
	case len(roots) == 0:
		fail(p.Source.Span(0, 0), "there is no function to run; write `void main() { ... }`")
	case len(roots) > 1:
		fail(roots[1].name, "neither `%s` nor `%s` is ever called; name the entry `main`", roots[0].Name, roots[1].Name)
	default:
		p.Entry = roots[0]
	}
	if call := called[p.Entry.Name]; call != nil {
		c.report(call.At, "the entry `%s` cannot be called", p.Entry.Name)
	}
}

func (c *checker) checkEntry() {
	p := c.program
	for _, f := range p.Funcs {
		if f.Where != nil && f != p.Entry {
			c.report(f.Where.At, "only the entry, `%s`, can limit its parameters with `where`", p.Entry.Name)
		}
	}
	for _, param := range p.Entry.Params {
		if param.Ref {
			c.report(param.At, "the parameters of the entry, `%s`, are inputs and cannot be `ref`; return the value", p.Entry.Name)
		} else if param.Unsized {
			c.report(param.At, "`%s` is an input of the entry, `%s`, so it needs a length, as in `%s[4]`", param.Name, p.Entry.Name, param.Name)
		}
		c.attempt(func() { refuseStringInput(param.Type, param.At) })
	}
	if p.Entry.isTemplate() {
		abandon() // its variables have no types for the specs to go by
	}
	p.Printed, p.Halted = &Var{Name: "printed", Type: StringType}, &Var{Name: "halted", Type: BoolType}
	if p.Entry.Result.Kind != Void || p.Entry.resultFailed {
		p.Result = &Var{Name: "result", Type: p.Entry.Result, failed: p.Entry.resultFailed}
	}
}

func refuseStringInput(t Type, at Span) {
	if t.holdsString() {
		fail(at, "a string cannot be an input or a free choice; declare an enum of the possible values")
	}
}

func (f *Func) affect(effect string) {
	if f.effect == "" {
		f.effect = effect
	}
}

func (c *checker) refuseImpureCalls() {
	for _, use := range c.pure {
		if f := use.call.Func; !f.Pure() {
			c.errors.report(use.call.At, "%s cannot call `%s`, which %s", use.place, f.Name, f.impurity())
		}
	}
}

func (c *checker) refuseBuiltinValue(call *Expr) {
	switch call.Name {
	case "assume":
		fail(call.At, noAssume)
	case "Print", "assert":
		fail(call.At, "`%s` is a statement and has no value", call.Name)
	}
}

// callee returns the function that an unchecked call names, if that can be called here and with so many arguments.
func (c *checker) callee(e *Expr) *Func {
	s := c.symbol(e.Name)
	switch {
	case s == nil && c.lookup(e.Name) == nil:
		c.refuseUnknownFunction(e)
	case s != nil && s.enum != nil:
		fail(e.At, "a number does not convert to the enum `%s`; choose its member with a `switch`, or index an array of them", e.Name)
	case s == nil || s.function == nil:
		fail(e.At, "`%s` is not a function", e.Name)
	}
	f := s.function
	// Functions lack their types only while signatures are resolved, where every expression is a constant.
	if c.pending > 0 || !c.signed && !f.resolved {
		fail(e.At, "a constant is needed here, and a call is not one")
	} else if len(e.Args) != len(f.Params) {
		fail(e.At, "`%s` takes %d argument(s), not %d", f.Name, len(f.Params), len(e.Args))
	}
	return f
}

func (c *checker) call(e *Expr) *Expr {
	var f *Func
	if !c.attempt(func() { f = c.callee(e) }) {
		c.surveyArguments(e)
		abandon()
	}
	f, args := c.arguments(f, e)
	if f.resultFailed {
		abandon()
	}
	call := &Expr{Op: OpCall, Type: f.Result, Name: f.Name, Func: f, Args: args, At: e.At, Trace: c.trace}
	refuseEvidentAliases(call)
	if c.spec != nil && c.trace == 0 && f.readsGlobals {
		fail(e.At, "`%s` reads globals, so say on which trace: `%s(...)[%s]`", f.Name, f.Name, c.spec.exampleTrace())
	}
	c.fn.callees = append(c.fn.callees, call)
	if c.pureOnly != "" {
		c.pure = append(c.pure, pureCall{call, c.pureOnly})
	}
	return call
}

// surveyArguments is survey for a call whose function is in doubt. In a spec, that may be a policy or an operator
// that is misspelt, and in a program, its arguments may be types.
func (c *checker) surveyArguments(call *Expr) {
	if c.spec == nil && call.Name != "sizeof" {
		c.survey(call.Args...)
	}
}

// arguments checks those of a call of f, and returns them with the function that is called: f, or an instance of it.
func (c *checker) arguments(f *Func, call *Expr) (called *Func, args []*Expr) {
	if f.isTemplate() {
		f, args = c.instantiate(f, call)
	} else {
		args = make([]*Expr, len(call.Args))
		c.each(len(args), func(i int) {
			if f.Params[i].Type.Kind == Void { // its type has failed
				c.survey(call.Args[i])
				abandon()
			}
			args[i] = c.stored(call.Args[i], f.Params[i].Type)
		})
	}
	c.each(len(args), func(i int) {
		param, written := f.Params[i], call.Args[i]
		if param.Ref {
			c.lend(written, args[i], param)
		} else if written.byRef {
			fail(written.At, "`%s` gets a copy of this; to change it, declare the parameter with `ref` in front of its type", f.Name)
		}
	})
	return f, args
}
