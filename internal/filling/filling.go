// Package filling holds what every engine hands back for a sketch, and puts it into the sketch's text.
package filling

import (
	"strings"

	"darn/frontend"
	"darn/repair"
)

// A Solution fills every hole of a sketch.
type Solution struct {
	Fillings []Filling    // by hole
	Table    repair.Table // nil if the states were not listed
	// Fewest says that no valid fillings depart in fewer situations, and Smallest that none which
	// depart as rarely are smaller.
	Fewest, Smallest bool
	// Necessary says that the fillings depart only on runs that would fail with the intended values.
	Necessary bool
	// Doubt says that an earlier choice of a ?{...} was passed over without proof that it cannot work.
	Doubt bool
}

// A Filling is the expression for one hole, and how often it departs from the intended one.
type Filling struct {
	Expr                *frontend.Expr
	Changed, Situations int
	Sampled             bool // the counts are over sample runs, not all
}

// Replace returns the program's text with other text in the place of each hole, and every other byte as it was.
func Replace(p *frontend.Program, with func(*frontend.Hole) string) string {
	var text strings.Builder
	at := 0
	for _, h := range p.Holes {
		text.WriteString(p.Source.Text[at:h.At.Start])
		text.WriteString(with(h))
		at = h.At.End
	}
	return text.String() + p.Source.Text[at:]
}

// Splice returns the program's text with its holes filled.
func Splice(p *frontend.Program, fillings []Filling) string {
	return Replace(p, func(h *frontend.Hole) string { return h.Spell(fillings[h.Index].Expr) })
}

// SpliceMarked is Splice, but leaves each filling as the intended expression of a hole, so that a run
// still tells where it passes one.
func SpliceMarked(p *frontend.Program, fillings []Filling) string {
	return Replace(p, func(h *frontend.Hole) string { return "??(" + fillings[h.Index].Expr.String() + ")" })
}

// Spelling returns a filling on one line, as it stands in the filled text if that has it on one.
func Spelling(h *frontend.Hole, e *frontend.Expr) string {
	if written := e.At.Text(); e == h.Intended && !strings.ContainsAny(written, "\r\n") {
		return written
	}
	return e.String()
}
