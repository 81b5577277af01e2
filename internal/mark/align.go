package mark

import (
	"slices"

	"darn/lower"
)

// A stretch is the tokens of an answer from start up to end, which stand for one hole.
type stretch struct{ hole, start, end int }

// An aligner finds the ways in which an answer's tokens are the fixed tokens of an exercise with a stretch for each hole.
type aligner struct {
	meter  *lower.Meter
	fixed  [][]token
	tokens []token

	// refused has the stretches that fill their hole in no alignment. It may grow while alignments are being listed.
	refused map[stretch]bool
	// deadEnds has the points from which the rest cannot be aligned.
	deadEnds map[point]bool
	furthest mismatch
}

// A point says that one run of fixed tokens is to start at a token of the answer.
type point struct{ run, start int }

// A mismatch is a point from which only some tokens agree.
type mismatch struct {
	point
	agree int
}

func newAligner(m *lower.Meter, fixed [][]token, tokens []token) *aligner {
	return &aligner{meter: m, fixed: fixed, tokens: tokens, refused: map[stretch]bool{}, deadEnds: map[point]bool{}}
}

func (a *aligner) tokensOf(s stretch) []token { return a.tokens[s.start:s.end] }

// alignments yields each, with the shortest stretches first.
func (a *aligner) alignments(yield func([]stretch) bool) {
	a.from(point{}, nil, yield)
}

// from yields the alignments that go on from some stretches. It reports whether there was one, and whether to go on.
func (a *aligner) from(p point, chosen []stretch, yield func([]stretch) bool) (found, more bool) {
	a.meter.Poll()
	if a.deadEnds[p] || !a.agrees(p) {
		return false, true
	}
	if p.run == len(a.fixed)-1 { // which ends with the end of the text
		return true, yield(slices.Clone(chosen))
	}
	for _, s := range a.stretches(p.run, p.start+len(a.fixed[p.run])) {
		if found && slices.ContainsFunc(chosen, a.isRefused) {
			break
		} else if a.isRefused(s) {
			continue
		}
		foundHere, more := a.from(point{p.run + 1, s.end}, append(chosen, s), yield)
		if !more {
			return true, false
		}
		found = found || foundHere
	}
	a.deadEnds[p] = !found
	return found, true
}

func (a *aligner) isRefused(s stretch) bool { return a.refused[s] }

// agrees reports whether a run of fixed tokens stands at a point, and keeps track of the furthest mismatch.
func (a *aligner) agrees(p point) bool {
	for i, t := range a.fixed[p.run] {
		if a.tokens[p.start+i].Text() == t.Text() { // the empty last token stops this at the end of either text
			continue
		}
		// Where nothing after a hole agrees, the filling is taken to be all that it can be.
		isFurther := p.run > a.furthest.run || p.run == a.furthest.run && (i > a.furthest.agree || a.furthest.agree == 0)
		if isFurther {
			a.furthest = mismatch{p, i}
		}
		return false
	}
	return true
}

// stretches lists those from a token on whose brackets are balanced, and which hold nothing that ends an expression.
func (a *aligner) stretches(hole, start int) (list []stretch) {
	depth := 0
	for i := start; i < len(a.tokens)-1; i++ {
		text := a.tokens[i].Text()
		depth += nesting(a.tokens[i])
		if depth < 0 || text == ";" || text == "=" || text == "," && depth == 0 {
			break
		} else if depth == 0 {
			list = append(list, stretch{hole, start, i + 1})
		}
	}
	if list == nil && hole >= a.furthest.run {
		a.furthest = mismatch{point{hole, start - len(a.fixed[hole])}, len(a.fixed[hole])}
	}
	return list
}
