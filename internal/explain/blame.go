package explain

import (
	"slices"

	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/internal/engine"
	"darn/internal/reference"
	"darn/internal/report"
	"darn/lower"
)

// A fact is the truth of a part of a spec on the runs of a counterexample.
type fact struct {
	*frontend.Expr
	holds bool
	time  int // counted from 0
	span  span
	// assumed says that the part only sets the scene, as the left of a `->` does, and is not what went wrong.
	assumed bool
}

// A span says at which times a fact is so.
type span uint8

const (
	once      span = iota // at its time
	always                // from its time on
	recurring             // again and again
)

// A blame is the facts that make a spec false of some runs. They come from the reference interpreter, so whatever is
// said of them is true.
type blame struct {
	in    *reference.Interpreter
	runs  []*reference.Run
	facts []fact
}

// atomFuel bounds the evaluation of one atom. An atom that needs more is left unexplained.
const atomFuel = 1 << 20

// blameFor returns why a spec is false of the runs of a failure, which has one for each trace. It is nil if those runs
// do not show that, as when only their beginning is known.
func blameFor(m *lower.Meter, f *engine.Failure) *blame {
	runs, err := crosscheck.Violated(m, f.Code, f.Spec, f.Stories)
	if err != nil {
		return nil
	}
	b := &blame{in: reference.New(f.Code.Program, atomFuel), runs: runs}
	b.in.Poll = m.Poll
	spec := f.Code.Program.Specs[f.Spec]
	whole := fact{Expr: spec.Body}
	if spec.Policy != "" { // the engine has shown that the runs agree, even beyond the steps that are told
		whole.Expr = spec.Body.Args[1]
	}
	if !b.isSo(whole) {
		return nil
	}
	b.trace(whole)
	return b
}

func truth(holds bool) reference.Truth {
	if holds {
		return reference.True
	}
	return reference.False
}

func (b *blame) isSo(f fact) bool { return b.in.History(f.Expr, b.runs).At(f.time) == truth(f.holds) }

// first returns f at the first time, from its own on, at which it is so.
func (b *blame) first(f fact) (_ fact, found bool) {
	f.time, found = b.in.History(f.Expr, b.runs).First(truth(f.holds), f.time)
	return f, found
}

// operand returns the claim that an operand of f has some truth at the same time.
func (f fact) operand(i int, holds bool) fact {
	f.Expr, f.holds = f.Args[i], holds
	return f
}

// trace adds the facts that make f so. It must be so.
func (b *blame) trace(f fact) {
	switch f.Op {
	case frontend.OpNot:
		b.trace(f.operand(0, !f.holds))
	case frontend.OpNext:
		f.time++
		b.trace(f.operand(0, f.holds))
	case frontend.OpAnd, frontend.OpOr:
		b.traceBoth(f, f.holds == (f.Op == frontend.OpAnd), f.operand(0, f.holds), f.operand(1, f.holds))
	case frontend.OpImplies:
		premise := f.operand(0, !f.holds)
		premise.assumed = f.assumed || !f.holds
		b.traceBoth(f, !f.holds, premise, f.operand(1, f.holds))
	case frontend.OpGlobally, frontend.OpFinally:
		if part := f.operand(0, f.holds); f.holds == (f.Op == frontend.OpGlobally) {
			b.addLasting(part)
		} else {
			b.traceFirst(f, part)
		}
	case frontend.OpUntil, frontend.OpWeakUntil:
		b.traceUntil(f)
	case frontend.OpIff:
		b.traceIff(f)
	case frontend.OpRelease:
		if f.holds {
			b.facts = append(b.facts, f)
		} else {
			b.traceFirst(f, f.operand(1, false))
		}
	default:
		b.facts = append(b.facts, f)
	}
}

// traceBoth traces f to two claims, which it needs both of, or else one.
func (b *blame) traceBoth(f fact, needsBoth bool, left, right fact) {
	switch {
	case needsBoth:
		b.trace(left)
		b.trace(right)
	case b.isSo(left):
		b.trace(left)
	case b.isSo(right):
		b.trace(right)
	default:
		b.facts = append(b.facts, f)
	}
}

// traceIff traces `p <-> q` to the truth of each side, unless it is best read as one atom.
func (b *blame) traceIff(f fact) {
	for _, holds := range []bool{true, false} {
		left, right := f.operand(0, holds), f.operand(1, holds == f.holds)
		if report.IsTemporal(f.Expr) && b.isSo(left) && b.isSo(right) {
			b.trace(left)
			b.trace(right)
			return
		}
	}
	b.facts = append(b.facts, f)
}

// traceFirst traces f to the first time at which a part is so.
func (b *blame) traceFirst(f, part fact) {
	if part, found := b.first(part); found {
		b.trace(part)
	} else {
		b.facts = append(b.facts, f)
	}
}

// traceUntil traces `p U q` or `p W q`. If it is false, p stops before q has come, or else q never does.
func (b *blame) traceUntil(f fact) {
	stop, stops := b.first(f.operand(0, false))
	switch {
	case f.holds:
		b.facts = append(b.facts, f)
	case stops:
		f.time = stop.time
		notYet := f.operand(1, false)
		notYet.assumed = true
		b.trace(notYet)
		b.trace(stop)
	default:
		b.addLasting(f.operand(1, false))
	}
}

// addLasting adds that f is so from its time on.
func (b *blame) addLasting(f fact) {
	for f.Op == frontend.OpNot {
		f = f.operand(0, !f.holds)
	}
	f.span = always
	if f.holds && f.Op == frontend.OpFinally || !f.holds && f.Op == frontend.OpGlobally {
		f = f.operand(0, f.holds)
		f.span = recurring
	}
	b.facts = append(b.facts, f)
}

// leak returns the fact that two runs differ in a value on which they should agree, if nothing else went wrong between them.
func (b *blame) leak() (_ fact, found bool) {
	wrong := slices.DeleteFunc(slices.Clone(b.facts), func(f fact) bool { return f.assumed || len(report.TracesOf(f.Expr)) < 2 })
	if len(wrong) != 1 {
		return fact{}, false
	}
	f := wrong[0]
	return f, f.span == once && report.IsAgreement(f.Expr) && f.holds == (f.Op == frontend.OpNe)
}
