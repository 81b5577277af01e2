package wide

import (
	"darn/frontend"
	"darn/internal/solver/linear"
	"darn/internal/yield"
	"darn/lower"
)

// A translator states a goal as a problem of linear arithmetic. A truth value becomes a literal, and any other word a
// sum that equals it modulo 2^64.
//
// Each variable stands for a function of the inputs, and all that is stated of it holds for all inputs. So a solution
// of the goal gives one of the problem. The reverse fails where a variable is opaque: only its range is stated.
type translator struct {
	*linear.Solver
	circuit *lower.Circuit
	places  []int32 // by word: its index in the cone
	words   []translation

	known     map[operation]linear.Sum
	monomials map[linear.Var]linear.Sum // the factors of a product, each times its exponent
	fractions map[linear.Var]fraction
}

// A translation holds what has been made of a word so far.
type translation struct {
	lit                      linear.Lit
	sum, exact               linear.Sum
	hasLit, hasSum, hasExact bool
	readers                  int32
}

// An operation on translated operands. Equal ones have one result, however the program wrote them.
type operation struct {
	kind      kind
	op        frontend.Op
	a, b      linear.Sum
	condition linear.Lit
}

// A kind says which function of an operation's fields a variable stands for.
type kind uint8

const (
	gateKind      kind = iota // a op b
	wrappedKind               // a, wrapped into 64 bits
	indicatorKind             // 1 if the condition holds, else 0
	eitherKind                // a if the condition holds, else b
	monomialKind              // the product of the variables of a, each to the power of its coefficient
	wrapsKind                 // a number whose product with b, modulo 2^64, is a without its bits below b
	floorKind                 // a / b, rounded down
	truncatedKind             // a / b, rounded towards zero
)

func newTranslator(c *lower.Circuit, cone []lower.Word) *translator {
	t := &translator{
		Solver: linear.New(len(cone)), circuit: c,
		places: make([]int32, cone[len(cone)-1]+1), words: make([]translation, len(cone)),
		known: map[operation]linear.Sum{}, monomials: map[linear.Var]linear.Sum{}, fractions: map[linear.Var]fraction{},
	}
	for i, w := range cone {
		t.places[w] = int32(i)
		g := &c.Gates[w]
		for _, arg := range g.Args[:g.Arity()] {
			t.of(arg).readers++
		}
	}
	return t
}

func (t *translator) of(w lower.Word) *translation {
	yield.Sometimes() // each recursion over the circuit comes by here, and may be as deep as the longest run
	return &t.words[t.places[w]]
}

// isLogical reports whether a word is a truth value that is not made by arithmetic.
func isLogical(c *lower.Circuit, w lower.Word) bool {
	switch g := &c.Gates[w]; g.Op {
	case frontend.OpLt, frontend.OpEq, frontend.OpInput, frontend.OpCond:
		return c.IsBool(w)
	case frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
		return c.IsBool(g.Args[0]) && c.IsBool(g.Args[1])
	}
	return false
}

// truth returns the literal of a word that is 0 or 1.
func (t *translator) truth(w lower.Word) linear.Lit {
	made := t.of(w)
	if !made.hasLit {
		made.lit, made.hasLit = t.makeTruth(w), true
	}
	return made.lit
}

func (t *translator) makeTruth(w lower.Word) linear.Lit {
	g := &t.circuit.Gates[w]
	a, b := g.Args[0], g.Args[1]
	switch {
	case w == lower.False:
		return linear.False
	case w == lower.True:
		return linear.True
	case !isLogical(t.circuit, w):
		return t.AtMost(t.exact(w), linear.Zero).Not()
	}
	switch g.Op {
	case frontend.OpInput:
		return t.Bool()
	case frontend.OpLt:
		return t.AtMost(t.exact(b), t.exact(a)).Not()
	case frontend.OpEq:
		return t.equal(a, b)
	case frontend.OpCond:
		return t.Cond(t.truth(a), t.truth(b), t.truth(g.Args[2]))
	case frontend.OpBitAnd:
		return t.All(t.conjuncts(nil, g))
	case frontend.OpBitOr:
		return t.Or(t.truth(a), t.truth(b))
	}
	return t.Xor(t.truth(a), t.truth(b))
}

// conjuncts appends the literals of a conjunction, and of those within it that nothing else reads.
func (t *translator) conjuncts(lits []linear.Lit, g *lower.Gate) []linear.Lit {
	for _, w := range g.Args[:2] {
		if part := &t.circuit.Gates[w]; part.Op == frontend.OpBitAnd && t.of(w).readers == 1 && isLogical(t.circuit, w) {
			lits = t.conjuncts(lits, part)
		} else {
			lits = append(lits, t.truth(w))
		}
	}
	return lits
}

func (t *translator) equal(a, b lower.Word) linear.Lit {
	if t.circuit.IsBool(a) && t.circuit.IsBool(b) {
		return t.Xor(t.truth(a), t.truth(b)).Not()
	}
	// What may overflow can cancel, and a difference that fits in 64 bits is a multiple of 2^64 only if it is zero.
	if difference := t.Plus(t.sum(a), -1, t.sum(b)); t.fits(difference) {
		return t.Equal(difference, linear.Zero)
	}
	return t.Equal(t.exact(a), t.exact(b))
}

// fits reports whether the values of a sum lie within 64 bits. Then it equals any word that it equals modulo 2^64.
func (t *translator) fits(sum linear.Sum) bool {
	_, _, ok := t.Range(sum)
	return ok
}

// exact returns a sum that equals a word, and fits.
func (t *translator) exact(w lower.Word) linear.Sum {
	made := t.of(w)
	if !made.hasExact {
		made.exact, made.hasExact = t.makeExact(w), true
	}
	return made.exact
}

func (t *translator) makeExact(w lower.Word) linear.Sum {
	g, sum := &t.circuit.Gates[w], t.sum(w)
	if t.fits(sum) {
		return sum
	}
	if ofExactParts, ok := t.combine(g, t.exact); ok && t.fits(ofExactParts) {
		return ofExactParts
	}
	return t.opaque(operation{kind: wrappedKind, a: sum}, g)
}

// variable returns the variable for the result of an operation, which lies in lo..hi, and whether it is new.
func (t *translator) variable(o operation, lo, hi int64) (result linear.Sum, fresh bool) {
	result, known := t.known[o]
	if !known {
		result = t.Single(t.Int(lo, hi))
		t.known[o] = result
	}
	return result, !known
}

// opaque returns a variable of which only the range of its gate is known.
func (t *translator) opaque(o operation, g *lower.Gate) linear.Sum {
	result, _ := t.variable(o, g.Lo, g.Hi)
	return result
}

// indicator returns a sum that is 1 if a literal holds, and else 0.
func (t *translator) indicator(l linear.Lit) linear.Sum {
	if l == linear.False {
		return linear.Zero
	}
	if l > l.Not() {
		return t.Plus(t.Number(1), -1, t.indicator(l.Not()))
	}
	result, fresh := t.variable(operation{kind: indicatorKind, condition: l}, 0, 1)
	if fresh {
		isZero := t.AtMost(result, linear.Zero)
		t.Add(l, isZero)
		t.Add(l.Not(), isZero.Not())
	}
	return result
}

// selection translates a Cond, whose arms become what leaf makes of them, and lie in the range of the gate whole then.
// A tree of Conds whose inner ones nothing else reads needs only one variable.
func (t *translator) selection(g *lower.Gate, leaf func(lower.Word) linear.Sum, whole *lower.Gate) linear.Sum {
	switch condition := t.truth(g.Args[0]); {
	case condition == linear.True:
		return leaf(g.Args[1])
	case condition == linear.False:
		return leaf(g.Args[2])
	case !t.isInner(g.Args[1]) && !t.isInner(g.Args[2]):
		return t.either(condition, leaf(g.Args[1]), leaf(g.Args[2]), whole)
	}
	result := t.Single(t.Int(whole.Lo, whole.Hi))
	t.equateLeaves(result, linear.True, g, leaf)
	return result
}

func (t *translator) isInner(w lower.Word) bool {
	return t.circuit.Gates[w].Op == frontend.OpCond && t.of(w).readers == 1
}

// equateLeaves states that under a guard, result is what a Cond selects.
func (t *translator) equateLeaves(result linear.Sum, guard linear.Lit, g *lower.Gate, leaf func(lower.Word) linear.Sum) {
	condition := t.truth(g.Args[0])
	for i, taken := range [...]linear.Lit{condition, condition.Not()} {
		arm, reached := g.Args[1+i], t.And(guard, taken)
		if t.isInner(arm) {
			t.equateLeaves(result, reached, &t.circuit.Gates[arm], leaf)
		} else {
			t.equateIf(reached, result, leaf(arm))
		}
	}
}

func (t *translator) equateIf(guard linear.Lit, a, b linear.Sum) {
	t.Add(guard.Not(), t.AtMost(a, b))
	t.Add(guard.Not(), t.AtMost(b, a))
}

// either returns the value of a gate that is a if a condition holds, and else b.
//
// It states what holds in both cases outright: that a counter grows by at most one, or that a maximum is at least each
// operand. Otherwise a proof about a chain of n of them would go through 2^n cases.
func (t *translator) either(condition linear.Lit, a, b linear.Sum, g *lower.Gate) linear.Sum {
	if step, only := t.Constant(t.Plus(a, -1, b)); only && len(t.Terms(b)) < maxTerms {
		if stepped := t.Plus(b, step, t.indicator(condition)); t.fits(stepped) {
			return stepped
		}
	}
	result, fresh := t.variable(operation{kind: eitherKind, a: a, b: b, condition: condition}, g.Lo, g.Hi)
	if fresh {
		t.takeIf(condition, result, a, b)
		t.takeIf(condition.Not(), result, b, a)
	}
	return result
}

// takeIf states that result is taken if a condition holds, given that it is other if not.
func (t *translator) takeIf(condition linear.Lit, result, taken, other linear.Sum) {
	t.equateIf(condition, result, taken)
	if t.Shows(condition, other, taken) {
		t.Add(t.AtMost(other, result))
	}
	if t.Shows(condition, taken, other) {
		t.Add(t.AtMost(result, other))
	}
}
