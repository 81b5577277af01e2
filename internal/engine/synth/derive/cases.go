package derive

import (
	"slices"

	"darn/frontend"
	"darn/internal/draw"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// Bounds on the search for a decision tree.
const (
	maxLeaves     = 64 // a set of them fits in a word
	maxConditions = 600
	maxDemand     = 20_000 // gates, since each point evaluates them
	baseRounds    = 12     // of counterexamples
	roundsPerLeaf = 3
	// shortWhole is the size up to which a value that the sketch states is taken as it is, without a tree of its parts.
	shortWhole = 10
	// longestRepair is what a tree may add to an intended expression. A longer one is likely to do another hole's work.
	longestRepair = 24
)

// A task is to find a term that meets the demands on some visits to one hole, and that takes the intended value wherever
// the demand allows it.
type task struct {
	*unrolling
	*term.Vocabulary
	sites      []*site
	leaves     []*term.Term
	conditions term.Set
	postponed  []*term.Term // conditions that are added last
	widened    int          // how often the conditions have been added to

	source *draw.Source
	points []point
	kinds  map[uint64]int // how many points allow each set of leaves
	values []int64        // of the circuit's words at the last point
}

// A site is a visit with what is demanded of it.
type site struct {
	*isolation
	visit  lower.Visit
	demand lower.Word
	// The words behind the demand and the situation are its inputs, those that are fixed by these, and those that
	// vary with the unknown.
	inputs, fixed, varying []lower.Word
}

// cases returns a term for a hole, or nil if nothing is demanded of it alone or it finds none that will do. forced says
// that on the points no neighbouring value would.
func (u *unrolling) cases(hole int, byBounds bool) (found *term.Term, forced bool) {
	t := &task{unrolling: u, Vocabulary: u.problem.Holes[hole], source: draw.New(u.problem.Literals), kinds: map[uint64]int{}}
	found = t.solve(byBounds)
	hasLeeway := func(p point) bool {
		t.evaluate(p.site, p.inputs)
		value := t.Stored(found, p.situation)
		return t.meets(p.site, value-1) || t.meets(p.site, value+1)
	}
	return found, found != nil && !slices.ContainsFunc(t.points, hasLeeway)
}

func (t *task) solve(byBounds bool) *term.Term {
	var wholes, leaves term.Set
	for _, visit := range t.someVisits(t.Hole.Index) {
		if s := t.site(visit, byBounds); s != nil {
			t.sites = append(t.sites, s)
			wholes.Add(slices.Concat(s.equal.Terms, s.tightest())...)
			leaves.Add(s.leaves()...)
		}
	}
	intentBeyondView := t.Hole.Intended != nil && t.Intended == nil
	if len(t.sites) == 0 || intentBeyondView {
		return nil
	}
	t.leaves = t.generalised(leaves.Terms)
	t.leaves = t.leaves[:min(len(t.leaves), maxLeaves)]
	t.drawPoints()
	if t.Intended != nil && t.suits(t.Intended) {
		return nil
	}
	whole := t.firstThatSuits(slices.Concat(t.singleSymbols(), t.generalised(wholes.Terms), t.selections()))
	if t.Intended == nil && whole == nil {
		whole = t.formula(maxLifted)
	} else if t.Intended == nil && whole.Size > shortWhole {
		whole = smaller(whole, t.formula(whole.Size))
	}
	if whole != nil && (whole.Size <= shortWhole || !branches(whole)) {
		return whole
	}
	best := smaller(whole, t.tree())
	if sorted := t.sorted(best); sorted != nil && sorted.Size < best.Size && t.suits(sorted) {
		best = sorted
	}
	if best != nil && t.Intended != nil && best.Size > 2*t.Intended.Size+longestRepair {
		return nil
	}
	return best
}

func (u *unrolling) site(visit lower.Visit, byBounds bool) *site {
	s := &site{visit: visit, demand: u.demand(visit, byBounds)}
	if !u.dependence(visit.Value).of(s.demand) {
		return nil
	}
	cone := u.Cone(slices.Concat([]lower.Word{s.demand, visit.Reached}, visit.Situation)...)
	if len(cone) > maxDemand {
		return nil
	}
	s.isolation = u.lifter(visit).isolate(s.demand, visit.Value)
	for _, w := range cone {
		switch {
		case w == visit.Value:
		case s.reads.of(w):
			s.varying = append(s.varying, w)
		case u.Gates[w].Op == frontend.OpInput:
			s.inputs = append(s.inputs, w)
		default:
			s.fixed = append(s.fixed, w)
		}
	}
	return s
}

// generalised puts the terms with a variable index before those that they are made from, if the hole has several visits.
func (t *task) generalised(terms []*term.Term) []*term.Term {
	if len(t.visits[t.Hole.Index]) == 1 {
		return terms
	}
	return withIndexed(t.Vocabulary, terms)
}

func withIndexed(v *term.Vocabulary, terms []*term.Term) []*term.Term {
	var list term.Set
	for _, t := range terms {
		indexed := v.Indexed(t)
		if len(indexed) == 0 {
			list.Add(t)
		}
		list.Add(indexed...)
	}
	list.Add(terms...)
	return list.Terms
}

// singleSymbols returns zero and the columns, for a hole that is free to be any term.
func (t *task) singleSymbols() []*term.Term {
	if t.Intended != nil {
		return nil
	}
	return slices.DeleteFunc(term.Distinct([]*term.Term{t.Start()}, t.ByPreference()), func(symbol *term.Term) bool {
		return !symbol.Type.Mixes(t.Hole.Type) || t.Incidental(symbol)
	})
}

// sorted returns the first branch of `if x < y then ...` with min(x, y) for x and max(x, y) for y. That is all of it if the
// other branch is its mirror image. For any other term it returns nil.
func (t *task) sorted(tree *term.Term) *term.Term {
	if tree == nil || tree.Op != frontend.OpCond || !tree.Args[0].Op.Compares() {
		return nil
	}
	test := tree.Args[0]
	x, y := test.Args[0], test.Args[1]
	if x.Op != frontend.OpVar || y.Op != frontend.OpVar || x.Type.Kind != frontend.Int {
		return nil
	}
	with := map[*term.Term]*term.Term{x: t.Extreme(frontend.OpMin, x, y), y: t.Extreme(frontend.OpMax, x, y)}
	if test.Op == frontend.OpGt || test.Op == frontend.OpGe {
		with[x], with[y] = with[y], with[x]
	}
	return tree.Args[1].Replaced(with)
}

// selections returns the elements that a variable selects. A circuit has them only as chains of choices.
func (t *task) selections() []*term.Term {
	return slices.DeleteFunc(slices.Clone(t.Seeds), func(seed *term.Term) bool {
		selects := seed.Op == frontend.OpIndex || seed.Op == frontend.OpField
		return !selects || !seed.Type.Mixes(t.Hole.Type)
	})
}

func (t *task) firstThatSuits(terms []*term.Term) *term.Term {
	term.SortBySize(terms)
	if i := slices.IndexFunc(terms, t.suits); i >= 0 {
		return terms[i]
	}
	return nil
}

// suits reports whether a term is right on every point, and the solver finds none on which it is not. One that it finds is added.
func (t *task) suits(candidate *term.Term) bool {
	return !slices.ContainsFunc(t.points, func(p point) bool { return !t.rightAt(p, candidate) }) && !t.refute(candidate)
}

// refute looks for inputs on which a term is wrong, and adds points there and around.
func (t *task) refute(candidate *term.Term) (refuted bool) {
	for _, s := range t.sites {
		found, _ := repair.Satisfy(t.problem.Meter, t.Circuit, t.wrong(s, candidate), conflicts)
		if found == nil {
			continue
		}
		inputs := make([]int64, len(s.inputs))
		for i, w := range s.inputs {
			inputs[i] = min(max(found[w], t.Gates[w].Lo), t.Gates[w].Hi)
		}
		t.addPoint(s, inputs, true)
		t.explore(s, inputs)
		return true
	}
	return false
}

// wrong returns when a term fails a demand, or departs without need.
func (t *task) wrong(s *site, candidate *term.Term) lower.Word {
	value, met := t.outcome(s, candidate)
	wrong := t.Not(met)
	if t.Intended != nil && candidate != t.Intended {
		intended, wouldMeet := t.outcome(s, t.Intended)
		wrong = t.Or(wrong, t.And(wouldMeet, t.Not(t.Equal(value, intended))))
	}
	return t.And(s.visit.Reached, wrong)
}

// outcome returns the value that a term gives the hole at a site, and when that meets the demand.
func (t *task) outcome(s *site, candidate *term.Term) (value, met lower.Word) {
	value, bad := t.wire(t.Vocabulary, candidate, s.visit.Situation)
	return value, t.And(t.Not(bad), t.Substitute(s.demand, map[lower.Word]lower.Word{s.visit.Value: value}))
}

// tree fits a decision tree to the points, again and again while the solver finds more.
func (t *task) tree() *term.Term {
	for range baseRounds + roundsPerLeaf*len(t.leaves) {
		fitted := t.fit()
		for fitted == nil && t.widen() {
			fitted = t.fit()
		}
		if fitted == nil || !t.refute(fitted) {
			return fitted
		}
	}
	return nil
}

func (t *task) fit() *term.Term {
	if len(t.points) == 0 {
		return t.leaves[0]
	}
	views := make([][]int64, len(t.points))
	for i, p := range t.points {
		views[i] = p.situation
	}
	leaves := make([]term.Leaf, len(t.leaves))
	for i, leaf := range t.leaves {
		leaves[i] = term.Leaf{Term: leaf, Rows: term.RowsWhere(len(views), func(row int) bool { return t.points[row].allowed>>i&1 == 1 })}
	}
	return t.SeparatorOf(t.problem.Meter, t.conditions.Terms, views).Decide(leaves)
}

// widen adds conditions, and reports false if it has none left. The first are the demand's own comparisons, the next
// those that it makes of each leaf. Those that read a wrapped or a chosen value come last, after the test that decides it.
func (t *task) widen() bool {
	const mostSubstituted = 16 // leaves, each of which brings all comparisons with the unknown
	t.widened++
	var more []*term.Term
	for _, s := range t.sites {
		switch t.widened {
		case 1:
			more = append(more, s.atomsIn(s.fixed)...)
		case 2:
			for _, leaf := range t.leaves[:min(len(t.leaves), mostSubstituted)] {
				_, met := t.outcome(s, leaf)
				more = append(more, s.atomsIn(t.Cone(met))...)
			}
		case 3:
		default:
			return false
		}
	}
	more = slices.Concat(t.Flags(), t.generalised(more), t.postponed)
	if t.widened < 3 {
		t.postponed = slices.DeleteFunc(slices.Clone(more), func(c *term.Term) bool { return !isInvolved(c) })
		more = slices.DeleteFunc(more, isInvolved)
	}
	t.conditions.Add(more[:min(len(more), maxConditions)]...)
	return true
}

// branches reports whether a term has cases, which a tree of its own may put better.
func branches(t *term.Term) bool {
	return t.Type.Kind == frontend.Bool || slices.ContainsFunc(t.Args, branches)
}

func isInvolved(t *term.Term) bool {
	return t.Op == frontend.OpCast || t.Op == frontend.OpCond || slices.ContainsFunc(t.Args, isInvolved)
}

// atomsIn lifts the comparisons among some words, and for each store that may wrap, the conditions that it does not.
func (l *lifter) atomsIn(words []lower.Word) (atoms []*term.Term) {
	for _, w := range words {
		switch g := l.Gates[w]; {
		case g.Op == frontend.OpLt || g.Op == frontend.OpEq || g.Op == frontend.OpCast && l.IsBool(w):
			atoms = append(atoms, l.truth(literal{w, true}))
		case isStore(g):
			atoms = append(atoms, l.fits(g)...)
		}
	}
	return slices.DeleteFunc(atoms, func(t *term.Term) bool { return t == nil || t.Op == frontend.OpLit })
}

func (l *lifter) fits(store lower.Gate) []*term.Term {
	value := store.Args[0]
	below, above := l.operate(frontend.OpLt, value, l.Constant(store.Lo)), l.operate(frontend.OpGt, value, l.Constant(store.Hi))
	return []*term.Term{l.truth(literal{below, false}), l.truth(literal{above, false})}
}
