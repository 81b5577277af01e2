package term

import (
	"iter"
	"math/bits"
	"slices"
)

// Rows is a set of the rows of a table. Sets that are combined have the same length.
type Rows []uint64

const wordBits = 64

// wordsFor returns the number of words that hold n bits.
func wordsFor(n int) int { return (n + wordBits - 1) / wordBits }

// RowsWhere returns those of n rows that pass a test.
func RowsWhere(n int, test func(row int) bool) Rows {
	rows := make(Rows, wordsFor(n))
	for i := range n {
		if test(i) {
			rows.Add(i)
		}
	}
	return rows
}

// Add adds a row.
func (r Rows) Add(row int) { r[row/wordBits] |= 1 << (row % wordBits) }

// Has reports whether a row is in the set.
func (r Rows) Has(row int) bool { return r[row/wordBits]>>(row%wordBits)&1 != 0 }

// Empty reports whether there is no row.
func (r Rows) Empty() bool {
	return !slices.ContainsFunc(r, func(word uint64) bool { return word != 0 })
}

// Count returns the number of rows.
func (r Rows) Count() int { return r.Common(r) }

// Common returns the number of rows in both sets.
func (r Rows) Common(s Rows) int {
	n := 0
	for i, word := range r {
		n += bits.OnesCount64(word & s[i])
	}
	return n
}

// Plus returns the union.
func (r Rows) Plus(s Rows) Rows { return r.zip(s, func(a, b uint64) uint64 { return a | b }) }

// Minus returns the difference.
func (r Rows) Minus(s Rows) Rows { return r.zip(s, func(a, b uint64) uint64 { return a &^ b }) }

// Within returns the intersection.
func (r Rows) Within(s Rows) Rows { return r.zip(s, func(a, b uint64) uint64 { return a & b }) }

func (r Rows) zip(s Rows, f func(a, b uint64) uint64) Rows {
	out := make(Rows, len(r))
	for i := range out {
		out[i] = f(r[i], s[i])
	}
	return out
}

// First returns the least row, or -1 if there is none.
func (r Rows) First() int {
	for row := range r.All() {
		return row
	}
	return -1
}

// All yields the rows in order.
func (r Rows) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range r {
			for ; word != 0; word &= word - 1 {
				if !yield(wordBits*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// Holds reports whether every row of s is in the set.
func (r Rows) Holds(s Rows) bool {
	for i, word := range s {
		if word&^r[i] != 0 {
			return false
		}
	}
	return true
}
