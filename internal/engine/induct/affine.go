package induct

import (
	"math/bits"
	"slices"
)

const wordBits = 64

// An equation says that a sum of multiples of some columns is 0 modulo 2^64. Its last coefficient is the constant. One
// that holds modulo 2^32 is written times 2^32, so equations that wrap and equations that do not are of one kind, and so
// is "x is even".
type equation []uint64

// A hull holds all equations that are true of some points, as a list from which the others follow (Müller-Olm and Seidl).
type hull struct {
	equations []equation
}

// newHull returns the hull of no points in some columns, of which every equation is true.
func newHull(columns int) *hull {
	h := &hull{}
	for i := range columns + 1 {
		e := make(equation, columns+1)
		e[i] = 1
		h.equations = append(h.equations, e)
	}
	return h
}

func (e equation) at(point []int64) uint64 {
	sum := e[len(point)]
	for i, v := range point {
		sum += e[i] * uint64(v)
	}
	return sum
}

// add makes the equations true of another point, and reports whether that changes them.
func (h *hull) add(point []int64) bool {
	if !slices.ContainsFunc(h.equations, func(e equation) bool { return e.at(point) != 0 }) {
		return false
	}
	// The residue with the fewest factors of two divides all others, so its equation can cancel them.
	residues, best := make([]uint64, len(h.equations)), 0
	for i, e := range h.equations {
		residues[i] = e.at(point)
		if twos(residues[i]) < twos(residues[best]) {
			best = i
		}
	}
	for i, e := range h.equations {
		if i != best && residues[i] != 0 {
			e.subtract(quotient(residues[i], residues[best]), h.equations[best])
		}
	}
	h.equations[best].scale(1 << (wordBits - twos(residues[best])))
	h.equations = slices.DeleteFunc(h.equations, equation.isTrivial)
	return true
}

func twos(n uint64) int { return bits.TrailingZeros64(n) }

// quotient returns a number that gives a when it is multiplied by b, which has no more factors of two.
func quotient(a, b uint64) uint64 { return (a >> twos(b)) * inverse(b>>twos(b)) }

// inverse returns that of an odd number. Each of Newton's steps doubles the bits that are right.
func inverse(odd uint64) uint64 {
	x := odd
	for x*odd != 1 {
		x *= 2 - x*odd
	}
	return x
}

func (e equation) subtract(times uint64, other equation) {
	for i := range e {
		e[i] -= times * other[i]
	}
}

func (e equation) scale(times uint64) {
	for i := range e {
		e[i] *= times
	}
}

func (e equation) isTrivial() bool {
	return !slices.ContainsFunc(e, func(k uint64) bool { return k != 0 })
}

// A relation is an equation as a person would write it: the sum is 0 modulo 2^bits. The pivot's coefficient is odd, and
// no later relation has that column.
type relation struct {
	times    []int64
	constant int64
	pivot    int
	bits     int
}

// heaviest returns the largest magnitude of a coefficient.
func (r relation) heaviest() (most uint64) {
	for _, k := range r.times {
		most = max(most, uint64(max(k, -k)))
	}
	return most
}

func (r relation) terms() (count int) {
	for _, k := range r.times {
		if k != 0 {
			count++
		}
	}
	return count
}

// relations returns the equations in a triangular form. merit says how well a column would serve as the pivot of an
// equation of so many bits; of equal ones the last is taken.
func (h *hull) relations(merit func(column, bits int) int) []relation {
	const (
		light    = 1 << 12
		attempts = 3
	)
	// Solved for y, x = 3y has a huge coefficient. So a column that would make a heavy relation light gets a bonus.
	bonus := map[int]int{}
	for attempt := 1; ; attempt++ {
		list := h.triangular(func(column, bits int) int { return merit(column, bits) + bonus[column] })
		improvable := false
		for i, r := range list {
			if r.heaviest() <= light {
				continue
			}
			list[i] = r.lightest()
			isUnit := func(k int64) bool { return k == 1 || k == -1 }
			if better := slices.IndexFunc(list[i].times, isUnit); better >= 0 && better != r.pivot && list[i].heaviest() <= light {
				bonus[better], improvable = attempt*wordBits, true
			}
		}
		if !improvable || attempt == attempts {
			return list
		}
	}
}

// lightest returns the odd multiple of a relation with the smallest coefficients, among those that are likely.
func (r relation) lightest() relation {
	const smallOdds = 32
	var factors []uint64
	for _, k := range r.times {
		if k&1 == 1 {
			factors = append(factors, inverse(uint64(k)))
		}
	}
	for k := uint64(3); k < smallOdds; k += 2 {
		factors = append(factors, k)
	}
	best := r
	for _, factor := range factors {
		other := relation{constant: signed(uint64(r.constant)*factor, r.bits), pivot: r.pivot, bits: r.bits}
		for _, k := range r.times {
			other.times = append(other.times, signed(uint64(k)*factor, r.bits))
		}
		if other.heaviest() < best.heaviest() {
			best = other
		}
	}
	return best
}

// signed returns the number nearest to zero that has the same lowest bits as n.
func signed(n uint64, bits int) int64 { return int64(n<<(wordBits-bits)) >> (wordBits - bits) }

func (h *hull) triangular(merit func(column, bits int) int) []relation {
	rows := make([]equation, len(h.equations))
	for i, e := range h.equations {
		rows[i] = slices.Clone(e)
	}
	var pivots []int
	for done := range rows {
		row, column := choosePivot(rows[done:], merit)
		if row < 0 {
			break
		}
		rows[done], rows[done+row] = rows[done+row], rows[done]
		e := rows[done]
		shift := twos(e[column])
		e.scale(inverse(e[column] >> shift))
		for i, other := range rows {
			if nearest := uint64(signed(other[column], shift)); i != done && other[column] != nearest {
				other.subtract((other[column]-nearest)>>shift, e)
			}
		}
		pivots = append(pivots, column)
	}
	list := make([]relation, len(pivots))
	for i, column := range pivots {
		shift, last := twos(rows[i][column]), len(rows[i])-1
		list[i] = relation{constant: int64(rows[i][last]) >> shift, pivot: column, bits: wordBits - shift}
		for _, k := range rows[i][:last] {
			list[i].times = append(list[i].times, int64(k)>>shift)
		}
		list[i].times[column] = 1 // and not -1, which is the same in one bit
	}
	return list
}

// choosePivot returns the best of the coefficients with the fewest factors of two, or -1 if all are zero.
func choosePivot(rows []equation, merit func(column, bits int) int) (row, column int) {
	row, fewest, best := -1, wordBits-1, 0
	for i, e := range rows {
		for j, k := range e[:len(e)-1] {
			if twos(k) > fewest {
				continue
			}
			worth := merit(j, wordBits-twos(k))
			if row < 0 || twos(k) < fewest || worth > best || worth == best && j > column {
				row, column, fewest, best = i, j, twos(k), worth
			}
		}
	}
	return row, column
}
