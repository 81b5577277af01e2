package harden

import (
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/internal/reference"
	"darn/internal/timing"
)

// boundAllowance is about a second.
var boundAllowance = engine.Allowance{Ticks: 6_000_000, Conflicts: 30_000, States: 300_000}

// mostGuessed is the largest bound that is looked for. Ranges find those of longer loops, or nothing does.
const mostGuessed = 512

// sampleWork is a few hundredths of a second.
const sampleWork = 400_000

// rounds returns the fewest rounds that the engines prove to be enough for a loop, if that is at most some number. It starts from the
// longest sample run, which is most often right.
func (h *hardening) rounds(p *frontend.Program, loop *frontend.Stmt, most int) (rounds int, ok bool) {
	most = min(most, mostGuessed)
	tooFew, enough := h.sampledRounds(p, loop)-1, -1
	if isRanged := most < mostGuessed; isRanged && tooFew < 0 { // then the ranges are most often right
		if ends, _ := h.endsWithin(p, loop.At, most); !ends {
			return 0, false
		}
		enough = most
	}
	for stride := 1; enough < 0; stride *= 2 {
		if tooFew >= most {
			return 0, false
		}
		guess := min(tooFew+stride, most)
		switch ends, isDecided := h.endsWithin(p, loop.At, guess); {
		case !isDecided:
			return 0, false
		case ends:
			enough = guess
		default:
			tooFew = guess
		}
	}
	for tooFew+1 < enough {
		guess := (tooFew + enough) / 2
		if ends, _ := h.endsWithin(p, loop.At, guess); ends {
			enough = guess
		} else {
			tooFew = guess
		}
	}
	return enough, true
}

// sampledRounds returns a number of rounds that some run makes.
func (h *hardening) sampledRounds(p *frontend.Program, loop *frontend.Stmt) (longest int) {
	mayJumpOut := false // then its condition does not show where one visit ends
	loop.Walk(func(s *frontend.Stmt) {
		mayJumpOut = mayJumpOut || s.Kind == frontend.Break || s.Kind == frontend.Return
	})
	if mayJumpOut {
		return 0
	}
	if h.sampled != p {
		in := reference.New(p, sampleWork)
		in.Poll = h.Meter.Poll
		h.sampled, h.samples = p, in.Sample(sampleWork).Runs
	}
	for _, run := range h.samples {
		inARow := 0
		for _, seen := range run.Observations {
			if seen.Site.Kind != timing.Loop || seen.Site.Stmt.At != loop.At {
				continue
			}
			inARow++
			if seen.Values[0] == 0 {
				inARow = 0
			}
			longest = max(longest, inARow)
		}
	}
	return longest
}

// endsWithin reports whether it is proved that the body of a loop starts at most so many times in a row.
func (h *hardening) endsWithin(p *frontend.Program, loop frontend.Span, rounds int) (ends, isDecided bool) {
	counted, err := frontend.Parse(p.Source, h.Specs...)
	limit.Must(h.Meter, err)
	counted.Specs = nil
	for _, f := range counted.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Loop && s.At == loop {
				limitRounds(s, rounds)
			}
		})
	}
	isDecided = h.Within(boundAllowance, func(engines engine.Driver) { ends = engines.Check(counted).Failure == nil })
	return ends && isDecided, isDecided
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
	isOver := builder{at}.formula(frontend.OpGe, count.Read(), literal(frontend.WideType, rounds))
	stop := block(&frontend.Stmt{Kind: frontend.Assert, At: at, Value: literal(frontend.BoolType, 0)}, &frontend.Stmt{Kind: frontend.Break, At: at})
	loop.Then.Body = slices.Insert(loop.Then.Body, 0,
		&frontend.Stmt{Kind: frontend.If, At: at, Value: isOver, Then: stop},
		&frontend.Stmt{Kind: frontend.Assign, At: at, Op: frontend.OpAdd, Target: count.Read(), Value: literal(frontend.WideType, 1)})
	if loop.Init == nil {
		loop.Init = block()
	}
	loop.Init.Body = append(loop.Init.Body, &frontend.Stmt{Kind: frontend.Declare, At: at, Var: count})
}
