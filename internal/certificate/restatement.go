package certificate

import (
	"math/big"
	"strings"
)

// maxUnwrappedBits keeps the bounds of a long chain of products from growing without end.
const maxUnwrappedBits = 2 * intWidth

// A restatement gives the meaning of terms in integer arithmetic. A solver that works on bits takes very long to see that
// (a - x) + (b + x) is a + b, and one that works on integers sees it at once.
//
// A vector of width w becomes an integer that equals it modulo 2^w. Sums and products keep that up by themselves, so
// a value is wrapped only where it is read as a signed or an unsigned number.
type restatement struct {
	wholes
	values  map[*term]whole
	letsFor map[*term][]binding // what each term was the first to need
}

// restate takes terms of which each comes after its arguments. It returns nil if one of them needs bits, as xor does.
func restate(ordered []*term, withoutMod bool) *restatement {
	f := &restatement{
		wholes:  wholes{names: map[string]string{}, cutTo: map[int]bool{}, withoutMod: withoutMod},
		values:  map[*term]whole{},
		letsFor: map[*term][]binding{},
	}
	for _, a := range ordered {
		if a.width != boolSort {
			value, expressible := f.vector(a)
			if !expressible {
				return nil
			}
			if max(value.lo.BitLen(), value.hi.BitLen()) > maxUnwrappedBits || value.fixed() {
				value = f.wrapped(value, a.width, true)
			}
			f.values[a] = value
		} else if !a.constant && !a.input {
			definition := f.formula(a)
			f.lets = append(f.lets, binding{a.name(), definition})
		}
		f.letsFor[a], f.lets = f.lets, nil
	}
	return f
}

func (f *restatement) signed(a *term) whole   { return f.wrapped(f.values[a], a.width, true) }
func (f *restatement) unsigned(a *term) whole { return f.wrapped(f.values[a], a.width, false) }

// lowBits returns an integer with the same lowest bits as a vector. It avoids the wrap of an extension that keeps them.
func (f *restatement) lowBits(a *term, width int) whole {
	if a.extended() && a.args[0].width >= width {
		return f.values[a.args[0]]
	}
	return f.values[a]
}

func (f *restatement) multipliesUnknowns(a *term) bool {
	return a.op == "bvmul" && !f.values[a.args[0]].fixed() && !f.values[a.args[1]].fixed()
}

// formula returns the definition of a Bool.
func (f *restatement) formula(a *term) string {
	x, y := a.args[0], a.args[1]
	switch {
	case a.op == "bvslt":
		return call("<", f.signed(x).text, f.signed(y).text)
	case a.op == "bvult":
		return call("<", f.unsigned(x).text, f.unsigned(y).text)
	case a.op == "=" && x.width != boolSort:
		return f.congruent(f.values[x], f.values[y], x.width)
	}
	return a.definition()
}

// congruent says that two integers stand for the same vector. If they are less than 2^width apart, they must be equal.
func (f *restatement) congruent(a, b whole, width int) string {
	period := powerOfTwo(width)
	if new(big.Int).Sub(a.hi, b.lo).Cmp(period) < 0 && new(big.Int).Sub(b.hi, a.lo).Cmp(period) < 0 {
		return call("=", a.text, b.text)
	}
	if gap := f.difference(a, b); wrapsByBranching(gap, width, false) {
		return call("=", f.wrapped(gap, width, false).text, "0")
	}
	// z3 can stall on the `mod` of a difference where it does not on that of each side.
	return call("=", f.wrapped(a, width, false).text, f.wrapped(b, width, false).text)
}

func (f *restatement) vector(a *term) (value whole, expressible bool) {
	x, y := a.args[0], a.args[1]
	switch {
	case a.constant:
		return exactly(big.NewInt(a.value)), true
	case a.input:
		lo, hi := rangeOf(a.width, a.signed)
		return whole{a.name(), lo, hi}, true
	case a.op == "ite":
		return f.choice(x.name(), f.values[y], f.values[a.args[2]]), true
	case strings.HasPrefix(a.op, "(_ zero_extend "):
		return f.unsigned(x), true
	case strings.HasPrefix(a.op, "(_ sign_extend "):
		return f.signed(x), true
	case strings.HasPrefix(a.op, "(_ extract ") && strings.HasSuffix(a.op, " 0)"):
		return f.lowBits(x, a.width), true
	case a.op == "bvadd":
		return f.sum(f.values[x], f.values[y]), true
	case a.op == "bvsub":
		return f.difference(f.values[x], f.values[y]), true
	case a.op == "bvmul" && f.multipliesUnknowns(a):
		return f.product(f.values[x], f.values[y]), true
	case y == nil:
		return whole{}, false
	case f.values[y].fixed():
		return f.byConstant(a.op, x, y)
	case f.values[x].fixed() && (a.op == "bvmul" || a.op == "bvand"):
		return f.byConstant(a.op, y, x)
	}
	return whole{}, false
}

// byConstant applies an operator whose second operand has only one value.
func (f *restatement) byConstant(op string, x, constant *term) (value whole, expressible bool) {
	n, positive := f.unsigned(constant).lo, f.signed(constant).lo.Sign() > 0
	isShiftCount := n.Cmp(big.NewInt(int64(x.width))) < 0
	isLowMask := new(big.Int).Add(n, big.NewInt(1)).Cmp(powerOfTwo(n.BitLen())) == 0
	switch {
	case op == "bvmul":
		return f.product(f.signed(constant), f.values[x]), true
	case op == "bvand" && isLowMask:
		return f.wrapped(f.lowBits(x, n.BitLen()), n.BitLen(), false), true
	case op == "bvshl" && isShiftCount:
		return f.product(exactly(powerOfTwo(int(n.Int64()))), f.values[x]), true
	case op == "bvashr" && isShiftCount:
		return f.floor(f.signed(x), powerOfTwo(int(n.Int64()))), true
	case op == "bvlshr" && isShiftCount:
		return f.floor(f.unsigned(x), powerOfTwo(int(n.Int64()))), true
	case op == "bvsdiv" && positive:
		return f.towardZero(f.floor, f.signed(x), n), true
	case op == "bvsrem" && positive:
		return f.towardZero(f.modulo, f.signed(x), n), true
	case op == "bvudiv" && n.Sign() > 0:
		return f.floor(f.unsigned(x), n), true
	case op == "bvurem" && n.Sign() > 0:
		return f.modulo(f.unsigned(x), n), true
	}
	return whole{}, false
}
