package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix/rewrite"
)

// polished returns a proved draft, or a better one: without an edit that the engines find needless, or with what they would fill
// the place of one with.
func (s *search) polished(d *draft) *draft {
	const mostPolished = 4 // edits
	for _, edit := range d.patch.edits()[:min(d.places, mostPolished)] {
		if s.refresh(s.base); d.places > 1 && d.patch.daring() > plainEdit && s.isCommon(edit) {
			d = s.refilled(d, s.base, edit)
		}
	}
	for _, edit := range d.patch.edits()[:min(d.places, mostPolished)] {
		without := s.draft(d.patch.without(edit.at))
		if without == nil {
			continue
		}
		// A test of a run that is cut short, or of a spec with `exists`, may fail where the program does not.
		if without.places > 0 && !d.patch.hasHole() && (s.endless || !s.allUniversal()) {
			s.Within(checkAllowance, func(engines engine.Driver) {
				if v := engines.Check(without.program); v.Failure == nil {
					s.accept(engines, without, &Solution{Verdict: v})
				}
			})
		}
		if without.solution != nil {
			d = without
		} else if s.refresh(d); s.mayBeBettered(d, without, edit) {
			d = s.refilled(d, without, edit)
		}
	}
	return d
}

func (s *search) allUniversal() bool {
	return !slices.ContainsFunc(s.tests, func(t *test) bool { return t.witnesses != nil })
}

// mayBeBettered reports whether an edit is a guard or a last resort that changes runs on which nothing was wrong.
func (s *search) mayBeBettered(d, without *draft, edit piece) bool {
	isCrude := d.loss > without.loss || edit.daring > plainEdit || s.holdsBack()
	return isCrude && (d.collateral > without.collateral || d.damage > without.damage)
}

// placeOf returns the place that an edit has in a draft which lacks it, or the condition that this is a part of. It is nil if no hole
// can stand there.
func (s *search) placeOf(edit piece, in *draft) *rewrite.Place {
	isFree := func(p *rewrite.Place) bool { return p != nil && p.CanBeHole() && len(in.patch.touched(p.At)) == 0 }
	place := s.placeAt(edit.at, in)
	if !isFree(place) {
		return nil
	}
	for p := place; isFree(p); p = p.Parent {
		if p.Expr.Type.Kind == frontend.Bool {
			place = p
		}
	}
	return place
}

// refilled returns the better of a draft and that in which the engines fill the place of one of its edits, in a draft that lacks it.
func (s *search) refilled(d, without *draft, edit piece) *draft {
	place := s.placeOf(edit, without)
	if place == nil {
		return d
	}
	filled := s.fillPlaces(without, []*rewrite.Place{place}, 1)
	if filled == nil {
		return d
	}
	pair := []*draft{d, filled}
	s.refreshAll(pair)
	if isCloser := filled.places < d.places || s.closeness(&filled.effect, &d.effect) < 0; isCloser && filled.loss <= d.loss && (d.adds || !filled.adds) {
		return pair[s.preferred(effectsOf(pair), s.order)]
	}
	return d
}

// isCommon reports whether the place of an edit is suspected of every defect, so that one edit there might do for all.
func (s *search) isCommon(edit piece) bool {
	place := s.placeOf(edit, s.base)
	return place != nil && !slices.ContainsFunc(s.base.defects, func(of defect) bool {
		flow, _ := s.flow(s.base, of, s.failing(s.base, of)[0])
		return !slices.Contains(flow.Causes, place.Expr)
	})
}
