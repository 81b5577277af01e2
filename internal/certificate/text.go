package certificate

import (
	"maps"
	"slices"
	"strings"

	"darn/frontend"
)

// A string is cut into words at its separators, and two strings are equal just when they have the same separators
// and the same words. So Print(x, b) is one case, with the separators " " and two words, however wide x is. A word
// has cases too: the first of these is a number, and the second is "true" or "false".
//
// A mark stands for a decimal number in a word. Being a separator, it is in no word otherwise.
const (
	signedMark   = " "
	unsignedMark = "[" // for a uint64
	marks        = signedMark + unsignedMark
)

// separatorsOf returns what the program's Print may put around numbers. Any more would be as right, but would cut
// strings into more cases.
func separatorsOf(p *frontend.Program) string {
	if len(p.Structs) > 0 {
		return " []{}"
	}
	return " []"
}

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
		end := strings.IndexAny(s, t.separators)
		if end < 0 {
			return text{string(shape): {t.yes, append(words, word{s: {when: t.yes}})}}
		}
		words = append(words, word{s[:end]: {when: t.yes}})
		shape, s = append(shape, s[end]), s[end+1:]
	}
}

func (t *terms) decimalText(n *term, unsigned bool) text {
	mark := signedMark
	if unsigned {
		mark = unsignedMark
	}
	return text{"": {t.yes, []word{{mark: {t.yes, []*term{n}}}}}}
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
