package equivalence

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A fact is a condition that holds under a guard in every run of the first program.
type fact struct{ guard, holds word }

func (t *translation) all(facts []fact) lower.Word {
	all := lower.True
	for _, f := range facts {
		all = t.And(all, t.Or(t.Not(t.of(f.guard)), t.of(f.holds)))
	}
	return all
}

// An obligation says that two words are equal under a guard, in every run of the first program.
type obligation struct {
	guard, a, b word
	at          frontend.Span
	tie         *knot  // that it is for, or nil
	event       *event // of the first program, or nil
}

// align adds the obligations under which the two programs' events agree, and reports whether they have the same shapes.
func (c *comparison) align(first, second []*event) (isAligned bool) {
	isAligned = true
	for i := range max(len(first), len(second)) {
		if i >= min(len(first), len(second)) || first[i].shape != second[i].shape {
			isAligned = false
			for _, list := range [][]*event{first, second} {
				if i < len(list) {
					c.obligations = append(c.obligations, obligation{guard: always, a: never, b: list[i].guard, at: list[i].at})
				}
			}
			continue
		}
		a, b := first[i], second[i]
		c.obligations = append(c.obligations, obligation{guard: always, a: a.guard, b: b.guard, at: a.at})
		for k := range a.values {
			c.obligations = append(c.obligations, obligation{guard: a.guard, a: a.values[k], b: b.values[k], at: a.at, event: a})
		}
	}
	return isAligned
}

// The work that an obligation gets where the sweep has left it open.
const (
	tieConflicts  = 10_000
	lastConflicts = 200_000
)

// discharge decides an obligation. Inputs for which it is false may be those of no run, if a loop was not unrolled.
func (c *comparison) discharge(o obligation) finding {
	if o.a == o.b {
		return finding{proved: true}
	}
	a, b := c.under(o.a, o.guard), c.under(o.b, o.guard)
	if c.sameCases(a, b, o.guard) {
		return finding{proved: true}
	}
	if against := c.sampleAgainst(o); against != nil {
		return finding{against: against}
	}
	// Where a loop is not unrolled, the facts may yet exclude a state that evaluation finds.
	if found := c.byEvaluation(a, b, c.and(o.guard, c.admitted)); found.proved || found.decided() && len(c.open) == 0 {
		return found
	}
	if !c.thorough {
		c.escalate()
		c.meter.Abort(errRetry)
	}
	guarded := [2]word{c.choose(o.guard, a, never), c.choose(o.guard, b, never)}
	for _, deeper := range []int{0, 8, 64} {
		if c.decideAny(c.extract(guarded[0], guarded[1], always, deeper)).proved {
			return finding{proved: true}
		}
	}
	t := newTranslation(c.meter, c.gates)
	goal := t.And(t.of(o.guard), t.differ(a, b), t.of(c.admitted), t.all(c.facts))
	if o.tie != nil {
		return t.refute(goal, tieConflicts)
	}
	for _, doubt := range c.doubts {
		aimed := goal
		for _, w := range slices.Sorted(maps.Keys(doubt)) {
			aimed = t.And(aimed, t.Equal(t.of(w), t.Constant(doubt[w])))
		}
		if found := t.refute(aimed, claimConflicts); found.against != nil {
			return found
		}
	}
	conflicts := lastConflicts
	if c.meter.MaxConflicts > 0 {
		conflicts = c.meter.MaxConflicts
	}
	return t.refute(goal, conflicts)
}

// byEvaluation compares two words under a guard for the doubts, for random inputs, and for all if they are few.
func (c *comparison) byEvaluation(a, b, guard word) finding {
	for _, doubt := range c.doubts {
		if values := evaluate(c.gates, doubt); values[guard] == 1 && values[a] != values[b] {
			return finding{against: doubt}
		}
	}
	whole := c.entire(a, b, guard)
	found := finding{against: whole.guess(c.meter)}
	if !found.decided() && whole.isSmall(maxEvaluations) {
		found = whole.byAllInputs(c.meter)
	}
	found.against = whole.inGraph(found.against)
	return found
}

// sampleAgainst returns the inputs of a sample that meets the facts and not an obligation, or nil.
func (c *comparison) sampleAgainst(o obligation) valuation {
	c.samples.of(word(len(c.gates) - 1))
	for i := range c.samples.count {
		value := func(w word) int64 { return c.samples.row(w)[i] }
		breaks := func(f fact) bool { return value(f.guard) > value(f.holds) }
		if value(o.guard) == 0 || value(o.a) == value(o.b) || value(c.admitted) == 0 || slices.ContainsFunc(c.facts, breaks) {
			continue
		}
		against := valuation{}
		for w := range word(len(c.gates)) {
			if c.gates[w].kind == input {
				against[w] = value(w)
			}
		}
		return against
	}
	return nil
}

// scripts returns the values of each read for some inputs against an obligation. If that is about what a read admits,
// a second script ends with the values in question.
func (c *comparison) scripts(o obligation, inputs valuation) (scripts [][][]int64) {
	if inputs == nil {
		return nil
	}
	values := evaluate(c.gates, inputs)
	valuesOf := func(words []word) []int64 {
		list := make([]int64, len(words))
		for i, w := range words {
			list[i] = values[w]
		}
		return list
	}
	var script [][]int64
	for _, e := range c.before.events {
		if !e.isRead || values[e.guard] == 0 {
			continue
		}
		if e == o.event {
			scripts = append(scripts, append(slices.Clone(script), valuesOf(e.probes)))
		}
		script = append(script, valuesOf(e.inputs))
	}
	return append(scripts, script)
}
