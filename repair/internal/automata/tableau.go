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
	waits  int // a place in untils
	needs  []Need
	// moves remembers answers by the tests that they rested on: before all traces have ended, and after.
	moves [2]decision
}

// A decision is a node of a decision tree: a test with a subtree for each outcome, or else a leaf.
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
	isRelease := func(n *ltl.Node) bool { return n.Kind == ltl.Release }
	repeatsUntil := func(n *ltl.Node) bool { return isRelease(n) && n.Args[1].Contains(isUntil) }
	body.Contains(func(n *ltl.Node) bool {
		t.nodes[int64(n.ID)] = n
		if isUntil(n) {
			t.untils = append(t.untils, int64(n.ID))
		}
		return false
	})
	switch {
	case ending != nil:
		t.class = Finite
	case !body.Contains(isRelease):
		t.class = Cosafety
	case t.untils == nil:
		t.class = Safety
	case !body.Contains(repeatsUntil):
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
	duties := &ltl.Node{Temporal: true, Args: t.states[q].duties}
	duties.Contains(func(n *ltl.Node) bool {
		if test := t.reader.tests[n]; test != nil {
			for _, read := range test.reads {
				if read.trace == trace {
					features = append(features, read.feature)
				}
			}
		}
		return false
	})
	slices.Sort(features)
	return slices.Compact(features)
}

// ignores reports whether the moves of state q are the same whatever a trace shows. A Finite tableau looks for its end.
func (t *Tableau) ignores(q State, trace int) bool {
	reads := func(duty *ltl.Node) bool { return duty.Traces>>trace&1 == 1 }
	return t.class != Finite && !slices.ContainsFunc(t.states[q].duties, reads)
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
		ended = ended && t.reader.Tape.Rows[trace][endedFeature] == 1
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
			// A move accepts when the counter has passed every U, each at a time when it was not put off.
			waits = s.waits
			for waits < len(t.untils) && !slices.Contains(o.postponed, t.untils[waits]) {
				waits++
			}
			accepting = waits == len(t.untils)
			if accepting {
				waits = 0
			}
		}
		moves = append(moves, Move{To: t.state(o.duties, waits), Accepting: accepting})
	}
	return moves
}
