package fix

import (
	"cmp"
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/fix/rewrite"
	"darn/internal/fix/testbed"
)

// An effect is what a patch does to the pools, and all else by which it is ranked.
type effect struct {
	left, places, size int // left counts the defects that remain
	arbitrary          bool
	// changed has, for each aspect and pool, the samples that are changed in that aspect.
	changed [aspects][noPool]testbed.Set
	// collateral counts the samples with another output where nothing was wrong.
	collateral int
	// extent counts the bytes that are replaced, and callers the calls of the functions that they are in.
	extent, callers int
	// skipped are the statements that no longer run, and silenced the outputs that no longer vary.
	skipped  []int
	silenced []output
	// loss counts those, and the dubious edits.
	loss int
	// damage counts the values that are no longer shown as they were. invented counts those shown after what was a fault.
	damage, invented int
	derails          bool  // a run that ended goes on for ever, or one that was meant to go on for ever ends
	adds             bool  // some run prints more than it did
	behaviour        int64 // a digest of all that is shown
}

// An aspect is a way in which a run can change. The earlier ones matter more.
type aspect uint8

const (
	inOutput aspect = iota // what it prints and returns, and whether it faults
	inSteps                // when it does, and whatever else a policy's observer sees
	inTerms                // anything that a spec reads
	inPath                 // the statements that it runs, or if something was wrong with it, those that it no longer does
	aspects
)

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
	ended   int // of those, by halting or by a fault
	reached testbed.Set
	outputs varieties
	wrong   []bool // by sample: it faults, or breaks a spec by itself
	tests   int    // that this was made from
}

func (s *search) currentBaseline() *baseline {
	b, statements := &s.baseline, len(s.base.machine.Statements)
	if b.outputs == nil {
		b.reached, b.outputs = testbed.NewSet(statements), make(varieties, statements+1)
	}
	for _, i := range s.pooled[b.samples:] {
		b.reached.AddAll(s.samples[i].before.Reached)
		b.outputs.note(s.samples[i].before)
		if ending := s.samples[i].before.Ending; ending == testbed.Halts || ending == testbed.Faults {
			b.ended++
		}
	}
	b.samples = len(s.pooled)
	b.wrong = append(b.wrong, make([]bool, len(s.samples)-len(b.wrong))...)
	for ; b.tests < len(s.base.results); b.tests++ {
		if t := s.tests[b.tests]; len(t.samples) == 1 && s.base.results[b.tests].blames != nil {
			b.wrong[t.samples[0]] = true
		}
	}
	return b
}

// effectOf returns what a patch has before any run is made.
func effectOf(p patch, samples int) (e effect, blanks int) {
	for _, piece := range p.edits() {
		e.places, e.size, e.extent = e.places+1, e.size+piece.size, e.extent+piece.at.End-piece.at.Start
		e.callers, e.arbitrary = e.callers+piece.callers, e.arbitrary || piece.arbitrary
		if piece.dubious {
			e.loss++
		} else if piece.blank {
			blanks++
		}
	}
	for a := range e.changed {
		e.changed[a] = [noPool]testbed.Set{testbed.NewSet(samples), testbed.NewSet(samples)}
	}
	return e, blanks
}

// effect measures the trial, whose edits are those of a patch.
func (t trial) effect(p patch) effect {
	e, blanks := effectOf(p, len(t.pooled))
	baseline, statements := t.currentBaseline(), len(t.base.machine.Statements)
	reached, outputs, changed := testbed.NewSet(statements), make(varieties, statements+1), 0
	halted := 0
	isMute := !baseline.showsAnything()
	for k, i := range t.pooled {
		before, after, in := t.samples[i].before, t.run(i), t.samples[i].pool
		t.d.machine.Work += workPerStep * len(after.Steps)
		reached.AddAll(after.Reached)
		outputs.note(after)
		if after.Ending == testbed.Halts || after.Ending == testbed.Faults {
			halted++
		}
		if before == after {
			continue
		}
		if !slices.Equal(before.Watched(), after.Watched()) {
			e.changed[inTerms][in].Add(k)
			if isMute {
				e.behaviour = testbed.Digest([]int64{e.behaviour, testbed.Digest(after.Watched())})
			}
		}
		if pathDiffers(before, after, baseline.wrong[i]) {
			e.changed[inPath][in].Add(k)
		}
		if !t.visiblyDiffer(before, after) {
			continue
		}
		changed++
		e.changed[inSteps][in].Add(k)
		for _, step := range after.Steps {
			e.behaviour = testbed.Digest([]int64{e.behaviour, int64(k), step.Shown})
		}
		if e.add(t.damageOf(before, after), t.samples[i], after) {
			e.changed[inOutput][in].Add(k)
			if !baseline.wrong[i] || before.Ending == testbed.Faults && !startsWith(after, before) {
				e.collateral++
			}
		}
	}
	if stalls := !t.endless && halted == 0 && baseline.ended > len(t.pooled)/2; e.derails || stalls {
		e.derails = true
		e.loss += lossOfDerailing
	}
	e.findLosses(baseline, reached, outputs, t.base.machine)
	silences := max(len(e.silenced), blanks)
	e.loss, e.damage = e.loss+len(e.skipped)+silences, e.damage+changed*silences
	return e
}

// add counts the damage to one sample, and reports whether its output differs.
func (e *effect) add(d damage, of *sample, after *testbed.Run) bool {
	switch of.before.Ending {
	case testbed.Faults, testbed.Exhausted:
		e.invented, d.added = e.invented+d.added, 0
	case testbed.Halts:
		e.derails = e.derails || of.mustEnd && after.Ending == testbed.Continues && len(of.before.Steps) < of.Steps/2
	case testbed.Continues:
		e.derails = e.derails || after.Ending == testbed.Halts && of.isEndless
	}
	e.damage, e.adds = e.damage+d.altered+max(d.lost, d.added)+d.idled, e.adds || d.added > d.lost
	return d.differs
}

// lossOfDerailing puts that after any likely number of silenced outputs.
const lossOfDerailing = 100

// workPerStep is what it takes to compare one.
const workPerStep = 8

func (b *baseline) isWrong(sample int) bool { return sample < len(b.wrong) && b.wrong[sample] }

func (b *baseline) showsAnything() bool {
	return slices.ContainsFunc(b.outputs, func(site []variety) bool { return site != nil })
}

func (e *effect) findLosses(before *baseline, reached testbed.Set, outputs varieties, m *testbed.Machine) {
	isLost := func(s *frontend.Stmt) bool {
		return s.Kind != frontend.Block && before.reached.Has(m.Number(s)) && !reached.Has(m.Number(s))
	}
	for _, f := range m.Program.Funcs {
		// To do without the value of a function is no skipping of work.
		if before.reached.Beyond(reached) == 0 || f.Pure() && len(f.Body.Body) > 0 && isLost(f.Body.Body[0]) {
			continue
		}
		f.Body.Walk(func(s *frontend.Stmt) {
			if isWork(s) && isLost(s) && !slices.Contains(e.skipped, m.Number(s)) {
				e.skipped = append(e.skipped, m.Number(s))
			}
		})
	}
	for site, items := range outputs {
		for k, now := range items[:min(len(items), len(before.outputs[site]))] {
			if now.count == 1 && now.seen > 1 && before.outputs[site][k].count > 1 {
				e.silenced = append(e.silenced, output{site, k})
			}
		}
	}
}

// closeness is negative if a changes fewer runs than b, positive if more, and 0 if the samples cannot tell. The uniform pool
// stands for the share of all inputs. The others decide only what that leaves open.
func (s *suite) closeness(a, b *effect) int {
	for aspect := range aspects {
		if aspect == inPath && slices.ContainsFunc(s.base.defects, s.isLeak) {
			break // to take another path is how many a leak is closed
		}
		for in := range noPool {
			ofA, ofB := a.changed[aspect][in], b.changed[aspect][in]
			onlyA, onlyB := ofA.Beyond(ofB), ofB.Beyond(ofA)
			closer, other := a, b
			if onlyB < onlyA {
				closer, other = b, a
			}
			if s.isSignificant(in, min(onlyA, onlyB), max(onlyA, onlyB), closer, other) {
				return cmp.Compare(onlyA, onlyB)
			}
		}
	}
	// Where every run is changed sooner or later, or by another edit, what counts is how much of it is.
	const samplesPerItem = 8
	keepsMore := func(x, y *effect) bool {
		return !x.arbitrary && (y.damage-x.damage)*samplesPerItem > len(s.pooled) && (s.endless || x.places > 1) && x.loss <= y.loss
	}
	switch {
	case keepsMore(a, b):
		return -1
	case keepsMore(b, a):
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

// spares reports whether a patch is to be preferred because it avoids a last resort that another takes. To print what was not
// printed before, or to edit more places, is justified only by keeping more of what was.
func (e *effect) spares(other *effect) bool {
	if e.loss <= other.loss && other.overreaches(e) {
		return true
	}
	isAsModest := e.loss == 0 && e.places <= other.places && !e.adds && !e.arbitrary
	return e.loss < other.loss && e.behaviour != other.behaviour && (isAsModest || e.harmsLess(other) || other.derails && !e.derails)
}

// overreaches reports whether a patch saves places only by a long edit that withholds far more than another patch does. That is
// silencing too, of a part.
func (e *effect) overreaches(other *effect) bool {
	return e.isSweeping() && e.places < other.places && e.size >= other.size && 3*other.damage < 2*e.damage
}

// isSweeping reports whether the edits of a patch are long.
func (e *effect) isSweeping() bool { return e.size > (rewrite.SlipSize+1)*e.places }

// byNearness is the order among patches that leave as much to do.
func (s *suite) byNearness(a, b *effect) int {
	if a.places != b.places {
		return a.places - b.places
	}
	return cmp.Or(s.closeness(a, b), a.loss-b.loss, a.size-b.size, cmp.Compare(rank(a.arbitrary), rank(b.arbitrary)), a.damage-b.damage, a.invented-b.invented, a.callers-b.callers, a.extent-b.extent)
}

func rank(worse bool) int {
	if worse {
		return 1
	}
	return 0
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
