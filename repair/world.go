package repair

import "darn/repair/internal/automata"

// A world says which branches the universal traces may take, and which the existential ones. The two
// differ only while a lemma is being generalised.
type world struct {
	universal   selection
	existential selection // nil if those traces follow universal too
	graphs      map[graphKey]*stepGraph
	systems     map[systemKey]*system
	unfold      bool // tell runs apart by their whole words, so that one round finds many
	trusting    bool // take it that a fair run goes on from every step
	work        int
}

type graphKey struct {
	structure   *structure
	existential bool
}

type systemKey struct {
	graph    *stepGraph
	alphabet *automata.Alphabet
}

// newWorld returns a world. If existential is nil, all traces follow universal.
func newWorld(universal, existential selection) *world {
	return &world{universal: universal, existential: existential, graphs: map[graphKey]*stepGraph{}, systems: map[systemKey]*system{}}
}

// graph returns the steps of a structure that a universal or an existential trace may take in this world.
func (w *world) graph(s *structure, existential bool) *stepGraph {
	side, kept := graphKey{structure: s}, w.universal
	if existential && w.existential != nil {
		side.existential, kept = true, w.existential
	}
	if w.graphs[side] == nil {
		w.graphs[side] = s.stepGraph(kept, nil)
	}
	return w.graphs[side]
}

// system returns what a universal or an existential trace of a leaf sees in this world.
func (w *world) system(q *query, trace int, existential bool) *system {
	g, a := w.graph(q.structures[trace], existential), q.alphabets[trace]
	key := systemKey{graph: g, alphabet: a}
	if w.systems[key] != nil {
		return w.systems[key]
	}
	w.work += workPerSystemStep*len(g.steps) + workPerSystem
	if q.skipsReduction(trace) {
		w.systems[key] = g.plainSystem(g.labelled(a, w.trusting))
	} else {
		w.systems[key] = g.system(g.labelled(a, w.trusting), nil)
	}
	return w.systems[key]
}
