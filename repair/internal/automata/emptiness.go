package automata

import "slices"

// A Word is a run of one System. If Loop is negative it is a prefix that any continuation completes;
// otherwise Edges[Loop:] repeats for ever.
type Word struct {
	Edges []Edge
	Loop  int
}

// noLoop is the Loop of a prefix.
const noLoop = -1

// A Finder is told of accepted runs, one word for each trace, and returns whether it wants more.
type Finder func(words []Word) bool

// A search is a breadth-first emptiness check of a product.
type search struct {
	*Product
	graph  Graph   // listed only if a cycle can be accepted
	labels []int32 // for each edge of the graph, the edge taken in each system
	parent []int32
	via    []int32 // for each state, the edges taken in each system to reach it first
	stamp  []int32 // for each state, which state last got which kind of edge to it

	demands demands // of a cycle, beside an accepting move

	smaller *antichain // nil if no state may be skipped

	patience int
	deadline int  // in Work; noDeadline until a run is found
	wanted   bool // the Finder has not had enough
}

const noDeadline = -1

// A look for lassos goes through the whole graph, so the looks are spaced out. A patient search starts
// later, and then finds more at once.
const (
	earliestLook     = 64 // states expanded
	latestFirstLook  = 4096
	patiencePerState = 16
	lookSpacing      = 4

	workPerLassoStep = 50 // Cycle searches a component for each lasso
)

// Search looks for accepted runs, breadth first so that they are short. Once it has one, it spends
// about patience more work on others. It reports whether it found any.
func (p *Product) Search(patience int, found Finder) bool {
	s := &search{
		Product:  p,
		graph:    Graph{First: []int32{0}},
		parent:   []int32{-1},
		via:      make([]int32, len(p.Traces)),
		stamp:    []int32{0},
		demands:  demandsOf(p.Systems),
		patience: patience,
		deadline: noDeadline,
		wanted:   true,
	}
	if patience == 0 { // a patient search wants the other runs too
		s.smaller = newAntichain(p)
	}
	cyclic := p.Class() >= Safety
	nextLook := int32(max(earliestLook, min(patience/patiencePerState, latestFirstLook)))
	for q := int32(0); int(q) < len(s.parent) && s.goOn(); q++ {
		if s.smaller != nil && s.smaller.covers(p.state(State(q))) {
			continue
		}
		s.expand(q, cyclic, found)
		if !cyclic {
			continue
		}
		s.graph.First = append(s.graph.First, int32(len(s.graph.To)))
		complete := int(q) == len(s.parent)-1
		if s.goOn() && (q == nextLook || complete) {
			nextLook *= lookSpacing
			if s.lassos(found) {
				break
			}
		}
	}
	return s.deadline != noDeadline
}

func (s *search) goOn() bool { return s.wanted && (s.deadline == noDeadline || s.Work <= s.deadline) }

func (s *search) report(found Finder, words []Word) {
	if s.deadline == noDeadline {
		s.deadline = s.Work + s.patience
	}
	s.wanted = found(words)
}

// expand reports the moves of q that reach Sink, and queues the new states. If cyclic is set, it lists
// q's edges in the graph.
func (s *search) expand(q int32, cyclic bool, found Finder) {
	s.From(State(q), func(edges []int32, m Move) bool {
		if m.To == Sink {
			s.report(found, s.words(append(s.stem(q), edges), noLoop))
			return s.goOn()
		}
		to := int32(s.Target(edges, m))
		if int(to) == len(s.parent) {
			s.parent = append(s.parent, q)
			s.via = append(s.via, edges...)
			s.stamp = append(s.stamp, 0)
		}
		// A second edge from q to the same state is of use only if it accepts and the first does not, or
		// if it may be fairer.
		mark := 2*q + 1 + int32(bit(m.Accepting))
		if cyclic && (s.stamp[to] < mark || s.demands.some()) {
			s.stamp[to] = mark
			s.graph.To = append(s.graph.To, to)
			s.graph.Marks = append(s.graph.Marks, m.Accepting)
			s.labels = append(s.labels, edges...)
		}
		return true
	})
}

// lassos reports accepting cycles among the states expanded so far, and whether there are any.
func (s *search) lassos(found Finder) (some bool) {
	if s.demands.some() {
		return s.fairLassos(found)
	}
	g := &s.graph
	component := g.Components()
	for q := int32(0); q < g.Expanded() && s.goOn(); q++ {
		for e := g.First[q]; e < g.First[q+1]; e++ {
			if !g.Marks[e] || !g.Inside(component, q, e) {
				continue
			}
			s.reportLasso(found, q, g.Cycle(component, q, e))
			some = true
			break
		}
	}
	return some
}

// fairLassos is lassos for systems with fairness. It reports one cycle of each fair component.
func (s *search) fairLassos(found Finder) (some bool) {
	n := len(s.Traces)
	components := s.graph.Fair(s.meter, s.Systems, func(edge int32, i int) Letter {
		return s.Systems[i].Edges[s.labels[int(edge)*n+i]].Letter
	}).Components()
	for _, q := range components.Firsts() {
		if s.goOn() {
			s.reportLasso(found, q, components.Cycle(q, nil))
			some = true
		}
	}
	return some
}

// reportLasso reports the run that goes to q, and then round some edges of the graph.
func (s *search) reportLasso(found Finder, q int32, cycle []int32) {
	steps, n := s.stem(q), len(s.Traces)
	loop := len(steps)
	for _, edge := range cycle {
		steps = append(steps, s.labels[int(edge)*n:int(edge+1)*n])
	}
	s.report(found, s.words(steps, loop))
	s.Work += workPerLassoStep * len(steps)
}

// stem returns, for each step of a shortest run to q, the edge taken in each system.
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
		words[i] = Word{Edges: make([]Edge, len(steps)), Loop: loop}
		for t, edges := range steps {
			words[i].Edges[t] = system.Edges[edges[i]]
		}
	}
	return words
}
