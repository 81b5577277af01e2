// Package secrets finds the values of a constant-time sketch that may depend on a secret.
//
// The answer errs on the side of secrecy, since calling a public value secret only makes the code slower. It ignores
// the order of statements, takes an array or a record as one value, and merges the calls of a function.
//
// Secrecy starts at every input, except for a parameter of the entry that each constant_time spec lists whole. Any
// other listed value is known to agree only at the steps of a trace, and may hold a secret in between.
//
// It spreads by assignments, arguments and results. It does not pass through what package timing calls a site: the proof
// has shown that a branch's outcome, an index and the operands of a division tell nothing that is not public. So a
// variable is not secret for being assigned under a condition, nor is an element for its index.
package secrets

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// A Set holds what may depend on a secret. In the nil Set nothing does.
type Set struct {
	secret map[holder]bool
}

// A holder is a variable, or the result of a function. The zero holder stands for the environment.
type holder struct {
	variable *frontend.Var
	function *frontend.Func
}

// holderOf takes the entry's copy of a parameter for that parameter, as generated code does.
func holderOf(v *frontend.Var) holder {
	if v.CopyOf != nil {
		v = v.CopyOf
	}
	return holder{variable: v}
}

// flows lists for each holder those that get a value which is computed from it.
type flows map[holder][]holder

// Find returns the secrets of a program, or nil if it does not have the policy. parts are further functions on its variables.
func Find(p *frontend.Program, parts []*frontend.Func) *Set {
	if !timing.Required(p) {
		return nil
	}
	f := flows{}
	for _, v := range p.Entry.Params {
		if !isListed(p, v) {
			f.add(holder{}, holderOf(v))
		}
	}
	for _, s := range p.Globals {
		f.addStatements(s, nil)
	}
	for _, function := range slices.Concat(p.Funcs, parts) {
		function.Where.Walk(f.addArguments)
		f.addStatements(function.Body, function)
	}
	return &Set{secret: f.reachedFrom(holder{})}
}

// isListed reports whether every constant_time spec has a parameter in its public list.
func isListed(p *frontend.Program, param *frontend.Var) bool {
	isParam := func(x *frontend.Expr) bool { return x.Op == frontend.OpVar && x.Var == param }
	omitsIt := func(spec *frontend.Spec) bool {
		return timing.IsPolicy(spec) && !slices.ContainsFunc(spec.Given, isParam)
	}
	return !slices.ContainsFunc(p.Specs, omitsIt)
}

func (f flows) add(from, to holder) { f[from] = append(f[from], to) }

func (f flows) addValue(x *frontend.Expr, to holder) {
	eachSource(x, func(from holder) { f.add(from, to) })
}

func (f flows) addStatements(root *frontend.Stmt, function *frontend.Func) {
	root.WalkExprs(f.addArguments)
	root.Walk(func(s *frontend.Stmt) {
		switch {
		case s.Value == nil:
		case s.Kind == frontend.Declare:
			f.addValue(s.Value, holderOf(s.Var))
		case s.Kind == frontend.Assign:
			f.addValue(s.Value, holderOf(s.Target.Root()))
		case s.Kind == frontend.Return:
			f.addValue(s.Value, holder{function: function})
		}
	})
}

func (f flows) addArguments(x *frontend.Expr) {
	if x.Op != frontend.OpCall {
		return
	}
	for i, param := range x.Func.Params {
		f.addValue(x.Args[i], holderOf(param))
		if param.Ref {
			f.add(holderOf(param), holderOf(x.Args[i].Root()))
		}
	}
}

func (f flows) reachedFrom(start holder) map[holder]bool {
	reached := map[holder]bool{start: true}
	for queue := []holder{start}; len(queue) > 0; queue = queue[1:] {
		for _, next := range f[queue[0]] {
			if !reached[next] {
				reached[next] = true
				queue = append(queue, next)
			}
		}
	}
	return reached
}

// eachSource calls visit on the holders that the value of x is computed from, other than through a site.
func eachSource(x *frontend.Expr, visit func(holder)) {
	operands := x.Args
	switch {
	case x.Op == frontend.OpVar:
		visit(holderOf(x.Var))
	case x.Op == frontend.OpInput:
		visit(holder{})
		return
	case x.Op == frontend.OpCall:
		visit(holder{function: x.Func})
		return
	case x.Op == frontend.OpIndex:
		operands = operands[:1]
	case timing.IsConditional(x) && !x.Eager:
		operands = operands[1:]
	case len(operands) == 2 && timing.Divides(x.Op, operands[1]):
		return
	}
	for _, operand := range operands {
		eachSource(operand, visit)
	}
}

// Has reports whether the value of some of the expressions may depend on a secret.
func (s *Set) Has(list ...*frontend.Expr) (found bool) {
	if s == nil {
		return false
	}
	for _, x := range list {
		eachSource(x, func(from holder) { found = found || s.secret[from] })
	}
	return found
}
