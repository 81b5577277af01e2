package frontend

import "slices"

func (c *checker) specs() {
	defer c.enter(c.outside, c.scope)()
	defer c.restrict("a spec")()
	named := map[string]bool{}
	for _, s := range c.program.Specs {
		if s.Name != "" && named[s.Name] {
			c.report(s.At, "there is already a spec named `%s`", s.Name)
		}
		named[s.Name], c.spec = true, s
		c.attempt(func() { c.specBody(s) })
	}
}

func (c *checker) specBody(s *Spec) {
	c.callInPlaceOfPolicy(s)
	if s.Policy != "" {
		c.policy(s)
		return
	}
	s.Body = c.typed(s.Body, BoolType)
	refuseTemporalValues(s.Body)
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

// namesTrace reports whether an unchecked index is a trace that the spec at hand binds.
func (c *checker) namesTrace(index *Expr) bool {
	return c.spec != nil && c.spec.Policy == "" && index.Op == OpVar && c.spec.trace(index.Name) != 0
}

// namesNothing reports whether an unchecked index in a spec is a name that the program does not have.
func (c *checker) namesNothing(index *Expr) bool {
	name := index.Name
	return index.Op == OpVar && c.top[name] == nil && c.builtin(name) == nil && len(c.entryVariables(name)) == 0
}

// onTrace checks e if it has the form `x[A]`, and otherwise returns nil.
func (c *checker) onTrace(e *Expr) *Expr {
	index := e.Args[1]
	if !c.namesTrace(index) {
		if c.spec != nil && c.namesNothing(index) {
			c.refuseUnboundTrace(e)
		}
		return nil
	}
	if c.trace != 0 {
		fail(index.At, "this expression is already read on trace `%s`; remove this `[%s]`, or the one around it",
			c.spec.Prefix[c.trace-1].Name, index.Name)
	}
	on := c.readOn(e.Args[0], c.spec.trace(index.Name))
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
	case slices.ContainsFunc(found, func(v *Var) bool { return v.failed }):
		abandon()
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
	} else if v.failed {
		abandon()
	}
	return v
}

func (c *checker) unknownInSpec(e *Expr) {
	p := c.program
	c.abandonIfLost(e.Name)
	if e.Name == "result" {
		fail(e.At, "`%s` returns nothing, so there is no `result`", p.Entry.Name)
	} else if c.spec.trace(e.Name) != 0 {
		fail(e.At, "`%s` is a trace; read a variable on it, as in `x[%s]`", e.Name, e.Name)
	} else if name, trace := c.spec.cutTraceSuffix(e.Name); trace != "" && c.trace == 0 {
		fail(e.At, traceInBrackets, name, trace)
	}
	for _, f := range p.Funcs {
		if slices.ContainsFunc(f.locals, func(v *Var) bool { return v.Name == e.Name }) {
			fail(e.At, "`%s` belongs to `%s`; a spec reads only globals and the variables of `%s`", e.Name, f.Name, p.Entry.Name)
		}
	}
	c.refuseUnknownName(e, c.namesInSpec)
}

func (c *checker) namesInSpec() []string {
	known := append(c.knownNames(), "printed", "halted", "result")
	for _, v := range c.program.Entry.locals {
		known = append(known, v.Name)
	}
	return known
}
