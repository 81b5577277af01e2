package derive

import (
	"cmp"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// digitTerms solves an equation such as 3600 * h + 60 * m + s == t, in which each unknown's factor divides the next
// larger: they are then most likely the digits of t. It returns terms by the index of the hole, or nil.
func (u *unrolling) digitTerms() []*term.Term {
	visitOf := map[lower.Word]lower.Visit{}
	for _, visits := range u.visits {
		if len(visits) == 1 && visits[0].Hole.Type.Kind == frontend.Int {
			visitOf[visits[0].Value] = visits[0]
		}
	}
	for _, equation := range u.equations(u.good) {
		var digits []multiple
		for _, m := range equation.parts {
			if _, isUnknown := visitOf[m.word]; isUnknown {
				digits = append(digits, m)
			}
		}
		if len(digits) < 2 {
			continue
		}
		places, total := sum{parts: digits}, equation.plus(-1, sum{parts: digits}).negated()
		if digits[0].times < 0 {
			places, total = places.negated(), total.negated()
		}
		if terms := u.digitsOf(u.wordOf(total), places.parts, visitOf); terms != nil {
			return terms
		}
	}
	return nil
}

func (u *unrolling) digitsOf(total lower.Word, places []multiple, visitOf map[lower.Word]lower.Visit) []*term.Term {
	slices.SortFunc(places, func(a, b multiple) int { return cmp.Compare(b.times, a.times) })
	terms := make([]*term.Term, len(u.visits))
	for i, place := range places {
		if place.times <= 0 {
			return nil
		}
		digit := total
		if i > 0 {
			above := places[i-1].times
			if above == place.times || above%place.times != 0 {
				return nil
			}
			digit = u.operate(frontend.OpRem, digit, u.Constant(above))
		}
		visit := visitOf[place.word]
		terms[visit.Hole.Index] = u.lifter(visit).filling(u.operate(frontend.OpDiv, digit, u.Constant(place.times)))
		if terms[visit.Hole.Index] == nil {
			return nil
		}
	}
	return terms
}
