package darn

import (
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/limit"
	"darn/internal/report"
	"darn/lower"
)

// A best is what may be told of darn's own solution to an exercise.
type best struct {
	scores  []report.Score // by hole, or nil
	missing string         // why there are none
}

const noBestInTime = "`darn fill` does not find its best within its limits, here a quarter of --timeout"

// score measures the fillings of all papers that have some, and sets darn's best beside them.
func (c *class) score(papers []*paper) {
	papers = slices.DeleteFunc(slices.Clone(papers), func(p *paper) bool { return p.answer == nil || len(p.answer.Fillings) == 0 })
	if len(papers) == 0 {
		return
	}
	c.options.Certificate = false
	c.chooseCounting(papers)
	c.best = c.findBest()
	var known memo[[]report.Score]
	inParallel(len(papers), func(i int) {
		p := papers[i]
		scores := known.get(p.answer)
		if scores == nil {
			scores = c.measure(p)
			known.put(p.answer, scores)
		}
		for i, f := range p.answer.Fillings {
			scored := report.Scored{Hole: c.exercise.Program.Holes[i], At: f.At, Text: f.Text, Own: scores[i]}
			if c.best.scores != nil {
				scored.Best = &c.best.scores[i]
			}
			p.scores = append(p.scores, scored)
		}
	}, func(int) {})
}

// chooseCounting sets c.states to what engine.Departures needs to count exactly, or to 0 if a trial shows that it cannot.
// Deciding that once has all fillings counted in the same way.
func (c *class) chooseCounting(papers []*paper) {
	c.states = 1 + slices.MaxFunc(papers, func(a, b *paper) int { return a.States - b.States }).States
	if i := slices.IndexFunc(papers, func(p *paper) bool { return p.Fault == nil }); i >= 0 && c.measure(papers[i])[0].Sampled {
		c.states = 0
	}
}

func (c *class) findBest() *best {
	result, found := within(c, func(j *job) *best {
		p := j.parse(c.file, frontend.Parse) // the engines may change it
		var o *engine.Outcome
		const quarter = 4 // the verdicts stand without it, and should not wait long for it
		j.must(limit.Share(j.meter, quarter, func() { o = j.engines.Fill(lower.Compile(j.meter, p, lower.Least)) }))
		if o.Best == nil {
			return &best{missing: "`darn fill` says that the exercise has no repair"}
		}
		if o.Interrupted {
			return &best{missing: noBestInTime}
		}
		// The search has samples and views of its own, so the count is made again as an answer's is.
		return &best{scores: scoresOf(o.Best, j.engines.Departures(p, o.Best, c.states))}
	})
	if found == nil && result.Status == Unknown {
		// The reason may quote what the search tried, so it is left out.
		return &best{missing: noBestInTime}
	} else if found == nil {
		return &best{missing: result.Errors[0].Message}
	}
	return found
}

// measure returns the scores of a paper's fillings. A run that faults has no situations after the fault, so those of a paper
// with one would say little.
func (c *class) measure(p *paper) []report.Score {
	solution := func() *backend.Solution {
		s := &backend.Solution{}
		for _, f := range p.answer.Fillings {
			s.Fillings = append(s.Fillings, backend.Filling{Expr: f.Expr})
		}
		return s
	}
	if p.Fault == nil {
		_, scores := within(c, func(j *job) []report.Score {
			s := solution()
			return scoresOf(s, j.engines.Departures(c.exercise.Program, s, c.states))
		})
		if scores != nil {
			return scores
		}
	}
	return scoresOf(solution(), false)
}

func scoresOf(s *backend.Solution, counted bool) (scores []report.Score) {
	for _, f := range s.Fillings {
		score := report.Score{Size: f.Expr.Size(), Counted: counted}
		if counted {
			score.Changed, score.Situations, score.Sampled = f.Changed, f.Situations, f.Sampled
		}
		scores = append(scores, score)
	}
	return scores
}
