package equivalence

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// reads is what the specs of a program can tell of a step, besides `printed`, `halted` and `result`.
type reads struct {
	variables []*frontend.Var
	watches   map[*frontend.Var]bool // the same
	calls     []*frontend.Expr       // a rewrite may have changed their functions
}

func readsOf(p *frontend.Program) reads {
	found := reads{watches: map[*frontend.Var]bool{}}
	for _, e := range specExprs(p) {
		e.Walk(func(part *frontend.Expr) {
			switch v := part.Var; {
			case part.Op == frontend.OpCall:
				found.calls = append(found.calls, part)
			case part.Op != frontend.OpVar, isBuiltIn(p, v), found.watches[v]:
			default:
				found.variables, found.watches[v] = append(found.variables, v), true
			}
		})
	}
	return found
}

func specExprs(p *frontend.Program) (list []*frontend.Expr) {
	for _, spec := range p.Specs {
		list = append(list, spec.Body)
	}
	return list
}

func isBuiltIn(p *frontend.Program, v *frontend.Var) bool {
	return v == p.Printed || v == p.Halted || v == p.Result
}

// alike reports whether two expressions are the same, given that the same names stand for the same things.
func alike(a, b *frontend.Expr) bool {
	return a.Op == b.Op && a.Name == b.Name && a.Value == b.Value && a.Text == b.Text && a.Trace == b.Trace &&
		a.Type.String() == b.Type.String() && slices.EqualFunc(a.Args, b.Args, alike)
}

// haveSameSpecs reports whether the specs of two programs read the same names in the same places.
func haveSameSpecs(before, after *frontend.Program) bool {
	kind := func(p *frontend.Program) (builtIn []bool) {
		for _, e := range specExprs(p) {
			e.Walk(func(part *frontend.Expr) { builtIn = append(builtIn, part.Var != nil && isBuiltIn(p, part.Var)) })
		}
		return builtIn
	}
	return slices.EqualFunc(specExprs(before), specExprs(after), alike) && slices.Equal(kind(before), kind(after))
}

// dependsOnSteps reports whether the public or secret list of some policy reads more than the entry's parameters. Such a
// list is compared step by step, so an `observe` more or less changes which runs it relates.
func dependsOnSteps(p *frontend.Program) (depends bool) {
	for _, spec := range p.Specs {
		for _, e := range spec.Given {
			e.Walk(func(part *frontend.Expr) {
				depends = depends || part.Op == frontend.OpVar && !slices.Contains(p.Entry.Params, part.Var) ||
					part.Op == frontend.OpCall && part.Func.ReadsGlobals()
			})
		}
	}
	return depends
}

// isOnOneTrace reports whether an expression of a spec reads only the variables of one trace.
func isOnOneTrace(p *frontend.Program, e *frontend.Expr) bool {
	trace, only := 0, true
	e.Walk(func(part *frontend.Expr) {
		if trace == 0 {
			trace = part.Trace
		}
		only = only && (part.Trace == 0 || part.Trace == trace) && !part.Op.Temporal() && (part.Var == nil || !isBuiltIn(p, part.Var))
	})
	return only
}

// try evaluates a call of a spec, which has some number. The result is zero where it faults. If its arguments are not
// those of one trace's variables, any values stand in for them.
func (r *run) try(call *frontend.Expr, number int) (fault word, result []word) {
	silence := r.silence
	r.fault = &fault
	r.silence = func() { r.meter.Stop("a spec calls `%s`, which runs a loop that cannot be unrolled", call.Name) }
	if isOnOneTrace(r.program, call) {
		result = r.call(call)
	} else {
		key := probeKey{call: 1 + number}
		for _, param := range call.Func.Params {
			held := r.allocate(param.Type, r.guard)
			for i, leaf := range param.Type.Leaves() {
				key.leaf, key.values = key.leaf+1, valuesOf(leaf)
				held.cells[i] = r.probe(key)
			}
			r.variables[param] = held
		}
		result = r.body(call.Func)
	}
	r.fault, r.silence = nil, silence
	for i, w := range result {
		result[i] = r.choose(fault, never, r.under(w, r.and(r.guard, r.not(fault))))
	}
	return fault, result
}

// A probeKey names an input that both programs share, and on which no run depends. What is proved with it holds for
// any value in its place.
type probeKey struct {
	call   int // 0 for the values of a read
	leaf   int
	values interval.Range
}

func (c *comparison) probe(key probeKey) word {
	w, known := c.probes[key]
	if !known {
		w = c.input(key.values)
		c.probes[key] = w
	}
	return w
}
