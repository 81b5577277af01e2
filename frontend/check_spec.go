package frontend

import "slices"

func (c *checker) specs() {
	defer c.enter(c.outside, c.scope)()
	defer c.restrict("a spec")()
	for i, s := range c.program.Specs {
		if s.Name != "" && slices.ContainsFunc(c.program.Specs[:i], func(t *Spec) bool { return t.Name == s.Name }) {
			fail(s.At, "there is already a spec named `%s`", s.Name)
		}
		c.spec = s
		if s.Policy != "" {
			c.policy(s)
			continue
		}
		s.Body = c.typed(s.Body, BoolType)
		refuseTemporalValues(s.Body)
	}
}

// refuseTemporalValues checks that only Boolean connectives lie above a temporal operator, and reports
// whether e holds one.
func refuseTemporalValues(e *Expr) bool {
	temporal := false
	for _, arg := range e.Args {
		temporal = refuseTemporalValues(arg) || temporal
	}
	if temporal && !combinesTruths(e) {
		fail(e.At, "a temporal formula is not a value; only logical operators can combine it")
	}
	return temporal || e.Op.Temporal()
}

// combinesTruths reports whether e is an operator that makes a truth value of truth values.
func combinesTruths(e *Expr) bool {
	return e.Op.isOperator() && e.Type == BoolType && e.Args[len(e.Args)-1].Type == BoolType
}

// onTrace checks e if it has the form `x[A]`, and otherwise returns nil.
func (c *checker) onTrace(e *Expr) *Expr {
	index := e.Args[1]
	if c.spec == nil || index.Op != OpVar {
		return nil
	}
	trace := c.spec.trace(index.Name)
	if trace == 0 || c.spec.Policy != "" {
		if c.top[index.Name] == nil && c.builtin(index.Name) == nil && len(c.entryVariables(index.Name)) == 0 {
			if c.spec.Policy != "" {
				fail(index.At, "`%s` is not declared; a policy lists expressions without traces", index.Name)
			}
			fail(index.At, "the trace variable `%s` is not bound; start the spec with `forall %s.`", index.Name, index.Name)
		}
		return nil
	}
	if c.trace != 0 {
		fail(index.At, "this expression is already read on trace `%s`", c.spec.Prefix[c.trace-1].Name)
	}
	on := c.readOn(e.Args[0], trace)
	on.At = e.At
	return on
}

func (c *checker) readOn(e *Expr, trace int) *Expr {
	c.trace = trace
	defer func() { c.trace = 0 }()
	return c.expr(e, context{})
}

func (c *checker) entryVariables(name string) []*Var {
	return slices.DeleteFunc(slices.Clone(c.program.Entry.locals), func(v *Var) bool { return v.Name != name })
}

func (c *checker) builtin(name string) *Var {
	switch name {
	case "printed":
		return c.program.Printed
	case "halted":
		return c.program.Halted
	case "result":
		return c.program.Result
	}
	return nil
}

func (c *checker) findSpecVariable(e *Expr) *Var {
	v := c.lookup(e.Name)
	switch found := c.entryVariables(e.Name); {
	case len(found) > 1:
		fail(e.At, "`%s` is declared twice, on lines %d and %d, so a spec cannot read it; rename one",
			e.Name, found[0].At.Line(), found[1].At.Line())
	case len(found) == 1:
		v = found[0]
	case v == nil:
		v = c.builtin(e.Name)
	}
	if v == nil {
		c.unknownInSpec(e)
	}
	return v
}

// specVariable is findSpecVariable for a variable that is read, which must be on a trace.
func (c *checker) specVariable(e *Expr) *Var {
	v := c.findSpecVariable(e)
	if c.trace == 0 {
		example := "A"
		if len(c.spec.Prefix) > 0 {
			example = c.spec.Prefix[0].Name
		}
		fail(e.At, "say on which trace `%s` is read: `%s[%s]`", e.Name, e.Name, example)
	}
	return v
}

func (c *checker) unknownInSpec(e *Expr) {
	p := c.program
	if e.Name == "result" {
		fail(e.At, "`%s` returns nothing, so there is no `result`", p.Entry.Name)
	} else if c.spec.trace(e.Name) != 0 {
		fail(e.At, "`%s` is a trace; read a variable on it, as in `x[%s]`", e.Name, e.Name)
	}
	for _, f := range p.Funcs {
		if slices.ContainsFunc(f.locals, func(v *Var) bool { return v.Name == e.Name }) {
			fail(e.At, "`%s` belongs to `%s`; a spec reads only globals and the variables of `%s`", e.Name, f.Name, p.Entry.Name)
		}
	}
	known := append(c.knownNames(), "printed", "halted", "result")
	for _, v := range p.Entry.locals {
		known = append(known, v.Name)
	}
	fail(e.At, "`%s` is not declared%s", e.Name, Suggest(e.Name, known))
}
