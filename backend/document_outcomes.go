package backend

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"darn/backend/internal/recording"
	"darn/lower"
)

// Limits on the tables of outcomes.
const (
	triedRuns  = 256
	shownRuns  = 16
	shownSteps = 4 // of a run that goes on
)

// play returns the inputs and the outputs of a run, or nothing if the recording is no run of the code.
func play(m *lower.Meter, r *recording.Recording, code *lower.Code) (inputs, outputs []lower.Binding) {
	events := r.Tell(m, code)
	if events == nil {
		return nil, nil
	}
	put := func(list *[]lower.Binding, b lower.Binding) {
		if i := slices.IndexFunc(*list, func(old lower.Binding) bool { return old.Name == b.Name }); i >= 0 {
			(*list)[i].Value += ", " + b.Value
		} else {
			*list = append(*list, b)
		}
	}
	steps, observes := 0, false
	for _, e := range events {
		switch {
		case e.Kind == lower.InputEvent:
			for _, b := range e.Bindings {
				put(&inputs, b)
			}
		case e.Kind == lower.FaultEvent:
			put(&outputs, lower.Binding{Name: "fault", Value: e.Text})
		case e.Halted:
			if i := slices.IndexFunc(code.Terms, func(t *lower.Term) bool { return t.Expr.Var != nil && t.Expr.Var == code.Program.Result }); i >= 0 {
				put(&outputs, e.Bindings[i])
			}
		default:
			steps, observes = steps+1, observes || !e.Prints
			for _, b := range e.Args {
				if strings.ContainsAny(b.Name, ` "`) {
					b.Name = "printed"
				}
				put(&outputs, b)
			}
		}
	}
	if observes {
		put(&outputs, lower.Binding{Name: "steps", Value: strconv.Itoa(steps)})
	}
	return inputs, append([]lower.Binding{}, outputs...)
}

type outcome struct {
	inputs  []lower.Binding
	outputs [2][]lower.Binding
}

func (o outcome) changed() bool { return !slices.Equal(o.outputs[0], o.outputs[1]) }

// outcomes runs two programs on the inputs of some stories, and then on others, small ones first.
func outcomes(m *lower.Meter, before, after *lower.Code, stories []lower.Story, endless bool) (list []outcome, all bool) {
	limit := 1000
	if endless {
		limit = shownSteps
	}
	try := func(r *recording.Recording) {
		var o outcome
		r.Steps = limit
		o.inputs, o.outputs[0] = play(m, r, before)
		r.Choose = func(int) int { return 0 }
		if _, o.outputs[1] = play(m, r, after); o.outputs[0] != nil && o.outputs[1] != nil &&
			!slices.ContainsFunc(list, func(old outcome) bool { return slices.Equal(old.inputs, o.inputs) }) {
			list = append(list, o)
		}
	}
	var script, sizes []int
	for runs := 0; runs < triedRuns && !all; runs++ {
		sizes = sizes[:0]
		try(recording.New(func(n int) int {
			if sizes = append(sizes, n); len(script) < len(sizes) {
				script = append(script, 0)
			}
			return script[len(sizes)-1]
		}))
		for script = script[:len(sizes)]; len(script) > 0 && script[len(script)-1] == sizes[len(script)-1]-1; {
			script = script[:len(script)-1]
		}
		if all = len(script) == 0; !all {
			script[len(script)-1]++
		}
	}
	tried := len(list)
	for _, story := range stories {
		try(recording.Of(story))
	}
	return slices.Concat(list[tried:], list[:tried]), all && !endless && before.Breadth() <= math.Log2(float64(len(list)))+0.01
}

// BeforeAndAfter adds two tables, under two captions, of what two programs put out for the same inputs,
// with the cells that change marked. The stories are runs that should be among them.
func (d *Document) BeforeAndAfter(m *lower.Meter, before, after *lower.Code, stories []lower.Story, endless bool, captions [2]string) {
	list, all := outcomes(m, before, after, stories, endless)
	if all = all && len(list) <= shownRuns; len(list) > shownRuns {
		// Some that change, and some that do not.
		room := map[bool]int{true: shownRuns * 5 / 8, false: shownRuns * 3 / 8}
		list = slices.DeleteFunc(list, func(o outcome) bool {
			room[o.changed()]--
			return room[o.changed()] < 0
		})
	}
	var columns [2][]string
	for _, o := range list {
		for side, bindings := range [2][]lower.Binding{o.inputs, slices.Concat(o.outputs[0], o.outputs[1])} {
			for _, b := range bindings {
				if !slices.Contains(columns[side], b.Name) {
					columns[side] = append(columns[side], b.Name)
				}
			}
		}
	}
	if columns[1] == nil {
		d.Say("The program prints and returns nothing, so there is no output to compare.")
		return
	}
	value := func(bindings []lower.Binding, name string) string {
		if i := slices.IndexFunc(bindings, func(b lower.Binding) bool { return b.Name == name }); i >= 0 {
			return clip(bindings[i].Value, 48)
		}
		return "-"
	}
	for when, caption := range captions {
		t := &Table{Header: slices.Concat(columns[0], columns[1]), Inputs: len(columns[0])}
		for _, o := range list {
			var cells []Cell
			for _, name := range columns[0] {
				cells = append(cells, Cell{Text: value(o.inputs, name)})
			}
			for _, name := range columns[1] {
				cells = append(cells, Cell{value(o.outputs[when], name), value(o.outputs[0], name) != value(o.outputs[1], name)})
			}
			t.Rows = append(t.Rows, cells)
		}
		d.Say("%s", caption)
		d.Table(t)
	}
	scope := "These are all the runs."
	if endless {
		scope = fmt.Sprintf("These are the first %d steps of some of the runs.", shownSteps)
	} else if !all {
		scope = "These are some of the runs."
	}
	d.Say("%s A cell marked * changes.", scope)
}
