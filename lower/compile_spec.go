package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/view"
)

func (c *compiler) spec(spec *frontend.Spec) {
	var watched []int
	var read []*Term
	watch := func(e *frontend.Expr) {
		if i := c.term(e); !slices.Contains(watched, i) {
			watched = append(watched, i)
		}
	}
	s := &splitter{shapes: map[*frontend.Expr]shape{}, mixed: c.mixed, risky: view.MayFaultItself}
	s.columns = func(e *frontend.Expr, equated bool) (int, int) {
		e.Walk(func(part *frontend.Expr) {
			if part.Op == frontend.OpVar {
				watch(part)
			}
		})
		if equated {
			watch(e)
		}
		t := c.termOf(e)
		if !slices.Contains(read, t) {
			read = append(read, t)
		}
		return c.label(e), int(t.n)
	}
	c.Formulas = append(c.Formulas, &Formula{Prefix: spec.Prefix, Body: s.body(spec.Body)})
	c.Watched, c.read = append(c.Watched, watched), append(c.read, read)
}

// showAll puts into labels the variables that a spec could read, as far as their names are unique.
func (c *compiler) showAll() {
	p := c.Program
	vars := slices.Clone(p.Entry.Params)
	for _, s := range p.Globals {
		vars = append(vars, s.Var)
	}
	p.Entry.Body.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Declare && s.Var.CopyOf == nil {
			vars = append(vars, s.Var)
		}
	})
	count := map[string]int{}
	for _, v := range vars {
		count[v.Name]++
	}
	for _, v := range append(vars, p.Printed, p.Halted, p.Result) {
		if v == nil {
			continue
		}
		onlyOne := !isBuiltIn(v) && count[v.Name] == 1
		unshadowed := count[v.Name] == 0 // of a built-in, which is not counted
		if onlyOne || unshadowed {
			c.show(v)
		}
	}
}

// isBuiltIn reports whether v is `printed`, `halted` or `result`, which have no place in the text.
func isBuiltIn(v *frontend.Var) bool { return v.At.Source == nil }

func (c *compiler) show(vars ...*frontend.Var) {
	for _, v := range vars {
		if v != nil {
			c.label(v.Read())
		}
	}
}

// term returns the place of e in c.Terms, compiling it on first use.
func (c *compiler) term(e *frontend.Expr) int {
	key := e.String()
	if e.Op == frontend.OpVar && isBuiltIn(e.Var) {
		key = "built-in " + key
	}
	if _, ok := c.termIndex[key]; !ok {
		c.termIndex[key] = len(c.Terms)
		c.Terms = append(c.Terms, &Term{Expr: e, Column: -1, fragment: c.fragment(e)})
	}
	return c.termIndex[key]
}

func (c *compiler) termOf(e *frontend.Expr) *Term {
	i := c.term(e) // which may add to c.Terms
	return c.Terms[i]
}

// label makes e part of every label and returns its first column.
func (c *compiler) label(e *frontend.Expr) int {
	t := c.termOf(e)
	if t.Column >= 0 {
		return t.Column
	}
	t.Column = c.width
	c.width += int(t.n)
	e.Walk(func(part *frontend.Expr) {
		switch {
		case part.Op == frontend.OpVar && part.Var == c.Program.Printed:
			c.prints, t.prints = true, true
		case part.Op == frontend.OpVar:
			c.visible = append(c.visible, c.variable(part.Var))
		case part.Op == frontend.OpCall:
			for _, s := range c.Program.Globals {
				c.visible = append(c.visible, c.variable(s.Var))
			}
		}
	})
	return t.Column
}

// fragment compiles a part of a spec. It runs between two steps of the program, which may be inside a
// call, so it gets scratch slots of its own. Only functions without steps can be called, and none of
// those is in the middle of running.
func (c *compiler) fragment(e *frontend.Expr) fragment {
	c.temps, c.used = nil, 0
	start := int32(len(c.instrs))
	result, n := c.tried(e, MayFault(e))
	f := fragment{start: start, result: result, n: int32(n)}
	c.emit(instr{code: opDone, a: f.result, n: f.n})
	return f
}

// mixed compiles an atom that reads several traces, as a fragment whose parameters are its parts on one trace.
func (c *compiler) mixed(e *frontend.Expr, parts []*frontend.Expr, reads []Read) *LTL {
	c.params = map[*frontend.Expr]slot{}
	var params []slot
	for _, part := range parts {
		columns := int(c.termOf(part).n)
		c.params[part] = c.allocate(make([]int64, columns), nil)
		for i := range columns {
			params = append(params, c.params[part]+slot(i))
		}
	}
	f := c.fragment(e)
	f.params, c.params = params, nil
	m := c.machine(c.meter)
	return &LTL{Op: frontend.OpVar, Reads: reads, mixed: &f, Test: func(values []int64) bool {
		for i, v := range values {
			m.memory[params[i]] = v
		}
		return m.evaluate(&f)[0] == 1
	}}
}
