package automata

import (
	"fmt"
	"slices"

	"darn/lower"
)

// A Product runs an automaton beside the systems of one block of traces, and so says "there are such
// traces that the automaton accepts".
type Product struct {
	Inner   Automaton
	Traces  []int
	Systems []*System // one for each of Traces
	Work    int       // combinations of edges tried

	meter  *lower.Meter
	tape   *Tape
	states rows    // the state of each system, then that of Inner
	uses   [][]use // by state of Inner, then by trace
	shared map[string]*join

	from   []int64
	to     []int32
	taken  []int32
	moves  []Move
	listed []int // by state, twice the number of the last call of Next that gave it, plus one if that move accepts
	calls  int
	// anyEdge is set while only the targets of moves are wanted. Of a trace that Inner ignores, one edge to each state
	// will then do.
	anyEdge bool
	ways    []map[int32][]int32 // by trace and state: those edges
}

// A use says how a state of Inner reads a trace.
type use struct {
	join    *join // nil if it needs nothing of the trace
	ignores bool
}

// NewProduct returns the product of inner with the systems of some traces, listed in the prefix's order.
func NewProduct(m *lower.Meter, tape *Tape, inner Automaton, traces []int, systems []*System) *Product {
	n := len(traces)
	p := &Product{
		Inner: inner, Traces: traces, Systems: systems, meter: m, tape: tape, shared: map[string]*join{},
		states: rows{width: n + 1}, to: make([]int32, n+1), taken: make([]int32, n),
	}
	p.states.add(p.to)
	return p
}

// Class implements Automaton.
func (p *Product) Class() Class { return p.Inner.Class() }

// Needs implements Automaton.
func (p *Product) Needs(State) []Need { return nil }

// Next implements Automaton. It gives a second move to one state only if that accepts and the first does not.
func (p *Product) Next(q State, moves []Move) []Move {
	p.calls++
	p.anyEdge = true
	defer func() { p.anyEdge = false }()
	p.From(q, func(edges []int32, m Move) bool {
		if m.To == Sink {
			moves = append(moves, m)
			return false
		}
		to := p.Target(edges, m)
		for len(p.listed) <= int(to) {
			p.listed = append(p.listed, 0)
		}
		if mark := 2*p.calls + bit(m.Accepting); p.listed[to] < mark {
			p.listed[to] = mark
			moves = append(moves, Move{To: to, Accepting: m.Accepting})
		}
		return true
	})
	return moves
}

// From calls Each for a state of the product.
func (p *Product) From(q State, visit func(edges []int32, m Move) bool) {
	p.Each(p.state(q), visit)
}

// state returns the states of the systems and of Inner, in a buffer.
func (p *Product) state(q State) []int64 {
	p.from = p.from[:0]
	for _, state := range p.states.get(int32(q)) {
		p.from = append(p.from, int64(state))
	}
	return p.from
}

// Target returns the state of the product that some edges and a move of Inner lead to.
func (p *Product) Target(edges []int32, m Move) State {
	if m.To == Sink {
		return Sink
	}
	for i, e := range edges {
		p.to[i] = p.Systems[i].Edges[e].To
	}
	p.to[len(edges)] = int32(m.To)
	return State(p.states.add(p.to))
}

// After returns, in buffer, the states of the systems and of Inner after some edges and a move.
func (p *Product) After(edges []int32, m Move, buffer []int64) []int64 {
	buffer = buffer[:0]
	for i, e := range edges {
		buffer = append(buffer, int64(p.Systems[i].Edges[e].To))
	}
	return append(buffer, int64(m.To))
}

// Each calls visit, until that returns false, with every choice of one edge in each system and every
// move that Inner then has. from holds the state of each system and then that of Inner. visit must not
// call Each.
func (p *Product) Each(from []int64, visit func(edges []int32, m Move) bool) {
	q := State(from[len(p.Traces)])
	p.choose(0, from, p.usesOf(q), visit)
}

// choose tries the edges of system i and of those after it. It returns false once visit has.
func (p *Product) choose(i int, from []int64, uses []use, visit func([]int32, Move) bool) bool {
	if i == len(p.Traces) {
		p.meter.Tick()
		p.Work++
		p.moves = p.Inner.Next(State(from[i]), p.moves[:0])
		for _, m := range p.moves {
			if !visit(p.taken, m) {
				return false
			}
		}
		return true
	}
	s, state := p.Systems[i], int32(from[i])
	take := func(e int32) bool {
		p.taken[i] = e
		p.tape.Put(p.Traces[i], s.Alphabet, s.Edges[e].Letter)
		return p.choose(i+1, from, uses, visit)
	}
	const few = 8 // edges, which are quicker to scan than to look up
	j, many := uses[i].join, s.First[state+1]-s.First[state] > few
	if many && p.anyEdge && uses[i].ignores {
		return !slices.ContainsFunc(p.waysFrom(i, state), func(e int32) bool { return !take(e) })
	}
	if many && j != nil {
		for _, entry := range j.lookup(s, state, p.tape) {
			if !take(entry.edge) {
				return false
			}
		}
		return true
	}
	for e := s.First[state]; e < s.First[state+1]; e++ {
		if j != nil && !j.allows(s.Alphabet.Row(s.Edges[e].Letter), p.tape) {
			continue
		}
		if !take(e) {
			return false
		}
	}
	return true
}

// waysFrom lists the first edge from a state of system i to each of its successors.
func (p *Product) waysFrom(i int, state int32) []int32 {
	if p.ways == nil {
		p.ways = make([]map[int32][]int32, len(p.Systems))
	}
	if p.ways[i] == nil {
		p.ways[i] = map[int32][]int32{}
	}
	if p.ways[i][state] == nil {
		s, seen := p.Systems[i], map[int32]bool{}
		for e := s.First[state]; e < s.First[state+1]; e++ {
			if to := s.Edges[e].To; !seen[to] {
				seen[to] = true
				p.ways[i][state] = append(p.ways[i][state], e)
			}
		}
	}
	return p.ways[i][state]
}

// usesOf returns how state q of Inner reads each trace.
func (p *Product) usesOf(q State) []use {
	for len(p.uses) <= int(q) {
		p.uses = append(p.uses, nil)
	}
	if p.uses[q] == nil {
		p.uses[q] = make([]use, len(p.Traces))
		tableau, _ := p.Inner.(*Tableau)
		for i, trace := range p.Traces {
			p.uses[q][i] = use{join: p.joinOf(q, trace), ignores: tableau != nil && tableau.ignores(q, trace)}
		}
	}
	return p.uses[q]
}

func (p *Product) joinOf(q State, trace int) *join {
	needs := slices.DeleteFunc(slices.Clone(p.Inner.Needs(q)), func(n Need) bool { return n.Trace != trace })
	if len(needs) == 0 {
		return nil
	}
	key := fmt.Sprint(needs)
	if p.shared[key] == nil {
		p.shared[key] = &join{needs: needs, index: map[int32][]indexed{}}
	}
	return p.shared[key]
}
