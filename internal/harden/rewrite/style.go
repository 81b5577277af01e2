package rewrite

import (
	"regexp"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/timing"
)

var (
	hump       = regexp.MustCompile(`(\p{Ll}|\pN)(\p{Lu})`)
	underscore = regexp.MustCompile(`\p{Ll}\pN*_[\p{Ll}\pN]`)
)

// usesSnakeCase reports whether more of a program's functions and variables are named like `is_set` than like `isSet`.
func usesSnakeCase(p *frontend.Program) bool {
	declared := map[string]bool{}
	note := func(s *frontend.Stmt) {
		if s.Kind == frontend.Declare {
			declared[s.Var.Name] = true
		}
	}
	for _, s := range p.Globals {
		note(s)
	}
	for _, f := range p.Funcs {
		declared[f.Name] = true
		for _, param := range f.Params {
			declared[param.Name] = true
		}
		f.Body.Walk(note)
	}
	lead := 0
	for name := range declared {
		if underscore.MatchString(name) {
			lead++
		} else if hump.MatchString(name) {
			lead--
		}
	}
	return lead > 0
}

// styled returns a new name, which is given in camel case, as the program would have it.
func (j *job) styled(name string) string {
	if !j.isSnakeCase {
		return name
	}
	return strings.ToLower(hump.ReplaceAllString(name, "${1}_$2"))
}

// spells reports whether an expression has some constant value, and says so with the names of global constants.
func (w *writer) spells(e *frontend.Expr, value int64) bool {
	if e == nil {
		return false
	}
	hasName, isGlobal := false, true
	e.Walk(func(part *frontend.Expr) {
		if part.Op == frontend.OpLit && part.Name != "" {
			hasName, isGlobal = true, isGlobal && !part.IsLength() && w.shared[part.Name] && !part.Varies()
		}
	})
	own, isConstant := timing.Constant(e)
	return isConstant && own == value && hasName && isGlobal && !e.Type.Unsigned
}

// spelled returns a number as the first of some expressions that spells it, or else in digits.
func (w *writer) spelled(value int64, candidates ...*frontend.Expr) *term {
	if i := slices.IndexFunc(candidates, func(e *frontend.Expr) bool { return w.spells(e, value) }); i >= 0 {
		return w.leaf(candidates[i])
	}
	return number(value)
}

// initialValue returns what the declaration of a local gives it, or nil.
func (w *writer) initialValue(v *frontend.Var) (value *frontend.Expr) {
	w.f.Body.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Declare && s.Var == v {
			value = s.Value
		}
	})
	return value
}

// limitsOf returns what the function compares the variables in a loop's condition with, or holds them below. An expression that
// only happens to have the value of the loop's bound would mislead.
func (w *writer) limitsOf(loop *frontend.Stmt) (limits []*frontend.Expr) {
	var tested []*frontend.Expr
	loop.Value.Walk(func(e *frontend.Expr) {
		if e.Op.Compares() {
			tested = append(tested, e.Args...)
		}
	})
	search := func(e *frontend.Expr) {
		if e.Op != frontend.OpMin && !e.Op.Compares() {
			return
		}
		for i, side := range e.Args {
			if side.Op != frontend.OpLit && slices.ContainsFunc(tested, side.Same) {
				limits = append(limits, e.Args[1-i])
			}
		}
	}
	w.f.Where.Walk(search)
	w.f.Body.WalkExprs(search)
	return limits
}
