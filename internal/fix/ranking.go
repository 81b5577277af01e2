package fix

import (
	"cmp"
	"math"
	"slices"

	"darn/internal/fix/rewrite"
)

// samplesPerItem says how much damage is mere noise: one value in so many samples.
const samplesPerItem = 8

// closeness is negative if a changes fewer runs than b, positive if more, and 0 if the samples cannot tell. The uniform pool
// stands for the share of all inputs. The others decide only what that leaves open.
func (s *suite) closeness(a, b *effect) int {
	for aspect := range aspects {
		if aspect == inPath && slices.ContainsFunc(s.base.defects, s.isLeak) {
			break // to take another path is how many a leak is closed
		}
		for in := range noPool {
			ofA, ofB := a.changed[aspect][in], b.changed[aspect][in]
			onlyA, onlyB := ofA.Beyond(ofB), ofB.Beyond(ofA)
			closer, other := a, b
			if onlyB < onlyA {
				closer, other = b, a
			}
			if closer.arbitrary && !other.arbitrary && aspect != inOutput && s.shows {
				continue
			}
			if s.isSignificant(in, min(onlyA, onlyB), max(onlyA, onlyB), closer, other) {
				return cmp.Compare(onlyA, onlyB)
			}
		}
	}
	// Where every run is changed sooner or later, or by another edit, what counts is how much of it is.
	keepsMore := func(x, y *effect) bool {
		return !x.arbitrary && (y.damage-x.damage)*samplesPerItem > len(s.pooled) && (s.endless || x.places > 1) && x.loss <= y.loss
	}
	switch {
	case keepsMore(a, b):
		return -1
	case keepsMore(b, a):
		return 1
	}
	return 0
}

// isSignificant is a sign test on the samples that only one of two patches changes. An arbitrary edit agrees with the old
// expression by chance wherever values repeat, so it must do better. And a few samples of the kinds that are drawn far more often than they
// occur do not pay for a much longer edit.
func (s *suite) isSignificant(in pool, few, many int, closer, other *effect) bool {
	const deviations, arbitraryLead, sizePerSample = 2.5, 8, 2
	arbitrary := closer.arbitrary
	switch {
	case few == many:
		return false
	case s.exhaustive:
		return true
	case few == 0:
		isWorthIt := in == uniform || many > (closer.size-other.size)/sizePerSample
		return isWorthIt && (!arbitrary || many >= arbitraryLead)
	}
	return (in == uniform || !arbitrary) && float64(many-few) > deviations*math.Sqrt(float64(many+few))
}

// harmsLess reports whether a patch keeps clearly more of what was shown than another.
func (e *effect) harmsLess(other *effect) bool {
	const margin = 0.9
	return float64(e.damage) < margin*float64(other.damage)
}

// spares reports whether a patch is to be preferred to a nearer one, because that takes a last resort or overreaches. But a last resort
// that is said to be one is better than a pretence: to print what was not printed before, or to read some other variable, is justified
// only by keeping more of the output, or by doing the work.
func (s *suite) spares(e, other *effect) bool {
	const tolerated = 3 // times the damage that mere skipping does
	switch {
	case e.loss <= other.loss && s.overreaches(other, e):
		return true
	case e.loss >= other.loss:
		return false
	case other.derails && !e.derails:
		return true
	case other.loss == len(other.skipped) && e.damage > tolerated*other.damage+len(s.pooled)/samplesPerItem:
		return false
	case e.chores < other.chores && e.daring < inventiveEdit:
		return true
	case e.behaviour == other.behaviour:
		return false
	}
	isModest := e.loss == 0 && !e.adds && !e.arbitrary && (e.places <= other.places || e.daring == plainEdit)
	return isModest || e.harmsLess(other)
}

// overreaches reports whether a patch saves places only by a long edit that withholds far more than another patch does, or by one of
// darn's own invention where plainer ones change no more.
func (s *suite) overreaches(e, other *effect) bool {
	if e.places >= other.places {
		return false
	} else if e.daring == inventiveEdit && other.daring < inventiveEdit && other.damage <= e.damage && s.closeness(other, e) <= 0 {
		return true
	}
	return e.isSweeping() && e.size >= other.size && other.withholdsFarLess(e)
}

func (e *effect) withholdsFarLess(other *effect) bool { return 3*e.damage < 2*other.damage }

// isSweeping reports whether the edits of a patch are long.
func (e *effect) isSweeping() bool { return e.size > (rewrite.SlipSize+1)*e.places }

// byNearness is the order among patches that leave as much to do.
func (s *suite) byNearness(a, b *effect) int {
	if a.places != b.places {
		return a.places - b.places
	}
	return cmp.Or(s.closeness(a, b), a.loss-b.loss, a.size-b.size, cmp.Compare(rank(a.arbitrary), rank(b.arbitrary)), a.damage-b.damage, a.invented-b.invented, a.callers-b.callers, a.extent-b.extent)
}

func rank(worse bool) int {
	if worse {
		return 1
	}
	return 0
}

// least returns the best of some effects, or -1. The order need not be transitive, so the smaller edits go first and
// give way only to what is clearly better.
func least(effects []*effect, order func(a, b *effect) int) int {
	indices := make([]int, len(effects))
	for i := range indices {
		indices[i] = i
	}
	slices.SortStableFunc(indices, func(a, b int) int { return effects[a].size - effects[b].size })
	best := -1
	for _, i := range indices {
		if best < 0 || order(effects[i], effects[best]) < 0 {
			best = i
		}
	}
	return best
}

// preferred returns the nearest of some effects, unless others spare a last resort that it takes, and then the one preferred among those.
func (s *suite) preferred(effects []*effect, order func(a, b *effect) int) int {
	best := least(effects, order)
	var places []int
	var sparing []*effect
	for i, e := range effects {
		if s.spares(e, effects[best]) {
			places, sparing = append(places, i), append(sparing, e)
		}
	}
	if sparing == nil {
		return best
	}
	return places[s.preferred(sparing, order)]
}
