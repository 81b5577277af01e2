package frontend

import "slices"

// followCalls refuses recursion and passes effects from callees to callers. It returns a call of each function
// that has one.
func (c *checker) followCalls() (called map[string]*Expr) {
	called = c.calledByTemplates()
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
				fail(call.At, "this call makes `%s` recursive, which a sketch does not allow; use a loop", g.Name)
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
	for _, f := range c.program.Funcs {
		visit(f)
	}
	visit(c.outside) // the calls in the initializers of globals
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
	if call := called[p.Entry.Name]; call != nil {
		fail(call.At, "the entry `%s` cannot be called", p.Entry.Name)
	}
}

func (c *checker) checkEntry() {
	p := c.program
	for _, f := range p.Funcs {
		if f.Where != nil && f != p.Entry {
			fail(f.Where.At, "only the entry, `%s`, can limit its parameters with `where`", p.Entry.Name)
		}
	}
	for _, param := range p.Entry.Params {
		if param.Ref {
			fail(param.At, "the parameters of the entry, `%s`, are inputs and cannot be `ref`; return the value", p.Entry.Name)
		} else if param.Unsized {
			fail(param.At, "`%s` is an input of the entry, `%s`, so it needs a length, as in `%s[4]`", param.Name, p.Entry.Name, param.Name)
		}
		refuseStringInput(param.Type, param.At)
	}
	p.Printed, p.Halted = &Var{Name: "printed", Type: StringType}, &Var{Name: "halted", Type: BoolType}
	if p.Entry.Result.Kind != Void {
		p.Result = &Var{Name: "result", Type: p.Entry.Result}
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
			fail(use.call.At, "%s cannot call `%s`, which %s", use.place, f.Name, f.impurity())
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

func (c *checker) refuseUnknownFunction(call *Expr) {
	c.refuseBuiltinValue(call)
	known := slices.Concat(c.knownNames(), builtinFunctions, []string{"Print", "assert"})
	if c.spec != nil {
		known = append(known, policies...)
	}
	hint := Suggest(call.Name, known)
	if hint == "" && c.spec == nil {
		hint = "; an input takes no arguments and is a whole right side: `T x = " + call.Name + "();`"
	}
	fail(call.At, "there is no function `%s`%s", call.Name, hint)
}

func (c *checker) call(e *Expr) *Expr {
	s := c.top[e.Name]
	if s == nil && c.lookup(e.Name) == nil {
		c.refuseUnknownFunction(e)
	}
	if s == nil || s.function == nil {
		fail(e.At, "`%s` is not a function", e.Name)
	}
	f := s.function
	// Functions lack their types only while signatures are resolved, where every expression is a constant.
	if c.pending > 0 || !c.signed && !f.resolved {
		fail(e.At, "a constant is needed here, and a call is not one")
	} else if len(e.Args) != len(f.Params) {
		fail(e.At, "`%s` takes %d argument(s), not %d", f.Name, len(f.Params), len(e.Args))
	}
	f, args := c.arguments(f, e)
	call := &Expr{Op: OpCall, Type: f.Result, Name: f.Name, Func: f, Args: args, At: e.At, Trace: c.trace}
	refuseEvidentAliases(call)
	if c.spec != nil && c.trace == 0 && f.readsGlobals {
		fail(e.At, "`%s` reads globals, so say on which trace: `%s(...)[A]`", f.Name, f.Name)
	}
	c.fn.callees = append(c.fn.callees, call)
	if c.pureOnly != "" {
		c.pure = append(c.pure, pureCall{call, c.pureOnly})
	}
	return call
}

// arguments checks those of a call of f, and returns them with the function that is called: f, or an instance of it.
func (c *checker) arguments(f *Func, call *Expr) (called *Func, args []*Expr) {
	if f.isTemplate() {
		f, args = c.instantiate(f, call)
	} else {
		for i, written := range call.Args {
			args = append(args, c.stored(written, f.Params[i].Type))
		}
	}
	for i, param := range f.Params {
		written := call.Args[i]
		if param.Ref {
			c.lend(written, args[i], param)
		} else if written.byRef {
			fail(written.At, "`%s` gets a copy of this; to change it, declare the parameter `ref %s %s`", f.Name, param.Type.Base(), param.Name)
		}
	}
	return f, args
}
