package engine

import (
	"fmt"

	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/internal/limit"
	"darn/internal/reference"
	"darn/internal/timing"
	"darn/lower"
)

// A Verdict is a finding that the reference interpreter does not contradict.
type Verdict struct {
	Finding
	Code *lower.Code
	Kind Kind // of the engine that found it
}

// Check decides a program without holes.
func (d Driver) Check(p *frontend.Program) *Verdict {
	if timing.Required(p) {
		return d.confirmed(d.decideTimed(p, lower.Least))
	}
	return d.CheckCode(lower.Compile(d.Meter, p, lower.Least))
}

// CheckCode is Check for a program that is already compiled.
func (d Driver) CheckCode(code *lower.Code) *Verdict { return d.confirmed(d.decide(code)) }

// confirmed gets the second opinion on a verdict.
func (d Driver) confirmed(v *Verdict) *Verdict {
	if v.Failure != nil {
		d.replay(v.Failure)
	} else {
		d.doubt(v.Proof)
	}
	return v
}

// decide is CheckCode without the second opinion.
func (d Driver) decide(code *lower.Code) *Verdict {
	if code.Timings != nil {
		return d.decideTimed(code.Program, code.Detail())
	}
	return d.askEngines(code)
}

// askEngines returns the first verdict that an engine has on the code's faults and formulas.
func (d Driver) askEngines(code *lower.Code) *Verdict {
	v := &Verdict{Code: code}
	turns := d.firstAnswer(d.turns(code, checking), code, func(t turn) { v.Finding = t.Check(d.Meter, code) })
	v.Kind = turns[0].kind
	return v
}

func (d Driver) replay(f *Failure) {
	var runs []*reference.Run
	d.secondOpinion("a counterexample", func() (err error) {
		runs, err = crosscheck.Violated(d.Meter, f.Code, f.Spec, f.Stories)
		return err
	})
	if f.IsOfTiming() {
		f.noteParting(reference.Parting(runs[0], runs[1]))
	}
}

func (d Driver) doubt(proof crosscheck.Proof) {
	d.secondOpinion("that the sketch holds", func() error { return crosscheck.Holds(d.Meter, proof) })
}

// secondOpinion ends the job if the reference interpreter contradicts what an engine found.
func (d Driver) secondOpinion(found string, contradiction func() error) {
	d.Meter.Phase("second opinion")
	if err := contradiction(); err != nil {
		panic(defect(fmt.Sprintf("an engine found %s, but the reference interpreter finds that %v", found, err)))
	}
	d.Meter.Phase("reporting")
}

// Vacuous returns the specs that hold only because their premise never does. The verdict stands whether or not it
// finds them all.
func (d Driver) Vacuous(v *Verdict) (specs []*frontend.Spec) {
	for i, spec := range v.Code.Program.Specs {
		premise := v.Code.Formulas[i].Premise()
		if premise == nil || spec.Policy != "" || v.Holds == nil {
			continue
		}
		possible := true
		decided := limit.Extra(d.Meter, func() { possible = v.Holds(premise) })
		if decided && !possible {
			specs = append(specs, spec)
		}
	}
	return specs
}
