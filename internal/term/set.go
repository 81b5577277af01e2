package term

import "darn/frontend"

// Hash returns a number that terms of one hole share if they are built alike, and otherwise most likely do not.
func (t *Term) Hash() uint64 {
	const (
		golden = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio, which spreads low bits upward
		fold   = 29                 // brings high bits down again
	)
	hash := uint64(t.Op)
	mix := func(v uint64) {
		hash = (hash ^ v) * golden
		hash ^= hash >> fold
	}
	mix(uint64(t.Type.Kind) << fold)
	mix(uint64(t.Column))
	mix(uint64(t.Value))
	if t.Op == frontend.OpCast {
		mix(uint64(t.Type.Hi))
	}
	for _, arg := range t.Args {
		mix(arg.Hash())
	}
	return hash
}

// Like reports whether two terms of one hole are built alike.
func (t *Term) Like(other *Term) bool { return t.Size == other.Size && t.Hash() == other.Hash() }

// A Set is a list of terms without repeats. The zero value is empty.
type Set struct {
	Terms []*Term
	seen  map[uint64]bool
}

// Add appends those of some terms that are new and not nil.
func (s *Set) Add(terms ...*Term) {
	if s.seen == nil {
		s.seen = map[uint64]bool{}
	}
	for _, t := range terms {
		if t == nil {
			continue
		}
		if hash := t.Hash(); !s.seen[hash] {
			s.seen[hash] = true
			s.Terms = append(s.Terms, t)
		}
	}
}

// Has reports whether a term that is built like t has been added.
func (s *Set) Has(t *Term) bool { return s.seen[t.Hash()] }

// Distinct returns the terms of some lists without repeats.
func Distinct(lists ...[]*Term) []*Term {
	var s Set
	for _, list := range lists {
		s.Add(list...)
	}
	return s.Terms
}
