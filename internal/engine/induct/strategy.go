package induct

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// The run of an `exists` trace, a witness, reads what a strategy says. For each place that is found by solving equations:
// first those of the spec at the next step, then those that it will make of the state that is reached. What no equation
// decides is copied from another run. A strategy is only a guess, which the induction then has to prove.

// A tactic is one way to make a strategy.
type tactic struct {
	model int // the run whose inputs are copied
	// foresight also solves for the steps that later legs take, and mimicry for the state of the model.
	foresight, mimicry bool
	// topBit makes a value differ from another in its highest bit, and not in its lowest.
	topBit bool
}

// A choice is the value of one input of a witness.
type choice struct {
	run   int
	read  *lower.Reading
	leaf  int
	value lower.Word
}

// A strategist makes the strategy for one place.
type strategist struct {
	*product
	*place
	open    []lower.Word // the witnesses' inputs that have no value yet
	decided [][2]lower.Word
	exact   bool // only equations are solved
}

func (pr *product) chooseStrategy(pl *place) {
	s := &strategist{product: pr, place: pl}
	for _, leg := range pl.legs[pr.universal:] {
		s.open = append(s.open, leg.Inputs...)
	}
	if len(s.open) > 0 && pr.habits == nil {
		for _, wishes := range s.wishes() {
			s.grant(wishes)
		}
	}
	var choices []choice
	for run := pr.universal; run < pr.runs; run++ {
		for k := range pl.legs[run].Reads {
			read := &pl.legs[run].Reads[k]
			for i, input := range read.Values {
				if slices.Contains(s.open, input) {
					s.decide(input, s.usual(run, read, i))
				}
				choices = append(choices, choice{run, read, i, input})
			}
		}
	}
	pl.steer = s.resolver()
	for _, c := range choices {
		c.value = pl.steer.word(c.value)
		pl.chosen = append(pl.chosen, c)
	}
}

// usual returns the value of an input that no equation decides.
func (s *strategist) usual(run int, read *lower.Reading, leaf int) lower.Word {
	input := read.Values[leaf]
	if s.habits != nil {
		return s.Constant(s.clamp(input, s.habits[run-s.universal].latest[readKey{read.Input, read.Count, leaf}]))
	}
	for i := range s.universal {
		for _, other := range s.legs[(s.model+i)%s.universal].Reads {
			if other.Input == read.Input && other.Count == read.Count {
				return other.Values[leaf]
			}
		}
	}
	return s.Constant(s.clamp(input, 0))
}

// decide gives an input a value, or the nearest one that it can have. The value may depend on open inputs.
func (s *strategist) decide(input, value lower.Word) {
	g := s.Gates[input]
	value = s.apply(frontend.OpMin, s.apply(frontend.OpMax, value, s.Constant(g.Lo)), s.Constant(g.Hi))
	s.decided = append(s.decided, [2]lower.Word{input, s.wrapLike(value, input)})
	s.open = slices.DeleteFunc(s.open, func(w lower.Word) bool { return w == input })
}

// resolver returns a rewriter that puts in the values so far. Each depends only on inputs that were decided later.
func (s *strategist) resolver() rewriter {
	r := s.replacing(nil, nil)
	for _, d := range slices.Backward(s.decided) {
		r.to[d[0]] = r.word(d[1])
	}
	return r
}

// wishes lists conditions that the witnesses should meet, in groups of which the earlier matter more.
func (s *strategist) wishes() [][]lower.Word {
	var valid, kept, foreseen, mimicked []lower.Word
	for _, leg := range s.legs[s.universal:] {
		valid = append(valid, leg.Valid)
	}
	for cut := range s.legsOf(0) {
		var at cuts
		after, arrives := s.replacing(nil, nil), true
		for run, leg := range s.legs {
			at[run] = cut
			i := slices.IndexFunc(leg.Arrivals, func(end lower.Arrival) bool { return end.Cut == cut })
			if arrives = arrives && i >= 0; arrives {
				for k, cell := range s.legsOf(run)[cut].From {
					after.to[cell] = leg.Arrivals[i].State[k]
				}
			}
		}
		if !arrives {
			continue
		}
		to := s.product.place(at)
		kept = append(kept, after.words(s.onState(to, to.stills()))...)
		if s.foresight {
			foreseen = append(foreseen, after.words(s.foresee(to))...)
		}
		for run := s.universal; s.mimicry && run < s.runs; run++ {
			for k, cell := range to.legs[run].From {
				mimicked = append(mimicked, after.word(s.Equal(cell, to.legs[s.model].From[k])))
			}
		}
	}
	return [][]lower.Word{s.demands(s.labels()), kept, foreseen, mimicked, valid}
}

// demands lists the literals that the spec's body has, on some labels.
func (s *strategist) demands(labels []*lower.Unrolled) (words []lower.Word) {
	m := s.at(labels)
	s.monitor.formula.negation.literals(func(atom *formula) { words = append(words, s.Conjuncts(m.truth(atom))...) })
	return words
}

// onState lists the demands on some labels that depend only on the state at a place.
func (s *strategist) onState(at *place, labels []*lower.Unrolled) []lower.Word {
	return slices.DeleteFunc(s.demands(labels), func(w lower.Word) bool { return !s.readsOnly(w, at.cells) })
}

// foresee lists what the steps of any leg will demand of the cells at a place, if nothing changes those on the way.
func (s *strategist) foresee(at *place) []lower.Word {
	words := s.onState(at, at.labels())
	for cut := range s.legsOf(0) {
		later := s.product.place(cuts{cut, cut, cut, cut}.first(s.runs))
		words = append(words, s.onState(at, later.labels())...)
	}
	return words
}

// first returns the cuts of so many runs.
func (c cuts) first(runs int) cuts {
	clear(c[runs:])
	return c
}

// grant meets what it can of some wishes, first those that leave the least choice.
func (s *strategist) grant(wishes []lower.Word) {
	// An equation that settles an input goes before a comparison that many values would meet.
	s.exact = true
	s.grantEach(slices.Clone(wishes))
	s.exact = false
	s.grantEach(wishes)
}

func (s *strategist) grantEach(wishes []lower.Word) {
	for len(wishes) > 0 && len(s.open) > 0 {
		wishes = slices.DeleteFunc(s.resolver().words(wishes), func(w lower.Word) bool { return len(s.openIn(w)) == 0 })
		if len(wishes) == 0 {
			return
		}
		slices.SortStableFunc(wishes, func(a, b lower.Word) int { return len(s.openIn(a)) - len(s.openIn(b)) })
		inputs, before := s.openIn(wishes[0]), len(s.open)
		if len(inputs) > 1 || !s.isNarrow(inputs[0]) {
			s.solve(wishes[0], lower.True, 0)
		}
		if len(s.open) == before && !s.exact {
			s.tryValues(wishes)
		}
		wishes = wishes[1:]
	}
}

// isNarrow reports whether all values of an input can be tried.
func (p *Prover) isNarrow(input lower.Word) bool {
	const few = 16
	return uint64(p.Gates[input].Hi-p.Gates[input].Lo) < few
}

func (s *strategist) openIn(w lower.Word) []lower.Word {
	return slices.DeleteFunc(s.support(w), func(input lower.Word) bool { return !slices.Contains(s.open, input) })
}

// tryValues gives the last open input of the first wish the first of a few values that meets all wishes which depend on it alone.
func (s *strategist) tryValues(wishes []lower.Word) {
	inputs := s.openIn(wishes[0])
	if len(inputs) > 1 {
		return
	}
	input, goal := inputs[0], lower.True
	for _, w := range wishes {
		if slices.Equal(s.openIn(w), inputs) {
			goal = s.And(goal, w)
		}
	}
	var values []lower.Word
	for run := s.universal; run < s.runs; run++ {
		for k, read := range s.legs[run].Reads {
			if leaf := slices.Index(read.Values, input); leaf >= 0 {
				values = append(values, s.usual(run, &s.legs[run].Reads[k], leaf))
			}
		}
	}
	g := s.Gates[input]
	if s.isNarrow(input) {
		for v := g.Lo; v <= g.Hi; v++ {
			values = append(values, s.Constant(v))
		}
	} else {
		flipped := s.apply(frontend.OpXor, values[0], lower.True)
		values = append(values, s.Cond(s.Within(flipped, g.Lo, g.Hi), flipped, values[0]), s.Constant(g.Lo), s.Constant(g.Hi))
	}
	chosen := values[0]
	for _, v := range slices.Backward(values) {
		chosen = s.Cond(s.replacing(inputs, []lower.Word{v}).word(goal), v, chosen)
	}
	s.decide(input, chosen)
}

// solve decides open inputs so that a word has the value of a target. With a modulus that is not 0, the two need only be
// congruent.
func (s *strategist) solve(w, target lower.Word, modulus int64) {
	solutions := s.solutions(w, target, modulus, 0)
	for _, input := range slices.Clone(s.open) {
		if value, solved := solutions[input]; solved {
			if value = s.resolver().word(value); !slices.Contains(s.support(value), input) {
				s.decide(input, value)
			}
		}
	}
}

// solutions is the work of solve. It has several inputs if the word chooses between ways that read different ones.
func (s *strategist) solutions(w, target lower.Word, modulus int64, level int) map[lower.Word]lower.Word {
	const deepest = 12
	g := s.Gates[w]
	a, b := g.Args[0], g.Args[1]
	within := func(part, target lower.Word) map[lower.Word]lower.Word {
		return s.solutions(part, target, modulus, level+1)
	}
	switch {
	case level > deepest || len(s.openIn(w)) == 0:
		return nil
	case s.exact && (g.Op == frontend.OpLt || level > 0 && s.IsBool(w)):
		return nil
	case g.Op == frontend.OpInput:
		return map[lower.Word]lower.Word{w: s.representative(target, w, modulus)}
	case g.Op == frontend.OpCast:
		return s.solutions(a, target, g.Hi-g.Lo+1, level+1)
	case g.Op == frontend.OpRem && s.Gates[b].Op == frontend.OpLit && s.Gates[b].Lo > 0:
		return s.solutions(a, target, s.Gates[b].Lo, level+1)
	case g.Op == frontend.OpMul && s.Gates[b].Op == frontend.OpLit && s.Gates[b].Lo&1 == 1:
		return within(a, s.apply(frontend.OpMul, target, s.Constant(int64(inverse(uint64(s.Gates[b].Lo))))))
	case g.Op == frontend.OpCond && len(s.openIn(g.Args[1]))+len(s.openIn(g.Args[2])) == 0:
		return s.solutions(a, s.Equal(g.Args[1], target), 0, level+1)
	case g.Op == frontend.OpCond:
		return s.either(a, within(g.Args[1], target), within(g.Args[2], target))
	case g.Arity() != 2:
		return nil
	}
	// The later operand is tried first, since a pad is mostly drawn after what it hides.
	for _, side := range []int{1, 0} {
		if wanted, invertible := s.operand(g, side, target); invertible {
			if g.Op == frontend.OpEq || g.Op == frontend.OpLt {
				modulus = 0
			}
			if found := within(g.Args[side], wanted); found != nil {
				return found
			}
		}
	}
	return nil
}

// operand returns a value for one operand of a gate, with which the gate has the value of a target.
func (s *strategist) operand(g lower.Gate, side int, target lower.Word) (wanted lower.Word, invertible bool) {
	other := g.Args[1-side]
	switch {
	case g.Op == frontend.OpAdd:
		return s.minus(target, other), true
	case g.Op == frontend.OpSub && side == 0:
		return s.apply(frontend.OpAdd, target, other), true
	case g.Op == frontend.OpSub:
		return s.minus(other, target), true
	case g.Op == frontend.OpXor:
		return s.apply(frontend.OpXor, target, other), true
	case !s.IsBool(target):
	case g.Op == frontend.OpEq && s.topBit && target == lower.False:
		return s.wrapLike(s.apply(frontend.OpXor, other, s.Constant(1<<max(s.width(other)-1, 0))), other), true
	case g.Op == frontend.OpEq:
		return s.apply(frontend.OpXor, other, s.Not(target)), true
	case g.Op == frontend.OpLt && side == 0:
		return s.minus(other, target), true
	case g.Op == frontend.OpLt:
		return s.apply(frontend.OpAdd, other, target), true
	}
	return lower.False, false
}

// representative returns the value of an input that is congruent to a target, if it has one.
func (s *strategist) representative(target, input lower.Word, modulus int64) lower.Word {
	g := s.Gates[input]
	switch isPowerOfTwo := modulus&(modulus-1) == 0; {
	case modulus == 0:
		return target
	case isPowerOfTwo && s.width(input) < wordBits && modulus >= 1<<s.width(input):
		return s.wrapLike(target, input)
	case isPowerOfTwo:
		return s.apply(frontend.OpAdd, s.Wrap(s.minus(target, s.Constant(max(g.Lo, 0))), 0, modulus-1), s.Constant(max(g.Lo, 0)))
	}
	least, m := s.Constant(max(g.Lo, 0)), s.Constant(modulus)
	rest := s.apply(frontend.OpRem, s.minus(target, least), m)
	return s.apply(frontend.OpAdd, s.Cond(s.less(rest, lower.False), s.apply(frontend.OpAdd, rest, m), rest), least)
}

// either joins the solutions for the two arms of a condition.
func (s *strategist) either(condition lower.Word, then, otherwise map[lower.Word]lower.Word) map[lower.Word]lower.Word {
	if then == nil {
		return otherwise
	}
	for _, input := range s.open {
		if value, solved := otherwise[input]; !solved {
			continue
		} else if earlier, both := then[input]; both {
			then[input] = s.Cond(condition, earlier, value)
		} else {
			then[input] = value
		}
	}
	return then
}
