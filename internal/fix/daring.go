package fix

import "slices"

// The more freedom an edit has, the likelier it is to fit the tests by chance, and each such edit costs a call of the engines. So a kind
// of edit that has failed there a few times is left out, for as long as the others give a fix.

// A daring says how much of an edit is darn's own invention.
type daring uint8

const (
	plainEdit     daring = iota // a slip or a wrapping
	guardedEdit                 // a guard of the program's or the specs' own words
	inventiveEdit               // a comparison that nobody wrote, several conditions, or an arbitrary value
	darings
)

// strikesAllowed is how often each kind may be refuted. An edit that gets no verdict counts twice.
var strikesAllowed = [darings]int{plainEdit: mostProposals * mostProposals, guardedEdit: 6, inventiveEdit: 2}

func (p patch) daring() (most daring) {
	for _, piece := range p {
		most = max(most, piece.daring)
	}
	return most
}

func (s *search) allows(d daring) bool {
	return s.reckless || s.strikes[d] < strikesAllowed[d] && s.strikes[guardedEdit] < strikesAllowed[guardedEdit] || d == plainEdit
}

// holdsBack reports whether some kind is being left out.
func (s *search) holdsBack() bool { return !s.allows(inventiveEdit) }

func (m move) daring() daring {
	isInventive := func(s swap) bool {
		return s.keep != nil && (s.Foreign || s.IsInvented(s.keep) || isOddNumber(s.otherwise.Expr))
	}
	switch {
	case slices.ContainsFunc(m, isInventive):
		return inventiveEdit
	case m[0].keep != nil, m[0].Foreign && m[0].Expr.Root() == nil:
		return guardedEdit
	}
	return plainEdit
}
