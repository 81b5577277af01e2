package induct

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Facts are conjunctions. To say "if this, then that", a site is split into nodes by the values of its modes.

// A splitting says which modes sites have.
type splitting uint8

const (
	unsplit splitting = iota
	// byStable splits by the flags and conditions that a round of the loop does not change.
	byStable
	// byFlags splits by all flags, as of a state machine.
	byFlags
	// byConditions splits by the conditions that do change, as of a loop with several phases.
	byConditions
	// byBoth splits by flags and conditions together.
	byBoth
	// byOrder splits by which of two counters is ahead, as in a ring.
	byOrder
)

// mostModes bounds those of one kind for one run, since each doubles the nodes.
const mostModes = 4

func (pr *product) modesOf(s *site) []lower.Word {
	modes := []lower.Word{pr.hope(s)}
	if pr.splitting == unsplit {
		return modes
	}
	for run := range pr.runs {
		modes = append(modes, pr.modesOfRun(run, s.cuts[run], pr.splitting)...)
	}
	if s.debt != nil {
		still, count := pr.at(s.stills()), 0
		pr.monitor.formula.literals(func(atom *formula) {
			w := still.truth(atom)
			if w = min(w, pr.Not(w)); w > lower.True && count < mostModes && pr.keeps(s.place, atom, true) && !slices.Contains(modes, w) {
				modes, count = append(modes, w), count+1
			}
		})
	}
	return modes
}

// hope returns a condition on the state without which the debt of a site cannot be met. So a premise that will be read
// at the next step is put to use in the silent loops before that.
func (pr *product) hope(s *site) lower.Word {
	w := lower.True
	if s.debt == nil || pr.depth == nothing {
		return w
	}
	still := pr.at(s.stills())
	for _, n := range s.debt.needs() {
		if pr.keeps(s.place, n.formula, n.sometime) {
			w = pr.And(w, still.truth(n.formula))
		}
	}
	return w
}

// keeps reports whether a formula will be as true as it is now at the next step, or at all steps.
func (pr *product) keeps(pl *place, f *formula, forEver bool) bool {
	return f.readsOnly(func(read lower.Read) bool {
		run := (pr.firstTrace + read.Trace) % pr.runs
		s, cut := pr.surveyOf(run), pl.cuts[run]
		return s.rigid[cut][read.Column] || !forEver && s.settled[cut][read.Column]
	})
}

func (p *Prover) modesOfRun(run, cut int, by splitting) []lower.Word {
	s := p.surveyOf(run)
	leg, afterRound := s.legs[cut], p.replacing(nil, nil)
	if round := roundOf(s.legs, cut); round != nil {
		afterRound = p.replacing(leg.From, round.State)
	}
	var stable, flags, conditions []lower.Word
	sort := func(w lower.Word, changing *[]lower.Word) {
		if afterRound.word(w) == w {
			changing = &stable
		}
		if len(*changing) < mostModes {
			*changing = append(*changing, w)
		}
	}
	for i, w := range leg.From {
		if (!leg.Cells[i].Element || len(leg.Cells) <= fewCells) && p.hasFewValues(s.legs, w) {
			sort(w, &flags)
		}
	}
	for _, w := range s.conditions {
		if p.compares(w) && p.readsOnly(w, leg.From) && !p.readsOnly(w, slices.Concat(stable, flags)) {
			sort(w, &conditions)
		}
	}
	switch by {
	case byFlags:
		return append(stable, flags...)
	case byConditions:
		return append(stable, conditions...)
	case byBoth:
		return slices.Concat(stable, flags, conditions)
	case byOrder:
		return append(stable, p.orders(leg, afterRound)...)
	}
	return stable
}

// orders compares each two of the first numbers that a round may change.
func (p *Prover) orders(leg *lower.Leg, afterRound rewriter) (words []lower.Word) {
	const mostCounters = 3
	counters := slices.DeleteFunc(numbers(leg, maxPaired), func(w lower.Word) bool { return afterRound.word(w) == w })
	for i, a := range counters[:min(len(counters), mostCounters)] {
		for _, b := range counters[:i] {
			words = append(words, p.less(a, b), p.less(b, a))
		}
	}
	return words
}

// hasFewValues reports whether a cell has a small type, or is only ever set to a few constants.
func (p *Prover) hasFewValues(legs []*lower.Leg, cell lower.Word) bool {
	const few = 8
	if g := p.Gates[cell]; uint64(g.Hi-g.Lo) < few {
		return g.Op == frontend.OpInput
	}
	var values []lower.Word
	for _, leg := range legs {
		for _, end := range leg.Arrivals {
			if i := slices.Index(legs[end.Cut].From, cell); i >= 0 {
				values = p.appendCases(values, end.State[i], few+1)
			}
		}
	}
	values = slices.DeleteFunc(values, func(w lower.Word) bool { return w == cell })
	return 1 < len(values) && len(values) < few && !slices.ContainsFunc(values, func(w lower.Word) bool { return p.Gates[w].Op != frontend.OpLit })
}

// appendCases adds the words that a word chooses between, until there are so many.
func (p *Prover) appendCases(list []lower.Word, w lower.Word, most int) []lower.Word {
	seen := map[lower.Word]bool{}
	for pending := []lower.Word{w}; len(pending) > 0 && len(list) < most; pending = pending[1:] {
		switch w, g := pending[0], p.Gates[pending[0]]; {
		case seen[w]:
		case g.Op == frontend.OpCond:
			pending = append(pending, g.Args[1], g.Args[2])
		case !slices.Contains(list, w):
			list = append(list, w)
		}
		seen[pending[0]] = true
	}
	return list
}

// splitsMore reports whether a splitting gives some cut a mode that a coarser one does not.
func (p *Prover) splitsMore(by, than splitting) bool {
	for cut := range p.legsOf(0) {
		coarser := 0
		if than != unsplit {
			coarser = len(p.modesOfRun(0, cut, than))
		}
		if len(p.modesOfRun(0, cut, by)) > coarser {
			return true
		}
	}
	return false
}
