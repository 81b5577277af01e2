package induct

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/proof"
	"darn/lower"
)

// A survey is what the legs of one run show of the program, from which facts and rankings are guessed.
type survey struct {
	legs []*lower.Leg
	// conditions are the comparisons that legs make on their states, and the largest truth values that those make up.
	conditions []lower.Word
	constants  []int64
	// settled[cut][column] says that the next step will have the value in that column which it has at the cut, and rigid
	// that every later step will.
	settled, rigid [][]bool
}

func (p *Prover) legsOf(run int) []*lower.Leg { return p.surveyOf(run).legs }

func (p *Prover) surveyOf(run int) *survey {
	for len(p.surveys) <= run {
		s := &survey{legs: p.newRun()}
		constants := map[int64]bool{}
		for _, leg := range s.legs {
			// The circuit does not see that a switch on an enum takes one of its cases.
			if leg.Steps != lower.False && p.glance(p.Not(leg.Steps)).impossible() {
				leg.Steps = lower.True
			}
			roots := p.rootsOf(leg)
			s.conditions = p.appendConditions(s.conditions, slices.Concat(roots, leg.Still.Labels[0], p.byCases(leg, roots)), leg.From)
			p.noteConstants(constants, roots)
		}
		s.constants = slices.Sorted(maps.Keys(constants))
		s.settled, s.rigid = p.unchanging(s.legs, false), p.unchanging(s.legs, true)
		p.surveys = append(p.surveys, s)
	}
	return p.surveys[run]
}

func (p *Prover) rootsOf(leg *lower.Leg) []lower.Word {
	roots := append(slices.Concat(leg.Labels...), leg.Valid, leg.Fault, leg.Steps)
	for _, read := range leg.Reads {
		roots = append(roots, read.Reached)
	}
	for _, end := range leg.Arrivals {
		roots = append(append(roots, end.When), end.State...)
	}
	return roots
}

// byCases returns some words of a leg for each value of its first inputs that have only a few, such as an index.
func (p *Prover) byCases(leg *lower.Leg, words []lower.Word) (cases []lower.Word) {
	const fewValues, fewInputs = 4, 2
	inputs := slices.DeleteFunc(slices.Clone(leg.Inputs), func(w lower.Word) bool { return uint64(p.Gates[w].Hi-p.Gates[w].Lo) >= fewValues })
	for _, input := range inputs[:min(len(inputs), fewInputs)] {
		for v := p.Gates[input].Lo; v <= p.Gates[input].Hi; v++ {
			cases = append(cases, p.replacing([]lower.Word{input}, []lower.Word{p.Constant(v)}).words(words)...)
		}
	}
	return cases
}

func (p *Prover) compares(w lower.Word) bool {
	return p.Gates[w].Op == frontend.OpLt || p.Gates[w].Op == frontend.OpEq
}

// appendConditions adds the conditions on some cells that some words are made of.
func (p *Prover) appendConditions(list, roots, cells []lower.Word) []lower.Word {
	const (
		most    = 64
		largest = 60 // gates; a larger one is the outcome of a computation, and says little of a loop
	)
	cone := p.Cone(roots...)
	size, outermost := map[lower.Word]int{}, map[lower.Word]bool{}
	for _, w := range roots {
		outermost[w] = true
	}
	for _, w := range cone {
		g := p.Gates[w]
		size[w] = 1
		if g.Op == frontend.OpInput && !slices.Contains(cells, w) {
			size[w] = largest + 1
		}
		for _, arg := range g.Args[:g.Arity()] {
			size[w] = min(size[w]+size[arg], largest+1)
		}
		for _, arg := range g.Args[:g.Arity()] {
			outermost[arg] = outermost[arg] || size[w] > largest || !p.IsBool(w)
		}
	}
	for _, w := range cone {
		isCompound := p.IsBool(w) && p.Gates[w].Arity() > 0 && outermost[w]
		if wanted := p.compares(w) || isCompound; wanted && size[w] <= largest && len(list) < most {
			if w = min(w, p.Not(w)); !slices.Contains(list, w) {
				list = append(list, w)
			}
		}
	}
	return list
}

func (p *Prover) noteConstants(constants map[int64]bool, roots []lower.Word) {
	const most = 32
	for _, w := range p.Cone(roots...) {
		g := p.Gates[w]
		lo, hi := lower.Enclose(g.Lo, g.Hi)
		switch {
		case len(constants) >= most:
		case g.Op == frontend.OpLit:
			constants[g.Lo] = true
		case g.Op == frontend.OpInput: // a where condition may have narrowed it
			constants[g.Lo] = constants[g.Lo] || g.Lo != lo
			constants[g.Hi] = constants[g.Hi] || g.Hi != hi
			maps.DeleteFunc(constants, func(_ int64, wanted bool) bool { return !wanted })
		}
	}
}

// unchanging works out survey.settled, or survey.rigid. A column counts only where the circuit sees that it is the same.
func (p *Prover) unchanging(legs []*lower.Leg, forEver bool) [][]bool {
	same := make([][]bool, len(legs))
	for cut, leg := range legs {
		for column, w := range leg.Still.Labels[0] {
			same[cut] = append(same[cut], leg.Labels == nil || leg.Labels[0][column] == w)
		}
	}
	for changed := true; changed; {
		changed = false
		for cut, leg := range legs {
			for _, end := range leg.Arrivals {
				if !forEver && p.assuming(end.When).word(leg.Steps) == lower.True {
					continue
				}
				for column, w := range p.stillAfter(legs, &end) {
					if same[cut][column] && (!same[end.Cut][column] || w != leg.Still.Labels[0][column]) {
						same[cut][column], changed = false, true
					}
				}
			}
		}
	}
	return same
}

func (p *Prover) stillAfter(legs []*lower.Leg, end *lower.Arrival) []lower.Word {
	to := legs[end.Cut]
	return p.replacing(to.From, end.State).words(to.Still.Labels[0])
}

// fixedByTheStart reports whether a column has the same value at all steps of any one run.
func (p *Prover) fixedByTheStart(read lower.Read) bool {
	s := p.surveyOf(read.Trace)
	first := s.legs[proof.Start]
	for _, end := range first.Arrivals {
		here := p.assuming(end.When)
		kept := here.word(first.Steps) == lower.False ||
			here.word(first.Labels[0][read.Column]) == here.word(p.stillAfter(s.legs, &end)[read.Column])
		if !kept || !s.rigid[end.Cut][read.Column] {
			return false
		}
	}
	return true
}

// roundOf returns the end of a leg at its own cut, or nil.
func roundOf(legs []*lower.Leg, cut int) *lower.Arrival {
	for i := range legs[cut].Arrivals {
		if end := &legs[cut].Arrivals[i]; end.Cut == cut {
			return end
		}
	}
	return nil
}

// hasSilentLoop reports whether some loop may go round without a step.
func (p *Prover) hasSilentLoop() bool {
	return slices.ContainsFunc(p.legsOf(0), func(leg *lower.Leg) bool {
		return slices.ContainsFunc(leg.Arrivals, func(end lower.Arrival) bool {
			return end.Round && p.assuming(end.When).word(leg.Steps) != lower.True
		})
	})
}

// takeLeg evaluates a leg on a state and the values that its inputs have, and returns its end, or nil if it has none.
func (p *Prover) takeLeg(leg *lower.Leg, state []int64) *lower.Arrival {
	if p.routines[leg] == nil {
		p.routines[leg] = p.routine(slices.DeleteFunc(p.rootsOf(leg), func(w lower.Word) bool { return p.Gates[w].Op == frontend.OpArray })...)
	}
	p.set(leg.From, state)
	p.run(p.routines[leg])
	for i := range leg.Arrivals {
		if end := &leg.Arrivals[i]; p.isTrue(end.When) && p.isTrue(leg.Valid) && !p.isTrue(leg.Fault) {
			return end
		}
	}
	return nil
}
