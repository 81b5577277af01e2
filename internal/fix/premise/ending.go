package premise

import (
	"darn/frontend"
	"darn/internal/fix/depend"
	"darn/internal/statement"
)

// An ending says what is known of whether all runs of the patched program end.
type ending uint8

const (
	notAsked ending = iota
	alwaysEnds
	mayGoOn
)

// ends reports whether all runs of the patched program are proved to end.
func (p *patch) ends() bool {
	if p.ending != notAsked {
		return p.ending == alwaysEnds
	}
	program := *p.program()
	proved := plainlyEnds(&program)
	if !proved {
		halted := program.Halted.Read()
		halted.Trace = 1
		at := program.Entry.At
		program.Specs = []*frontend.Spec{{At: at, Prefix: []frontend.Quantifier{{Name: "A", At: at}}, Body: logic(frontend.OpFinally, halted)}}
		failure, decided := p.try(&program)
		proved = decided && failure == nil
	}
	p.ending = mayGoOn
	if proved {
		p.ending = alwaysEnds
	}
	return proved
}

// plainlyEnds reports whether all runs of a program without faults end by its shape. A loop with no step does.
func plainlyEnds(p *frontend.Program) bool {
	var effects depend.Effects
	return !statement.Any(p, func(s *frontend.Stmt) bool {
		return s.Kind == frontend.Loop && effects.Steps(s) && countOf(s, &effects) == nil
	})
}

// A count is the head of a loop that constants end, and whose counter only that head writes.
type count struct {
	counter       *frontend.Var
	first, stride int64
	rounds        int64
}

// maxRounds bounds the rounds that are tried out to see that a counter gets to its end, which takes microseconds.
const maxRounds = 1 << 12

// countOf returns the count of a loop such as `for (int i = 0; i < N; i++)`, or nil.
func countOf(loop *frontend.Stmt, effects *depend.Effects) *count {
	start, step, test := onlyStatement(loop.Init), onlyStatement(loop.Post), loop.Value
	if start == nil || step == nil || test == nil || start.Kind != frontend.Declare || !test.Op.Compares() {
		return nil
	}
	v := start.Var
	if v.Type.Kind != frontend.Int || v.Shared() || test.Args[0].Var != v || effects.Assigned(loop.Then)[v] {
		return nil
	}
	if step.Kind != frontend.Assign || step.Target.Var != v || step.Op != frontend.OpAdd && step.Op != frontend.OpSub {
		return nil
	}
	first, knowsFirst := constant(start.Value)
	stride, knowsStride := constant(step.Value)
	bound, knowsBound := constant(test.Args[1])
	if !knowsFirst || !knowsStride || !knowsBound {
		return nil
	}
	if step.Op == frontend.OpSub {
		stride = -stride
	}
	c := &count{counter: v, first: first, stride: stride}
	for i := first; c.rounds <= maxRounds && v.Type.Lo <= i && i <= v.Type.Hi; i += stride {
		if holds, _ := test.Operation().Apply(i, bound); holds == 0 {
			return c
		}
		c.rounds++
	}
	return nil
}

func onlyStatement(block *frontend.Stmt) *frontend.Stmt {
	if block == nil || len(block.Body) != 1 {
		return nil
	}
	return block.Body[0]
}

// constant evaluates signed arithmetic on literals. e may be nil.
func constant(e *frontend.Expr) (value int64, ok bool) {
	switch {
	case e == nil || e.Type.Unsigned:
		return 0, false
	case e.Op == frontend.OpLit:
		return e.Value, true
	case e.Op < frontend.OpMul || e.Op > frontend.OpShr:
		return 0, false
	}
	a, knowsLeft := constant(e.Args[0])
	b, knowsRight := constant(e.Args[1])
	value, ok = e.Op.Apply(a, b)
	return value, ok && knowsLeft && knowsRight
}
