package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix/rewrite"
	"darn/internal/limit"
	"darn/lower"
)

// The tests need a program without holes, so each hole of the user has a stand-in until the engines fill it. The same engines
// are asked for a suspect place, by making it a hole, when no candidate cures a defect.

// standIns returns the patch that gives each hole its intended expression, its first choice or its zero.
func standIns(p *frontend.Program) (all patch) {
	for _, h := range p.Holes {
		e := rewrite.Zero(h.Type)
		if h.Choices != nil {
			e = h.Choices[0]
		} else if h.Intended != nil && h.Sees(h.Intended) {
			e = h.Intended
		}
		all = append(all, piece{at: h.At, text: h.Spell(e), hole: true})
	}
	return all
}

// partition sets apart the defects that a hole has a part in, since its filling may cure them.
func (s *search) partition(d *draft) (own, ofHoles []defect) {
	if !d.patch.hasHole() {
		return d.defects, nil
	}
	for _, of := range d.defects {
		inHole := func(e *frontend.Expr) bool { return d.patch.touched(e.At).hasHole() }
		if flow, _ := s.flow(d, of, s.failing(d, of)[0]); slices.ContainsFunc(flow.Causes, inHole) {
			ofHoles = append(ofHoles, of)
		} else {
			own = append(own, of)
		}
	}
	return own, ofHoles
}

// fillHoles returns the draft with the user's holes filled and proved, or nil. It may teach the suite why there is none.
func (s *search) fillHoles(d *draft) *draft {
	if d.unfillable {
		return nil
	}
	filled := s.fill(d.patch, nil, greatEffort)
	if filled == nil {
		d.unfillable = true
		s.Within(checkAllowance, func(engines engine.Driver) {
			if v := engines.Check(d.program); v.Failure != nil {
				s.learn(d, v.Failure)
			}
		})
		s.refresh(d)
	}
	return filled
}

// fillAllowance is about half a second, for each unit of effort.
func fillAllowance(effort int) engine.Allowance {
	return engine.Allowance{Ticks: effort * 2_000_000, Conflicts: effort * 5_000, States: effort * 200_000}
}

// synthesize has the engines fill the most suspect places of a draft's defects: each alone, and the first of each together.
func (s *search) synthesize(d *draft, defects []defect, effort int) (solved []*draft) {
	const mostPlaces, enough = 6, 2
	var together []*rewrite.Place
	for i, of := range defects {
		c := s.curesOf(d, of)
		places := holePlaces(c.suspects, mostPlaces+effort)
		if len(places) > 0 && !slices.ContainsFunc(together, func(p *rewrite.Place) bool { return p.Stmt == places[0].Stmt }) {
			together = append(together, places[0])
		}
		for _, p := range places {
			if i > 0 || len(solved) == enough || s.fillsLeft <= 0 {
				break
			}
			if filled := s.fillPlaces(d, []*rewrite.Place{p}, effort); filled != nil {
				solved = append(solved, filled)
			}
		}
	}
	if solved == nil && len(together) > 1 && s.fillsLeft > 0 {
		if filled := s.fillPlaces(d, together, effort); filled != nil {
			solved = append(solved, filled)
		}
	}
	return solved
}

// holePlaces returns the first whole expressions among some suspects that can be a hole. A hole can do all that one in a part of it can.
func holePlaces(suspects []*rewrite.Place, most int) (places []*rewrite.Place) {
	for _, p := range suspects {
		for p.Parent != nil && p.Parent.CanBeHole() && slices.Contains(suspects, p.Parent) {
			p = p.Parent
		}
		if p.CanBeHole() && !slices.Contains(places, p) && len(places) < most {
			places = append(places, p)
		}
	}
	return places
}

func (s *search) fillPlaces(d *draft, places []*rewrite.Place, effort int) *draft {
	var spans []frontend.Span
	for _, p := range places {
		if d.edited().admitting.Has(p.Expr) {
			return nil // the engines would gladly meet a spec by taking inputs away
		}
		spans = append(spans, p.At)
	}
	return s.fill(d.patch, spans, effort)
}

// fill opens the user's holes and makes holes of some spans of the patched text, which do not overlap. It returns the draft with
// their fillings if that is proved, and otherwise nil.
func (s *search) fill(p patch, spans []frontend.Span, effort int) (solved *draft) {
	slices.SortFunc(spans, func(a, b frontend.Span) int { return b.Start - a.Start })
	open := p
	for _, at := range spans {
		open = open.with(piece{at: at, text: "?(" + at.Text() + ")"}, s.source)
	}
	text := open.edits().apply(s.source)
	if tried, known := s.fills[text]; known && (tried.solved != nil || tried.effort >= effort) {
		return s.unlessRefused(tried.solved)
	}
	defer func() { s.fills[text] = attempt{effort, solved} }()
	s.fillsLeft--
	sketch, err := s.parse(text)
	if err != nil {
		return nil
	}
	s.briefly(fillAllowance(effort), func(engines engine.Driver) {
		o := engines.Fill(lower.Compile(s.Meter, sketch, lower.Least))
		if o.Best == nil {
			if len(spans) == 1 {
				s.deadEnds[spans[0]] = true
			}
			return
		}
		filled, ofUser := s.withFillings(p, spans, o)
		d := s.draft(filled)
		if d == nil || d.refused || d.breach && !s.lax && len(spans) > 0 && !p.hasHole() {
			return
		}
		s.acceptFilled(engines, d, &Solution{Verdict: o.Filled, Filling: o, ofUser: ofUser})
		if d.solution != nil {
			solved = d
		}
	})
	s.Meter.Phase("looking for a fix")
	return solved
}

// briefly runs work within an allowance. Some of the engines' work is not counted, so it also gets only a share of the time that is left.
func (s *search) briefly(a engine.Allowance, work func(engine.Driver)) {
	const shares = 8
	if limit.Share(s.Meter, shares, func() { s.Within(a, work) }) != nil {
		s.Meter.Poll()
	}
}

// An attempt is one at filling a text.
type attempt struct {
	effort int
	solved *draft
}

func (s *search) unlessRefused(d *draft) *draft {
	if d == nil || d.refused {
		return nil
	}
	s.refresh(d)
	return d
}

// acceptFilled is accept for a verdict on a text that should be the draft's. If it is not to the letter, the draft gets its own.
func (s *search) acceptFilled(engines engine.Driver, d *draft, solution *Solution) {
	if solution.Verdict.Code.Program.Source.Text != d.program.Source.Text {
		if solution.Verdict = engines.Check(d.program); solution.Verdict.Failure != nil {
			s.refuse(d)
			return
		}
	}
	s.accept(engines, d, solution)
}

// withFillings returns a patch with the fillings of an outcome. spans are those of its holes that are not the user's, the last first.
func (s *search) withFillings(p patch, spans []frontend.Span, o *engine.Outcome) (filled patch, ofUser []bool) {
	holes := o.Code.Program.Holes
	ofUser = make([]bool, len(holes))
	for i := range ofUser {
		ofUser[i] = true
	}
	for k, at := range spans {
		index := len(spans) - 1 - k
		for i, stretch := range p.stretches() {
			if p[i].hole && stretch.start < at.Start {
				index++
			}
		}
		h, filling := holes[index], o.Best.Fillings[index].Expr
		ofUser[index] = false
		if !filling.Same(h.Intended) {
			size, blank := rewrite.Synthesized(h.Intended, filling), filling.Op == frontend.OpLit && h.Intended.Op != frontend.OpLit && h.Type.Kind != frontend.Bool
			p = p.with(piece{at: at, text: h.Spell(filling), size: size, blank: blank}, s.source)
		}
	}
	p = slices.Clone(p)
	next := 0
	for i := range p {
		if p[i].hole {
			next += slices.Index(ofUser[next:], true)
			p[i].text = holes[next].Spell(o.Best.Fillings[next].Expr)
			next++
		}
	}
	return p, ofUser
}
