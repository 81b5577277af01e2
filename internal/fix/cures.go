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
	moved []int // see trial.moved
}

// The cures are the search for those of one defect of one draft.
type cures struct {
	*search
	d        *draft
	of       defect
	suspects []*rewrite.Place
	words    []*rewrite.Vocabulary // by suspect, as far as they have been needed
	leaking  []*frontend.Expr      // the carriers, which are not nil if the defect is a leak
	narrowed bool
	effort   int // with which candidates have been made

	failing []int // the tests that show the defect
	others  []int // a test for each other defect
	// survivors are the moves that no test has refuted. Tests only grow, so no other need be tried again.
	survivors []move
	leaders   []move // those that were kept the last time
	killers   []int  // the tests that have refuted a move, the latest first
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
		if s.isLeak(of) {
			c.leaking = append([]*frontend.Expr{}, flow.Carriers...)
		}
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
			c.words = append(c.words, c.suspects[i].Vocabulary(c.d.statementOf(c.of), c.leaking))
			c.d.machine.Work += workPerVocabulary
		}
		try(c.words[i])
	}
}

// whole keeps the best moves after which no test shows the defect.
func (c *cures) whole(effort int) {
	survivors := c.survivors
	c.survivors = nil
	slices.SortStableFunc(survivors, func(a, b move) int { return a[0].Size - b[0].Size })
	survivors = append(c.leaders, slices.DeleteFunc(survivors, func(m move) bool {
		return slices.ContainsFunc(c.leaders, func(leader move) bool { return &leader[0] == &m[0] })
	})...)
	c.allow(effort * cureWork)
	for i, m := range survivors {
		if c.spent() && len(c.kept) > 0 {
			c.survivors = append(c.survivors, survivors[i:]...)
			break
		}
		c.consider(m)
	}
	if c.effort < effort {
		c.effort, c.survivors, c.kept, c.narrowed = effort, nil, nil, false
		c.eachSuspect(effort*cureWork, func(v *rewrite.Vocabulary) { c.considerAll(v, v.Slips()) })
		c.eachSuspect(c.furtherWork()/2, func(v *rewrite.Vocabulary) { c.considerAll(v, v.Wrappings()) })
		c.eachSuspect(c.furtherWork(), c.guard)
	}
	c.widen(c.furtherWork() / 2)
	c.leaders = nil
	for _, found := range c.kept {
		c.leaders = append(c.leaders, found.move)
	}
}

// furtherWork is what the next kind of candidate may take. That is less once there is a cure which is no last resort.
func (c *cures) furtherWork() int {
	const contentShare = 3
	if slices.ContainsFunc(c.kept, func(found *cure) bool { return found.loss <= c.d.loss }) {
		return c.effort * cureWork / contentShare
	}
	return c.effort * cureWork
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
	isTakenAway := now.void && c.tests[test].spec != testbed.NoSpec && c.d.results[test].blames != nil
	return t.regresses(test, now) || isTakenAway || now.shows(c.of.Symptom) && c.tests[test].input == c.of.input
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
	if !c.allows(m.daring()) {
		return
	}
	var passed *cure
	c.try(m, func(t trial) {
		if !c.cured(t, c.failing[0]) || !c.survives(t, c.killers) {
			return
		}
		found := &cure{move: m, patch: c.patchOf(m, false)}
		if d, known := c.drafts[c.textIfRefused(found.patch)]; known && (d == nil || d.refused) {
			return
		}
		outcome := outdone
		if c.promises(t, found) {
			outcome = c.examine(t, found)
		}
		if outcome != refuted {
			c.survivors = append(c.survivors, m)
		}
		if outcome == amongTheBest {
			passed = found
		}
	})
	if passed != nil && !c.hasIdleGuard(passed) {
		c.keep(passed)
	}
}

// promises reports whether a cure might be better than those that are kept, after a few runs.
func (c *cures) promises(t trial, found *cure) bool {
	const glanceWork = 20_000
	var blanks int
	found.effect, blanks = effectOf(found.patch, 0)
	leastLoss := max(found.loss+blanks, c.d.loss)
	for _, test := range c.others {
		if t.resultOf(test).blames != nil {
			found.left++ // at least
		}
	}
	for _, rival := range c.kept {
		if rival.left > found.left || rival.loss > leastLoss || rival.size >= found.size || rival.adds {
			continue
		}
		// It is larger, so it would have to spare some run that the rival changes.
		spares, limit := false, c.d.machine.Work+glanceWork
		for i := 0; i < len(rival.moved) && !spares && c.d.machine.Work < limit; i++ {
			spares = t.resembles(rival.moved[i])
		}
		if !spares {
			return false
		}
	}
	return true
}

// A standing is what examine makes of a cure.
type standing uint8

const (
	refuted standing = iota
	outdone
	amongTheBest
)

// examine measures a cure, and puts it through the whole suite unless it is outdone.
func (c *cures) examine(t trial, found *cure) standing {
	if !c.survives(t, c.failing[:min(len(c.failing), mostKillers)]) {
		return refuted
	}
	left := found.left
	found.effect = t.effect(found.patch)
	found.left = left
	if c.withholdsTooMuch(found) {
		found.patch, found.loss = c.patchOf(found.move, true), found.loss+1
	}
	if c.isOutdone(found) {
		return outdone
	} else if !c.survives(t, c.failing) || !c.survives(t, c.allTests()) {
		return refuted
	}
	found.left, found.moved = len(c.defectsIn(t.resultOf)), t.moved()
	return amongTheBest
}

// withholdsTooMuch reports whether a guard against a fault or a slip also changes many runs on which nothing was wrong. That is
// skipping the work by other means.
func (c *cures) withholdsTooMuch(found *cure) bool {
	const tolerated = 8 // one in so many runs
	return c.leaking == nil && found.move[0].keep != nil && (found.collateral-c.d.collateral)*tolerated > len(c.pooled)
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
	// A longer way to write a constant, such as a guard that is never true, must not pass for less of a last resort.
	if x, y := a.move[0], b.move[0]; x.At.Start <= y.At.Start && y.At.End <= x.At.End && x.Blanks(x.Candidate.Expr) && a.behaviour == b.behaviour && a.size < b.size {
		return a.left <= b.left
	}
	return a.left <= b.left && a.loss <= b.loss && a.size <= b.size && !b.harmsLess(&a.effect) && (b.adds || !a.adds) && c.byNearness(&a.effect, &b.effect) <= 0
}

// patchOf returns the draft's patch with a move.
func (c *cures) patchOf(m move, dubious bool) patch {
	p := c.d.patch
	// The later swap goes in first, so that the span of the other is still right.
	for _, s := range slices.SortedFunc(slices.Values(m), func(a, b swap) int { return b.At.Start - a.At.Start }) {
		e, isLeak := s.Candidate.Expr, c.leaking != nil
		isNumber := isOddNumber(e) && s.Blanks(e) || s.otherwise != nil && isOddNumber(s.otherwise.Expr)
		next := piece{
			at: s.At, text: s.Spell(s.Candidate.Expr), size: s.Size, callers: s.Callers(), daring: m.daring(),
			arbitrary: s.Foreign || isNumber, dubious: dubious || isLeak && (s.Foreign || s.IsSubject()) || c.onlyFoolsAssert(s.Place),
			blank: s.Blanks(e) && !(isLeak && s.IsOneCase()) && (isLeak || !isNumber && e.Name == ""),
		}
		p = p.with(next, c.source)
	}
	return p
}

func isOddNumber(e *frontend.Expr) bool {
	return e.Op == frontend.OpLit && e.Type.Kind == frontend.Int && e.Value != 0
}

// onlyFoolsAssert reports whether an edit would change nothing but what a failing assert reads.
func (c *cures) onlyFoolsAssert(p *rewrite.Place) bool {
	failing := c.d.statementOf(c.of)
	return c.of.Spec == testbed.NoSpec && failing != nil && failing.Kind == frontend.Assert && !c.d.site.shown.Has(p.Expr)
}
