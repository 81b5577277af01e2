package engine

import (
	"darn/backend"
	"darn/internal/contrast"
	"darn/internal/crash"
	"darn/internal/limit"
)

// A Review has the examples and the losses of a solution, as far as they were found.
type Review struct {
	contrast.Review
	// Defect says why it broke off, if darn is to blame. The solution is proved all the same.
	Defect string
}

// Review compares the best solution of an outcome with the intended expressions.
func (d Driver) Review(o *Outcome) Review {
	return d.review(o, o.Best, contrast.Sketch.Review)
}

func (d Driver) review(o *Outcome, s *backend.Solution, work func(contrast.Sketch, *backend.Solution, *contrast.Review)) (r Review) {
	r.Examples = make([]*contrast.Example, len(s.Fillings))
	defer crash.Recover(func(reason string) { r.Defect = reason })
	limit.Extra(d.Meter, func() { work(d.contrasted(o), s, &r.Review) })
	return r
}

func (d Driver) contrasted(o *Outcome) contrast.Sketch {
	return contrast.Sketch{
		Meter: d.Meter, Program: o.Code.Program, Specs: d.Specs, Endless: Endless(o.Filled.Code.Program) || Endless(o.Code.Program),
		Size: o.Filled.Proof.Size, Listed: o.Filled.States > 0,
	}
}
