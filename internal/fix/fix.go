// Package fix repairs a program that has no hole where it needs one, by replacing a few of its expressions.
//
// The search works on tests, and only the engines' word counts. A suite starts with sample runs and pairs of them that differ in
// one input, and with the engines' counterexample if those show nothing.
//
// What goes wrong on those is sorted into defects, such as "`card` shows in the second argument of the Print on line 8". For one
// defect after the other, the runs are traced back from the observer along what differs, which gives the suspect places; the
// candidates of package rewrite are run there on the testbed; and the best that cure the defect and break no test are applied. A
// draft with no defect left goes to the engines. They either prove it, from its text, or give a counterexample that joins the suite.
// Package premise then proves that the edits keep what the specs assume. Where no candidate will do, the suspect places become
// holes, and the engines are asked to fill them.
//
//	fix.go       the entry, and what it returns
//	patch.go     edits as spans of the user's text
//	suite.go     samples, tests and defects
//	sampler.go   makes the first of them
//	cover.go     makes more, to reach every statement
//	pairs.go     gives them partners that differ in a secret
//	learn.go     turns counterexamples into more
//	witness.go   tests of specs with `exists`
//	draft.go     a patched program, and what the suite shows of it
//	trial.go     the same with a candidate swapped in
//	damage.go    how one run has changed
//	effect.go    how much a patch changes
//	suspects.go  where to edit
//	ranking.go   which of two is preferred
//	cures.go     tries candidates there
//	examine.go   puts one through the tests
//	guards.go    those that keep the old expression under a condition
//	partial.go   defects that take two edits
//	daring.go    the kinds of edit that are left out if they keep failing
//	search.go    which drafts to go on with
//	holes.go     the user's holes, and the engines' help
//	prove.go     the engines' verdict on a draft
//	polish.go    their attempt at a better one
//	harm.go      what went wrong through a place
//	review.go    what the report says of each edit
//	give_up.go   the proof that there is no fix, or advice
package fix

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/contrast"
	"darn/internal/engine"
	"darn/internal/fix/rewrite"
	"darn/internal/limit"
	"darn/lower"
)

// An Outcome is what became of a program. One of Unedited, Solutions, Hopeless and Unsolved is set.
type Outcome struct {
	// Unedited is the outcome of filling its holes, if that is enough or if nothing else could be edited. It may have no holes.
	Unedited *engine.Outcome
	// Solutions are patches that behave differently, the best first.
	Solutions []*Solution
	// Smaller is a patch with smaller edits than the best, which changes more runs, if one was found.
	Smaller *Solution
	// Hopeless is a counterexample that no edit could cure: there is NothingToEdit, or its spec reads only inputs.
	Hopeless      *engine.Failure
	NothingToEdit bool
	Unsolved      *Advice
}

// A Solution is a patched text that has no fault, meets its specs and keeps their premises.
type Solution struct {
	Text    string
	Verdict *engine.Verdict
	Edits   []Edit
	// Holes has the fillings of the user's holes, if there are any, and Review their examples.
	Holes  *backend.Solution
	Review engine.Review
	// Filling is the outcome that those come from. It may have further holes, which stand for edits.
	Filling *engine.Outcome

	ofUser []bool // by hole of Filling
}

// An Edit replaces an expression of the user's text.
type Edit struct {
	At  frontend.Span
	New string
	// Harms are what goes wrong without it.
	Harms []Harm
	// Skips are the statements that no sample run reaches because of it, and Silences those with an output that no longer
	// varies. A nil in Silences stands for the entry's result.
	Skips, Silences []*frontend.Stmt
	// Guess says that it reads something else in the place of what leaked.
	Guess bool
	// WasConstant says that the old expression reads nothing, so that a secret did not pass through it.
	WasConstant bool
	// Blanks says that it puts a constant in the place of a value.
	Blanks bool
	// Derails says that a run which ended now goes on for ever, or that one which was meant to go on now ends.
	Derails bool
	// Curtails says that many runs on which nothing was wrong now print less.
	Curtails bool
	// Admits says that a `where` depends on it, and so may admit other inputs.
	Admits  bool
	Example *contrast.Example
}

// IsLastResort reports whether an edit silences an output or skips work.
func (e Edit) IsLastResort() bool {
	return len(e.Skips)+len(e.Silences) > 0 || e.Blanks || e.Derails || e.Curtails
}

// Fix looks for the best patches of a sketch, at most top of them. It must be called inside the Do of the driver's meter.
func Fix(engines engine.Driver, sketch *frontend.Program, top int) *Outcome {
	stoodIn := standIns(sketch)
	program, err := frontend.Parse(frontend.NewSource(sketch.Source.Name, stoodIn.apply(sketch.Source)), engines.Specs...)
	limit.Must(engines.Meter, err)
	s := newSearch(engines, sketch, newDraft(stoodIn, program))
	s.base.unfillable = true
	filled, failure := s.asItIs()
	if filled != nil && filled.Best != nil {
		return &Outcome{Unedited: filled}
	}
	if o := s.refute(filled, failure); o != nil {
		return o
	}
	var best *draft
	stopped := limit.Most(s.Meter, func() { best = s.first(failure) })
	if best == nil {
		return &Outcome{Unsolved: s.advice(failure, stopped)}
	}
	return s.outcome(best, top)
}

// asItIs returns the outcome of filling the sketch's holes, which may be none, and a counterexample to it with stand-ins. Either may be nil.
func (s *search) asItIs() (filled *engine.Outcome, failure *engine.Failure) {
	const half = 2
	code := lower.Compile(s.Meter, s.sketch, lower.Least)
	if len(s.sketch.Holes) > 0 {
		if limit.Share(s.Meter, half, func() { filled = s.Fill(code) }) != nil {
			s.Meter.Poll()
		}
		if filled == nil || filled.Best == nil {
			s.Within(checkAllowance, func(engines engine.Driver) { failure = engines.Check(s.base.program).Failure })
		}
		return filled, failure
	}
	s.Meter.Phase("making tests")
	s.populate()
	if len(s.base.edited().places.All) > 0 && s.surelyFails(s.base) {
		return nil, nil // which the engines may take far longer to find
	}
	v := s.CheckCode(code)
	if v.Failure != nil {
		return nil, v.Failure
	}
	return &engine.Outcome{Search: engine.Search{Best: &backend.Solution{}}, Code: code, Kind: v.Kind, Filled: v, Kept: true}, nil
}

func newSearch(engines engine.Driver, sketch *frontend.Program, base *draft) *search {
	return &search{
		Driver: engines, suite: newSuite(engines.Meter, base), sketch: sketch, source: sketch.Source,
		drafts: map[string]*draft{base.program.Source.Text: base}, widened: map[widening]bool{}, fills: map[string]attempt{},
		deadEnds: map[frontend.Span]bool{}, seeksLeft: mostSeeks,
	}
}

// first returns the best draft that is proved, or nil. failure is the counterexample to the base, if there is one.
func (s *search) first(failure *engine.Failure) *draft {
	s.populate()
	if failure != nil {
		s.learn(s.base, failure)
	}
	if s.refresh(s.base); len(s.base.defects) == 0 {
		return s.fillBlindly(failure)
	}
	best := s.solve(1)
	if best == nil {
		_ = limit.Attempt(s.Meter, func() { limit.Ticks(s.Meter, greatEffortTicks, func() { best = s.solve(greatEffort) }) })
	}
	if best == nil {
		best = s.insist()
	}
	if best != nil {
		limit.Extra(s.Meter, func() { best = s.polished(best) })
	}
	return best
}

// outcome goes on from the best draft. The answer stands by then, so a limit only leaves things out.
func (s *search) outcome(best *draft, top int) *Outcome {
	o := &Outcome{Solutions: []*Solution{s.review(best)}}
	s.found = []*draft{best}
	limit.Extra(s.Meter, func() {
		if smaller := s.smaller(best); smaller != nil {
			o.Smaller = smaller.solution
			o.Smaller.Edits = s.editsOf(smaller)
			if top > 1 {
				s.found = append(s.found, smaller)
			}
		}
		s.strikes[compoundEdit] = strikesAllowed[compoundEdit] // those only ring changes on a solution
		for len(s.found) < top {
			next := s.solve(1)
			if next == nil {
				break
			}
			s.found = append(s.found, next)
		}
	})
	slices.SortStableFunc(s.found[1:], func(a, b *draft) int { return rank(a.loss > best.loss) - rank(b.loss > best.loss) })
	for _, d := range s.found[1:] {
		o.Solutions = append(o.Solutions, s.review(d))
	}
	return o
}

// smaller returns a solution that only turns an operator or drops an operand where the best does more, or nil. Fewer changed runs
// are not always what a user meant, as when a loop goes one round too far on all runs and faults on few.
func (s *search) smaller(best *draft) *draft {
	isPlain := func(d *draft) bool { return d.size <= rewrite.PlainSize*d.places }
	if isPlain(best) || best.patch.hasHole() || slices.ContainsFunc(s.base.defects, s.isLeak) {
		return nil
	}
	s.smallest = true
	defer func() { s.smallest = false }()
	d := s.propose(1)
	if d == nil || !isPlain(d) || d.loss > 0 || d.places > best.places || !s.onlyTurns(d) {
		return nil
	}
	return s.prove(d)
}

// onlyTurns reports whether no edit of a draft is a mere constant.
func (s *search) onlyTurns(d *draft) bool {
	for _, stretch := range d.patch.stretches() {
		for _, p := range d.edited().places.All {
			if p.At.Start == stretch.start && p.At.End == stretch.end && p.Expr.Op == frontend.OpLit {
				return false
			}
		}
	}
	return true
}
