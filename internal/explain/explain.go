// Package explain tells the story of a sketch: what its specs ask, what goes wrong, and how the filling mends it.
//
// The verdict is settled before a story begins. Whatever else it needs of the engines is extra work, which a limit
// only leaves out.
package explain

import (
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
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

// New begins a story with what the specs ask.
func New(d engine.Driver, p *frontend.Program, nodes int) *Story {
	s := &Story{driver: d, program: p, nodes: nodes}
	s.Heading("What the specs ask")
	for _, spec := range p.Specs {
		s.Listing("spec " + spec.At.Text())
		s.Say("%s", backend.PlainWords(spec))
	}
	s.Say("No run may fault: fail an assertion, divide by zero, leave a range, or loop for ever without a step.")
	return s
}

func (s *Story) extra(work func()) { limit.Extra(s.driver.Meter, work) }

// Verdict goes on for a program without holes. remarks are the warnings on it.
func (s *Story) Verdict(v *engine.Verdict, remarks *report.Report) {
	if v.Failure == nil {
		s.Heading("The verdict")
		s.Say("It holds: %s. There is no hole to fill.", report.Proved(v))
	} else {
		s.Heading("What goes wrong")
		s.failure(v.Failure)
		if v.Failure.IsOfTiming() {
			remarks.TryRewriting()
		} else {
			s.Say("To have darn mend it, put `?(...)` around the expression that you suspect.")
		}
	}
	s.Append(&remarks.Document)
	s.extra(func() {
		o := engine.Outcome{Code: lower.Compile(s.driver.Meter, s.program, lower.Printed)}
		s.picture(o, &engine.Attempt{Verdict: v}, "A run is a path through this picture.")
	})
}

func (s *Story) failure(f *engine.Failure) {
	c := report.Show(f)
	c.Tell(&s.Document)
	if c.Spec != nil {
		s.Moral(c.Spec, c.Traces)
	} else {
		s.Say("These inputs lead to a fault, and one such run is enough to reject the program, whatever its specs say.")
	}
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
	s.Say("A filling can only choose the value of a hole, and must choose the same whenever the hole's view is the same. It cannot take an input away.")
	s.Append(&why.Document)
	s.extra(func() {
		s.picture(*o, nil, "Only the dashed branches may be cut, and no way of cutting them is enough.")
	})
}

func (s *Story) repair(o *engine.Outcome, how *report.Report) {
	var before *engine.Attempt
	s.extra(func() { before = s.driver.Naive(o.Code) })
	wentWrong := before != nil && before.Failure != nil
	if wentWrong {
		s.Heading("What goes wrong")
		s.Say("Suppose that %s.", s.supposition(before.Fillings))
		s.failure(before.Failure)
	}
	s.Heading("The filling")
	s.Diff(changedLines(s.program.Source.Text, backend.Splice(s.program, o.Best.Fillings)))
	s.Append(&how.Document)
	s.extra(func() {
		s.picture(*o, before, "Each hole is a choice between dashed branches. The filling keeps one for each view and cuts the others.")
	})
	if wentWrong {
		s.extra(func() { s.beforeAndAfter(before, o.Filled.Code.Program) })
	}
}

func (s *Story) supposition(fillings []backend.Filling) string {
	var words []string
	for i, h := range s.program.Holes {
		words = append(words, "`"+report.Brief(h.At.Text())+"` is `"+report.Brief(fillings[i].Expr.String())+"`")
	}
	return strings.Join(words, " and ")
}

// changedLines returns a unified diff without the two lines that name its files.
func changedLines(before, after string) string {
	const heading = 2
	parts := strings.SplitAfterN(udiff.Unified("", "", before, after), "\n", heading+1)
	return parts[len(parts)-1]
}

func (s *Story) beforeAndAfter(before *engine.Attempt, filled *frontend.Program) {
	m, stories := s.driver.Meter, before.Failure.Stories
	captions := [2]string{"Before:", "After:"}
	if len(stories) > 1 {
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
