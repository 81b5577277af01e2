package automata

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"darn/lower"
	"darn/repair/internal/ltl"
)

// A Reader splits the conditions on single steps into features, each a value of one trace, and tests on
// features. It keeps features as coarse as it can: a condition on one trace is one bit, and a list of
// equalities between two traces is one number on each. Traces with equal features need not be told
// apart, and equalities can be joined by hashing.
type Reader struct {
	Tape     *Tape
	features [][]feature // by trace; numbered from 1, after endedFeature
	lists    lower.Tuples
	tests    map[*ltl.Node]*test
}

type feature struct {
	name  string // equal for features that compute the same
	value func(label []int64) int64
}

// A test is a condition on the letters of the tape.
type test struct {
	holds func() bool
	needs []Need // true whenever it holds
	reads []traceFeature

	isLocal     bool // it holds if the one feature that it reads is 1
	isClause    bool // it is a disjunction of local tests, or else a conjunction
	conjunction bool
}

type traceFeature struct{ trace, feature int }

// NewReader prepares every condition on single steps in body.
func NewReader(body *ltl.Node, traces int) *Reader {
	r := &Reader{Tape: NewTape(traces), features: make([][]feature, traces), tests: map[*ltl.Node]*test{}}
	body.Contains(func(n *ltl.Node) bool {
		if n.Temporal {
			for _, arg := range n.Args {
				if !arg.Temporal {
					r.test(arg)
				}
			}
		}
		return false
	})
	if !body.Temporal {
		r.test(body)
	}
	return r
}

// Signature is equal for two traces of which the same is read.
func (r *Reader) Signature(trace int) string {
	var names []string
	for _, f := range r.features[trace] {
		names = append(names, f.name)
	}
	return strings.Join(names, " ")
}

// feature returns the number of a trace's feature, and adds it if it is new.
func (r *Reader) feature(trace int, f feature) int {
	i := slices.IndexFunc(r.features[trace], func(g feature) bool { return g.name == f.name })
	if i < 0 {
		i = len(r.features[trace])
		r.features[trace] = append(r.features[trace], f)
	}
	return i + 1
}

// columns returns the feature whose value stands for the values of several columns.
func (r *Reader) columns(trace int, columns ...int) int {
	values := make([]int64, len(columns))
	return r.feature(trace, feature{name: fmt.Sprint(columns), value: func(label []int64) int64 {
		if len(columns) == 1 {
			return label[columns[0]]
		}
		for i, c := range columns {
			values[i] = label[c]
		}
		id, _ := r.lists.Add(values)
		return int64(id)
	}})
}

func (r *Reader) test(n *ltl.Node) *test {
	if r.tests[n] == nil {
		if n.Kind == ltl.Atom {
			r.tests[n] = r.combine(ltl.And, []*ltl.Node{n})
		} else {
			r.tests[n] = r.combine(n.Kind, n.Args)
		}
	}
	return r.tests[n]
}

// combine returns the test for the conjunction or disjunction of args.
func (r *Reader) combine(kind ltl.Kind, args []*ltl.Node) *test {
	all := kind == ltl.And
	var parts []*test
	locals := make([][]*ltl.Node, len(r.features))
	var equalities []*equality
	for _, n := range args {
		switch {
		case bits.OnesCount64(n.Traces) == 1:
			trace := bits.TrailingZeros64(n.Traces)
			locals[trace] = append(locals[trace], n)
		case n.Kind != ltl.Atom:
			parts = append(parts, r.test(n))
		case n.Atom.Test != nil || n.Negated == all:
			parts = append(parts, r.mixed(n))
		default: // an equality in a conjunction, or an inequality in a disjunction
			equalities = addEquality(equalities, n.Atom.Reads[0], n.Atom.Reads[1])
		}
	}
	for _, e := range equalities {
		parts = append(parts, r.compare(e, all))
	}
	for trace, nodes := range locals {
		if nodes != nil {
			parts = append(parts, r.local(trace, &ltl.Node{Kind: kind, Args: nodes}))
		}
	}
	return r.allOrSome(parts, all)
}

// An equality compares a list of columns of one trace with a list of an earlier trace.
type equality struct {
	later, earlier               int
	laterColumns, earlierColumns []int
}

// addEquality adds a pair of columns to the equality of their two traces.
func addEquality(list []*equality, a, b lower.Read) []*equality {
	if a.Trace < b.Trace {
		a, b = b, a
	}
	i := slices.IndexFunc(list, func(e *equality) bool { return e.later == a.Trace && e.earlier == b.Trace })
	if i < 0 {
		i = len(list)
		list = append(list, &equality{later: a.Trace, earlier: b.Trace})
	}
	e := list[i]
	e.laterColumns = append(e.laterColumns, a.Column)
	e.earlierColumns = append(e.earlierColumns, b.Column)
	return list
}

// compare returns the test that the two lists are equal, or else that they differ.
func (r *Reader) compare(e *equality, equal bool) *test {
	a := traceFeature{trace: e.later, feature: r.columns(e.later, e.laterColumns...)}
	b := traceFeature{trace: e.earlier, feature: r.columns(e.earlier, e.earlierColumns...)}
	t := &test{reads: []traceFeature{a, b}, holds: func() bool {
		same := r.Tape.Rows[a.trace][a.feature] == r.Tape.Rows[b.trace][b.feature]
		return same == equal
	}}
	if equal {
		t.needs = []Need{{Trace: a.trace, Feature: a.feature, Other: b.trace, OtherFeature: b.feature}}
	}
	return t
}

// allOrSome returns the test that all of parts hold, or else that some does.
func (r *Reader) allOrSome(parts []*test, all bool) *test {
	if len(parts) == 1 {
		return parts[0]
	}
	checks := r.tabulate(parts, all)
	t := &test{isClause: len(parts) > 0, conjunction: all, holds: func() bool {
		for _, holds := range checks {
			if holds() != all {
				return !all
			}
		}
		return all
	}}
	for i, part := range parts {
		t.needs = mergeNeeds(t.needs, part.needs, all || i == 0)
		t.reads = append(t.reads, part.reads...)
		t.isClause = t.isClause && part.isLocal
	}
	return t
}

// mergeNeeds returns the union of two lists, or else their intersection.
func mergeNeeds(a, b []Need, union bool) []Need {
	a = slices.DeleteFunc(slices.Clone(a), func(n Need) bool { return slices.Contains(b, n) == union })
	if union {
		return append(a, b...)
	}
	return a
}

// local returns the test for a condition on one trace, which becomes a feature of one bit.
func (r *Reader) local(trace int, n *ltl.Node) *test {
	var values []int64
	memo := map[*ltl.Node]bool{}
	var holds func(n *ltl.Node, label []int64) bool
	holds = func(n *ltl.Node, label []int64) bool {
		if n.Kind == ltl.Atom {
			values = values[:0]
			for _, read := range n.Atom.Reads {
				values = append(values, label[read.Column])
			}
			return atomHolds(n, values)
		}
		result, known := memo[n]
		if !known {
			all := n.Kind == ltl.And
			exception := slices.ContainsFunc(n.Args, func(arg *ltl.Node) bool { return holds(arg, label) != all })
			result = exception != all
			memo[n] = result
		}
		return result
	}
	f := r.feature(trace, feature{name: localName(n), value: func(label []int64) int64 {
		clear(memo)
		return int64(bit(holds(n, label)))
	}})
	return &test{
		holds:   func() bool { return r.Tape.Rows[trace][f] == 1 },
		needs:   []Need{{Trace: trace, Feature: f, Other: noTrace, Value: 1}},
		reads:   []traceFeature{{trace: trace, feature: f}},
		isLocal: true,
	}
}

// localName names plain columns without their trace, so that traces can share an alphabet.
func localName(n *ltl.Node) string {
	name := fmt.Sprint("(", n.Kind)
	for _, arg := range n.Args {
		if arg.Kind == ltl.Atom && arg.Atom.Test == nil && len(arg.Atom.Reads) == 1 {
			name += fmt.Sprint(",", arg.Negated, arg.Atom.Reads[0].Column)
		} else {
			name += fmt.Sprint(",#", arg.ID)
		}
	}
	return name + ")"
}

func atomHolds(n *ltl.Node, values []int64) bool {
	switch {
	case n.Atom.Test != nil:
		return n.Atom.Test(values) != n.Negated
	case len(values) == 1:
		return (values[0] == 1) != n.Negated
	}
	return (values[0] == values[1]) != n.Negated
}

// mixed returns the test for an atom on several traces, with a feature for each column that it reads.
func (r *Reader) mixed(n *ltl.Node) *test {
	reads := n.Atom.Reads
	features, values := make([]int, len(reads)), make([]int64, len(reads))
	var pairs []traceFeature
	for i, read := range reads {
		features[i] = r.columns(read.Trace, read.Column)
		pairs = append(pairs, traceFeature{trace: read.Trace, feature: features[i]})
	}
	return &test{reads: pairs, holds: func() bool {
		for i, read := range reads {
			values[i] = r.Tape.Rows[read.Trace][features[i]]
		}
		return atomHolds(n, values)
	}}
}
