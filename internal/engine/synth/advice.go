package synth

import (
	"fmt"
	"slices"
	"strings"
)

// account says what a search without an answer has tried, and what would help it.
func (s *Search) account() string {
	tried := []string{"terms derived from the asserts and specs"}
	if slices.ContainsFunc(s.holes, func(h *hole) bool { return h.Intended != nil }) {
		tried = append(tried, "edits and guards of the intended expressions")
	}
	if s.listedSize > 0 {
		tried = append(tried, fmt.Sprintf("many expressions of up to %d symbols", s.listedSize))
	}
	return fmt.Sprintf("no filling was found among %s (%s) with %s, and no proof that there is none%s%s",
		count(s.tried, "candidate"), strings.Join(tried, "; "), count(len(s.tests), "counterexample"), s.obstacle, s.advice())
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// quoted writes a candidate for a message, cut short if it is long.
func (s *Search) quoted(c candidate) string {
	const most = 200
	var fillings []string
	for _, e := range s.expressions(c) {
		fillings = append(fillings, fmt.Sprintf("`%.*s`", most, e))
	}
	return strings.Join(fillings, ", ")
}

// advice names the hole that leaves the most open, and how to narrow it.
func (s *Search) advice() string {
	const fewColumns = 3 // with no more, a view would gain little
	if len(s.holes) == 0 {
		return ""
	}
	open := slices.DeleteFunc(slices.Clone(s.holes), func(h *hole) bool { return h.derived != nil })
	if len(open) == 0 {
		open = s.holes
	}
	h := slices.MaxFunc(open, func(a, b *hole) int { return len(a.Columns) - len(b.Columns) })
	place := fmt.Sprintf("line %d, column %d", h.Hole.At.Line(), h.Hole.At.Column())
	switch {
	case h.isConstant():
		return ". A narrower type for the constants, or a `?{...}` with the likely ones, would help"
	case len(h.Columns) > fewColumns && len(h.Hole.Hidden) == 0:
		return fmt.Sprintf(". The hole on %s may read %d values; a view, as in `?[a, b]`, with just those that it needs would help, or else its shape with smaller holes in it", place, len(h.Columns))
	}
	return fmt.Sprintf(". It would help to write more of the hole on %s: its shape, with `??` for each constant and `?` for the smaller parts", place)
}
