package frontend

import "slices"

// A function with a parameter `T a[]` is a template. Each combination of types with which it is called gets a copy,
// an instance, which is checked like any other function. So later stages know every length.

// maxInstances also ends a recursion whose arrays keep growing.
const maxInstances = 200

func (f *Func) isTemplate() bool {
	return !f.resolved && slices.ContainsFunc(f.Params, func(v *Var) bool { return v.Unsized })
}

// instantiate checks the arguments of a call of a template, and returns them with the instance that they suit.
func (c *checker) instantiate(template *Func, call *Expr) (f *Func, args []*Expr) {
	var params []*Var
	for i, written := range call.Args {
		param := *template.Params[i]
		resolve := func(given []int) Type { return c.parameterType(&param, params, given) }
		var arg *Expr
		if param.Unsized {
			param.Type, arg = c.fitted(&param, written, resolve)
		} else {
			param.Type = resolve(nil)
			arg = c.stored(written, param.Type)
		}
		params, args = append(params, &param), append(args, arg)
	}
	return c.instance(template, params, call.At), args
}

// parameterType resolves the type of a parameter, which may use the lengths of the earlier ones.
func (c *checker) parameterType(param *Var, earlier []*Var, given []int) Type {
	defer c.enter(&Func{}, earlier)()
	return c.variableType(param, given)
}

// instance returns the instance with some parameters, and makes and checks it on first use.
func (c *checker) instance(template *Func, params []*Var, at Span) *Func {
	for _, f := range template.instances {
		if slices.EqualFunc(f.Params, params, func(a, b *Var) bool { return a.Type == b.Type }) {
			return f
		}
	}
	if len(template.instances) == maxInstances {
		fail(at, "`%s` is called with more than %d combinations of lengths", template.Name, maxInstances)
	}
	defer c.nest(at)()
	f := &Func{Name: template.Name, Params: params, At: template.At, name: template.name, written: template.written}
	f.Where, f.Body = f.copyExpr(template.Where), f.copyStmt(template.Body)
	template.instances, c.program.Funcs = append(template.instances, f), append(c.program.Funcs, f)
	c.resolveResult(f)
	c.function(f)
	if c.program.Entry != nil { // the calls in all other functions have been followed
		c.followCalls()
	}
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
	called := c.calledByTemplates()
	for _, callersFirst := range []bool{true, false} {
		for _, template := range templates {
			if template.instances == nil && !(callersFirst && called[template.Name] != nil) {
				c.instanceOfOnes(template)
			}
		}
	}
	for _, template := range templates {
		markVarying(template.instances)
		for i, h := range template.instances[0].holes {
			var copies []*Hole
			for _, f := range template.instances {
				copies = append(copies, f.holes[i])
			}
			unifyHoles(copies)
			c.program.Holes[h.Index] = h
		}
	}
	slices.SortStableFunc(c.program.Funcs, func(a, b *Func) int { return a.At.Start - b.At.Start })
}

func (c *checker) instanceOfOnes(template *Func) {
	var params []*Var
	for _, written := range template.Params {
		param := *written
		param.Type = c.parameterType(&param, params, slices.Repeat([]int{1}, maxDimensions))
		params = append(params, &param)
	}
	c.instance(template, params, template.name)
}

// calledByTemplates returns a call of each function that is called in a template, which may have no instance yet.
func (c *checker) calledByTemplates() map[string]*Expr {
	called := map[string]*Expr{}
	for _, f := range c.declared {
		if f.isTemplate() {
			f.Body.WalkExprs(func(e *Expr) {
				if e.Op == OpCall {
					called[e.Name] = e
				}
			})
		}
	}
	return called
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
