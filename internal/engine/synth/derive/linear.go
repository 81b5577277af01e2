package derive

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// Where equations tie several visits together, no visit is determined alone. If each hole is a constant plus multiples
// of its columns, though, an equation says that the multiples of each word on its two sides are equal. That is a system
// of linear equations in the coefficients, which are held in sums as if they were words.

// maxCoefficients bounds the system, whose solution takes cubic time.
const maxCoefficients = 400

// A system is the linear equations that a sketch's equations make.
type system struct {
	*unrolling
	first    []lower.Word // by hole: its constant, after which come the coefficients of its columns
	visitOf  map[lower.Word]lower.Visit
	unknowns *dependence
	rows     []sum // each is zero
}

// linearTerms returns a sum of columns for each hole, by index, with which the equations that must hold do so, or nil.
func (u *unrolling) linearTerms() []*term.Term {
	s := &system{unrolling: u, first: make([]lower.Word, len(u.visits)), visitOf: map[lower.Word]lower.Visit{}}
	count := 0
	for hole, visits := range u.visits {
		v := u.problem.Holes[hole]
		if v == nil || v.Hole.Type.Kind != frontend.Int || v.Hole.Intended != nil {
			continue
		}
		s.first[hole] = lower.Word(count)
		count += 1 + len(v.Columns)
		for _, visit := range visits {
			s.visitOf[visit.Value] = visit
		}
	}
	if len(s.visitOf) < 2 || count > maxCoefficients {
		return nil
	}
	s.unknowns = u.dependence(slices.Collect(maps.Keys(s.visitOf))...)
	for _, zero := range u.equations(u.good) {
		if slices.ContainsFunc(zero.parts, func(m multiple) bool { return s.unknowns.of(m.word) }) {
			s.addEquation(zero)
		}
	}
	if len(s.rows) == 0 {
		return nil
	}
	values, ok := solveRows(s.rows, count)
	if !ok {
		return nil
	}
	return s.terms(values)
}

// equations returns sums that are zero on every run that meets a goal, if no store wraps.
func (u *unrolling) equations(good lower.Word) (zeros []sum) {
	if u.run.Valid != lower.True {
		good = u.Substitute(good, map[lower.Word]lower.Word{u.run.Valid: lower.True})
	}
	for _, w := range u.Conjuncts(good) {
		if g := u.Gates[w]; g.Op == frontend.OpEq {
			zeros = append(zeros, u.unwrapped(u.difference(g.Args[0], g.Args[1])))
		}
	}
	return zeros
}

// addEquation adds a row for each word of a sum that is zero, unless the sum is not linear in the unknowns.
func (s *system) addEquation(zero sum) {
	const one = lower.True // stands for the constant among the words
	rows := map[lower.Word]sum{one: {constant: zero.constant}}
	for _, m := range zero.parts {
		visit, isUnknown := s.visitOf[m.word]
		if !isUnknown {
			rows[m.word] = rows[m.word].plus(m.times, sum{constant: 1})
			continue
		}
		first := s.first[visit.Hole.Index]
		rows[one] = rows[one].plus(m.times, single(first))
		for i, column := range s.problem.Holes[visit.Hole.Index].Columns {
			if column.Type.Kind != frontend.Int {
				continue
			}
			value, coefficient := s.unwrapped(s.sumOf(visit.Situation[i])), single(first+1+lower.Word(i))
			rows[one] = rows[one].plus(m.times*value.constant, coefficient)
			for _, part := range value.parts {
				rows[part.word] = rows[part.word].plus(m.times*part.times, coefficient)
			}
		}
	}
	words := slices.Sorted(maps.Keys(rows))
	if slices.ContainsFunc(words, s.unknowns.of) {
		return
	}
	for _, w := range words {
		s.rows = append(s.rows, rows[w])
	}
}

// solveRows returns integers for some coefficients that make every row zero. Those that it is free to choose are 0.
func solveRows(rows []sum, count int) (values []int64, ok bool) {
	type pivot struct {
		multiple
		row sum
	}
	var pivots []pivot
	for _, row := range rows {
		for _, p := range pivots {
			if times := row.times(p.word); times != 0 {
				row = sum{}.plus(p.times, row).plus(-times, p.row).reduced()
			}
		}
		if len(row.parts) == 0 {
			if row.constant != 0 {
				return nil, false
			}
			continue
		}
		// The least factor is likeliest to divide, and the last coefficient leaves the earlier holes the simpler.
		best := row.parts[0]
		for _, m := range row.parts {
			if max(m.times, -m.times) <= max(best.times, -best.times) {
				best = m
			}
		}
		pivots = append(pivots, pivot{best, row})
	}
	values = make([]int64, count)
	for _, p := range slices.Backward(pivots) {
		rest := p.row.constant
		for _, m := range p.row.parts {
			rest += m.times * values[m.word]
		}
		if rest%p.times != 0 {
			return nil, false
		}
		values[p.word] = -rest / p.times
	}
	return values, true
}

func (s *system) terms(values []int64) []*term.Term {
	terms := make([]*term.Term, len(s.visits))
	for _, visit := range s.visitOf {
		hole := visit.Hole.Index
		v, own := s.problem.Holes[hole], values[s.first[hole]:]
		terms[hole] = s.sumTerm(v, v.Columns, own[1:], own[0])
	}
	return terms
}

// sumTerm writes multiples of some terms and a constant, by a lifter for which each term is the word with its number.
func (u *unrolling) sumTerm(v *term.Vocabulary, parts []*term.Term, factors []int64, constant int64) *term.Term {
	l := &lifter{unrolling: u, Vocabulary: v, numbers: map[lower.Word]*term.Term{}}
	total := sum{constant: constant}
	for i, part := range parts {
		l.numbers[lower.Word(i)] = part
		total = total.plus(factors[i], single(lower.Word(i)))
	}
	return l.written(total)
}
