// Package warn finds the places where a true verdict would mislead: the sketch is legal, and probably does
// not say what its author meant. docs/warnings.md lists the kinds, and each has a file here.
//
// Every command runs these checks, so they use no engine and take time about linear in the size of the
// text. They therefore approximate, and each leans towards silence: a warning cannot be turned off, and a
// false one teaches the reader to ignore the rest.
//
// The checks share three analyses. A flow (flow.go) says where each variable gets its values, a timeline
// (timeline.go) at which steps it gets them, and a numbering (numbering.go) which expressions are alike.
package warn

import (
	"cmp"
	"slices"
	"strings"

	"darn/frontend"
)

// Sketch returns the warnings about p in the order of the text, at most one for each place. Those about
// specs from further sources come last. The holes of p may be open or read as intended.
func Sketch(p *frontend.Program) []*frontend.Error {
	f := newFlow(p)
	t := newTimeline(f)
	sources := sourcesOf(p)
	warnings := slices.Concat(
		outParameters(p),
		firstStepReads(f, t),
		emptyPolicies(f, t),
		noSecrets(p),
		f.ofAllInstances(signTests(f)),
		f.ofAllInstances(constantComparisons(f)),
		f.ofAllInstances(impossibleCases(f)),
		f.ofAllInstances(lostWrites(f)),
		leadingZeros(sources),
		floorDivisions(f),
		f.ofAllInstances(wrappedConstants(f)),
		unseenIntentions(f),
	)
	slices.SortStableFunc(warnings, func(a, b *frontend.Error) int {
		return cmp.Or(sources[a.At.Source]-sources[b.At.Source], a.At.Start-b.At.Start)
	})
	return slices.CompactFunc(warnings, func(a, b *frontend.Error) bool {
		return a.At.Source == b.At.Source && a.At.Start == b.At.Start
	})
}

// sourcesOf gives each text of p its place in the order.
func sourcesOf(p *frontend.Program) map[*frontend.Source]int {
	order := map[*frontend.Source]int{p.Source: 0}
	for i, spec := range p.Specs {
		if spec.At.Source != p.Source {
			order[spec.At.Source] = 1 + i
		}
	}
	return order
}

// maxQuote is the length in bytes of the longest text that a message repeats in full.
const maxQuote = 60

// quote returns the text of a span on one line, without brackets around the whole, and cut short if long.
func quote(at frontend.Span) string {
	text := at.Text()
	if len(text) > maxQuote {
		text = strings.ToValidUTF8(text[:maxQuote], "") + "..."
	} else if bracketed(text) {
		text = text[1 : len(text)-1]
	}
	return strings.Join(strings.Fields(text), " ")
}

// bracketed reports whether text opens with a bracket that only its last character closes.
func bracketed(text string) bool {
	depth := 0
	for i, c := range text {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return i > 0 && i == len(text)-1
		}
	}
	return false
}
