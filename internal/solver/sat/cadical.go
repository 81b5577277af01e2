//go:build cadical

package sat

/*
#cgo LDFLAGS: -lcadical -lstdc++ -lm
#include <ccadical.h>
#include <stdlib.h>

static int is_set(void *flag) { return __atomic_load_n((int *)flag, __ATOMIC_RELAXED); }
static void set(int *flag, int value) { __atomic_store_n(flag, value, __ATOMIC_RELAXED); }

static CCaDiCaL *start(int *stop) {
	CCaDiCaL *s = ccadical_init();
	ccadical_set_option(s, "quiet", 1);
	ccadical_set_option(s, "profile", 0);
	ccadical_set_option(s, "phase", 0);
	// CaDiCaL 3 turns factor on, and then aborts on a variable that was not declared. Older ones that lack
	// the option ignore this.
	ccadical_set_option(s, "factor", 0);
	ccadical_set_terminate(s, stop, is_set);
	return s;
}

static void add(CCaDiCaL *s, const int *lits, size_t count) {
	for (size_t i = 0; i < count; i++) ccadical_add(s, lits[i]);
}

static int solve(CCaDiCaL *s, const int *assumptions, size_t count, int conflicts) {
	for (size_t i = 0; i < count; i++) ccadical_assume(s, assumptions[i]);
	if (conflicts) ccadical_limit(s, "conflicts", conflicts);
	return ccadical_solve(s);
}

static void read_model(CCaDiCaL *s, int *values, int vars) {
	for (int v = 1; v <= vars; v++) values[v] = ccadical_val(s, v);
}
*/
import "C"

import (
	"unsafe"

	"darn/lower"
)

// Name is the solver in this build.
const Name = "CaDiCaL"

// QueryCost is the unit in which solvers compare for the time of an easy call to Solve.
const QueryCost = 1

// The answers of ccadical_solve, as the IPASIR interface fixes them.
const (
	cSatisfiable   = 10
	cUnsatisfiable = 20
)

// cadical hands clauses over in batches when it is to solve, because a call into C is slow.
type cadical struct {
	solver      *C.CCaDiCaL
	stop        *C.int
	pending     []Lit
	assumptions []Lit
	vars        Lit
	model       []C.int
	gauge       gauge
}

// New returns an empty solver.
func New() Solver {
	stop := (*C.int)(C.calloc(1, C.sizeof_int))
	return &cadical{solver: C.start(stop), stop: stop}
}

func (c *cadical) Add(clause ...Lit) { c.pending = append(append(c.pending, clause...), 0) }

func cLits(lits []Lit) *C.int { return (*C.int)(unsafe.Pointer(unsafe.SliceData(lits))) }

// flush hands the pending clauses over. What is left if the meter stops stays pending.
func (c *cadical) flush(m *lower.Meter) {
	buffer := c.pending[:0]
	for len(c.pending) > 0 {
		batch := c.pending[:min(len(c.pending), literalsPerReading)]
		c.pending = c.pending[len(batch):]
		for _, l := range batch {
			c.vars = max(c.vars, l.Var())
		}
		C.add(c.solver, cLits(batch), C.size_t(len(batch)))
		c.gauge.add(m, len(batch))
	}
	c.pending = buffer
}

func (c *cadical) Solve(m *lower.Meter, conflicts int, assumptions ...Lit) Result {
	m.Poll()
	c.flush(m)
	c.assumptions = append(c.assumptions[:0], assumptions...)
	for _, l := range assumptions {
		c.vars = max(c.vars, l.Var())
	}
	C.set(c.stop, 0)
	finish := c.gauge.watch(m, func() { C.set(c.stop, 1) })
	answer := C.solve(c.solver, cLits(c.assumptions), C.size_t(len(assumptions)), C.int(conflicts))
	finish()
	switch answer {
	case cSatisfiable:
		c.model = make([]C.int, c.vars+1)
		C.read_model(c.solver, &c.model[0], C.int(c.vars))
		return Satisfiable
	case cUnsatisfiable:
		return Unsatisfiable
	}
	return Unknown
}

func (c *cadical) Value(l Lit) bool {
	return (int(l.Var()) < len(c.model) && c.model[l.Var()] > 0) == (l > 0)
}

func (c *cadical) Core() []Lit {
	var core []Lit
	for _, l := range c.assumptions {
		if C.ccadical_failed(c.solver, C.int(l)) != 0 {
			core = append(core, l)
		}
	}
	return core
}

func (c *cadical) Close() {
	C.ccadical_release(c.solver)
	C.free(unsafe.Pointer(c.stop))
	c.gauge.release()
}
