package safety

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"darn/internal/solver/aig"
	"darn/internal/solver/sat"
	"darn/lower"
)

// A race lets engines take turns. Each is a coroutine that counts its work, and the one that has done least goes next. So
// only one runs at a time, and nothing depends on the clock.
type race struct {
	meter        *lower.Meter
	limit, spent int
	engines      []engine // that each goal is put to
	workers      []*worker
}

// A worker is one engine's part in a race.
type worker struct {
	*race
	moot  func() bool // its result is no longer wanted
	price int         // how much its work counts for in taking turns
	// used is its work at that price. Its turn ends when that reaches turnEnds.
	used, turnEnds int
	storeSize      int // of its decision diagrams, if it has any

	resume func() (struct{}, bool)
	stop   func()
	yield  func(struct{}) bool // nil for work that is done outside the turns
}

// Work is counted in units of about a microsecond.
const (
	workPerTurn  = 5000
	nodesPerWork = 10 // that are copied or given to a solver
	workPerQuery = 15
	// A solver goes through all its variables for a model, and through a share of them for a conflict.
	variablesPerWork         = 12
	workPerConflict          = 15
	variablesPerConflictWork = 500
	firstConflicts           = 50 // a solver does not tell how many it has met, so it gets this many, and then ever more
)

// dismissed unwinds the coroutine of a worker that is stopped.
type dismissed struct{}

// enter adds an engine, level with the one that is furthest behind.
func (r *race) enter(price int, moot func() bool, work func(*worker)) {
	w := &worker{race: r, moot: moot, price: price}
	if len(r.workers) > 0 {
		w.used = r.hindmost().used
	}
	w.resume, w.stop = iter.Pull(func(yield func(struct{}) bool) {
		defer func() {
			if cause := recover(); cause != nil && cause != (dismissed{}) {
				panic(cause)
			}
		}()
		w.yield = yield
		work(w)
	})
	r.workers = append(r.workers, w)
}

// alone returns a worker for something that must be done before the race goes on.
func (r *race) alone() *worker { return &worker{race: r} }

func (r *race) hindmost() *worker {
	return slices.MinFunc(r.workers, func(a, b *worker) int { return cmp.Compare(a.used, b.used) })
}

// runUntil gives turns until a condition holds, or no worker is left.
func (r *race) runUntil(done func() bool) {
	for !done() && len(r.workers) > 0 {
		w := r.hindmost()
		w.turnEnds = w.used + workPerTurn
		_, goesOn := w.resume()
		r.workers = slices.DeleteFunc(r.workers, func(other *worker) bool {
			over := other.moot() || other == w && !goesOn
			if over {
				other.stop()
			}
			return over
		})
	}
}

// close lets every worker release its solvers.
func (r *race) close() {
	for _, w := range r.workers {
		w.stop()
	}
}

// spend counts work, and may let others have their turns.
func (w *worker) spend(work int) {
	w.meter.Tick()
	w.spent, w.used = w.spent+work, w.used+work*w.price
	if w.spent > w.limit {
		w.meter.Stop("a brief search with a SAT solver found neither a proof nor a counterexample")
	}
	if w.yield != nil && w.used >= w.turnEnds && !w.yield(struct{}{}) {
		panic(dismissed{})
	}
}

func (w *worker) spendOnNodes(n int) { w.spend(1 + n/nodesPerWork) }

// satisfiable asks a solver, for as many turns as that takes.
func (w *worker) satisfiable(f *aig.Formula, assumptions ...sat.Lit) bool {
	return w.solve(f, math.MaxInt, assumptions...) == sat.Satisfiable
}

// solve is satisfiable, but gives up after about so many conflicts.
func (w *worker) solve(f *aig.Formula, patience int, assumptions ...sat.Lit) sat.Result {
	w.spend((workPerQuery + f.Size()/variablesPerWork) * sat.QueryCost)
	for conflicts := firstConflicts; patience > 0; conflicts += conflicts / 2 {
		if result := f.Solver.Solve(w.meter, conflicts, assumptions...); result != sat.Unknown {
			return result
		}
		patience -= conflicts
		w.spend(conflicts*(workPerConflict+f.Size()/variablesPerConflictWork) + f.Size()/variablesPerWork*sat.QueryCost)
	}
	return sat.Unknown
}

// possible asks a new solver whether some bits can all hold.
func (w *worker) possible(g *aig.Graph, bits ...aig.Bit) bool {
	return w.example(g, bits, func(*aig.Formula) {})
}

// example is possible, and calls read with the solver's model if there is one.
func (w *worker) example(g *aig.Graph, bits []aig.Bit, read func(*aig.Formula)) bool {
	if slices.Contains(bits, aig.Zero) {
		return false
	}
	f := aig.NewFormula(g)
	defer f.Solver.Close()
	assert(f, bits...)
	w.spendOnSolver(f)
	found := w.satisfiable(f)
	if found {
		read(f)
	}
	return found
}

// spendOnSolver counts the making of a solver.
func (w *worker) spendOnSolver(f *aig.Formula) {
	const workPerSolver = 100
	w.spend(workPerSolver + f.Size())
}

func assert(f *aig.Formula, bits ...aig.Bit) {
	for _, b := range bits {
		if b != aig.One {
			f.Solver.Add(f.Lit(b))
		}
	}
}
