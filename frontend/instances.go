package frontend

import "slices"

// A function with a parameter `T a[]` is a template. Each combination of types with which it is called gets a copy,
// an instance, which is checked like any other function. So later stages know every length.

const (
	maxInstances = 200     // of one template; this also ends a recursion whose arrays keep growing
	maxCopied    = 1 << 22 // bytes of text in all instances together
)

func (f *Func) isTemplate() bool {
	return !f.resolved && slices.ContainsFunc(f.Params, func(v *Var) bool { return v.Unsized })
}

// instantiate checks the arguments of a call of a template, and returns them with the instance that they suit.
func (c *checker) instantiate(template *Func, call *Expr) (f *Func, args []*Expr) {
	var params []*Var
	c.each(len(call.Args), func(i int) {
		param, earlier := *template.Params[i], params
		params, param.failed = append(params, &param), true
		resolve := func(given []int) Type { return c.parameterType(template, &param, earlier, given) }
		var arg *Expr
		if param.Unsized {
			param.Type, arg = c.fitted(&param, call.Args[i], resolve)
		} else {
			c.orSurvey(func() { param.Type = resolve(nil) }, call.Args[i])
			arg = c.stored(call.Args[i], param.Type)
		}
		args, param.failed = append(args, arg), false
	})
	if f = template.instanceFor(params); f == nil {
		f = c.newInstance(template, params, call)
		if c.spec != nil { // the calls in all other functions have been followed
			c.followCalls()
		}
	}
	return f, args
}

// parameterType resolves the type of a parameter, which may use the lengths of the earlier ones.
func (c *checker) parameterType(f *Func, param *Var, earlier []*Var, given []int) Type {
	defer c.enter(&Func{At: f.At}, earlier)()
	return c.variableType(param, given)
}

// instanceFor returns the instance of template f with some parameters, or nil if there is none yet.
func (f *Func) instanceFor(params []*Var) *Func {
	for _, instance := range f.instances {
		if slices.EqualFunc(instance.Params, params, func(a, b *Var) bool { return a.Type == b.Type }) {
			return instance
		}
	}
	return nil
}

// newInstance makes and checks the instance for a call, which is nil if there is none.
func (c *checker) newInstance(template *Func, params []*Var, call *Expr) *Func {
	at := template.name
	if call != nil {
		at = call.At
	}
	c.copied += template.At.End - template.At.Start
	if len(template.instances) == maxInstances {
		fail(template.name, "`%s` is called with more than %d combinations of lengths", template.Name, maxInstances)
	} else if c.copied > maxCopied {
		fail(template.name, "the functions with a parameter `T a[]` are too long, once each is copied for the lengths that it is called with")
	}
	defer c.nest(at)()
	f := &Func{Name: template.Name, Params: params, At: template.At, name: template.name, written: template.written}
	f.template, f.firstCall, f.caller = template, call, c.fn
	f.Where, f.Body = f.copyExpr(template.Where), f.copyStmt(template.Body)
	template.instances, c.program.Funcs = append(template.instances, f), append(c.program.Funcs, f)
	c.resolveResult(f)
	c.function(f)
	return f
}

// nest bounds how many instances may be being checked, each from a call in the one before.
func (c *checker) nest(at Span) (undo func()) {
	c.nested++
	if c.nested > maxBrackets {
		fail(at, "calls nest more than %d deep", maxBrackets)
	}
	return func() { c.nested-- }
}

// settleTemplates checks the templates that nothing calls, as if each length were 1, and then makes the instances
// of each agree on their holes.
func (c *checker) settleTemplates() {
	templates := slices.DeleteFunc(slices.Clone(c.declared), func(f *Func) bool { return !f.isTemplate() })
	if len(templates) == 0 {
		return
	}
	called, mayLackCalls := c.calledInUncheckedText(), !c.errors.empty()
	for _, callersFirst := range []bool{true, false} {
		for _, template := range templates {
			waitsForCaller := callersFirst && called[template.Name] != nil
			if template.instances == nil && !waitsForCaller {
				c.attempt(func() { c.instanceOfLength(template, 1) })
			}
		}
	}
	c.followCalls()
	if !c.errors.empty() {
		c.blameCalls(templates, mayLackCalls)
		return
	}
	for _, template := range templates {
		markVarying(template.instances)
		for i, h := range template.instances[0].holes {
			var copies []*Hole
			for _, f := range template.instances {
				copies = append(copies, f.holes[i])
			}
			c.attempt(func() { unifyHoles(copies) })
			c.program.Holes[h.Index] = h
		}
	}
	slices.SortStableFunc(c.program.Funcs, func(a, b *Func) int { return a.At.Start - b.At.Start })
}

// instanceOfLength makes an instance in which each length that the parameters leave out is n.
func (c *checker) instanceOfLength(template *Func, n int) *Func {
	var params []*Var
	for _, written := range template.Params {
		param := *written
		param.failed = !c.attempt(func() {
			param.Type = c.parameterType(template, &param, params, slices.Repeat([]int{n}, maxDimensions))
		})
		params = append(params, &param)
	}
	return c.newInstance(template, params, nil)
}

func markVarying(instances []*Func) {
	for i, first := range instances[0].locals {
		varies := slices.ContainsFunc(instances, func(f *Func) bool { return f.locals[i].Type != first.Type })
		for _, f := range instances {
			f.locals[i].varies = varies
		}
	}
}

// copyStmt and copyExpr copy unchecked syntax into an instance.
func (f *Func) copyStmt(s *Stmt) *Stmt {
	if s == nil {
		return nil
	}
	out := *s
	if s.Var != nil {
		v := *s.Var
		out.Var = &v
	}
	out.Target, out.Value, out.Args = f.copyExpr(s.Target), f.copyExpr(s.Value), f.copyExprs(s.Args)
	out.Init, out.Post, out.Then, out.Else = f.copyStmt(s.Init), f.copyStmt(s.Post), f.copyStmt(s.Then), f.copyStmt(s.Else)
	out.Body = nil
	for _, inner := range s.Body {
		out.Body = append(out.Body, f.copyStmt(inner))
	}
	return &out
}

func (f *Func) copyExpr(e *Expr) *Expr {
	if e == nil {
		return nil
	}
	out := *e
	out.Args = f.copyExprs(e.Args)
	if e.Hole != nil {
		h := *e.Hole
		h.View, h.Intended, h.Choices = f.copyExprs(h.View), f.copyExpr(h.Intended), f.copyExprs(h.Choices)
		out.Hole, f.holes = &h, append(f.holes, &h)
	}
	return &out
}

func (f *Func) copyExprs(list []*Expr) (copies []*Expr) {
	for _, e := range list {
		copies = append(copies, f.copyExpr(e))
	}
	return copies
}
