package frontend

import "slices"

// followCalls refuses recursion and passes effects from callees to callers. It returns a call of each function
// that has one.
func (c *checker) followCalls() (called map[*Func]*Expr) {
	called = map[*Func]*Expr{}
	done := map[*Func]bool{}
	var path []*Func
	var visit func(f *Func)
	visit = func(f *Func) {
		path = append(path, f)
		for _, call := range f.callees {
			g := call.Func
			called[g] = call
			switch {
			case slices.Contains(path, g):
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
	visit(c.fn) // the calls in the initializers of globals
	return called
}

// roots returns the functions that nothing calls. A call in a spec counts only while more than one is left.
func (c *checker) roots(called map[*Func]*Expr) []*Func {
	roots := slices.DeleteFunc(slices.Clone(c.program.Funcs), func(f *Func) bool { return called[f] != nil })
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

func (c *checker) findEntry(called map[*Func]*Expr) {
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
	if call := called[p.Entry]; call != nil {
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

func (c *checker) refuseImpureCalls() {
	for _, use := range c.pure {
		if f := use.call.Func; !f.Pure() {
			fail(use.call.At, "%s cannot call `%s`, which %s", use.place, f.Name, f.effect)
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
	known := append(c.knownNames(), "Print", "assert")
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
	// Parameters lack their types only while signatures are resolved, where every expression is a constant.
	unresolved := len(f.Params) > 0 && f.Params[len(f.Params)-1].Type.Kind == Void
	if c.pending > 0 || unresolved {
		fail(e.At, "a constant is needed here, and a call is not one")
	} else if len(e.Args) != len(f.Params) {
		fail(e.At, "`%s` takes %d argument(s), not %d", f.Name, len(f.Params), len(e.Args))
	}
	call := &Expr{Op: OpCall, Type: f.Result, Name: f.Name, Func: f, At: e.At, Trace: c.trace}
	for i, arg := range e.Args {
		call.Args = append(call.Args, c.stored(arg, f.Params[i].Type))
	}
	if c.spec != nil && c.trace == 0 && f.readsGlobals {
		fail(e.At, "`%s` reads globals, so say on which trace: `%s(...)[A]`", f.Name, f.Name)
	}
	c.fn.callees = append(c.fn.callees, call)
	if c.pureOnly != "" {
		c.pure = append(c.pure, pureCall{call, c.pureOnly})
	}
	return call
}
