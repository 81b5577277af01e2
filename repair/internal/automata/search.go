package automata

import "slices"

// A Word is a run of one System. If Loop is negative it is a prefix that any continuation completes;
// otherwise Edges[Loop:] repeats for ever.
type Word struct {
	Edges []Edge
	Loop  int
}

// A Finder is told of accepted runs, one word for each trace, and returns whether it wants more.
type Finder func(words []Word) bool

type search struct {
	*Product
	graph  Graph
	labels []int32 // for each edge of the graph, the edge taken in each system
	parent []int32
	via    []int32 // for each state, the edges taken in each system to reach it first
}

// Search looks for accepted runs, breadth first so that they are short. Once it has one, it spends
// about patience more work on others. It reports whether it found any.
func (p *Product) Search(patience int, found Finder) bool {
	s := &search{Product: p, graph: Graph{First: []int32{0}}, parent: []int32{-1}, via: make([]int32, len(p.Traces))}
	cyclic := p.Class() >= Safety
	deadline, wanted := -1, true
	report := func(words []Word) {
		if deadline < 0 {
			deadline = p.Work + patience
		}
		wanted = found(words)
	}
	goOn := func() bool { return wanted && (deadline < 0 || p.Work <= deadline) }
	stamp := []int32{0} // for each state, which state last got which kind of edge to it
	nextLook := int32(max(64, min(patience/16, 4096)))
	for q := int32(0); int(q) < len(s.parent) && goOn(); q++ {
		p.From(State(q), func(edges []int32, m Move) bool {
			to := int32(p.Target(edges, m))
			if to < 0 {
				report(s.words(append(s.stem(q), edges), -1))
				return goOn()
			}
			if int(to) == len(s.parent) {
				s.parent, s.via, stamp = append(s.parent, q), append(s.via, edges...), append(stamp, 0)
			}
			if mark := 2*q + 1 + int32(bit(m.Accepting)); cyclic && stamp[to] < mark {
				stamp[to] = mark
				s.graph.To, s.graph.Marks = append(s.graph.To, to), append(s.graph.Marks, m.Accepting)
				s.labels = append(s.labels, edges...)
			}
			return true
		})
		if !cyclic {
			continue
		}
		s.graph.First = append(s.graph.First, int32(len(s.graph.To)))
		if goOn() && (q == nextLook || int(q) == len(s.parent)-1) {
			nextLook *= 4
			if s.lassos(report, goOn) {
				break
			}
		}
	}
	return deadline >= 0
}

// lassos reports accepting cycles among the states expanded so far, and whether there are any.
func (s *search) lassos(report func([]Word), goOn func() bool) (some bool) {
	g, n := &s.graph, int32(len(s.Traces))
	component := g.Components()
	for q := int32(0); q < g.Expanded() && goOn(); q++ {
		for e := g.First[q]; e < g.First[q+1]; e++ {
			if !g.Marks[e] || !g.Inside(component, q, e) {
				continue
			}
			steps := s.stem(q)
			loop := len(steps)
			for _, edge := range g.Cycle(component, q, e) {
				steps = append(steps, s.labels[edge*n:(edge+1)*n])
			}
			report(s.words(steps, loop))
			s.Work += 50 * len(steps)
			some = true
			break
		}
	}
	return some
}

func (s *search) stem(q int32) [][]int32 {
	var steps [][]int32
	for n := len(s.Traces); q > 0; q = s.parent[q] {
		steps = append(steps, s.via[int(q)*n:int(q+1)*n])
	}
	slices.Reverse(steps)
	return steps
}

func (s *search) words(steps [][]int32, loop int) []Word {
	words := make([]Word, len(s.Traces))
	for i, system := range s.Systems {
		words[i] = Word{make([]Edge, len(steps)), loop}
		for t, edges := range steps {
			words[i].Edges[t] = system.Edges[edges[i]]
		}
	}
	return words
}
