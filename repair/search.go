package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
	"darn/repair/internal/maxsat"
)

// A Search looks for repairs of one structure, and keeps what it learns from one question to the next.
type Search struct {
	*encoding
	queries []*query
	implied []*query // by queries, and asked first
	prices  maxsat.Prices
	visits  [][]lower.Node     // by group
	whole   map[*query]sat.Lit // for a leaf with one trace, the condition that some run violates it
	dooms   map[*query]sat.Lit // for a universal leaf, the condition that a violation can be forced
	cycles  map[*query]*cycles // for a universal leaf under fairness; nil if its product is too large
	work    int

	hopeless map[int32]bool // the places that cannot be put back into the repair that is being grown under fairness

	// A precise search learns one lemma for each set of runs and keeps them apart, for Conflict.
	precise bool
	lemmas  []lemma

	pinned []sat.Lit // the assumptions of the last Best
	best   *maxsat.Solution
	bound  int // the departures of best
	sieve  sieve

	excluded bool // some valid table has been ruled out
}

// A lemma of a precise search is an assumption, and can show the runs that it was learnt from.
type lemma struct {
	lit   sat.Lit
	shown func() Violation
}

// NewSearch prepares to repair a structure so that it has no fault and meets the formulas.
func NewSearch(m *lower.Meter, k *lower.Structure, formulas []*lower.Formula) *Search {
	m.Phase("repairing")
	return newSearch(newStructure(m, k), formulas, false)
}

func newSearch(k *structure, formulas []*lower.Formula, precise bool) *Search {
	universal := !slices.ContainsFunc(formulas, func(f *lower.Formula) bool { return !f.Universal() })
	s := &Search{
		encoding: newEncoding(k, universal),
		precise:  precise,
		whole:    map[*query]sat.Lit{},
		dooms:    map[*query]sat.Lit{},
		cycles:   map[*query]*cycles{},
		visits:   make([][]lower.Node, len(k.Groups)),
	}
	for _, f := range formulas {
		s.addFormula(f)
	}
	for n, kind := range k.Kinds {
		if kind == lower.Branch {
			g := k.group(lower.Node(n))
			s.visits[g] = append(s.visits[g], lower.Node(n))
		}
	}
	s.priceDepartures()
	if !precise {
		s.forbidFaults()
	}
	return s
}

func (s *Search) addFormula(f *lower.Formula) {
	q := newQuery([]*structure{s.structure}, f)
	s.queries = append(s.queries, q)
	if s.precise {
		return // each of its lemmas must come with runs that violate a spec
	}
	s.foreseeConjuncts(q)
	weaker := weaken(f)
	if weaker != nil && (s.finite || f.Prefix[0].Exists) {
		s.implied = append(s.implied, newQuery([]*structure{s.structure}, weaker))
	}
}

// priceDepartures charges 1 for each situation that a run reaches and that lacks its intended branch.
func (s *Search) priceDepartures() {
	reached := make([][]sat.Lit, len(s.Situations))
	for n, kind := range s.Kinds {
		if kind != lower.Branch {
			continue
		}
		if i := s.Info[n]; s.Situations[i].Intended != lower.NoIntent {
			reached[i] = append(reached[i], s.reaches(lower.Node(n)))
		}
	}
	for i, situation := range s.Situations {
		departs := s.or(reached[i]...)
		if situation.Intended >= 0 {
			departs = s.and(departs, -s.kept[s.offset[situation.Group]+situation.Intended])
		}
		// The emitted literal implies "does not depart", so a model that departs must pay.
		s.prices.Raise(-s.emit(-departs), 1)
	}
}

func (s *Search) forbidFaults() {
	for n, kind := range s.Kinds {
		if kind == lower.Fault {
			s.require(-s.reaches(lower.Node(n)))
		}
	}
}

// Work returns a count of the work done so far, in units of a few nanoseconds.
func (s *Search) Work() int { return s.work + s.problem.Work }

// refute checks a selection. If it is not valid, refute learns lemmas that it breaks and returns true.
func (s *Search) refute(kept selection, r *reached) bool {
	s.work += workPerReachedNode*len(r.nodes) + workPerRound
	if paths := r.faults(kept, maxFaultsPerRound); paths != nil {
		for _, p := range paths {
			s.learn(s.faultLemma(p), func() Violation { return Violation{Spec: faultSpec, Paths: []lower.Path{p}} })
		}
		return true
	}
	if stranded := r.stranded(kept); stranded != nil {
		for _, trap := range s.traps(kept, stranded) {
			s.learn(s.trapLemma(kept, trap), func() Violation {
				return Violation{Spec: faultSpec, Paths: []lower.Path{{Edges: r.path(trap[0]), Loop: noLoop}}}
			})
		}
		return true
	}
	w := newWorld(kept, nil)
	w.unfold = !s.precise
	defer func() { s.work += w.work }()
	patience := roundPatience + roundPatiencePerNode*len(r.nodes)
	return s.refuteAny(s.implied, w, patience) || s.refuteAny(s.queries, w, patience)
}

// refuteAny learns from every query that is false in w, and reports whether there is one.
func (s *Search) refuteAny(queries []*query, w *world, patience int) (refuted bool) {
	for i, q := range queries {
		found := q.refute(w, patience)
		for j, list := range found {
			// The first list is always learnt from, so that this selection cannot come again.
			enough := s.precise && j >= maxPreciseLemmas
			if j > 0 && (enough || slices.ContainsFunc(list, s.costly)) {
				continue
			}
			var lits []sat.Lit
			for _, refutation := range list {
				lits = append(lits, s.lemma(w, refutation, generalisingLimit/s.rivals(refutation, len(found))))
			}
			s.learn(s.or(lits...), func() Violation { return Violation{Spec: i, Paths: q.paths(w, list)} })
			refuted = true
		}
	}
	return refuted
}

// costly reports whether a refutation needs the general lemma, which is the same for all of a leaf's.
func (s *Search) costly(r refutation) bool {
	blocks := len(r.leaf.Blocks)
	if blocks == 2 {
		return r.leaf.Exists || s.silentLoops
	}
	return blocks > 2
}

// rivals returns among how many refutations the work on general lemmas is shared.
func (s *Search) rivals(r refutation, found int) int {
	if len(r.words) == 1 && len(r.leaf.Blocks) == 1 {
		return 1 // its lemma is the whole leaf, and is remembered
	}
	return found
}

func (s *Search) learn(l sat.Lit, shown func() Violation) {
	if s.precise {
		s.lemmas = append(s.lemmas, lemma{lit: s.emit(l), shown: shown})
	} else {
		s.require(l)
	}
}

// anyCost is the maxCost of a question that takes a model at any price.
const anyCost = -1

// A question is what one run of the loop is asked.
type question struct {
	fixed    Table
	prices   maxsat.Prices
	effort   maxsat.Effort
	maxCost  int64 // give up on a dearer model, unless this is anyCost
	patience int   // give up after this much work, if not 0
}

// answer runs the loop. If it finds no repair, proved says that there is none.
func (s *Search) answer(q question) (r *Repair, solution *maxsat.Solution, proved bool) {
	var assumptions []sat.Lit
	for group, entry := range q.fixed {
		assumptions = s.assumptions(assumptions, int32(group), entry)
	}
	for start := s.Work(); q.patience == 0 || s.Work() < start+q.patience; {
		s.meter.Poll()
		if s.meter.MaxConflicts > 0 && s.isSlow() {
			s.meter.Stop("the search for a table is slow")
		}
		all := slices.Clone(assumptions)
		for _, l := range s.lemmas {
			all = append(all, l.lit)
		}
		solution = s.problem.Solve(s.meter, q.prices, q.effort, all)
		if solution == nil {
			return nil, nil, true
		}
		if q.maxCost != anyCost && solution.Cost > q.maxCost {
			return nil, nil, solution.Proved
		}
		kept := s.selection(solution.Value, q.fixed)
		reached := s.reach(kept)
		if !s.refute(kept, reached) {
			r = s.describe(kept, reached)
			r.Proved = solution.Proved || r.Departures == 0
			return r, solution, true
		}
	}
	return nil, nil, false
}

// isSlow reports whether a search that is in a hurry should give up. Over runs that never end, a little learning can
// already make much solving.
func (s *Search) isSlow() bool { return s.work > slowLearning || !s.finite && s.Work() > slowLearning }

// Solver names the SAT solver of this build.
const Solver = sat.Name
