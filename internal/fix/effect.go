package fix

import (
	"cmp"
	"math"
	"slices"

	"darn/internal/fix/testbed"
)

// An effect is what a patch does to the pools, and all else by which it is ranked.
type effect struct {
	left, places, size int // left counts the defects that remain
	arbitrary          bool
	// changed has the samples whose visible behaviour is another, by pool. After those come the ones in which anything is that a spec reads.
	changed [noPool + 1]testbed.Set
	// skipped are the statements that no longer run, and silenced the outputs that no longer vary.
	skipped  []int
	silenced []output
	// loss counts those, and the dubious edits.
	loss int
	// damage counts the values that are no longer shown as they were. invented counts those shown after what was a fault.
	damage, invented int
	behaviour        int64 // a digest of all that is shown
}

// An output is an argument of a Print, or the entry's result.
type output struct{ site, item int }

// A variety says how many values an output has shown: none, one, or more.
type variety struct {
	first       int64
	seen, count int
}

// varieties has one for each argument of each statement, and last for the result.
type varieties [][]variety

func (v varieties) note(r *testbed.Run) {
	for i, step := range r.Steps {
		site := &v[(step.Site+len(v))%len(v)]
		for k, item := range r.Items(i) {
			if k == len(*site) {
				*site = append(*site, variety{first: item, count: 1})
			}
			if (*site)[k].seen++; (*site)[k].first != item {
				(*site)[k].count = 2
			}
		}
	}
}

// A baseline is what the pools show of the program before any edit.
type baseline struct {
	samples int // that it was made from
	reached testbed.Set
	outputs varieties
	shows   bool // it prints or returns something
}

func (s *search) currentBaseline() *baseline {
	b, statements := &s.baseline, len(s.base.machine.Statements)
	if b.outputs == nil {
		b.reached, b.outputs = testbed.NewSet(statements), make(varieties, statements+1)
	}
	for _, i := range s.pooled[b.samples:] {
		b.reached.AddAll(s.samples[i].before.Reached)
		b.outputs.note(s.samples[i].before)
	}
	b.samples = len(s.pooled)
	return b
}

// effect measures the trial, whose edits are those of a patch.
func (t trial) effect(p patch) effect {
	e, statements := effect{}, t.base.machine.Statements
	for _, piece := range p {
		if !piece.hole {
			e.places, e.size, e.arbitrary = e.places+1, e.size+piece.size, e.arbitrary || piece.arbitrary
		}
		if piece.dubious {
			e.loss++
		}
	}
	for i := range e.changed {
		e.changed[i] = testbed.NewSet(len(t.pooled))
	}
	reached, outputs, changed := testbed.NewSet(len(statements)), make(varieties, len(statements)+1), 0
	for k, i := range t.pooled {
		before, after := t.samples[i].before, t.run(i)
		t.d.machine.Work += len(after.Steps)
		reached.AddAll(after.Reached)
		outputs.note(after)
		for _, step := range after.Steps {
			e.behaviour = testbed.Digest([]int64{e.behaviour, step.Shown})
		}
		if t.visiblyDiffer(before, after) {
			e.changed[t.samples[i].pool].Add(k)
			e.addDamage(before, after)
			e.behaviour, changed = testbed.Digest([]int64{e.behaviour, int64(k)}), changed+1
		}
		if watched := after.Watched(); !slices.Equal(before.Watched(), watched) {
			e.changed[noPool].Add(k)
			if !t.currentBaseline().showsAnything() {
				e.behaviour = testbed.Digest([]int64{e.behaviour, testbed.Digest(watched)})
			}
		}
	}
	e.findLosses(t.currentBaseline(), reached, outputs, t.base.machine)
	e.damage += changed * len(e.silenced)
	return e
}

func (b *baseline) showsAnything() bool {
	return slices.ContainsFunc(b.outputs, func(site []variety) bool { return site != nil })
}

func (e *effect) findLosses(before *baseline, reached testbed.Set, outputs varieties, m *testbed.Machine) {
	for number, s := range m.Statements {
		if before.reached.Has(number) && !reached.Has(number) && isWork(s) {
			e.skipped = append(e.skipped, number)
		}
	}
	for site, items := range outputs {
		for k, now := range items[:min(len(items), len(before.outputs[site]))] {
			if now.count == 1 && now.seen > 1 && before.outputs[site][k].count > 1 {
				e.silenced = append(e.silenced, output{site, k})
			}
		}
	}
	e.loss += len(e.skipped) + len(e.silenced)
}

// visiblyDiffer reports whether an observer can tell two runs of one script apart.
func (t trial) visiblyDiffer(before, after *testbed.Run) bool {
	if before.Ending != after.Ending || len(before.Steps) != len(after.Steps) {
		return true
	}
	for i := range before.Steps {
		differs := func(term testbed.Term) bool { return !slices.Equal(before.Value(term, i), after.Value(term, i)) }
		if before.Steps[i].Shown != after.Steps[i].Shown || slices.ContainsFunc(t.d.observed, differs) {
			return true
		}
	}
	return false
}

// addDamage counts what differs between the steps with which two runs start and end alike. A step that shows nothing costs
// nothing to add, since that is how time is evened out.
func (e *effect) addDamage(before, after *testbed.Run) {
	start, endBefore, endAfter := 0, len(before.Steps), len(after.Steps)
	alike := func(i, k int) bool { return before.Steps[i].Shown == after.Steps[k].Shown }
	for start < min(endBefore, endAfter) && alike(start, start) {
		start++
	}
	for before.Ending == testbed.Halts && start < min(endBefore, endAfter) && alike(endBefore-1, endAfter-1) {
		endBefore, endAfter = endBefore-1, endAfter-1
	}
	lost, added := 0, 0
	for i := start; i < max(endBefore, endAfter); i++ {
		if i < min(endBefore, endAfter) && before.Steps[i].Site == after.Steps[i].Site {
			for k, item := range before.Items(i) {
				if item != after.Items(i)[k] {
					e.damage++
				}
			}
			continue
		}
		if i < endBefore {
			lost += max(len(before.Items(i)), 1)
		}
		if i < endAfter {
			added += len(after.Items(i))
		}
	}
	if before.Ending == testbed.Faults {
		e.invented, added = e.invented+added, 0
	}
	e.damage += max(lost, added)
}

// closeness is negative if a changes fewer runs than b, positive if more, and 0 if the samples cannot tell. The uniform pool
// stands for the share of all inputs. The others decide only what that leaves open.
func (s *suite) closeness(a, b *effect) int {
	for in := range a.changed {
		onlyA, onlyB := a.changed[in].Beyond(b.changed[in]), b.changed[in].Beyond(a.changed[in])
		closer, other := a, b
		if onlyB < onlyA {
			closer, other = b, a
		}
		if s.isSignificant(pool(in), min(onlyA, onlyB), max(onlyA, onlyB), closer, other) {
			return cmp.Compare(onlyA, onlyB)
		}
	}
	switch {
	case s.endless && !a.arbitrary && a.harmsLess(b): // sooner or later every run is changed
		return -1
	case s.endless && !b.arbitrary && b.harmsLess(a):
		return 1
	}
	return 0
}

// isSignificant is a sign test on the samples that only one of two patches changes. An arbitrary edit agrees with the old
// expression by chance wherever values repeat, so it must do better. And a few samples of the kinds that are drawn far more often than they
// occur do not pay for a much longer edit.
func (s *suite) isSignificant(in pool, few, many int, closer, other *effect) bool {
	const deviations, arbitraryLead, sizePerSample = 2.5, 8, 2
	arbitrary := closer.arbitrary
	switch {
	case few == many:
		return false
	case s.exhaustive:
		return true
	case few == 0:
		isWorthIt := in == uniform || many > (closer.size-other.size)/sizePerSample
		return isWorthIt && (!arbitrary || many >= arbitraryLead)
	}
	return (in == uniform || !arbitrary) && float64(many-few) > deviations*math.Sqrt(float64(many+few))
}

// harmsLess reports whether a patch keeps clearly more of what was shown than another.
func (e *effect) harmsLess(other *effect) bool {
	const margin = 0.9
	return float64(e.damage) < margin*float64(other.damage)
}

// spares reports whether a patch avoids a last resort that another takes, and keeps more by that.
func (e *effect) spares(other *effect) bool {
	return e.loss < other.loss && e.harmsLess(other) && e.behaviour != other.behaviour
}

// byNearness is the order among patches that leave as much to do.
func (s *suite) byNearness(a, b *effect) int {
	if a.places != b.places {
		return a.places - b.places
	}
	return cmp.Or(s.closeness(a, b), a.loss-b.loss, a.size-b.size, a.damage-b.damage, a.invented-b.invented)
}

// least returns the best of some effects, or -1. The order need not be transitive, so the smaller edits go first and
// give way only to what is clearly better.
func least(effects []*effect, order func(a, b *effect) int) int {
	indices := make([]int, len(effects))
	for i := range indices {
		indices[i] = i
	}
	slices.SortStableFunc(indices, func(a, b int) int { return effects[a].size - effects[b].size })
	best := -1
	for _, i := range indices {
		if best < 0 || order(effects[i], effects[best]) < 0 {
			best = i
		}
	}
	return best
}

// preferred returns the nearest of some effects, unless others spare a last resort that it takes, and then the one preferred among those.
func preferred(effects []*effect, order func(a, b *effect) int) int {
	best := least(effects, order)
	var places []int
	var sparing []*effect
	for i, e := range effects {
		if e.spares(effects[best]) {
			places, sparing = append(places, i), append(sparing, e)
		}
	}
	if sparing == nil {
		return best
	}
	return places[preferred(sparing, order)]
}
