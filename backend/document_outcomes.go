package backend

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"darn/backend/internal/abridge"
	"darn/backend/internal/recording"
	"darn/lower"
)

// Limits on the tables of outcomes.
const (
	triedRuns  = 256  // enough to be all runs of a small sketch, and quick to play
	triedSteps = 1000 // of a run that ends; a cell could not show more anyway
	shownSteps = 4    // of a run that goes on

	// A table fits a screen. If runs must go, more of those that change are kept, since they are its point.
	shownChanged   = 10
	shownUnchanged = 6
	shownRuns      = shownChanged + shownUnchanged

	outcomeWidth = 48 // characters in a cell
)

// bindings holds one text for each name, in the order in which the names first came.
type bindings []lower.Binding

func (list bindings) index(name string) int {
	return slices.IndexFunc(list, func(b lower.Binding) bool { return b.Name == name })
}

// add adds a value to those of its name.
func (list *bindings) add(name, value string) {
	if i := list.index(name); i >= 0 {
		(*list)[i].Value += ", " + value
	} else {
		*list = append(*list, lower.Binding{Name: name, Value: value})
	}
}

func (list bindings) cell(name string) string {
	if i := list.index(name); i >= 0 {
		return abridge.Clip(list[i].Value, outcomeWidth)
	}
	return "-"
}

func inputsOf(events []lower.Event) (inputs bindings) {
	for _, e := range events {
		if e.Kind != lower.InputEvent {
			continue
		}
		for _, b := range e.Bindings {
			inputs.add(b.Name, b.Value)
		}
	}
	return inputs
}

func outputsOf(events []lower.Event, code *lower.Code) (outputs bindings) {
	result := slices.IndexFunc(code.Terms, func(t *lower.Term) bool {
		return t.Expr.Var != nil && t.Expr.Var == code.Program.Result
	})
	steps, observes := 0, false
	for _, e := range events {
		switch {
		case e.Kind == lower.InputEvent:
		case e.Kind == lower.FaultEvent:
			outputs.add("fault", e.Text)
		case e.Halted:
			if result >= 0 {
				outputs.add(e.Bindings[result].Name, e.Bindings[result].Value)
			}
		default:
			steps++
			observes = observes || !e.Prints
			for _, b := range e.Args {
				outputs.add(printedColumn(b.Name), b.Value)
			}
		}
	}
	if observes { // such a step shows only in the count
		outputs.add("steps", strconv.Itoa(steps))
	}
	return outputs
}

// printedColumn returns the heading for an argument of Print: its text, unless that is no good as a name.
func printedColumn(argument string) string {
	if strings.ContainsAny(argument, ` "`) {
		return "printed"
	}
	return argument
}

// An outcome is what two programs put out for the same inputs.
type outcome struct{ inputs, before, after bindings }

func (o outcome) changed() bool { return !slices.Equal(o.before, o.after) }

// An odometer counts through the sequences of choices that a run can make. A wheel is one choice, and which
// wheels follow it may depend on where it stands.
type odometer struct {
	wheels []wheel
	used   int // by the current run
}

type wheel struct{ position, options int }

func (o *odometer) choose(options int) int {
	if o.used == len(o.wheels) {
		o.wheels = append(o.wheels, wheel{})
	}
	w := &o.wheels[o.used]
	w.options = options
	o.used++
	return w.position
}

// advance goes to the next sequence, and reports whether there is one.
func (o *odometer) advance() bool {
	for last := o.used - 1; last >= 0; last-- {
		if w := &o.wheels[last]; w.position != w.options-1 {
			w.position++
			o.wheels, o.used = o.wheels[:last+1], 0
			return true
		}
	}
	return false
}

// A trial runs two programs side by side.
type trial struct {
	meter         *lower.Meter
	before, after *lower.Code
	steps         int       // after which a run is stopped
	outcomes      []outcome // no two with the same inputs
}

// try adds the outcome of a recording, if that is a run of both programs.
func (t *trial) try(r *recording.Recording) {
	r.Steps = t.steps
	before := r.Tell(t.meter, t.before)
	r.Choose = recording.First // what only the second program reads is no choice of this run
	after := r.Tell(t.meter, t.after)
	if before == nil || after == nil {
		return
	}
	o := outcome{inputs: inputsOf(before), before: outputsOf(before, t.before), after: outputsOf(after, t.after)}
	if !slices.ContainsFunc(t.outcomes, func(old outcome) bool { return slices.Equal(old.inputs, o.inputs) }) {
		t.outcomes = append(t.outcomes, o)
	}
}

// outcomes runs two programs on small inputs, and on those of some stories, which it lists first if they are new.
// all says that the programs have no other runs.
func outcomes(m *lower.Meter, before, after *lower.Code, stories []lower.Story, endless bool) (list []outcome, all bool) {
	t := &trial{meter: m, before: before, after: after, steps: triedSteps}
	if endless {
		t.steps = shownSteps
	}
	choices, more := &odometer{}, true
	for runs := 0; runs < triedRuns && more; runs++ {
		t.try(recording.New(choices.choose))
		more = choices.advance()
	}
	small := len(t.outcomes)
	for _, story := range stories {
		t.try(recording.Of(story))
	}
	// A recording offers only a few values of a wide input, so running out of choices is not enough.
	const rounding = 0.01 // in bits
	coversBreadth := before.Breadth() <= math.Log2(float64(len(t.outcomes)))+rounding
	return slices.Concat(t.outcomes[small:], t.outcomes[:small]), !more && !endless && coversBreadth
}

// someOfEach keeps the first outcomes that change, and the first that do not.
func someOfEach(list []outcome) (kept []outcome) {
	changed, same := 0, 0
	for _, o := range list {
		switch {
		case o.changed() && changed < shownChanged:
			changed++
		case !o.changed() && same < shownUnchanged:
			same++
		default:
			continue
		}
		kept = append(kept, o)
	}
	return kept
}

// columnsOf returns the names that occur in some outcomes.
func columnsOf(list []outcome) (inputs, outputs []string) {
	withNamesOf := func(names []string, list bindings) []string {
		for _, b := range list {
			if !slices.Contains(names, b.Name) {
				names = append(names, b.Name)
			}
		}
		return names
	}
	for _, o := range list {
		inputs = withNamesOf(inputs, o.inputs)
		outputs = withNamesOf(outputs, slices.Concat(o.before, o.after))
	}
	return inputs, outputs
}

// outcomeTable shows one program's side of each outcome.
func outcomeTable(list []outcome, inputs, outputs []string, side func(outcome) bindings) *Table {
	t := &Table{Header: slices.Concat(inputs, outputs), Inputs: len(inputs)}
	for _, o := range list {
		var cells []Cell
		for _, name := range inputs {
			cells = append(cells, Cell{Text: o.inputs.cell(name)})
		}
		for _, name := range outputs {
			cells = append(cells, Cell{Text: side(o).cell(name), Marked: o.before.cell(name) != o.after.cell(name)})
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}

// BeforeAndAfter adds two tables, under two captions, of what two programs put out for the same inputs,
// with the cells that change marked. The stories are runs that should be among them.
func (d *Document) BeforeAndAfter(m *lower.Meter, before, after *lower.Code, stories []lower.Story, endless bool, captions [2]string) {
	list, all := outcomes(m, before, after, stories, endless)
	if len(list) > shownRuns {
		list, all = someOfEach(list), false
	}
	inputs, outputs := columnsOf(list)
	if outputs == nil {
		d.Say("The program prints and returns nothing, so there is no output to compare.")
		return
	}
	if !slices.ContainsFunc(list, outcome.changed) {
		d.Say("darn found no run in which the filling changes what is printed or returned.")
		return
	}
	d.Say("%s", captions[0])
	d.Table(outcomeTable(list, inputs, outputs, func(o outcome) bindings { return o.before }))
	d.Say("%s", captions[1])
	d.Table(outcomeTable(list, inputs, outputs, func(o outcome) bindings { return o.after }))
	scope := "These are some of the runs."
	switch {
	case endless:
		scope = fmt.Sprintf("These are the first %d steps of some of the runs.", shownSteps)
	case all:
		scope = "These are all the runs."
	}
	d.Say("%s A cell marked * changes.", scope)
}
