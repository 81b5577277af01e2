// Package harden rewrites a program that violates constant_time into one that meets it and behaves the same.
//
// It goes in rounds. The engines check the text, and package rewrite closes the leaks that they name, or guards the operation at
// which code that now always runs has faulted. Each new text is parsed afresh. Once one holds, package equivalence compares it with
// the first, so nothing about the rewriting is trusted.
//
// If that fails, the engines are asked for two runs that agree on the public list and print different numbers of lines. Runs with
// the same observations pass the same statements, so those prove that no program which prints the same meets the policy.
//
//	harden.go      the rounds, and the proof
//	patch.go       the edits of all rounds, as spans of the user's text
//	rounds.go      has the engines bound a loop
//	lines.go       the proof that what is printed needs a branch
//	aside.go       hides the policy from the search of package fix
//	rewrite/       the new text
//	ranges/        the ranges of values that it goes by
package harden

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/engine/leaks"
	"darn/internal/equivalence"
	"darn/internal/harden/rewrite"
	"darn/internal/limit"
	"darn/internal/reference"
	"darn/internal/timing"
	"darn/lower"
)

// An Outcome is what became of a program. One of Verdict, Needs and Obstacle is set.
type Outcome struct {
	// Verdict is on the last text, which Patch makes of the user's. It has a failure only if the program has a fault or breaks
	// another spec, and then nothing is rewritten.
	Verdict *engine.Verdict
	Patch   Patch
	// Before is the program that the last text is proved to behave like. It is nil if nothing was rewritten.
	Before *frontend.Program

	Needs *Need
	// Obstacle is why there is no rewriting, at a place in the user's text.
	Obstacle *frontend.Error
}

// mostRounds is far more than programs take: a few for leaks that others hide, and one for each kind of fault.
const mostRounds = 64

// Harden rewrites a program without holes, which a patch has made of the user's text. It must be called inside the Do of the
// driver's meter.
func Harden(engines engine.Driver, p *frontend.Program, patch Patch) *Outcome {
	h := &hardening{Driver: engines, first: p, patch: patch}
	h.rewriter = rewrite.Rewriter{Meter: engines.Meter, Rounds: h.rounds}
	v := h.check(p)
	if v.Failure == nil || !v.Failure.IsOfTiming() {
		return &Outcome{Verdict: v, Patch: patch}
	}
	first := v.Failure
	err := limit.Most(h.Meter, func() {
		proved := h.rewrite(v)
		if proved == nil {
			h.patch, h.rewriter = patch, rewrite.Rewriter{Meter: h.Meter, Rounds: h.rounds, Cautious: true}
			proved = h.rewrite(v)
		}
		v = proved
	})
	if err == nil {
		return &Outcome{Verdict: v, Patch: h.patch, Before: p}
	}
	var need *Need
	_ = h.Meter.Do(func() { need = findNeed(engines, p) }) // if that is stopped too, the first reason is the one to give
	if need != nil {
		need.At = patch.Original(need.At)
		return &Outcome{Needs: need}
	}
	var obstacle *rewrite.Obstacle
	if errors.As(err, &obstacle) {
		return &Outcome{Obstacle: h.patch.Original(obstacle.At).Errorf("%s", obstacle.Reason)}
	}
	return &Outcome{Obstacle: patch.Original(placeOf(first)).Errorf("this leaks, and %s: %s", h.unproved, limit.Reason(err))}
}

// A hardening is the work on one program.
type hardening struct {
	engine.Driver
	rewriter rewrite.Rewriter
	first    *frontend.Program
	patch    Patch
	// unproved says what is missing if the work is stopped now.
	unproved string
	// samples are runs of the program sampled.
	sampled *frontend.Program
	samples []*reference.Run
}

// check is Driver.Check, but where it is hard to tell whether some places leak, they are taken to.
func (h *hardening) check(p *frontend.Program) (v *engine.Verdict) {
	patience := engine.Allowance{Ticks: math.MaxInt, Conflicts: checkConflicts, States: h.Meter.MaxStates}
	if h.Within(patience, func(engines engine.Driver) { v = engines.Check(p) }) {
		return v
	}
	h.Select(p)
	v = h.CheckCode(lower.Compile(h.Meter, p, lower.Untimed))
	code := lower.Compile(h.Meter, p, lower.Least)
	for _, policy := range code.Timings {
		if v.Failure == nil && len(policy.Suspects) > 0 {
			v.Failure = &engine.Failure{Code: code, Spec: policy.Spec, Leaks: leaks.Possible(policy.Suspects)}
		}
	}
	return v
}

// checkConflicts is the work of the SAT solver on one question, after which rewriting a place is easier than clearing it.
const checkConflicts = 20_000

// rewrite goes on from a verdict with leaks to one on a text that holds and is proved to do the same, or else stops the meter. It
// returns nil if the proof is too hard, and a cautious rewriting may have an easier one.
func (h *hardening) rewrite(v *engine.Verdict) *engine.Verdict {
	for round := 0; v.Failure != nil; round++ {
		h.Meter.Phase("rewriting")
		h.unproved = "darn did not finish rewriting it"
		edits := h.editsFor(v.Failure)
		if len(edits) == 0 || round == mostRounds {
			h.refuse(placeOf(v.Failure), "%s", stalled(v.Failure))
		}
		patch := h.patch.then(edits)
		next, err := frontend.Parse(frontend.NewSource(h.first.Source.Name, patch.Text()), h.Specs...)
		var slip *frontend.Error
		if errors.As(err, &slip) {
			h.refuse(placeOf(v.Failure), "this leaks, and darn's rewriting of it is no valid program (%s)", slip.Message)
		}
		h.patch, h.unproved = patch, "there is no proof that darn's rewriting of it meets the specs"
		v = h.check(next)
	}
	h.unproved = "there is no proof that darn's rewriting of it, which meets the specs, does the same"
	var difference *equivalence.Difference
	compare := func(engine.Driver) { difference = equivalence.Compare(h.Meter, h.first, v.Code.Program) }
	if !h.rewriter.HasDared {
		compare(h.Driver)
	} else if !h.Within(daringAllowance, compare) || difference != nil {
		return nil
	}
	if difference != nil && difference.InObserves {
		h.unproved = "a secret decides whether an `observe` is reached"
		h.Meter.Stop("the public list is compared at each step, so that step must stay; take it out, or put one in each arm")
	} else if difference != nil {
		h.unproved = "darn's rewriting of it would not do the same"
		h.Meter.Stop("%s", difference)
	}
	return v
}

// daringAllowance is a second or so, for a proof that depends on the conditions around a division.
var daringAllowance = engine.Allowance{Ticks: 6_000_000, Conflicts: 5_000, States: 300_000}

func (h *hardening) editsFor(f *engine.Failure) []rewrite.Edit {
	p := f.Code.Program
	switch {
	case f.Spec == engine.Fault:
		return h.rewriter.Fault(p, placeOf(f))
	case f.IsOfTiming():
		return h.rewriter.Leaks(p, p.Specs[f.Spec], urgent(f.Leaks, p.Specs[f.Spec]))
	}
	h.unproved = "darn's rewriting of it changes the steps of some runs"
	h.Meter.Stop("that breaks the spec on line %d", h.first.Specs[f.Spec].At.Line())
	return nil
}

// urgent leaves out the branches that only may leak, if others do. A public list may well turn out to cover them.
func urgent(leaks []timing.Leak, spec *frontend.Spec) []timing.Leak {
	if len(spec.Given) == 0 || !slices.ContainsFunc(leaks, func(l timing.Leak) bool { return !l.Unsure }) {
		return leaks
	}
	return slices.DeleteFunc(slices.Clone(leaks), func(l timing.Leak) bool { return l.Unsure && l.Kind != timing.Index && l.Kind != timing.Division })
}

func (h *hardening) refuse(at frontend.Span, format string, args ...any) {
	h.Meter.Abort(&rewrite.Obstacle{At: at, Reason: fmt.Sprintf(format, args...)})
}

// placeOf returns the place of a fault, or of the first leak.
func placeOf(f *engine.Failure) frontend.Span {
	if f.Spec == engine.Fault {
		return lastEvent(f).At
	} else if len(f.Leaks) > 0 {
		return f.Leaks[0].At()
	}
	return f.Code.Program.Entry.At
}

func lastEvent(f *engine.Failure) lower.Event {
	events := f.Stories[0].Events
	return events[len(events)-1]
}

func stalled(f *engine.Failure) string {
	if f.Spec == engine.Fault {
		return fmt.Sprintf("this would have to run whatever the secrets are, and darn cannot keep it from faulting then (%s)", lastEvent(f).Text)
	}
	return "this leaks, and darn has no way to rewrite it; if it may be known, list it as public"
}
