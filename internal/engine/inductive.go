package engine

import (
	"sync"

	"darn/internal/crosscheck"
	"darn/internal/engine/induct"
	"darn/lower"
)

type inductive struct{}

func (inductive) Takes(*lower.Code) bool { return true }

func (inductive) Check(m *lower.Meter, code *lower.Code) Finding {
	m.Phase("induction")
	prover := induct.New(m, code)
	found := Finding{Extent: "all runs, by induction", Holds: prover.Holds}
	if c := prover.Decide(induct.Thorough); c != nil {
		found.Failure = &Failure{Code: code, Spec: c.Spec, Stories: c.Stories}
	} else {
		found.Proof = crosscheck.Proof{Code: code, Size: len(prover.Gates), Account: prover.Account()}
		found.Induction = sync.OnceValue(prover.Proof)
	}
	return found
}

func (inductive) Fill(m *lower.Meter, code *lower.Code) Search { m.Stop(""); return Search{} }
