package safety

import (
	"slices"

	"darn/internal/solver/aig"
	"darn/internal/solver/sat"
)

// frames holds what IC3 has learnt. Frame 0 is the first states, and frame i holds all states that are reached in at most
// i steps: those outside the cubes that are blocked at level i or above.
type frames struct {
	*lifter
	worker *worker
	levels []*level
}

type level struct {
	blocked []cube
	formula *aig.Formula // the frame and a step from it; nil until it is needed
	queries int          // each has left a dead variable in the solver
}

// maxQueries is how long a solver serves. A new one is also rid of the gates and the cubes that no longer matter.
const maxQueries = 400

func (fr *frames) close() {
	for _, l := range fr.levels {
		if l.formula != nil {
			l.formula.Solver.Close()
		}
	}
}

func (fr *frames) top() int { return len(fr.levels) - 1 }

func (fr *frames) formula(i int) *aig.Formula {
	l := fr.levels[i]
	if l.formula != nil && l.queries < maxQueries {
		return l.formula
	} else if l.formula != nil {
		l.formula.Solver.Close()
	}
	f := aig.NewFormula(fr.Graph)
	l.formula, l.queries = f, 0
	assert(f, fr.known, fr.given)
	if i == 0 {
		assert(f, fr.starts)
		for _, l := range fr.latches {
			f.Solver.Add(-f.Lit(l.now), f.Lit(l.first))
			f.Solver.Add(f.Lit(l.now), -f.Lit(l.first))
		}
	} else {
		for _, c := range fr.blockedFrom(i) {
			f.Solver.Add(outside(f, c)...)
		}
	}
	fr.worker.spendOnSolver(f)
	return f
}

func (fr *frames) blockedFrom(i int) (cubes []cube) {
	for _, l := range fr.levels[i:] {
		cubes = append(cubes, l.blocked...)
	}
	return cubes
}

// outside returns the clause that a state is not in a cube.
func outside(f *aig.Formula, c cube) []sat.Lit {
	clause := make([]sat.Lit, len(c))
	for i, b := range c {
		clause[i] = -f.Lit(b)
	}
	return clause
}

// block records that no state of a cube is in the frames up to a level. Those below from have it already.
func (fr *frames) block(c cube, from, level int) {
	for i, l := range fr.levels[1 : level+1] {
		fr.worker.spend(len(l.blocked) / cubesPerWork)
		l.blocked = slices.DeleteFunc(l.blocked, c.includes)
		if l.formula != nil && i+1 >= from {
			l.formula.Solver.Add(outside(l.formula, c)...)
		}
	}
	fr.levels[level].blocked = append(fr.levels[level].blocked, c)
}

// cubesPerWork is how many cubes can be compared with one in a unit of work.
const cubesPerWork = 50

func (fr *frames) isBlocked(c cube, level int) bool {
	for _, l := range fr.levels[level:] {
		fr.worker.spend(len(l.blocked) / cubesPerWork)
		if slices.ContainsFunc(l.blocked, func(other cube) bool { return other.includes(c) }) {
			return true
		}
	}
	return false
}

func (fr *frames) neverFirst(b aig.Bit) bool { return fr.atFirst(b) == aig.Zero }

// mayStart reports whether a cube may hold a first state. It can err towards yes.
func (fr *frames) mayStart(c cube) bool {
	if slices.ContainsFunc(c, fr.neverFirst) {
		return false
	}
	if !slices.ContainsFunc(c, func(b aig.Bit) bool { return fr.atFirst(b) != aig.One }) {
		return true
	}
	f := fr.formula(0)
	assumptions := make([]sat.Lit, len(c))
	for i, b := range c {
		assumptions[i] = f.Lit(b)
	}
	return fr.worker.satisfiable(f, assumptions...)
}

// entry asks whether a step leads into a cube from outside it in the frame below a level. If so, it returns the formula
// whose model has that step. If not, it returns a cube that includes c, of which the same is true, and which holds no
// first state. c must hold none.
func (fr *frames) entry(c cube, level int) (model *aig.Formula, wider cube) {
	f := fr.formula(level - 1)
	fr.levels[level-1].queries++
	size, active := f.Size(), f.Fresh()
	f.Solver.Add(append(outside(f, c), -active)...)
	assumptions := []sat.Lit{active, f.Lit(fr.goesOn)}
	for _, b := range c {
		assumptions = append(assumptions, f.Lit(fr.after(b)))
	}
	fr.worker.spend(f.Size() - size)
	if fr.worker.satisfiable(f, assumptions...) {
		f.Solver.Add(-active) // which leaves the model as it is
		return f, nil
	}
	core := f.Solver.Core()
	f.Solver.Add(-active)
	unused := func(b aig.Bit) bool { return !slices.Contains(core, f.Lit(fr.after(b))) }
	wider = slices.DeleteFunc(slices.Clone(c), unused)
	if len(wider) == len(c) || !fr.mayStart(wider) {
		return nil, wider
	}
	if i := slices.IndexFunc(c, fr.neverFirst); i >= 0 {
		wider = append(wider, c[i])
		slices.Sort(wider)
		return nil, wider
	}
	return nil, c
}

// predecessor returns the states from which the step in a model leads into a cube.
func (fr *frames) predecessor(model *aig.Formula, c cube) cube {
	needed := []aig.Bit{fr.given, fr.goesOn}
	for _, b := range c {
		needed = append(needed, fr.after(b))
	}
	return fr.lift(model, needed...)
}
