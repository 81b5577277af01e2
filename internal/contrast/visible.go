package contrast

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/reference"
)

// A Difference is what two runs on the same input do differently. Each is told by a phrase such as `returns 5`.
type Difference struct {
	Before, After string
	// Step counts from 1 to the step at which that happens. It is 0 if the phrases speak of the whole run.
	Step int
	// Unseen says that the runs look alike, and that the phrases give the value of the hole.
	Unseen bool
	// OthersFilled says that the other holes have their fillings in the run before too, since they would hide the change.
	OthersFilled bool
}

func ownDifference(d *departure) *Difference {
	return &Difference{Before: "is " + d.before, After: "is " + d.after, Unseen: true}
}

// visible returns what an observer can tell apart in two runs, or nil, and after how many steps.
func (t *twin) visible(was, now *play) (d *Difference, time int) {
	if was.Ending == reference.Halts && now.Ending == reference.Halts {
		return t.betweenEnded(was, now), whole
	}
	if was.Ending == reference.Rejected {
		return nil, 0
	}
	for i := range now.Steps {
		var old string
		switch {
		case i < len(was.Steps):
			old = t.tell(&was.Steps[i])
		case was.Faulty() && isSilent(&now.Steps[i]):
			return &Difference{Before: t.fault(was), After: "goes on", Step: i + 1}, i
		case was.Faulty():
			old = t.fault(was)
		default:
			return nil, 0
		}
		if is := t.tell(&now.Steps[i]); is != old {
			return &Difference{Before: old, After: is, Step: i + 1}, i
		}
	}
	return nil, 0
}

func (t *twin) fault(p *play) string {
	return fmt.Sprintf("faults on line %d (%s)", t.original(p.Fault.At).Line(), p.Fault.Message)
}

func isSilent(s *reference.Step) bool { return !s.Halted && s.Printed == "" }

// tell says what happens at a step.
func (t *twin) tell(s *reference.Step) string {
	switch {
	case s.Halted && t.result != nil:
		value, _ := t.interpreter.ShowOn(t.result, s)
		return "returns " + value
	case s.Halted:
		return "ends"
	case isSilent(s):
		return "takes a silent step"
	}
	return "prints " + frontend.Quote(s.Printed)
}

// betweenEnded compares what two runs print, or else what they return, or else how long they take.
func (t *twin) betweenEnded(was, now *play) *Difference {
	if old, lines := withoutCommonEnds(linesOf(was), linesOf(now)); len(old)+len(lines) > 0 {
		return &Difference{Before: prints(old), After: prints(lines)}
	}
	oldSteps, steps := len(was.Steps)-1, len(now.Steps)-1 // the end is no step of the code
	if old, is := t.tell(&was.Steps[oldSteps]), t.tell(&now.Steps[steps]); old != is {
		return &Difference{Before: old, After: is}
	}
	if oldSteps != steps {
		return &Difference{Before: takes(oldSteps), After: takes(steps)}
	}
	return nil
}

func takes(steps int) string {
	if steps == 1 {
		return "takes 1 step"
	}
	return fmt.Sprintf("takes %d steps", steps)
}

func linesOf(p *play) (lines []string) {
	for _, s := range p.Steps {
		if s.Printed != "" {
			lines = append(lines, frontend.Quote(s.Printed))
		}
	}
	return lines
}

// elided stands for lines that are left out.
const elided = "..."

// withoutCommonEnds drops the lines with which two outputs start and end alike. It keeps one of them where an output
// would otherwise seem to be empty.
func withoutCommonEnds(a, b []string) (restOfA, restOfB []string) {
	if slices.Equal(a, b) {
		return nil, nil
	}
	for min(len(a), len(b)) > 1 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for min(len(a), len(b)) > 1 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return a, b
}

func prints(lines []string) string {
	const mostLines = 3 // of which the first or the second differs
	if len(lines) == 0 {
		return "prints nothing"
	} else if len(lines) > mostLines {
		lines = append(lines[:mostLines:mostLines], elided)
	}
	return "prints " + strings.Join(lines, ", ")
}
