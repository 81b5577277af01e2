package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/rewrite"
	"darn/internal/fix/testbed"
)

// try runs work on the trial of a move, unless that cannot be written in some instance of its function.
func (c *cures) try(m move, work func(trial)) {
	machine := c.d.machine
	var sites []int
	for _, s := range m {
		machine.Work += workPerCandidate
		copies := s.In(s.Expr)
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
	if !c.allows(m.kind()) {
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
	if passed != nil && (m[0].keep == nil || !rewrite.IsVacuous(m[0].keep)) && !c.isDisguise(passed) {
		c.keep(passed)
	}
}

// isDisguise reports whether a cure does just what a constant in its place does, or its guard's fallback with no guard. It must not pass
// for less of a last resort than those.
func (c *cures) isDisguise(found *cure) (disguised bool) {
	if len(found.move) > 1 || !c.isTelling(found) {
		return false
	}
	s := found.move[0]
	var plainer []rewrite.Candidate
	if s.keep != nil && s.Expr != s.keep {
		plainer = append(plainer, *s.otherwise)
	}
	if constants := s.Plain(); len(constants) > 0 && s.Blanks(constants[0]) && s.Size > rewrite.PlainSize && !s.Blanks(s.Expr) {
		plainer = append(plainer, rewrite.Candidate{Expr: constants[0]})
	}
	for _, other := range plainer {
		c.try(move{{Vocabulary: s.Vocabulary, Candidate: other}}, func(t trial) {
			disguised = disguised || c.cured(t, c.failing[0]) && t.effect(found.patch).behaviour == found.behaviour &&
				!slices.ContainsFunc(c.allTests(), func(test int) bool { return c.refutes(t, test) })
		})
	}
	return disguised
}

// isTelling reports whether the behaviour of a cure tells it from others. It does not if all that it changes is runs that faulted,
// of which a program may show nothing.
func (c *cures) isTelling(found *cure) bool {
	return c.of.Spec != testbed.NoSpec || len(found.moved) > 0
}

// promises reports whether a cure might be better than those that are kept, after a few runs.
func (c *cures) promises(t trial, found *cure) bool {
	const glanceWork, leastGlanced = 20_000, 8
	var blanks int
	found.effect, blanks = effectOf(found.patch, 0)
	leastLoss := max(found.loss+blanks, c.d.loss)
	for _, test := range c.others {
		if t.resultOf(test).blames != nil {
			found.left++ // at least
		}
	}
	for _, rival := range c.kept {
		if rival.left > found.left || rival.loss > leastLoss || rival.size >= found.size || rival.adds || rival.daring > found.daring {
			continue
		}
		// It is larger, so it would have to spare some run that the rival changes.
		spares, limit := false, c.d.machine.Work+glanceWork
		for i := 0; i < len(rival.moved) && !spares && (i < leastGlanced || c.d.machine.Work < limit); i++ {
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
	if c.withholdsTooMuch(found) || c.printsRegardless(found) {
		found.patch, found.loss = c.patchOf(found.move, true), found.loss+1
	}
	if c.isOutdone(found) {
		return outdone
	} else if !c.survives(t, c.failing) || !c.survives(t, c.allTests()) {
		return refuted
	}
	found.left, found.moved = len(c.defectsIn(t.resultOf)), t.moved()
	if c.isOutdone(found) {
		return outdone
	}
	return amongTheBest
}

// withholdsTooMuch reports whether a cure for a fault or a slip is a guard that also changes many runs on which nothing was wrong, or
// cuts many short by more than a turned operator. That is skipping the work by other means.
func (c *cures) withholdsTooMuch(found *cure) bool {
	s := found.move[0]
	isGuard := s.keep != nil && c.isMany(found.collateral-c.d.collateral)
	return c.leaking == nil && (isGuard || s.Size > rewrite.PlainSize && c.isMany(found.curtailed-c.d.curtailed))
}

// isMany reports whether some samples are a good part of the pools.
func (s *suite) isMany(samples int) bool {
	const tolerated = 8 // one in so many
	return samples*tolerated > len(s.pooled)
}

// printsRegardless reports whether a cure makes a condition constant so that what was printed for some is printed for all.
func (c *cures) printsRegardless(found *cure) bool {
	e := found.move[0].Expr
	return c.leaking != nil && e.Op == frontend.OpLit && e.Type.Kind == frontend.Bool && found.adds && !c.d.adds && !found.hasDubious()
}

func (found *cure) hasDubious() bool {
	return slices.ContainsFunc(found.patch, func(p piece) bool { return p.dubious })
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
	if x, y := a.move[0], b.move[0]; x.At.Start <= y.At.Start && y.At.End <= x.At.End && x.Blanks(x.Expr) && a.behaviour == b.behaviour && a.size < b.size && c.isTelling(a) {
		return a.left <= b.left
	}
	return a.left <= b.left && a.loss <= b.loss && a.daring <= b.daring && a.size <= b.size && !b.harmsLess(&a.effect) && (b.adds || !a.adds) && c.byNearness(&a.effect, &b.effect) <= 0
}
