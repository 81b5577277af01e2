package rewrite

import (
	"cmp"
	"slices"

	"darn/frontend"
)

// A Vocabulary is what can be written at a place, the likeliest first in each list.
type Vocabulary struct {
	*Place
	// near are the expressions that the place has most to do with: those of its own statement, and of the one that goes wrong.
	near []*frontend.Expr
	// storage are variables, elements and fields. computed are the other expressions of the specs and of the place's function.
	storage, stated, computed []*frontend.Expr
	constants                 []*frontend.Expr
	failing                   *frontend.Stmt
	// leaking are the expressions that carry a leak, and nil if what goes wrong is none.
	leaking    []*frontend.Expr
	conditions []*frontend.Expr
	given      map[*frontend.Expr]bool // of those; see IsInvented
}

// Bounds on the lists, which keep the number of candidates from growing with the program.
const (
	mostStorage   = 40
	mostComputed  = 40
	mostConstants = 20
	mostParts     = 8 // of a record or an array that is taken apart
)

// Vocabulary returns that of a place. failing is the statement at which something goes wrong, or nil, and leaking
// is nil unless that is a leak.
func (p *Place) Vocabulary(failing *frontend.Stmt, leaking []*frontend.Expr) *Vocabulary {
	v := &Vocabulary{Place: p, failing: failing, leaking: leaking}
	var near []*frontend.Expr
	for _, root := range slices.Concat([]*frontend.Expr{p.Expr}, ownExpressions(p.Stmt), ownExpressions(failing)) {
		root.Walk(func(e *frontend.Expr) { near = append(near, e) })
	}
	own := slices.Clone(p.words.own[p.Func])
	distance := func(e *frontend.Expr) int { return max(e.At.Start-p.At.Start, p.At.Start-e.At.Start) }
	slices.SortStableFunc(own, func(a, b *frontend.Expr) int { return cmp.Compare(distance(a), distance(b)) })
	const mostOwn = 400 // that are looked at
	own = v.bound(first(own, mostOwn))

	v.near, v.stated = v.bound(near), v.bound(p.words.stated)
	v.storage = first(unique(slices.Concat(only(v.near, isStorage), only(v.stated, isStorage), v.inScope(own), only(own, isStorage))), mostStorage)
	isComputed := func(e *frontend.Expr) bool { return !isStorage(e) && !readsNothing(e) }
	v.stated = only(v.stated, isComputed)
	v.computed = first(only(own, isComputed), mostComputed)
	named := v.bound(p.words.constants)
	v.constants = uniqueValues(slices.Concat(named, literalsIn(v.near...), literalsIn(own...)))
	if len(named) > mostConstants/2 { // in a large program, those at hand come first
		v.constants = uniqueValues(slices.Concat(literalsIn(v.near...), literalsIn(first(own, mostComputed)...), v.constants))
	}
	return v
}

// ownExpressions returns those of a statement, which may be nil, without those of the statements inside it.
func ownExpressions(s *frontend.Stmt) []*frontend.Expr {
	if s == nil {
		return nil
	}
	return slices.DeleteFunc(append([]*frontend.Expr{s.Target, s.Value}, s.Args...), func(e *frontend.Expr) bool { return e == nil })
}

// bound returns those of some expressions that can be written at the place, over its variables.
func (v *Vocabulary) bound(list []*frontend.Expr) (here []*frontend.Expr) {
	for _, e := range list {
		if isShort(e, mostWordSize) && e.Type.Kind != frontend.Void {
			here = append(here, binder{Copy: &v.Copy}.bind(e))
		}
	}
	return unique(here)
}

// inScope lists the variables, the latest first, with their fields and the elements that the function's indices select.
func (v *Vocabulary) inScope(own []*frontend.Expr) (list []*frontend.Expr) {
	const mostIndices = 2
	var indices []*frontend.Expr
	for _, e := range own {
		if e.Op == frontend.OpIndex && e.Args[1].Op == frontend.OpVar {
			indices = append(indices, e.Args[1])
		}
	}
	indices = first(unique(indices), mostIndices)
	var add func(e *frontend.Expr)
	add = func(e *frontend.Expr) {
		list = append(list, e)
		if e.Type.Len == 0 {
			for _, field := range first(e.Parts(), mostParts) {
				add(field)
			}
			return
		}
		for _, index := range indices {
			add(elementOf(e, index))
		}
	}
	for _, variable := range slices.Backward(v.scope) {
		if v.lookup(variable.Name) == variable {
			add(variable.Read())
		}
	}
	return list
}

// like returns the members of some lists that can stand in the place.
func (v *Vocabulary) like(lists ...[]*frontend.Expr) []*frontend.Expr {
	return only(slices.Concat(lists...), func(e *frontend.Expr) bool { return e.Type.Mixes(v.Expr.Type) })
}

// numbers returns the integer constants.
func (v *Vocabulary) numbers() []*frontend.Expr {
	return first(only(v.constants, isInteger), mostConstants)
}

// lengths returns those of the arrays that are indexed nearby, by a constant's name if one has that value.
func (v *Vocabulary) lengths() (list []*frontend.Expr) {
	arrays := only(v.near, func(e *frontend.Expr) bool { return e.Type.Len > 0 && e.Op == frontend.OpVar })
	for _, array := range arrays {
		list = append(list, v.lengthOf(array))
	}
	return unique(list)
}

func (v *Vocabulary) lengthOf(array *frontend.Expr) *frontend.Expr {
	isLength := func(e *frontend.Expr) bool { return isInteger(e) && e.Name != "" && e.Value == int64(array.Type.Len) }
	hidden := slices.ContainsFunc(v.words.Funcs, func(f *frontend.Func) bool { return f.Name == "len" })
	here := binder{Copy: &v.Copy}.bind(array)
	isAtHand := here != nil && here.Op == frontend.OpVar && !hidden
	varies := isAtHand && here.Var.Unsized
	if i := slices.IndexFunc(v.constants, isLength); i >= 0 && !varies {
		return v.constants[i]
	} else if isAtHand {
		return length(here)
	}
	return number(int64(array.Type.Len))
}

// named returns a number by a constant's name, if one has that value.
func (v *Vocabulary) named(value int64) *frontend.Expr {
	if i := slices.IndexFunc(v.constants, func(e *frontend.Expr) bool { return isInteger(e) && e.Value == value }); i >= 0 {
		return v.constants[i]
	}
	return number(value)
}

// limits returns the ends of the ranges that the failing statement stores into.
func (v *Vocabulary) limits() (ends []*frontend.Expr) {
	if v.failing == nil {
		return nil
	}
	var types []frontend.Type
	if v.failing.Var != nil {
		types = append(types, v.failing.Var.Type)
	}
	for _, root := range ownExpressions(v.failing) {
		root.Walk(func(e *frontend.Expr) {
			types = append(types, e.Type)
			if e.Func != nil {
				for _, param := range e.Func.Params {
					types = append(types, param.Type)
				}
			}
		})
	}
	if v.Func != nil {
		types = append(types, v.Func.Result)
	}
	for _, t := range types {
		if t.Kind == frontend.Int && !t.Wraps && t.Base() != frontend.WideType {
			ends = append(ends, number(t.Hi), number(t.Lo))
		}
	}
	return uniqueValues(ends)
}
