package darn

import (
	"darn/backend"
	"darn/internal/crosscheck"
	"darn/lower"
	"darn/repair"
)

func (j *job) verifySymbolic(v *verdict) {
	j.meter.Phase("proving")
	p := repair.NewProver(j.meter, v.code.NewCircuit(j.meter), nil)
	p.Readable = true
	found := p.Check(v.code.Formulas...)
	v.engine, v.holds = Symbolic, func(f *lower.Formula) bool { return p.Refute(f) == nil }
	if found == nil {
		j.doubt(crosscheck.Proof{Code: v.code, Size: len(p.Gates), Account: p.Account(p.Run(0))})
		return
	}
	if found.Unfinished != nil {
		// A run that really never ends and takes no step is a fault; a long one proves nothing.
		runner := v.code.Runner(j.meter)
		if p := (&lower.Player{Script: found.Scripts[0]}); runner.Execute(p, 64*j.meter.MaxUnroll) || runner.Exhausted() || p.Rejected {
			j.meter.Stop("the loop on line %d may go round more than %d times; if it always ends, raise --max-unroll",
				found.Unfinished.Line(), j.meter.MaxUnroll)
		}
	}
	f := &failure{code: v.code, spec: found.Spec}
	for _, script := range found.Scripts {
		f.stories = append(f.stories, v.code.Narrate(j.meter, &lower.Player{Script: script}, 0))
	}
	v.failure = j.replayed(f)
}

func (f *filling) solveSymbolic() {
	f.synthesis = backend.Synthesize(f.meter, f.code, allSpecs(f.code.Program))
	f.engine, f.listed, f.next = Symbolic, nil, f.synthesis.Next
	f.best = f.next()
}

func (f *filling) hopelessSymbolic(specs []int) bool {
	synthesis := backend.Synthesize(f.meter, f.code, specs)
	hopeless := synthesis.Hopeless()
	if hopeless {
		f.synthesis = synthesis
	}
	return hopeless
}
