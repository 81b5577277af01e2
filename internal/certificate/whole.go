package certificate

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// maxBranchingWraps is how many times a number may pass an end of its range and still be wrapped by `ite`, which spares
// the solver the quotient of a `mod`. Two allow for a signed sum, which can overflow at either end.
const maxBranchingWraps = 2

// A whole is an expression of sort Int. Its value lies in lo..hi whenever the unknowns are within their bounds,
// whichever branch of an `ite` it stands in.
type whole struct {
	text   string // a name or a numeral
	lo, hi *big.Int
}

func exactly(n *big.Int) whole {
	if n.Sign() < 0 {
		return whole{fmt.Sprintf("(- %d)", new(big.Int).Neg(n)), n, n}
	}
	return whole{n.String(), n, n}
}

func powerOfTwo(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }

// rangeOf returns the least and the greatest number that a vector can be read as.
func rangeOf(width int, signed bool) (lo, hi *big.Int) {
	lo = new(big.Int)
	if signed {
		lo.Neg(powerOfTwo(width - 1))
	}
	hi = new(big.Int).Add(lo, powerOfTwo(width))
	return lo, hi.Sub(hi, big.NewInt(1))
}

func (w whole) fixed() bool { return w.lo.Cmp(w.hi) == 0 }

func (w whole) within(lo, hi *big.Int) bool { return w.lo.Cmp(lo) >= 0 && w.hi.Cmp(hi) <= 0 }

// wholes does arithmetic on integers, and gives each result a name.
type wholes struct {
	names map[string]string // by definition
	lets  []binding
	cutTo map[int]bool // each width to which a `mod` cuts a number that may be far wider

	// withoutMod writes a remainder by way of its quotient, if its divisor is no power of two. Only then does z3 see that
	// it equals one that is computed by a multiplication and a shift.
	withoutMod bool
}

type binding struct{ name, definition string }

// define names an expression whose value is one of the extremes or lies between two of them.
func (w *wholes) define(definition string, extremes ...*big.Int) whole {
	lo, hi := slices.MinFunc(extremes, (*big.Int).Cmp), slices.MaxFunc(extremes, (*big.Int).Cmp)
	if lo.Cmp(hi) == 0 {
		return exactly(lo)
	}
	if w.names[definition] == "" {
		w.names[definition] = fmt.Sprint("n", len(w.names))
		w.lets = append(w.lets, binding{w.names[definition], definition})
	}
	return whole{w.names[definition], lo, hi}
}

func (w *wholes) sum(a, b whole) whole {
	return w.define(call("+", a.text, b.text), new(big.Int).Add(a.lo, b.lo), new(big.Int).Add(a.hi, b.hi))
}

func (w *wholes) difference(a, b whole) whole {
	if b.fixed() && b.lo.Sign() == 0 {
		return a
	}
	return w.define(call("-", a.text, b.text), new(big.Int).Sub(a.lo, b.hi), new(big.Int).Sub(a.hi, b.lo))
}

func (w *wholes) negation(a whole) whole { return w.difference(exactly(new(big.Int)), a) }

func (w *wholes) product(a, b whole) whole {
	return w.define(call("*", a.text, b.text),
		new(big.Int).Mul(a.lo, b.lo), new(big.Int).Mul(a.lo, b.hi), new(big.Int).Mul(a.hi, b.lo), new(big.Int).Mul(a.hi, b.hi))
}

func (w *wholes) choice(condition string, a, b whole) whole {
	return w.define(call("ite", condition, a.text, b.text), a.lo, a.hi, b.lo, b.hi)
}

// floor divides by a positive number and rounds down, as both SMT-LIB's div and big's Div do.
func (w *wholes) floor(a whole, divisor *big.Int) whole {
	return w.define(call("div", a.text, divisor.String()), new(big.Int).Div(a.lo, divisor), new(big.Int).Div(a.hi, divisor))
}

// modulo returns what floor leaves over.
func (w *wholes) modulo(a whole, divisor *big.Int) whole {
	if a.fixed() {
		return exactly(new(big.Int).Mod(a.lo, divisor))
	}
	if width := divisor.BitLen() - 1; divisor.Cmp(powerOfTwo(width)) == 0 && !wrapsByBranching(a, width, false) {
		w.cutTo[width] = true
	}
	rest := call("mod", a.text, divisor.String())
	if w.withoutMod && divisor.Cmp(powerOfTwo(divisor.BitLen()-1)) != 0 {
		rest = call("-", a.text, w.product(exactly(divisor), w.floor(a, divisor)).text)
	}
	return w.define(rest, new(big.Int), new(big.Int).Sub(divisor, big.NewInt(1)))
}

// towardZero makes floor or modulo round as bvsdiv and bvsrem do, by applying it to the magnitude.
func (w *wholes) towardZero(divide func(whole, *big.Int) whole, a whole, divisor *big.Int) whole {
	if a.lo.Sign() >= 0 {
		return divide(a, divisor)
	}
	return w.choice(call("<", a.text, "0"), w.negation(divide(w.negation(a), divisor)), divide(a, divisor))
}

// excess returns the multiple of 2^width by which n lies off the range of a vector.
func excess(n *big.Int, width int, signed bool) *big.Int {
	lo, _ := rangeOf(width, signed)
	periods := new(big.Int).Div(new(big.Int).Sub(n, lo), powerOfTwo(width))
	return periods.Mul(periods, powerOfTwo(width))
}

func wrapsByBranching(a whole, width int, signed bool) bool {
	spread := new(big.Int).Sub(excess(a.hi, width, signed), excess(a.lo, width, signed))
	return spread.Div(spread, powerOfTwo(width)).Cmp(big.NewInt(maxBranchingWraps)) <= 0
}

// wrapped returns the number that the lowest bits of a stand for.
func (w *wholes) wrapped(a whole, width int, signed bool) whole {
	lo, hi := rangeOf(width, signed)
	period := powerOfTwo(width)
	if !wrapsByBranching(a, width, signed) {
		return w.difference(w.modulo(w.difference(a, exactly(lo)), period), w.negation(exactly(lo)))
	}
	least, most := excess(a.lo, width, signed), excess(a.hi, width, signed)
	result := w.difference(a, exactly(least))
	for off := new(big.Int).Add(least, period); off.Cmp(most) <= 0; off = new(big.Int).Add(off, period) {
		reached := call(">=", a.text, exactly(new(big.Int).Add(lo, off)).text)
		result = w.choice(reached, w.difference(a, exactly(off)), result)
	}
	if !result.within(lo, hi) {
		result.lo, result.hi = lo, hi
	}
	return result
}

func call(op string, args ...string) string {
	return "(" + op + " " + strings.Join(args, " ") + ")"
}
