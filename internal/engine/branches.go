package engine

import (
	"slices"

	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/lower"
	"darn/repair"
)

// This file checks a listed sketch whose holes keep only some of their branches, as a picture shows it.

// Branches lists the edges of the hole branches that pass a test, in order.
func Branches(l *lower.Listed, test func(s lower.Situation, branch int32) bool) (edges []lower.Edge) {
	for n, kind := range l.Kinds {
		if kind != lower.Branch {
			continue
		}
		for e := l.First[n]; e < l.First[n+1]; e++ {
			if test(l.Situations[l.Info[n]], int32(e-l.First[n])) {
				edges = append(edges, e)
			}
		}
	}
	return edges
}

// Unintended lists the branches that do not give a hole its intended value. Where that faults, they are all of them.
func Unintended(l *lower.Listed) []lower.Edge {
	return Branches(l, func(s lower.Situation, branch int32) bool {
		return s.Intended != lower.NoIntent && s.Intended != branch
	})
}

// CheckWithout checks a structure without some edges, which are in order. The paths that it returns go through the
// whole structure.
func (d Driver) CheckWithout(l *lower.Listed, cut []lower.Edge) *repair.Violation {
	v := repair.Check(d.Meter, []*lower.Structure{l.Without(cut)}, l.Code.Formulas...)
	if v == nil {
		return nil
	}
	for _, path := range v.Paths {
		for i, e := range path.Edges {
			for k := 0; k < len(cut) && cut[k] <= e; k++ {
				e++
			}
			path.Edges[i] = e
		}
	}
	return v
}

// Narrate tells the runs of a violation, once the reference interpreter has gone through them.
func (d Driver) Narrate(l *lower.Listed, v *repair.Violation) *Failure {
	f := narrate(d.Meter, l, v)
	d.replay(f)
	return f
}

// DoubtIntended gets the second opinion on what CheckWithout found without the Unintended branches. v may be nil.
func (d Driver) DoubtIntended(l *lower.Listed, v *repair.Violation) {
	hasNoIntent := func(h *frontend.Hole) bool { return h.Intended == nil }
	if v != nil && !endsAtHole(l, v) {
		d.Narrate(l, v)
	} else if v == nil && !slices.ContainsFunc(l.Code.Program.Holes, hasNoIntent) {
		d.doubt(crosscheck.Proof{Code: l.Code, Size: len(l.Kinds)})
	}
}

// endsAtHole reports whether a violation is a run that comes to a hole with no branch left.
func endsAtHole(l *lower.Listed, v *repair.Violation) bool {
	if v.Spec != Fault || v.Paths[0].Loop >= 0 {
		return false
	}
	edges := v.Paths[0].Edges
	return l.Kinds[l.Targets[edges[len(edges)-1]]] == lower.Branch
}
