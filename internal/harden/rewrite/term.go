package rewrite

import (
	"slices"

	"darn/frontend"
)

// A level says how tightly a piece of source holds together.
type level uint8

// The levels, from loose to tight.
const (
	anything level = iota
	conditional
	disjunction
	conjunction
	bitOr
	bitXor
	bitAnd
	equality
	order
	shift
	sum
	product
	unary
	atom
)

var levels = map[frontend.Op]level{
	frontend.OpCond: conditional, frontend.OpOr: disjunction, frontend.OpAnd: conjunction,
	frontend.OpBitOr: bitOr, frontend.OpXor: bitXor, frontend.OpBitAnd: bitAnd, frontend.OpEq: equality, frontend.OpNe: equality,
	frontend.OpLt: order, frontend.OpLe: order, frontend.OpGt: order, frontend.OpGe: order, frontend.OpShl: shift, frontend.OpShr: shift,
	frontend.OpAdd: sum, frontend.OpSub: sum, frontend.OpMul: product, frontend.OpDiv: product, frontend.OpRem: product,
	frontend.OpNot: unary, frontend.OpNeg: unary, frontend.OpCompl: unary,
}

// operandLevel returns what may stand beside an operator without parentheses. It asks for them wherever few readers know the
// precedence.
func operandLevel(op frontend.Op, isRight bool) level {
	switch own := levels[op]; {
	case own == shift || bitOr <= own && own <= bitAnd:
		return unary
	case own == equality || own == order:
		return sum
	case own == disjunction:
		return bitOr
	case isRight && own != conjunction:
		return own + 1
	default:
		return own
	}
}

type form uint8

const (
	plain    form = iota // text, then parts
	operand              // parts[0], in parentheses if it is looser than level
	negation             // of parts[0]
	nameable             // parts[0], or text once it has been given that name
	choice               // parts[0] ? parts[1] : parts[2]
	body                 // of a statement or a function
)

// A term is source that is yet to be printed, so that a part of it can still get a name, or two statements can be merged.
type term struct {
	form  form
	level level
	text  string
	parts []*term
	body  *block
	// opposite is a way to write the negation without a `!`, or nil.
	opposite *term
	// isConstant says that it is a literal or the name of a constant.
	isConstant bool
	// from is the part of the old text that it stands for, if nothing in that has changed.
	from frontend.Span
}

func word(text string) *term { return &term{level: atom, text: text} }

var yes, no = word("true"), word("false")

func join(l level, parts ...*term) *term { return &term{level: l, parts: parts} }

func within(l level, t *term) *term { return &term{form: operand, level: l, parts: []*term{t}} }

func binary(op frontend.Op, a, b *term) *term {
	return join(levels[op], within(operandLevel(op, false), a), word(" "+op.String()+" "), within(operandLevel(op, true), b))
}

func call(name string, args ...*term) *term {
	parts := []*term{word(name + "(")}
	for i, arg := range args {
		if i > 0 {
			parts = append(parts, word(", "))
		}
		parts = append(parts, arg)
	}
	return join(atom, append(parts, word(")"))...)
}

func not(t *term) *term {
	if t.form == negation {
		return t.parts[0]
	}
	return &term{form: negation, parts: []*term{t}}
}

func and(a, b *term) *term { return binary(frontend.OpAnd, a, b) }

func or(a, b *term) *term {
	either := binary(frontend.OpOr, a, b)
	either.parts[0].level, either.parts[2].level = disjunction, disjunction
	for i, side := range []*term{a, b} {
		if side.form == plain && side.level == conjunction {
			either.parts[2*i].level = bitOr
		}
	}
	return either
}

func (t *term) is(text string) bool { return t.form == plain && t.parts == nil && t.text == text }

// isSame reports whether two terms are the same piece of text.
func (t *term) isSame(other *term) bool {
	return t == other || t.form == plain && t.parts == nil && other.is(t.text)
}

// choose returns `c ? a : b`, or something shorter that means the same.
func choose(c, a, b *term) *term {
	switch {
	case a.isSame(b):
		return a
	case a.is("true") && b.is("false"):
		return c
	case a.is("false") && b.is("true"):
		return not(c)
	case a.is("true"):
		return or(c, b)
	case a.is("false"):
		return and(not(c), b)
	case b.is("true"):
		return or(not(c), a)
	case b.is("false"):
		return and(c, a)
	case b.form == choice && a.isSame(b.parts[1]):
		return choose(or(c, b.parts[0]), a, b.parts[2])
	case b.form == choice && a.isSame(b.parts[2]):
		return choose(and(not(c), b.parts[0]), b.parts[1], a)
	case a.form == choice && b.isSame(a.parts[2]):
		return choose(and(c, a.parts[0]), a.parts[1], b)
	case a.form == choice && b.isSame(a.parts[1]):
		return choose(and(c, not(a.parts[0])), a.parts[2], b)
	case c.form == negation:
		return choose(not(c), b, a)
	}
	return &term{form: choice, level: conditional, parts: []*term{c, a, b}}
}

// resolved returns what t is printed as, given the names so far.
func (t *term) resolved() *term {
	switch t.form {
	case nameable:
		if t.text != "" {
			return word(t.text)
		}
		return t.parts[0].resolved()
	case negation:
		inner := t.parts[0].resolved()
		if inner.opposite != nil {
			return inner.opposite.resolved()
		}
		negated := join(unary, word("!"), within(unary, inner))
		negated.opposite = inner
		return negated
	}
	return t
}

// uses counts how often another term is printed as a part of t.
func (t *term) uses(part *term) (n int) {
	switch {
	case t == nil:
		return 0
	case t == part:
		return 1
	case t.form == nameable && t.text != "":
		return 0
	case t.form == body:
		return uses(t.body.items, part)
	}
	for _, inner := range t.parts {
		n += inner.uses(part)
	}
	return n
}

func uses(items []*item, part *term) (n int) {
	for _, it := range items {
		n += it.term().uses(part)
	}
	return n
}

// A literal is a condition under which the original program would be running.
type literal struct {
	term *term
	// It says nothing of a variable that is declared within scope, whose value is of no use where it is false.
	scope frontend.Span
	// Where it is false, nothing is left to do within reach. So it does not stand in the way of a jump that stays there.
	reach frontend.Span
	// jumped is set if it says that no jump to that target has been taken.
	jumped *target
	// ended is set if it is false only once that loop has ended.
	ended *frontend.Stmt
}

// A predicate is a conjunction of literals, the outermost first.
type predicate []*literal

func (p predicate) with(l *literal) predicate {
	if slices.Contains(p, l) {
		return p
	}
	return append(slices.Clip(p), l)
}

func (p predicate) where(keep func(*literal) bool) predicate {
	return slices.DeleteFunc(slices.Clone(p), func(l *literal) bool { return !keep(l) })
}

func (p predicate) term() *term {
	if len(p) == 0 {
		return yes
	}
	all := p[0].term
	for _, l := range p[1:] {
		all = and(all, l.term)
	}
	return all
}

// negated returns the negation of a predicate that is not empty.
func (p predicate) negated() *term {
	some := not(p[0].term)
	for _, l := range p[1:] {
		some = or(some, not(l.term))
	}
	return some
}

// update returns the value of a place that gets a new one where p holds.
func (p predicate) update(place, value *term) *term {
	switch {
	case len(p) == 0:
		return value
	case value.is("true"):
		return or(place, p.term())
	case value.is("false") && slices.ContainsFunc(p, func(l *literal) bool { return l.term.form == negation }):
		return and(place, p.negated())
	case value.is("false"):
		return and(place, not(p.term()))
	}
	return choose(p.term(), value, place)
}

func holds(outer, inner frontend.Span) bool {
	return outer.Start <= inner.Start && inner.End <= outer.End
}
