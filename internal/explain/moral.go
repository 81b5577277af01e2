package explain

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/reference"
	"darn/internal/report"
	"darn/internal/timing"
	"darn/lower"
)

// What a reader takes in of one sentence.
const (
	mostFacts  = 6
	mostValues = 6
	mostValue  = 60 // characters
)

// failure shows a counterexample and says what it means. It reports whether that is a leak to an observer of the steps.
func (s *Story) failure(f *engine.Failure) (leaks bool) {
	c := report.Show(f)
	c.Tell(&s.Document)
	if c.Spec == nil {
		s.Say("One run that faults is enough to reject the program, whatever its specs say.")
		return false
	}
	var b *blame
	if len(c.Traces) == len(c.Spec.Prefix) && !timing.IsPolicy(c.Spec) {
		s.extra(func() { b = blameFor(s.driver.Meter, f) })
	}
	if b == nil {
		s.Moral(c.Spec, c.Traces)
		return len(c.Traces) > 0 && report.IsOfSecrecy(c.Spec) && !timing.IsPolicy(c.Spec)
	}
	m := moral{b, c.Spec, f.Stories}
	leak, leaks := b.leak()
	leaks = leaks && report.IsOfSecrecy(c.Spec)
	s.extra(func() {
		switch {
		case !leaks:
			s.Say("%s", m.falsehood())
		case c.Spec.Policy == "":
			s.Say("%s", m.falsehood())
			s.Say("Whoever sees %s can tell these runs apart%s", seen(leak.Args[0]), m.lesson(leak))
		default:
			s.Say("%s: %s. That observer can tell them apart%s", m.agreement(), m.contrast(leak), m.lesson(leak))
		}
	})
	return leaks
}

// A moral puts a blame into words.
type moral struct {
	*blame
	spec    *frontend.Spec
	stories []lower.Story
}

// name returns that of a trace, which is counted from 1.
func (m moral) name(trace int) string { return m.spec.Prefix[trace-1].Name }

// value returns that of a term which reads one trace.
func (m moral) value(term *frontend.Expr, time int) string {
	text, _ := m.in.ShowOn(term, m.runs[report.TracesOf(term)[0]-1].At(time))
	if runes := []rune(text); len(runes) > mostValue {
		return string(runes[:mostValue]) + "..."
	}
	return text
}

func code(e *frontend.Expr) string { return "`" + report.Brief(e.String()) + "`" }

// seen names a term as something that an observer looks at.
func seen(term *frontend.Expr) string {
	switch report.BuiltIn(term) {
	case "printed":
		return "what is printed"
	case "halted":
		return "how many steps they take"
	case "result":
		return "the result"
	}
	return code(term)
}

// agreement begins the sentence on a leak under noninterference.
func (m moral) agreement() string {
	var public []string
	for _, e := range m.spec.Given {
		public = append(public, code(e))
	}
	switch {
	case public == nil:
		return "These runs do not look the same to the observer"
	case len(public) > mostValues:
		public = []string{"all that is public"}
	}
	return "These runs agree on " + report.List(public, "and") + ", yet do not look the same to the observer"
}

// contrast says what an observer sees of each run where they differ.
func (m moral) contrast(leak fact) string {
	var sides []string
	for _, term := range leak.Args {
		trace := report.TracesOf(term)[0]
		run, value := "run "+m.name(trace), m.value(term, leak.time)
		sides = append(sides, sight(term, run, value, m.runs[trace-1].At(leak.time)))
	}
	text := strings.Join(sides, " and ")
	if report.BuiltIn(leak.Args[0]) == "" {
		text = code(leak.Args[0]) + " is " + text
	}
	return fmt.Sprintf("at step %d, %s", leak.time+1, text)
}

func sight(term *frontend.Expr, run, value string, step *reference.Step) string {
	switch name := report.BuiltIn(term); {
	case name == "":
		return value + " in " + run
	case name == "printed" && step.Printed != "":
		return run + " prints " + value
	case name == "printed" && step.Halted:
		return run + " has ended with nothing more to print"
	case name == "printed":
		return run + " prints nothing"
	case !step.Halted:
		return run + " is still going"
	case name == "result":
		return run + " has returned " + value
	}
	return run + " has ended"
}

// lesson ends a sentence with what a leak tells of the inputs.
func (m moral) lesson(leak fact) string {
	a, b := m.stories[report.TracesOf(leak.Args[0])[0]-1], m.stories[report.TracesOf(leak.Args[1])[0]-1]
	var names []string
	onlyChance := true
	for _, in := range differingInputs(a, b, leak.time) {
		if name := in.String(); !slices.Contains(names, name) {
			names = append(names, name)
		}
		onlyChance = onlyChance && in.free
	}
	switch {
	case names == nil:
		return "."
	case len(names) > mostValues:
		return fmt.Sprintf(", and so learns something about the %d inputs that differ by then.", len(names))
	case onlyChance && m.spec.Policy != "":
		return fmt.Sprintf(", though they differ by then only by chance, in %s. Noninterference keeps even a `*` secret; `gni` lets it show.",
			report.List(names, "and"))
	case len(names) == 1:
		return fmt.Sprintf(", and so learns something about %s, the only input that differs by then.", names[0])
	}
	return fmt.Sprintf(", and so learns something about %s, the only inputs that differ by then.", report.List(names, "or"))
}
