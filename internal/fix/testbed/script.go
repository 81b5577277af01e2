package testbed

import (
	"math/bits"
	"regexp"
	"slices"

	"darn/frontend"
)

// A Source is a place at which inputs are read. The first is the entry's parameters, of which there may be none.
type Source struct {
	At frontend.Span
	// Cells has the type of each single value. Names has the input that it is part of, such as `rows[].tenant`.
	Cells []frontend.Type
	Names []string

	zero []int64
}

var indices = regexp.MustCompile(`\[[^\[\]]*\]`)

func newSource(at frontend.Span, targets []*frontend.Expr) *Source {
	s := &Source{At: at, zero: []int64{}}
	for _, target := range targets {
		for _, leaf := range target.Leaves() {
			s.Cells, s.zero = append(s.Cells, leaf.Type), append(s.zero, leaf.Type.Zero())
			s.Names = append(s.Names, indices.ReplaceAllString(leaf.String(), "[]"))
		}
	}
	return s
}

// A Script has the inputs of a run. Each source has its own list of reads, so that a patched program gets the same
// inputs even if it skips a read. Beyond that list it gets zeros, or if those are not admitted, the last values again.
type Script struct {
	Reads [][][]int64
	// Cycle, if it is not nil, has for each source the read to go back to at the end of its list.
	Cycle []int
	// Steps and Fuel are the steps and the work after which the run is not followed further.
	Steps, Fuel int
}

// NewScript returns one with no reads.
func (m *Machine) NewScript(steps, fuel int) *Script {
	return &Script{Reads: make([][][]int64, len(m.Sources)), Steps: steps, Fuel: fuel}
}

// A Supply gives values for a read of a source that admits accepts, or nil.
type Supply func(source int, admits func([]int64) bool) []int64

// offers returns the values to try for a read, of which either may be nil.
func (s *Script) offers(source, number int, refused bool, from *Source) [2][]int64 {
	switch reads := s.Reads[source]; {
	case refused:
		return [2][]int64{}
	case number < len(reads):
		return [2][]int64{reads[number]}
	case s.Cycle != nil && s.Cycle[source] < len(reads):
		cycle := reads[s.Cycle[source]:]
		return [2][]int64{cycle[(number-len(reads))%len(cycle)]}
	case len(reads) > 0:
		return [2][]int64{from.zero, reads[len(reads)-1]}
	}
	return [2][]int64{from.zero}
}

// A Cell is a single value of a script.
type Cell struct{ Source, Read, Index int }

// Cells lists those of a script.
func (s *Script) Cells() (cells []Cell) {
	for source, reads := range s.Reads {
		for read, values := range reads {
			for index := range values {
				cells = append(cells, Cell{source, read, index})
			}
		}
	}
	return cells
}

// At returns the value of a cell, if the script has that cell.
func (s *Script) At(c Cell) (value int64, ok bool) {
	if c.Read >= len(s.Reads[c.Source]) {
		return 0, false
	}
	return s.Reads[c.Source][c.Read][c.Index], true
}

// With returns a script that has another value in a cell. It is s itself if that lacks the cell.
func (s *Script) With(c Cell, value int64) *Script {
	if _, ok := s.At(c); !ok {
		return s
	}
	other := *s
	other.Reads = make([][][]int64, len(s.Reads))
	for source, reads := range s.Reads {
		other.Reads[source] = slices.Clip(reads) // so that a supply adds to this script alone
	}
	other.Reads[c.Source] = slices.Clone(s.Reads[c.Source])
	other.Reads[c.Source][c.Read] = slices.Clone(s.Reads[c.Source][c.Read])
	other.Reads[c.Source][c.Read][c.Index] = value
	return &other
}

// Clone returns a script that shares nothing with s.
func (s *Script) Clone() *Script {
	other := *s
	other.Reads = make([][][]int64, len(s.Reads))
	for source, reads := range s.Reads {
		for _, values := range reads {
			other.Reads[source] = append(other.Reads[source], slices.Clone(values))
		}
	}
	return &other
}

// An Ending says how a run ends.
type Ending uint8

// The endings.
const (
	Halts     Ending = iota // the entry returned, and the last step repeats for ever
	Continues               // it has taken the script's steps
	Exhausted               // it has used up the script's fuel
	Faults
	Rejected // the script breaks a where condition, so this is no run
)

// End is the site of the step at which the entry has returned.
const End = -1

// A Run is what happened in one execution.
type Run struct {
	Steps  []Step
	Ending Ending
	// Last is the number of the statement at which a run stopped that does not halt.
	Last    int
	Reached Set     // the numbers of the statements that it ran
	Visits  []int32 // how often it ran each
	Work    int

	items     []int64
	fixed     []int64 // the cells of the fixed terms
	terms     []int64 // for each step, those of the others
	stepWidth int
}

// A Step is a Print, an observe or the end.
type Step struct {
	Site  int   // the number of the statement, or End
	Shown int64 // a digest of what is printed or returned; 0 for nothing printed

	itemsEnd int
}

func (r *Run) clear(statements int) {
	reached := append(r.Reached[:0], make(Set, statements/wordSize+1)...)
	visits := append(r.Visits[:0], make([]int32, statements+1)...)
	*r = Run{Visits: visits, Steps: r.Steps[:0], Reached: reached, items: r.items[:0], fixed: r.fixed[:0], terms: r.terms[:0]}
}

// Items returns a digest of each argument that a step prints, or of the value that it returns.
func (r *Run) Items(step int) []int64 {
	start := 0
	if step > 0 {
		start = r.Steps[step-1].itemsEnd
	}
	return r.items[start:r.Steps[step].itemsEnd]
}

// A Set holds small numbers. It has the room that it was made with.
type Set []uint64

const wordSize = 64

// NewSet returns an empty set with room for the numbers below a bound.
func NewSet(bound int) Set { return make(Set, bound/wordSize+1) }

// Add puts a number in.
func (s Set) Add(n int) { s[n/wordSize] |= 1 << (n % wordSize) }

// Has reports whether a number is in.
func (s Set) Has(n int) bool { return n/wordSize < len(s) && s[n/wordSize]&(1<<(n%wordSize)) != 0 }

// AddAll puts in the numbers of another set, as far as there is room.
func (s Set) AddAll(other Set) {
	for i := range min(len(s), len(other)) {
		s[i] |= other[i]
	}
}

// Beyond counts the numbers that another set lacks.
func (s Set) Beyond(other Set) (count int) {
	for i, word := range s {
		if i < len(other) {
			word &^= other[i]
		}
		count += bits.OnesCount64(word)
	}
	return count
}
