package darn

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/lower"
)

// Fill replaces the holes of a sketch so that it has no fault and meets its specs. The text that it
// returns has been parsed and verified again from scratch.
func Fill(ctx context.Context, file File, options Options) *Result {
	return do(ctx, options, func(j *job) { j.fill(j.read(file, true), lower.Least) })
}

// A filling is the state of a job that fills a sketch.
type filling struct {
	*job
	code   *lower.Code
	engine Engine
	listed *lower.Listed // nil for the symbolic engine
	next   func() *backend.Solution
	best   *backend.Solution // nil if there is no repair
	// synthesis is the symbolic engine's search that proved that there is no repair.
	synthesis backend.Synthesis
	filled    *verdict // of the text with the best solution in it
	failures  []*failure
	kept      bool // the sketch holds as it stands, and best is its intended expressions
}

// hurriedViews is the number of views above which the symbolic engine is tried before a table is sought.
const hurriedViews = 1 << 16

// solve finds the best solution or proves that there is none.
func (j *job) solve(code *lower.Code) *filling {
	f := &filling{job: j, code: code}
	var listed *lower.Listed
	var unlisted *lower.Limit
	lift := func(l *lower.Listed, hurry bool) {
		f.engine, f.listed, f.next = Explicit, l, backend.Lift(j.meter, l, hurry)
		f.best = f.next()
	}
	explicit := func(hurry bool) way {
		return way{Explicit, func() {
			if listed == nil && unlisted == nil {
				unlisted = j.attempt(func() { listed = code.Explore(j.meter, nil) })
			}
			if unlisted != nil {
				j.meter.Abort(unlisted)
			}
			if hurry && len(listed.Groups) > hurriedViews {
				j.meter.Stop("")
			}
			lift(listed, hurry)
		}}
	}
	// A wide hole in a sketch that the symbolic engine cannot hold, such as an endless one, may get by with
	// a few likely values. Failing with those proves nothing.
	sampled := way{Explicit, func() {
		if unlisted != nil && slices.ContainsFunc(code.Program.Holes, lower.Sampled) {
			if lift(code.Explore(j.meter, likelyConstants(code.Program)), false); f.best != nil {
				return
			}
		}
		j.meter.Stop("")
	}}
	symbolic := way{Symbolic, f.solveSymbolic}
	switch {
	case j.Options.Engine == Explicit || endless(code.Program):
		j.firstOf(explicit(false), sampled, symbolic)
	case code.Breadth() > listableBits:
		j.firstOf(symbolic, explicit(false), sampled)
	default:
		j.firstOf(explicit(true), symbolic, explicit(false), sampled)
	}
	if f.best == nil && f.engine == Explicit && j.Options.Engine == "" && mayJoinForHole(code.Program) {
		// A listed string hole has no branch for a string that only a join can make. The search tries those joins.
		joined := &filling{job: j, code: code}
		if j.extra(joined.solveSymbolic) && joined.best != nil {
			return joined
		}
	}
	return f
}

// mayJoinForHole reports whether the sketch has a string hole, and joins strings somewhere.
func mayJoinForHole(p *frontend.Program) bool {
	joins := p.JoinsStrings()
	for _, spec := range p.Specs {
		spec.Body.Walk(func(e *frontend.Expr) { joins = joins || e.Op == frontend.OpAdd && e.Type.Kind == frontend.String })
	}
	return joins && slices.ContainsFunc(p.Holes, isOpenString)
}

func isOpenString(h *frontend.Hole) bool { return h.Choices == nil && h.Type.Kind == frontend.String }

// endless reports whether the program has a loop with no way out.
func endless(p *frontend.Program) (found bool) {
	for _, f := range p.Funcs {
		f.Body.Walk(func(loop *frontend.Stmt) {
			if loop.Kind == frontend.Loop && !loop.Completes() {
				returns := false
				loop.Walk(func(s *frontend.Stmt) { returns = returns || s.Kind == frontend.Return })
				found = found || !returns
			}
		})
	}
	return found
}

func likelyConstants(p *frontend.Program) []int64 {
	constants := []int64{0, 1, 2, -1}
	visit := func(e *frontend.Expr) {
		if e.Op == frontend.OpLit && e.Type.Kind == frontend.Int && len(constants) < 64 {
			constants = append(constants, e.Value, e.Value+1, e.Value-1)
		}
	}
	for _, spec := range p.Specs {
		spec.Body.Walk(visit)
	}
	p.WalkExprs(visit)
	return constants
}

func (j *job) fill(p *frontend.Program, detail lower.Detail) *filling {
	code := lower.Compile(j.meter, p, detail)
	if len(p.Holes) == 0 {
		j.certify(p) // whatever the verdict
	}
	f := j.keepIntended(code)
	if f == nil {
		f = j.solve(code)
	}
	j.Result.Engine = f.engine
	if f.listed != nil {
		j.States = len(f.listed.Kinds)
	}
	if f.best == nil {
		j.Status = Unrepairable
		f.explainConflict()
		j.listInputs(p)
		if len(p.Holes) > 0 {
			j.withholdCertificate(p.Holes[0].At.Errorf("it is written for a program without holes, and this sketch has no filling"))
		}
		return f
	}
	if !f.kept {
		f.filled = f.confirm(f.best)
	}
	first := f.describe(f.best)
	j.Status, j.Source, j.Holes, j.original = Filled, first.Source, first.Holes, p.Source
	j.Fewest, j.Smallest = f.best.Fewest, f.best.Smallest
	f.tellHoles(&j.report, f.best)
	if j.Top > 1 {
		f.moreSolutions(first)
	}
	j.report.Say("filled: %s (%s)%s", proved(p), f.filled.extent(), f.optimality())
	if f.best.Doubt {
		j.warn("note", f.passedOver().At.Errorf("an earlier choice was passed over because no filling was found with it, which is no proof that there is none"))
	}
	j.listInputs(p)
	for i, h := range p.Holes {
		if h.Intended == nil && h.Choices == nil && len(h.View) > 0 && f.best.Fillings[i].Expr.Op == frontend.OpLit {
			j.warn("note", h.At.Errorf("a constant meets the specs; to say what you meant, write `?(e)`, and darn stays as close to `e` as it can"))
		}
	}
	j.warnVacuous(f.filled)
	if len(p.Holes) > 0 {
		j.certify(f.filled.code.Program)
	}
	return f
}

// passedOver returns the first hole that does not take its first choice.
func (f *filling) passedOver() *frontend.Hole {
	holes := f.code.Program.Holes
	i := slices.IndexFunc(holes, func(h *frontend.Hole) bool { return h.Choices != nil && f.best.Fillings[h.Index].Expr != h.Choices[0] })
	return holes[max(i, 0)]
}

func (f *filling) describe(s *backend.Solution) Solution {
	p := f.code.Program
	out := Solution{Source: backend.Splice(p, s.Fillings), Holes: []Hole{}}
	for i, h := range p.Holes {
		filled := s.Fillings[i]
		out.Holes = append(out.Holes, Hole{
			Line: h.At.Line(), Column: h.At.Column(), Filling: spelling(h, filled.Expr), Size: filled.Expr.Size(),
			Changed: filled.Changed, Situations: filled.Situations, Sampled: filled.Sampled,
		})
	}
	return out
}

// spelling returns a filling on one line, as it stands in the filled text if that has it on one.
func spelling(h *frontend.Hole, filling *frontend.Expr) string {
	if written := filling.At.Text(); filling == h.Intended && !strings.ContainsAny(written, "\r\n") {
		return written
	}
	return filling.String()
}

// withFillings splices a solution in, and reads the text as if a user had written it.
func (f *filling) withFillings(s *backend.Solution) *frontend.Program {
	p := f.code.Program
	filled, err := frontend.ParseIntended(frontend.NewSource(p.Source.Name, backend.Splice(p, s.Fillings)), f.specSources()...)
	if err != nil {
		f.meter.Stop("fillings were found, but the text with them cannot be read back (%v)", err)
	}
	return filled
}

// confirm verifies the text with a solution in it.
func (f *filling) confirm(s *backend.Solution) *verdict {
	checker := *f.job
	if f.engine == Symbolic {
		checker.Options.Engine = Symbolic // it has just done so, and listing may be far slower
	} else {
		checker.Options.Engine = ""
	}
	v := checker.verify(f.withFillings(s))
	if v.failure != nil {
		panic(defect("the fillings that were found fail their second check"))
	}
	return v
}

func (f *filling) moreSolutions(first Solution) {
	f.Solutions = []Solution{first}
	limit := f.attempt(func() {
		for len(f.Solutions) < f.Top {
			s := f.next()
			if s == nil {
				f.report.Say("there is no other solution that behaves differently")
				return
			}
			f.confirm(s)
			f.Solutions = append(f.Solutions, f.describe(s))
			f.report.Say("solution %d:", len(f.Solutions))
			f.tellHoles(&f.report, s)
		}
	})
	if limit != nil {
		f.report.Say("no further solution was found: %s", limit.Reason)
	}
}

func (f *filling) tellHoles(d *backend.Document, s *backend.Solution) {
	for i, h := range f.code.Program.Holes {
		d.Say("%s: `%s` becomes `%s`%s", h.At, brief(h.At.Text()), brief(spelling(h, s.Fillings[i].Expr)), departures(h, s.Fillings[i], s.Fewest))
	}
}

func brief(text string) string {
	const most = 400
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return strings.NewReplacer("\r", "", "\n", " ").Replace(text)
}

func departures(h *frontend.Hole, f backend.Filling, fewest bool) string {
	switch {
	case f.Situations == 0 && !f.Sampled:
		return "; no run reaches this hole"
	case h.Intended == nil:
		return ""
	case f.Situations == 0 && !fewest:
		return "; no sample run reaches this hole"
	case f.Sampled && f.Changed == 0 && fewest:
		return fmt.Sprintf(", which never differs from `%s`", brief(h.Intended.String()))
	case f.Sampled:
		return fmt.Sprintf(", which differs from `%s` in %d of %s", brief(h.Intended.String()), f.Changed, count(f.Situations, "sampled situation"))
	}
	return fmt.Sprintf(", which differs from `%s` in %d of %s", brief(h.Intended.String()), f.Changed, count(f.Situations, "situation"))
}

// optimality says which of the two preferences are proved.
func (f *filling) optimality() string {
	intended, open := false, false
	for _, h := range f.code.Program.Holes {
		intended, open = intended || h.Intended != nil, open || h.Choices == nil
	}
	words := map[bool]string{true: "proved", false: "best found"}
	switch {
	case intended && f.kept && !f.best.Smallest:
		return "\nfewest departures: proved; the sketch holds as it stands, so nothing is changed"
	case intended && f.best.Necessary && !f.best.Fewest:
		return "\nfewest departures: best found, and proved to be only on runs that fail with the intended values; smallest: best found"
	case intended:
		return fmt.Sprintf("\nfewest departures: %s; smallest: %s", words[f.best.Fewest], words[f.best.Smallest])
	case open:
		return "\nsmallest: " + words[f.best.Smallest]
	}
	return ""
}
