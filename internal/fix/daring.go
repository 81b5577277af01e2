package fix

import "slices"

// The more freedom an edit has, the likelier it is to fit the tests by chance, and each such edit costs a call of the engines. So a kind
// of edit that has failed there a few times is left out, for as long as the others give a fix.

// A daring says how much of an edit is darn's own invention.
type daring uint8

const (
	plainEdit     daring = iota // a slip or a wrapping
	guardedEdit                 // a guard of the program's or the specs' own words
	compoundEdit                // a guard that joins several of those
	inventiveEdit               // a comparison that nobody wrote, or an arbitrary value
	darings
)

// strikesAllowed is how often each kind but the plain one may be refuted. To get no verdict counts as several times.
var strikesAllowed = [darings]int{guardedEdit: 6, compoundEdit: 3, inventiveEdit: 2}

func (p patch) daring() (most daring) {
	for _, piece := range p {
		most = max(most, piece.daring)
	}
	return most
}

func (s *search) allows(d daring) bool {
	for kind := guardedEdit; kind <= d && !s.reckless; kind++ {
		if s.strikes[kind] >= strikesAllowed[kind] {
			return false
		}
	}
	return true
}

// holdsBack reports whether some kind is being left out.
func (s *search) holdsBack() bool { return !s.allows(inventiveEdit) }

func (m move) kind() daring {
	isInventive := func(s swap) bool {
		return s.keep != nil && (s.Foreign || s.IsFanciful(s.keep) || isOddNumber(s.otherwise.Expr))
	}
	switch {
	case slices.ContainsFunc(m, isInventive):
		return inventiveEdit
	case m[0].keep != nil && m[0].IsInvented(m[0].keep):
		return compoundEdit
	case m[0].keep != nil, m[0].Foreign && m[0].Expr.Root() == nil:
		return guardedEdit
	}
	return plainEdit
}
