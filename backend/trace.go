package backend

import (
	"slices"

	"darn/backend/internal/abridge"
	"darn/frontend"
	"darn/lower"
)

// The most characters of source that stand for a hole, and for a spec without a name.
const (
	holeWidth  = 30
	titleWidth = 100
)

// A Trace is one run of a counterexample.
type Trace struct {
	Name  string `json:"name"` // the trace variable; "" for a faulty run
	Steps []Step `json:"steps"`
	// Loop is the place in Steps from which they repeat for ever, or -1 if the run ends in a fault or continues.
	Loop int `json:"loop"`
	// Continues says that the steps are only the beginning of the run.
	Continues bool `json:"continues,omitempty"`
}

// A Step is a step of a trace with the decisions that lead to it. The last one of a faulty run is no real
// step: it has those decisions and the fault.
type Step struct {
	Line    int     `json:"line,omitempty"`
	State   *int    `json:"state,omitempty"` // in a model
	Inputs  []Value `json:"inputs,omitempty"`
	Printed *string `json:"printed,omitempty"`
	Halted  bool    `json:"halted,omitempty"`
	Values  []Value `json:"values,omitempty"`
	Fault   string  `json:"fault,omitempty"`
}

// A Value is something that was decided or can be read, written as in the source.
type Value struct {
	Name  string `json:"name"`
	Value string `json:"value"`
	Line  int    `json:"line,omitempty"`
}

// SketchTrace returns the trace of a story, with the values of the watched terms at each step.
func SketchTrace(name string, story lower.Story, watched []int) Trace {
	t := Trace{Name: name, Loop: -1}
	var inputs []Value
	for i, e := range story.Events {
		step := Step{Line: e.At.Line(), Inputs: inputs, Halted: e.Halted}
		switch e.Kind {
		case lower.InputEvent:
			for _, b := range e.Bindings {
				inputs = append(inputs, Value{Name: b.Name, Value: b.Value, Line: step.Line})
			}
			continue
		case lower.HoleEvent:
			inputs = append(inputs, Value{Name: abridge.OneLine(e.At.Text(), holeWidth), Value: e.Text, Line: step.Line})
			continue
		case lower.FaultEvent:
			step.Fault = e.Text
		default:
			for _, term := range watched {
				step.Values = append(step.Values, Value{Name: e.Bindings[term].Name, Value: e.Bindings[term].Value})
			}
			if e.Prints {
				step.Printed = &e.Text
			}
			if i == story.Loop || e.Halted {
				t.Loop = len(t.Steps)
			}
		}
		t.Steps = append(t.Steps, step)
		inputs = nil
	}
	t.Continues = t.Loop < 0 && len(t.Steps) > 0 && t.Steps[len(t.Steps)-1].Fault == ""
	if t.goesOn() && !slices.Equal(inputs, t.Steps[t.Loop].Inputs) {
		// The loop comes back to its first step by other decisions than those that first led there.
		again := t.Steps[t.Loop]
		again.Inputs = inputs
		t.Steps = append(t.Steps, again)
		t.Loop++
	}
	return t
}

// ModelTrace returns the trace of a path through a model.
func ModelTrace(name string, k *lower.Model, p lower.Path) Trace {
	return ModelRunTrace(name, k.Run(p))
}

// ModelRunTrace returns the trace of a run of a model.
func ModelRunTrace(name string, run lower.ModelRun) Trace {
	k := run.Model
	t, defined := Trace{Name: name, Loop: run.Loop, Continues: run.Loop < 0}, k.Defined(false)
	for _, state := range run.States {
		step := Step{State: new(k.Number(state))}
		for _, b := range append(k.Valuation(state), defined(state)...) {
			step.Values = append(step.Values, Value{Name: b.Name, Value: b.Value})
		}
		t.Steps = append(t.Steps, step)
	}
	return t
}

// ends reports whether the entry returns.
func (t Trace) ends() bool { return t.Steps[len(t.Steps)-1].Halted }

// goesOn reports whether a run takes new steps for ever.
func (t Trace) goesOn() bool { return t.Loop >= 0 && !t.Steps[t.Loop].Halted }

// at returns a trace's step at a time, or nil after a fault or beyond what is told.
func (t *Trace) at(time int) *Step {
	if time < len(t.Steps) {
		return &t.Steps[time]
	} else if t.Loop < 0 {
		return nil
	}
	step := t.Steps[t.Loop+(time-t.Loop)%(len(t.Steps)-t.Loop)]
	if step.Halted {
		step.Inputs = nil
	}
	return &step
}

// Title returns how a report refers to a spec.
func Title(spec *frontend.Spec) string {
	if spec.Name != "" {
		return spec.Name
	}
	return abridge.OneLine(spec.At.Text(), titleWidth)
}
