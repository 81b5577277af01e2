package explain

import (
	"fmt"
	"strconv"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/report"
	"darn/internal/timing"
)

// New begins a story with the program, if it is short, and with what its specs ask.
func New(d engine.Driver, p *frontend.Program, nodes int) *Story {
	s := &Story{driver: d, program: p, nodes: nodes}
	if s.isShort() {
		s.listProgram(&s.Document)
	}
	s.Heading("What the specs ask")
	if len(p.Specs) == 0 {
		s.Say("There is no spec, so all that is asked is that no run faults. %s", faults)
		return s
	}
	s.Say("A run takes one step for each `Print` and `observe`, and a last one if it ends. A spec sees only these steps%s.", butForTiming(p))
	for _, spec := range p.Specs {
		s.Listing("spec " + spec.At.Text())
		s.Say("%s", backend.PlainWords(spec))
	}
	s.Say("%s", builtIns(p))
	s.Say("Besides, no run may fault. %s", faults)
	return s
}

const faults = "A run faults if, for instance, it fails an `assert`, divides by zero, has an index or a value out of range, " +
	"or loops for ever without a `Print` or an `observe`."

var meanings = [...]struct{ name, meaning string }{
	{"printed", "`printed` is what a step prints, or \"\"."},
	{"halted", "`halted` is true once the run has ended."},
	{"result", "`result` is the returned value once the run has ended, and zero before."},
}

// builtIns explains the names that formulas read and the program does not declare.
func builtIns(p *frontend.Program) string {
	read := map[string]bool{}
	for _, spec := range p.Specs {
		if spec.Policy == "" {
			spec.Body.Walk(func(e *frontend.Expr) { read[report.BuiltIn(e)] = true })
		}
	}
	var sentences []string
	for _, m := range meanings {
		if read[m.name] {
			sentences = append(sentences, m.meaning)
		}
	}
	return strings.Join(sentences, " ")
}

func butForTiming(p *frontend.Program) string {
	if timing.Required(p) {
		return ", except for `constant_time`"
	}
	return ""
}

// shortProgram is the most lines of a program that a terminal shows. A longer one would push the story out of sight.
const shortProgram = 40

func (s *Story) lines() []string {
	return strings.Split(strings.TrimRight(s.program.Source.Text, " \t\r\n"), "\n")
}

func (s *Story) isShort() bool { return len(s.lines()) <= shortProgram }

// listProgram adds the text with the numbers of its lines, by which the story refers to it.
func (s *Story) listProgram(d *backend.Document) {
	lines := s.lines()
	width := len(strconv.Itoa(len(lines)))
	for i, line := range lines {
		lines[i] = strings.TrimRight(fmt.Sprintf("%*d  %s", width, i+1, line), " \r")
	}
	d.Heading("The program")
	d.Listing(strings.Join(lines, "\n"))
}

// Page returns the story as a whole page, which has the program however long it is.
func (s *Story) Page(title string) string {
	var page backend.Document
	if !s.isShort() {
		s.listProgram(&page)
	}
	page.Append(&s.Document)
	return page.Page(title)
}
