package engine

import (
	"sync"

	"darn/internal/crosscheck"
	"darn/internal/engine/induct"
	"darn/internal/limit"
	"darn/lower"
)

// inductive reasons from one round of a loop to the next, with package induct. It fills through guided.
type inductive struct {
	*induction
	effort induct.Effort
}

// An induction is what earlier turns on the same code have found. A later one goes on from there.
type induction struct {
	prover   *induct.Prover
	refused  *lower.Limit // why the code cannot be cut into legs
	drifting *bool
}

func (inductive) Takes(code *lower.Code) bool { return len(code.Program.Holes) == 0 }

func (e inductive) Check(m *lower.Meter, code *lower.Code) Finding {
	m.Phase("induction")
	if e.prover == nil && e.refused == nil {
		e.refused = limit.Attempt(m, func() { e.prover = induct.New(m, code) })
	}
	if e.refused != nil {
		m.Abort(e.refused)
	}
	found := Finding{Extent: "all runs, by induction", Holds: e.prover.Holds}
	if c := e.prover.Decide(e.effort); c != nil {
		found.Failure = &Failure{Code: code, Spec: c.Spec, Stories: c.Stories}
		return found
	}
	found.Proof = crosscheck.Proof{Code: code, Size: len(e.prover.Gates), Account: e.prover.Account()}
	found.Induction = sync.OnceValue(e.prover.Proof)
	return found
}

func (inductive) Fill(m *lower.Meter, _ *lower.Code) Search {
	m.Stop("") // guided does that, also where there is no hole
	return Search{}
}

// drifts reports whether long runs show far more states than could be listed, if induction has been tried. i may be nil.
func (i *induction) drifts() bool {
	if i == nil || i.prover == nil {
		return false
	}
	if i.drifting == nil {
		i.drifting = new(i.prover.Drifts())
	}
	return *i.drifting
}

// scatters is drifts for weaker evidence.
func (i *induction) scatters() bool { return i != nil && i.prover != nil && i.prover.Scatters() }

// briefly runs an engine that is most unlikely to get through. If it does not, it has nothing to say, since raising its
// limit would not help.
func briefly(m *lower.Meter, ticks int, work func()) {
	const conflicts = 2000 // of the SAT solver, whose work no tick counts
	outer := m.MaxConflicts
	defer func() { m.MaxConflicts = outer }()
	m.MaxConflicts = conflicts
	if limit.Attempt(m, func() { limit.Ticks(m, ticks, work) }) != nil {
		m.Stop("")
	}
}
