// Package explain tells the story of a sketch: what its specs ask, what goes wrong, and how the filling mends it.
//
// The verdict is settled before a story begins. Whatever else it needs of the engines is extra work, which a limit
// only leaves out.
//
// What a counterexample means is worked out, never guessed: blame.go follows the formula down to the parts that make it
// false, on the reference interpreter, and facts.go puts those into words. moral.go says what an observer sees of a
// leak, and inputs.go finds what that gives away.
package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix"
	"darn/internal/graph"
	"darn/internal/limit"
	"darn/internal/report"
	"darn/lower"
)

// A Story is told in a document.
type Story struct {
	backend.Document
	driver  engine.Driver
	program *frontend.Program
	nodes   int // the most that a picture shows
}

func (s *Story) extra(work func()) { limit.Extra(s.driver.Meter, work) }

// Verdict goes on for a program without holes. remarks are the warnings on it.
func (s *Story) Verdict(v *engine.Verdict, remarks *report.Report) {
	if v.Failure == nil {
		s.Heading("The verdict")
		s.Say("It holds: %s. That is a proof about every run, and not a test of some. There is no hole to fill.", report.Proved(v))
	} else {
		s.Heading("What goes wrong")
		s.failure(v.Failure)
		if v.Failure.IsOfTiming() {
			remarks.TryRewriting()
		} else {
			s.advise(v.Failure)
		}
	}
	s.Append(&remarks.Document)
	s.extra(func() {
		o := engine.Outcome{Code: lower.Compile(s.driver.Meter, s.program, lower.Printed)}
		s.picture(o, &engine.Attempt{Verdict: v}, "A run is a path through this picture.")
	})
}

// advise says what can mend a failure of a program without holes.
func (s *Story) advise(f *engine.Failure) {
	if fix.IsOfInputsAlone(f) {
		s.Say("This spec reads only the entry's parameters, so no change to the statements can meet it.")
		return
	}
	var advice report.Report
	advice.Cause(f, fix.LeakingLines(s.driver, f))
	s.Append(&advice.Document)
	s.Say("Or put `?(...)` around the expression that you suspect, and `darn fill` changes only that.")
}

// Outcome goes on for a sketch with holes. said is the report of filling it.
func (s *Story) Outcome(o *engine.Outcome, said *report.Report) {
	if o.Best == nil {
		s.noRepair(o, said)
	} else {
		s.repair(o, said)
	}
}

func (s *Story) noRepair(o *engine.Outcome, why *report.Report) {
	s.Heading("Why there is no repair")
	s.Say("A filling can only choose the value of a hole, and must choose the same whenever all that the hole can read is the same. " +
		"It cannot take an input away.")
	s.Append(&why.Document)
	s.extra(func() {
		s.picture(*o, nil, "Only the dashed branches may be cut, and no way of cutting them is enough.")
	})
}

func (s *Story) repair(o *engine.Outcome, how *report.Report) {
	var before *engine.Attempt
	s.extra(func() { before = s.driver.Naive(o.Code) })
	wentWrong := before != nil && before.Failure != nil
	leaks := false
	if wentWrong {
		s.Heading("What goes wrong")
		s.Say("Suppose that %s.", s.supposition(before.Fillings))
		leaks = s.failure(before.Failure)
	}
	s.Heading("The filling")
	if o.Kept {
		s.Say("Nothing goes wrong with what was intended, so darn keeps it.")
	}
	s.Diff(changedLines(s.program.Source.Text, backend.Splice(s.program, o.Best.Fillings)))
	s.Append(&how.Document)
	s.glossary()
	s.extra(func() {
		s.picture(*o, before, "Each hole is a choice between dashed branches. The filling keeps one, the same wherever the hole reads the same values, and cuts the others.")
	})
	if wentWrong {
		s.extra(func() { s.beforeAndAfter(before, o.Filled.Code.Program, leaks) })
	}
}

// glossary explains the words in which a report compares a filling with the intended expression.
func (s *Story) glossary() {
	if slices.ContainsFunc(s.program.Holes, func(h *frontend.Hole) bool { return h.Intended != nil }) {
		s.Say("A situation is one combination of the values that a hole can read, and a departure is one in which the filling " +
			"differs from the intended expression. darn looks for the fewest departures, and then for the smallest expression.")
	}
}

func (s *Story) supposition(fillings []backend.Filling) string {
	var words []string
	for i, h := range s.program.Holes {
		hole, filling := "`"+report.Brief(h.At.Text())+"`", "`"+report.Brief(fillings[i].Expr.String())+"`"
		if h.Intended != nil {
			hole, filling = "the hole", filling+", as intended"
		}
		words = append(words, fmt.Sprintf("%s on line %d is %s", hole, h.At.Line(), filling))
	}
	return strings.Join(words, ", and ")
}

// changedLines returns a unified diff without the two lines that name its files.
func changedLines(before, after string) string {
	const heading = 2
	parts := strings.SplitAfterN(udiff.Unified("", "", before, after), "\n", heading+1)
	return parts[len(parts)-1]
}

func (s *Story) beforeAndAfter(before *engine.Attempt, filled *frontend.Program, leaks bool) {
	m, stories := s.driver.Meter, before.Failure.Stories
	captions := [2]string{"Before:", "After:"}
	if leaks {
		captions = [2]string{"Output with leak:", "Output without leak:"}
	}
	var tables backend.Document // apart, so that a limit leaves no heading without them
	tables.Heading("Before and after")
	tables.BeforeAndAfter(m, before.Code, lower.Compile(m, filled, lower.Printed), stories, engine.Endless(s.program), captions)
	s.Append(&tables)
}

// A structure is pictured only if it is quick to list.
const (
	picturedStates = 200_000
	picturedBits   = 17
)

// picture adds the structure if it is small enough, and else the runs of an attempt, if there is one.
func (s *Story) picture(o engine.Outcome, before *engine.Attempt, caption string) {
	m := s.driver.Meter
	if o.Listed == nil && o.Best == nil && o.Code.Breadth() < picturedBits {
		limit.States(m, picturedStates, func() { o.Listed = o.Code.Explore(m, nil) })
	}
	if o.Listed != nil && len(o.Listed.Kinds) <= picturedStates {
		s.Picture(backend.SketchGraph(o.Listed, graph.Repaired(s.driver, o.Listed, o.Best, s.nodes)), caption)
	} else if before != nil {
		s.Picture(graph.Runs(s.driver, s.program, before, o.Best, s.nodes), caption)
	}
}
