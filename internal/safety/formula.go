package safety

import (
	"slices"

	"darn/frontend"
)

type formulaKind uint8

const (
	present  formulaKind = iota // a condition on the current step
	both                        // first and second
	oneOf                       // first or second
	nextStep                    // X first
	waiting                     // first holds until second does, which covers G, F, U, W and R
)

// A formula is temporal logic with negation only on conditions.
type formula struct {
	kind          formulaKind
	first, second *formula

	condition *frontend.Expr // nil for true
	negated   bool

	mustEnd   bool // the wait cannot last for ever
	inclusive bool // first holds also in the step that ends the wait

	// lasting says that this is a wait that need not end, or lies inside one. No beginning of a run settles it.
	lasting bool
	// Whether there is a wait in it that must end, and one that need not.
	hasEnding, hasLasting bool
}

// A negation is the formula that a counterexample meets.
type negation struct {
	root  *formula
	parts []*formula // each after its own parts
	// tangled says that a lasting wait is nested with one that must end, or lies under an X that is not lasting.
	tangled  bool
	made     map[occurrence]*formula
	temporal map[*frontend.Expr]bool
}

type occurrence struct {
	expr             *frontend.Expr
	negated, lasting bool
}

func negate(body *frontend.Expr) *negation {
	n := &negation{made: map[occurrence]*formula{}, temporal: map[*frontend.Expr]bool{}}
	n.root = n.convert(body, true, false)
	return n
}

// isSafety reports whether a beginning settles the negation, but for premises that must then be kept up.
func (n *negation) isSafety() bool { return !n.tangled && n.root.settles() }

func (f *formula) settles() bool {
	switch {
	case !f.hasLasting:
		return true
	case f.kind == oneOf:
		return f.first.settles() && f.second.settles()
	case f.kind == both:
		return f.first.hasEnding && f.first.settles() || f.second.hasEnding && f.second.settles()
	}
	return false
}

func (n *negation) isTemporal(e *frontend.Expr) bool {
	is, known := n.temporal[e]
	if !known {
		is = e.Op.Temporal() || slices.ContainsFunc(e.Args, n.isTemporal)
		n.temporal[e] = is
	}
	return is
}

// spansOneStep reports whether the only temporal operator in e is X of an expression on one state.
func spansOneStep(e *frontend.Expr) bool {
	n := &negation{temporal: map[*frontend.Expr]bool{}}
	spans := true
	e.Walk(func(part *frontend.Expr) {
		if part.Op.Temporal() && (part.Op != frontend.OpNext || n.isTemporal(part.Args[0])) {
			spans = false
		}
	})
	return spans
}

func (n *negation) add(f *formula) *formula {
	isWait := f.kind == waiting
	f.hasEnding, f.hasLasting = isWait && f.mustEnd, isWait && !f.mustEnd
	for _, part := range []*formula{f.first, f.second} {
		if part != nil {
			f.hasEnding, f.hasLasting = f.hasEnding || part.hasEnding, f.hasLasting || part.hasLasting
		}
	}
	if isWait || f.kind == nextStep {
		n.tangled = n.tangled || f.lasting && f.hasEnding || !f.lasting && f.hasLasting
	}
	n.parts = append(n.parts, f)
	return f
}

// convert returns the formula of e or its negation. A nil e is true.
func (n *negation) convert(e *frontend.Expr, negated, lasting bool) *formula {
	key := occurrence{e, negated, lasting}
	if n.made[key] == nil {
		n.made[key] = n.build(e, negated, lasting)
	}
	return n.made[key]
}

func (n *negation) build(e *frontend.Expr, negated, lasting bool) *formula {
	if e == nil || !n.isTemporal(e) {
		return n.add(&formula{kind: present, condition: e, negated: negated})
	}
	left := func(negated bool) *formula { return n.convert(e.Args[0], negated, lasting) }
	right := func(negated bool) *formula { return n.convert(e.Args[1], negated, lasting) }
	join := func(conjunction bool, first, second *formula) *formula {
		if conjunction {
			return n.add(&formula{kind: both, first: first, second: second})
		}
		return n.add(&formula{kind: oneOf, first: first, second: second})
	}
	switch e.Op {
	case frontend.OpNot:
		return left(!negated)
	case frontend.OpAnd, frontend.OpOr:
		return join((e.Op == frontend.OpAnd) != negated, left(negated), right(negated))
	case frontend.OpImplies:
		return join(negated, left(!negated), right(negated))
	case frontend.OpIff, frontend.OpEq, frontend.OpNe, frontend.OpXor:
		differ := (e.Op == frontend.OpNe || e.Op == frontend.OpXor) != negated
		return join(false, join(true, left(false), right(differ)), join(true, left(true), right(!differ)))
	case frontend.OpNext:
		return n.add(&formula{kind: nextStep, first: left(negated), lasting: lasting})
	}
	if !e.Op.Temporal() { // an order on truth values, which no model's formula has
		n.tangled = true
		return left(negated)
	}
	return n.wait(e, negated, lasting)
}

// wait converts G, F, U, W and R. Negating one swaps its two sides, and whether it must end and is inclusive.
func (n *negation) wait(e *frontend.Expr, negated, lasting bool) *formula {
	f := &formula{kind: waiting}
	f.mustEnd = (e.Op == frontend.OpFinally || e.Op == frontend.OpUntil) != negated
	f.inclusive = (e.Op == frontend.OpGlobally || e.Op == frontend.OpRelease) != negated
	f.lasting = lasting || !f.mustEnd
	right := n.convert(e.Args[len(e.Args)-1], negated, f.lasting)
	left := n.convert(nil, f.inclusive, f.lasting) // G p is `false R p`, and F p is `true U p`
	if len(e.Args) == 2 {
		left = n.convert(e.Args[0], negated, f.lasting)
	}
	f.first, f.second = left, right
	if f.inclusive {
		f.first, f.second = right, left
	}
	return n.add(f)
}

// conjuncts lists the parts that must all hold for f to.
func (f *formula) conjuncts() []*formula {
	if f.kind != both {
		return []*formula{f}
	}
	return append(f.first.conjuncts(), f.second.conjuncts()...)
}
