package certificate

import (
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
	case len(xs) == 1 && len(ys) == 0:
		before, after, _ := strings.Cut(x, numberMark)
		n, err := strconv.ParseInt(strings.TrimSuffix(strings.TrimPrefix(y, before), after), 10, 64)
		if err != nil || y != before+strconv.FormatInt(n, 10)+after {
			return t.no
		}
		return t.equal(xs[0], t.number(n))
	}
	// Only a spec that joins `printed` to something gets here, as in 1|23 against 12|3.
	return t.sameCharacters(t.characters(x, xs), t.characters(y, ys))
}

// A character is a byte that a word may have.
type character struct{ present, code *term }

func (t *terms) characters(spelling string, numbers []*term) []character {
	var all []character
	for _, b := range []byte(spelling) {
		if b == numberMark[0] {
			all, numbers = append(all, t.digits(numbers[0])...), numbers[1:]
		} else {
			all = append(all, character{t.yes, t.number(int64(b))})
		}
	}
	return all
}

// digits writes n in decimal. It subtracts, because solvers are slow to divide, and it counts up from -|n|,
// because |n| may not fit.
func (t *terms) digits(n *term) []character {
	const highestPlace int64 = 1e18
	negative := t.less(n, t.number(0))
	all := []character{{negative, t.number('-')}}
	rest := t.ite(negative, n, t.compute(frontend.OpSub, t.number(0), n))
	started := t.no
	for place := highestPlace; place > 0; place /= 10 {
		if n.size < bits.Len64(uint64(place)) {
			continue // n never has this many digits
		}
		code := t.number('0')
		for _, weight := range []int64{8, 4, 2, 1} {
			fits := t.less(rest, t.number(1-weight*place))
			rest = t.ite(fits, t.compute(frontend.OpAdd, rest, t.number(weight*place)), rest)
			code = t.ite(fits, t.compute(frontend.OpBitOr, code, t.number(weight)), code)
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
