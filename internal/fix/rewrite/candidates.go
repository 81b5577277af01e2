package rewrite

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// A Candidate is an expression to put in a place.
type Candidate struct {
	Expr *frontend.Expr
	// Size is that of the edit: a figure for its kind, and 1 for each symbol that is added beyond what the kind implies.
	Size int
	// Foreign says that it reads something else instead of what was read, which may have nothing to do with it.
	Foreign bool
}

// The sizes of the kinds of edit. Their order is what settles ties, so that of two edits with one effect the more honest wins:
// `false` over a comparison that is never true, and dropping an operand over making it 0.
const (
	sizeOfDropping = 2
	sizeOfPlain    = 3 // true, false, 0, a member of an enum, a string of the program
	sizeOfOperator = 4
	sizeOfWord     = 5 // another variable, a constant that has a name or that a spec states, one more or less
	sizeOfWrapping = 4 // and its symbols
	sizeOfNumber   = 6
	sizeOfForeign  = 5 // and its symbols

	// PlainSize is that of the edits which only take something away or turn an operator, and SlipSize that of any slip of the pen.
	PlainSize, SlipSize = sizeOfOperator, sizeOfNumber
)

type candidates struct {
	*Vocabulary
	list []Candidate
	seen map[string]bool
}

func (v *Vocabulary) candidates() *candidates {
	return &candidates{Vocabulary: v, seen: map[string]bool{v.Expr.String(): true}}
}

func (c *candidates) add(size int, list ...*frontend.Expr) {
	for _, e := range list {
		if e == nil || !e.Type.Mixes(c.Expr.Type) || c.isIdle(e) {
			continue
		}
		if text := e.String(); !c.seen[text] {
			c.seen[text] = true
			c.list = append(c.list, Candidate{Expr: e, Size: size})
		}
	}
}

func (c *candidates) addForeign(list ...*frontend.Expr) {
	start := len(c.list)
	for _, e := range list {
		size := sizeOfForeign + e.Size()
		if isStorage(e) {
			size = sizeOfWord
		}
		c.add(size, e)
	}
	for i := start; i < len(c.list); i++ {
		c.list[i].Foreign = true
	}
}

// isIdle reports whether an expression would leave the operator around the place with nothing to do, as in `x + 0`, `0 > 5` and
// `x == x`. An edit of that operator says the same more plainly.
func (c *candidates) isIdle(e *frontend.Expr) bool {
	if c.Parent == nil || levelOf(c.Parent.Expr) == atomLevel {
		return false
	}
	parent := c.Parent.Expr
	others := only(parent.Args, func(arg *frontend.Expr) bool { return arg != c.Expr })
	switch {
	case parent.Op == frontend.OpCond:
		if parent.Args[0] == c.Expr {
			return e.Op == frontend.OpLit
		}
		return others[1].Same(e)
	case e.Op != frontend.OpLit:
		return len(others) == 1 && others[0].Same(e) && parent.Op != frontend.OpMul && parent.Op != frontend.OpAdd
	case isTruth(e) || !slices.ContainsFunc(others, func(other *frontend.Expr) bool { return !readsNothing(other) }):
		return !readsNothing(c.Expr) || isTruth(e)
	case parent.Op.Compares() || !isInteger(e):
		return false
	}
	multiplies := parent.Op == frontend.OpMul || parent.Op == frontend.OpDiv || parent.Op == frontend.OpRem
	return e.Value == 0 || e.Value == 1 && multiplies
}

// families are the operators that are written for one another by mistake.
var families = [][]frontend.Op{
	{frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe, frontend.OpEq, frontend.OpNe},
	{frontend.OpAnd, frontend.OpOr},
	{frontend.OpAdd, frontend.OpSub, frontend.OpMul, frontend.OpDiv, frontend.OpRem},
	{frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr},
	{frontend.OpShl, frontend.OpShr},
	{frontend.OpMin, frontend.OpMax},
}

// Slips returns what may have been meant if the expression is a slip of the pen, or what is left when a part is taken out.
func (v *Vocabulary) Slips() []Candidate {
	c, e := v.candidates(), v.Expr
	if e.Op == frontend.OpCond {
		c.add(sizeOfDropping, e.Args[1:]...)
	} else if e.Op != frontend.OpIndex {
		c.add(sizeOfDropping, only(e.Args, func(arg *frontend.Expr) bool { return !readsNothing(arg) || readsNothing(e) })...)
	}
	if e.Op == frontend.OpLit && !isInteger(e) && !isTruth(e) { // one reply for another leaves no dead code behind
		c.add(sizeOfDropping, v.Plain()...)
	}
	if e.Op == frontend.OpLit && isInteger(e) { // one number is no plainer than another
		c.add(sizeOfWord, v.Plain()...)
	}
	c.add(sizeOfPlain, v.Plain()...)
	c.otherOperators()
	if isTruth(e) {
		c.add(sizeOfOperator, not(e))
	}
	if isInteger(e) {
		c.otherNumbers()
	}
	c.withoutAPart()
	c.addForeign(v.like(v.storage, v.stated, v.computed)...)
	return c.list
}

// Plain returns the constants that say nothing of their own.
func (v *Vocabulary) Plain() (list []*frontend.Expr) {
	const mostWidth = 16 // of an array or a record whose zero is spelled out
	switch t := v.Expr.Type; {
	case !t.Scalar() && (t.Width() > mostWidth || v.isSelectedFrom()):
		return nil
	case !t.Scalar() || t.Kind == frontend.Int:
		return []*frontend.Expr{Zero(t)}
	case t.Kind == frontend.Bool:
		return []*frontend.Expr{truth(false), truth(true)}
	case t.Kind == frontend.Enum:
		for i := range min(len(t.Enum.Members), mostConstants) {
			list = append(list, member(t, i))
		}
		return list
	}
	list = first(v.like(v.constants), mostConstants)
	for _, text := range v.words.Strings[:min(len(v.words.Strings), mostConstants)] {
		list = append(list, &frontend.Expr{Op: frontend.OpLit, Type: frontend.StringType, Text: text})
	}
	if v.Expr.Op != frontend.OpLit { // another message would be a lie, where a blank is none
		list = slices.Insert(list, 0, Zero(frontend.StringType))
	}
	return uniqueValues(list)
}

// isSelectedFrom reports whether only an element or a field of the place is read, so that this is the better place for an edit.
func (p *Place) isSelectedFrom() bool {
	return p.Parent != nil && !p.Expr.Type.Scalar() && (p.Parent.Expr.Op == frontend.OpIndex || p.Parent.Expr.Op == frontend.OpField)
}

// withoutAPart spells a variable out as it was declared, less one operand. That is for a variable which must keep its own value.
func (c *candidates) withoutAPart() {
	definition := c.words.definitions[c.Expr.Var]
	if definition == nil || c.Expr.Op != frontend.OpVar {
		return
	}
	definition.Walk(func(part *frontend.Expr) {
		for _, kept := range part.Args {
			if level := levelOf(part); level == atomLevel || level == unaryLevel || !kept.Type.Mixes(part.Type) {
				continue
			}
			b := binder{Copy: &c.Copy}
			b.given = func(e *frontend.Expr) *frontend.Expr {
				if e == part {
					return binder{Copy: &c.Copy}.bind(kept)
				}
				return nil
			}
			if e := b.bind(definition); e != nil && e.Root() == nil {
				c.add(sizeOfNumber+min(part.Size()-kept.Size(), definition.Size()), e)
			}
		}
	})
}

func (c *candidates) otherOperators() {
	e := c.Expr
	if e.Op == frontend.OpCond {
		c.add(sizeOfOperator+1, apply(e.Op, e.Args[0], e.Args[2], e.Args[1]))
	}
	if e.Op == frontend.OpCall {
		c.otherArgumentOrders()
	}
	for _, family := range families {
		if !slices.Contains(family, e.Op) {
			continue
		}
		for _, op := range family {
			if operand := e.Args[0]; appliesTo(op, operand.Type) {
				c.add(sizeOfOperator, apply(op, e.Args...))
			}
		}
		if !e.Op.Compares() {
			c.add(sizeOfOperator+1, apply(e.Op, e.Args[1], e.Args[0]))
		}
		if len(e.Args) == 2 && isInteger(e) {
			for _, op := range []frontend.Op{frontend.OpAdd, frontend.OpSub, frontend.OpXor} {
				c.add(sizeOfOperator+1, apply(op, e.Args...))
			}
		}
	}
}

func appliesTo(op frontend.Op, t frontend.Type) bool {
	switch {
	case op == frontend.OpEq || op == frontend.OpNe:
		return true
	case !t.Scalar() || t.Kind == frontend.String:
		return false
	}
	return t.Kind != frontend.Bool || !op.Compares()
}

func (c *candidates) otherArgumentOrders() {
	e := c.Expr
	for i := range min(len(e.Args), mostParts) {
		for k := range i {
			if e.Args[i].Type.Mixes(e.Args[k].Type) && !e.Func.Params[i].Ref && !e.Func.Params[k].Ref && Pure(e) {
				args := slices.Clone(e.Args)
				args[i], args[k] = args[k], args[i]
				c.add(sizeOfOperator+1, &frontend.Expr{Op: e.Op, Type: e.Type, Name: e.Name, Func: e.Func, Args: args})
			}
		}
	}
}

func (c *candidates) otherNumbers() {
	e := c.Expr
	c.add(sizeOfWord, plus(e, -1), plus(e, 1))
	if e.Op == frontend.OpLit {
		c.add(sizeOfWord, c.bound(c.words.constants)...)
	}
	const mostNamed = 8
	for _, k := range first(only(c.numbers(), func(k *frontend.Expr) bool { return k.Name != "" && (e.Op != frontend.OpLit || e.Name != "") }), mostNamed) {
		size := sizeOfNumber + 1
		if e.Op == frontend.OpLit { // it says more than the number that it comes to
			size = sizeOfWord
		}
		c.add(size, apply(frontend.OpSub, e, k), apply(frontend.OpAdd, e, k))
	}
	c.add(sizeOfNumber, slices.Concat(c.lengths(), c.numbers(), c.limits(), []*frontend.Expr{number(1)})...)
	if e.Op != frontend.OpLit {
		return
	}
	for _, n := range c.lengths() {
		c.add(sizeOfNumber+1, plus(n, -1))
	}
	const ten = 10
	c.add(sizeOfNumber+1, number(-e.Value), number(e.Value*2), number(e.Value/2), number(e.Value*ten), number(e.Value/ten), number(e.Value+2), number(e.Value-2))
	if c.Parent != nil && c.Parent.Expr.Op == frontend.OpBitAnd && e.Value > 0 {
		for width := 1; width < bits.Len64(uint64(e.Value)); width++ {
			low := int64(1)<<width - 1
			c.add(sizeOfNumber, mask(e.Value&low), mask(e.Value&^low))
		}
	}
}

// Wrappings returns the expression with something done to it: what a spec does to a secret that it declassifies, a bound, or
// another operand.
func (v *Vocabulary) Wrappings() []Candidate {
	c, e := v.candidates(), v.Expr
	if readsNothing(e) {
		return nil
	}
	wrap := func(list ...*frontend.Expr) {
		for _, wrapped := range list {
			if wrapped != nil {
				c.add(sizeOfWrapping+max(wrapped.Size()-e.Size(), 1), wrapped)
			}
		}
	}
	for _, p := range v.words.patterns {
		done := v.do(p)
		if back := restored(done); back != nil { // which is nearer to what it was than the bare quotient
			c.add(sizeOfWrapping+done.Size()-e.Size(), back)
			c.add(sizeOfWrapping+back.Size()-e.Size(), done)
		}
		wrap(done)
	}
	if !isInteger(e) {
		return c.list
	}
	const mostOperands = 12
	operands := only(first(only(v.storage, isInteger), mostOperands), func(other *frontend.Expr) bool { return !other.Same(e) })
	ends := slices.Concat(v.limits(), v.numbers(), []*frontend.Expr{number(0), number(1)})
	if v.leaking != nil { // only a bound that the specs know of can make a secret public
		ends = only(v.bound(v.words.constants), isInteger)
	}
	for _, modulus := range v.bound(v.words.moduli) { // the program counts round that way elsewhere
		c.add(sizeOfWord, apply(frontend.OpRem, e, modulus))
	}
	for _, n := range v.lengths() {
		ends = append(ends, n, plus(n, -1))
		c.add(sizeOfNumber+1, apply(frontend.OpRem, e, n))
	}
	for _, other := range operands {
		if bounded := []*frontend.Expr{v.builtin(frontend.OpMin, e, other), v.builtin(frontend.OpMax, e, other)}; v.leaking == nil {
			wrap(bounded...)
		} else {
			c.addForeign(only(bounded, func(e *frontend.Expr) bool { return e != nil })...)
		}
	}
	for _, bound := range ends {
		// A bound at the end of the expression's own range would only make a constant of it.
		if bound.Op != frontend.OpLit || bound.Value > e.Type.Lo {
			wrap(v.builtin(frontend.OpMin, e, bound))
		}
		if bound.Op != frontend.OpLit || bound.Value < e.Type.Hi {
			wrap(v.builtin(frontend.OpMax, e, bound))
		}
	}
	for _, end := range v.limits() {
		if end.Value > 0 {
			c.add(sizeOfNumber+1, apply(frontend.OpRem, e, v.named(end.Value+1)))
		}
	}
	if e.Type.Lo < 0 && !e.Type.Unsigned {
		wrap(v.builtin(frontend.OpAbs, e))
	}
	wrap(apply(frontend.OpNeg, e))
	for _, other := range operands {
		for _, op := range []frontend.Op{frontend.OpAdd, frontend.OpSub, frontend.OpXor} {
			c.addForeign(apply(op, e, other))
		}
	}
	return c.list
}

// builtin returns min, max or abs of some operands, or nil if a function of the program hides it.
func (v *Vocabulary) builtin(op frontend.Op, args ...*frontend.Expr) *frontend.Expr {
	i := slices.IndexFunc(v.words.Funcs, func(f *frontend.Func) bool { return f.Name == op.String() })
	if i < 0 {
		return apply(op, args...)
	}
	f := v.words.Funcs[i]
	takes := func(param *frontend.Var, arg *frontend.Expr) bool { return param.Type.Mixes(arg.Type) }
	call := &frontend.Expr{Op: frontend.OpCall, Type: f.Result, Name: f.Name, Func: f, Args: args}
	if !slices.EqualFunc(f.Params, args, takes) || !(binder{Copy: &v.Copy}).allows(call) {
		return nil
	}
	return call
}

// do returns a pattern with the place's expression for its operand, or nil.
func (v *Vocabulary) do(p pattern) *frontend.Expr {
	if !p.operand.Type.Mixes(v.Expr.Type) || !Pure(v.Expr) && len(storageIn(p.whole)) > 1 {
		return nil
	}
	return binder{Copy: &v.Copy, given: func(part *frontend.Expr) *frontend.Expr {
		if isStorage(part) {
			return v.Expr
		}
		return nil
	}}.bind(p.whole)
}

// restored returns a quotient multiplied back, which is the least number that has it, or nil for any other expression.
func restored(e *frontend.Expr) *frontend.Expr {
	switch {
	case e == nil:
	case e.Op == frontend.OpDiv:
		return apply(frontend.OpMul, e, e.Args[1])
	case e.Op == frontend.OpShr:
		return apply(frontend.OpShl, e, e.Args[1])
	}
	return nil
}

// Fallbacks returns what may stand in where a guard withholds the old expression.
func (v *Vocabulary) Fallbacks() (list []Candidate) {
	for _, e := range v.Plain() {
		if !e.Same(v.Expr) {
			list = append(list, Candidate{Expr: e, Size: sizeOfPlain})
		}
	}
	if isTruth(v.Expr) || v.isSelectedFrom() {
		return list
	}
	return append(list, slices.DeleteFunc(slices.Concat(v.Slips(), v.Wrappings()), func(c Candidate) bool {
		return c.Foreign && c.Expr.Op != frontend.OpVar || c.Expr.Op == frontend.OpLit && c.Size <= sizeOfPlain
	})...)
}

// Guard returns the candidate that keeps the old expression under a condition, and is another candidate otherwise.
func (v *Vocabulary) Guard(keep *frontend.Expr, otherwise Candidate) Candidate {
	e, other := v.Expr, otherwise.Expr
	guarded := Candidate{Size: otherwise.Size + keep.Size() + 1, Foreign: otherwise.Foreign}
	if v.Parent != nil && v.Parent.Expr.Op == frontend.OpNot { // it reads better around the negation
		guarded.Size++
	}
	switch {
	case !isTruth(e) || other.Op != frontend.OpLit:
		guarded.Size = max(otherwise.Size, sizeOfPlain) + keep.Size() + 2
		if keep.Op == frontend.OpNot || keep.Op == frontend.OpNe && keep.Args[1].Type.Kind == frontend.Enum {
			guarded.Expr = apply(frontend.OpCond, not(keep), other, e)
		} else {
			guarded.Expr = apply(frontend.OpCond, keep, e, other)
		}
	case other.Value == 0:
		guarded.Expr = v.join(frontend.OpAnd, keep)
	default:
		guarded.Expr = v.join(frontend.OpOr, not(keep))
	}
	return guarded
}

// Bare returns a guard on a condition without the old condition, which it may imply.
func (v *Vocabulary) Bare(keep *frontend.Expr, otherwise Candidate) (bare Candidate, ok bool) {
	if !isTruth(v.Expr) || otherwise.Expr.Op != frontend.OpLit {
		return bare, false
	} else if otherwise.Expr.Value != 0 {
		keep = not(keep)
	}
	return Candidate{Expr: keep, Size: otherwise.Size + keep.Size() - 1}, true
}

// Synthesized returns the size of an edit that an engine made.
func Synthesized(old, filling *frontend.Expr) int {
	return sizeOfNumber + max(filling.Size()-old.Size(), 1)
}

// join joins a condition to the old one. It comes first if the old one is a mere name or may need it to avoid a fault.
func (v *Vocabulary) join(op frontend.Op, condition *frontend.Expr) *frontend.Expr {
	e, selects := v.Expr, func(e *frontend.Expr) (found bool) {
		e.Walk(func(part *frontend.Expr) {
			found = found || part.Op == frontend.OpIndex || part.Op == frontend.OpDiv || part.Op == frontend.OpRem || part.Op == frontend.OpCall
		})
		return found
	}
	switch {
	case e.Op == frontend.OpLit:
		return condition
	case e.Op == frontend.OpVar && condition.Op == frontend.OpVar, selects(e) && !selects(condition):
		return apply(op, condition, e)
	}
	return apply(op, e, condition)
}
