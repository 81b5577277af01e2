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
	features [][]feature // by trace; feature 0 says whether the trace has ended
	lists    lower.Tuples
	tests    map[*ltl.Node]*test
}

type feature struct {
	name  string // equal for features that compute the same
	value func(label []int64) int64
}

type test struct {
	holds func() bool
	needs []Need
	reads [][2]int // traces and their features
}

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

func (r *Reader) feature(trace int, f feature) int {
	i := slices.IndexFunc(r.features[trace], func(g feature) bool { return g.name == f.name })
	if i < 0 {
		i, r.features[trace] = len(r.features[trace]), append(r.features[trace], f)
	}
	return i + 1
}

// columns returns the feature whose value stands for the values of several columns.
func (r *Reader) columns(trace int, columns ...int) int {
	values := make([]int64, len(columns))
	return r.feature(trace, feature{fmt.Sprint(columns), func(label []int64) int64 {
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

func (r *Reader) combine(kind ltl.Kind, args []*ltl.Node) *test {
	all := kind == ltl.And
	var parts []*test
	locals := make([][]*ltl.Node, len(r.features))
	type equality struct {
		traces  [2]int
		columns [2][]int
	}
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
		default:
			a, b := n.Atom.Reads[0], n.Atom.Reads[1]
			if a.Trace < b.Trace {
				a, b = b, a
			}
			i := slices.IndexFunc(equalities, func(e *equality) bool { return e.traces == [2]int{a.Trace, b.Trace} })
			if i < 0 {
				i, equalities = len(equalities), append(equalities, &equality{traces: [2]int{a.Trace, b.Trace}})
			}
			e := equalities[i]
			e.columns = [2][]int{append(e.columns[0], a.Column), append(e.columns[1], b.Column)}
		}
	}
	for _, e := range equalities {
		a, b := e.traces[0], e.traces[1]
		need := Need{Trace: a, Feature: r.columns(a, e.columns[0]...), Other: b, OtherFeature: r.columns(b, e.columns[1]...)}
		t := &test{holds: func() bool { return (r.Tape.Rows[a][need.Feature] == r.Tape.Rows[b][need.OtherFeature]) == all }}
		t.reads = [][2]int{{a, need.Feature}, {b, need.OtherFeature}}
		if all {
			t.needs = []Need{need}
		}
		parts = append(parts, t)
	}
	for trace, nodes := range locals {
		if nodes != nil {
			parts = append(parts, r.local(trace, &ltl.Node{Kind: kind, Args: nodes}))
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	t := &test{holds: func() bool {
		return slices.ContainsFunc(parts, func(part *test) bool { return part.holds() != all }) != all
	}}
	for i, part := range parts {
		t.needs, t.reads = mergeNeeds(t.needs, part.needs, all || i == 0), append(t.reads, part.reads...)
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
			result = slices.ContainsFunc(n.Args, func(arg *ltl.Node) bool { return holds(arg, label) != all }) != all
			memo[n] = result
		}
		return result
	}
	f := r.feature(trace, feature{localName(n), func(label []int64) int64 {
		if clear(memo); holds(n, label) {
			return 1
		}
		return 0
	}})
	return &test{func() bool { return r.Tape.Rows[trace][f] == 1 }, []Need{{Trace: trace, Feature: f, Other: -1, Value: 1}}, [][2]int{{trace, f}}}
}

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

func (r *Reader) mixed(n *ltl.Node) *test {
	reads := n.Atom.Reads
	features, values := make([]int, len(reads)), make([]int64, len(reads))
	var pairs [][2]int
	for i, read := range reads {
		features[i] = r.columns(read.Trace, read.Column)
		pairs = append(pairs, [2]int{read.Trace, features[i]})
	}
	return &test{reads: pairs, holds: func() bool {
		for i, read := range reads {
			values[i] = r.Tape.Rows[read.Trace][features[i]]
		}
		return atomHolds(n, values)
	}}
}

// An Alphabet numbers the distinct rows of features among the steps of one structure.
type Alphabet struct {
	structure *lower.Structure
	features  []feature
	finite    bool
	known     []Letter // by 2*label + ended; one more than the letter
	ids       lower.Tuples
	rows      []int64
	label     []int64
}

// Alphabet returns the alphabet of a trace. If finite is set, letters tell whether the trace has ended.
func (r *Reader) Alphabet(trace int, k *lower.Structure, finite bool) *Alphabet {
	return &Alphabet{structure: k, features: r.features[trace], finite: finite, known: make([]Letter, 2*k.Labels.Len())}
}

// Row returns the features of a letter.
func (a *Alphabet) Row(l Letter) []int64 {
	width := len(a.features) + 1
	return a.rows[int(l)*width : (int(l)+1)*width]
}

// Ended reports whether a trace that shows l shows it for ever.
func (a *Alphabet) Ended(l Letter) bool { return a.Row(l)[0] == 1 }

// Of returns the letter of a step.
func (a *Alphabet) Of(step lower.Node) Letter {
	label, ended := a.structure.Info[step], int32(0)
	if a.finite && a.structure.Final(step) {
		ended = 1
	}
	known := &a.known[2*label+ended]
	if *known == 0 {
		a.label = a.structure.Labels.Get(label, a.label)
		start := len(a.rows)
		a.rows = append(a.rows, int64(ended))
		for _, f := range a.features {
			a.rows = append(a.rows, f.value(a.label))
		}
		id, fresh := a.ids.Add(a.rows[start:])
		if *known = Letter(id + 1); !fresh {
			a.rows = a.rows[:start]
		}
	}
	return *known - 1
}
