package automata

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/ltl"
)

// A Tableau is the automaton of an LTL body. A state is a set of formulas that must hold from now on,
// with a counter that says which U it is waiting to see fulfilled.
type Tableau struct {
	meter   *lower.Meter
	reader  *Reader
	class   Class
	traces  []int // in a Finite tableau, those that must have ended before it decides
	nodes   map[int64]*ltl.Node
	untils  []int64
	keys    lower.Tuples
	bundles lower.Tuples
	states  []*tableauState
}

type tableauState struct {
	duties []*ltl.Node
	waits  int
	needs  []Need
	// moves remembers answers by the tests that they rested on: before all traces have ended, and after.
	moves [2]decision
}

type decision struct {
	test  *test
	next  *[2]decision
	moves []Move
	known bool
}

// NewTableau returns the automaton of body, which r must have prepared. If ending is not nil, it lists
// the traces on the tape, and all of them end.
func NewTableau(m *lower.Meter, r *Reader, body *ltl.Node, ending []int) *Tableau {
	t := &Tableau{meter: m, reader: r, traces: ending, nodes: map[int64]*ltl.Node{}}
	isUntil := func(n *ltl.Node) bool { return n.Kind == ltl.Until }
	body.Contains(func(n *ltl.Node) bool {
		if t.nodes[int64(n.ID)] = n; isUntil(n) {
			t.untils = append(t.untils, int64(n.ID))
		}
		return false
	})
	switch {
	case ending != nil:
		t.class = Finite
	case !body.Contains(func(n *ltl.Node) bool { return n.Kind == ltl.Release }):
		t.class = Cosafety
	case t.untils == nil:
		t.class = Safety
	case !body.Contains(func(n *ltl.Node) bool { return n.Kind == ltl.Release && n.Args[1].Contains(isUntil) }):
		t.class = Weak // no U is started again and again
	default:
		t.class = General
	}
	t.state([]int64{int64(body.ID)}, 0)
	return t
}

// Class implements Automaton.
func (t *Tableau) Class() Class { return t.class }

// Needs implements Automaton.
func (t *Tableau) Needs(q State) []Need { return t.states[q].needs }

// Reads lists the features of a trace that can still matter from state q on.
func (t *Tableau) Reads(q State, trace int) []int {
	var features []int
	(&ltl.Node{Temporal: true, Args: t.states[q].duties}).Contains(func(n *ltl.Node) bool {
		if test := t.reader.tests[n]; test != nil {
			for _, read := range test.reads {
				if read[0] == trace {
					features = append(features, read[1])
				}
			}
		}
		return false
	})
	slices.Sort(features)
	return slices.Compact(features)
}

func (t *Tableau) state(duties []int64, waits int) State {
	if len(duties) == 0 {
		return Sink
	}
	id, fresh := t.keys.Add(append(slices.Clone(duties), int64(waits)))
	if fresh {
		s, memo := &tableauState{waits: waits}, map[*ltl.Node][]Need{}
		for _, duty := range duties {
			s.duties = append(s.duties, t.nodes[duty])
			s.needs = mergeNeeds(s.needs, t.needs(t.nodes[duty], memo), true)
		}
		t.states = append(t.states, s)
	}
	return State(id)
}

func (t *Tableau) needs(n *ltl.Node, memo map[*ltl.Node][]Need) []Need {
	needs, known := memo[n]
	switch {
	case known, n.Kind == ltl.Next:
	case !n.Temporal:
		needs = t.reader.test(n).needs
	case n.Kind == ltl.Release:
		needs = t.needs(n.Args[1], memo)
	default:
		for i, arg := range n.Args {
			needs = mergeNeeds(needs, t.needs(arg, memo), n.Kind == ltl.And || i == 0)
		}
	}
	memo[n] = needs
	return needs
}

// Next implements Automaton.
func (t *Tableau) Next(q State, moves []Move) []Move {
	s := t.states[q]
	ended := t.class == Finite
	for _, trace := range t.traces {
		ended = ended && t.reader.Tape.Rows[trace][0] == 1
	}
	root := &s.moves[bit(ended)]
	d := root
	for d.test != nil {
		d = &d.next[bit(d.test.holds())]
	}
	if !d.known {
		x := &expansion{Tableau: t, at: root, ended: ended, memo: map[*ltl.Node][]option{}}
		list := t.moves(s, x.all(s.duties))
		d = x.at
		d.moves, d.known = list, true
	}
	return append(moves, d.moves...)
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (t *Tableau) moves(s *tableauState, options []option) []Move {
	var moves []Move
	for _, o := range options {
		waits, accepting := 0, t.class >= Safety && len(o.postponed) == 0
		if t.class == General {
			for waits = s.waits; waits < len(t.untils) && !slices.Contains(o.postponed, t.untils[waits]); {
				waits++
			}
			if accepting = waits == len(t.untils); accepting {
				waits = 0
			}
		}
		moves = append(moves, Move{t.state(o.duties, waits), accepting})
	}
	return moves
}

// An option is one way to satisfy a formula on the current letters: the duties that it leaves for the
// next step, and the U formulas that it puts off. Both are sorted lists of IDs.
type option struct{ duties, postponed []int64 }

// An expansion works out the options of a state, and records the tests that it makes.
type expansion struct {
	*Tableau
	at    *decision
	ended bool
	memo  map[*ltl.Node][]option
}

var done = []option{{}}

func (x *expansion) options(n *ltl.Node) []option {
	list, known := x.memo[n]
	if known {
		return list
	}
	self := []int64{int64(n.ID)}
	switch {
	case !n.Temporal:
		t := x.reader.test(n)
		if x.at.test == nil {
			x.at.test, x.at.next = t, new([2]decision)
		}
		holds := t.holds()
		if x.at = &x.at.next[bit(holds)]; holds {
			list = done
		}
	case n.Kind == ltl.And:
		list = x.all(n.Args)
	case n.Kind == ltl.Or:
		for _, arg := range n.Args {
			if !isDone(list) {
				list = x.prune(slices.Concat(list, x.options(arg)))
			}
		}
	case x.ended: // nothing changes any more, so X p, q U p and q R p all come down to p
		list = x.options(n.Args[len(n.Args)-1])
	case n.Kind == ltl.Next:
		list = []option{{duties: []int64{int64(n.Args[0].ID)}}}
	case n.Kind == ltl.Until:
		later := option{duties: self}
		if x.class > Safety {
			later.postponed = self
		}
		if list = x.options(n.Args[1]); !isDone(list) {
			list = x.prune(slices.Concat(list, x.both(x.options(n.Args[0]), []option{later})))
		}
	default:
		if list = x.options(n.Args[1]); list != nil {
			list = x.both(list, slices.Concat(x.options(n.Args[0]), []option{{duties: self}}))
		}
	}
	x.memo[n] = list
	return list
}

func isDone(list []option) bool { return len(list) == 1 && len(list[0].duties) == 0 }

func (x *expansion) all(nodes []*ltl.Node) []option {
	list := done
	for _, n := range nodes {
		if list != nil {
			list = x.both(list, x.options(n))
		}
	}
	return list
}

func (x *expansion) both(a, b []option) []option {
	const many = 16
	if x.class == Finite && len(a)*len(b) > many {
		a, b = x.bundle(a), x.bundle(b)
	}
	var list []option
	for _, p := range a {
		for _, q := range b {
			if x.meter.Tick(); !slices.ContainsFunc(p.duties, func(id int64) bool { return slices.Contains(q.duties, id^1) }) {
				list = append(list, option{union(p.duties, q.duties), union(p.postponed, q.postponed)})
			}
		}
	}
	return x.prune(list)
}

// bundle turns several options into one, whose duty is their disjunction, so that a conjunction of
// disjunctions is not multiplied out. Bundles can nest without end, which only traces that end allow.
func (t *Tableau) bundle(list []option) []option {
	if len(list) == 1 {
		return list
	}
	either, key := &ltl.Node{Kind: ltl.Or, Temporal: true}, []int64(nil)
	for _, o := range list {
		all := &ltl.Node{Kind: ltl.And, Temporal: true}
		for _, duty := range o.duties {
			all.Args = append(all.Args, t.nodes[duty])
		}
		either.Args, key = append(either.Args, all), append(append(key, o.duties...), -1)
	}
	number, fresh := t.bundles.Add(key)
	id := 1<<40 + 2*int64(number)
	if fresh {
		t.nodes[id] = either
	}
	return []option{{duties: []int64{id}}}
}

// prune drops the options that ask for more than another one does.
func (x *expansion) prune(list []option) []option {
	var kept []option
	for _, o := range list {
		x.meter.Tick()
		if !slices.ContainsFunc(kept, func(k option) bool { return k.within(o) }) {
			kept = append(slices.DeleteFunc(kept, o.within), o)
		}
	}
	return kept
}

func (o option) within(p option) bool {
	return subset(o.duties, p.duties) && subset(o.postponed, p.postponed)
}

func subset(a, b []int64) bool {
	for _, v := range b {
		if len(a) > 0 && a[0] == v {
			a = a[1:]
		}
	}
	return len(a) == 0
}

func union(a, b []int64) []int64 { return sortedSet(slices.Concat(a, b)) }

func sortedSet(list []int64) []int64 {
	slices.Sort(list)
	return slices.Compact(list)
}
