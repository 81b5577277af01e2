package induct

import (
	"slices"

	"darn/internal/proof"
	"darn/lower"
)

// An unrolling holds the first legs of one run, over inputs of its own.
type unrolling struct {
	*Prover
	legs   []*lower.Leg
	fronts []*front // by cut; nil where the run cannot be
	visits []*visit
	// far[i] says that within i+1 legs the run has ended or has a step in its last.
	far    []lower.Word
	inputs []lower.Word
	depth  int
	// steps[i] is the step with i others before it.
	steps []*step
}

// A front is where a run may be after some legs.
type front struct {
	when, steps lower.Word
	state       []lower.Word
}

// A visit is one leg of an unrolling, with the words that stand for those of the leg.
type visit struct {
	rewriter
	leg  *lower.Leg
	cut  int
	when lower.Word
}

// A step is one of a run, in whichever leg it is taken.
type step struct {
	taken, halted lower.Word
	label         *lower.Unrolled
}

func (p *Prover) newUnrolling(run int) *unrolling {
	u := &unrolling{Prover: p, legs: p.legsOf(run)}
	u.fronts = make([]*front, len(u.legs))
	u.fronts[proof.Start] = &front{when: lower.True}
	return u
}

// extend adds legs until there are so many.
func (u *unrolling) extend(depth int) {
	for ; u.depth < depth; u.depth++ {
		fronts := u.fronts
		u.fronts = make([]*front, len(fronts))
		u.far = append(u.far, lower.False)
		for cut, f := range fronts {
			if f != nil {
				u.take(cut, f)
			}
		}
	}
}

func (u *unrolling) take(cut int, f *front) {
	leg := u.legs[cut]
	v := &visit{u.replacing(leg.From, f.state), leg, cut, f.when}
	for _, w := range leg.Inputs {
		v.to[w] = u.Input(u.Gates[w].Lo, u.Gates[w].Hi)
		u.inputs = append(u.inputs, v.to[w])
	}
	u.visits = append(u.visits, v)
	proper, steps := u.And(f.when, v.word(leg.Valid), u.Not(v.word(leg.Fault))), v.word(leg.Steps)
	halts := lower.False
	for _, end := range leg.Arrivals {
		when := u.And(proper, v.word(end.When))
		if when == lower.False {
			continue
		}
		if end.Cut == proof.Halted {
			halts = when
		}
		stepped := v.word(u.assuming(end.When).word(leg.Steps))
		u.arrive(end.Cut, &front{when, u.minus(f.steps, u.minus(lower.False, stepped)), v.words(end.State)})
	}
	if when := u.And(proper, steps); when != lower.False {
		u.far[u.depth] = u.Or(u.far[u.depth], when)
		u.lineUp(when, halts, f.steps, v.words(leg.Labels[0]))
	}
	u.spend(workPerGateAsked * len(v.to))
}

func (u *unrolling) arrive(cut int, f *front) {
	if other := u.fronts[cut]; other != nil {
		for i, w := range f.state {
			f.state[i] = u.Cond(f.when, w, other.state[i])
		}
		f.steps, f.when = u.Cond(f.when, f.steps, other.steps), u.Or(f.when, other.when)
	}
	u.fronts[cut] = f
}

// lineUp adds a step of a leg to those of the run that it may be.
func (u *unrolling) lineUp(when, halts, before lower.Word, label []lower.Word) {
	for i := int(max(u.Gates[before].Lo, 0)); i <= min(int(u.Gates[before].Hi), u.depth); i++ {
		for len(u.steps) <= i {
			u.steps = append(u.steps, &step{label: &lower.Unrolled{}})
		}
		s, here := u.steps[i], u.equals(before, int64(i))
		now := u.And(when, here)
		if s.label.Labels == nil {
			s.label.Labels = [][]lower.Word{slices.Clone(label)}
		}
		for column, w := range label {
			s.label.Labels[0][column] = u.Cond(now, w, s.label.Labels[0][column])
		}
		s.taken, s.halted = u.Or(s.taken, now), u.Or(s.halted, u.And(halts, here))
		u.spend(workPerGateAsked * len(label))
	}
}

// gotFarBy returns when the run is not in a silent loop after so many legs.
func (u *unrolling) gotFarBy(legs int) lower.Word { return u.far[max(legs-1, 0)] }

// lasts returns when the run gets through all its legs.
func (u *unrolling) lasts() lower.Word {
	w := lower.False
	for _, f := range u.fronts {
		if f != nil {
			w = u.Or(w, f.when)
		}
	}
	return w
}

// replay follows the run that a solution gives until enough says so, or it has no more legs. It returns where the run
// then is.
func (u *unrolling) replay(solution lower.Assignment, enough func(*trail, *visit) bool) (t trail, cut int, state []int64) {
	var whens []lower.Word
	for _, v := range u.visits {
		whens = append(whens, v.when)
	}
	for i, taken := range u.Values(solution, whens...) {
		v := u.visits[i]
		if taken == 0 {
			continue
		}
		u.makeRoom()
		for _, w := range v.leg.Inputs {
			u.values[w] = u.clamp(w, solution[v.to[w]])
		}
		end := u.takeLeg(v.leg, state)
		t.note(u.Prover, v.leg, end != nil && u.isTrue(v.leg.Steps))
		if end == nil {
			break
		}
		if cut, state = end.Cut, u.get(end.State); enough(&t, v) {
			break
		}
	}
	return t, cut, state
}
