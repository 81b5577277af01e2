package harden

import (
	"slices"

	"darn/frontend"
	"darn/internal/engine"
)

// boundAllowance is about a second.
var boundAllowance = engine.Allowance{Ticks: 6_000_000, Conflicts: 30_000, States: 300_000}

// mostGuessed is the largest bound that is looked for. Ranges find those of longer loops, or nothing does.
const mostGuessed = 512

// rounds returns the fewest rounds that the engines prove to be enough for a loop, if that is at most some number.
func (h *hardening) rounds(p *frontend.Program, loop *frontend.Stmt, most int) (rounds int, ok bool) {
	const firstGuess = 8
	tooFew, enough := -1, min(most, mostGuessed)
	if most <= mostGuessed && !h.endsWithin(p, loop.At, most, nil) {
		return 0, false
	}
	isOpen := false
	for guess := firstGuess; guess < enough || most > mostGuessed && guess == enough; guess *= 2 {
		if h.endsWithin(p, loop.At, guess, &isOpen) {
			enough = guess
			break
		}
		tooFew = guess
		if isOpen && most > mostGuessed || tooFew == enough {
			return 0, false
		}
	}
	for guess := enough - 1; tooFew < guess; guess = (tooFew + enough) / 2 { // most bounds are powers of two
		if h.endsWithin(p, loop.At, guess, nil) {
			enough = guess
		} else {
			tooFew = guess
		}
	}
	return enough, true
}

// endsWithin reports whether it is proved that the body of a loop starts at most so many times in a row. If that cannot be decided,
// it sets isOpen, which may be nil.
func (h *hardening) endsWithin(p *frontend.Program, loop frontend.Span, rounds int, isOpen *bool) (ends bool) {
	counted, err := frontend.Parse(p.Source, h.Specs...)
	if err != nil {
		return false
	}
	counted.Specs = nil
	for _, f := range counted.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Loop && s.At == loop {
				limitRounds(s, rounds)
			}
		})
	}
	isDecided := h.Within(boundAllowance, func(engines engine.Driver) { ends = engines.Check(counted).Failure == nil })
	if isOpen != nil {
		*isOpen = !isDecided
	}
	return isDecided && ends
}

// limitRounds makes a loop fault and end in the round after some number.
func limitRounds(loop *frontend.Stmt, rounds int) {
	at := loop.At
	count := &frontend.Var{Name: "the round", Type: frontend.Int64Type, At: at}
	literal := func(t frontend.Type, n int) *frontend.Expr {
		return &frontend.Expr{Op: frontend.OpLit, Type: t, Value: int64(n), At: at}
	}
	block := func(body ...*frontend.Stmt) *frontend.Stmt {
		return &frontend.Stmt{Kind: frontend.Block, At: at, Body: body}
	}
	isOver := &frontend.Expr{Op: frontend.OpGe, Type: frontend.BoolType, Args: []*frontend.Expr{count.Read(), literal(frontend.WideType, rounds)}, At: at}
	stop := block(&frontend.Stmt{Kind: frontend.Assert, At: at, Value: literal(frontend.BoolType, 0)}, &frontend.Stmt{Kind: frontend.Break, At: at})
	loop.Then.Body = slices.Insert(loop.Then.Body, 0,
		&frontend.Stmt{Kind: frontend.If, At: at, Value: isOver, Then: stop},
		&frontend.Stmt{Kind: frontend.Assign, At: at, Op: frontend.OpAdd, Target: count.Read(), Value: literal(frontend.WideType, 1)})
	if loop.Init == nil {
		loop.Init = block()
	}
	loop.Init.Body = append(loop.Init.Body, &frontend.Stmt{Kind: frontend.Declare, At: at, Var: count})
}
