package induct

import (
	"fmt"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/proof"
)

// reason says why a goal is undecided, and how far it has no counterexample.
func (p *Prover) reason(g *goal) string {
	if g.spec == Fault {
		return p.whyFaultsAreOpen(g) + g.extent("fault")
	}
	name := fmt.Sprintf("`%s`", backend.Title(p.code.Program.Specs[g.spec]))
	switch {
	case g.obstacle != "":
		return fmt.Sprintf("%s is not decided: %s", name, g.obstacle) + g.extent("counterexample")
	case g.inverse:
		return fmt.Sprintf("no runs were found that meet %s, and no proof that there are none", name) + g.extent("such run")
	case g.universal < g.claim.runs:
		return fmt.Sprintf("no strategy was found for the `exists` of %s, with an invariant that proves it", name) + g.extent("counterexample")
	case g.stuck != nil && g.monitor.awaits():
		return fmt.Sprintf("%s needs something to happen in the end, and no ranking was found that shows it", name) + g.extent("counterexample")
	case g.hunt != nil && g.hunt.redeemed:
		return fmt.Sprintf("some runs begin to violate %s, but it was shown neither that they can go on so nor that they cannot", name)
	}
	return fmt.Sprintf("no invariant was found that proves %s", name) + g.extent("counterexample")
}

func (p *Prover) whyFaultsAreOpen(g *goal) string {
	if i := slices.IndexFunc(g.stuck, func(n *node) bool { return n.legs[0].Cut.Stmt.Kind == frontend.Loop }); i >= 0 {
		return fmt.Sprintf("no ranking was found which shows that the loop on line %d ends or takes a step", g.stuck[i].legs[0].Cut.Stmt.At.Line())
	} else if g.obstacle != "" {
		return g.obstacle
	}
	return "no invariant was found which shows that no run faults"
}

func (g *goal) extent(what string) string {
	// The first leg only leads to the first loop, and a round may pass every other cut.
	rounds := (g.cleared - 1) / max(len(g.legsOf(0))-proof.Halted-1, 1)
	switch {
	case rounds < 2:
		return ""
	case g.universal < g.claim.runs: // a witness that is still in a loop then is not ruled out
		return fmt.Sprintf("; no %s was found within the first %d rounds", what, rounds)
	}
	return fmt.Sprintf("; there is no %s within the first %d rounds", what, rounds)
}
