//go:build cadical

package sat

/*
#cgo LDFLAGS: -lcadical -lstdc++ -lm
#include <ccadical.h>
#include <stdlib.h>

static int is_set(void *flag) { return __atomic_load_n((int *)flag, __ATOMIC_RELAXED); }
static void set(int *flag) { __atomic_store_n(flag, 1, __ATOMIC_RELAXED); }

static CCaDiCaL *start(int *stop) {
	CCaDiCaL *s = ccadical_init();
	ccadical_set_option(s, "quiet", 1);
	ccadical_set_option(s, "profile", 0);
	ccadical_set_option(s, "phase", 0);
	ccadical_set_terminate(s, stop, is_set);
	return s;
}

static int solve(CCaDiCaL *s, const int *lits, size_t added, size_t assumed, int conflicts) {
	for (size_t i = 0; i < added; i++) ccadical_add(s, lits[i]);
	for (size_t i = 0; i < assumed; i++) ccadical_assume(s, lits[added + i]);
	if (conflicts) ccadical_limit(s, "conflicts", conflicts);
	return ccadical_solve(s);
}

static void read_model(CCaDiCaL *s, int *values, int vars) {
	for (int v = 1; v <= vars; v++) values[v] = ccadical_val(s, v);
}
*/
import "C"

import (
	"context"
	"unsafe"

	"darn/lower"
)

// Name is the solver in this build.
const Name = "CaDiCaL"

// cadical hands clauses over in one call for each Solve, because a call into C is slow.
type cadical struct {
	solver      *C.CCaDiCaL
	stop        *C.int
	pending     []Lit
	assumptions []Lit
	vars        Lit
	model       []C.int
}

// New returns an empty solver.
func New() Solver {
	stop := (*C.int)(C.calloc(1, C.sizeof_int))
	return &cadical{solver: C.start(stop), stop: stop}
}

func (c *cadical) Add(clause ...Lit) { c.pending = append(append(c.pending, clause...), 0) }

func (c *cadical) Solve(m *lower.Meter, conflicts int, assumptions ...Lit) Result {
	m.Poll()
	added := len(c.pending)
	lits := append(append(c.pending, assumptions...), 0)
	for _, l := range lits {
		c.vars = max(c.vars, l.Var())
	}
	c.pending, c.assumptions = lits[:0], append(c.assumptions[:0], assumptions...)
	stopped := make(chan struct{})
	cancel := context.AfterFunc(m.Context, func() {
		C.set(c.stop)
		close(stopped)
	})
	answer := C.solve(c.solver, (*C.int)(unsafe.Pointer(&lits[0])), C.size_t(added), C.size_t(len(assumptions)), C.int(conflicts))
	if !cancel() {
		<-stopped
	}
	m.Poll()
	switch answer {
	case 10:
		c.model = make([]C.int, c.vars+1)
		C.read_model(c.solver, &c.model[0], C.int(c.vars))
		return Satisfiable
	case 20:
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
}
