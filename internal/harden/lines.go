package harden

import (
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/internal/statement"
	"darn/internal/timing"
	"darn/lower"
)

// A Need is the proof that what a program prints needs a branch on a secret: two runs that agree on the public list of Spec, and
// print different numbers of lines.
type Need struct {
	Spec *frontend.Spec
	Runs *engine.Failure
	// Lines counts those of each run, or is Endless.
	Lines [2]int
	// At is a Print that one run reaches more often than the other.
	At frontend.Span
}

// Endless is the number of lines of a run that never stops printing.
const Endless = -1

// findNeed returns nil if it finds no such runs.
func findNeed(engines engine.Driver, p *frontend.Program) *Need {
	if !statement.Any(p, func(s *frontend.Stmt) bool { return s.Kind == frontend.Print }) {
		return nil
	}
	engines.Meter.Phase("counting the printed lines")
	for i, spec := range p.Specs {
		if !timing.IsPolicy(spec) {
			continue
		}
		for _, claim := range claimsOfEqualLines(p) {
			var need *Need
			const half = 2
			_ = limit.Share(engines.Meter, half, func() { need = refute(engines, p, i, claim) }) // the next claim may be easier
			if need != nil {
				return need
			}
		}
	}
	return nil
}

// A claim returns a formula on two traces, of which a counterexample may have runs with different numbers of lines. It may add
// to the program what it reads.
type claim func(p *frontend.Program, b builder) *frontend.Expr

func claimsOfEqualLines(p *frontend.Program) []claim {
	observes := statement.Any(p, func(s *frontend.Stmt) bool { return s.Kind == frontend.Observe })
	if !observes {
		return []claim{endTogether}
	} else if engine.Endless(p) {
		return []claim{keepPrinting}
	}
	return []claim{countAlike, keepPrinting}
}

// refute looks for a counterexample to a claim under the premise of a spec. Its lines are counted on the runs themselves.
func refute(engines engine.Driver, p *frontend.Program, spec int, c claim) *Need {
	asked, err := frontend.Parse(p.Source, engines.Specs...)
	limit.Must(engines.Meter, err)
	question := *asked.Specs[spec]
	b := builder{question.At}
	question.Policy, question.Body = "", b.formula(frontend.OpImplies, question.Body.Args[0], c(asked, b))
	asked.Specs = []*frontend.Spec{&question}
	f := engines.Check(asked).Failure
	if f == nil || f.Spec == engine.Fault || len(f.Stories) != 2 {
		return nil
	}
	need := &Need{Spec: p.Specs[spec], Runs: f}
	var prints [2][]frontend.Span
	for i, story := range f.Stories {
		prints[i], need.Lines[i] = printsOf(story)
		if isWhole := story.Loop >= 0 || slices.ContainsFunc(story.Events, func(e lower.Event) bool { return e.Halted }); !isWhole {
			return nil
		}
	}
	if need.Lines[0] == need.Lines[1] {
		return nil
	}
	if need.Lines[1] == Endless || need.Lines[0] != Endless && need.Lines[1] > need.Lines[0] {
		prints[0], prints[1] = prints[1], prints[0]
	}
	need.At = surplus(prints[0], prints[1])
	return need
}

func printsOf(story lower.Story) (prints []frontend.Span, lines int) {
	repeats := false
	for i, e := range story.Events {
		if e.Prints {
			prints, repeats = append(prints, e.At), story.Loop >= 0 && i >= story.Loop
		}
	}
	if repeats {
		return prints, Endless
	}
	return prints, len(prints)
}

// surplus returns the first Print of a run that another run has none left for, or else its last.
func surplus(more, fewer []frontend.Span) frontend.Span {
	for _, at := range more {
		i := slices.Index(fewer, at)
		if i < 0 {
			return at
		}
		fewer = slices.Delete(fewer, i, i+1)
	}
	return more[len(more)-1]
}

const traceA, traceB = 1, 2

// A builder makes conditions that no text has.
type builder struct{ at frontend.Span }

func (b builder) formula(op frontend.Op, args ...*frontend.Expr) *frontend.Expr {
	return &frontend.Expr{Op: op, Type: frontend.BoolType, Args: args, At: b.at}
}

func (b builder) on(v *frontend.Var, trace int) *frontend.Expr {
	read := v.Read()
	read.At, read.Trace = b.at, trace
	return read
}

// endTogether is enough where each step is a line.
func endTogether(p *frontend.Program, b builder) *frontend.Expr {
	return b.formula(frontend.OpGlobally, b.formula(frontend.OpEq, b.on(p.Halted, traceA), b.on(p.Halted, traceB)))
}

// keepPrinting says that if one run never stops printing, the other does not.
func keepPrinting(p *frontend.Program, b builder) *frontend.Expr {
	forEver := func(trace int) *frontend.Expr {
		prints := b.formula(frontend.OpNe, b.on(p.Printed, trace), &frontend.Expr{Op: frontend.OpLit, Type: frontend.StringType, At: b.at})
		return b.formula(frontend.OpGlobally, b.formula(frontend.OpFinally, prints))
	}
	return b.formula(frontend.OpImplies, forEver(traceA), forEver(traceB))
}

// countAlike has the program count its lines, and says that no run passes one that has ended.
func countAlike(p *frontend.Program, b builder) *frontend.Expr {
	lines := &frontend.Var{Name: "lines printed", Type: frontend.Int64Type, At: b.at, Global: true}
	p.Globals = append(p.Globals, &frontend.Stmt{Kind: frontend.Declare, At: b.at, Var: lines})
	one := &frontend.Expr{Op: frontend.OpLit, Type: frontend.WideType, Value: 1, At: b.at}
	var prints []*frontend.Stmt
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Print {
				prints = append(prints, s)
			}
		})
	}
	for _, s := range prints {
		count := &frontend.Stmt{Kind: frontend.Assign, At: s.At, Op: frontend.OpAdd, Target: lines.Read(), Value: one}
		*s = frontend.Stmt{Kind: frontend.Block, At: s.At, Body: []*frontend.Stmt{count, new(*s)}}
	}
	atMost := b.formula(frontend.OpLe, b.on(lines, traceB), b.on(lines, traceA))
	return b.formula(frontend.OpGlobally, b.formula(frontend.OpImplies, b.on(p.Halted, traceA), atMost))
}
