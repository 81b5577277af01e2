package darn

import (
	"cmp"
	"context"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/lower"
	"darn/repair"
)

// GraphOptions say what to draw.
type GraphOptions struct {
	Options
	Format   string // "dot", which is the default, "svg" or "explicit"
	Repaired bool   // mark what the repair cuts; the explicit format leaves it out
	// Off, if not nil, lists hole branches to cut, by the data-switch numbers in the SVG.
	Off []int
	// MaxNodes is the number of states above which a picture shows only a part; 0 gives the default.
	MaxNodes int
}

// DefaultMaxNodes is the default of GraphOptions.MaxNodes.
const DefaultMaxNodes = 48

// Graph returns the Kripke structure of a sketch or a model in Result.Output. formula is for a model, and
// may be nil.
//
// With Repaired, the status is that of the repair. Otherwise it says whether the specs hold, and a
// counterexample is highlighted. For that, a hole takes the branches that are not Off; if Off is nil, it
// takes its intended value, or any if it has none.
func Graph(ctx context.Context, file File, formula *File, options GraphOptions) *Result {
	return do(ctx, options.Options, func(j *job) {
		options.Format, options.MaxNodes = cmp.Or(options.Format, "dot"), cmp.Or(options.MaxNodes, DefaultMaxNodes)
		if !slices.Contains([]string{"dot", "svg", "explicit"}, options.Format) {
			j.refuse("there is no format `%s`; use dot, svg or explicit", options.Format)
		} else if most := 400; options.MaxNodes < 1 || options.MaxNodes > most && options.Format == "svg" {
			j.refuse("--max-nodes must be at least 1, and for SVG at most %d", most)
		}
		var g *backend.Graph
		if IsModel(file) {
			g = j.graphModel(file, formula, options)
		} else if formula != nil {
			j.refuse("a sketch holds its own specs; add others with --spec")
		} else {
			p := j.read(file, true)
			warned := *j.Result
			if limit := j.attempt(func() { g = j.graphSketch(p, options) }); limit != nil {
				if options.Format == "explicit" || len(options.Off) > 0 || options.Engine == Explicit {
					j.meter.Abort(limit)
				}
				j.Options.Engine, *j.Result = options.Engine, warned
				g = j.graphRuns(p, options)
			}
		}
		switch options.Format {
		case "dot":
			j.Output = g.DOT()
		case "svg":
			j.Output = g.SVG()
		}
		if g != nil && g.Note != "" {
			j.report.Say("%s --max-nodes sets how much is drawn.", g.Note)
		}
	})
}

// runNames names the runs that violate a spec, or if that is negative, the run that faults.
func runNames(specs []*frontend.Spec, spec, runs int) (names []string) {
	for i := range runs {
		if spec < 0 {
			return []string{"fault"}
		}
		names = append(names, specs[spec].Prefix[i].Name)
	}
	return names
}

// judge sets the status from a check that the graph does not have to wait for.
func (j *job) judge(check func() *repair.Violation) (v *repair.Violation) {
	j.Status = Holds
	if !j.extra(func() { v = check() }) {
		j.Status, j.Reason = Unknown, "the check did not finish within its share of the limits"
	} else if v != nil {
		j.Status = Violated
	}
	return v
}

func (j *job) graphModel(file File, formula *File, options GraphOptions) *backend.Graph {
	l, marks := j.load([]File{file}, formula, ""), backend.Marks{Most: options.MaxNodes}
	if v := j.judge(func() *repair.Violation { return l.check(j.meter) }); v != nil {
		marks.Paths, marks.Names = v.Paths, runNames(l.specs, v.Spec, len(v.Paths))
	}
	if options.Repaired {
		marks.Cut = j.repair(l, false)
	}
	if options.Format == "explicit" {
		j.Output = backend.ExplicitModel(j.meter, l.models[0], marks.Cut)
		return nil
	}
	return backend.ModelGraph(l.models[0], marks)
}

func (j *job) graphSketch(p *frontend.Program, options GraphOptions) *backend.Graph {
	detail, marks := lower.Printed, backend.Marks{Most: options.MaxNodes}
	if options.Format == "explicit" {
		detail = lower.AllVariables
	}
	var listed *lower.Listed
	if options.Repaired {
		j.Options.Engine = Explicit
		f := j.fill(p, detail)
		if f.listed == nil {
			j.meter.Stop("with its holes open the sketch has too many states to draw")
		}
		listed, marks = f.listed, f.marks(options.MaxNodes)
		numbers := backend.BranchNumbers(&listed.Structure)
		for group := 0; f.best != nil && group < len(listed.Groups); group++ {
			for branch := range listed.Groups[group].Branches {
				if kept := int(f.best.Table[group]); kept >= 0 && kept != branch {
					j.Off = append(j.Off, numbers[group]+branch)
				}
			}
		}
	} else {
		listed = lower.Compile(j.meter, p, detail).Explore(j.meter, nil)
		j.States, j.Off, marks.Cut = len(listed.Kinds), options.Off, j.switchedOff(listed, options.Off)
		cut := marks.Cut
		if options.Off == nil {
			cut = unintended(listed)
		}
		if v := j.judge(func() *repair.Violation { return j.checkWithout(listed, cut) }); v != nil {
			marks.Paths, marks.Names = v.Paths, runNames(p.Specs, v.Spec, len(v.Paths))
			if options.Off != nil {
				j.tell(&j.report, j.narrate(listed, v))
			} else if !endsAtHole(listed, v) {
				j.narrate(listed, v) // for the second opinion
			}
		} else if j.Status == Holds && options.Off == nil && !slices.ContainsFunc(p.Holes, hasNoIntent) {
			j.doubt(crosscheck.Proof{Code: listed.Code, Size: j.States})
		}
	}
	if options.Format == "explicit" {
		j.Output = backend.ExplicitSketch(j.meter, listed, marks.Cut)
		return nil
	}
	return backend.SketchGraph(listed, marks)
}

// marks returns what the best solution cuts, and the leak that the sketch had before.
func (f *filling) marks(most int) backend.Marks {
	marks := backend.Marks{Most: most}
	if f.best != nil {
		marks.Cut = branchesWhere(f.listed, func(s lower.Situation, branch int32) bool {
			return f.best.Table[s.Group] >= 0 && f.best.Table[s.Group] != branch
		})
	}
	f.extra(func() {
		if cut := unintended(f.listed); cut != nil || f.best == nil {
			if v := f.checkWithout(f.listed, cut); v != nil {
				marks.Paths, marks.Names = v.Paths, runNames(f.code.Program.Specs, v.Spec, len(v.Paths))
			}
		}
	})
	return marks
}

// branchesWhere lists the edges of hole branches that pass a test.
func branchesWhere(l *lower.Listed, test func(s lower.Situation, branch int32) bool) (edges []lower.Edge) {
	for n, kind := range l.Kinds {
		for e := l.First[n]; kind == lower.Branch && e < l.First[n+1]; e++ {
			if test(l.Situations[l.Info[n]], int32(e-l.First[n])) {
				edges = append(edges, e)
			}
		}
	}
	return edges
}

// unintended lists the branches that do not give a hole its intended value. Where that faults, they are all of them.
func unintended(l *lower.Listed) []lower.Edge {
	return branchesWhere(l, func(s lower.Situation, branch int32) bool {
		return s.Intended != lower.NoIntent && s.Intended != branch
	})
}

func hasNoIntent(h *frontend.Hole) bool { return h.Intended == nil }

// endsAtHole reports whether a violation is a run that comes to a hole with no branch left.
func endsAtHole(l *lower.Listed, v *repair.Violation) bool {
	if v.Spec >= 0 || v.Paths[0].Loop >= 0 {
		return false
	}
	edges := v.Paths[0].Edges
	return l.Kinds[l.Targets[edges[len(edges)-1]]] == lower.Branch
}

func (j *job) switchedOff(l *lower.Listed, off []int) []lower.Edge {
	numbers := backend.BranchNumbers(&l.Structure)
	isOff := make([]bool, numbers[len(l.Groups)])
	for _, number := range off {
		if number < 0 || number >= len(isOff) {
			j.refuse("there is no hole branch %d", number)
		}
		isOff[number] = true
	}
	for i, g := range l.Groups {
		if !slices.Contains(isOff[numbers[i]:numbers[i+1]], false) {
			j.must(l.Code.Program.Holes[g.Hole].At.Errorf("a hole must keep a branch for every value of its view"))
		}
	}
	return branchesWhere(l, func(s lower.Situation, branch int32) bool { return isOff[numbers[s.Group]+int(branch)] })
}

// checkWithout checks a sketch's structure without some edges, and returns paths through the whole of it.
func (j *job) checkWithout(l *lower.Listed, cut []lower.Edge) *repair.Violation {
	v := repair.Check(j.meter, []*lower.Structure{l.Without(cut)}, l.Code.Formulas...)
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
