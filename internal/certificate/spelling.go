package certificate

import (
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// spelledAlike compares the spellings x and y, whose marks stand for xs and ys.
func (t *terms) spelledAlike(x string, xs []*term, y string, ys []*term) *term {
	switch {
	case len(xs) < len(ys):
		return t.spelledAlike(y, ys, x, xs)
	case len(xs) == 0:
		return t.truth(x == y)
	case len(xs) == 1 && x == y:
		return t.equal(xs[0], ys[0])
	case len(xs) == 1 && withSignedMarks(x) == withSignedMarks(y):
		// One is a uint64 and the other is not, so the same bits read the same only while the highest is clear.
		return t.and(t.equal(xs[0], ys[0]), t.not(t.less(xs[0], t.number(0))))
	case len(xs) == 1 && len(ys) == 0:
		n, exists := numberThatSpells(x, y)
		if !exists {
			return t.no
		}
		return t.equal(xs[0], t.number(n))
	}
	// Only a spec that joins `printed` to something gets here, as in 1|23 against 12|3.
	return t.sameCharacters(t.characters(x, xs), t.characters(y, ys))
}

func withSignedMarks(spelling string) string {
	return strings.ReplaceAll(spelling, unsignedMark, signedMark)
}

// numberThatSpells returns the bits of the number for which a spelling with one mark reads as a literal word.
func numberThatSpells(spelling, literal string) (n int64, exists bool) {
	at := strings.IndexAny(spelling, marks)
	before, mark, after := spelling[:at], spelling[at:at+1], spelling[at+1:]
	numeral := strings.TrimSuffix(strings.TrimPrefix(literal, before), after)
	if mark == unsignedMark {
		u, err := strconv.ParseUint(numeral, 10, 64)
		return int64(u), err == nil && literal == before+strconv.FormatUint(u, 10)+after
	}
	n, err := strconv.ParseInt(numeral, 10, 64)
	return n, err == nil && literal == before+strconv.FormatInt(n, 10)+after
}

// A character is a byte that a word may have.
type character struct{ present, code *term }

func (t *terms) characters(spelling string, numbers []*term) []character {
	var all []character
	for _, b := range []byte(spelling) {
		switch b {
		case signedMark[0]:
			all, numbers = append(all, t.signedDigits(numbers[0])...), numbers[1:]
		case unsignedMark[0]:
			all, numbers = append(all, t.unsignedDigits(numbers[0])...), numbers[1:]
		default:
			all = append(all, character{t.yes, t.number(int64(b))})
		}
	}
	return all
}

// signedDigits writes n in decimal. It counts up from -|n|, because |n| may not fit.
func (t *terms) signedDigits(n *term) []character {
	var highestPlace uint64 = 1e18
	for n.size < bits.Len64(highestPlace) {
		highestPlace /= 10 // n never has this many digits
	}
	negative := t.less(n, t.number(0))
	sign := []character{{negative, t.number('-')}}
	rest := t.ite(negative, n, t.compute(frontend.OpSub, t.number(0), n))
	return append(sign, t.digits(highestPlace, func(amount uint64) *term {
		fits := t.less(rest, t.number(1-int64(amount)))
		rest = t.ite(fits, t.compute(frontend.OpAdd, rest, t.number(int64(amount))), rest)
		return fits
	})...)
}

// unsignedDigits writes a uint64 in decimal. Its size is no guide, since -1 has a small size and twenty digits.
func (t *terms) unsignedDigits(n *term) []character {
	const highestPlace uint64 = 1e19
	rest := n
	return t.digits(highestPlace, func(amount uint64) *term {
		fits := t.not(t.below(rest, t.number(int64(amount))))
		rest = t.ite(fits, t.compute(frontend.OpSub, rest, t.number(int64(amount))), rest)
		return fits
	})
}

// digits writes a magnitude in decimal, given a function that takes an amount off it if that fits. It subtracts,
// because solvers are slow to divide.
func (t *terms) digits(highestPlace uint64, take func(amount uint64) (fits *term)) (all []character) {
	started := t.no
	for place := highestPlace; place > 0; place /= 10 {
		code := t.number('0')
		for _, weight := range []uint64{8, 4, 2, 1} {
			if weight > math.MaxUint64/place {
				continue
			}
			fits := take(weight * place)
			code = t.ite(fits, t.compute(frontend.OpBitOr, code, t.number(int64(weight))), code)
			started = t.or(started, fits)
		}
		all = append(all, character{t.or(started, t.truth(place == 1)), code})
	}
	return all
}

// sameCharacters compares the characters that are present in a and in b.
func (t *terms) sameCharacters(a, b []character) *term {
	// rest[j] says that b[j:] is the same as the end of a that has been seen, which grows backwards.
	rest := make([]*term, len(b)+1)
	rest[len(b)] = t.yes
	for j, y := range slices.Backward(b) {
		rest[j] = t.and(t.not(y.present), rest[j+1])
	}
	for _, x := range slices.Backward(a) {
		t.spend(len(b))
		withoutX := slices.Clone(rest)
		rest[len(b)] = t.and(t.not(x.present), withoutX[len(b)])
		for j, y := range slices.Backward(b) {
			matched := t.and(t.equal(x.code, y.code), withoutX[j+1])
			rest[j] = t.ite(x.present, t.ite(y.present, matched, rest[j+1]), withoutX[j])
		}
	}
	return rest[0]
}
