package term

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A Bank lists terms by size, one for each way of behaving on some points. Each family of operators has
// a budget at each size, so that arithmetic cannot keep conditionals out of reach.
type Bank struct {
	*Vocabulary
	Points [][]int64
	// Exhaustive is the size up to which no budget has run out.
	Exhaustive int
	// Sparing leaves out min, max and abs unless the sketch calls min or max, and ~ unless it works on bits. It also
	// charges the budget for each term that is kept. It must be set before a level is built.
	Sparing bool
	// Plain leaves out the divisions, shifts and ~ that the sketch gives no cause for. It too must be set first.
	Plain bool
	// Skip, if set first, says which constants, columns and seeds to leave out.
	Skip func(*Term) bool

	meter   *lower.Meter
	budget  int
	words   int
	classes []frontend.Type
	levels  map[frontend.Type][][]*Entry
	seen    map[uint64]bool
	scratch []int64
	arena   []int64
}

// An Entry is a term with its values on the points. For a bool they are packed: first the words that
// say where it is true, then those that say where it is undefined.
type Entry struct {
	*Term
	values []int64
	plain  bool // it has no constant
}

// At returns the entry's value on a point.
func (e *Entry) At(point int) int64 {
	if e.Type.Kind != frontend.Bool {
		return e.values[point]
	}
	word, bit := point/wordBits, point%wordBits
	if e.values[len(e.values)/2+word]>>bit&1 != 0 {
		return Undefined
	}
	return e.values[word] >> bit & 1
}

// faults reports whether a bool is undefined somewhere.
func (e *Entry) faults() bool {
	return slices.ContainsFunc(e.values[len(e.values)/2:], func(word int64) bool { return word != 0 })
}

// everySize is beyond the size of any term.
const everySize = 1 << 30

// NewBank returns an empty bank. budget is the number of values that each family may compute for a size.
func NewBank(m *lower.Meter, v *Vocabulary, points [][]int64, budget int) *Bank {
	b := &Bank{
		Vocabulary: v, Points: points, Exhaustive: everySize, meter: m, budget: budget, words: wordsFor(len(points)),
		levels: map[frontend.Type][][]*Entry{}, seen: map[uint64]bool{},
	}
	for _, t := range v.Columns {
		if !slices.Contains(b.classes, Class(t.Type)) {
			b.classes = append(b.classes, Class(t.Type))
		}
	}
	return b
}

// Level returns the terms of one type and size.
func (b *Bank) Level(t frontend.Type, size int) []*Entry {
	class := Class(t)
	for len(b.levels[class]) <= size {
		l := &level{Bank: b, class: class, size: len(b.levels[class])}
		b.levels[class] = append(b.levels[class], nil)
		if l.size > 0 {
			l.build()
		}
		b.levels[class][l.size] = l.entries
	}
	return b.levels[class][size]
}

// UpTo returns the terms of one type up to a size.
func (b *Bank) UpTo(t frontend.Type, size int) []*Entry {
	var entries []*Entry
	for s := 1; s <= size; s++ {
		entries = append(entries, b.Level(t, s)...)
	}
	return entries
}

// A level builds the entries of one class and size.
type level struct {
	*Bank
	class   frontend.Type
	size    int
	left    int // of the present family's budget; negative once that has run out
	entries []*Entry
}

// fresh reports whether no term so far has these values, and notes them. It goes by a hash of the class and the values.
func (l *level) fresh(values []int64) bool {
	const (
		golden   = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio, which spreads low bits upward
		fold     = 31                 // brings high bits down again
		kindBits = 8
	)
	classNumber := slices.Index(l.classes, l.class) + 2 // positive even for a class that no column has
	hash := uint64(l.class.Kind) + uint64(classNumber)<<kindBits
	for _, v := range values {
		hash = (hash ^ uint64(v)) * golden
		hash ^= hash >> fold
	}
	if l.seen[hash] {
		return false
	}
	l.seen[hash] = true
	return true
}

// keep adds an entry with a copy of the values.
func (l *level) keep(t *Term, values []int64) {
	// The entries that one allocation serves grow with the level, so that a small level wastes little.
	const leastBatch, greatestBatch = 4, 256
	if len(l.arena) < len(values) {
		l.arena = make([]int64, len(values)*min(len(l.entries)+leastBatch, greatestBatch))
	}
	if l.Sparing {
		l.left -= keptOverhead
	}
	kept := l.arena[:len(values)]
	l.arena = l.arena[len(values):]
	copy(kept, values)
	l.entries = append(l.entries, &Entry{Term: t, values: kept, plain: !t.HasConstant()})
}
