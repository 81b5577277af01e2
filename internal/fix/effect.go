package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/testbed"
)

// An effect is what a patch does to the pools, and all else by which it is ranked.
type effect struct {
	left, places, size int // left counts the defects that remain
	daring             daring
	arbitrary          bool
	// changed has, for each aspect and pool, the samples that are changed in that aspect.
	changed [aspects][noPool]testbed.Set
	// collateral counts the samples with another output where nothing was wrong.
	// curtailed counts those of them that print less.
	collateral, curtailed int
	// extent counts the bytes that are replaced and put in, and callers the calls of the functions that they are in.
	extent, callers int
	// skipped are the statements that no longer run, and silenced the outputs that no longer vary.
	skipped  []int
	silenced []output
	// chores counts the skipped statements that do more than choose or print a reply.
	chores int
	// loss counts those, the dubious edits, and an evasion of a premise.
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
	// couldVary says of an output that no run has got to, as if a fault comes first, whether it depends on an input.
	couldVary func(output) bool
	wrong     []bool // by sample: it faults, or breaks a spec by itself
	tests     int    // that this was made from
}

func (s *search) currentBaseline() *baseline {
	b, statements := &s.baseline, len(s.base.machine.Statements)
	if b.outputs == nil {
		b.reached, b.outputs = testbed.NewSet(statements), make(varieties, statements+1)
		b.couldVary = s.base.dependsOnInputs()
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
		e.places, e.size, e.extent = e.places+1, e.size+piece.size, e.extent+len(piece.text)+piece.at.End-piece.at.Start
		e.callers, e.arbitrary = e.callers+piece.callers, e.arbitrary || piece.arbitrary
		e.loss, blanks = e.loss+rank(piece.dubious), blanks+rank(piece.blank)
	}
	e.daring = p.daring()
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
	halted, evades := 0, false
	for k, i := range t.pooled {
		before, after, in := t.samples[i].before, t.run(i), t.samples[i].pool
		t.d.machine.Work += workPerStep * len(after.Steps)
		reached.AddAll(after.Reached)
		outputs.note(after)
		if after.Ending == testbed.Halts || after.Ending == testbed.Faults {
			halted++
		}
		if after.Ending == testbed.Faults { // which must change yet
			for a := range e.changed {
				e.changed[a][in].Add(k)
			}
		}
		if before == after {
			continue
		}
		if !slices.Equal(before.Watched(), after.Watched()) {
			e.changed[inTerms][in].Add(k)
			if !t.shows {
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
		evades = evades || baseline.wrong[i] && t.evades(before, after)
		e.changed[inSteps][in].Add(k)
		for _, step := range after.Steps {
			e.behaviour = testbed.Digest([]int64{e.behaviour, int64(k), step.Shown})
		}
		if d := t.damageOf(before, after); e.add(d, t.samples[i], after) {
			e.changed[inOutput][in].Add(k)
			if !baseline.wrong[i] || before.Ending == testbed.Faults && !startsWith(after, before) {
				e.collateral, e.curtailed = e.collateral+1, e.curtailed+rank(d.lost > d.added && !baseline.wrong[i])
			}
		}
	}
	if stalls := !t.endless && halted == 0 && baseline.ended > len(t.pooled)/2; e.derails || stalls {
		e.derails = true
		e.loss += lossOfDerailing
	}
	e.findLosses(baseline, reached, outputs, t.base.machine)
	silences := max(len(e.silenced), blanks)
	e.loss, e.damage = e.loss+len(e.skipped)+silences+rank(evades), e.damage+changed*silences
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

func (b *baseline) varies(o output) bool {
	if shown := b.outputs[o.site]; o.item < len(shown) {
		return shown[o.item].count > 1
	}
	return b.couldVary(o)
}

func (b *baseline) isWrong(sample int) bool { return sample < len(b.wrong) && b.wrong[sample] }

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
				e.chores += rank(!isReply(s))
			}
		})
	}
	for site, items := range outputs {
		for k, now := range items {
			if now.count == 1 && now.seen > 1 && before.varies(output{site, k}) {
				e.silenced = append(e.silenced, output{site, k})
			}
		}
	}
}
