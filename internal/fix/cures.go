package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/rewrite"
	"darn/internal/fix/testbed"
)

// A swap is a candidate in its place.
type swap struct {
	*rewrite.Vocabulary
	rewrite.Candidate
	// For a guard, keep is its condition and otherwise the candidate that stands where that is false.
	keep      *frontend.Expr
	otherwise *rewrite.Candidate
}

// A move is one swap, or two that work only together.
type move []swap

// A cure is a move that has passed the suite.
type cure struct {
	move
	patch patch
	effect
}

// The cures are the search for those of one defect of one draft.
type cures struct {
	*search
	d        *draft
	of       defect
	suspects []*rewrite.Place
	words    []*rewrite.Vocabulary // by suspect, as far as they have been needed
	effort   int                   // with which candidates have been made

	failing []int // the tests that show the defect
	others  []int // a test for each other defect
	// survivors are the moves that no test has refuted. Tests only grow, so no other need be tried again.
	survivors []move
	killers   []int // the tests that have refuted a move, the latest first
	kept      []*cure
	limit     int // of the machine's work
}

// What one search for cures may take at the least effort. A unit of work is some 5 ns.
const (
	cureWork          = 24_000_000
	workPerCandidate  = 400 // for making and compiling it
	workPerVocabulary = 150_000
	mostKillers       = 24
)

// curesOf returns the search for a defect, ready for the current suite.
func (s *search) curesOf(d *draft, of defect) *cures {
	site := d.edited()
	c, failing := site.searches[of], s.failing(d, of)
	if c == nil {
		flow, _ := s.flow(d, of, failing[0])
		c = &cures{search: s, d: d, of: of, suspects: s.suspects(d, of, failing, flow)}
		site.searches[of] = c
	}
	c.failing, c.others, c.kept = failing, nil, nil
	for _, other := range d.defects {
		if other != of {
			c.others = append(c.others, s.failing(d, other)[0])
		}
	}
	return c
}

func (c *cures) allow(work int) { c.limit = c.d.machine.Work + work }

func (c *cures) spent() bool {
	c.Meter.Poll()
	return c.d.machine.Work > c.limit
}

// eachSuspect calls try with the vocabulary of each, for as long as some work lasts.
func (c *cures) eachSuspect(work int, try func(*rewrite.Vocabulary)) {
	c.allow(work)
	for i := 0; i < len(c.suspects) && !c.spent(); i++ {
		if i == len(c.words) {
			c.words = append(c.words, c.suspects[i].Vocabulary(c.d.statementOf(c.of), c.isLeak(c.of)))
			c.d.machine.Work += workPerVocabulary
		}
		try(c.words[i])
	}
}

// whole returns the best moves after which no test shows the defect.
func (c *cures) whole(effort int) []*cure {
	survivors := c.survivors
	c.survivors = nil
	for _, m := range survivors {
		c.consider(m)
	}
	if c.effort < effort {
		c.effort, c.survivors, c.kept = effort, nil, nil
		c.eachSuspect(effort*cureWork, func(v *rewrite.Vocabulary) { c.considerAll(v, v.Slips()) })
		c.eachSuspect(effort*cureWork/2, func(v *rewrite.Vocabulary) { c.considerAll(v, v.Wrappings()) })
		c.eachSuspect(effort*cureWork, c.guard)
	}
	c.widen(effort * cureWork / 2)
	return c.kept
}

func (c *cures) considerAll(v *rewrite.Vocabulary, candidates []rewrite.Candidate) {
	for _, candidate := range candidates {
		if !c.spent() {
			c.consider(move{{Vocabulary: v, Candidate: candidate}})
		}
	}
}

// try runs work on the trial of a move, unless that cannot be written in some instance of its function.
func (c *cures) try(m move, work func(trial)) {
	machine := c.d.machine
	var sites []int
	for _, s := range m {
		machine.Work += workPerCandidate
		copies := s.In(s.Candidate.Expr)
		if copies == nil {
			return
		}
		for i, e := range copies {
			defer machine.Swap(s.Copies[i].Expr, e)()
		}
		sites = append(sites, machine.Number(s.Stmt))
	}
	work(c.trial(c.d, sites...))
}

// cured reports whether a test that showed the defect no longer does. To turn it into a fault is no cure.
func (c *cures) cured(t trial, test int) bool {
	now := t.resultOf(test)
	return !now.shows(c.of.Symptom) && !now.void && !now.breach
}

// refutes reports whether a test speaks against a move that is meant to cure the defect in all tests.
func (c *cures) refutes(t trial, test int) bool {
	now := t.resultOf(test)
	return t.regresses(test, now) || now.shows(c.of.Symptom) && c.tests[test].input == c.of.input
}

// survives tries some tests, and remembers any that refutes the move.
func (c *cures) survives(t trial, tests []int) bool {
	i := slices.IndexFunc(tests, func(test int) bool { return c.refutes(t, test) })
	if i < 0 {
		return true
	}
	killer := tests[i]
	c.killers = slices.DeleteFunc(c.killers, func(other int) bool { return other == killer })
	c.killers = slices.Insert(c.killers[:min(len(c.killers), mostKillers-1)], 0, killer)
	return false
}

// consider puts a move through the tests, the likeliest to refute it first, and keeps it unless one that is kept is as good.
func (c *cures) consider(m move) {
	c.try(m, func(t trial) {
		if !c.cured(t, c.failing[0]) || !c.survives(t, c.killers) || !c.survives(t, c.failing) {
			return
		}
		found := &cure{move: m, patch: c.patchOf(m)}
		if d, known := c.drafts[c.textIfRefused(found.patch)]; known && (d == nil || d.refused) {
			return
		}
		found.effect = t.effect(found.patch)
		for _, test := range c.others {
			if t.resultOf(test).blames != nil {
				found.left++ // at least
			}
		}
		if !c.isOutdone(found) {
			if !c.survives(t, c.allTests()) {
				return
			}
			found.left = len(c.defectsIn(t.resultOf))
			c.keep(found)
		}
		c.survivors = append(c.survivors, m)
	})
}

// textIfRefused spares the making of a text while no draft has been refused.
func (s *search) textIfRefused(p patch) string {
	if s.refusals == 0 {
		return ""
	}
	return p.apply(s.source)
}

func (s *search) allTests() []int {
	for len(s.numbers) < len(s.tests) {
		s.numbers = append(s.numbers, len(s.numbers))
	}
	return s.numbers
}

func (c *cures) keep(found *cure) {
	if found.left > 0 || !c.isRepeat(found.patch, &found.effect) {
		c.kept = append(slices.DeleteFunc(c.kept, func(other *cure) bool { return c.outdoes(found, other) }), found)
	}
}

func (c *cures) isOutdone(found *cure) bool {
	return slices.ContainsFunc(c.kept, func(other *cure) bool { return c.outdoes(other, found) })
}

// outdoes reports whether there is no order in which b would be taken before a.
func (c *cures) outdoes(a, b *cure) bool {
	return a.left <= b.left && a.loss <= b.loss && a.size <= b.size && !b.harmsLess(&a.effect) && c.byNearness(&a.effect, &b.effect) <= 0
}

// patchOf returns the draft's patch with a move.
func (c *cures) patchOf(m move) patch {
	p := c.d.patch
	// The later swap goes in first, so that the span of the other is still right.
	for _, s := range slices.SortedFunc(slices.Values(m), func(a, b swap) int { return b.At.Start - a.At.Start }) {
		isNumber := s.Candidate.Expr.Op == frontend.OpLit && s.Candidate.Expr.Type.Kind == frontend.Int && s.Candidate.Expr.Value != 0
		next := piece{
			at: s.At, text: s.Spell(s.Candidate.Expr), size: s.Size,
			arbitrary: s.Foreign || isNumber, dubious: s.Foreign || c.onlyFoolsAssert(s.Place),
		}
		p = p.with(next, c.source)
	}
	return p
}

// onlyFoolsAssert reports whether an edit would change nothing but what a failing assert reads.
func (c *cures) onlyFoolsAssert(p *rewrite.Place) bool {
	failing := c.d.statementOf(c.of)
	return c.of.Spec == testbed.NoSpec && failing != nil && failing.Kind == frontend.Assert && !c.d.site.shown.Has(p.Expr)
}
