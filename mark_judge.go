package darn

import (
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix"
	"darn/internal/mark"
	"darn/internal/report"
	"darn/internal/warn"
)

// A paper is one answer while it is being marked.
type paper struct {
	*Result
	name string
	// answer is set if the text is the exercise with fillings, whatever the specs say of them.
	answer *mark.Answer
	scores []report.Scored
}

// judge gives the verdict on an answer.
func (c *class) judge(file File) *paper {
	result, answer := within(c, func(j *job) *mark.Answer {
		if file.Data == nil && c.options.Read != nil {
			data, err := c.options.Read(file.Name)
			j.must(err)
			file = File{Name: file.Name, Data: data}
		}
		src := j.decode(file)
		if src.Format() != frontend.SketchFormat {
			j.reject(mark.Invalid, src.Span(0, 0).Errorf("this is a model or a formula, not a sketch"))
			return nil
		}
		answer, flaw := c.exercise.Read(j.meter, src)
		if flaw != nil {
			j.reject(flaw.Problem, flaw.Error)
			return nil
		}
		c.check(j, answer)
		return answer
	})
	return &paper{Result: result, name: file.Name, answer: answer}
}

// reject records that a text is no answer to the exercise.
func (j *job) reject(problem mark.Problem, why *frontend.Error) {
	j.blame(problem, why.Message, why.At)
	j.said.Wrong(why)
}

func (j *job) blame(problem mark.Problem, why string, at frontend.Span) {
	j.Status, j.Reason = Violated, why
	j.Problem = &Problem{Kind: string(problem), Line: at.Line(), Column: at.Column()}
}

// A proved is what an engine has shown of some fillings, in terms that fit any text with them.
type proved struct {
	claim   string
	engine  Engine
	states  int
	vacuous []int // the specs whose premise never holds
}

// check is Check for an answer, without the advice that would do the exercise.
func (c *class) check(j *job, answer *mark.Answer) {
	p := answer.Program
	for _, warning := range warn.Sketch(p) {
		j.said.Warn(warning)
	}
	j.recordInputs(p)
	j.certify(p)
	proof := c.proofs.get(answer)
	if proof == nil {
		v := j.engines.Check(p)
		if v.Failure != nil {
			j.recordBroken(v)
			return
		}
		proof = &proved{claim: report.Proved(v), engine: Engine(v.Kind), states: v.States}
		for _, spec := range j.engines.Vacuous(v) {
			proof.vacuous = append(proof.vacuous, slices.Index(v.Code.Program.Specs, spec))
		}
		c.proofs.put(answer, proof)
	}
	j.Status, j.Engine, j.States = Holds, proof.engine, proof.states
	j.said.Say("holds: only the holes are changed, each by its rules; %s", proof.claim)
	for _, i := range proof.vacuous {
		j.said.Vacuous(p.Specs[i : i+1])
	}
}

func (j *job) recordBroken(v *engine.Verdict) {
	j.said.Verdict(v)
	j.recordVerdict(v)
	if !v.Failure.IsOfTiming() && !fix.IsOfInputsAlone(v.Failure) {
		j.LeakingLines = fix.LeakingLines(j.engines, v.Failure)
		j.said.LeakInAnswer(j.LeakingLines)
	}
	problem := mark.BreaksSpec
	if v.Failure.Spec == engine.Fault {
		problem = mark.Faults
	}
	why, at := report.Broken(v.Failure, j.LeakingLines)
	j.blame(problem, why, at)
}
