package rewrite

import (
	"slices"
	"strings"

	"darn/frontend"
)

func (c *Copy) lookup(name string) *frontend.Var {
	for _, v := range slices.Backward(c.scope) {
		if v.Name == name {
			return v
		}
	}
	return nil
}

// A binder writes an expression over the variables of a copy, which it finds by their names.
type binder struct {
	*Copy
	// given has parts that are to be replaced outright.
	given func(*frontend.Expr) *frontend.Expr
	// anyLength lets an array stand for one of another length.
	anyLength bool
}

// bind returns a new expression, or nil if it cannot be written there.
func (b binder) bind(e *frontend.Expr) *frontend.Expr {
	if b.given != nil {
		if replaced := b.given(e); replaced != nil {
			return replaced
		}
	}
	if e.Op == frontend.OpVar {
		return b.variable(e)
	} else if e.Op == frontend.OpLit {
		return b.literal(e)
	} else if !b.allows(e) {
		return nil
	}
	bound := &frontend.Expr{Op: e.Op, Type: e.Type, Value: e.Value, Name: e.Name, Func: e.Func}
	for _, arg := range e.Args {
		part := b.bind(arg)
		if part == nil {
			return nil
		}
		bound.Args = append(bound.Args, part)
	}
	if e.Op == frontend.OpIndex {
		bound.Type = bound.Args[0].Type.Elem()
	}
	if !fits(bound, e) {
		return nil
	}
	return bound
}

// fits reports whether the operands that an expression has been given are of the shapes that it needs.
func fits(bound, original *frontend.Expr) bool {
	sameShape := func(a, b *frontend.Expr) bool { return a.Type.Mixes(b.Type) }
	return bound.Op == frontend.OpIndex || slices.EqualFunc(bound.Args, original.Args, sameShape)
}

func (b binder) variable(e *frontend.Expr) *frontend.Expr {
	v := b.lookup(e.Name)
	if v != nil && (v.Type.Mixes(e.Type) || b.anyLength && v.Type.Base().Mixes(e.Type.Base())) {
		return v.Read()
	}
	return nil
}

func (b binder) literal(e *frontend.Expr) *frontend.Expr {
	bound := &frontend.Expr{Op: e.Op, Type: e.Type, Value: e.Value, Text: e.Text, Name: e.Name, At: e.At}
	if name, isLength := strings.CutPrefix(e.Name, "len("); isLength {
		array := b.lookup(strings.TrimSuffix(name, ")"))
		if array == nil || array.Type.Len == 0 {
			return nil
		}
		bound.Value = int64(array.Type.Len)
	}
	return bound
}

// allows reports whether the top of an expression can be written in the copy's function.
func (b binder) allows(e *frontend.Expr) bool {
	onlyInSpecs := frontend.OpImplies <= e.Op && e.Op <= frontend.OpIn
	if e.Op != frontend.OpCall {
		return !onlyInSpecs && e.Op != frontend.OpInput
	}
	isHere := func(f *frontend.Func) bool { return b.Func != nil && f.At == b.Func.At }
	return e.Func.Pure() && !slices.ContainsFunc(callees(e), isHere)
}

// In returns a candidate as it reads in each copy of the place, or nil if it cannot be written in one of them.
func (p *Place) In(e *frontend.Expr) []*frontend.Expr {
	all := []*frontend.Expr{e}
	for i := 1; i < len(p.Copies); i++ {
		c, twins := &p.Copies[i], map[*frontend.Expr]*frontend.Expr{}
		pair(p.Expr, c.Expr, twins)
		bound := binder{Copy: c, anyLength: true, given: func(part *frontend.Expr) *frontend.Expr { return twins[part] }}.bind(e)
		if bound == nil || !bound.Type.Mixes(c.Expr.Type) {
			return nil
		}
		all = append(all, bound)
	}
	return all
}

// pair maps the parts of an expression to those of its copy in another instance.
func pair(e, other *frontend.Expr, twins map[*frontend.Expr]*frontend.Expr) {
	twins[e] = other
	for i := range min(len(e.Args), len(other.Args)) {
		pair(e.Args[i], other.Args[i], twins)
	}
}
