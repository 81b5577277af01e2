package harden

import (
	"slices"
	"strings"
	"unicode"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix"
	"darn/internal/limit"
	"darn/internal/timing"
	"darn/lower"
)

// SetAside returns a sketch without constant_time, and a driver that reads it. Each such spec is blanked, so that all else keeps its
// line and column, and a policy with the same public list and no observer stands in for it. So package fix keeps what that list
// assumes, and makes no edit for the sake of time.
func SetAside(engines engine.Driver, p *frontend.Program) (engine.Driver, *frontend.Program) {
	text, added := []byte(p.Source.Text), slices.Clone(engines.Specs)
	for _, spec := range p.Specs {
		if !timing.IsPolicy(spec) {
			continue
		}
		added = slices.DeleteFunc(added, func(s *frontend.Source) bool { return s == spec.At.Source })
		if len(spec.Given) > 0 {
			var public []string
			for _, e := range spec.Given {
				public = append(public, e.At.Text())
			}
			added = append(added, frontend.NewSource(spec.At.Source.Name, "noninterference(public: "+strings.Join(public, ", ")+"; observed:)"))
		}
		if spec.At.Source == p.Source {
			blank(text[keywordBefore(p, spec):spec.At.End])
		}
	}
	engines.Specs = added
	aside, err := frontend.Parse(frontend.NewSource(p.Source.Name, string(text)), added...)
	limit.Must(engines.Meter, err)
	return engines, aside
}

// keywordBefore returns the start of the word `spec` that a spec follows.
func keywordBefore(p *frontend.Program, spec *frontend.Spec) int {
	before := p.Source.Text[:spec.At.Start]
	for _, comment := range slices.Backward(p.Comments) {
		if comment.Source == p.Source && comment.End <= len(before) && strings.TrimFunc(before[comment.End:], unicode.IsSpace) == "" {
			before = before[:comment.Start]
		}
	}
	return strings.LastIndex(before, "spec")
}

func blank(text []byte) {
	for i, c := range text {
		if c != '\n' && c != '\r' {
			text[i] = ' '
		}
	}
}

// Repaired returns what a solution for the sketch that SetAside has made does to the user's text, and the program that comes of it.
func Repaired(engines engine.Driver, source *frontend.Source, aside *frontend.Program, s *fix.Solution) (*frontend.Program, Patch) {
	patch := Patch{Source: source}
	for _, e := range s.Edits {
		e.At = source.Span(e.At.Start, e.At.End)
		patch.Edits = append(patch.Edits, Edit{At: e.At, New: e.New, Repairs: []fix.Edit{e}})
	}
	for i, h := range aside.Holes {
		isEdited := func(e fix.Edit) bool { return e.At.Start <= h.At.Start && h.At.End <= e.At.End }
		if !slices.ContainsFunc(s.Edits, isEdited) {
			patch.Edits = append(patch.Edits, Edit{At: source.Span(h.At.Start, h.At.End), New: h.Spell(s.Holes.Fillings[i].Expr)})
		}
	}
	slices.SortFunc(patch.Edits, func(a, b Edit) int { return a.At.Start - b.At.Start })
	p, err := frontend.Parse(frontend.NewSource(source.Name, patch.Text()), engines.Specs...)
	limit.Must(engines.Meter, err)
	return p, patch
}

// Fill returns the outcome of filling the holes of a sketch subject to the policy, or nil if that finds no filling in half the time.
func Fill(engines engine.Driver, p *frontend.Program) (o *engine.Outcome) {
	const half = 2
	m := engines.Meter
	if limit.Share(m, half, func() { o = engines.Fill(lower.Compile(m, p, lower.Least)) }) != nil || o.Best == nil {
		m.Poll()
		return nil
	}
	return o
}
