package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix/depend"
	"darn/internal/fix/premise"
	"darn/internal/fix/rewrite"
	"darn/internal/fix/testbed"
	"darn/internal/limit"
)

// Advice is what can be said of a program for which no fix was found.
type Advice struct {
	// Stopped is the limit that ended the search, or nil if it ran out of candidates.
	Stopped  error
	Suspects []Suspect
	// Undecided is a patch that passes all tests, and that the engines could neither prove nor refute.
	Undecided *Undecided
	// Assuming is a patch that meets the specs, but changes the values of Premise, which is nil if that is only feared.
	Assuming []Edit
	Premise  *frontend.Expr
}

// A Suspect is a place at which a hole is worth a try.
type Suspect struct {
	At   frontend.Span
	Hole string
}

// An Undecided is a patch without a verdict, and why.
type Undecided struct {
	Edits  []Edit
	Reason string
}

// refute returns the outcome of a program that no patch can fix, if that is evident, and otherwise nil. filled is the proof that its
// holes have no filling, and failure a counterexample to it with stand-ins. Either may be nil.
func (s *search) refute(filled *engine.Outcome, failure *engine.Failure) *Outcome {
	places := s.base.edited().places
	isOutsideHoles := func(p *rewrite.Place) bool { return !s.base.patch.holds(p.At) }
	nothingToEdit := !places.Withheld && !slices.ContainsFunc(places.All, isOutsideHoles)
	switch {
	case nothingToEdit && filled != nil:
		return &Outcome{Unedited: filled}
	case nothingToEdit && failure != nil && len(s.sketch.Holes) == 0:
		return &Outcome{Hopeless: failure, NothingToEdit: true}
	}
	// The engines stop at the first spec that fails, which may not be the hopeless one.
	p := *s.base.program
	p.Specs = slices.DeleteFunc(slices.Clone(p.Specs), func(spec *frontend.Spec) bool { return !readsInputsAlone(&p, spec) })
	if len(p.Specs) > 0 && (failure == nil || !IsOfInputsAlone(failure)) {
		s.Within(checkAllowance, func(engines engine.Driver) { failure = engines.Check(&p).Failure })
	}
	if failure != nil && IsOfInputsAlone(failure) {
		return &Outcome{Hopeless: failure}
	}
	return nil
}

// IsOfInputsAlone reports whether a counterexample is one to every program without a fault that has the same entry and spec.
func IsOfInputsAlone(f *engine.Failure) bool {
	return f.Spec != engine.Fault && readsInputsAlone(f.Code.Program, f.Code.Program.Specs[f.Spec])
}

func readsInputsAlone(p *frontend.Program, spec *frontend.Spec) bool {
	read := slices.Concat(variablesIn(p, spec.Body), variablesIn(p, p.Entry.Where))
	return isUniversal(spec) && !slices.ContainsFunc(read, func(v *frontend.Var) bool { return !slices.Contains(p.Entry.Params, v) })
}

// failedSpec returns the number of a spec that the base is known to break, or a negative one. The counterexample may be nil.
func (s *search) failedSpec(failure *engine.Failure) int {
	if failure != nil {
		return failure.Spec
	} else if len(s.base.defects) > 0 {
		return s.base.defects[0].Spec
	}
	return engine.Fault
}

// blindSuspects returns all places that a spec could depend on, or if that is negative a fault, for when no run leads to one.
// Conditions come first.
func (s *search) blindSuspects(spec int) []*rewrite.Place {
	site, p := s.base.edited(), s.base.program
	targets := depend.Targets{Ends: true}
	if spec >= 0 {
		targets.Vars = variablesIn(p, p.Specs[spec].Body)
	} else {
		for _, f := range p.Funcs {
			f.Body.Walk(func(s *frontend.Stmt) { targets.Stmts = append(targets.Stmts, s) })
		}
	}
	possible := site.graph.Slice(targets)
	var conditions, others []*frontend.Expr
	for _, place := range site.places.All {
		if place.IsCondition() {
			conditions = append(conditions, place.Expr)
		} else {
			others = append(others, place.Expr)
		}
	}
	slices.Reverse(others)
	return s.base.editable(append(conditions, others...), func(place *rewrite.Place) bool { return possible.Has(place.Expr) })
}

// fillBlindly has the engines fill one place after the other, where no test shows what is wrong.
func (s *search) fillBlindly(failure *engine.Failure) *draft {
	const mostPlaces = 10
	places := holePlaces(s.blindSuspects(s.failedSpec(failure)), mostPlaces)
	for _, effort := range []int{1, greatEffort} {
		var solved []*draft
		for _, p := range places {
			if d := s.fillPlaces(s.base, []*rewrite.Place{p}, effort); d != nil {
				if solved = append(solved, d); d.loss == 0 {
					break
				}
			}
		}
		if solved != nil {
			return s.best(solved)
		}
	}
	return nil
}

// advice says what a user might do next.
func (s *search) advice(failure *engine.Failure, stopped error) *Advice {
	a := &Advice{Stopped: stopped, Undecided: s.undecided}
	limit.Regardless(s.Meter, func() { a.Suspects = s.mostSuspect(failure) })
	if stopped == nil && len(s.base.premises) > 0 {
		limit.Extra(s.Meter, func() { s.tryAssuming(a) })
	}
	return a
}

func (s *search) mostSuspect(failure *engine.Failure) (suspects []Suspect) {
	const most, mostOfOne = 5, 3
	s.refresh(s.base)
	var places []*rewrite.Place
	for _, of := range s.base.defects[:min(len(s.base.defects), most)] {
		places = append(places, holePlaces(s.curesOf(s.base, of).suspects, max(mostOfOne, 2*most/len(s.base.defects)))...)
	}
	if places == nil {
		places = s.blindSuspects(s.failedSpec(failure))
	}
	// A place at which a hole is already known to have no filling is worth a try only together with another.
	places = holePlaces(places, len(places))
	slices.SortStableFunc(places, func(a, b *rewrite.Place) int { return rank(s.deadEnds[a.At]) - rank(s.deadEnds[b.At]) })
	for _, p := range places[:min(len(places), most)] {
		at := s.base.patch.original(p.At, s.source)
		suspects = append(suspects, Suspect{at, "?(" + at.Text() + ")"})
	}
	return suspects
}

// tryAssuming looks for a patch that may change the premises. The user may want just that, and can ask for it with a hole.
func (s *search) tryAssuming(a *Advice) {
	base := newDraft(s.base.patch, s.base.program)
	lax := newSearch(s.Driver, s.sketch, base)
	lax.lax, base.unfillable = true, true
	*lax.suite = *s.suite
	lax.base, lax.guide = base, base
	d := lax.solve(1)
	if d == nil {
		return
	}
	a.Assuming = lax.editsOf(d)
	for _, e := range premise.Terms(s.sketch) {
		term := d.machine.Term(e) // which it has, by its text
		isBroken := func(sample int) bool { return !keeps(term, lax.samples[sample].before, d.runs[sample]) }
		for sample := range d.runs {
			if a.Premise == nil && isRun(d.runs[sample]) && d.runs[sample].Ending != testbed.Exhausted && isBroken(sample) {
				a.Premise = e
			}
		}
	}
}
