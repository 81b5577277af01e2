package certificate

import (
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// A string is cut into words at its separators, and two strings are equal just when they have the same separators
// and the same words. So Print(x, b) is one case, with the separators " " and two words, however wide x is. A word
// has cases too: the first of these is a number, and the second is "true" or "false".
const (
	separators = " []" // what Print puts around numbers
	numberMark = " "   // stands for a decimal number in a word; being a separator, it is in no word otherwise
)

type (
	// A text is keyed by its separators. Its parts are the words around them, which may be empty.
	text = cases[word]
	// A word is keyed by its spelling. Its parts are the numbers that the marks stand for.
	word = cases[*term]
)

// cases has one variant for each shape that a thing can take. Exactly one of them applies.
type cases[Part any] map[string]variant[Part]

type variant[Part any] struct {
	when  *term
	parts []Part
}

// shapes fixes the order of the cases, and with it that of the output.
func (c cases[Part]) shapes() []string { return slices.Sorted(maps.Keys(c)) }

type chooser[Part any] func(c *term, a, b Part) Part

// add adds a variant that applies only when no earlier one does.
func (c cases[Part]) add(t *terms, shape string, when *term, parts []Part, choose chooser[Part]) {
	const workOfACase = 8 // it costs about as much as this many terms
	t.spend(workOfACase + len(shape) + len(parts))
	if when == t.no {
		return
	}
	if old, exists := c[shape]; exists {
		parts = slices.Clone(parts)
		for i := range parts {
			parts[i] = choose(when, parts[i], old.parts[i])
		}
		when = t.or(old.when, when)
	}
	c[shape] = variant[Part]{when, parts}
}

func chooseCases[Part any](t *terms, c *term, a, b cases[Part], choose chooser[Part]) cases[Part] {
	chosen := cases[Part]{}
	for _, shape := range b.shapes() {
		chosen.add(t, shape, t.and(b[shape].when, t.not(c)), b[shape].parts, choose)
	}
	for _, shape := range a.shapes() {
		chosen.add(t, shape, t.and(a[shape].when, c), a[shape].parts, choose)
	}
	return chosen
}

func (t *terms) chooseText(c *term, a, b text) text { return chooseCases(t, c, a, b, t.chooseWord) }

func (t *terms) chooseWord(c *term, a, b word) word { return chooseCases(t, c, a, b, t.ite) }

func (t *terms) literalText(s string) text {
	t.spend(len(s))
	var shape []byte
	var words []word
	for {
		end := strings.IndexAny(s, separators)
		if end < 0 {
			return text{string(shape): {t.yes, append(words, word{s: {when: t.yes}})}}
		}
		words = append(words, word{s[:end]: {when: t.yes}})
		shape, s = append(shape, s[end]), s[end+1:]
	}
}

func (t *terms) decimalText(n *term) text {
	return text{"": {t.yes, []word{{numberMark: {t.yes, []*term{n}}}}}}
}

// concat returns a + b, in which the last word of a and the first of b are one.
func (t *terms) concat(a, b text) text {
	joined := text{}
	for _, x := range a.shapes() {
		for _, y := range b.shapes() {
			left, right := a[x].parts, b[y].parts
			last := len(left) - 1
			words := slices.Concat(left[:last], []word{t.concatWords(left[last], right[0])}, right[1:])
			joined.add(t, x+y, t.and(a[x].when, b[y].when), words, t.chooseWord)
		}
	}
	return joined
}

func (t *terms) concatWords(a, b word) word {
	joined := word{}
	for _, x := range a.shapes() {
		for _, y := range b.shapes() {
			joined.add(t, x+y, t.and(a[x].when, b[y].when), slices.Concat(a[x].parts, b[y].parts), t.ite)
		}
	}
	return joined
}

func (t *terms) equalTexts(a, b text) *term {
	t.spend(len(a))
	some := t.no
	for _, shape := range a.shapes() {
		other, exists := b[shape]
		if !exists {
			continue
		}
		all := t.and(a[shape].when, other.when)
		for i, w := range a[shape].parts {
			all = t.and(all, t.equalWords(w, other.parts[i]))
		}
		some = t.or(some, all)
	}
	return some
}

func (t *terms) equalWords(a, b word) *term {
	t.spend(len(a) * len(b))
	some, others := t.no, b.shapes()
	for _, x := range a.shapes() {
		for _, y := range others {
			if alike := t.spelledAlike(x, a[x].parts, y, b[y].parts); alike != t.no {
				some = t.or(some, t.and(t.and(a[x].when, b[y].when), alike))
			}
		}
	}
	return some
}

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
	left, right := t.characters(x, xs), t.characters(y, ys)
	room := max(len(left), len(right))
	return t.equal(t.pack(left, room), t.pack(right, room))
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

// pack returns a vector that holds a 1, which fixes the length, and then the characters that are present.
func (t *terms) pack(characters []character, room int) *term {
	const byteWidth = 8
	width := 1 + room*byteWidth
	packed := t.extend(t.low(t.number(1), 1), width, false)
	for _, c := range characters {
		longer := t.apply("concat", width, t.low(packed, width-byteWidth), t.low(c.code, byteWidth))
		packed = t.ite(c.present, longer, packed)
	}
	return packed
}
