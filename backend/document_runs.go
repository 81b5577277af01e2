package backend

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"darn/backend/internal/abridge"
	"darn/frontend"
)

// A row of a comparison is one name with its value on each run.
type row struct {
	time  int
	name  string
	line  int
	input bool
	cells []string
}

func (r *row) differs() bool {
	return slices.ContainsFunc(r.cells, func(cell string) bool { return cell != r.cells[0] })
}

// compare lines runs up step by step. A value that is not new gets no row.
func compare(traces []Trace) []row {
	var rows []row
	last, length := map[string][]string{}, 0
	for _, t := range traces {
		length = max(length, len(t.Steps))
	}
	for time := range length {
		var now []row
		for _, input := range []bool{true, false} {
			for i := range traces {
				for _, v := range traces[i].at(time).entries(input) {
					place := slices.IndexFunc(now, func(r row) bool {
						return r.input == input && r.name == v.Name && (r.line == v.Line || !input) && r.cells[i] == ""
					})
					if place < 0 {
						place, now = len(now), append(now, row{time, v.Name, v.Line, input, make([]string, len(traces))})
					}
					if now[place].cells[i] = v.Value; now[place].line != v.Line {
						now[place].line = 0
					}
				}
			}
		}
		for _, r := range now {
			before := last[r.name]
			if last[r.name] = r.cells; r.input || r.name == "step" || r.name == "state" || !slices.Equal(before, r.cells) {
				rows = append(rows, r)
			}
		}
	}
	return rows
}

func (s *Step) entries(inputs bool) []Value {
	if s == nil {
		return nil
	} else if inputs {
		return s.Inputs
	}
	what := Value{"step", "observe", s.Line}
	switch {
	case s.State != nil:
		what = Value{Name: "state", Value: strconv.Itoa(*s.State)}
	case s.Fault != "":
		what.Value = "fault"
	case s.Halted:
		what = Value{Name: "step", Value: "ends"}
	case s.Printed != nil:
		what.Value = "prints " + frontend.Quote(*s.Printed)
	}
	told := func(v Value) bool {
		return s.State == nil && (v.Name == "printed" || v.Name == "halted") && v.Value == s.builtIn(v.Name)
	}
	return append([]Value{what}, slices.DeleteFunc(slices.Clone(s.Values), told)...)
}

// builtIn returns what `printed` or `halted` is, which the step's own row says already.
func (s *Step) builtIn(name string) string {
	if name == "halted" {
		return strconv.FormatBool(s.Halted)
	} else if s.Printed != nil {
		return frontend.Quote(*s.Printed)
	}
	return `""`
}

// Runs adds runs side by side, with the cells that differ marked, and says in words what differs.
func (d *Document) Runs(traces []Trace) {
	if len(traces) == 0 {
		return
	}
	rows := compare(traces)
	t := &Table{Header: []string{"step", "line", ""}}
	if traces[0].Steps[0].State != nil {
		t.Header[1] = ""
	}
	for _, trace := range traces {
		t.Header = append(t.Header, runName(trace))
	}
	shown, previous := worthShowing(rows), -1
	for _, r := range rows {
		cells := make([]Cell, 3, len(t.Header))
		if r.time != previous {
			cells[0].Text = strconv.Itoa(r.time + 1)
		}
		if !shown[r.time] {
			if r.time != previous && shown[r.time-1] {
				t.Rows = append(t.Rows, append([]Cell{{Text: "..."}}, make([]Cell, len(t.Header)-1)...))
			}
			previous = r.time
			continue
		}
		if previous, cells[2].Text = r.time, abridge.OneLine(r.name, 40); r.line > 0 {
			cells[1].Text = strconv.Itoa(r.line)
		}
		if r.name == "step" && !r.input {
			cells[2].Text = ""
		}
		for _, text := range r.cells {
			cells = append(cells, Cell{clip(text, 100), text != "" && r.differs() && r.name != "state"})
		}
		t.Rows = append(t.Rows, cells)
	}
	d.Table(t)
	alike := len(traces) > 1 && !slices.ContainsFunc(traces, func(t Trace) bool {
		return t.Loop != traces[0].Loop || len(t.Steps) != len(traces[0].Steps) || t.Steps[len(t.Steps)-1].Halted
	})
	for _, trace := range traces {
		name := runName(trace)
		if alike {
			name = "each run"
		}
		if n := len(trace.Steps); trace.Loop == n-1 && !trace.Steps[n-1].Halted {
			d.Say("In %s, step %d repeats for ever.", name, n)
		} else if trace.Loop >= 0 && trace.Loop < n-1 {
			d.Say("In %s, steps %d to %d repeat for ever.", name, trace.Loop+1, n)
		}
		if alike {
			break
		}
	}
	d.differences(rows)
}

func clip(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-3]) + "..."
	}
	return text
}

func runName(t Trace) string {
	if t.Name == "" {
		return "the run"
	}
	return "run " + t.Name
}

// worthShowing picks the times of a long comparison: the ends, and where something first differs.
func worthShowing(rows []row) map[int]bool {
	const ends = 8
	shown, differed, last := map[int]bool{}, map[string]bool{}, rows[len(rows)-1].time
	for _, r := range rows {
		if r.time < ends || r.time > last-ends || last < 4*ends || r.differs() && !differed[r.name] {
			shown[r.time] = true
		}
		differed[r.name] = differed[r.name] || r.differs()
	}
	return shown
}

// differing returns the inputs that differ, and what else does, each with the time at which it first does.
func differing(rows []row) (inputs []string, others []row) {
	seen := map[string]bool{"state": true}
	for _, r := range rows {
		if seen[r.name] || !r.differs() {
			continue
		}
		if seen[r.name] = true; r.input {
			inputs = append(inputs, r.name)
		} else {
			others = append(others, r)
		}
	}
	return inputs, others
}

func describeDifferences(others []row) string {
	var words []string
	for i, r := range others {
		word := "`" + r.name + "`"
		if r.name == "step" {
			word = "what happens"
			if !slices.ContainsFunc(r.cells, func(cell string) bool { return !strings.HasPrefix(cell, "prints") }) {
				word = "what they print"
			} else if slices.Contains(r.cells, "ends") {
				word = "whether they have ended"
			}
		}
		if i+1 == len(others) || others[i+1].time != r.time {
			word += fmt.Sprint(" at step ", r.time+1)
		}
		words = append(words, word)
	}
	return list(words, "and")
}

func (d *Document) differences(rows []row) {
	switch inputs, others := differing(rows); {
	case inputs != nil && others != nil:
		d.Say("The runs differ (*) in %s, and then in %s.", Names(inputs), describeDifferences(others))
	case inputs != nil:
		d.Say("The runs differ (*) in %s.", Names(inputs))
	case others != nil:
		d.Say("The runs differ (*) in %s.", describeDifferences(others))
	}
}
