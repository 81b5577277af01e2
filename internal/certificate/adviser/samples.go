package adviser

import (
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

const (
	firstSamples = 64
	// perCondition samples are added for a condition that fewer than that many meet, such as a late round of a loop.
	perCondition = 4
	maxSamples   = 512
	maxValues    = 1 << 25 // of all terms on all samples, which take 256 MiB

	maxLikely = 4 // each that is wrong costs several questions to the solver
)

// samples holds the values of terms on some values of the unknowns.
type samples struct {
	random *rand.Rand
	draws  []draw
	order  []*proof.Term // each after its arguments
	values map[*proof.Term][]int64

	offered []*proof.Term
	byValue map[int]map[int64][]int // places in offered, by sample and value
	latest  int                     // the place of the last guess
	asked   map[*proof.Term]bool    // conditions for which samples were sought
}

// A draw says how the unknowns of one sample are picked. If most have the same value, comparisons come out equal.
type draw struct {
	fixed  map[*proof.Term]int64
	usual  int64
	others int // one in this many is not the usual value
}

func newSamples() samples {
	s := samples{
		random: rand.New(rand.NewPCG(1, 1)),
		values: map[*proof.Term][]int64{}, byValue: map[int]map[int64][]int{}, asked: map[*proof.Term]bool{},
	}
	rarities := []int{1, 1, 1, 1, 2, 4, 16, 64}
	for i := range firstSamples {
		s.draws = append(s.draws, draw{usual: s.number(), others: rarities[i%len(rarities)]})
	}
	return s
}

func (s *samples) number() int64 {
	const small, oneIn = 18, 8
	if s.random.IntN(oneIn) == 0 {
		return s.random.Int64N(small) - 1
	}
	return int64(s.random.Uint64())
}

// of returns the values of a term.
func (s *samples) of(t *proof.Term) []int64 {
	if known := s.values[t]; known != nil {
		return known
	}
	for _, arg := range t.Args {
		s.of(arg)
	}
	s.order = append(s.order, t)
	s.catchUp(t)
	return s.values[t]
}

// catchUp computes a term on the samples for which only its arguments are known.
func (s *samples) catchUp(t *proof.Term) {
	var args [3][]int64
	for i, arg := range t.Args {
		args[i] = s.values[arg]
	}
	values := slices.Grow(s.values[t], len(s.draws)-len(s.values[t]))
	for i := len(values); i < len(s.draws); i++ {
		var v int64
		switch t.Op {
		case frontend.OpLit:
			v = t.Value
		case frontend.OpInput:
			v = s.pick(t, s.draws[i])
		case frontend.OpCast:
			v = wrap(args[0][i], t)
		case frontend.OpCond:
			v = args[2-args[0][i]][i]
		default:
			v, _ = t.Op.Apply(args[0][i], args[1][i])
		}
		values = append(values, v)
	}
	s.values[t] = values
}

func (s *samples) pick(unknown *proof.Term, d draw) int64 {
	if v, fixed := d.fixed[unknown]; fixed {
		return v
	}
	if s.random.IntN(d.others) == 0 {
		return wrap(s.number(), unknown)
	}
	return wrap(d.usual, unknown)
}

// wrap brings a number into the range of a term, which is that of a binary number.
func wrap(n int64, into *proof.Term) int64 { return (n-into.Lo)&(into.Hi-into.Lo) + into.Lo }

func (s *samples) full() bool { return len(s.order)*len(s.draws) > maxValues }

// Offer adds a value to those from which Alike picks. All offers come before the first call of that.
func (a *Adviser) Offer(value *proof.Term) { a.offered = append(a.offered, value) }

// Alike returns values that equal a value on all samples that meet a condition. After the likely ones come the earliest that
// was offered, as it is the simplest, and the one nearest to the last guess, since two programs that do the same compute
// their values in about the same order.
func (a *Adviser) Alike(value, condition *proof.Term, likely []*proof.Term) (alike []*proof.Term) {
	if a.full() || a.hasGivenUp(value) {
		return nil
	}
	meeting := a.meeting(condition)
	if len(meeting) == 0 {
		return nil
	}
	ours := a.of(value)
	matches := func(other *proof.Term) bool {
		a.meter.Tick()
		theirs := a.of(other)
		return !slices.ContainsFunc(meeting, func(i int) bool { return ours[i] != theirs[i] })
	}
	for _, other := range likely {
		if len(alike) < maxLikely && matches(other) {
			alike = append(alike, other)
		}
	}
	places := slices.DeleteFunc(slices.Clone(a.index(meeting[0])[ours[meeting[0]]]), func(place int) bool {
		return slices.Contains(alike, a.offered[place]) || !matches(a.offered[place])
	})
	if len(places) == 0 {
		return alike
	}
	distance := func(place int) int { return max(place-a.latest, a.latest-place) }
	a.latest = slices.MinFunc(places, func(x, y int) int { return distance(x) - distance(y) })
	return slices.Compact(append(alike, a.offered[places[0]], a.offered[a.latest]))
}

// meeting returns the samples that meet a condition, and asks the solver for more if they are few.
func (a *Adviser) meeting(condition *proof.Term) (meeting []int) {
	for i, holds := range a.of(condition) {
		if holds != 0 {
			meeting = append(meeting, i)
		}
	}
	if len(meeting) >= perCondition || a.asked[condition] || len(a.draws) >= maxSamples {
		return meeting
	}
	a.asked[condition] = true
	if found, _ := a.satisfy(condition, &a.patience); found != nil {
		for range perCondition {
			a.draws = append(a.draws, draw{fixed: found, others: 1})
		}
		for _, t := range a.order {
			a.meter.Tick()
			a.catchUp(t)
		}
	}
	return a.meeting(condition)
}

func (s *samples) index(sample int) map[int64][]int {
	if s.byValue[sample] == nil {
		s.byValue[sample] = map[int64][]int{}
		for place, t := range s.offered {
			if s.full() {
				break
			}
			v := s.of(t)[sample]
			s.byValue[sample][v] = append(s.byValue[sample][v], place)
		}
	}
	return s.byValue[sample]
}
