package induct

import (
	"slices"

	"darn/lower"
)

// maxPassages bounds the ways on from one site.
const maxPassages = 2000

// fan spells out how the runs can go on from a site.
func (pr *product) fan(s *site, r ratio) *fan {
	if s.fans[r] != nil {
		return s.fans[r]
	}
	if s.steer.to == nil {
		pr.chooseStrategy(s.place)
	}
	f := &fan{dangers: pr.dangers(s)}
	s.fans[r] = f
	proper := pr.awaited(s)
	for _, leg := range s.legs {
		proper = pr.And(proper, leg.Valid, pr.Not(leg.Fault))
	}
	if !pr.spins {
		pr.combine(s, proper, true, nil, func(when lower.Word, ends []*lower.Arrival) { pr.addSteps(f, s, when, ends) })
	}
	pr.combine(s, proper, false, nil, func(when lower.Word, ends []*lower.Arrival) {
		for _, t := range pr.turns(s, r, ends) {
			pr.addPassage(f, s, &passage{runs: t.runs, when: pr.And(when, t.when)}, ends, s.debt, t.phase)
		}
	})
	var roots []lower.Word
	for _, via := range f.passages {
		roots = append(append(roots, via.when), via.next...)
	}
	for _, d := range f.dangers {
		roots = append(roots, d.when)
	}
	for _, leg := range s.legs[:pr.universal] {
		for _, read := range leg.Reads {
			roots = append(roots, read.Reached)
		}
	}
	f.routine = pr.routine(roots...)
	return f
}

// combine visits each way for the legs to end. Either all have a step, or else the end of each that has one is nil.
func (pr *product) combine(s *site, when lower.Word, steps bool, ends []*lower.Arrival, visit func(lower.Word, []*lower.Arrival)) {
	pr.spend(workPerTick)
	if when == lower.False {
		return
	}
	if len(ends) == pr.runs {
		visit(when, ends)
		return
	}
	leg := s.legs[len(ends)]
	if !steps {
		pr.combine(s, pr.And(when, leg.Steps), steps, append(slices.Clip(ends), nil), visit)
	}
	for i := 0; i < len(leg.Arrivals) && (steps || s.phase.waiting&(1<<len(ends)) == 0); i++ {
		end := &leg.Arrivals[i]
		kind := pr.assuming(end.When).word(leg.Steps)
		if !steps {
			kind = pr.Not(kind)
		}
		pr.combine(s, pr.And(when, end.When, kind), steps, append(slices.Clip(ends), end), visit)
	}
}

func (pr *product) addSteps(f *fan, s *site, when lower.Word, ends []*lower.Arrival) {
	everyRun := uint64(1)<<pr.runs - 1
	if s.debt == nil {
		pr.addPassage(f, s, &passage{runs: everyRun, step: true, when: when}, ends, nil, phase{})
		return
	}
	now, here := pr.at(s.labels()), pr.assuming(when)
	for _, t := range s.debt.transitions {
		via := &passage{runs: everyRun, step: true, when: pr.And(when, here.word(now.truth(t.guard)))}
		staysAccepting := s.halted() && t.to == s.debt
		via.barred = t.to.suspect && (!pr.lenient || len(t.to.owed) == 0 || staysAccepting)
		pr.addPassage(f, s, via, ends, t.to, phase{})
	}
}

// at returns the moment with some labels, one for each run.
func (pr *product) at(labels []*lower.Unrolled) *moment {
	return pr.moment(slices.Concat(labels[pr.firstTrace:], labels[:pr.firstTrace]))
}

// labels returns those of the steps that the legs take.
func (pl *place) labels() (runs []*lower.Unrolled) {
	for _, leg := range pl.legs {
		runs = append(runs, leg.Unrolled)
	}
	return runs
}

// stills returns the labels that the states would have.
func (pl *place) stills() (runs []*lower.Unrolled) {
	for _, leg := range pl.legs {
		runs = append(runs, leg.Still)
	}
	return runs
}

func (pr *product) addPassage(f *fan, s *site, via *passage, ends []*lower.Arrival, d *debt, ph phase) {
	at, here := s.cuts, pr.assuming(via.when)
	if via.when = s.steer.word(via.when); via.when == lower.False {
		return
	}
	for run, leg := range s.legs {
		if via.runs&(1<<run) == 0 {
			via.next = append(via.next, leg.From...)
			continue
		}
		at[run] = ends[run].Cut
		via.next = append(via.next, s.steer.words(here.words(ends[run].State))...)
	}
	via.to = pr.site(at, d, ph)
	if f.passages = append(f.passages, via); len(f.passages) > maxPassages {
		pr.meter.Stop("the runs can go on in too many ways for induction")
	}
}

// awaited returns that the runs which wait at a site have a step ahead.
func (pr *product) awaited(s *site) lower.Word {
	w := lower.True
	for run, leg := range s.legs {
		if s.phase.waiting&(1<<run) != 0 {
			w = pr.And(w, leg.Steps)
		}
	}
	return w
}

func (pr *product) dangers(pl *site) (dangers []danger) {
	first := pl.legs[0]
	switch {
	case pr.spins:
		return []danger{{when: pl.steer.word(pr.Or(first.Steps, first.Fault, pr.Not(first.Valid)))}}
	case pr.lax:
		return nil
	case pr.aboutFaults():
		dangers = []danger{{when: first.Fault}}
		for _, where := range first.Wheres {
			dangers = append(dangers, danger{pr.And(where.Reached, pr.Not(where.Holds)), where.Inputs})
		}
		return dangers
	}
	// What a strategy chooses must meet the where conditions.
	given, met := pr.awaited(pl), lower.True
	for run, leg := range pl.legs {
		given = pr.And(given, pr.Not(leg.Fault))
		if run < pr.universal {
			given = pr.And(given, leg.Valid)
		} else {
			met = pr.And(met, leg.Valid)
		}
	}
	return []danger{{when: pl.steer.word(pr.And(given, pr.Not(met)))}}
}
