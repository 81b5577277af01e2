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

// system returns what a universal or an existential trace sees of a structure in this world.
func (w *world) system(s *structure, a *automata.Alphabet, existential bool) *system {
	side, kept := graphKey{structure: s}, w.universal
	if existential && w.existential != nil {
		side.existential, kept = true, w.existential
	}
	if w.graphs[side] == nil {
		w.graphs[side] = s.stepGraph(kept, nil)
	}
	g := w.graphs[side]
	key := systemKey{graph: g, alphabet: a}
	if w.systems[key] == nil {
		w.systems[key] = g.system(a, nil)
		w.work += workPerSystemStep*len(g.steps) + workPerSystem
	}
	return w.systems[key]
}
