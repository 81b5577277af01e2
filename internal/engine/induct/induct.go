// Package induct decides programs whose loops cannot be unrolled and whose states cannot be listed.
//
// lower cuts the code into legs, each a function from the state at one loop or step to the state at the next. Package
// proof says what an argument over legs is. For each claim, that no run faults or that a spec holds, this package takes
// turns at looking for an argument and for a counterexample, the cheap ways first. All work is counted, so it gives up
// after a few seconds whatever the time limit is.
//
// An argument is a graph over the product of the runs and of a monitor for the negated spec. "Holds" rests on these files:
//
//	formula.go, monitor.go  the spec as an automaton
//	product.go, fan.go      nodes, and all ways to go on from one
//	infer.go                checks that facts are inductive, and weakens them until they are
//	rank.go                 shows that no cycle can be gone round for ever
//	solve.go, question.go   questions to the solvers, and the counting of work
//	words.go                rewriting and evaluating words
//
// These only guess, so a mistake in one loses a proof and makes no wrong one:
//
//	plan.go                 the ways to try, in order
//	survey.go, gain.go      the program's conditions and constants, and what a leg leaves as it is
//	vocabulary.go           what facts speak of
//	facts.go, affine.go     the strongest facts that are true of some states
//	modes.go                splitting into cases
//	lemmas.go               disjunctions, learnt from states that must be ruled out
//	schedule.go             lining up loops that take no step
//	strategy.go             the inputs of `exists` traces
//	walk.go                 sample runs
//
// "Violated" rests on these, and on an argument if the runs that are shown do not end:
//
//	unroll.go, deepen.go    the first legs of the runs, as one question
//	challenge.go            runs for which an `exists` has no witness
//	hunt.go                 long walks, and whether suspect runs can go on
//	story.go                the runs in the user's terms
//
// export.go writes the arguments as a proof, reason.go says why there is no verdict, and drift.go
// whether listing the states is worth trying.
package induct

import (
	"cmp"
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/draw"
	"darn/lower"
)

// A Prover decides one program without holes. Its methods must be called inside the Do of its meter.
type Prover struct {
	*lower.Circuit
	meter   *lower.Meter
	code    *lower.Code
	newRun  func() []*lower.Leg
	surveys []*survey
	source  *draw.Source
	goals   []*goal
	round   int // of efforts, the next to be made

	values       []int64 // by word
	routines     map[*lower.Leg]routine
	rankRoutines map[lower.Word]routine
	answers      map[lower.Word]answer

	work, deadline int
	obstacle       string  // the last limit that an attempt met
	stuck          []*node // the last cycle that could not be ranked
}

// A goal is a claim with what has been found out about it.
type goal struct {
	claim
	spec      int
	inverse   bool // the claim is that the spec's body is false of all runs, so the spec holds if it is refuted
	traceless bool // the spec speaks of no run, though the claim has one
	hunt      *hunt
	*deepening
	search func() (*Counterexample, bool)

	argument *argument
	refuted  *Counterexample
	// Why it may stay undecided.
	obstacle string
	stuck    []*node
}

func (g *goal) decided() bool { return g.argument != nil || g.refuted != nil }

// New cuts some code into legs. It stops the meter if that cannot be done.
func New(m *lower.Meter, code *lower.Code) *Prover {
	p := &Prover{
		Circuit: code.NewCircuit(m), meter: m, code: code, deadline: math.MaxInt / 2,
		routines: map[*lower.Leg]routine{}, rankRoutines: map[lower.Word]routine{}, answers: map[lower.Word]answer{},
	}
	p.newRun = p.Legs()
	p.source = draw.New(p.surveyOf(0).constants)
	p.addGoal(Fault, nil)
	for i, f := range code.Formulas {
		p.addGoal(i, f)
	}
	return p
}

func (p *Prover) addGoal(spec int, f *lower.Formula) {
	g := p.newGoal(spec, f)
	p.goals = append(p.goals, g)
}

func (p *Prover) newGoal(spec int, f *lower.Formula) *goal {
	g := &goal{spec: spec, claim: claim{runs: 1, universal: 1}, deepening: &deepening{Prover: p}}
	p.obstacle = ""
	p.attempt(planBudget, func() {
		if f == nil {
			g.hunt, g.deepening.runs = p.newHunt(spec, g.claim), []*unrolling{p.newUnrolling(0)}
			g.search = g.faultSearch()
		} else {
			p.poseSpec(g, f)
		}
	})
	g.obstacle = p.obstacle
	return g
}

func (p *Prover) poseSpec(g *goal, f *lower.Formula) {
	runs := max(len(f.Prefix), 1)
	isWitness := func(q frontend.Quantifier) bool { return q.Exists }
	universal := slices.IndexFunc(f.Prefix, isWitness)
	switch {
	case runs > maxRuns:
		p.meter.Stop("it has more than %d traces, which is the limit for induction", maxRuns)
	case universal >= 0 && slices.ContainsFunc(f.Prefix[universal:], func(q frontend.Quantifier) bool { return !q.Exists }):
		p.meter.Stop("a `forall` after an `exists` is out of reach of induction")
	}
	g.inverse, g.traceless = universal == 0, len(f.Prefix) == 0
	if universal <= 0 {
		universal = runs
	}
	monitorOf := func(l *logic, negated bool) *monitor {
		if body := l.of(f.Body); !negated {
			return newMonitor(p.meter, l, body)
		}
		return newMonitor(p.meter, l, l.of(f.Body).negation)
	}
	// A hunt may use that parameters never change. An argument must show it, for its certificate.
	knowing := &logic{rigid: func(f *formula) bool { return f.readsOnly(p.fixedByTheStart) }}
	g.claim = claim{runs: runs, universal: universal, monitor: monitorOf(&logic{}, !g.inverse)}
	for run := range runs {
		g.deepening.runs = append(g.deepening.runs, p.newUnrolling(run))
	}
	if universal < runs {
		g.search = (&challenge{deepening: g.deepening, spec: g.spec, monitor: monitorOf(knowing, false), universal: universal, tried: map[string]bool{}}).search
		return
	}
	g.hunt = p.newHunt(g.spec, claim{runs: runs, universal: runs, monitor: monitorOf(knowing, !g.inverse)})
	g.search = g.universalSearch(g.hunt)
}

// The work that one attempt may take, which is about half a second.
const (
	planBudget   = 80_000_000
	searchBudget = 50_000_000
)

// An Effort bounds the rounds of attempts that Decide makes, and their work.
type Effort struct{ rounds, work int }

// The efforts. The first two try only the plain plans, and look for short counterexamples.
var (
	Hasty    = Effort{rounds: 2, work: 50_000_000}
	Quick    = Effort{rounds: 2, work: 150_000_000}
	Thorough = Effort{rounds: 6, work: 800_000_000}
)

// finerRounds takes in the finer plans, and longer searches.
const finerRounds = 4

// exert makes one round of attempts at a goal.
func (p *Prover) exert(g *goal, round int) {
	switch round {
	case 0:
		p.tryPlans(g, p.plainPlans(&g.claim))
	case 1:
		p.seek(g, reach{depth: 8, conflicts: glanceConflicts, walks: 33, moves: 100})
	case 2:
		p.tryPlans(g, p.finerPlans(&g.claim))
	case 3:
		p.seek(g, reach{depth: 32, conflicts: questionConflicts, walks: 11, moves: 2500})
	case 4:
		p.tryPlans(g, p.lastPlans(&g.claim))
	default:
		p.seek(g, reach{depth: 400, conflicts: questionConflicts, walks: 5, moves: p.longestWalk()})
	}
}

// longestWalk is enough to count up to the program's constants, within reason.
func (p *Prover) longestWalk() int {
	const least, most = 4096, 1 << 17
	moves := least
	for _, c := range p.surveyOf(0).constants {
		if c < most {
			moves = max(moves, 2*int(c)+least)
		}
	}
	return moves
}

func (p *Prover) tryPlans(g *goal, plans []plan) {
	p.attempt(2*planBudget, func() {
		for _, pl := range plans {
			if !g.decided() {
				pl.lenient = pl.lenient || g.hunt != nil && g.hunt.redeemed || p.round > 0 && g.monitor != nil && g.monitor.awaits()
				g.argument = p.argue(g.claim, pl, planBudget)
			}
		}
	})
}

// A reach says how far a search for counterexamples goes: in legs and conflicts for the solver, and in sample walks.
type reach struct{ depth, conflicts, walks, moves int }

// seek deepens the search for a counterexample, and takes some walks. The solver goes first only while it is quick, for it
// finds the shortest.
func (p *Prover) seek(g *goal, r reach) {
	ways := []func(){
		func() { p.attempt(searchBudget, func() { g.refuted = g.deepen(r.depth, r.conflicts, g.search) }) },
		func() { p.attempt(2*searchBudget, func() { g.refuted = g.hunt.roam(r.walks, r.moves) }) },
	}
	if g.hunt == nil {
		ways = ways[:1]
	} else if p.round >= finerRounds {
		slices.Reverse(ways)
	}
	for i := 0; i < len(ways) && g.refuted == nil; i++ {
		ways[i]()
	}
}

// Decide returns a counterexample, or nil if the program holds. If it can show neither with some effort, it stops the meter
// with the reason, and may be called again with more.
func (p *Prover) Decide(effort Effort) (found *Counterexample) {
	p.attempt(effort.work, func() {
		for ; found == nil && p.round < effort.rounds; p.round++ {
			for i := 0; found == nil && i < len(p.goals); i++ {
				p.advance(p.goals[i], p.round)
				found = p.goals[i].violation()
			}
		}
	})
	if found != nil {
		return p.ratherAFault(found, effort)
	}
	for _, g := range p.goals {
		if !g.decided() {
			p.meter.Stop("%s", p.reason(g))
		}
	}
	return nil
}

// ratherAFault returns a fault if it finds one, and otherwise a counterexample. What that says of runs which are not told to
// their end takes for granted that they go on.
func (p *Prover) ratherAFault(found *Counterexample, effort Effort) *Counterexample {
	faults := p.goals[0]
	if !found.isWhole() {
		p.attempt(effort.work, func() {
			for round := p.round; round < finerRounds; round++ {
				p.advance(faults, round)
			}
		})
	}
	return cmp.Or(faults.refuted, found)
}

func (p *Prover) advance(g *goal, round int) {
	if g.decided() || g.search == nil {
		return
	}
	p.obstacle, p.stuck = g.obstacle, g.stuck
	defer func() { g.obstacle, g.stuck = p.obstacle, p.stuck }()
	p.exert(g, round)
}

// violation returns what shows that the goal's spec is violated, or nil.
func (g *goal) violation() *Counterexample {
	switch {
	case g.inverse && g.argument != nil, g.traceless && g.refuted != nil:
		return &Counterexample{Spec: g.spec}
	case g.inverse:
		return nil
	}
	return g.refuted
}

// isWhole reports whether all runs of a counterexample are told to their end, or to where they repeat.
func (c *Counterexample) isWhole() bool {
	return len(c.Stories) > 0 && !slices.ContainsFunc(c.Stories, func(s lower.Story) bool {
		last := s.Events[len(s.Events)-1]
		return s.Loop < 0 && !last.Halted && last.Kind != lower.FaultEvent
	})
}

// Holds decides a further formula over a program that has no fault. It stops the meter if a quick attempt cannot.
func (p *Prover) Holds(f *lower.Formula) bool {
	g := p.newGoal(0, f)
	for _, round := range []int{1, 0} {
		p.advance(g, round)
	}
	if !g.decided() {
		p.meter.Stop("%s", p.reason(g))
	}
	return g.violation() == nil
}

// Account tells the run that the legs have for some inputs, for the second opinion.
func (p *Prover) Account() func(inputs [][]int64, steps int) lower.Account {
	return p.AccountOfLegs(p.legsOf(0))
}
