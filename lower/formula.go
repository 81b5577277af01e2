package lower

import (
	"slices"

	"darn/frontend"
)

// A Formula is a HyperLTL formula over the columns of labels.
type Formula struct {
	Prefix []frontend.Quantifier
	Body   *LTL
}

// An LTL is a formula's body. Op is a logical or temporal operator, where OpAnd and OpOr take any
// number of arguments (so they also serve as true and false), or else OpVar for an atom.
type LTL struct {
	Op   frontend.Op
	Args []*LTL
	// An atom with a Test holds if that accepts the values read. Without one, a single value must be 1,
	// and two values must be equal.
	Reads []Read
	Test  func(values []int64) bool

	mixed  *fragment      // the code behind Test, in a sketch
	source *frontend.Expr // of a temporal operator
}

// Source returns the part of a spec that a temporal operator was made of.
func (f *LTL) Source() *frontend.Expr { return f.source }

// A Read is a column of the label on one trace, which is counted from 0 in the prefix.
type Read struct{ Trace, Column int }

// Universal reports whether the formula has no existential quantifier.
func (f *Formula) Universal() bool {
	return !slices.ContainsFunc(f.Prefix, func(q frontend.Quantifier) bool { return q.Exists })
}

// Premise returns a formula that says "the premise can be true" if the body has the form `p -> q` or
// `G(p -> q)`, and otherwise nil.
func (f *Formula) Premise() *Formula {
	body, always := f.Body, f.Body.Op == frontend.OpGlobally
	if always {
		body = body.Args[0]
	}
	if body.Op != frontend.OpImplies {
		return nil
	}
	premise := &Formula{Prefix: slices.Clone(f.Prefix), Body: body.Args[0]}
	for i := range premise.Prefix {
		premise.Prefix[i].Exists = true
	}
	if always {
		premise.Body = connect(frontend.OpFinally, premise.Body)
	}
	return premise
}

func connect(op frontend.Op, args ...*LTL) *LTL { return &LTL{Op: op, Args: args} }

func constant(holds bool) *LTL {
	if holds {
		return connect(frontend.OpAnd)
	}
	return connect(frontend.OpOr)
}

func atom(reads ...Read) *LTL { return &LTL{Op: frontend.OpVar, Reads: reads} }

// HoldsOf reports whether a body holds from some time on of traces that each repeat their last label.
func (f *LTL) HoldsOf(traces [][][]int64, time int) bool {
	last := 0
	for _, labels := range traces {
		last = max(last, len(labels)-1)
	}
	switch f.Op {
	case frontend.OpVar:
		return f.atomHoldsOf(traces, time)
	case frontend.OpNot:
		return !f.Args[0].HoldsOf(traces, time)
	case frontend.OpImplies:
		return !f.Args[0].HoldsOf(traces, time) || f.Args[1].HoldsOf(traces, time)
	case frontend.OpIff:
		return f.Args[0].HoldsOf(traces, time) == f.Args[1].HoldsOf(traces, time)
	case frontend.OpNext:
		return f.Args[0].HoldsOf(traces, min(time+1, last))
	case frontend.OpAnd, frontend.OpOr:
		for _, arg := range f.Args {
			if holds := arg.HoldsOf(traces, time); holds != (f.Op == frontend.OpAnd) {
				return holds
			}
		}
		return f.Op == frontend.OpAnd
	}
	return f.settledOn(traces, time, last)
}

func (f *LTL) atomHoldsOf(traces [][][]int64, time int) bool {
	value := func(r Read) int64 {
		labels := traces[r.Trace]
		return labels[min(time, len(labels)-1)][r.Column]
	}
	switch {
	case f.Test != nil:
		var values []int64
		for _, r := range f.Reads {
			values = append(values, value(r))
		}
		return f.Test(values)
	case len(f.Reads) == 1:
		return value(f.Reads[0]) == 1
	}
	return value(f.Reads[0]) == value(f.Reads[1])
}

// settledOn is HoldsOf for G, F, U, W and R. Nothing changes after the time last.
func (f *LTL) settledOn(traces [][][]int64, time, last int) bool {
	// The last argument settles F, U and W by being true, and G and R by being false.
	settles := f.Op != frontend.OpGlobally && f.Op != frontend.OpRelease
	for ; time <= last; time++ {
		if f.Args[len(f.Args)-1].HoldsOf(traces, time) == settles {
			return settles
		} else if len(f.Args) == 2 && f.Args[0].HoldsOf(traces, time) != settles {
			return !settles
		}
	}
	return !settles || f.Op == frontend.OpWeakUntil
}
