package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
)

// Lemmas about single cycles are slow to find out that a process must give way in every state in which another waits. A
// game finds that at once. The environment picks the inputs and the moves of the tableau, and wins with a run that is
// accepted and just. The repair picks the moves of the model, and wins where it can keep some condition from coming
// again unless the run gets to where it has won already.
//
// That is only a guess at a repair: it knows nothing of compassion, and a cut holds for all states of the tableau and
// for all leaves, which are played one after another.

// A game is the product of the steps of a model with the tableau of a universal leaf with one trace.
type game struct {
	*Search
	automata.Graph // a node's edges go through all successors of its step, once for each move of the tableau
	kept           selection
	steps          []lower.Node // by node
	won            []bool       // by node
	waiting        []bool       // by node: the tableau is still waiting for a violation to begin
	allowed        []bool       // by edge, as holdsOff last found
	branches       []bool       // a buffer
}

// acceptance stands for the marks of a product, beside the conditions of a fairness.
const acceptance = -1

// steer returns a selection within kept that steers runs away from the violations of the leaves with one trace.
func (s *Search) steer(kept selection) selection {
	kept = slices.Clone(kept)
	if s.hasSilentEdge() { // a game takes each step's successors to be steps
		return kept
	}
	deadline := s.work + steeringPatience
	for _, q := range s.queries[0].demandsOnOneTrace() {
		g := s.newGame(q, kept)
		for g != nil && s.work < deadline && g.winMore(deadline) {
		}
	}
	return kept
}

// fork returns the node whose edges lead to the steps after a step.
func (s *structure) fork(step lower.Node) lower.Node {
	if to := s.Successors(step)[0]; s.Kinds[to] != lower.Step {
		return to
	}
	return step
}

// newGame returns nil if the game is too large.
func (s *Search) newGame(q *query, kept selection) *game {
	q.prepare()
	g, trace := &game{Search: s, Graph: automata.Graph{First: []int32{0}}, kept: kept}, q.Blocks[0][0]
	var nodes lower.Tuples // a step, and the state of the tableau before it
	for _, step := range s.Successors(0) {
		nodes.Add([]int64{int64(step), 0})
	}
	startWaits := true // unless it accepts by staying where it is
	for node := int32(0); int(node) < nodes.Len(); node++ {
		from := nodes.Get(node, nil)
		step := lower.Node(from[0])
		q.tape.Put(trace, q.alphabets[trace], q.alphabets[trace].Of(step))
		for _, m := range q.tableau.Next(automata.State(from[1]), nil) {
			startWaits = startWaits && (m.To != 0 || !m.Accepting)
			for _, next := range s.Successors(s.fork(step)) {
				s.meter.Tick()
				to := sink
				if m.To != automata.Sink {
					to, _ = nodes.Add([]int64{int64(next), int64(m.To)})
				}
				g.To, g.Marks = append(g.To, to), append(g.Marks, m.Accepting)
			}
		}
		g.steps, g.won = append(g.steps, step), append(g.won, int(g.First[node]) == len(g.To))
		g.waiting = append(g.waiting, from[1] == 0)
		g.First = append(g.First, int32(len(g.To)))
		if len(g.To) > s.productLimit() {
			return nil
		}
	}
	if !startWaits {
		clear(g.waiting)
	}
	g.allowed = make([]bool, len(g.To))
	return g
}

// winMore plays for each condition in turn, and reports whether that wins some node. Holding off acceptance comes last,
// since it can be had by keeping the model from ever asking for anything.
func (g *game) winMore(deadline int) (some bool) {
	for _, condition := range g.fairness.Justice {
		some = g.win(condition, deadline) || some
	}
	return some || g.win(acceptance, deadline)
}

// win finds the largest set of nodes in which the repair can hold off a condition, and makes the cuts for that.
func (g *game) win(condition, deadline int) (some bool) {
	set := make([]bool, len(g.steps))
	for node := range set {
		set[node] = !g.won[node] && (condition == acceptance || !g.waiting[node])
	}
	for shrunk := true; shrunk; {
		if g.work > deadline {
			return false
		}
		shrunk = false
		for node := len(set) - 1; node >= 0; node-- {
			if set[node] && !g.holdsOff(node, condition, set) {
				set[node], shrunk = false, true
			}
		}
		shrunk = shrunk || condition != acceptance && g.dropShutIn(set)
	}
	for node, in := range set {
		if in && g.holdsOff(node, condition, set) {
			copy(g.keptAt(g.steps[node]), g.branches)
		}
	}
	for node, in := range set {
		g.won[node], some = g.won[node] || in, some || in
	}
	return some
}

// keptAt returns the part of the selection for the successors of a step, or nil if they cannot be cut.
func (g *game) keptAt(step lower.Node) []bool {
	if n := g.fork(step); g.Kinds[n] == lower.Branch {
		return g.kept[g.offset[g.group(n)]:g.offset[g.group(n)+1]]
	}
	return nil
}

// holdsOff reports whether there are cuts after which each edge of a node leads to one that is won, or into a set without
// meeting a condition. It leaves what they keep in g.branches and g.allowed.
func (g *game) holdsOff(node, condition int, set []bool) bool {
	g.meter.Tick()
	step, first, end := g.steps[node], int(g.First[node]), int(g.First[node+1])
	g.work += workPerCycleEdge * (end - first)
	fork := g.fork(step)
	width, met := len(g.Successors(fork)), condition != acceptance && g.fairness.Meets(step, condition)
	loses := func(branch int) bool {
		for e := first + branch; e < end; e += width {
			meets := met || condition == acceptance && g.Marks[e]
			if to := g.To[e]; to == sink || !g.won[to] && (meets || !set[to]) {
				return true
			}
		}
		return false
	}
	g.branches = append(g.branches[:0], g.keptAt(step)...)
	for len(g.branches) < width {
		g.branches = append(g.branches, true)
	}
	if !g.cutMoves(fork, g.branches, loses) {
		return false
	}
	for e := first; e < end; e += width {
		copy(g.allowed[e:], g.branches)
	}
	return true
}

// dropShutIn takes out of a set the nodes with no allowed way to one that is won, and reports whether there are any.
// Holding off a justice condition would strand them.
func (g *game) dropShutIn(set []bool) (some bool) {
	free := slices.Clone(g.won)
	for grown := true; grown; {
		grown = false
		g.work += len(g.To)
		for node := len(set) - 1; node >= 0; node-- {
			g.meter.Tick()
			for e := g.First[node]; e < g.First[node+1] && set[node] && !free[node]; e++ {
				if g.allowed[e] && free[g.To[e]] {
					free[node], grown = true, true
				}
			}
		}
	}
	for node := range set {
		if set[node] && !free[node] {
			set[node], some = false, true
		}
	}
	return some
}
