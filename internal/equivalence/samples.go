package equivalence

import (
	"math/bits"
	"math/rand/v2"

	"darn/internal/interval"
)

// samples holds the value of each word of a graph for some random inputs. They only suggest what to prove.
type samples struct {
	graph  *graph
	count  int
	random *rand.Rand
	values []int64 // count for each word, as far as they have been asked for
}

func newSamples(g *graph, count int) *samples {
	return &samples{graph: g, count: count, random: rand.New(rand.NewPCG(1, 1))}
}

func (s *samples) row(w word) []int64 { return s.values[int(w)*s.count:][:s.count] }

// of returns a word's value in each sample.
func (s *samples) of(w word) []int64 {
	for next := word(len(s.values) / s.count); next <= w; next++ {
		s.graph.meter.Tick()
		at := &s.graph.gates[next]
		s.values = withRoom(s.values, s.count)[:len(s.values)+s.count]
		values := s.row(next)
		if at.kind != input {
			at.computeAll(values, s.row(at.args[0]), s.row(at.args[1]), s.row(at.args[2]))
			continue
		}
		for i := range values {
			values[i] = draw(s.random, at.Range)
		}
	}
	return s.row(w)
}

// signature is the same for words that are equal, and seldom otherwise. varies says that the samples differ.
func (s *samples) signature(w word) (hash uint64, varies bool) {
	values := s.of(w)
	for _, value := range values {
		hash, varies = mix(hash, value), varies || value != values[0]
	}
	return hash, varies
}

// computeAll is compute for many values at once.
func (g *gate) computeAll(values, a, b, c []int64) {
	for i := range values {
		values[i] = g.compute(a[i], b[i], c[i])
	}
}

// draw returns a value of a range: any, one of any magnitude, or one near an end.
func draw(random *rand.Rand, values interval.Range) int64 {
	const forms, nearness = 8, 3
	value := values.Random(random)
	switch form := random.IntN(forms); {
	case form == 0 && random.IntN(2) == 0:
		value = values.Lo + random.Int64N(nearness)
	case form == 0:
		value = values.Hi - random.Int64N(nearness)
	case form < forms/2:
		value >>= random.IntN(1 + bits.Len64(uint64(max(value, ^value))))
	}
	if !values.Has(value) {
		return values.Random(random)
	}
	return value
}
