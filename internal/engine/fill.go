package engine

import (
	"darn/backend"
	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

// An Outcome is a sketch that is filled and checked again, or that is proved to have no repair.
type Outcome struct {
	Search
	Code *lower.Code // with the holes open
	Kind Kind        // of the engine that found it
	// Filled is the verdict on the text with the best solution in it, if there is one.
	Filled *Verdict
	// Kept says that the sketch holds as it stands, and that the best solution is its intended expressions.
	Kept bool
}

// Fill finds the best solution of a sketch or proves that there is none.
func (d Driver) Fill(code *lower.Code) *Outcome {
	if code.Timings != nil && len(code.Program.Holes) == 0 {
		return d.fillNothing(code)
	} else if code.Timings != nil {
		d.Select(code.Program)
		code = lower.Compile(d.Meter, code.Program, code.Detail())
	}
	kept, open := d.keepIntended(code)
	if kept != nil {
		return kept
	}
	d.intendedIsOpen = open
	o := &Outcome{Code: code}
	o.Search, o.Kind = d.search(code)
	if o.Best != nil {
		o.Filled = d.confirm(o, o.Best)
		if o.Kind == Inductive { // guided, which has the engines check what it proposes
			o.Kind = o.Filled.Kind
		}
	}
	return o
}

func (d Driver) search(code *lower.Code) (search Search, kind Kind) {
	search, kind = d.firstSearch(code)
	if code.Timings != nil {
		search = d.withoutLeaks(code.Program, search)
	}
	return search, kind
}

// firstSearch returns that of the first engine that gets through, unless a later one finds a solution where it has none.
func (d Driver) firstSearch(code *lower.Code) (search Search, kind Kind) {
	turns := d.turns(code, filling)
	ahead := d.startAhead(turns, code)
	defer ahead.dismiss()
	turns = d.firstAnswer(turns, code, func(t turn) { search = ahead.fill(d.Meter, t, code) })
	kind = turns[0].kind
	for _, later := range turns[1:] {
		if !search.Provisional || later.kind == kind || !later.Takes(code) {
			continue
		}
		var other Search
		limit.Extra(d.Meter, func() { other = later.Fill(d.Meter, code) })
		if other.Best != nil {
			return other, later.kind
		}
	}
	return search, kind
}

// confirm checks the text with a solution in it, so that the search need not be trusted.
func (d Driver) confirm(o *Outcome, s *backend.Solution) *Verdict {
	d.Only, d.longLoops = o.Recheck, o.LongLoops
	v := d.Check(d.withFillings(o.Code.Program, s.Fillings))
	if v.Failure != nil {
		panic(defect("the fillings that were found fail their second check"))
	}
	return v
}

// withFillings splices fillings in, and reads the text as if a user had written it.
func (d Driver) withFillings(p *frontend.Program, fillings []backend.Filling) *frontend.Program {
	filled, err := frontend.ParseIntended(frontend.NewSource(p.Source.Name, backend.Splice(p, fillings)), d.Specs...)
	if err != nil {
		d.Meter.Stop("fillings were found, but the text with them cannot be read back (%v)", err)
	}
	return filled
}
