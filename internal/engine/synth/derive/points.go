package derive

import (
	"slices"

	"darn/internal/term"
	"darn/lower"
)

// A point is a visit on some inputs, with the leaves that are right there.
type point struct {
	site      *site
	inputs    []int64
	situation []int64
	allowed   uint64
}

// Each point costs time in every fit, so few are kept of those that allow the same leaves.
const (
	drawnPoints   = 60
	pointsPerKind = 12
	maxPoints     = 1024
)

func (t *task) drawPoints() {
	var seeds []point
	for i := range drawnPoints {
		s := t.sites[i%len(t.sites)]
		t.source.Begin()
		inputs := make([]int64, len(s.inputs))
		for k, w := range s.inputs {
			inputs[k] = t.source.Value(t.Gates[w].Lo, t.Gates[w].Hi)
		}
		if t.addPoint(s, inputs, false) {
			seeds = append(seeds, t.points[len(t.points)-1])
		}
	}
	const mostExplored = 3 // if there are more kinds than this, draws find them well enough
	for _, p := range seeds[:min(len(seeds), mostExplored)] {
		t.explore(p.site, p.inputs)
	}
}

// explore changes one input at a time. One whose change needs other leaves is then put next to each of the others.
func (t *task) explore(s *site, inputs []int64) {
	const (
		tries      = 2
		mostInputs = 48
	)
	for i, w := range s.inputs[:min(len(s.inputs), mostInputs)] {
		lo, hi := t.Gates[w].Lo, t.Gates[w].Hi
		with := func(value int64) bool {
			changed := slices.Clone(inputs)
			changed[i] = min(max(value, lo), hi)
			return t.addPoint(s, changed, false)
		}
		telling := false
		for range tries {
			telling = with(t.source.Edge(lo, hi, inputs)) || telling
		}
		if !telling {
			continue
		}
		for _, other := range inputs[:min(len(inputs), mostInputs)] {
			with(other - 1)
			with(other + 1)
		}
	}
}

// addPoint adds the point for some inputs, unless it says little and is not needed. It reports whether the point is
// the first to allow its leaves.
func (t *task) addPoint(s *site, inputs []int64, needed bool) (novel bool) {
	t.evaluate(s, inputs)
	if t.values[s.visit.Reached] == 0 || len(t.points) >= maxPoints && !needed {
		return false
	}
	p := point{site: s, inputs: inputs, situation: make([]int64, len(s.visit.Situation))}
	for i, w := range s.visit.Situation {
		p.situation[i] = t.values[w]
	}
	for i, leaf := range t.leaves {
		if t.right(p, leaf) {
			p.allowed |= 1 << i
		}
	}
	allowsAll := p.allowed == 1<<len(t.leaves)-1
	if !needed && (allowsAll || t.kinds[p.allowed] >= pointsPerKind) {
		return false
	}
	t.points = append(t.points, p)
	t.kinds[p.allowed]++
	return t.kinds[p.allowed] == 1
}

// evaluate sets the values of the words that do not vary with the unknown.
func (t *task) evaluate(s *site, inputs []int64) {
	for len(t.values) < len(t.Gates) {
		t.values = append(t.values, 0)
	}
	for i, w := range s.inputs {
		t.values[w] = inputs[i]
	}
	t.Evaluate(s.fixed, nil, t.values)
}

func (t *task) rightAt(p point, candidate *term.Term) bool {
	t.evaluate(p.site, p.inputs)
	return t.right(p, candidate)
}

// right is rightAt for the point that was last evaluated.
func (t *task) right(p point, candidate *term.Term) bool {
	value := t.Stored(candidate, p.situation)
	if t.Intended != nil {
		if intended := t.Stored(t.Intended, p.situation); t.meets(p.site, intended) {
			return value == intended
		}
	}
	return t.meets(p.site, value)
}

func (t *task) meets(s *site, value int64) bool {
	if unknown := &t.Gates[s.visit.Value]; value == lower.Undefined || value < unknown.Lo || value > unknown.Hi {
		return false
	}
	t.values[s.visit.Value] = value
	t.Evaluate(s.varying, nil, t.values)
	return t.values[s.demand] == 1
}
