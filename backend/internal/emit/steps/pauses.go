package steps

import (
	"slices"

	"darn/frontend"
)

// maxPerStep is how often a loop may read one input, or print, before its rounds become steps of their own. It
// keeps the structs that a step takes and gives small enough for the stack.
const maxPerStep = 256

// pauses says which loops of a program pause.
type pauses struct {
	loops   map[*frontend.Stmt]bool
	holders map[*frontend.Func]bool   // the functions that hold a pause, or call one that does
	rounds  map[*frontend.Stmt]uint64 // of the loops that a counter ends
	awaited []frontend.Span           // see Plan
	endless bool                      // a loop with a step pauses, and neither counts nor computes
}

func findPauses(p *frontend.Program) *pauses {
	found := &pauses{loops: map[*frontend.Stmt]bool{}, holders: map[*frontend.Func]bool{}, rounds: map[*frontend.Stmt]uint64{}}
	for _, f := range p.Funcs {
		countedLoops(f, found.rounds)
	}
	c := &counter{rounds: found.rounds, functions: map[*frontend.Func]Tally{}}
	var loops []*frontend.Stmt
	eachReached([]*frontend.Stmt{p.Entry.Body}, func(s *frontend.Stmt) {
		if s.Kind == frontend.Loop {
			loops = append(loops, s)
		}
	})
	for _, loop := range loops {
		found.decide(loop, c)
	}
	return found
}

// decide settles whether a loop pauses, after the loops that it runs.
func (p *pauses) decide(loop *frontend.Stmt, c *counter) {
	if _, decided := p.loops[loop]; decided {
		return
	}
	holdsPause, hasStep := false, false
	eachReached(repeated(loop), func(s *frontend.Stmt) {
		hasStep = hasStep || s.Kind == frontend.Print || s.Kind == frontend.Observe
		if s.Kind == frontend.Loop {
			p.decide(s, c)
			holdsPause = holdsPause || p.loops[s]
		}
	})
	rounds, isCounted := p.rounds[loop]
	switch perRound := uint64(c.round(loop, false).most()); {
	case holdsPause:
		p.loops[loop] = true
	case perRound > 0:
		p.loops[loop] = !isCounted || rounds > maxPerStep/perRound
	default: // it may be a computation that takes time, whose rounds mean nothing to the caller
		p.loops[loop] = hasStep && cannotEnd(loop)
		if hasStep && !isCounted && !p.loops[loop] {
			p.awaited = append(p.awaited, loop.At)
		}
	}
	p.endless = p.endless || p.loops[loop] && hasStep && !isCounted && !computes(loop)
}

// computes reports whether a loop is like one that prints the digits of a number: it takes nothing from outside,
// and works towards a condition.
func computes(loop *frontend.Stmt) bool {
	takesInput := false
	eachReached(repeated(loop), func(s *frontend.Stmt) {
		eachOwnExpr(s, func(x *frontend.Expr) { takesInput = takesInput || x.Op == frontend.OpInput })
	})
	return !takesInput && !isAlwaysTrue(loop.Value) && !cannotEnd(loop)
}

// repeated returns what each round of a loop runs.
func repeated(loop *frontend.Stmt) []*frontend.Stmt {
	return []*frontend.Stmt{{Kind: frontend.Assert, Value: loop.Value}, loop.Then, loop.Post}
}

// cannotEnd reports whether a loop that has begun has no way out: no jump, and a condition that stays as it is.
func cannotEnd(loop *frontend.Stmt) bool {
	changed, changesShared := map[*frontend.Var]bool{}, false
	eachReached(repeated(loop), func(s *frontend.Stmt) {
		if s.Kind == frontend.Assign {
			changed[s.Target.Root()] = true
			changesShared = changesShared || s.Target.Root().Shared()
		}
	})
	mayChange := false
	eachReached(repeated(loop)[:1], func(s *frontend.Stmt) {
		eachOwnExpr(s, func(x *frontend.Expr) {
			hasOtherName := x.Var != nil && (x.Var.Ref || x.Var.Lent)
			mayChange = mayChange || changed[x.Var] || hasOtherName && changesShared || x.Op == frontend.OpInput
		})
	})
	return !mayChange && !breaksOut(loop.Then) && !has(loop.Then, frontend.Return)
}

// breaksOut reports whether a statement holds a break that refers to something around it.
func breaksOut(s *frontend.Stmt) bool {
	if s == nil || s.Kind == frontend.Loop || s.Kind == frontend.Switch {
		return false
	}
	return s.Kind == frontend.Break || breaksOut(s.Then) || breaksOut(s.Else) || slices.ContainsFunc(s.Body, breaksOut)
}

// within reports whether running a statement may come to a pause.
func (p *pauses) within(s *frontend.Stmt) (found bool) {
	s.Walk(func(inner *frontend.Stmt) { found = found || p.loops[inner] })
	s.WalkExprs(func(x *frontend.Expr) { found = found || p.inCall(x) })
	return found
}

// inCall reports whether x is a call of a function that may come to a pause.
func (p *pauses) inCall(x *frontend.Expr) bool {
	if x == nil || x.Op != frontend.OpCall {
		return false
	}
	holds, known := p.holders[x.Func]
	if !known {
		holds = p.within(x.Func.Body)
		p.holders[x.Func] = holds
	}
	return holds
}

// reads reports whether running some statements may read an input.
func reads(list ...*frontend.Stmt) (found bool) {
	eachReached(list, func(s *frontend.Stmt) {
		eachOwnExpr(s, func(x *frontend.Expr) { found = found || isRead(x) })
	})
	return found
}

func testReads(loop *frontend.Stmt) bool { return reads(repeated(loop)[0]) }

// leadsToPause reports whether each round of a loop is sure to come to a pause before it reads anything. Then it
// needs none of its own, which would only make for a step that takes no input.
func (p *pauses) leadsToPause(loop *frontend.Stmt) bool {
	for _, s := range loop.Then.Body {
		if p.loops[s] {
			isEntered := s.BodyFirst || isAlwaysTrue(s.Value) || testReads(s)
			return isEntered && !reads(s.Init)
		}
		if p.within(s) || reads(s) || has(s, frontend.Continue) {
			break
		}
	}
	return false
}

func isAlwaysTrue(test *frontend.Expr) bool {
	return test == nil || test.Op == frontend.OpLit && test.Value != 0
}
