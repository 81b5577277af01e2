package report

import (
	"fmt"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/internal/splice"
)

// Holes says what each hole becomes, and shows what that changes.
func (r *Report) Holes(p *frontend.Program, s *backend.Solution, review engine.Review) {
	for i, h := range p.Holes {
		f, e := s.Fillings[i], review.Examples[i]
		r.Say("%s: `%s` becomes `%s`%s", h.At, Brief(h.At.Text()), Brief(splice.Spelling(h, f.Expr)), departures(h, f, s.Fewest, e != nil))
		if e != nil {
			r.show(h, example(e, "this filling", "the hole"))
		}
	}
	if review.Defect != "" {
		r.Warn(p.Holes[0].At.Errorf("the fillings are proved, but examples and warnings may be missing: %s", review.Defect))
	}
}

func departures(h *frontend.Hole, f backend.Filling, fewest, shown bool) string {
	switch {
	case shown && f.Changed == 0:
		return fmt.Sprintf(", which differs from `%s` only in situations that the samples missed", Brief(h.Intended.String()))
	case f.Situations == 0 && !f.Sampled:
		return "; no run reaches this hole"
	case h.Intended == nil:
		return ""
	case f.Situations == 0 && !fewest:
		return "; no sample run reaches this hole"
	case f.Sampled && f.Changed == 0 && fewest:
		return fmt.Sprintf(", which never differs from `%s`", Brief(h.Intended.String()))
	}
	noun := "situation"
	if f.Sampled {
		noun = "sampled situation"
	}
	return fmt.Sprintf(", which differs from `%s` in %d of %s", Brief(h.Intended.String()), f.Changed, Count(f.Situations, noun))
}

// More tells the solutions after the best, and if they are fewer than were wanted, why.
func (r *Report) More(p *frontend.Program, solutions []engine.Alternative, wanted int, stopped error) {
	for i, s := range solutions {
		r.Say("solution %d:", i+2)
		r.Holes(p, s.Solution, s.Review)
	}
	if stopped != nil {
		r.Say("no further solution was found: %s", limit.Reason(stopped))
	} else if len(solutions) < wanted {
		r.Say("there is no other solution that behaves differently")
	}
}

// Filled says what is proved of the best solution.
func (r *Report) Filled(o *engine.Outcome) {
	p := o.Code.Program
	r.Say("filled: %s%s", Proved(o.Filled), optimality(o))
	if o.Interrupted {
		r.Say("interrupted: time ran out while this proved filling was being improved; " +
			"a longer --timeout may give a closer or shorter one, and this result may not repeat")
	}
	if o.Best.Doubt {
		r.Note(passedOver(p, o.Best).At.Errorf("an earlier choice was passed over because no filling was found with it, which is no proof that there is none"))
	}
	r.Inputs(p)
}

// passedOver returns the first hole that does not take its first choice.
func passedOver(p *frontend.Program, s *backend.Solution) *frontend.Hole {
	i := slices.IndexFunc(p.Holes, func(h *frontend.Hole) bool { return h.Choices != nil && s.Fillings[h.Index].Expr != h.Choices[0] })
	return p.Holes[max(i, 0)]
}

// optimality returns a line that says which of the two preferences are proved, if either applies.
func optimality(o *engine.Outcome) string {
	holes, best := o.Code.Program.Holes, o.Best
	intends := slices.ContainsFunc(holes, func(h *frontend.Hole) bool { return h.Intended != nil })
	open := slices.ContainsFunc(holes, func(h *frontend.Hole) bool { return h.Choices == nil })
	switch {
	case intends && o.Kept && !best.Smallest:
		return "\nfewest departures: proved; the sketch holds as it stands, so nothing is changed"
	case intends && best.Necessary && !best.Fewest:
		return "\nfewest departures: best found, and proved to be only on runs that fail with the intended values; smallest: best found"
	case intends:
		return fmt.Sprintf("\nfewest departures: %s; smallest: %s", certainty(best.Fewest), certainty(best.Smallest))
	case open:
		return "\nsmallest: " + certainty(best.Smallest)
	}
	return ""
}

func certainty(proved bool) string {
	if proved {
		return "proved"
	}
	return "best found"
}
