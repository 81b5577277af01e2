package induct

import "slices"

// A plan is one way to look for an argument.
type plan struct {
	depth     depth
	splitting splitting
	schedule  schedule
	ratios    map[class]ratio
	tactic
	// habits, if set, take the place of a strategy: each run that does not read anything keeps to its latest values.
	habits []trail
	// paced has sample runs say which loops go round faster than others.
	paced bool
	// learns adds lemmas where the facts are too weak.
	learns bool
	// lenient lets the runs have suspect debts, as long as they cannot keep them.
	lenient bool
}

// An argument is a product whose facts are inductive and rule out all dangers, with its measures.
type argument struct {
	*product
	*ranking
}

// The sample walks that facts are first drawn from.
const (
	sampleWalks = 22
	sampleMoves = 20
	longerWalks = 4 // times as many, where the samples matter more
)

// argue returns an argument for a claim if a plan finds one within a budget.
func (p *Prover) argue(c claim, pl plan, budget int) (found *argument) {
	p.attempt(budget, func() {
		pr := p.newProduct(c, pl)
		walks, moves := sampleWalks, sampleMoves
		if pl.learns || pl.paced || pl.splitting != unsplit || pl.depth == squares {
			walks, moves = longerWalks*walks, 2*moves
		} else if pl.depth == nothing {
			walks = longerWalks
		}
		if !pr.sample(walks, moves) {
			return
		}
		if pl.paced {
			if pl.ratios = pr.findRatios(); len(pl.ratios) > 0 {
				pr = p.newProduct(c, pl)
				pr.sample(walks, moves)
			}
		}
		safe := pr.settle(!pl.learns)
		if !safe && pl.learns {
			safe = pr.learn() && pr.settle(true) // learning adds samples, which may change the other facts
		}
		if !safe {
			return
		}
		if c.spins {
			found = &argument{product: pr}
			return
		}
		r, stuck := pr.rank()
		if stuck == nil {
			found = &argument{pr, r}
		} else {
			p.stuck = stuck
		}
	})
	return found
}

// plainPlans are the first for a claim. They settle most, in milliseconds.
func (p *Prover) plainPlans(c *claim) []plan {
	if c.aboutFaults() {
		return []plan{{}, {depth: bounds}}
	}
	plans := []plan{{depth: equations, schedule: abreast}}
	if c.monitor.awaits() {
		return p.withTactics(c, plans[0], plan{depth: bounds}, plan{depth: bounds, lenient: true})
	}
	if p.aligns(c) {
		plans = append(plans, plan{depth: equations, schedule: eager})
	}
	return p.withTactics(c, append(plans, plan{depth: bounds})...)
}

// aligns reports whether the schedule matters to a claim, and may be chosen.
func (p *Prover) aligns(c *claim) bool {
	return c.runs > 1 && c.universal == c.runs && p.hasSilentLoop()
}

// finerPlans tell more cases apart, and line the runs up in other ways.
func (p *Prover) finerPlans(c *claim) []plan {
	aligns := p.aligns(c)
	paced := aligns && c.runs == 2
	var plans []plan
	if c.monitor != nil && c.universal == c.runs && c.monitor.waits() && !c.monitor.awaits() {
		plans = append(plans, plan{depth: bounds, lenient: true})
	}
	if paced {
		plans = append(plans, plan{depth: bounds, schedule: byCount})
	}
	if aligns {
		plans = append(plans, plan{depth: bounds, schedule: eager})
	}
	if paced || c.monitor != nil || p.splitsMore(byStable, unsplit) {
		plans = append(plans, plan{depth: bounds, splitting: byStable, paced: paced})
	}
	if aligns {
		plans = append(plans, plan{depth: bounds, splitting: byStable, schedule: inTurn})
	}
	for _, by := range []splitting{byFlags, byConditions, byOrder} {
		if p.splitsMore(by, byStable) {
			plans = append(plans, plan{depth: bounds, splitting: by})
		}
	}
	return p.withTactics(c, plans...)
}

// lastPlans are the dearest.
func (p *Prover) lastPlans(c *claim) []plan {
	plans := []plan{{depth: squares, schedule: inTurn}}
	if p.splitsMore(byBoth, byFlags) && p.splitsMore(byBoth, byConditions) {
		plans = slices.Insert(plans, 0, plan{depth: bounds, splitting: byBoth})
	}
	plans = append(plans, plan{depth: bounds, learns: true})
	if p.splitsMore(byStable, unsplit) {
		plans = append(plans, plan{depth: squares, splitting: byStable, schedule: inTurn})
	}
	return p.withTactics(c, plans...)
}

// withTactics returns each plan with each way to make the strategy that a claim may need.
func (p *Prover) withTactics(c *claim, plans ...plan) (all []plan) {
	if c.universal == c.runs {
		return plans
	}
	tactics := []tactic{{}, {foresight: true}, {mimicry: true}}
	c.monitor.formula.literals(func(atom *formula) {
		if wantsDifference := !atom.negated && len(atom.source.Reads) == 2; wantsDifference && !slices.Contains(tactics, tactic{topBit: true}) {
			tactics = append(tactics, tactic{topBit: true})
		}
	})
	for _, pl := range plans {
		pl.lenient = true
		for _, t := range tactics {
			for t.model = c.universal - 1; t.model >= 0; t.model-- {
				pl.tactic = t
				all = append(all, pl)
			}
		}
	}
	return all
}
