package rewrite

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/interval"
)

// names is a set of those that are taken.
type names map[string]bool

// fresh takes the wanted name, with a number if that is needed.
func (n names) fresh(wanted string) string {
	name := wanted
	if last := wanted[len(wanted)-1]; '0' <= last && last <= '9' {
		wanted += "_"
	}
	for i := 2; n[name]; i++ {
		name = fmt.Sprint(wanted, i)
	}
	n[name] = true
	return name
}

// counter takes a name for the counter of a loop.
func (n names) counter() string {
	for _, name := range []string{"i", "j", "k"} {
		if !n[name] {
			return n.fresh(name)
		}
	}
	return n.fresh("k")
}

func (n names) add(tokens []frontend.Span) names {
	for _, token := range tokens {
		n[token.Text()] = true
	}
	return n
}

// sharedNames returns those that no new local may have: all outside functions, those of inputs, and what a spec may read.
func sharedNames(t *text, p *frontend.Program) names {
	n := names{"result": true, "printed": true, "halted": true}
	done := 0
	for _, f := range p.Funcs {
		n.add(inside(t.tokens, t.Span(done, f.At.Start)))
		n[f.Name], done = true, f.At.End
	}
	n.add(inside(t.tokens, t.Span(done, len(t.Text))))
	for _, input := range p.Inputs {
		n[input.Name] = true
	}
	for _, spec := range p.Specs {
		spec.Body.Walk(func(e *frontend.Expr) { n[e.Name] = true })
	}
	return n
}

// conditionName suggests a name for the value of a condition.
func conditionName(e *frontend.Expr) string {
	switch e.Op {
	case frontend.OpVar, frontend.OpField:
		return "was" + capital(e.Name)
	case frontend.OpLt:
		if isZero(e.Args[1]) {
			return "negative"
		}
		return "less"
	case frontend.OpLe:
		return "atMost"
	case frontend.OpGt:
		return "greater"
	case frontend.OpGe:
		return "atLeast"
	case frontend.OpEq, frontend.OpNe:
		return equalityName(e)
	case frontend.OpAnd, frontend.OpOr:
		left, right := e.Args[0], e.Args[1]
		if left.Op.Compares() && right.Op.Compares() && left.Op != right.Op && left.Args[0].Same(right.Args[0]) {
			return map[frontend.Op]string{frontend.OpAnd: "inRange", frontend.OpOr: "outOfRange"}[e.Op]
		}
	}
	return "taken"
}

func equalityName(e *frontend.Expr) string {
	left, right, isEqual := e.Args[0], e.Args[1], e.Op == frontend.OpEq
	pair := [...]string{"differs", "equal"}
	switch isMasked := left.Op == frontend.OpBitAnd && left.Args[1].Op == frontend.OpLit && right.Op == frontend.OpLit; {
	case isMasked && left.Args[1].Value&(left.Args[1].Value-1) == 0:
		pair, isEqual = [...]string{"bitSet", "bitClear"}, isEqual == isZero(right)
	case isZero(right) && left.Op == frontend.OpVar:
		pair = [...]string{left.Name + "Nonzero", left.Name + "IsZero"}
	case isZero(right):
		pair = [...]string{"nonzero", "isZero"}
	case right.Op == frontend.OpLit && right.Type.Kind == frontend.Enum:
		pair = [...]string{"not" + capital(right.Name), "is" + capital(right.Name)}
	}
	if isEqual {
		return pair[1]
	}
	return pair[0]
}

func isZero(e *frontend.Expr) bool {
	return e.Op == frontend.OpLit && e.Type.Kind == frontend.Int && e.Value == 0 && e.Name == ""
}

func capital(name string) string {
	letters := []rune(name)
	return strings.ToUpper(string(letters[0])) + string(letters[1:])
}

var ints = interval.Range{Lo: math.MinInt32, Hi: math.MaxInt32}

// typeFor returns the name of a type that holds the values of another, which are in some range, and into which no store faults.
func typeFor(t frontend.Type, values interval.Range) string {
	if t.Kind != frontend.Int || t.Wraps {
		return t.String()
	}
	base := "int64"
	if ints.Join(values) == ints {
		base = "int"
	}
	return base + strings.TrimPrefix(t.String(), t.Base().String())
}

// typeOf is typeFor the values of an expression.
func (w *writer) typeOf(e *frontend.Expr) string {
	if !e.Type.Scalar() {
		return typeFor(e.Type, interval.Range{Lo: e.Type.Lo, Hi: e.Type.Hi})
	}
	return typeFor(e.Type, w.facts.Value(e))
}

// unclash renames the variables that some statements declare, if they would meet another of their name once the braces around
// them are gone. scope is where they can be read now, and room where they will.
func (w *writer) unclash(list []written, scope, room frontend.Span) {
	for _, s := range list {
		for _, declared := range s.stmts {
			if declared.Kind != frontend.Declare {
				continue
			}
			v := declared.Var
			clashes := func(other *frontend.Var) bool {
				return other != v && other.Name == v.Name && holds(room, other.At) && w.renamed[other.At.Start] == ""
			}
			if slices.ContainsFunc(w.locals, clashes) {
				w.rename(v, w.Span(v.At.Start, scope.End), w.names.fresh(v.Name))
			}
		}
	}
}

// nameOf returns what a variable is called in the new text, at its declaration.
func (w *writer) nameOf(v *frontend.Var) string { return w.copy(v.At.Start, v.At.End).text }
