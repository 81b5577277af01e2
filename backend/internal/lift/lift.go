// Package lift finds fillings for a sketch whose states are listed.
//
// The repair search knows which tables are valid and depart least, but most rows of any one such table
// are arbitrary. So no table is written down at first. Terms are tried in order of size, and the search
// is asked whether some best table agrees with each; its lemmas answer most of those questions at once.
// Only if no small term is accepted is a table fitted, which always works, and the result shortened.
package lift

import (
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// A Solution fills every hole. Its fields mean what those of backend.Solution do.
type Solution struct {
	Fillings                []Filling
	Table                   repair.Table
	Fewest, Smallest, Doubt bool
}

// A Filling is the expression for one hole, and in how many of its situations that departs.
type Filling struct {
	Expr                *frontend.Expr
	Changed, Situations int
}

// Budgets, all counted so that results are reproducible.
const (
	bankBudget     = 2_000_000
	maxPoints      = 1024
	samplePoints   = 256
	firstSizes     = 5 // tried before fitting a table
	hurryConflicts = 5000
	maxSize        = 13
	holeWork       = 60_000_000
	jointWork      = 20_000_000
)

// A Lifter yields solutions, best first.
type Lifter struct {
	meter  *lower.Meter
	listed *lower.Listed
	search *repair.Search
	holes  []*hole // those that are not ?{...}
	last   *repair.Repair
	tried  int
	hurry  bool
}

type hole struct {
	*term.Vocabulary
	groups []int32
	bank   *term.Bank
}

// New prepares to fill the holes of a sketch so that it meets its specs. If hurry is set, the first
// call of Next stops the meter when a valid table is hard to find.
func New(m *lower.Meter, listed *lower.Listed, hurry bool) *Lifter {
	l := &Lifter{meter: m, listed: listed, hurry: hurry, search: repair.NewSearch(m, &listed.Structure, listed.Code.Formulas)}
	groups := make([][]int32, len(listed.Code.Program.Holes))
	for i, g := range listed.Groups {
		groups[g.Hole] = append(groups[g.Hole], int32(i))
	}
	for i, h := range listed.Code.Program.Holes {
		if h.Choices == nil {
			open := &hole{Vocabulary: term.NewVocabulary(listed.Code, h), groups: groups[i]}
			open.addStrings(listed)
			l.holes = append(l.holes, open)
		}
	}
	return l
}

// addStrings lets a filling spell out every string that the hole's view holds, or that the hole can take.
func (h *hole) addStrings(listed *lower.Listed) {
	if !listed.Code.Program.JoinsStrings() {
		return // they are all literals
	}
	for _, group := range h.groups {
		g := &listed.Groups[group]
		for i, column := range h.Columns {
			if column.Type.Kind == frontend.String {
				h.AddStrings(g.View[i])
			}
		}
		if h.Hole.Type.Kind == frontend.String {
			h.AddStrings(g.Values...)
		}
	}
}

// Next returns the best solution that behaves differently from those before, or nil if there is none.
func (l *Lifter) Next() *Solution {
	if l.last != nil {
		l.search.Exclude(l.last)
	}
	holes := l.listed.Code.Program.Holes
	s := &Solution{Fillings: make([]Filling, len(holes))}
	if l.hurry {
		l.meter.MaxConflicts, l.hurry = hurryConflicts, false
		defer func() { l.meter.MaxConflicts = 0 }()
	}
	fixed := slices.Repeat(repair.Table{repair.Free}, len(l.listed.Groups))
	for i, h := range holes {
		if h.Choices == nil {
			continue
		}
		choice := 0
		if group := slices.IndexFunc(l.listed.Groups, func(g lower.Group) bool { return g.Hole == i }); group >= 0 {
			for fixed[group] = 0; int(fixed[group]) < len(h.Choices)-1 && !l.search.Possible(fixed); {
				fixed[group]++
			}
			choice = int(fixed[group])
		}
		s.Fillings[i].Expr = h.Choices[choice]
		// With only a sample of some hole's values, nothing proves that an earlier choice fails.
		s.Doubt = s.Doubt || l.listed.Partial && choice > 0
	}
	best := l.search.Best(fixed)
	if l.meter.MaxConflicts = 0; best == nil {
		return nil
	}
	l.meter.Phase("lifting")
	a := &attempt{Lifter: l, terms: make([]*term.Term, len(l.holes)), exact: true}
	a.greedy(0, fixed, best)
	if len(l.holes) > 1 {
		a.exact, a.deadline = true, l.work()+jointWork
		a.improve(0, fixed, best, 0)
	}
	for i, h := range l.holes {
		s.Fillings[h.Hole.Index].Expr = h.Tidy(a.best[i]).Expr(l.listed.Code)
		// In a smaller sum, this is the most that one hole could have.
		rival := total(a.best) - len(l.holes)
		a.exact = a.exact && rival <= h.Complete()
	}
	l.last, s.Table = a.repair, a.repair.Table
	allValues := !l.listed.Partial
	s.Fewest = !s.Doubt && (a.repair.Departures == 0 || best.Proved && allValues)
	s.Smallest = allValues && (a.exact || total(a.best) == len(l.holes))
	l.countSituations(s, a.repair)
	return s
}

func (l *Lifter) countSituations(s *Solution, r *repair.Repair) {
	for i, situation := range l.listed.Situations {
		if !r.Reached[i] {
			continue
		}
		f := &s.Fillings[l.listed.Groups[situation.Group].Hole]
		f.Situations++
		if situation.Intended != lower.NoIntent && situation.Intended != r.Table[situation.Group] {
			f.Changed++
		}
	}
}

func (l *Lifter) work() int { return l.search.Work() + 30*l.tried }

func total(terms []*term.Term) int {
	size := 0
	for _, t := range terms {
		size += t.Size
	}
	return size
}

// An attempt is the search for one solution.
type attempt struct {
	*Lifter
	terms    []*term.Term
	best     []*term.Term
	repair   *repair.Repair // the one that best gives
	exact    bool           // no smaller terms have been passed over
	deadline int
}

func (l *Lifter) entry(h *hole, t *term.Term) func(group int32) int32 {
	return func(group int32) int32 {
		g := &l.listed.Groups[group]
		if branch := g.BranchOf(h.Stored(t, g.View)); branch >= 0 {
			return int32(branch)
		}
		return repair.Unreached
	}
}

func (l *Lifter) with(fixed repair.Table, h *hole, t *term.Term) repair.Table {
	fixed, entry := slices.Clone(fixed), l.entry(h, t)
	for _, group := range h.groups {
		fixed[group] = entry(group)
	}
	l.tried += len(h.groups)
	return fixed
}

// try calls then if some best table agrees with fixed and with t.
func (a *attempt) try(h *hole, t *term.Term, fixed repair.Table, then func(repair.Table, *repair.Repair)) {
	a.meter.Tick()
	a.tried++
	a.search.Suppose(h.Hole.Index, a.entry(h, t), func() {
		table := a.with(fixed, h, t)
		r, proved := a.search.Extend(table)
		if a.exact = a.exact && proved; r != nil {
			then(table, r)
		}
	})
}

// candidates calls visit with the terms of one size until it returns false.
func (a *attempt) candidates(h *hole, size int, visit func(*term.Term) bool) {
	list := h.bank.Level(h.Hole.Type, size)
	a.exact = a.exact && size <= h.bank.Exhaustive && (size == 1 && len(h.Columns) == 0 || len(h.bank.Points) >= len(h.groups))
	offer := func(t *term.Term) bool {
		inTime := a.work() < a.deadline
		a.exact = a.exact && inTime
		return inTime && visit(t)
	}
	if e := h.Intended; e != nil && e.Size == size && !offer(e) {
		return
	}
	for _, e := range list {
		if !offer(e.Term) {
			return
		}
	}
	for _, cast := range h.Casts() {
		if cast.Size == size && !offer(cast) {
			return
		}
	}
	if size > 1 || len(h.groups) == 0 || h.Hole.Type.Kind != frontend.Int && h.Hole.Type.Kind != frontend.String {
		return
	}
	g := &a.listed.Groups[h.groups[0]]
	for i := range g.Branches {
		if !offer(term.Constant(h.Hole.Type, g.Value((i+max(g.BranchOf(0), 0))%g.Branches))) {
			return
		}
	}
}

// greedy gives each hole in turn the smallest term it can find. witness agrees with fixed.
func (a *attempt) greedy(i int, fixed repair.Table, witness *repair.Repair) {
	if i == len(a.holes) {
		a.best, a.repair = slices.Clone(a.terms), witness
		return
	}
	h := a.holes[i]
	if h.bank == nil {
		h.bank = term.NewBank(a.meter, h.Vocabulary, a.points(h, witness), bankBudget)
	}
	var best *term.Term
	accept := func(t *term.Term) (ok bool) {
		a.try(h, t, fixed, func(_ repair.Table, r *repair.Repair) { best, witness, ok = t, r, true })
		return ok
	}
	enumerate := func(from, to int) {
		for size := from; size <= to && (best == nil || size < best.Size); size++ {
			a.candidates(h, size, func(t *term.Term) bool { return !accept(t) })
		}
	}
	a.deadline = a.work() + holeWork
	if enumerate(1, firstSizes); best == nil {
		best, witness = a.fit(h, fixed, witness)
		a.deadline = a.work() + holeWork
		inTime := func(t *term.Term) bool { return a.work() < a.deadline && accept(t) }
		if h.Intended != nil && (h.Intended.Size > best.Size || !inTime(h.Intended)) {
			for _, t := range h.Edits(h.Intended) {
				if t.Size > best.Size || inTime(t) {
					break
				}
			}
		}
		h.bank.Shorten(best, 20_000, inTime)
		reach := firstSizes
		a.deadline = a.work() + holeWork
		if !best.ReadOnce() || len(h.groups) <= 32 {
			// Far beyond what the bank lists in full, a hit is too unlikely to wait for.
			for ; reach < min(maxSize, best.Size-1, h.bank.Exhaustive+3); reach++ {
				enumerate(reach+1, reach+1)
			}
		}
		a.exact = a.exact && best.Size <= reach+1
	}
	a.terms[i], fixed = best, a.with(fixed, h, best)
	went := false
	a.search.Suppose(h.Hole.Index, a.entry(h, best), func() {
		went = true
		a.greedy(i+1, fixed, witness)
	})
	if !went {
		a.greedy(i+1, fixed, witness)
	}
}

// fit writes down one of a few best tables, whichever comes out shortest.
func (a *attempt) fit(h *hole, fixed repair.Table, witness *repair.Repair) (best *term.Term, table *repair.Repair) {
	var done []repair.Table
	for _, r := range []*repair.Repair{a.search.Extreme(fixed, false), a.search.Extreme(fixed, true), witness} {
		if r == nil || r == witness && best != nil && len(h.groups) > maxPoints ||
			slices.ContainsFunc(done, func(t repair.Table) bool { return slices.Equal(t, r.Table) }) {
			continue
		}
		done = append(done, r.Table)
		var views [][]int64
		var want []int64
		for _, group := range h.groups {
			if g := &a.listed.Groups[group]; r.Table[group] >= 0 {
				views, want = append(views, g.View), append(want, g.Value(int(r.Table[group])))
			}
		}
		if t := h.bank.Fit(views, want); t != nil && (best == nil || t.Size < best.Size) {
			best, table = t, r
		}
	}
	if best == nil {
		a.meter.Stop("the hole on line %d must tell apart situations in which an item of its view faults, which no expression over that view was found to do",
			h.Hole.At.Line())
	}
	return best, table
}

// improve searches the holes together for a smaller sum, since the smallest term for one hole can make
// the next one long. used is the size of the terms before hole i.
func (a *attempt) improve(i int, fixed repair.Table, witness *repair.Repair, used int) {
	if i == len(a.holes) {
		a.best, a.repair = slices.Clone(a.terms), witness
		return
	}
	h := a.holes[i]
	room := func() int { return total(a.best) - 1 - used - (len(a.holes) - 1 - i) }
	for size := 1; size <= room(); size++ {
		if size > maxSize || a.work() >= a.deadline {
			a.exact = false
			return
		}
		a.candidates(h, size, func(t *term.Term) bool {
			a.try(h, t, fixed, func(table repair.Table, r *repair.Repair) {
				a.terms[i] = t
				a.improve(i+1, table, r, used+size)
			})
			return size <= room()
		})
	}
}

// points returns the views on which terms are told apart: all, or else a sample that draws evenly on
// the values of one best table, so that a rare value is not missed.
func (l *Lifter) points(h *hole, r *repair.Repair) [][]int64 {
	groups := h.groups
	if len(groups) > maxPoints {
		groups = slices.Clone(groups)
		rand.New(rand.NewPCG(1, 1)).Shuffle(len(groups), func(i, j int) { groups[i], groups[j] = groups[j], groups[i] })
		rank, seen := map[int32]int{}, map[int32]int{}
		for _, group := range groups {
			rank[group] = seen[r.Table[group]]
			seen[r.Table[group]]++
		}
		slices.SortStableFunc(groups, func(a, b int32) int { return rank[a] - rank[b] })
		groups = groups[:samplePoints]
	}
	var points [][]int64
	for _, group := range groups {
		points = append(points, l.listed.Groups[group].View)
	}
	return points
}
