package contrast

import (
	"slices"
	"strconv"

	"darn/frontend"
	"darn/internal/reference"
	"darn/lower"
)

// A Loss is what the filling of one hole is proved to take from the sketch.
type Loss struct {
	Hole *frontend.Hole
	// Constant is the hole's value on every run, if it has just one and was not meant to. Otherwise it is "".
	Constant string
	// Unreachable lists the outermost statements that no run gets to with this filling.
	Unreachable []frontend.Span
}

func isLiteral(e *frontend.Expr) bool { return e.Op == frontend.OpLit && !e.Varies() }

// isFree reports whether a hole has something to read, and nothing that says what it should be.
func isFree(h *frontend.Hole) bool { return h.Intended == nil && len(h.View) > 0 }

// plainLosses returns those that need no run.
func (s Sketch) plainLosses(fillings []*frontend.Expr) (losses []Loss) {
	for i, h := range s.Program.Holes {
		if isFree(h) && isLiteral(fillings[i]) {
			losses = append(losses, Loss{Hole: h, Constant: fillings[i].String()})
		}
	}
	return losses
}

// mayLose reports whether there may be more than the plain losses, although no hole departs.
func (s Sketch) mayLose(fillings []*frontend.Expr) bool {
	guards := false
	for _, f := range s.Program.Funcs {
		f.Body.Walk(func(stmt *frontend.Stmt) {
			branches := stmt.Kind == frontend.If || stmt.Kind == frontend.Loop || stmt.Kind == frontend.Switch
			if branches && holeIn(stmt.Value) != noHole {
				guards = guards || s.Program.Holes[holeIn(stmt.Value)].Intended == nil
			}
		})
	}
	return guards || s.mayBeConstant(fillings)
}

// mayBeConstant reports whether a few runs fail to give two values to some free hole whose filling is no literal. It
// spares most sketches a twin, whose text would have to be parsed. For these runs each filling stands in for its hole's
// intended expression, which the interpreter evaluates.
func (s Sketch) mayBeConstant(fillings []*frontend.Expr) bool {
	holes := s.Program.Holes
	seen := make([]variety, len(holes))
	inDoubt := func(h *frontend.Hole) bool { return !seen[h.Index].varies }
	for i, h := range holes {
		seen[i].varies = !isFree(h) || isLiteral(fillings[i])
	}
	if !slices.ContainsFunc(holes, inDoubt) {
		return false
	} else if slices.ContainsFunc(holes, func(h *frontend.Hole) bool { return h.Repeated }) {
		return true // a filling reads the variables of just one instance
	}
	sampler := newSampler(s.Program)
	for i, h := range holes {
		defer func(saved frontend.Hole) { *h = saved }(*h)
		h.Intended, h.View = fillings[i], nil
	}
	interpreter := reference.New(s.Program, runFuel)
	env := reference.Environment{
		Steps: sampleSteps,
		Input: func(r reference.Read) ([]int64, reference.Answer) { return sampler.supply(r), reference.Picked },
		Hole: func(h *frontend.Hole, situation reference.Situation) (reference.Value, bool) {
			seen[h.Index].note(situation.Intended)
			if h.Choices != nil {
				return reference.Value{Number: int64(slices.Index(h.Choices, h.Intended))}, true
			}
			return situation.IntendedValue, situation.Intended != reference.Undefined && slices.ContainsFunc(holes, inDoubt)
		},
	}
	for run := 0; run < sampleRuns && interpreter.Work < sampleWork && slices.ContainsFunc(holes, inDoubt); run++ {
		interpreter.Run(env)
	}
	return slices.ContainsFunc(holes, inDoubt)
}

// losses finds all that it can prove. changed says that some hole may depart.
func (t *twin) losses(changed bool) []Loss {
	holes := t.Program.Holes
	isOpen := func(p *place) bool { return !p.reached[after] && t.mayBeLost(p, changed) }
	inDoubt := func(h *frontend.Hole) bool {
		return t.shouldVary(h) && !isLiteral(t.fillings[h.Index]) && !t.values[h.Index].after.varies
	}
	t.sample(func(s *script) bool {
		t.play(s, after, t.sampler.supply)
		return slices.ContainsFunc(t.places, isOpen) || slices.ContainsFunc(holes, inDoubt)
	})

	losses, questions := make([]Loss, len(holes)), 0
	mayAsk := func() bool {
		const mostQuestions = 24
		questions++
		return questions <= mostQuestions
	}
	for i, h := range holes {
		losses[i].Hole = h
		if t.shouldVary(h) && (!inDoubt(h) || mayAsk()) {
			losses[i].Constant = t.constant(h)
		}
	}
	for _, p := range t.places {
		if !isOpen(p) || !p.parent.reached[after] || !mayAsk() {
			continue
		}
		if _, never := t.ask(reaches(after, p)); !never {
			continue
		}
		if hole := t.cause(p, changed, losses); hole != noHole {
			losses[hole].Unreachable = append(losses[hole].Unreachable, p.at)
		}
	}
	return slices.DeleteFunc(losses, func(l Loss) bool { return l.Constant == "" && l.Unreachable == nil })
}

func reaches(side side, p *place) question {
	return question{side: side, about: func(probe *probe) bool { return probe.place == p }}
}

// mayBeLost reports whether it would be worth a warning that no run reaches a place. If that is the start of a
// function, the warning belongs where it is called.
func (t *twin) mayBeLost(p *place, changed bool) bool {
	return p.parent != nil && !p.fails && (changed || t.guardIsOpen(p))
}

// guardIsOpen reports whether a place is guarded by a hole with no intended expression.
func (t *twin) guardIsOpen(p *place) bool {
	return p.guard != noHole && t.Program.Holes[p.guard].Intended == nil
}

// cause returns the hole that makes a place unreachable, or noHole if it may be so with the intended expressions too.
func (t *twin) cause(p *place, changed bool, losses []Loss) int {
	if changed && !p.reached[before] {
		t.sample(func(s *script) bool {
			t.play(s, before, t.sampler.supply)
			return !p.reached[before]
		})
	}
	if changed && !p.reached[before] {
		t.ask(reaches(before, p))
	}
	if len(p.departed) == 0 && t.guardIsOpen(p) {
		return p.guard
	} else if len(p.departed) == 0 {
		return noHole
	} else if slices.Contains(p.departed, p.guard) {
		return p.guard
	}
	for _, hole := range slices.Backward(p.departed) {
		if losses[hole].Constant != "" {
			return hole
		}
	}
	return p.departed[len(p.departed)-1]
}

// shouldVary reports whether, by its text, a hole was meant to have more than one value.
func (t *twin) shouldVary(h *frontend.Hole) bool {
	if h.Intended == nil || len(h.View) == 0 {
		return isFree(h)
	}
	return !isLiteral(h.Intended) && !t.fillings[h.Index].Same(h.Intended)
}

// constant returns the only value of a hole, if it can prove that, and that the intended expression has several.
func (t *twin) constant(h *frontend.Hole) string {
	filling, seen := t.fillings[h.Index], &t.values[h.Index]
	if isFree(h) && isLiteral(filling) {
		return filling.String()
	}
	if seen.after.first == "" {
		t.ask(question{side: after, about: switchOf(h.Index)})
	}
	if seen.after.first == "" || seen.after.varies {
		return ""
	}
	if !isLiteral(filling) && !t.always(h, afterItem, seen.after.first) {
		return ""
	}
	if h.Intended != nil && !seen.before.varies {
		t.always(h, beforeItem, seen.before.first) // which plays a run with another value, if it finds one
	}
	if h.Intended != nil && !seen.before.varies {
		return ""
	} else if isLiteral(filling) {
		return filling.String()
	}
	return seen.after.first
}

// always reports whether it can prove that an item of a switch always has a value, as the interpreter shows it.
func (t *twin) always(h *frontend.Hole, item int, shown string) bool {
	_, never := t.ask(question{side: after, about: switchOf(h.Index), when: func(s situation) lower.Word {
		words, defined := s.item(item)
		value, ok := t.unshow(s.code, h.Type, shown)
		if !ok {
			return defined
		}
		return s.Not(s.And(defined, s.Equal(words[0], s.Constant(value))))
	}})
	return never
}

// unshow returns the single value of a type that the interpreter shows in some way.
func (t *twin) unshow(code *lower.Code, typ frontend.Type, shown string) (value int64, ok bool) {
	var i int
	switch typ.Kind {
	case frontend.Bool:
		i = slices.Index([]string{"false", "true"}, shown)
	case frontend.Enum:
		i = slices.Index(typ.Enum.Members, shown)
	case frontend.String:
		text, err := strconv.Unquote(shown)
		return code.Intern(text), err == nil
	default:
		if bits, err := strconv.ParseUint(shown, base, 64); err == nil {
			return int64(bits), true
		}
		value, err := strconv.ParseInt(shown, base, 64)
		return value, err == nil
	}
	return int64(i), i >= 0
}
