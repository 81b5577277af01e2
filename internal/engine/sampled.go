package engine

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// sampled lists the states with only a few likely values for each wide hole. That can fill a sketch which is too
// wide to list in full and which cannot be unrolled, such as an endless one. Failing with those values proves nothing.
type sampled struct {
	*listing
	hurry bool // as for explicit
}

func (e sampled) Takes(code *lower.Code) bool {
	return (e.refused != nil || e.hurry && e.listed == nil) && slices.ContainsFunc(code.Program.Holes, lower.Sampled)
}

func (sampled) Check(m *lower.Meter, _ *lower.Code) Finding {
	m.Stop("") // without holes there is nothing to sample
	return Finding{}
}

func (e sampled) Fill(m *lower.Meter, code *lower.Code) Search {
	listed, refused := explore(m, code, likelyConstants(code.Program), e.hurry)
	if refused != nil {
		m.Abort(refused)
	}
	search := lift(m, listed, e.hurry)
	if search.Best == nil {
		m.Stop("")
	}
	return search
}

// likelyConstants returns the smallest integers, and the literals of the specs and the program with their neighbours.
func likelyConstants(p *frontend.Program) []int64 {
	const enough = 64 // each is a branch at every visit to the hole
	constants := []int64{0, 1, 2, -1}
	visit := func(e *frontend.Expr) {
		if e.Op == frontend.OpLit && e.Type.Kind == frontend.Int && len(constants) < enough {
			constants = append(constants, e.Value, e.Value+1, e.Value-1)
		}
	}
	for _, spec := range p.Specs {
		spec.Body.Walk(visit)
	}
	p.WalkExprs(visit)
	return constants
}
