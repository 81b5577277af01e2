package safety

import (
	"errors"
	"slices"

	"darn/internal/solver/aig"
	"darn/internal/solver/bdd"
)

// A search computes the reachable states as decision diagrams, breadth first.
type search struct {
	*diagrams
	start, step, bad relation
	reached          bdd.Diagram
	rings            []bdd.Diagram // the states that are first reached after each number of steps
	kept             int           // nodes, after the last collection
}

const (
	diagramStepsPerWork = 6
	cachedSteps         = 500_000 // in a larger store a step takes twice as long
	// maxDiagramSteps is how many all stores together may remember. With more, the search with the largest gives up.
	maxDiagramSteps = 10_000_000
	// memoryPerStep is four times the bytes that a step can take, since garbage and the other engines need room too.
	memoryPerStep = 300
	// collectAfter is the steps after which what is no longer needed is dropped. A small store is a quick one.
	collectAfter = 200_000
)

var errTooLarge = errors.New("the diagrams are too large")

// searchIn returns the engine for an order of the variables.
func searchIn(order ordering) func(*worker, *system, *goal) {
	return func(w *worker, s *system, g *goal) {
		var p path
		err := w.meter.Do(func() {
			x := newSearch(w, s, order(s))
			if p = x.run(w); p == nil {
				x.requireInvariant(w)
			}
		})
		switch {
		case errors.Is(err, errTooLarge):
		case err != nil:
			w.meter.Abort(err)
		case p != nil:
			g.reach(w, p, "decision diagrams")
		default:
			g.prove("decision diagrams")
		}
	}
}

func newSearch(w *worker, s *system, order []aig.Bit) *search {
	steps := 0
	x := &search{diagrams: newDiagrams(s, order, func(store *bdd.Store) {
		const batch = 256
		if steps++; steps%batch != 0 {
			return
		}
		w.spend(batch / diagramStepsPerWork * (1 + min(w.storeSize/cachedSteps, 1)))
		if w.storeSize = max(store.Steps(), store.Nodes()); w.crowdsOthers() {
			w.meter.Abort(errTooLarge)
		}
	})}
	x.start = x.relation(s.starts, func(l latch) aig.Bit { return l.first })
	x.step = x.relation(s.And(s.given, s.goesOn), func(l latch) aig.Bit { return l.next })
	x.bad = x.relation(s.And(s.given, s.bad), nil)
	x.built = nil
	w.spendOnNodes(x.Nodes())
	return x
}

// crowdsOthers reports whether the stores of diagrams are too large, and this worker's is the largest.
func (w *worker) crowdsOthers() bool {
	room := int64(maxDiagramSteps)
	if w.meter.MaxMemory > 0 {
		room = min(room, w.meter.MaxMemory/memoryPerStep)
	}
	for _, other := range w.workers {
		if other.storeSize > w.storeSize {
			return false
		}
		room -= int64(other.storeSize)
	}
	return room < 0
}

// maxSolvedDiagram is the size up to which a SAT solver sees about as quickly as diagrams that one is an invariant.
const maxSolvedDiagram = 1500

// requireInvariant checks the reached states again: by SAT, or if they are too large for that, all at once in a new store.
func (x *search) requireInvariant(w *worker) {
	reached := func(g *aig.Graph, at func(aig.Bit) aig.Bit) aig.Bit {
		return x.Gates(x.reached, g, func(level int) aig.Bit { return at(x.order[level/2]) })
	}
	if x.Size(x.reached) <= maxSolvedDiagram {
		x.system.requireInvariant(w, reached)
		return
	}
	y := newSearch(w, x.system, x.order)
	inside := y.Import(x.Store, x.reached)
	x.Store = nil // its memory is needed
	entered := y.Or(y.image(y.start, bdd.True), y.image(y.step, inside))
	if y.And(entered, inside.Not()) != bdd.False || y.image(y.bad, inside) != bdd.False {
		w.defect("the reachable states did not stand a second check")
	}
}

// run returns a shortest bad path, or nil once it has all reachable states.
func (x *search) run(w *worker) path {
	for ring := x.image(x.start, bdd.True); ring != bdd.False; {
		if len(x.rings) > maxUnrolledSteps {
			w.meter.Abort(errTooLarge)
		}
		x.rings, x.reached = append(x.rings, ring), x.Or(x.reached, ring)
		if x.image(x.bad, ring) != bdd.False {
			return x.wayBack(w)
		}
		x.collect(w)
		ring = x.And(x.image(x.step, x.rings[len(x.rings)-1]), x.reached.Not())
	}
	return nil
}

func (x *search) collect(w *worker) {
	if x.Steps() < max(collectAfter, x.kept) {
		return
	}
	roots := []*bdd.Diagram{&x.reached}
	for i := range x.rings {
		roots = append(roots, &x.rings[i])
	}
	for _, r := range []relation{x.start, x.step, x.bad} {
		for i := range r {
			roots = append(roots, &r[i].Diagram)
		}
	}
	x.Keep(roots...)
	x.kept = x.Nodes()
	w.spendOnNodes(x.kept)
}

// wayBack returns a path to a bad step in the last ring.
func (x *search) wayBack(w *worker) path {
	var odd []int
	for i := range x.order {
		odd = append(odd, 2*i+1)
	}
	nextLevels, last := x.Levels(odd...), len(x.rings)-1
	state, row := x.origin(x.bad, x.rings[last], nil, &nextLevels)
	p := path{row}
	for i := last - 1; i >= 0; i-- {
		x.collect(w)
		state, row = x.origin(x.step, x.rings[i], state, &nextLevels)
		p = append(p, row)
	}
	_, row = x.origin(x.start, bdd.True, state, &nextLevels)
	p = append(p, row)
	slices.Reverse(p)
	return p
}
