package equivalence

import (
	"math"
	"math/big"

	"darn/frontend"
	"darn/internal/interval"
)

// This file proves that multiplications and shifts divide by a constant d, whatever their form.
//
// The dividend is written d*Q + R. Each word then is a sum of Q, R and the bits that shifts and masks have cut off, with
// exact rational factors. If a word differs from Q by less than 1 whatever those are, it is Q. In a product that is put
// together from halves, the lost bits cancel to the same sum as in a whole one.

const wordBits = 64

// byBounds decides a claim about a division by a constant, or finds nothing.
func byBounds(c *claim) finding {
	division := c.gates[c.a]
	dividend, divisor := division.args[0], c.gates[division.args[1]].Lo
	if c.gates[dividend].kind != input || divisor == 0 {
		return finding{}
	}
	size := new(big.Int).Abs(read(division.op, divisor))
	for _, part := range bySign(c.gates[dividend].Range) {
		for _, b := range boxes(read(division.op, part.Lo), read(division.op, part.Hi), size) {
			if !b.proves(c, size) {
				return finding{against: b.corner(c, size)}
			}
		}
	}
	return finding{proved: true}
}

// bySign splits a range into parts with one sign each. The least word is apart, since it is its own negation.
func bySign(values interval.Range) []interval.Range {
	return partsOf(values, interval.Point(math.MinInt64), interval.Range{Lo: math.MinInt64 + 1, Hi: -1}, interval.Range{Hi: math.MaxInt64})
}

// A box holds the dividends d*Q + R for some ranges of Q and R.
type box struct{ quotient, remainder *unknown }

// boxes covers lo..hi, which has one sign: those with its first quotient, those with its last, and those between.
func boxes(lo, hi, d *big.Int) []box {
	makeBox := func(qLo, qHi, rLo, rHi *big.Int) box { return box{&unknown{0, qLo, qHi}, &unknown{1, rLo, rHi}} }
	first, firstRest := new(big.Int).QuoRem(lo, d, new(big.Int))
	last, lastRest := new(big.Int).QuoRem(hi, d, new(big.Int))
	if first.Cmp(last) == 0 {
		return []box{makeBox(first, first, firstRest, lastRest)}
	}
	one := big.NewInt(1)
	least, most := new(big.Int), new(big.Int).Sub(d, one)
	if lo.Sign() < 0 {
		least, most = most.Neg(most), least
	}
	list := []box{makeBox(first, first, firstRest, most), makeBox(last, last, least, lastRest)}
	if second, lastButOne := new(big.Int).Add(first, one), new(big.Int).Sub(last, one); second.Cmp(lastButOne) <= 0 {
		list = append(list, makeBox(second, lastButOne, least, most))
	}
	return list
}

// corner returns a corner of the box at which a claim is false, or nil. A reciprocal's error is largest at one.
func (b box) corner(c *claim, d *big.Int) valuation {
	dividend := c.gates[c.a].args[0]
	for _, q := range []*big.Int{b.quotient.lo, b.quotient.hi} {
		for _, r := range []*big.Int{b.remainder.lo, b.remainder.hi} {
			x := new(big.Int).Mul(q, d)
			at := valuation{dividend: bitsOf(x.Add(x, r))}
			if values := evaluate(c.gates, at); values[c.a] != values[c.b] {
				return at
			}
		}
	}
	return nil
}

func bitsOf(n *big.Int) int64 { return int64(new(big.Int).Mod(n, powerOfTwo(wordBits)).Uint64()) }

// A reckoning gives each word of a claim a sum that equals it modulo 2^64, for the dividends of one box.
type reckoning struct {
	claim    *claim
	sums     map[word]*affine
	quotient *affine
	lost     map[string]*unknown // remainders, by affine.modulo
	unknowns int
}

func (b box) proves(c *claim, size *big.Int) bool {
	division := c.gates[c.a]
	r := &reckoning{claim: c, sums: map[word]*affine{}, quotient: b.quotient.affine(), lost: map[string]*unknown{}, unknowns: 2}
	r.sums[division.args[0]] = b.remainder.affine().plus(size, r.quotient)
	// The other side may start from the quotient or the remainder of the same division, or of that by the negated divisor.
	for w, at := range c.gates {
		if !at.divides() || at.args[0] != division.args[0] || isUnsigned(at.op) != isUnsigned(division.op) || c.gates[at.args[1]].kind != constant {
			continue
		}
		switch divisor := read(at.op, c.gates[at.args[1]].Lo); {
		case divisor.CmpAbs(size) != 0:
		case isQuotient(at.op):
			r.sums[word(w)] = r.quotient.times(big.NewInt(int64(divisor.Sign())))
		default:
			r.sums[word(w)] = b.remainder.affine()
		}
	}
	gap := r.sum(c.b).minus(r.sum(c.a))
	return gap.isFixed() && bitsOf(gap.lo) == 0
}

// read returns the number that an operation takes some bits for.
func read(op frontend.Op, bits int64) *big.Int {
	if isUnsigned(op) {
		return new(big.Int).SetUint64(uint64(bits))
	}
	return big.NewInt(bits)
}

func (r *reckoning) fresh(lo, hi *big.Int) *unknown {
	r.unknowns++
	return &unknown{number: r.unknowns, lo: lo, hi: hi}
}

// sum returns that of a word. One that it cannot follow is an unknown of its own.
func (r *reckoning) sum(w word) *affine {
	if r.sums[w] == nil {
		at := &r.claim.gates[w]
		if r.sums[w] = r.follow(at); r.sums[w] == nil {
			r.sums[w] = r.fresh(big.NewInt(at.Lo), big.NewInt(at.Hi)).affine()
		}
	}
	return r.sums[w]
}

func (r *reckoning) follow(at *gate) *affine {
	switch at.kind {
	case operation:
		return r.operate(at.op, r.sum(at.args[0]), r.sum(at.args[1]))
	case wrapped:
		return r.wrap(r.sum(at.args[0]), big.NewInt(at.Lo), new(big.Int).Add(big.NewInt(at.Hi-at.Lo), big.NewInt(1)))
	case clamped:
		if value := r.signed(r.sum(at.args[0])); at.Has(value.lo.Int64()) && at.Has(value.hi.Int64()) {
			return value
		}
	case ordering:
		as := r.signed
		if at.op == frontend.OpLtUnsigned {
			as = r.unsigned
		}
		gap := as(r.sum(at.args[0])).minus(as(r.sum(at.args[1])))
		return r.fresh(big.NewInt(int64(gap.lo.Sign())), big.NewInt(int64(gap.hi.Sign()))).affine()
	case test, choice:
		return r.decide(at)
	}
	return nil
}

// decide follows a test or a choice that goes the same way in the whole box.
func (r *reckoning) decide(at *gate) *affine {
	subject, bound, below, rest := r.signed(r.sum(at.args[0])), at.bound, at.args[1], at.args[2]
	if at.kind == choice {
		bound, below, rest = 1, rest, below
	}
	if subject.hi.Int64() < bound {
		return r.sum(below)
	} else if subject.lo.Int64() >= bound {
		return r.sum(rest)
	}
	return nil
}

func (r *reckoning) operate(op frontend.Op, a, b *affine) *affine {
	commutes := op == frontend.OpMul || op == frontend.OpBitAnd || op == frontend.OpBitOr || op == frontend.OpXor
	if commutes && a.isFixed() {
		a, b = b, a
	}
	k := bitsOf(b.lo)
	switch isMask := k > 0 && k&(k+1) == 0; {
	case a.isFixed() && b.isFixed():
		value, _ := op.Apply(bitsOf(a.lo), k)
		return number(big.NewInt(value))
	case op == frontend.OpAdd:
		return a.plus(big.NewInt(1), b)
	case op == frontend.OpSub:
		return a.minus(b)
	case !b.isFixed():
		return nil
	case op == frontend.OpMul:
		return a.times(big.NewInt(k))
	case op == frontend.OpShl:
		return a.times(powerOfTwo(int(k & maxShift)))
	case op == frontend.OpShr:
		return r.floor(r.signed(a), powerOfTwo(int(k&maxShift)))
	case op == frontend.OpShrUnsigned:
		return r.floor(r.unsigned(a), powerOfTwo(int(k&maxShift)))
	case op == frontend.OpBitAnd && isMask:
		return r.wrap(a, new(big.Int), new(big.Int).Add(big.NewInt(k), big.NewInt(1)))
	case op == frontend.OpBitAnd && k == 0:
		return b
	case op == frontend.OpBitAnd && k == -1, op == frontend.OpBitOr && k == 0, op == frontend.OpXor && k == 0:
		return a
	case op == frontend.OpXor && k == -1:
		return number(big.NewInt(-1)).minus(a)
	}
	return nil
}

// signed returns the sum that is the word itself, and unsigned the one that is its bits.
func (r *reckoning) signed(a *affine) *affine {
	return r.wrap(a, big.NewInt(math.MinInt64), powerOfTwo(wordBits))
}

func (r *reckoning) unsigned(a *affine) *affine { return r.wrap(a, new(big.Int), powerOfTwo(wordBits)) }

// wrap returns the sum among the size integers from lo on that equals a modulo size.
func (r *reckoning) wrap(a *affine, lo, size *big.Int) *affine {
	above := a.minus(number(lo))
	rest := above.plus(new(big.Int).Neg(size), r.floor(above, size))
	last := new(big.Int).Sub(size, big.NewInt(1))
	if rest.lo.Sign() < 0 || rest.hi.Cmp(last) > 0 {
		rest = bounded(rest, new(big.Rat), rest, new(big.Int), last)
	}
	return rest.plus(big.NewInt(1), number(lo))
}

// floor returns a/d, rounded down.
func (r *reckoning) floor(a *affine, d *big.Int) *affine {
	lo, hi := floorDiv(a.lo, d), floorDiv(a.hi, d)
	if lo.Cmp(hi) == 0 {
		return number(lo)
	}
	key := a.modulo(d)
	if r.lost[key] == nil {
		r.lost[key] = r.fresh(new(big.Int), new(big.Int).Sub(d, big.NewInt(1)))
	}
	result := bounded(number(new(big.Int)), new(big.Rat).SetFrac(big.NewInt(1), d), a.minus(r.lost[key].affine()), lo, hi)
	for _, quotient := range []*affine{r.quotient, r.quotient.times(big.NewInt(-1))} {
		if gap := result.minus(quotient); gap.isFixed() {
			return quotient.plus(big.NewInt(1), gap)
		}
	}
	return result
}
