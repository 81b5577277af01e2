package backend

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"darn/backend/internal/abridge"
)

// The most characters in a cell of a table of runs.
const (
	nameWidth  = 40
	valueWidth = 100
)

// Runs adds runs side by side, with the cells that differ marked, and says in words what differs.
func (d *Document) Runs(traces []Trace) {
	if len(traces) == 0 {
		return
	}
	rows := compare(traces)
	d.Table(runsTable(traces, rows))
	if len(traces) > 1 && loopAlike(traces) {
		d.sayLoop("each run", traces[0])
	} else {
		for _, trace := range traces {
			d.sayLoop(runName(trace), trace)
		}
	}
	d.differences(rows)
}

func runsTable(traces []Trace, rows []row) *Table {
	lineHeading := "line"
	if traces[0].Steps[0].State != nil { // a model has no lines
		lineHeading = ""
	}
	t := &Table{Header: []string{"step", lineHeading, ""}}
	for _, trace := range traces {
		t.Header = append(t.Header, runName(trace))
	}
	shown := worthShowing(rows)
	for i, r := range rows {
		startsStep := i == 0 || rows[i-1].time != r.time
		switch {
		case shown[r.time]:
			t.Rows = append(t.Rows, r.tableRow(startsStep))
		case startsStep && shown[r.time-1]:
			ellipsis := make([]Cell, len(t.Header))
			ellipsis[0].Text = "..."
			t.Rows = append(t.Rows, ellipsis)
		}
	}
	return t
}

func (r *row) tableRow(startsStep bool) []Cell {
	var step, line, name Cell
	if startsStep {
		step.Text = strconv.Itoa(r.time + 1)
	}
	if r.line > 0 {
		line.Text = strconv.Itoa(r.line)
	}
	if r.name == stateRow {
		name.Text = "state"
	} else if r.name != stepRow {
		name.Text = abridge.OneLine(r.name, nameWidth)
	}
	cells := []Cell{step, line, name}
	marked := r.differs() && r.name != stateRow // no spec can see the number of a state
	for _, text := range r.cells {
		cells = append(cells, Cell{Text: abridge.Clip(text, valueWidth), Marked: marked && text != ""})
	}
	return cells
}

// loopAlike reports whether no run ends, and all repeat the same steps.
func loopAlike(traces []Trace) bool {
	first := traces[0]
	return !slices.ContainsFunc(traces, func(t Trace) bool {
		return t.Loop != first.Loop || len(t.Steps) != len(first.Steps) || t.ends()
	})
}

// sayLoop says which steps of a run repeat, unless it ends or faults.
func (d *Document) sayLoop(name string, t Trace) {
	last := len(t.Steps) - 1
	switch {
	case t.Continues && t.Steps[0].State != nil: // in a model it may end there
		d.Say("Nothing after step %d of %s matters.", last+1, name)
	case t.Continues:
		d.Say("After step %d, %s goes on.", last+1, name)
	case t.Loop == last && !t.ends():
		d.Say("In %s, step %d repeats for ever.", name, last+1)
	case t.Loop >= 0 && t.Loop < last:
		d.Say("In %s, steps %d to %d repeat for ever.", name, t.Loop+1, last+1)
	}
}

func runName(t Trace) string {
	if t.Name == "" {
		return "the run"
	}
	return "run " + t.Name
}

// worthShowing picks the times of a long comparison: the ends, and where something first differs.
func worthShowing(rows []row) map[int]bool {
	const (
		ends  = 8        // steps that are shown at each end
		short = 4 * ends // leaving steps out of fewer would save little
	)
	last := rows[len(rows)-1].time
	shown, differed := map[int]bool{}, map[string]bool{}
	for _, r := range rows {
		nearEnd := r.time < ends || r.time > last-ends
		firstDiffers := r.differs() && !differed[r.name]
		if last < short || nearEnd || firstDiffers {
			shown[r.time] = true
		}
		if firstDiffers {
			differed[r.name] = true
		}
	}
	return shown
}

// subject says in words what a row shows.
func (r *row) subject() string {
	printsNothing := func(cell string) bool { return !strings.HasPrefix(cell, "prints") }
	switch {
	case r.name != stepRow:
		return "`" + r.name + "`"
	case !slices.ContainsFunc(r.cells, printsNothing):
		return "what they print"
	case slices.Contains(r.cells, "ends"):
		return "whether they have ended"
	case slices.Contains(r.cells, "observe") && !slices.Contains(r.cells, "fault"):
		return "whether they print"
	}
	return "what happens"
}

func describeDifferences(others []row) string {
	var words []string
	for i, r := range others {
		word := r.subject()
		lastOfStep := i+1 == len(others) || others[i+1].time != r.time
		if lastOfStep {
			word += fmt.Sprint(" at step ", r.time+1)
		}
		words = append(words, word)
	}
	return list(words, "and")
}

func (d *Document) differences(rows []row) {
	inputs, others := differing(rows)
	switch {
	case inputs != nil && others != nil:
		d.Say("The runs differ (*) in %s, and then in %s.", Names(inputs), describeDifferences(others))
	case inputs != nil:
		d.Say("The runs differ (*) in %s.", Names(inputs))
	case others != nil:
		d.Say("The runs differ (*) in %s.", describeDifferences(others))
	}
}
