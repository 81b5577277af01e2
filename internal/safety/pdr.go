package safety

import (
	"cmp"
	"slices"

	"darn/internal/solver/aig"
)

// A learner is IC3. It blocks the bad states of the top frame, and before them the states that lead there in the frames
// below, until that meets a first state or two frames are the same. Such a frame is an inductive invariant.
type learner struct {
	*frames
	// activity says how often each latch has lately been in a blocked cube, by node. The others are dropped first.
	activity []float64
}

// An obligation is some states from which choices lead into those of another, or else make a bad step.
type obligation struct {
	cube    cube
	choices choices
	then    *obligation
}

func learn(w *worker, s *system, g *goal) {
	l := &learner{frames: &frames{lifter: newLifter(s), worker: w}, activity: make([]float64, s.Len())}
	defer l.close()
	for {
		l.levels = append(l.levels, &level{})
		if cubes, found := l.propagate(); found {
			s.requireInvariant(w, outsideAll(cubes))
			g.prove("IC3")
			return
		}
		if first := l.clearTop(); first != nil {
			p := path{first.choices} // its model has the choices of the start too
			for o := first; o != nil; o = o.then {
				p = append(p, o.choices)
			}
			g.reach(w, p, "IC3")
			return
		}
	}
}

// clearTop blocks all bad states in the top frame, or returns the obligation of a first state.
func (l *learner) clearTop() *obligation {
	for {
		f := l.formula(l.top())
		if !l.worker.satisfiable(f, f.Lit(l.bad)) {
			return nil
		}
		bad := &obligation{cube: l.lift(f, l.given, l.bad), choices: chosen(f, l.choices)}
		if first := l.discharge(bad, l.top()); first != nil {
			return first
		}
	}
}

// discharge blocks an obligation at a level, or returns that of a first state which leads to it. No shorter path is bad, so
// only at level 0 does an obligation hold a first state, and the path is a shortest one.
func (l *learner) discharge(o *obligation, level int) *obligation {
	if level == 0 {
		return o
	}
	for !l.isBlocked(o.cube, level) {
		model, wider := l.entry(o.cube, level)
		if model == nil {
			l.blockWidely(wider, level, true)
			break
		}
		before := &obligation{cube: l.predecessor(model, o.cube), choices: chosen(model, l.choices), then: o}
		if first := l.discharge(before, level-1); first != nil {
			return first
		}
	}
	return nil
}

// blockWidely blocks a cube that has no entry at a level, with as few latches and at as high a level as it can.
func (l *learner) blockWidely(c cube, level int, persist bool) {
	order := slices.Clone(c)
	slices.SortStableFunc(order, func(a, b aig.Bit) int { return cmp.Compare(l.activity[a.Node()], l.activity[b.Node()]) })
	var needed cube
	for _, b := range order {
		i, present := slices.BinarySearch(c, b)
		if !present {
			continue
		}
		if wider, ok := l.closeOff(slices.Delete(slices.Clone(c), i, i+1), level, needed, persist); ok {
			c = wider
		} else {
			needed = append(needed, b)
		}
	}
	for level < l.top() {
		model, wider := l.entry(c, level+1)
		if model != nil {
			break
		}
		c, level = wider, level+1
	}
	const decay = 0.99
	for _, latch := range l.latches {
		l.activity[latch.now.Node()] *= decay
	}
	for _, b := range c {
		l.activity[b.Node()]++
	}
	l.block(c, 1, level)
}

// maxObstacles is how many entries in a row closeOff blocks for the sake of one cube (Hassan, Bradley and Somenzi's
// counterexamples to generalization).
const maxObstacles = 3

// closeOff looks for a cube that includes c and has no entry at a level. Where there is an entry, it blocks that if it may
// persist and can, and else takes it in, unless that would drop a bit that is needed.
func (l *learner) closeOff(c cube, level int, needed cube, persist bool) (wider cube, ok bool) {
	for obstacles := 0; !l.mayStart(c); {
		model, wider := l.entry(c, level)
		if model == nil {
			return wider, true
		} else if !persist {
			break
		}
		differs := func(b aig.Bit) bool { return !model.Value(b) }
		joined, dropsNeeded := slices.DeleteFunc(slices.Clone(c), differs), slices.ContainsFunc(needed, differs)
		if obstacles < maxObstacles && level > 1 && l.blockObstacle(l.predecessor(model, c), level-1) {
			obstacles++
			continue
		}
		if dropsNeeded {
			break
		}
		c, obstacles = joined, 0
	}
	return nil, false
}

func (l *learner) blockObstacle(c cube, level int) bool {
	if l.mayStart(c) {
		return false
	}
	model, wider := l.entry(c, level)
	if model == nil {
		l.blockWidely(wider, level, false)
	}
	return model == nil
}

// propagate moves blocked cubes up a level where it can. If that empties a level, it returns the cubes above.
func (l *learner) propagate() (cubes []cube, found bool) {
	for i := 1; i < l.top(); i++ {
		for _, c := range slices.Clone(l.levels[i].blocked) {
			if l.isBlocked(c, i+1) {
				l.levels[i].blocked = slices.DeleteFunc(l.levels[i].blocked, c.includes)
			} else if model, wider := l.entry(c, i+1); model == nil && len(wider) < len(c) {
				l.block(wider, 1, i+1)
			} else if model == nil {
				l.block(c, i+1, i+1)
			}
		}
		if len(l.levels[i].blocked) == 0 {
			return l.blockedFrom(i), true
		}
	}
	return nil, false
}
