package contrast

import (
	"math"
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/reference"
)

// roundNumbers are what a person would try first.
var roundNumbers = []int64{10, 20, 50, 100, 200, 500, 1000, 1, 2, 3, 5}

// A sampler draws inputs that a person might pick: round numbers, those near the sketch's constants, and repeats.
type sampler struct {
	random    *rand.Rand
	constants []int64 // of the sketch, in order
	drawn     []int64 // for the current run
}

func newSampler(p *frontend.Program) *sampler {
	s := &sampler{random: rand.New(rand.NewPCG(1, 1)), constants: []int64{0}}
	note := func(e *frontend.Expr) {
		if e.Op == frontend.OpLit && e.Type.Kind == frontend.Int {
			s.constants = append(s.constants, e.Value)
		}
	}
	p.WalkExprs(func(e *frontend.Expr) {
		note(e)
		if h := e.Hole; h != nil {
			for _, item := range h.View { // which in a twin has the fillings
				item.Walk(note)
			}
		}
	})
	slices.Sort(s.constants)
	s.constants = slices.Compact(s.constants)
	return s
}

func (s *sampler) oneOf(list []int64) int64 { return list[s.random.IntN(len(list))] }

// fewValues is the size up to which a type has no values that are more natural than others.
const fewValues = 16

func isNarrow(t frontend.Type) bool { return uint64(t.Hi-t.Lo) < fewValues }

func fits(v int64, t frontend.Type) bool { return t.Lo <= v && v <= t.Hi }

// draw returns a value of a type.
func (s *sampler) draw(t frontend.Type) int64 {
	if isNarrow(t) {
		return t.Lo + s.random.Int64N(t.Hi-t.Lo+1)
	}
	round, constant := s.oneOf(roundNumbers), s.oneOf(s.constants)
	options := []int64{round, round, round, round, constant, constant + 1, constant - 1, 2 * constant, 0}
	if len(s.drawn) > 0 {
		options = append(options, s.oneOf(s.drawn), s.oneOf(s.drawn))
	}
	v := s.oneOf(options)
	if negative := s.random.IntN(fewValues) == 0; negative {
		v = -v
	}
	if !fits(v, t) || t.Unsigned && v < 0 {
		v = t.Zero() + s.random.Int64N(fewValues)
	}
	v = min(v, t.Hi)
	s.drawn = append(s.drawn, v)
	return v
}

// supply draws the values of a read. While they break its where condition, it draws them again, or takes some for zero.
func (s *sampler) supply(r reference.Read) []int64 {
	const tries = 24 // a condition that so many miss is left to an engine
	values := make([]int64, len(r.Cells))
	for try := range tries {
		for i, t := range r.Cells {
			values[i] = s.draw(t)
			if s.random.IntN(tries) < try {
				values[i] = t.Zero()
			}
		}
		if r.Admits(values) {
			return values
		}
	}
	return nil
}

// plain supplies zeros, if the read's where condition allows.
func (s *sampler) plain(r reference.Read) []int64 {
	values := make([]int64, len(r.Cells))
	for i, t := range r.Cells {
		values[i] = t.Zero()
	}
	if r.Admits(values) {
		return values
	}
	return s.supply(r)
}

// Bounds on one round of sampling.
const (
	sampleRuns = 48
	sampleWork = 30_000
)

// sample calls try with new scripts, which are still empty, for as long as that returns true and the bounds allow.
func (t *twin) sample(try func(*script) (goOn bool)) {
	end := t.work() + sampleWork
	for i := 0; i < sampleRuns && t.work() < end; i++ {
		t.sampler.drawn = t.sampler.drawn[:0]
		if !try(t.newScript()) {
			return
		}
	}
}

// oddity says how far a number is from one that a person would pick. It is 0 for the plainest.
func (s *sampler) oddity(v int64, t frontend.Type) int {
	isConstant := func(v int64) bool {
		_, found := slices.BinarySearch(s.constants, v)
		return found
	}
	isNearConstant := isConstant(v) || isConstant(v-1) || isConstant(v+1)
	const (
		plain = iota
		nearConstant
		roundAndLarge
		negative
		extreme
		large = 1 << 20 // a constant from here on is a mask or a limit, and no lifelike input
	)
	switch {
	case v == 0 || isNarrow(t) || slices.Contains(roundNumbers, v):
		return plain
	case t.Unsigned && v < 0 && v != -1:
		return extreme + digits(math.MaxInt64)
	case v > 0 && v < large && (isNearConstant || v < fewValues):
		return nearConstant
	case v > 0 && v < large && digits(v) == 1:
		return roundAndLarge
	case v < 0 && !t.Unsigned && (isConstant(v) || slices.Contains(roundNumbers, -v)):
		return negative
	case isNearConstant || v == t.Lo || v == t.Hi || t.Unsigned && v == -1:
		return extreme
	}
	return extreme + digits(v)
}

const base = 10

// digits counts those of a number without its trailing zeros.
func digits(v int64) (n int) {
	for v != 0 && v%base == 0 {
		v /= base
	}
	for ; v != 0; v /= base {
		n++
	}
	return n
}

// plainer lists the values of a type that are less odd than v, the plainest first.
func (s *sampler) plainer(v int64, t frontend.Type) []int64 {
	const mostConstants = 12 // each costs up to three runs
	list := append(slices.Clone(roundNumbers), 0, -1, -base, t.Hi, t.Lo)
	nearest, _ := slices.BinarySearch(s.constants, v)
	for _, c := range s.constants[max(nearest-mostConstants/2, 0):min(nearest+mostConstants/2, len(s.constants))] {
		list = append(list, c, c+1, c-1)
	}
	for unit := int64(base); v/unit != 0 && unit <= math.MaxInt64/base; unit *= base {
		list = append(list, unit, v/unit*unit, (v/unit+1)*unit, (v/unit-1)*unit)
	}
	limit := s.oddity(v, t)
	list = slices.DeleteFunc(list, func(other int64) bool { return !fits(other, t) || s.oddity(other, t) >= limit })
	slices.SortStableFunc(list, func(a, b int64) int { return s.oddity(a, t) - s.oddity(b, t) })
	return slices.Compact(list)
}
