package job

import (
	"context"
	"strings"

	"darn"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/report"
	"darn/internal/splice"
	"darn/lower"
)

// A supposition is an expression that stands in for a hole.
type supposition struct {
	Hole    hole   `json:"hole"`
	Filling string `json:"filling"`
	Typed   bool   `json:"typed,omitempty"` // by the student
}

// check verifies a sketch as `darn check` does, but does not refuse a hole that has no intended expression.
//
// For such holes it looks for a naive guess that fails, and shows how. A guess that works is never shown, since it
// would be the answer to the exercise. So the status is then Violated or Unknown, and never Holds.
func check(ctx context.Context, file darn.File, options darn.Options) reply {
	asItStands := darn.Check(ctx, file, options)
	if asItStands.Status != darn.Error || darn.IsModel(file) {
		return reply{Result: asItStands}
	}
	p, err := parse(string(file.Data))
	if err != nil {
		return reply{Result: darn.Failure(err)} // the errors that are left when holes are allowed
	}
	var unfilled []hole
	for _, h := range p.Holes {
		if h.Intended == nil {
			unfilled = append(unfilled, describeHole(h))
		}
	}
	if unfilled == nil {
		return reply{Result: asItStands}
	}
	if guess := failingGuess(ctx, p, options); guess != nil {
		file.Data = []byte(splice.Replace(p, func(h *frontend.Hole) string { return keepingLines(h, h.Spell(guess[h.Index])) }))
		if checked := darn.Check(ctx, file, options); checked.Status == darn.Violated {
			return reply{Result: checked, Supposed: suppositions(p, guess)}
		}
	}
	return reply{Result: &darn.Result{Status: darn.Unknown, Reason: "a hole has no intended expression, so nothing was checked"}, Unfilled: unfilled}
}

// failingGuess returns an expression for each hole with which the sketch is violated, or nil if it finds none.
func failingGuess(ctx context.Context, p *frontend.Program, options darn.Options) (guess []*frontend.Expr) {
	m := &lower.Meter{Context: ctx, MaxStates: options.MaxStates, MaxUnroll: darn.DefaultMaxUnroll, MaxMemory: options.MaxMemory}
	var attempt *engine.Attempt
	err := m.Do(func() { attempt = engine.Driver{Meter: m}.Naive(lower.Compile(m, p, lower.Least)) })
	if err != nil || attempt == nil || attempt.Failure == nil {
		return nil
	}
	for _, filling := range attempt.Fillings {
		guess = append(guess, filling.Expr)
	}
	return guess
}

func suppositions(p *frontend.Program, guess []*frontend.Expr) (list []supposition) {
	for i, h := range p.Holes {
		if h.Intended == nil {
			list = append(list, supposition{Hole: describeHole(h), Filling: report.Brief(guess[i].String())})
		}
	}
	return list
}

// keepingLines returns an expression with as many lines as the hole that it replaces, so that a report names the lines
// that the editor shows. The parentheses keep a line end from ending the statement.
func keepingLines(h *frontend.Hole, text string) string {
	missing := strings.Count(h.At.Text(), "\n") - strings.Count(text, "\n")
	if missing <= 0 {
		return text
	}
	return "(" + text + strings.Repeat("\n", missing) + ")"
}
