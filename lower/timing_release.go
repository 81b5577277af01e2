package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// A fact is a member of a public list that is computed from the entry's parameters alone, as `tag == given` is. It has
// one value throughout a run, so it is public wherever the program computes it.
type fact struct {
	expr *frontend.Expr
	spec *frontend.Spec
}

func factsOf(p *frontend.Program) (facts []fact) {
	for _, spec := range p.Specs {
		for _, e := range spec.Given {
			if timing.IsPolicy(spec) && e.Op != frontend.OpVar && readsParametersAlone(p, e) {
				facts = append(facts, fact{e, spec})
			}
		}
	}
	return facts
}

func readsParametersAlone(p *frontend.Program, e *frontend.Expr) bool {
	if e.Op == frontend.OpVar {
		return slices.Contains(p.Entry.Params, e.Var)
	}
	readsMore := func(arg *frontend.Expr) bool { return !readsParametersAlone(p, arg) }
	readsGlobals := e.Op == frontend.OpCall && e.Func.ReadsGlobals()
	return !readsGlobals && !slices.ContainsFunc(e.Args, readsMore)
}

// release marks the slots that hold the value of e as public, for each spec that lists it or its negation.
func (c *compiler) release(e *frontend.Expr, value slot) {
	for _, f := range c.facts {
		if alike(e, f.expr) || opposite(e.Op, f.expr.Op) && slices.EqualFunc(e.Args, f.expr.Args, alike) {
			c.emit(instr{code: opRelease, idle: true, dst: value, n: int32(e.Type.Width()), spec: f.spec})
		}
	}
}

// alike reports whether two expressions compute the same from the same variables, by their form.
func alike(a, b *frontend.Expr) bool {
	sameNode := a.Op == b.Op && a.Type == b.Type && a.Value == b.Value && a.Text == b.Text && a.Var == b.Var && a.Func == b.Func
	return sameNode && slices.EqualFunc(a.Args, b.Args, alike)
}

// opposite reports whether one comparison holds just where the other does not.
func opposite(a, b frontend.Op) bool {
	switch [2]frontend.Op{min(a, b), max(a, b)} {
	case [2]frontend.Op{frontend.OpEq, frontend.OpNe}, [2]frontend.Op{frontend.OpLt, frontend.OpGe}, [2]frontend.Op{frontend.OpLe, frontend.OpGt}:
		return true
	}
	return false
}
