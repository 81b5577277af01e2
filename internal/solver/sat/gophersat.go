//go:build !cadical

package sat

import (
	"slices"

	"github.com/crillab/gophersat/solver"

	"darn/internal/memory"
	"darn/lower"
)

// Name is the solver in this build.
const Name = "gophersat"

// QueryCost is about how many easy calls to Solve CaDiCaL answers in the time of one here, where each builds a solver.
const QueryCost = 10

// gopher hides four flaws of gophersat. Its assumptions give wrong answers and it cannot take new
// variables, so each Solve propagates the assumptions here and builds a fresh solver for what is left.
// Its solvers share a buffer, so only one runs at a time. And it cannot be interrupted, so it is made
// to report each learnt clause on a channel, which is closed under it when it has to stop.
type gopher struct {
	Propagator
	model []bool
	core  []Lit
}

// turn is held by the one solver that is running.
var turn = make(chan struct{}, 1)

// New returns an empty solver.
func New() Solver { return &gopher{} }

func (g *gopher) Value(l Lit) bool {
	return (int(l.Var()) < len(g.model) && g.model[l.Var()]) == (l > 0)
}

func (g *gopher) Core() []Lit { return g.core }

func (g *gopher) Close() {}

func (g *gopher) Solve(m *lower.Meter, conflicts int, assumptions ...Lit) Result {
	m.Poll()
	g.core = nil
	if !g.Settle() {
		return Unsatisfiable
	}
	defer g.Undo(len(g.Trail))
	for _, l := range assumptions {
		if !g.Assume(l) {
			g.core = g.Blame()
			if !slices.Contains(g.core, l) {
				g.core = append(g.core, l)
			}
			return Unsatisfiable
		}
	}
	rest, local, count := g.residue()
	result, values := search(m, rest, count, conflicts)
	if result != Satisfiable {
		g.core = slices.Clone(assumptions)
		return result
	}
	g.model = make([]bool, len(local))
	for v := 1; v < len(local); v++ {
		solvedTrue := local[v] > 0 && values[local[v]-1]
		g.model[v] = g.True(Lit(v)) || solvedTrue
	}
	for _, clause := range g.Clauses {
		if !slices.ContainsFunc(clause, g.Value) {
			m.Stop("the SAT solver gave a wrong model; this is a defect in darn")
		}
	}
	return Satisfiable
}

// residue returns what propagation has left of the clauses, over variables 1 to count. local gives each
// variable its number there, or 0.
func (g *gopher) residue() (rest [][]int, local []int, count int) {
	local = make([]int, g.Vars()+1)
	for i, clause := range g.Clauses {
		if g.Satisfied(int32(i)) {
			continue
		}
		open := make([]int, 0, len(clause))
		for _, l := range clause {
			if g.Free(l) {
				if local[l.Var()] == 0 {
					count++
					local[l.Var()] = count
				}
				sign := int(l / l.Var())
				open = append(open, sign*local[l.Var()])
			}
		}
		rest = append(rest, open)
	}
	return rest, local, count
}

func search(m *lower.Meter, clauses [][]int, vars, conflicts int) (Result, []bool) {
	if len(clauses) == 0 {
		return Satisfiable, nil
	}
	s := solver.New(solver.ParseSliceNb(clauses, vars))
	const large = 10_000 // clauses; fewer take too little memory to be worth a look
	if len(clauses) >= large {
		stopIf(m, memory.Check(m.MaxMemory))
	}
	select {
	case turn <- struct{}{}:
	case <-m.Context.Done():
		m.Poll()
	}
	var status solver.Status
	const quick = 40 // variables; no such problem takes long
	if vars <= quick {
		status = s.Solve()
		<-turn
	} else {
		status = supervise(m, s, conflicts)
	}
	switch status {
	case solver.Sat:
		return Satisfiable, s.Model()
	case solver.Unsat:
		return Unsatisfiable, nil
	}
	return Unknown, nil
}

// supervise runs the solver in a goroutine, which gives the turn back when it ends.
func supervise(m *lower.Meter, s *solver.Solver, conflicts int) solver.Status {
	const (
		maxAhead       = 256 // clauses that the solver may learn before they are counted
		clausesPerPoll = 256 // a look at the clock and the memory costs more than a clause
	)
	learnt, done := make(chan string, maxAhead), make(chan solver.Status, 1)
	s.Certified, s.CertChan = true, learnt
	defer close(learnt)
	go func() {
		status := solver.Indet
		defer func() {
			_ = recover() // from sending on the closed channel
			<-turn
			done <- status
		}()
		status = s.Solve()
	}()
	for seen := 0; conflicts == 0 || seen <= conflicts; {
		select {
		case <-learnt:
			seen++
			if seen%clausesPerPoll == 0 {
				m.Poll()
				stopIf(m, memory.Check(m.MaxMemory))
			}
		case <-m.Context.Done():
			m.Poll()
		case status := <-done:
			if status == solver.Indet {
				m.Stop("the SAT solver failed; this is a defect in darn")
			}
			// The answer must not depend on how far ahead the goroutine happened to be.
			if conflicts == 0 || seen+len(learnt) <= conflicts {
				return status
			}
			return solver.Indet
		}
	}
	return solver.Indet
}
