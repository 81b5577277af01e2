// Package graph works out what a picture of a sketch should point out: the branches that are cut or switched off,
// and the runs that go wrong. The backend draws it.
package graph

import (
	"fmt"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/lower"
	"darn/repair"
)

// Highlight marks the runs of a violation, which may be nil.
func Highlight(marks *backend.Marks, specs []*frontend.Spec, v *repair.Violation) {
	if v != nil {
		marks.Paths, marks.Names = v.Paths, runNames(specs, v.Spec, len(v.Paths))
	}
}

// runNames names the runs that violate a spec, or the run that faults.
func runNames(specs []*frontend.Spec, spec, runs int) (names []string) {
	if spec == engine.Fault {
		return []string{"fault"}
	}
	for _, q := range specs[spec].Prefix[:runs] {
		names = append(names, q.Name)
	}
	return names
}

// Repaired marks what a solution cuts from a listed sketch, and the leak that the sketch had before. best is nil if
// there is no solution.
func Repaired(d engine.Driver, l *lower.Listed, best *backend.Solution, most int) backend.Marks {
	marks := backend.Marks{Most: most}
	if best != nil {
		marks.Cut = engine.Branches(l, func(s lower.Situation, branch int32) bool { return cuts(best.Table, s.Group, branch) })
	}
	limit.Extra(d.Meter, func() {
		if unintended := engine.Unintended(l); unintended != nil || best == nil {
			Highlight(&marks, l.Code.Program.Specs, d.CheckWithout(l, unintended))
		}
	})
	return marks
}

// cuts reports whether a table settles a group, and on another branch.
func cuts(table repair.Table, group, branch int32) bool {
	return table[group] >= 0 && table[group] != branch
}

// Switches returns the numbers, as the SVG has them, of the hole branches that a table cuts.
func Switches(l *lower.Listed, table repair.Table) (off []int) {
	numbers := backend.BranchNumbers(&l.Structure)
	for group, g := range l.Groups {
		for branch := range g.Branches {
			if cuts(table, int32(group), int32(branch)) {
				off = append(off, numbers[group]+branch)
			}
		}
	}
	return off
}

// SwitchedOff returns the edges of the hole branches with some numbers.
func SwitchedOff(l *lower.Listed, off []int) ([]lower.Edge, error) {
	numbers := backend.BranchNumbers(&l.Structure)
	isOff := make([]bool, numbers[len(l.Groups)])
	for _, number := range off {
		if number < 0 || number >= len(isOff) {
			return nil, fmt.Errorf("there is no hole branch %d", number)
		}
		isOff[number] = true
	}
	for i, g := range l.Groups {
		if !slices.Contains(isOff[numbers[i]:numbers[i+1]], false) {
			return nil, l.Code.Program.Holes[g.Hole].At.Errorf("a hole must keep a branch for every value of its view")
		}
	}
	return engine.Branches(l, func(s lower.Situation, branch int32) bool { return isOff[numbers[s.Group]+int(branch)] }), nil
}

// Runs pictures a sketch whose states cannot be listed: the runs that refute an attempt, and what a solution makes
// of them. best may be nil.
func Runs(d engine.Driver, p *frontend.Program, before *engine.Attempt, best *backend.Solution, most int) *backend.Graph {
	marked := func(fillings []backend.Filling) *lower.Code {
		program, err := frontend.Parse(frontend.NewSource(p.Source.Name, backend.SpliceMarked(p, fillings)), d.Specs...)
		limit.Must(d.Meter, err)
		d.Select(program)
		return lower.Compile(d.Meter, program, lower.Printed)
	}
	var after *lower.Code
	if best != nil {
		after = marked(best.Fillings)
	}
	var stories []lower.Story
	var names []string
	if f := before.Failure; f != nil {
		stories, names = f.Stories, runNames(p.Specs, f.Spec, len(f.Stories))
	}
	return backend.RunsGraph(d.Meter, p, marked(before.Fillings), after, stories, names, most)
}
