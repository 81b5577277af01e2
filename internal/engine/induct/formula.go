package induct

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

type connective uint8

const (
	literal connective = iota
	all                // true if it has no arguments
	some               // false if it has none
	next
	until
	release
)

// A formula has its negations at the atoms. Each is made once, with its negation.
type formula struct {
	id       int
	kind     connective
	args     []*formula
	negation *formula
	timeless bool // it has no temporal operator

	// source is the atom or the temporal operator that it is, or if negated is set, whose negation it is.
	source  *lower.LTL
	negated bool
}

// A logic makes formulas.
type logic struct {
	made  int
	known map[*lower.LTL]*formula
	// rigid, if set, tells a timeless formula whose truth never changes along any runs.
	rigid func(*formula) bool
}

var duals = [...]connective{literal: literal, all: some, some: all, next: next, until: release, release: until}

func (l *logic) make(kind connective, source *lower.LTL, args ...*formula) *formula {
	timeless := kind <= some && !slices.ContainsFunc(args, func(arg *formula) bool { return !arg.timeless })
	if last := len(args) - 1; kind >= next && l.rigid != nil && args[last].timeless && l.rigid(args[last]) {
		return args[last]
	}
	f := &formula{id: l.made, kind: kind, args: args, timeless: timeless, source: source}
	f.negation = &formula{id: l.made + 1, kind: duals[kind], negation: f, timeless: timeless, source: source, negated: true}
	for _, arg := range args {
		f.negation.args = append(f.negation.args, arg.negation)
	}
	l.made += 2
	return f
}

func (l *logic) of(body *lower.LTL) *formula {
	if l.known == nil {
		l.known = map[*lower.LTL]*formula{}
	}
	if l.known[body] == nil {
		l.known[body] = l.translate(body)
	}
	return l.known[body]
}

func (l *logic) translate(f *lower.LTL) *formula {
	var args []*formula
	for _, arg := range f.Args {
		args = append(args, l.of(arg))
	}
	switch f.Op {
	case frontend.OpVar:
		return l.make(literal, f)
	case frontend.OpNot:
		return args[0].negation
	case frontend.OpAnd:
		return l.make(all, nil, args...)
	case frontend.OpOr:
		return l.make(some, nil, args...)
	case frontend.OpImplies:
		return l.make(some, nil, args[0].negation, args[1])
	case frontend.OpIff:
		return l.make(some, nil, l.make(all, nil, args...), l.make(all, nil, args[0].negation, args[1].negation))
	case frontend.OpNext:
		return l.make(next, f, args...)
	case frontend.OpFinally:
		return l.make(until, f, l.make(all, nil), args[0])
	case frontend.OpGlobally:
		return l.make(release, f, l.make(some, nil), args[0])
	case frontend.OpUntil:
		return l.make(until, f, args...)
	case frontend.OpWeakUntil:
		return l.make(release, f, args[1], l.make(some, nil, args...))
	}
	return l.make(release, f, args...)
}

// literals calls visit for each literal in a formula.
func (f *formula) literals(visit func(*formula)) {
	if f.kind == literal {
		visit(f)
	}
	for _, arg := range f.args {
		arg.literals(visit)
	}
}

// readsOnly reports whether every column that a formula reads passes a test.
func (f *formula) readsOnly(passes func(lower.Read) bool) bool {
	only := true
	f.literals(func(atom *formula) {
		only = only && !slices.ContainsFunc(atom.source.Reads, func(r lower.Read) bool { return !passes(r) })
	})
	return only
}

// A moment is a label for each run.
type moment struct {
	*Prover
	runs  []*lower.Unrolled
	atoms map[*lower.LTL]lower.Word
}

func (p *Prover) moment(runs []*lower.Unrolled) *moment {
	return &moment{p, runs, map[*lower.LTL]lower.Word{}}
}

// truth returns when a formula holds, if the labels stay as they are for ever.
func (m *moment) truth(f *formula) lower.Word {
	switch f.kind {
	case literal:
		if _, known := m.atoms[f.source]; !known {
			m.atoms[f.source] = m.Circuit.Holds(f.source, m.runs, lower.Plan{Rounds: m.meter.MaxUnroll})
		}
		if f.negated {
			return m.Not(m.atoms[f.source])
		}
		return m.atoms[f.source]
	case all:
		return m.truthOfAll(f.args)
	case some:
		return m.Not(m.truth(f.negation))
	}
	return m.truth(f.args[len(f.args)-1])
}

func (m *moment) truthOfAll(list []*formula) lower.Word {
	w := lower.True
	for _, f := range list {
		w = m.And(w, m.truth(f))
	}
	return w
}
