// Package linear decides Boolean combinations of inequalities between sums of bounded integers. It is made for many
// small problems: it starts in microseconds, and gives up on what is hard.
//
// A clause-learning search (search.go, on clauses.go and activity.go) assigns the literals. Some of them are atoms,
// which bound a variable (atoms.go). A sum of several terms (sum.go) gets a variable of its own, a slack, and the
// simplex method (simplex.go, on tableau.go) keeps values for all variables within the bounds, or names bounds that
// contradict each other. This is the scheme of Dutertre and de Moura. A value that is a fraction is excluded by a new
// atom. Comparisons of two variables are also followed through chains (differences.go). All arithmetic is exact
// (int128.go), and where a number would overflow the answer is Unknown.
package linear

import "slices"

// A Lit is a Boolean variable times two, plus one if it is negated.
type Lit int32

// The constant literals.
const (
	False Lit = iota
	True
)

// Not returns the negation.
func (l Lit) Not() Lit { return l ^ 1 }

func (l Lit) index() int32 { return int32(l >> 1) }

func (l Lit) negated() bool { return l&1 == 1 }

// A Solver holds one problem. All of it must be stated before the first call of Solve.
type Solver struct {
	sums
	clauses
	simplex

	differences differences

	gates    map[[2]Lit]Lit   // conjunctions by their operands
	limits   map[[2]int64]Lit // atoms by their variable and limit
	atoms    []atom           // by Boolean variable
	activity activity
	analysis analysis

	started bool
	// While lazy is set, the simplex waits until all literals are assigned. That is for problems in which it has
	// nothing to add to the differences but the variables' ranges, and lasts until one of those matters.
	lazy      bool
	followed  int // the differences have so many literals of the trail
	asserted  int // the simplex has the bounds of so many literals of the trail
	conflicts int
	branches  int
}

// New returns an empty problem, with room for about so many gates.
func New(size int) *Solver {
	s := &Solver{gates: make(map[[2]Lit]Lit, size/4), limits: make(map[[2]int64]Lit, size/2), atoms: make([]atom, 0, size)}
	s.sums.reserve(size)
	s.clauses.reserve(size)
	s.assign(s.Bool().Not(), noClause) // this is True
	return s
}

// Work returns the number of small steps that have been spent on stating and solving the problem.
func (s *Solver) Work() int {
	return s.sums.work + s.clauses.work + s.simplex.work + s.differences.work
}

// Bool returns a new Boolean variable.
func (s *Solver) Bool() Lit {
	s.atoms = append(s.atoms, atom{of: noVar})
	return s.grow()
}

func (s *Solver) gate() Lit {
	l := s.Bool()
	s.atoms[l.index()].isGate = true
	return l
}

// And returns a literal for a conjunction, the same for the same operands.
func (s *Solver) And(a, b Lit) Lit {
	a, b = min(a, b), max(a, b)
	switch {
	case a == False || a == b.Not():
		return False
	case a == True || a == b:
		return b
	}
	both, known := s.gates[[2]Lit{a, b}]
	if !known {
		both = s.gate()
		s.gates[[2]Lit{a, b}] = both
		s.Add(both.Not(), a)
		s.Add(both.Not(), b)
		s.Add(both, a.Not(), b.Not())
	}
	return both
}

// All returns a literal for the conjunction of a list, which it overwrites. One long clause serves the search better
// than a chain of short ones.
func (s *Solver) All(lits []Lit) Lit {
	slices.Sort(lits)
	lits = slices.DeleteFunc(slices.Compact(lits), func(l Lit) bool { return l == True })
	switch {
	case len(lits) == 0:
		return True
	case len(lits) <= 2 || lits[0] == False:
		return s.And(lits[0], lits[len(lits)-1])
	}
	all := s.gate()
	for i, l := range lits {
		s.Add(all.Not(), l)
		lits[i] = l.Not()
	}
	s.Add(append(lits, all)...)
	return all
}

// Or returns a literal for a disjunction.
func (s *Solver) Or(a, b Lit) Lit { return s.And(a.Not(), b.Not()).Not() }

// Cond returns a literal that is a if the condition holds, and else b.
func (s *Solver) Cond(condition, a, b Lit) Lit {
	if a == b {
		return a
	}
	return s.Or(s.And(condition, a), s.And(condition.Not(), b))
}

// Xor returns a literal that says that a and b differ.
func (s *Solver) Xor(a, b Lit) Lit { return s.Cond(min(a, b), max(a, b).Not(), max(a, b)) }

// Holds reads a literal from the solution that Solve has found.
func (s *Solver) Holds(l Lit) bool { return s.truth[l] == yes }

// Value reads a variable from the solution that Solve has found.
func (s *Solver) Value(v Var) int64 {
	value, _ := s.floor(v)
	return value
}
