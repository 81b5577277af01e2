package darn

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/lower"
)

// graphRuns pictures a sketch whose states cannot be listed.
func (j *job) graphRuns(p *frontend.Program, options GraphOptions) *backend.Graph {
	f := &filling{job: j, code: lower.Compile(j.meter, p, lower.Printed)}
	if options.Repaired {
		f = j.fill(p, lower.Printed)
	}
	before, tried := f.naive()
	switch {
	case options.Repaired:
	case slices.ContainsFunc(p.Holes, func(h *frontend.Hole) bool { return h.Intended == nil || options.Off != nil }):
		j.Status, j.Reason = Unknown, "there are too many states to check with every branch of a hole open"
	case before.failure != nil:
		j.Status = Violated
	default:
		j.Status = Holds
	}
	return f.runsGraph(before, tried, options.MaxNodes)
}

// runsGraph pictures the runs that refute the fillings tried before, and what the best solution makes of them.
func (f *filling) runsGraph(before *verdict, tried []backend.Filling, most int) *backend.Graph {
	p := f.code.Program
	marked := func(fillings []backend.Filling) *lower.Code {
		program, err := frontend.Parse(frontend.NewSource(p.Source.Name, backend.SpliceMarked(p, fillings)), f.specSources()...)
		f.must(err)
		return lower.Compile(f.meter, program, lower.Printed)
	}
	var after *lower.Code
	if f.best != nil {
		after = marked(f.best.Fillings)
	}
	var stories []lower.Story
	var names []string
	if failure := before.failure; failure != nil {
		stories, names = failure.stories, runNames(p.Specs, failure.spec, len(failure.stories))
	}
	return backend.RunsGraph(f.meter, p, marked(tried), after, stories, names, most)
}
