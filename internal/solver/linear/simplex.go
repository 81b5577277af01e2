package linear

import "math/bits"

// A side is one of a variable's two bounds.
type side uint8

const (
	lower side = iota
	upper
)

func (d side) opposite() side { return 1 - d }

// beyond reports whether a lies on this side of b.
func (d side) beyond(a, b int64) bool { return a != b && (a > b) == (d == upper) }

// A bound holds because of a literal: True for the range of a variable. With False there is no bound.
type bound struct {
	value  int64
	reason Lit
}

// A variable is basic if a row of the tableau gives its value. Otherwise it has a column, and an integer value within
// its bounds.
type variable struct {
	bounds [2]bound
	value  int64 // unless it is basic
	basic  bool
	place  int32 // its row or column
	sum    Sum   // that a slack stands for
	atoms  Lit   // the one with the smallest limit, or False
}

// A change is a bound that was replaced because of the literal at some place of the trail.
type change struct {
	old   bound
	of    Var
	side  side
	trail int
}

// simplex looks for rational values within the bounds.
type simplex struct {
	tableau
	changes  []change
	conflict []Lit
	streak   int // pivots since the bounds were last met or refuted
}

// freePivots is how long a pivot takes the cheapest row and variable. Then it takes the first, which cannot cycle (Bland's rule).
const freePivots = 50

// tighten adds a bound. If the opposite one contradicts it, it returns a clause that says so.
func (s *simplex) tighten(v Var, d side, b bound, trail int) []Lit {
	x := &s.variables[v]
	old, opposite := x.bounds[d], x.bounds[d.opposite()]
	if old.reason != False && !d.beyond(old.value, b.value) {
		return nil
	}
	if opposite.reason != False && d.beyond(opposite.value, b.value) {
		s.conflict = append(s.conflict[:0], b.reason.Not(), opposite.reason.Not())
		return s.conflict
	}
	s.changes = append(s.changes, change{old: old, of: v, side: d, trail: trail})
	x.bounds[d] = b
	if x.basic {
		s.suspects.add(x.place)
	} else if d.beyond(x.value, b.value) {
		s.move(v, b.value)
	}
	return nil
}

// loosen takes back the bounds from a place of the trail on. The values stay.
func (s *simplex) loosen(trail int) {
	for len(s.changes) > 0 && s.changes[len(s.changes)-1].trail >= trail {
		last := s.changes[len(s.changes)-1]
		s.variables[last.of].bounds[last.side] = last.old
		s.changes = s.changes[:len(s.changes)-1]
	}
}

// violation returns the bound that the variable of a row has passed, if any.
func (s *simplex) violation(r *row) (d side, violated bool) {
	bounds := &s.variables[r.basic].bounds
	if lo := bounds[lower]; lo.reason != False && r.total.less(product(lo.value, r.divisor)) {
		return lower, true
	}
	hi := bounds[upper]
	return upper, hi.reason != False && product(hi.value, r.divisor).less(r.total)
}

// violatedRow returns the row to mend next, or noRow if all bounds are met.
func (s *simplex) violatedRow() int32 {
	best, lowest := noRow, 0
	for at := range s.suspects.all {
		s.work++
		passed, violated := s.violation(&s.rows[at])
		if !violated {
			s.suspects.remove(at)
		} else if cost := s.freedom(&s.rows[at], passed); best == noRow || cost < lowest {
			best, lowest = at, cost
		}
	}
	if best == noRow {
		s.streak = 0
	}
	return best
}

// freedom ranks the rows that could be mended by how many variables could do it. With none, the conflict is at hand.
func (s *simplex) freedom(r *row, passed side) int {
	if s.streak >= freePivots {
		return int(r.basic)
	}
	free := 0
	for _, e := range r.entries {
		if s.obstacle(e, passed) == False {
			free++
		}
	}
	s.work += len(r.entries)
	return free
}

// obstacle returns the literal that keeps an entry from bringing its row back to a bound, or False.
func (s *simplex) obstacle(e entry, passed side) Lit {
	x, towards := &s.variables[s.columns[e.column]], passed
	if e.times > 0 {
		towards = passed.opposite()
	}
	if stop := x.bounds[towards]; stop.value == x.value {
		return stop.reason
	}
	return False
}

// mend brings the variable of a row back to its bound at the expense of another. If all others are at the bounds that
// prevent this, it returns a clause that says so.
func (s *simplex) mend(at int32) []Lit {
	r := &s.rows[at]
	passed, _ := s.violation(r)
	target := s.variables[r.basic].bounds[passed]
	s.conflict = append(s.conflict[:0], target.reason.Not())
	entering, lowest := noVar, 0
	for _, e := range r.entries {
		v := s.columns[e.column]
		if obstacle := s.obstacle(e, passed); obstacle != False {
			s.conflict = append(s.conflict, obstacle.Not())
		} else if cost := s.cost(v, e); entering == noVar || cost < lowest {
			entering, lowest = v, cost
		}
	}
	s.work += len(r.entries)
	if entering == noVar {
		s.streak = 0
		return s.conflict
	}
	s.streak++
	s.pivot(at, entering, target.value)
	return nil
}

// cost ranks the variables that could enter a row. A coefficient other than 1 brings fractions, and each row that
// reads the variable must be rewritten.
func (s *simplex) cost(v Var, e entry) int {
	if s.streak >= freePivots {
		return int(v)
	}
	return bits.Len64(uint64(magnitude(e.times)))*len(s.rows) + s.readers(e.column).count()
}

// exceeds reports whether the value of a variable is above a limit.
func (s *simplex) exceeds(v Var, limit int64) bool {
	x := &s.variables[v]
	if !x.basic {
		return x.value > limit
	}
	r := &s.rows[x.place]
	return product(limit, r.divisor).less(r.total)
}

// floor rounds down the value of a variable that has both bounds and meets them.
func (s *simplex) floor(v Var) (value int64, whole bool) {
	x := &s.variables[v]
	if !x.basic {
		return x.value, true
	}
	quotient, whole := s.rows[x.place].total.divide(s.rows[x.place].divisor)
	value, _ = quotient.narrow()
	return value, whole
}

// fractional returns the variable with the narrowest bounds among those whose value is no integer, or noVar. Slacks
// are integers once the others are.
func (s *simplex) fractional() Var {
	best, narrowest := noVar, uint64(0)
	for i := range s.rows {
		v := s.rows[i].basic
		x := &s.variables[v]
		if x.sum != Zero {
			continue
		}
		span := uint64(x.bounds[upper].value - x.bounds[lower].value)
		if _, whole := s.floor(v); !whole && (best == noVar || span < narrowest) {
			best, narrowest = v, span
		}
	}
	s.work += len(s.rows)
	return best
}
