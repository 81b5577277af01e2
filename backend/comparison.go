package backend

import (
	"slices"
	"strconv"

	"darn/frontend"
)

// The rows that a comparison adds of its own. No variable can have their names.
const (
	stepRow  = "(step)"  // what happens at a step of a sketch
	stateRow = "(state)" // the number of a model's state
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
	length := 0
	for _, t := range traces {
		length = max(length, len(t.Steps))
	}
	var rows []row
	last := map[string][]string{} // cells, by name
	for time := range length {
		inputs, values := rowsAt(traces, time, true), rowsAt(traces, time, false)
		for _, r := range slices.Concat(inputs, values) {
			isEvent := r.input || r.name == stepRow || r.name == stateRow
			if isEvent || !slices.Equal(last[r.name], r.cells) {
				rows = append(rows, r)
			}
			last[r.name] = r.cells
		}
	}
	return rows
}

// rowsAt returns the rows of one time: those of the inputs, or those of all else.
func rowsAt(traces []Trace, time int, input bool) []row {
	var rows []row
	for run := range traces {
		for _, v := range traces[run].at(time).entries(input) {
			place := slices.IndexFunc(rows, func(r row) bool { return r.takes(v, run) })
			if place < 0 {
				place = len(rows)
				rows = append(rows, row{time: time, name: v.Name, line: v.Line, input: input, cells: make([]string, len(traces))})
			}
			r := &rows[place]
			r.cells[run] = v.Value
			if r.line != v.Line {
				r.line = 0 // the runs are at different lines
			}
		}
	}
	return rows
}

// takes reports whether a run's value belongs in r. Inputs of one name are the same only if one line reads them.
func (r *row) takes(v Value, run int) bool {
	sameThing := r.name == v.Name && (!r.input || r.line == v.Line)
	return sameThing && r.cells[run] == ""
}

// entries returns the inputs of a step, or else what happens and the values. A run that has faulted has no step.
func (s *Step) entries(inputs bool) []Value {
	switch {
	case s == nil:
		return nil
	case inputs:
		return s.Inputs
	}
	told := func(v Value) bool {
		isBuiltIn := s.State == nil && (v.Name == "printed" || v.Name == "halted")
		return isBuiltIn && v.Value == s.builtIn(v.Name)
	}
	return append([]Value{s.event()}, slices.DeleteFunc(slices.Clone(s.Values), told)...)
}

// event says what happens at a step.
func (s *Step) event() Value {
	switch {
	case s.State != nil:
		return Value{Name: stateRow, Value: strconv.Itoa(*s.State)}
	case s.Fault != "":
		return Value{Name: stepRow, Value: "fault", Line: s.Line}
	case s.Halted:
		return Value{Name: stepRow, Value: "ends"}
	case s.Printed != nil:
		return Value{Name: stepRow, Value: "prints " + frontend.Quote(*s.Printed), Line: s.Line}
	}
	return Value{Name: stepRow, Value: "observe", Line: s.Line}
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

// differing returns the inputs that differ, and what else does, each with the time at which it first does.
func differing(rows []row) (inputs []string, others []row) {
	seen := map[string]bool{stateRow: true}
	for _, r := range rows {
		if seen[r.name] || !r.differs() {
			continue
		}
		seen[r.name] = true
		if r.input {
			inputs = append(inputs, r.name)
		} else {
			others = append(others, r)
		}
	}
	return inputs, others
}
