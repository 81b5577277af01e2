package darn

import (
	"fmt"
	"slices"

	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/lower"
	"darn/repair"
)

// A verdict is what verifying a program without holes found.
type verdict struct {
	code    *lower.Code
	engine  Engine
	states  int
	failure *failure
	holds   func(*lower.Formula) bool // decides a further formula on the same terms
}

func (v *verdict) extent() string {
	if v.engine == Symbolic {
		return "all inputs, symbolically"
	}
	return count(v.states, "state")
}

func (j *job) verify(p *frontend.Program) *verdict {
	return j.verifyCode(lower.Compile(j.meter, p, lower.Least))
}

// verifyCode returns only verdicts that the reference interpreter does not contradict.
func (j *job) verifyCode(code *lower.Code) *verdict {
	v := &verdict{code: code}
	ways := []way{{Explicit, func() { j.verifyListed(v) }}, {Symbolic, func() { j.verifySymbolic(v) }}}
	if v.code.Breadth() > listableBits && !endless(code.Program) {
		slices.Reverse(ways)
	}
	j.firstOf(ways...)
	return v
}

func (j *job) verifyListed(v *verdict) {
	listed := v.code.Explore(j.meter, nil)
	check := func(formulas ...*lower.Formula) *repair.Violation {
		return repair.Check(j.meter, []*lower.Structure{&listed.Structure}, formulas...)
	}
	v.engine, v.failure, v.states = Explicit, j.narrate(listed, check(v.code.Formulas...)), len(listed.Kinds)
	v.holds = func(f *lower.Formula) bool { return check(f) == nil }
	if v.failure == nil {
		j.doubt(crosscheck.Proof{Code: v.code, Size: v.states, Account: listed.Account(j.meter)})
	}
}

// doubt puts a proof before the reference interpreter.
func (j *job) doubt(proof crosscheck.Proof) {
	j.secondOpinion("that the sketch holds", func() error { return crosscheck.Holds(j.meter, proof) })
}

// secondOpinion ends the job if the reference interpreter contradicts what an engine found.
func (j *job) secondOpinion(found string, contradiction func() error) {
	j.meter.Phase("second opinion")
	if err := contradiction(); err != nil {
		panic(defect(fmt.Sprintf("an engine found %s, but the reference interpreter finds that %v", found, err)))
	}
	j.meter.Phase("reporting")
}

// A failure is a counterexample to a program.
type failure struct {
	code    *lower.Code
	spec    int // -1 for a fault
	stories []lower.Story
	paths   []lower.Path // nil if the states were not listed
}

// replayed returns a counterexample once the reference interpreter has gone through it.
func (j *job) replayed(f *failure) *failure {
	j.secondOpinion("a counterexample", func() error { return crosscheck.Violated(j.meter, f.code, f.spec, f.stories) })
	return f
}

func (j *job) narrate(listed *lower.Listed, v *repair.Violation) *failure {
	if v == nil {
		return nil
	}
	f := &failure{code: listed.Code, spec: v.Spec, paths: v.Paths}
	for _, path := range v.Paths {
		f.stories = append(f.stories, listed.Narrate(j.meter, path))
	}
	return j.replayed(f)
}
