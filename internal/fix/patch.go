package fix

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A piece is new text for a span of the user's file: an edit, or what stands in a hole for now.
type piece struct {
	at   frontend.Span
	text string
	hole bool

	size      int // see rewrite.Candidate
	callers   int // of the function that it is in
	daring    daring
	arbitrary bool // it brings in a number or a variable that may have nothing to do with what was there
	// dubious says that it hides a leak behind some other variable or case, changes only what an assert reads, or withholds too much.
	dubious bool
	guess   bool // it reads something else in the place of what leaked
	blank   bool // it is a constant in the place of a value
}

// A patch is pieces that do not overlap, in the order of the text.
type patch []piece

func (p patch) apply(to *frontend.Source) string {
	var text strings.Builder
	done := 0
	for _, piece := range p {
		text.WriteString(to.Text[done:piece.at.Start] + piece.text)
		done = piece.at.End
	}
	return text.String() + to.Text[done:]
}

// edits returns the patch that leaves the holes open.
func (p patch) edits() patch {
	return slices.DeleteFunc(slices.Clone(p), func(piece piece) bool { return piece.hole })
}

// fillings returns the patch that only fills the holes.
func (p patch) fillings() patch {
	return slices.DeleteFunc(slices.Clone(p), func(piece piece) bool { return !piece.hole })
}

// without returns the patch that leaves one span of the user's file as it is.
func (p patch) without(at frontend.Span) patch {
	return slices.DeleteFunc(slices.Clone(p), func(piece piece) bool { return piece.at == at })
}

// A stretch is a range of bytes in a patched text.
type stretch struct{ start, end int }

func (s stretch) overlaps(at frontend.Span) bool { return s.start < at.End && at.Start < s.end }

// stretches returns where each piece stands in the patched text.
func (p patch) stretches() (list []stretch) {
	growth := 0
	for _, piece := range p {
		start := piece.at.Start + growth
		list = append(list, stretch{start, start + len(piece.text)})
		growth += piece.growth()
	}
	return list
}

func (p piece) growth() int { return len(p.text) - (p.at.End - p.at.Start) }

// touched returns the pieces that a span of the patched text overlaps.
func (p patch) touched(at frontend.Span) (pieces patch) {
	for i, s := range p.stretches() {
		if s.overlaps(at) {
			pieces = append(pieces, p[i])
		}
	}
	return pieces
}

// holds reports whether a span of the patched text lies within one piece.
func (p patch) holds(at frontend.Span) bool {
	return slices.ContainsFunc(p.stretches(), func(s stretch) bool { return s.start <= at.Start && at.End <= s.end })
}

func (p patch) hasHole() bool {
	return slices.ContainsFunc(p, func(piece piece) bool { return piece.hole })
}

// with returns the patch with one more piece, whose span is given in the patched text. It swallows those that it overlaps.
func (p patch) with(next piece, original *frontend.Source) patch {
	at, patched := next.at, next.at.Source.Text
	whole := stretch{at.Start, at.End}
	var before, after patch
	growthBefore, growthInside := 0, 0
	for i, s := range p.stretches() {
		switch {
		case s.overlaps(at):
			whole = stretch{min(whole.start, s.start), max(whole.end, s.end)}
			growthInside += p[i].growth()
			next.size, next.daring = next.size+p[i].size, max(next.daring, p[i].daring)
			next.arbitrary, next.dubious = next.arbitrary || p[i].arbitrary, next.dubious || p[i].dubious
		case s.start < at.Start:
			before, growthBefore = append(before, p[i]), growthBefore+p[i].growth()
		default:
			after = append(after, p[i])
		}
	}
	next.text = patched[whole.start:at.Start] + next.text + patched[at.End:whole.end]
	next.at = original.Span(whole.start-growthBefore, whole.end-growthBefore-growthInside)
	if next.text == next.at.Text() {
		return slices.Concat(before, after)
	}
	return slices.Concat(before, patch{next}, after)
}

// original returns the span of the user's file that a span of the patched text stands for, with all of any piece that it overlaps.
func (p patch) original(at frontend.Span, source *frontend.Source) frontend.Span {
	const marker = "\x00" // in no file, so the piece is not dropped as a change of nothing
	marked := p.with(piece{at: at, text: marker}, source)
	return marked[slices.IndexFunc(marked, func(piece piece) bool { return strings.Contains(piece.text, marker) })].at
}
