package equivalence

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/reference"
	"darn/lower"
)

// A replay runs both programs on the reference interpreter.
type replay struct {
	before, after  *reference.Interpreter
	countsObserves bool
	// terms has, for each program, what the specs read on one trace.
	terms [2][]*frontend.Expr
}

// The work of the interpreter, of which a second does some tens of millions.
const (
	sampleWork  = 200_000   // to find sample runs of the first program
	sampleFuel  = 100_000   // for one of those
	playWork    = 2_000_000 // after which no further sample is played
	playFuel    = 8_000_000 // for a run that is known to end, or that is to show a difference
	playedSteps = 4096      // after which an endless run is cut
)

func newReplay(m *lower.Meter, before, after *frontend.Program) *replay {
	r := &replay{before: newInterpreter(before), after: newInterpreter(after), countsObserves: dependsOnSteps(before)}
	r.before.Poll, r.after.Poll = m.Poll, m.Poll
	for i, p := range []*frontend.Program{before, after} {
		for _, e := range specExprs(p) {
			e.Walk(func(part *frontend.Expr) {
				if (part.Op == frontend.OpVar || part.Op == frontend.OpCall) && isOnOneTrace(p, part) {
					r.terms[i] = append(r.terms[i], part)
				}
			})
		}
	}
	return r
}

// newInterpreter returns one whose steps hold the result, which they do only if a spec reads it.
func newInterpreter(p *frontend.Program) *reference.Interpreter {
	watched := *p
	if p.Result != nil {
		watched.Specs = append(slices.Clip(p.Specs), &frontend.Spec{Body: onFirstTrace(p.Result)})
	}
	in := reference.New(&watched, playFuel)
	in.Program = p
	return in
}

func onFirstTrace(v *frontend.Var) *frontend.Expr {
	e := v.Read()
	e.Trace = 1
	return e
}

// sample plays some runs that take many branches of the first program.
func (r *replay) sample() *Difference {
	defer func() { r.before.Fuel, r.after.Fuel = playFuel, playFuel }()
	r.before.Fuel = sampleFuel
	found := r.before.Sample(sampleWork)
	for i, run := range slices.Concat(found.Covering, found.Runs) {
		if r.before.Work+r.after.Work > playWork {
			break
		}
		r.before.Fuel, r.after.Fuel = playFuel, playFuel
		if run.Ending == reference.Cut && i > 0 {
			r.before.Fuel, r.after.Fuel = sampleFuel, sampleFuel
		}
		if difference := r.play(run.Inputs); difference != nil {
			return difference
		}
	}
	return nil
}

// A played is a run for a script, with the types of each read that it came to.
type played struct {
	*reference.Run
	reads  [][]frontend.Type
	steps  []*reference.Step // that are compared
	result string
}

func (r *replay) follow(in *reference.Interpreter, script [][]int64) *played {
	p := &played{}
	p.Run = in.Run(reference.Environment{Steps: playedSteps, Input: func(read reference.Read) ([]int64, reference.Answer) {
		p.reads = append(p.reads, read.Cells)
		if len(p.reads) > len(script) {
			return nil, reference.GiveUp
		}
		return script[len(p.reads)-1], reference.Picked
	}})
	for i := range p.Steps {
		// A step does not say whether it is an observe or prints an empty line.
		if step := &p.Steps[i]; step.Printed != "" || step.Halted || r.countsObserves {
			p.steps = append(p.steps, step)
		}
	}
	if v := in.Program.Result; v != nil && p.Ending == reference.Halts {
		p.result, _ = in.ShowOn(onFirstTrace(v), &p.Steps[len(p.Steps)-1])
	}
	return p
}

// play returns the difference that the values of some reads show, or nil.
func (r *replay) play(script [][]int64) *Difference {
	a, b := r.follow(r.before, script), r.follow(r.after, script)
	how := r.contrast(a, b)
	if how == "" {
		return nil
	}
	script = script[:min(len(script), max(len(a.reads), len(b.reads)))]
	return &Difference{Inputs: script, InObserves: observesOf(a) != observesOf(b), sentence: r.describe(script, a.reads) + how}
}

// observesOf counts the steps of a run that are compared and print nothing.
func observesOf(p *played) (n int) {
	for _, step := range p.steps {
		if !step.Halted && step.Printed == "" {
			n++
		}
	}
	return n
}

// contrast says how two runs differ, or returns "".
func (r *replay) contrast(a, b *played) string {
	if a.Faulty() {
		return ""
	}
	for i := range min(len(a.steps), len(b.steps)) {
		if how := r.contrastSteps(a.steps[i], b.steps[i]); how != "" {
			return how
		}
	}
	sameType := func(s, t frontend.Type) bool { return s.String() == t.String() }
	for i := range min(len(a.reads), len(b.reads)) {
		if !slices.EqualFunc(a.reads[i], b.reads[i], sameType) {
			return fmt.Sprintf("read number %d has another type in the new program", i+1)
		}
	}
	switch {
	case b.Faulty():
		return "the new program has a fault: " + b.Fault.Message
	case a.refuses(b):
		return "the new program admits a value that the original does not"
	case b.refuses(a):
		return "the new program does not admit a value that the original does"
	case a.Ending == reference.Halts && len(b.reads) > len(a.reads):
		return "the new program reads more inputs"
	case b.Ending == reference.Halts && len(a.reads) > len(b.reads):
		return "the new program reads fewer inputs"
	case a.Ending == reference.Halts && b.Ending == reference.Halts && a.result != b.result:
		return fmt.Sprintf("the original returns %s and the new program %s", a.result, b.result)
	}
	return ""
}

// refuses reports whether a run ended at a `where` that another got past.
func (p *played) refuses(other *played) bool {
	stopsThere := other.Ending == reference.Rejected && len(other.reads) == len(p.reads)
	isPast := len(other.reads) > len(p.reads) || len(other.reads) == len(p.reads) && len(other.Inputs) == len(p.reads) &&
		(other.Ending != reference.Cut || len(other.Steps) > len(p.Steps))
	return p.Ending == reference.Rejected && isPast && !stopsThere
}

func (r *replay) contrastSteps(a, b *reference.Step) string {
	does := func(s *reference.Step) string {
		switch {
		case s.Halted:
			return "ends"
		case s.Printed == "":
			return "makes a step that prints nothing"
		}
		return "prints " + frontend.Quote(s.Printed)
	}
	if a.Printed != b.Printed || a.Halted != b.Halted {
		return fmt.Sprintf("the original %s where the new program %s", does(a), does(b))
	}
	for i, term := range r.terms[0] {
		old, knowsOld := r.before.ShowOn(term, a)
		now, knowsNew := r.after.ShowOn(r.terms[1][i], b)
		if knowsOld && knowsNew && old != now {
			return fmt.Sprintf("where each %s, a spec reads `%s` as %s in the original and as %s in the new program", does(a), term, old, now)
		}
	}
	return ""
}

// describe begins a sentence with the values of some reads, as far as a line has room for them.
func (r *replay) describe(script [][]int64, types [][]frontend.Type) string {
	const most = 40
	var shown []string
	for i, values := range script {
		for k, value := range values {
			t := frontend.WideType
			if i < len(types) && k < len(types[i]) && valuesOf(types[i][k]).Has(value) {
				t = types[i][k]
			}
			shown = append(shown, t.Show(value))
		}
	}
	switch {
	case len(shown) == 0:
		return ""
	case len(shown) == 1:
		return "for the input " + shown[0] + ", "
	case len(shown) > most:
		shown = append(shown[:most], "...")
	}
	return "for the inputs " + strings.Join(shown, " ") + ", "
}
