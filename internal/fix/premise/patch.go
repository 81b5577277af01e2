package premise

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/lower"
)

// The two sides of a patch, as places in a pair.
const (
	before = iota
	after
	sides
)

// A patch is a program with its changes, and what has been worked out about them so far.
type patch struct {
	*Prover
	driver  engine.Driver
	changes []Change // in the order of the text
	// located says that each change is to a value which runs compute, and thus to no constant and no type.
	located bool
	changed []*frontend.Expr // of given, if located

	patched  *frontend.Program
	newSpans []frontend.Span // of the changes, in patched
	ending   ending
}

func newPatch(d engine.Driver, prover *Prover, changes []Change) *patch {
	byPlace := func(a, b Change) int { return a.At.Start - b.At.Start }
	p := &patch{Prover: prover, driver: d, changes: slices.SortedFunc(slices.Values(changes), byPlace)}
	var spans []frontend.Span
	for _, c := range changes {
		spans = append(spans, c.At)
	}
	p.changed, p.located = locate(p.given, spans)
	return p
}

// program returns the patched program. Most proofs do without, so it is read on demand.
func (p *patch) program() *frontend.Program {
	if p.patched != nil {
		return p.patched
	}
	var text strings.Builder
	old, done := p.given.Source.Text, 0
	for _, c := range p.changes {
		text.WriteString(old[done:c.At.Start])
		p.newSpans = append(p.newSpans, frontend.Span{Start: text.Len(), End: text.Len() + len(c.Text)})
		text.WriteString(c.Text)
		done = c.At.End
	}
	text.WriteString(old[done:])
	p.patched = p.parse(text.String())
	return p.patched
}

func (p *patch) parse(text string) *frontend.Program {
	program, err := frontend.ParseIntended(frontend.NewSource(p.given.Source.Name, text), p.driver.Specs...)
	limit.Must(p.driver.Meter, err)
	return program
}

// counterpart returns the term of another reading of the program that is written like the given one.
func (p *patch) counterpart(term *frontend.Expr, in *frontend.Program) *frontend.Expr {
	terms := Terms(in)
	i := slices.IndexFunc(terms, term.Same)
	if i < 0 {
		p.stop("it changes a spec")
	}
	return terms[i]
}

// maxConflicts is a second or two of the SAT solver. One hard patch must not take the time of all that could follow.
const maxConflicts = 30_000

// try returns the counterexample to a program, or nil, if the engines can decide it.
func (p *patch) try(program *frontend.Program) (failure *engine.Failure, decided bool) {
	m := p.driver.Meter
	defer func(outer int) { m.MaxConflicts = outer }(m.MaxConflicts)
	m.MaxConflicts = cmp.Or(m.MaxConflicts, maxConflicts)
	err := m.Do(func() { failure = p.driver.Check(program).Failure })
	// A twin may be too large to compile although the program is not, which is no error of the user's.
	var stopped *lower.Limit
	var tooLarge *frontend.Error
	if !errors.As(err, &stopped) && !errors.As(err, &tooLarge) {
		limit.Must(m, err)
	}
	return failure, err == nil
}

// check is try for a twin, without which there is no proof.
func (p *patch) check(twin *frontend.Program) *engine.Failure {
	failure, decided := p.try(twin)
	if !decided {
		// The engines' own reason speaks of variables and loops that are not in the user's text.
		p.stop("no engine can compare the runs before and after")
	}
	return failure
}

func (p *patch) stop(reason string) {
	p.driver.Meter.Stop("there is no proof that the patch keeps what the specs assume: %s", reason)
}

// locate returns the smallest expressions that hold some spans, in all instances of their functions. ok is false if a
// span is in none, or in an array, whose length may be that of a type.
func locate(p *frontend.Program, spans []frontend.Span) (found []*frontend.Expr, ok bool) {
	for _, at := range spans {
		text := p.Source.Text[at.Start:at.End]
		start := at.End - len(strings.TrimLeft(text, "( \t\r\n"))
		end := at.Start + len(strings.TrimRight(text, ") \t\r\n"))
		var smallest []*frontend.Expr
		visit := func(e *frontend.Expr) {
			switch {
			case start < e.At.Start || e.At.End < end:
			case smallest == nil || size(e.At) < size(smallest[0].At):
				smallest = []*frontend.Expr{e}
			case size(e.At) == size(smallest[0].At):
				smallest = append(smallest, e)
			}
		}
		for _, s := range p.Globals {
			s.WalkExprs(visit)
		}
		for _, f := range p.Funcs {
			if overlaps(f.At, at) {
				f.Where.Walk(visit)
				f.Body.WalkExprs(visit)
			}
		}
		if smallest == nil || slices.ContainsFunc(smallest, func(e *frontend.Expr) bool { return e.Type.Len > 0 }) {
			return nil, false
		}
		found = append(found, smallest...)
	}
	return found, true
}

func size(at frontend.Span) int { return at.End - at.Start }

func overlaps(a, b frontend.Span) bool { return a.Start < b.End && b.Start < a.End }
