// Package ranges estimates the values that the expressions of a program take, and how often its loops go round.
//
// It runs the program on intervals, one for each single value. Calls are followed, conditions narrow what they compare, and a loop
// is unrolled until no run goes on. Where that takes too long, the bounds that still move are given up.
//
// The results only guide a rewriting that is proved afterwards, so they may be wrong in rare cases: a ref parameter is treated
// as a copy that is written back.
//
//	ranges.go      the results
//	state.go       what the variables hold, and places in them
//	statements.go  control flow
//	values.go      expressions
//	conditions.go  what a condition tells
package ranges

import (
	"darn/frontend"
	"darn/internal/interval"
	"darn/lower"
)

// Facts are what is known of one program. The instances of a function share a text, so they are found by their spans.
type Facts struct {
	values  map[frontend.Span]interval.Range
	loops   map[frontend.Span][]*Loop
	hazards map[frontend.Span]*Hazard
	// Hazards lists the operands that may make their operation fault, in the order in which they were met.
	Hazards []*Hazard
}

// A Loop holds the facts of a loop in one instance of its function.
type Loop struct {
	In *frontend.Func
	// Rounds is how often the body may start, unless Unbounded is set.
	Rounds    int
	Unbounded bool
	// Before and Inside have the integers that the loop assigns, by name: when it is reached, and when its body starts.
	Before, Inside map[string]interval.Range

	assigned []*frontend.Var
}

// A HazardKind says what an operand is used as.
type HazardKind uint8

// The kinds of hazard.
const (
	Index HazardKind = iota
	Divisor
	ShiftCount
	Stored // in a type that does not wrap
)

// A Hazard is an operand whose range does not rule out a fault.
type Hazard struct {
	Kind HazardKind
	// Operand is an expression, or a compound assignment whose result is stored. Operation is the text around it that faults.
	Operand, Operation frontend.Span
	// Seen holds its values, and Allowed those that do not fault, unless it is a divisor.
	Seen, Allowed interval.Range
	// Array is what an index is applied to.
	Array *frontend.Expr
	// Eager says that it may fault within a later operand of a conditional that is to become a selection.
	Eager bool
}

// Of analyses a program without holes. The conditionals for which eager is true are taken to evaluate all their operands.
func Of(m *lower.Meter, p *frontend.Program, eager func(*frontend.Expr) bool) *Facts {
	return analyse(&analysis{meter: m, isEager: eager}, p)
}

// Unconditional is Of without what comparisons tell of their operands. Its ranges are wider, and easier to prove.
func Unconditional(m *lower.Meter, p *frontend.Program) *Facts {
	return analyse(&analysis{meter: m, isEager: func(*frontend.Expr) bool { return false }, isBlind: true}, p)
}

func analyse(a *analysis, p *frontend.Program) *Facts {
	facts := &Facts{
		values: map[frontend.Span]interval.Range{}, loops: map[frontend.Span][]*Loop{}, hazards: map[frontend.Span]*Hazard{},
	}
	a.Facts, a.now, a.frame = facts, state{}, &frame{}
	for _, s := range p.Globals {
		a.statement(s)
	}
	for _, param := range p.Entry.Params {
		a.now.set(param, anyOf(param.Type))
	}
	if p.Entry.Where != nil {
		a.now, _ = a.split(p.Entry.Where)
	}
	a.body(p.Entry)
	return facts
}

// Value returns a range that holds the values of a single integer. A uint64 is held as the int64 with the same bits.
func (f *Facts) Value(e *frontend.Expr) interval.Range {
	if r, isReached := f.values[e.At]; isReached {
		return r
	} else if e.Op == frontend.OpLit {
		return interval.Point(e.Value)
	}
	return rangeOf(e.Type)
}

// Loops returns the facts of a loop for each instance in which it is reached.
func (f *Facts) Loops(loop *frontend.Stmt) []*Loop { return f.loops[loop.At] }

// An analysis is a run on intervals.
type analysis struct {
	*Facts
	meter   *lower.Meter
	isEager func(*frontend.Expr) bool
	isBlind bool
	now     state
	frame   *frame
	work    int
	eager   int // how many eager operands are being evaluated
}

func (a *analysis) spend(work int) {
	a.work += work
	a.meter.Tick()
}

func (a *analysis) note(at frontend.Span, r interval.Range) {
	if a.now == nil {
		return
	}
	if known, ok := a.values[at]; ok {
		r = r.Join(known)
	}
	a.values[at] = r
}

// require notes a hazard unless its values are all allowed, and returns those that are.
func (a *analysis) require(h Hazard) interval.Range {
	allowed, overlaps := meet(h.Seen, h.Allowed)
	isSafe := overlaps && allowed == h.Seen
	if h.Kind == Divisor {
		isSafe = !h.Seen.Has(0)
	}
	if !isSafe && a.now != nil {
		known := a.hazards[h.Operand]
		if known == nil {
			known = new(h)
			a.hazards[h.Operand], a.Hazards = known, append(a.Hazards, known)
		}
		known.Seen, known.Eager = known.Seen.Join(h.Seen), known.Eager || a.eager > 0
	}
	if !overlaps {
		return h.Allowed
	}
	return allowed
}
