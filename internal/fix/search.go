package fix

import (
	"cmp"
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix/rewrite"
)

// A search is the work on one program.
type search struct {
	engine.Driver
	*suite
	scratch
	sketch    *frontend.Program // as it was given, with its holes
	source    *frontend.Source
	baseline  baseline
	drafts    map[string]*draft // by their text; nil for one that is no valid program
	numbers   []int             // of all tests
	widened   map[widening]bool
	seeksLeft int
	runsKept  int
	fillsLeft int
	refusals  int
	strikes   [darings]int
	reckless  bool // no kind of edit is left out, whatever its strikes
	// found are the drafts that have been reported. Another solution must behave differently.
	found []*draft
	// lax lets edits change the premises. What is found then is only advice.
	lax bool
	// smallest puts the size of an edit before the runs that it changes.
	smallest  bool
	fills     map[string]attempt     // by the text with the holes in it
	deadEnds  map[frontend.Span]bool // at which a hole has been proved to have no filling
	doubted   []*draft               // those that the engines could not decide with little work
	undecided *Undecided
}

// Bounds on the search.
const (
	mostEdits        = 64
	mostProposals    = 40         // that are put to the engines
	mostFocused      = 4          // defects of one draft for which cures are sought
	greatEffort      = 6          // times the work of the first attempt
	greatEffortTicks = 60_000_000 // some seconds for the whole of the second attempt
	mostSeeks        = 24         // drafts for which runs are sought that reach what they seem to skip
	mostFills        = 16         // places that the engines are asked to fill in one attempt
)

// solve returns the best draft that the engines prove, or nil.
func (s *search) solve(effort int) *draft {
	s.reckless, s.fillsLeft = effort > 1, mostFills
	for range mostProposals {
		refusals := s.refusals
		d := s.propose(effort)
		if d == nil && s.refusals == refusals {
			break
		} else if d == nil {
			continue
		}
		if proved := s.prove(d); proved != nil {
			return proved
		}
		s.strikes[d.patch.daring()]++
	}
	return nil
}

// propose returns the best draft that passes the suite, or nil. It cures one defect after the other, so its work is their sum.
// It follows a few drafts side by side, since the edit that leaves least to do may be the one that silences most.
func (s *search) propose(effort int) *draft {
	s.Meter.Phase("looking for a fix")
	s.refresh(s.base)
	var solved []*draft
	open, seen := []*draft{s.base}, map[*draft]bool{s.base: true}
	for round := 0; len(open) > 0 && round <= mostEdits; round++ {
		var next []*draft
		for _, d := range open {
			for _, child := range s.children(d, effort) {
				if child.isSolved() && !child.refused && !s.isRepeat(child.patch, &child.effect) {
					solved = append(solved, s.pruned(child))
				} else if !seen[child] {
					seen[child], next = true, append(next, child)
				}
			}
		}
		if best := s.best(solved); best != nil {
			next = slices.DeleteFunc(next, func(d *draft) bool { return !mayBeat(&d.effect, &best.effect) })
		}
		open = nil
		s.refreshAll(next)
		for _, i := range s.promising(effectsOf(next)) {
			open = append(open, next[i])
		}
	}
	return s.best(solved)
}

// mayBeat reports whether more edits could make a patch preferable to a solution.
func mayBeat(open, solved *effect) bool {
	mayOverreach := solved.isSweeping() && open.size < solved.size && open.withholdsFarLess(solved) ||
		solved.daring == inventiveEdit && open.daring < inventiveEdit && open.damage <= solved.damage
	return open.places < solved.places || open.loss < solved.loss || mayOverreach
}

func (d *draft) isSolved() bool {
	return d.solution != nil || len(d.defects) == 0 && !d.patch.hasHole()
}

func (s *search) refreshAll(drafts []*draft) {
	for _, d := range drafts {
		s.refresh(d)
	}
}

func effectsOf(drafts []*draft) (effects []*effect) {
	for _, d := range drafts {
		effects = append(effects, &d.effect)
	}
	return effects
}

func (s *search) best(solved []*draft) *draft {
	s.refreshAll(solved)
	solved = slices.DeleteFunc(slices.Clone(solved), func(d *draft) bool { return !d.isSolved() })
	if len(solved) == 0 {
		return nil
	}
	return solved[s.preferred(effectsOf(solved), s.order)]
}

// order is that of the patches which leave as much to do.
func (s *search) order(a, b *effect) int {
	if s.smallest {
		return cmp.Or(a.places-b.places, a.loss-b.loss, a.size-b.size, a.damage-b.damage, s.byNearness(a, b))
	}
	return s.byNearness(a, b)
}

// promising picks the effects to go on with: the one that leaves least to do, the same among those that spare a last resort,
// the nearest, and the plainest that takes no last resort.
func (s *search) promising(effects []*effect) (picked []int) {
	if len(effects) == 0 {
		return nil
	}
	bold := func(a, b *effect) int { return cmp.Or(a.places+a.left-b.places-b.left, s.order(a, b)) }
	plain := func(a, b *effect) int {
		return cmp.Or(a.loss-b.loss, int(a.daring)-int(b.daring), a.places+a.left-b.places-b.left, s.order(a, b))
	}
	for _, i := range []int{least(effects, bold), s.preferred(effects, bold), s.preferred(effects, s.order), least(effects, plain)} {
		if !slices.Contains(picked, i) {
			picked = append(picked, i)
		}
	}
	return picked
}

// children returns the drafts to go on with after one: with a cure for the first of its defects that has one.
func (s *search) children(d *draft, effort int) []*draft {
	s.refresh(d)
	s.guideBy(d)
	s.refresh(d)
	for _, of := range d.defects {
		if of.input != "" {
			s.pairPools(of.input)
		}
	}
	s.refresh(d)
	own, ofHoles := s.partition(d)
	if len(own) == 0 && d.patch.hasHole() {
		if filled := s.fillHoles(d); filled != nil {
			return []*draft{filled}
		}
	}
	defects := slices.Concat(own, ofHoles)
	defects = defects[:min(len(defects), mostFocused)]
	for _, of := range defects {
		c := s.curesOf(d, of)
		if c.whole(effort); len(c.kept) > 0 {
			return s.draftsOf(d, c.orSparing(effort))
		}
	}
	if s.smallest {
		return nil
	}
	children := s.synthesize(d, defects, effort)
	if len(defects) > 0 {
		c := s.curesOf(d, defects[0])
		c.inPairs(effort, rewrite.SlipSize)
		children = append(children, s.draftsOf(d, append(c.favourites(), c.inPart(effort, rewrite.SlipSize+1)...))...)
	}
	return children
}

// orSparing returns the favourite cures, and if all of those are last resorts, also steps towards a fix that is none.
func (c *cures) orSparing(effort int) []*cure {
	favourites := c.favourites()
	if slices.ContainsFunc(favourites, func(found *cure) bool { return found.loss <= c.d.loss }) {
		return favourites
	}
	c.inPairs(effort, rewrite.PlainSize)
	partial := slices.DeleteFunc(c.inPart(effort, rewrite.PlainSize), func(found *cure) bool { return found.loss > c.d.loss })
	return append(c.favourites(), partial...)
}

// seekSkipped looks for runs that reach what a draft seems to skip. A narrower condition is met by fewer samples, and maybe by none.
func (s *search) seekSkipped(d, parent *draft) {
	if len(d.skipped) > len(parent.skipped) && !d.sought && s.seeksLeft > 0 {
		d.sought = true
		s.seeksLeft--
		s.seek(d)
		s.refresh(d)
	}
}

// draftsOf reads the texts of some cures. The testbed is not the front end, so now and then one is no program, or another one.
func (s *search) draftsOf(parent *draft, found []*cure) (drafts []*draft) {
	for _, c := range found {
		switch d := s.draft(c.patch); {
		case d == nil || d.refused:
			s.refusals++
		case d.breach && !parent.breach && !s.lax:
			s.refuse(d)
		default:
			s.seekSkipped(d, parent)
			drafts = append(drafts, d)
		}
	}
	return drafts
}

func (s *search) refuse(d *draft) {
	d.refused = true
	s.refusals++
}

// pruned returns a solved draft without the edits that later ones have made needless.
func (s *search) pruned(d *draft) *draft {
	for i := len(d.patch) - 1; i >= 0 && d.places > 1 && d.solution == nil; i-- {
		fewer := s.draft(d.patch.without(d.patch[i].at))
		if fewer != nil && fewer.isSolved() && !fewer.refused && !fewer.breach && !s.isRepeat(fewer.patch, &fewer.effect) {
			d = fewer
		}
	}
	return d
}

// isRepeat reports whether a patch is no news after the solutions so far: it behaves as one does, or is arbitrary.
func (s *search) isRepeat(p patch, e *effect) bool {
	return slices.ContainsFunc(s.found, func(d *draft) bool {
		s.refresh(d)
		isNew := func(next piece) bool {
			return !slices.ContainsFunc(d.patch, func(old piece) bool { return old.at == next.at && old.text == next.text })
		}
		return d.behaviour == e.behaviour || slices.ContainsFunc(p, func(next piece) bool { return next.arbitrary && isNew(next) })
	})
}
