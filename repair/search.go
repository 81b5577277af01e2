package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/ltl"
	"darn/repair/internal/maxsat"
	"darn/repair/internal/sat"
)

// A Table gives each group of a sketch's structure a branch, or one of these.
type Table []int32

// Entries of a Table that are not branches.
const (
	Free      = -1 // any branch
	Unreached = -2 // no run may get to the group
)

// A Repair is a valid table.
type Repair struct {
	Table      Table  // Free where no run gets to the group
	Reached    []bool // by situation
	Departures int    // the reached situations that do not take their intended branch
	Proved     bool   // no valid table departs less often

	kept selection
}

// A Search looks for repairs of one structure, and keeps what it learns from one question to the next.
type Search struct {
	*encoding
	queries []*query
	implied []*query // by queries, and asked first
	prices  maxsat.Prices
	visits  [][]lower.Node     // by group
	whole   map[*query]sat.Lit // for a leaf with one trace, the condition that some run violates it
	dooms   map[*query]sat.Lit
	work    int

	// A precise search learns one lemma for each set of runs and keeps them apart, for Conflict.
	precise bool
	lemmas  []lemma

	pinned []sat.Lit // the assumptions of the last Best
	best   *maxsat.Solution
	bound  int
	sieve  sieve

	excluded bool // some valid table has been ruled out
}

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
	s := &Search{encoding: newEncoding(k, universal), precise: precise, whole: map[*query]sat.Lit{}, dooms: map[*query]sat.Lit{}, visits: make([][]lower.Node, len(k.Groups))}
	var foresee func(q *query)
	foresee = func(q *query) {
		if q.Kind == ltl.And {
			for _, part := range q.parts {
				foresee(part)
			}
		} else if q.Kind == ltl.Atom && !precise {
			s.foresee(q)
		}
	}
	for _, f := range formulas {
		q := newQuery([]*structure{k}, f)
		s.queries = append(s.queries, q)
		foresee(q)
		if weaker := weaken(f); weaker != nil && !precise && (k.finite || f.Prefix[0].Exists) {
			s.implied = append(s.implied, newQuery([]*structure{k}, weaker))
		}
	}
	nodes := make([][]sat.Lit, len(k.Situations))
	for n, kind := range k.Kinds {
		if kind == lower.Branch {
			g := k.group(lower.Node(n))
			if s.visits[g] = append(s.visits[g], lower.Node(n)); k.Situations[k.Info[n]].Intended != lower.NoIntent {
				nodes[k.Info[n]] = append(nodes[k.Info[n]], s.reaches(lower.Node(n)))
			}
		}
	}
	for i, situation := range k.Situations {
		departs := s.or(nodes[i]...)
		if situation.Intended >= 0 {
			departs = s.and(departs, -s.kept[s.offset[situation.Group]+situation.Intended])
		}
		s.prices.Raise(-s.emit(-departs), 1)
	}
	if !precise && slices.Contains(k.Kinds, lower.Fault) {
		for n, kind := range k.Kinds {
			if kind == lower.Fault {
				s.require(-s.reaches(lower.Node(n)))
			}
		}
	}
	return s
}

// Work returns a count of the work done so far, in units of a few nanoseconds.
func (s *Search) Work() int { return s.work + s.problem.Work }

// refute checks a selection. If it is not valid, refute learns lemmas that it breaks and returns true.
func (s *Search) refute(kept selection, r *reached) bool {
	s.work += 5*len(r.nodes) + 1000
	if paths := r.faults(kept, 64); paths != nil {
		for _, p := range paths {
			s.learn(s.faultLemma(p), func() Violation { return Violation{-1, []lower.Path{p}} })
		}
		return true
	}
	w := newWorld(kept, nil)
	w.unfold = !s.precise
	defer func() { s.work += w.work }()
	patience := 20_000 + 16*len(r.nodes)
	return s.refuteAny(s.implied, w, patience) || s.refuteAny(s.queries, w, patience)
}

func (s *Search) refuteAny(queries []*query, w *world, patience int) (refuted bool) {
	for i, q := range queries {
		found := q.refute(w, patience)
		const share = 4_000_000
		for j, list := range found {
			if j > 0 && (s.precise && j >= 16 || slices.ContainsFunc(list, s.costly)) {
				continue
			}
			var lits []sat.Lit
			for _, refutation := range list {
				lits = append(lits, s.lemma(w, refutation, share/s.rivals(refutation, len(found))))
			}
			s.learn(s.or(lits...), func() Violation { return Violation{i, q.paths(w, list)} })
			refuted = true
		}
	}
	return refuted
}

// costly reports whether a refutation needs the general lemma, which is the same for all of a leaf's.
func (s *Search) costly(r refutation) bool {
	blocks := len(r.leaf.Blocks)
	return blocks > 2 || blocks == 2 && (r.leaf.Exists || s.silentLoops)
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
		s.lemmas = append(s.lemmas, lemma{s.emit(l), shown})
	} else {
		s.require(l)
	}
}

// assumptions returns the literals that make one group follow an entry of a table.
func (s *Search) assumptions(lits []sat.Lit, group, entry int32) []sat.Lit {
	switch entry {
	case Free:
	case Unreached:
		for _, n := range s.visits[group] {
			lits = append(lits, s.emit(-s.reaches(n)))
		}
	default:
		lits = append(lits, s.kept[s.offset[group]+entry])
		if intended := s.intended(group); !s.exclusive[group] && intended >= 0 && intended != entry {
			lits = append(lits, -s.kept[s.offset[group]+intended])
		}
	}
	return lits
}

// intended returns the intended branch of a group's first situation.
func (s *Search) intended(group int32) int32 {
	if len(s.visits[group]) == 0 {
		return lower.NoIntent
	}
	return s.Situations[s.Info[s.visits[group][0]]].Intended
}

// selection reads a model, in which a hole may have more than one branch.
func (s *Search) selection(value func(sat.Lit) bool, fixed Table) selection {
	kept := make(selection, len(s.kept))
	for i, g := range s.Groups {
		lits, branches := s.kept[s.offset[i]:s.offset[i+1]], kept[s.offset[i]:]
		switch intended := s.intended(int32(i)); {
		case g.Subset:
			for branch, l := range lits {
				branches[branch] = value(l)
			}
		case fixed != nil && fixed[i] >= 0:
			branches[fixed[i]] = true
		case intended >= 0 && value(lits[intended]):
			branches[intended] = true
		default:
			branches[slices.IndexFunc(lits, value)] = true
		}
	}
	return kept
}

// A question is what one run of the loop is asked.
type question struct {
	fixed    Table
	prices   maxsat.Prices
	effort   maxsat.Effort
	maxCost  int64 // give up on a dearer model, if not negative
	patience int   // give up after this much work, if not 0
}

// answer runs the loop. If it finds no repair, proved says that there is none.
func (s *Search) answer(q question) (r *Repair, solution *maxsat.Solution, proved bool) {
	var assumptions []sat.Lit
	for group, entry := range q.fixed {
		assumptions = s.assumptions(assumptions, int32(group), entry)
	}
	for start := s.Work(); q.patience == 0 || s.Work() < start+q.patience; {
		if s.meter.Poll(); s.meter.MaxConflicts > 0 && s.work > patience/5 {
			s.meter.Stop("the search for a table is slow") // lemmas that took this long to learn take far longer to solve
		}
		all := slices.Clone(assumptions)
		for _, l := range s.lemmas {
			all = append(all, l.lit)
		}
		solution = s.problem.Solve(s.meter, q.prices, q.effort, all)
		if solution == nil || q.maxCost >= 0 && solution.Cost > q.maxCost {
			return nil, nil, solution == nil || solution.Proved
		}
		kept := s.selection(solution.Value, q.fixed)
		if reached := s.reach(kept); !s.refute(kept, reached) {
			r = s.describe(kept, reached)
			r.Proved = solution.Proved || r.Departures == 0
			return r, solution, true
		}
	}
	return nil, nil, false
}

func (s *Search) describe(kept selection, reached *reached) *Repair {
	r := &Repair{Table: slices.Repeat(Table{Free}, len(s.Groups)), Reached: make([]bool, len(s.Situations)), kept: kept}
	for _, n := range reached.nodes {
		if s.Kinds[n] != lower.Branch || r.Reached[s.Info[n]] {
			continue
		}
		situation := s.Situations[s.Info[n]]
		branch := int32(slices.Index(kept[s.offset[situation.Group]:], true))
		r.Reached[s.Info[n]], r.Table[situation.Group] = true, branch
		if situation.Intended != lower.NoIntent && situation.Intended != branch {
			r.Departures++
		}
	}
	return r
}
