package explain

import (
	"fmt"
	"slices"
	"strings"

	"darn/lower"
)

// An input is a name that one place in the text reads from the environment.
type input struct {
	name string
	line int
	free bool // it is a `*`
}

func (in input) String() string {
	if in.name == "*" {
		return fmt.Sprint("the `*` on line ", in.line)
	}
	return "`" + in.name + "`"
}

// differingInputs returns the inputs that two runs have both read, with different values, up to a step. The rest of a run
// follows from its inputs, so these are the cause of whatever else differs there.
func differingInputs(a, b lower.Story, time int) []input {
	inputs, ofA := readUpTo(a, time)
	_, ofB := readUpTo(b, time)
	return slices.DeleteFunc(inputs, func(in input) bool {
		both := min(len(ofA[in]), len(ofB[in]))
		return slices.Equal(ofA[in][:both], ofB[in][:both])
	})
}

// readUpTo returns what a run reads before the step at a time, in the order of the first reads.
func readUpTo(story lower.Story, time int) (inputs []input, values map[input][]string) {
	values = map[input][]string{}
	for i, steps := 0, 0; i < len(story.Events) && steps <= time; {
		switch e := story.Events[i]; e.Kind {
		case lower.StepEvent:
			steps++
		case lower.InputEvent:
			for _, b := range e.Bindings {
				in := input{b.Name, e.At.Line(), strings.HasPrefix(e.At.Text(), "*")}
				if values[in] == nil {
					inputs = append(inputs, in)
				}
				values[in] = append(values[in], b.Value)
			}
		}
		i++
		if i == len(story.Events) && story.Loop >= 0 { // a lasso has a step in its loop, or it would be a fault
			i = story.Loop
		}
	}
	return inputs, values
}
