package crosscheck

import (
	"errors"
	"fmt"
	"slices"

	"darn/frontend"
	"darn/internal/reference"
	"darn/lower"
)

const (
	// replayFuel is some seconds. The engine has already been through the run, so it is seldom used up.
	replayFuel = 50_000_000
	// lassoRounds is how often the loop of an endless run is gone round. Its state need not come back, since a
	// counter that nothing reads may go on counting, but what the specs see must.
	lassoRounds = 3
	// whereValues is how many values are tried when a where condition is said to admit none.
	whereValues = 1 << 10
)

// Violated replays the runs that are said to break the spec at some place, or if that is negative, to fault. It returns
// the interpreter's runs.
func Violated(m *lower.Meter, code *lower.Code, spec int, stories []lower.Story) (runs []*reference.Run, err error) {
	in := interpreter(m, code.Program, replayFuel)
	for _, story := range stories {
		script := newScript(code, story)
		if script.faults != (spec < 0) {
			return nil, errors.New("a run that is shown does not fit the verdict")
		}
		run, err := script.replay(in)
		if err != nil {
			return nil, fmt.Errorf("with the inputs %s, %w", inputsOf(run), err)
		}
		runs = append(runs, run)
	}
	if spec < 0 {
		return runs, nil
	}
	in.Fuel = leastFuel
	if met := meets(in, code.Program.Specs[spec], runs); met != nil {
		return nil, fmt.Errorf("the spec on line %d is true of the runs with the inputs %s", code.Program.Specs[spec].At.Line(), inputsOf(met...))
	}
	return runs, nil
}

// meets returns runs for all of a spec's traces that show it to be true of the given first ones, or nil.
func meets(in *reference.Interpreter, spec *frontend.Spec, runs []*reference.Run) []*reference.Run {
	rest := spec.Prefix[len(runs):]
	universal := func(q frontend.Quantifier) bool { return !q.Exists }
	if slices.ContainsFunc(rest, universal) || len(rest) > 0 && len(in.Program.Holes) > 0 {
		return nil // no few runs can show that
	}
	var witnesses []*reference.Run
	if len(rest) > 0 {
		var scripts [][][]int64
		for _, run := range runs {
			scripts = append(scripts, run.Inputs)
		}
		witnesses = slices.DeleteFunc(in.Sample(leastWork, scripts...).Runs, (*reference.Run).Faulty)
	}
	limit := in.Work + leastWork
	var extend func(runs []*reference.Run) []*reference.Run
	extend = func(runs []*reference.Run) []*reference.Run {
		if len(runs) == len(spec.Prefix) && in.Body(spec, runs) == reference.True {
			return append([]*reference.Run{}, runs...)
		}
		for i := 0; len(runs) < len(spec.Prefix) && i < len(witnesses) && in.Work < limit; i++ {
			if met := extend(append(runs, witnesses[i])); met != nil {
				return met
			}
		}
		return nil
	}
	return extend(runs)
}

// A script is a story as the interpreter is to follow it.
type script struct {
	code   *lower.Code
	inputs [][]int64
	holes  []lower.Event
	steps  []lower.Event // with the loop, if there is one, gone round lassoRounds times
	// period is the number of steps in the loop, or 0.
	period int
	// faults says that the story ends in a fault, and spins that this is a loop with no step.
	faults, spins bool
	goesOn        bool // the story is only the beginning of a run

	usedUp   bool    // the interpreter asked for more than the story has
	admitted []int64 // values that meet a where condition which is said to admit none
}

func newScript(code *lower.Code, story lower.Story) *script {
	s, events := &script{code: code}, story.Events
	if last := events[len(events)-1]; last.Kind == lower.FaultEvent {
		s.faults, s.spins = true, story.Loop >= 0 || isLoop(code.Program, last.At)
		events = events[:len(events)-1]
	} else {
		s.goesOn = story.Loop < 0 && !last.Halted
	}
	if story.Loop >= 0 {
		loop := events[story.Loop:]
		events = slices.Concat(events, slices.Repeat(loop, lassoRounds-1))
		for _, e := range loop {
			if e.Kind == lower.StepEvent {
				s.period++
			}
		}
	}
	for _, e := range events {
		switch e.Kind {
		case lower.InputEvent:
			s.inputs = append(s.inputs, e.Values)
		case lower.HoleEvent:
			s.holes = append(s.holes, e)
		default:
			s.steps = append(s.steps, e)
		}
	}
	return s
}

func isLoop(p *frontend.Program, at frontend.Span) (found bool) {
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) { found = found || s.Kind == frontend.Loop && s.At.Start == at.Start })
	}
	return found
}

func (s *script) input(r reference.Read) ([]int64, reference.Answer) {
	if len(s.inputs) > 0 {
		values := s.inputs[0]
		s.inputs = s.inputs[1:]
		return values, reference.Picked
	}
	if s.faults && !s.spins && r.Where != nil {
		s.admitted = r.Find(whereValues)
		if s.admitted == nil {
			return nil, reference.Nothing
		}
	}
	s.usedUp = true
	return nil, reference.GiveUp
}

func (s *script) hole(h *frontend.Hole, _ reference.Situation) (reference.Value, bool) {
	if len(s.holes) == 0 {
		s.usedUp = true
		return reference.Value{}, false
	}
	e := s.holes[0]
	s.holes = s.holes[1:]
	switch {
	case e.Values == nil:
		return reference.Value{}, false // the filling faults, and is no part of the program
	case h.Choices == nil && h.Type.Kind == frontend.String:
		return reference.Value{Text: s.code.Literal(h.Type, e.Values[0]).Text}, true
	}
	return reference.Value{Number: e.Values[0]}, true
}

// replay returns the run that the script leads to, and an error if that is not what the story tells.
func (s *script) replay(in *reference.Interpreter) (*reference.Run, error) {
	env := reference.Environment{Input: s.input, Hole: s.hole, Steps: len(s.steps) + 1}
	in.Fuel = replayFuel
	if s.period > 0 || s.goesOn {
		env.Steps = len(s.steps)
	} else if s.spins {
		in.Fuel = leastFuel // all of it will be used if a counter keeps the state from coming back
	}
	run := in.Run(env)
	in.Fuel = leastFuel
	told := len(s.steps) - (lassoRounds-1)*s.period // later rounds may print what no spec reads otherwise
	if run.Ending != reference.Repeats {
		told = min(told, len(run.Steps))
	}
	for time := range told {
		if err := s.compare(in, run.At(time), s.steps[time]); err != nil {
			return run, fmt.Errorf("at step %d %w", time+1, err)
		}
	}
	tooLong := run.Ending == reference.Cut && !s.usedUp && len(run.Steps) < env.Steps
	stillSpinning := s.spins && run.Ending == reference.Cut
	switch {
	case tooLong:
		return run, nil
	case s.admitted != nil:
		return run, fmt.Errorf("the values %v satisfy the `where`", s.admitted)
	case run.Ending == reference.Rejected:
		return run, errors.New("a `where` is not satisfied")
	case run.Ending == reference.Repeats && s.period > 0: // the interpreter saw for itself that it loops
		return run, nil
	case run.Ending == reference.Repeats:
		return run, errors.New("the run never ends")
	case len(run.Steps) != len(s.steps):
		return run, fmt.Errorf("the run has %d steps and not %d", len(run.Steps), len(s.steps))
	case s.faults && !run.Faulty() && !stillSpinning:
		return run, errors.New("the run does not fault")
	case !s.faults && run.Faulty():
		return run, fmt.Errorf("on line %d %s", run.Fault.At.Line(), run.Fault.Message)
	case s.period > 0 && run.Ending != reference.Halts:
		return run, closeLasso(run, s.period)
	}
	return run, nil
}

func (s *script) compare(in *reference.Interpreter, step *reference.Step, told lower.Event) error {
	if step.Printed != told.Text {
		return fmt.Errorf("the run prints %q and not %q", step.Printed, told.Text)
	} else if step.Halted != told.Halted {
		return errors.New("only one of the interpreter and the engine has the run end")
	}
	shown := make([]string, len(told.Bindings))
	for i, b := range told.Bindings {
		shown[i] = b.Value
	}
	return compareStep(in, s.code, step, shown)
}

// closeLasso turns a run that went round a loop several times into one that does so for ever.
func closeLasso(run *reference.Run, period int) error {
	start := len(run.Steps) - lassoRounds*period
	for time := start + period; time < len(run.Steps); time++ {
		if !run.Steps[time].LooksLike(&run.Steps[time-period]) {
			return fmt.Errorf("step %d does not repeat step %d", time+1, time+1-period)
		}
	}
	run.Steps, run.Loop, run.Ending = run.Steps[:start+period], start, reference.Repeats
	return nil
}
