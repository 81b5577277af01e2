package automata

import (
	"cmp"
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
	states lower.Tuples // the state of each system, then that of Inner
	joins  [][]*join    // by state of Inner, then by trace
	shared map[string]*join

	from, to []int64
	taken    []int32
	moves    []Move
}

// A join finds the edges of a state that meet a list of needs.
type join struct {
	needs []Need
	index map[int32][]indexed
}

type indexed struct {
	hash uint32
	edge int32
}

// NewProduct returns the product of inner with the systems of some traces, listed in the prefix's order.
func NewProduct(m *lower.Meter, tape *Tape, inner Automaton, traces []int, systems []*System) *Product {
	n := len(traces)
	p := &Product{
		Inner: inner, Traces: traces, Systems: systems, meter: m, tape: tape, shared: map[string]*join{},
		to: make([]int64, n+1), taken: make([]int32, n),
	}
	p.states.Add(p.to)
	return p
}

// Class implements Automaton.
func (p *Product) Class() Class { return p.Inner.Class() }

// Needs implements Automaton.
func (p *Product) Needs(State) []Need { return nil }

// Next implements Automaton.
func (p *Product) Next(q State, moves []Move) []Move {
	p.From(q, func(edges []int32, m Move) bool {
		moves = append(moves, Move{p.Target(edges, m), m.Accepting})
		return m.To != Sink
	})
	return moves
}

// From calls Each for a state of the product.
func (p *Product) From(q State, visit func(edges []int32, m Move) bool) {
	p.from = p.states.Get(int32(q), p.from)
	p.Each(p.from, visit)
}

// Target returns the state of the product that some edges and a move of Inner lead to.
func (p *Product) Target(edges []int32, m Move) State {
	if m.To == Sink {
		return Sink
	}
	id, _ := p.states.Add(p.After(edges, m, p.to))
	return State(id)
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
	p.choose(0, from, p.joinsOf(q), visit)
}

func (p *Product) choose(i int, from []int64, joins []*join, visit func([]int32, Move) bool) bool {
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
		return p.choose(i+1, from, joins, visit)
	}
	const few = 8
	if j := joins[i]; j != nil && s.First[state+1]-s.First[state] > few {
		for _, entry := range j.lookup(s, state, p.tape) {
			if !take(entry.edge) {
				return false
			}
		}
		return true
	}
	for e := s.First[state]; e < s.First[state+1]; e++ {
		if (joins[i] == nil || joins[i].allows(s.Alphabet.Row(s.Edges[e].Letter), p.tape)) && !take(e) {
			return false
		}
	}
	return true
}

func (p *Product) joinsOf(q State) []*join {
	for len(p.joins) <= int(q) {
		p.joins = append(p.joins, nil)
	}
	if p.joins[q] == nil {
		p.joins[q] = make([]*join, len(p.Traces))
		for i, trace := range p.Traces {
			needs := slices.DeleteFunc(slices.Clone(p.Inner.Needs(q)), func(n Need) bool { return n.Trace != trace })
			if len(needs) == 0 {
				continue
			}
			key := fmt.Sprint(needs)
			if p.shared[key] == nil {
				p.shared[key] = &join{needs, map[int32][]indexed{}}
			}
			p.joins[q][i] = p.shared[key]
		}
	}
	return p.joins[q]
}

func (n *Need) wanted(tape *Tape) int64 {
	if n.Other < 0 {
		return n.Value
	}
	return tape.Rows[n.Other][n.OtherFeature]
}

func (j *join) allows(row []int64, tape *Tape) bool {
	for i := range j.needs {
		if n := &j.needs[i]; row[n.Feature] != n.wanted(tape) {
			return false
		}
	}
	return true
}

func mix(hash uint64, value int64) uint64 {
	hash = (hash ^ uint64(value)) * 0x9E3779B97F4A7C15
	return hash ^ hash>>29
}

// lookup returns the edges that meet the needs, and by a clash of hashes perhaps a few more.
func (j *join) lookup(s *System, state int32, tape *Tape) []indexed {
	index := j.index[state]
	if index == nil {
		for e := s.First[state]; e < s.First[state+1]; e++ {
			hash, row := uint64(0), s.Alphabet.Row(s.Edges[e].Letter)
			for _, n := range j.needs {
				hash = mix(hash, row[n.Feature])
			}
			index = append(index, indexed{uint32(hash >> 32), e})
		}
		slices.SortFunc(index, func(a, b indexed) int { return cmp.Or(cmp.Compare(a.hash, b.hash), cmp.Compare(a.edge, b.edge)) })
		j.index[state] = index
	}
	hash := uint64(0)
	for i := range j.needs {
		hash = mix(hash, j.needs[i].wanted(tape))
	}
	start, _ := slices.BinarySearchFunc(index, uint32(hash>>32), func(e indexed, h uint32) int { return cmp.Compare(e.hash, h) })
	end := start
	for end < len(index) && index[end].hash == uint32(hash>>32) {
		end++
	}
	return index[start:end]
}
