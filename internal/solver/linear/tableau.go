package linear

import (
	"math/bits"
	"slices"
)

// With these limits, a row of coefficients times 64-bit values adds up within 128 bits.
const (
	maxCoefficient = 1 << 50
	maxColumns     = 1 << 12
)

const noRow int32 = -1

// An entry is a multiple of the variable that has a column.
type entry struct {
	column int32
	times  int64
}

// A row says that its basic variable, times a positive divisor, is the sum of its entries.
type row struct {
	basic   Var
	divisor int64
	entries []entry
	total   int128 // the value of that sum
}

// A tableau holds the equations of the slacks, solved for the basic variables.
type tableau struct {
	variables []variable
	rows      []row
	columns   []Var
	occurs    rowSet  // for each column in turn, the rows that have an entry for it
	suspects  rowSet  // every row whose variable is out of bounds is among these
	places    []int32 // scratch, by column: one more than the index of its entry in the row being rewritten

	overflowed bool // the rows are not to be trusted any more
	work       int
}

// A rowSet has a bit for each row.
type rowSet []uint64

const wordSize = 64

func (s rowSet) add(r int32) { s[r/wordSize] |= 1 << (uint32(r) % wordSize) }

func (s rowSet) remove(r int32) { s[r/wordSize] &^= 1 << (uint32(r) % wordSize) }

func (s rowSet) count() int {
	n := 0
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

func (s rowSet) all(yield func(int32) bool) {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			if !yield(int32(i*wordSize + bits.TrailingZeros64(word))) {
				return
			}
		}
	}
}

func (t *tableau) readers(column int32) rowSet {
	return t.occurs[int(column)*len(t.suspects):][:len(t.suspects)]
}

func (t *tableau) addVariable(x variable) Var {
	t.variables = append(t.variables, x)
	return Var(len(t.variables) - 1)
}

// buildTableau gives each slack a row, and each other variable a column.
func (t *tableau) buildTableau(defined *sums) {
	const spare = 2 // entries that a row can gain before it must move
	rows, entries := 0, 0
	for v := range t.variables {
		if x := &t.variables[v]; x.sum == Zero {
			x.place = int32(len(t.columns))
			t.columns = append(t.columns, Var(v))
		} else {
			x.basic, x.place = true, int32(rows)
			rows, entries = rows+1, entries+len(defined.Terms(x.sum))+spare
		}
	}
	if len(t.columns) > maxColumns {
		t.overflowed = true
		return
	}
	t.rows, t.places = make([]row, rows), make([]int32, len(t.columns))
	t.suspects = make(rowSet, (rows+wordSize-1)/wordSize)
	t.occurs = make(rowSet, len(t.columns)*len(t.suspects))
	room := make([]entry, entries)
	for v, x := range t.variables {
		if !x.basic {
			continue
		}
		terms, r := defined.Terms(x.sum), &t.rows[x.place]
		*r = row{basic: Var(v), divisor: 1, entries: room[: 0 : len(terms)+spare]}
		room = room[len(terms)+spare:]
		for _, term := range terms {
			column := t.variables[term.Var].place
			r.entries = append(r.entries, entry{column: column, times: term.Times})
			t.readers(column).add(x.place)
		}
		t.addUp(x.place)
	}
}

// addUp computes the total of a row.
func (t *tableau) addUp(at int32) {
	r := &t.rows[at]
	r.total = int128{}
	for _, e := range r.entries {
		r.total = r.total.plus(product(e.times, t.variables[t.columns[e.column]].value))
	}
	t.suspects.add(at)
	t.work += len(r.entries)
}

// move changes the value of a variable that is not basic.
func (t *tableau) move(v Var, value int64) {
	t.variables[v].value = value
	for at := range t.readers(t.variables[v].place).all {
		t.addUp(at)
	}
}

// pivot solves a row for one of the variables that it reads. Its basic variable gets that one's column, and a value.
func (t *tableau) pivot(at int32, entering Var, value int64) {
	r := &t.rows[at]
	in, out := &t.variables[entering], &t.variables[r.basic]
	column := in.place
	in.basic, in.place = true, at
	out.basic, out.place, out.value = false, column, value
	t.columns[column], r.basic = r.basic, entering

	own := &r.entries[slices.IndexFunc(r.entries, func(e entry) bool { return e.column == column })]
	r.divisor, own.times = -own.times, -r.divisor // each moves to the other side
	if r.divisor < 0 {
		r.divisor = -r.divisor
		for i := range r.entries {
			r.entries[i].times = -r.entries[i].times
		}
	}
	for other := range t.readers(column).all {
		if other != at {
			t.substitute(other, column, r)
		}
		t.addUp(other)
	}
}

// substitute rewrites a row whose entry for a column still means the variable that solved is now solved for.
func (t *tableau) substitute(at, column int32, solved *row) {
	r := &t.rows[at]
	for i, e := range r.entries {
		t.places[e.column] = int32(i + 1)
	}
	stale := &r.entries[t.places[column]-1]
	times, scale := stale.times, solved.divisor
	stale.times = 0
	if scale != 1 {
		common := gcd(magnitude(times), scale)
		times, scale = times/common, scale/common
		r.divisor = t.checked(product(r.divisor, scale))
		for i := range r.entries {
			r.entries[i].times = t.checked(product(r.entries[i].times, scale))
		}
	}
	for _, e := range solved.entries {
		if t.places[e.column] == 0 {
			r.entries = append(r.entries, entry{column: e.column, times: t.checked(product(e.times, times))})
			t.readers(e.column).add(at)
		} else {
			sum := &r.entries[t.places[e.column]-1].times
			*sum = t.checked(widen(*sum).plus(product(e.times, times)))
		}
	}
	t.work += len(solved.entries)
	t.tidy(at)
}

// tidy drops the entries of a rewritten row that are zero, and cancels a common factor.
func (t *tableau) tidy(at int32) {
	r := &t.rows[at]
	kept, common := r.entries[:0], r.divisor
	for _, e := range r.entries {
		t.places[e.column] = 0
		if e.times == 0 {
			t.readers(e.column).remove(at)
		} else {
			kept, common = append(kept, e), gcd(common, magnitude(e.times))
		}
	}
	r.entries = kept
	if common > 1 {
		r.divisor /= common
		for i := range kept {
			kept[i].times /= common
		}
	}
}

// checked returns a coefficient, or notes that it is too large and returns a harmless one.
func (t *tableau) checked(coefficient int128) int64 {
	v, fits := coefficient.narrow()
	if !fits || magnitude(v) > maxCoefficient {
		t.overflowed = true
		return 1
	}
	return v
}
