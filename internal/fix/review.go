package fix

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/contrast"
	"darn/internal/crash"
	"darn/internal/engine"
	"darn/internal/limit"
)

// editsOf returns the bare edits of a draft.
func (s *search) editsOf(d *draft) (edits []Edit) {
	for _, piece := range d.patch.edits() {
		edits = append(edits, Edit{At: piece.at, New: piece.text, Blanks: piece.blank, Guess: piece.guess})
	}
	return edits
}

// review completes the solution of a draft, as far as time allows.
func (s *search) review(d *draft) *Solution {
	solution := d.solution
	solution.Edits = s.editsOf(d)
	limit.Regardless(s.Meter, func() { s.blameEdits(d, solution.Edits) })
	if d.patch.hasHole() {
		s.reviewHoles(solution)
	}
	defer crash.Recover(func(string) {}) // the patch is proved, with or without examples
	limit.Extra(s.Meter, func() { s.findExamples(d, solution) })
	return solution
}

// blameEdits says what each edit cures and what it costs, by comparing the draft with the one that lacks just that edit.
func (s *search) blameEdits(d *draft, edits []Edit) {
	s.refresh(d)
	statements := s.base.machine.Statements
	for i := range edits {
		e := &edits[i]
		without := s.draft(d.patch.without(e.At))
		if without == nil {
			without = s.base
			s.refresh(without)
		}
		if p := s.placeAt(e.At, s.base); p != nil {
			e.Admits, e.WasConstant = s.base.site.admitting.Has(p.Expr), p.Expr.Op == frontend.OpLit
		}
		e.Curtails = s.isMany(d.curtailed-without.curtailed) && !slices.ContainsFunc(without.defects, s.isLeak) && d.loss > without.loss
		e.Harms, e.Derails = s.harmsOf(without), d.derails && !without.derails
		for _, number := range d.skipped {
			if !slices.Contains(without.skipped, number) {
				e.Skips = append(e.Skips, statements[number])
			}
		}
		for _, lost := range d.silenced {
			var at *frontend.Stmt
			if lost.site < len(statements) {
				at = statements[lost.site]
			}
			if !slices.Contains(without.silenced, lost) && !slices.Contains(e.Silences, at) {
				e.Silences = append(e.Silences, at)
			}
		}
	}
}

// reviewHoles keeps of a solution's filling what concerns the user's holes.
func (s *search) reviewHoles(solution *Solution) {
	o := solution.Filling
	review := s.Review(o)
	solution.Holes = &backend.Solution{}
	for i, ofUser := range solution.ofUser {
		if ofUser {
			solution.Holes.Fillings = append(solution.Holes.Fillings, o.Best.Fillings[i])
			solution.Review.Examples = append(solution.Review.Examples, review.Examples[i])
		}
	}
	solution.Review.Losses = slices.DeleteFunc(review.Losses, func(loss contrast.Loss) bool { return !solution.ofUser[loss.Hole.Index] })
}

// findExamples has package contrast show each edit, as a hole whose filling departs. Where an edit cannot be a hole, since it has
// effects or is an array or a record, a hole chooses between its two texts.
func (s *search) findExamples(d *draft, solution *Solution) {
	marked, chooses := slices.Clone(d.patch), map[int]bool{}
	edit := 0
	for i, piece := range d.patch {
		if piece.hole {
			continue
		}
		marked[i].text = "?[" + piece.text + "](" + piece.at.Text() + ")"
		if _, err := s.parse(marked.apply(s.source)); err != nil {
			marked[i].text, chooses[edit] = "(?[true](false) ? ("+piece.text+") : ("+piece.at.Text()+"))", true
		}
		edit++
	}
	sketch, err := s.parse(marked.apply(s.source))
	if err != nil {
		return
	}
	fillings := &backend.Solution{}
	for _, h := range sketch.Holes {
		fillings.Fillings = append(fillings.Fillings, backend.Filling{Expr: h.View[0], Changed: 1})
	}
	review := contrast.Review{Examples: make([]*contrast.Example, len(sketch.Holes))}
	defer func() {
		for i, example := range review.Examples {
			if example != nil && (!example.Unseen || !chooses[i]) {
				solution.Edits[i].Example = example
			}
		}
	}()
	v := solution.Verdict
	contrast.Sketch{
		Meter: s.Meter, Program: sketch, Specs: s.Specs, Endless: s.endless || engine.Endless(d.program), Size: v.Proof.Size, Listed: v.States > 0,
	}.Examples(fillings, &review)
}
