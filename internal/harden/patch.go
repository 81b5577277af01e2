package harden

import (
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/fix"
	"darn/internal/harden/rewrite"
)

// A Patch makes another text of the user's.
type Patch struct {
	Source *frontend.Source
	// Edits do not overlap, and are in the order of the text.
	Edits []Edit
}

// An Edit is new text for a span of the user's, which may be empty.
type Edit struct {
	At  frontend.Span
	New string
	// Why has a sentence for each leak that it closes, and IsRewritten says that it is, or has become, a part of the rewriting.
	Why         []string
	IsRewritten bool
	// Repairs are the edits of package fix that it holds. An edit with none that is not rewritten fills a hole.
	Repairs []fix.Edit
}

func (e Edit) growth() int { return len(e.New) - (e.At.End - e.At.Start) }

// Text returns the patched text.
func (p Patch) Text() string {
	var text strings.Builder
	done := 0
	for _, e := range p.Edits {
		text.WriteString(p.Source.Text[done:e.At.Start] + e.New)
		done = e.At.End
	}
	return text.String() + p.Source.Text[done:]
}

// then returns the patch with more edits, whose spans are in the patched text and in order.
func (p Patch) then(edits []rewrite.Edit) Patch {
	for _, e := range slices.Backward(edits) { // so that the spans of the others stay right
		p = p.with(e)
	}
	return p
}

// with adds one edit, which swallows those that it overlaps.
func (p Patch) with(next rewrite.Edit) Patch {
	patched, start, end := p.Text(), next.At.Start, next.At.End
	merged := Edit{IsRewritten: true}
	var before, after []Edit
	growth, growthBefore, growthInside := 0, 0, 0
	for _, e := range p.Edits {
		from := e.At.Start + growth
		to := from + len(e.New)
		growth += e.growth()
		switch {
		case from < next.At.End && next.At.Start < to:
			start, end, growthInside = min(start, from), max(end, to), growthInside+e.growth()
			merged.Why, merged.Repairs = append(merged.Why, e.Why...), append(merged.Repairs, e.Repairs...)
		case to <= next.At.Start && from < next.At.End || to < next.At.Start || from < to && to == next.At.Start:
			before, growthBefore = append(before, e), growthBefore+e.growth()
		default:
			after = append(after, e)
		}
	}
	for _, why := range next.Why {
		if !slices.Contains(merged.Why, why) {
			merged.Why = append(merged.Why, why)
		}
	}
	merged.New = patched[start:next.At.Start] + next.New + patched[next.At.End:end]
	merged.At = p.Source.Span(start-growthBefore, end-growthBefore-growthInside)
	return Patch{p.Source, slices.Concat(before, []Edit{merged}, after)}
}

// Original returns where a span of the patched text starts in the user's. Within an edit, that is the same text if the old one
// has it, and otherwise the edit's start.
func (p Patch) Original(at frontend.Span) frontend.Span {
	start := at.Start
	for _, e := range p.Edits {
		if start < e.At.Start {
			break
		} else if start < e.At.Start+len(e.New) {
			start = e.At.Start + max(strings.Index(e.At.Text(), at.Text()), 0)
			break
		}
		start -= e.growth()
	}
	return p.Source.Span(start, start)
}
