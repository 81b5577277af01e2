package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/draw"
	"darn/internal/engine"
	"darn/internal/fix/testbed"
	"darn/lower"
)

// The size of a suite follows from the testbed's work, of which a unit takes some 5 ns.
const (
	poolWork, pairWork  = 150_000, 300_000
	leastPool, mostPool = 24, 128 // samples of each kind
	mostListed          = 512     // runs of a program whose inputs are all tried
	leastPairs          = 4       // for each input
	mostPairs           = 48
	leastFuel           = 20_000
	mostFuel            = 2_000_000
	endingSteps         = 100 // that are followed of a program that should end
)

// endlessSteps are how far samples of an endless program are followed. The short ones show which edits change few runs.
var endlessSteps = []int{2, 4, 8, 16, 32}

// A sampler makes up inputs.
type sampler struct {
	random    *draw.Source
	literals  []int64
	populated bool
	fuel      int
	admitted  [][]int64 // for each source, the last values that met its condition
	visitors  [][]int   // for each statement, samples of the first pools that reach it
}

func newSuite(m *lower.Meter, base *draft) *suite {
	s := &suite{meter: m, base: base, guide: base, known: map[string]int{}, isPaired: map[[2]int]bool{}, paired: map[string]int{}, endless: engine.Endless(base.program)}
	note := func(e *frontend.Expr) {
		if e.Op == frontend.OpLit && e.Type.Kind == frontend.Int {
			s.literals = append(s.literals, e.Value)
		}
	}
	base.program.WalkExprs(note)
	for _, spec := range s.specs() {
		spec.Body.Walk(note)
	}
	s.literals = append(s.literals, 1)
	slices.Sort(s.literals)
	s.literals = slices.Compact(s.literals)
	s.random, s.admitted = draw.New(s.literals), make([][]int64, len(base.machine.Sources))

	const room = 8 // times the work of a plain run
	plain := s.runBefore(base.machine.NewScript(s.steps(0), mostFuel/room), nil)
	s.fuel = leastFuel
	if plain.Ending != testbed.Exhausted {
		s.fuel = max(leastFuel, room*plain.Work)
	}
	return s
}

func (s *suite) steps(attempt int) int {
	if s.endless {
		return endlessSteps[attempt%len(endlessSteps)]
	}
	return endingSteps
}

// populate makes the pools, and the pairs of runs that differ in one input, unless that has been done.
func (s *suite) populate() {
	if s.populated {
		return
	}
	s.populated = true
	s.exhaustive = s.listAll()
	if !s.exhaustive {
		s.fillPool(uniform)
		s.fillPool(pointed)
		s.cover()
	}
	s.addPairs()
}

// listAll puts every run into the uniform pool, if they are few and no place is read twice.
func (s *suite) listAll() bool {
	m := s.base.machine
	script, count := m.NewScript(s.steps(0), s.fuel), uint64(1)
	for i, source := range m.Sources {
		var lowest []int64
		for _, t := range source.Cells {
			if count *= min(uint64(t.Hi-t.Lo), mostListed) + 1; count > mostListed {
				return false
			}
			lowest = append(lowest, t.Lo)
		}
		script.Reads[i] = [][]int64{append([]int64{}, lowest...)}
	}
	scripts := []*testbed.Script{script}
	for _, c := range script.Cells() {
		t := s.typeOf(c)
		for _, other := range scripts {
			for v := t.Lo + 1; v <= t.Hi; v++ {
				scripts = append(scripts, other.With(c, v))
			}
		}
	}
	var runs []*testbed.Run
	readsAgain, limit := false, m.Work+mostFuel
	for _, script := range scripts {
		runs = append(runs, s.runBefore(script, func(int, func([]int64) bool) []int64 {
			readsAgain = true
			return nil
		}))
		if readsAgain || s.endless || m.Work > limit {
			return false
		}
	}
	for i, run := range runs {
		if run.Ending != testbed.Rejected && run.Ending != testbed.Exhausted {
			s.add(scripts[i], run, uniform)
		}
	}
	return true
}

func (s *suite) typeOf(c testbed.Cell) frontend.Type {
	return s.base.machine.Sources[c.Source].Cells[c.Index]
}

func (s *suite) nameOf(c testbed.Cell) string { return s.base.machine.Sources[c.Source].Names[c.Index] }

func (s *suite) fillPool(in pool) {
	const attemptsPerSample = 3
	made, work := 0, 0
	for attempt := 0; attempt < attemptsPerSample*mostPool && made < mostPool && (made < leastPool || work < poolWork); attempt++ {
		if hopeless := attempt == leastPool && made == 0 && in == uniform; hopeless {
			return
		}
		s.meter.Poll()
		s.random.Begin()
		script := s.base.machine.NewScript(s.steps(attempt), s.fuel)
		run := s.runBefore(script, s.supply(in))
		if run.Ending != testbed.Rejected && run.Ending != testbed.Exhausted {
			s.complete(script, in)
			s.add(script, run, in)
			made, work = made+1, work+run.Work
		}
	}
}

// complete gives a script a read for each source that it has none of, since an edit may lead a run there.
func (s *suite) complete(script *testbed.Script, in pool) {
	for source, reads := range script.Reads {
		if len(reads) == 0 && s.admitted[source] != nil {
			script.Reads[source] = [][]int64{s.admitted[source]}
		} else if len(reads) == 0 {
			script.Reads[source] = [][]int64{s.drawRead(source, in)}
		}
	}
}

func (s *suite) drawRead(source int, in pool) []int64 {
	values := []int64{}
	for _, t := range s.base.machine.Sources[source].Cells {
		if in == uniform {
			values = append(values, s.random.Uniform(t.Lo, t.Hi))
		} else {
			values = append(values, s.random.Value(t.Lo, t.Hi))
		}
	}
	return values
}

// supply draws reads. While they break a where condition it draws others, which it mixes more and more with the last that did not.
func (s *suite) supply(in pool) testbed.Supply {
	const tries, plainTries = 48, 6
	return func(source int, admits func([]int64) bool) []int64 {
		for try := range tries {
			values := s.drawRead(source, in)
			if try >= plainTries {
				s.random.Begin()
				others := s.drawRead(source, pointed)
				for i := range values {
					if s.admitted[source] != nil && s.random.IntN(tries) < try {
						values[i] = s.admitted[source][i]
					} else if s.random.IntN(tries) < tries/2+try {
						values[i] = others[i]
					}
				}
			}
			if admits(values) {
				s.admitted[source] = values
				return values
			}
		}
		return nil
	}
}

// varied returns a script with another value in one cell of an input, or now and then in several.
func (s *suite) varied(script *testbed.Script, name string) *testbed.Script {
	const severalOdds, several = 5, 4
	all := script.Cells()
	cells := slices.DeleteFunc(slices.Clone(all), func(c testbed.Cell) bool { return s.nameOf(c) != name })
	count := 1
	switch kind := s.random.IntN(severalOdds); {
	case kind == 0:
		count = several
	case kind == 1 && len(cells) > 1:
		return s.shifted(script, cells[s.random.IntN(len(cells))], cells[s.random.IntN(len(cells))])
	}
	for range min(count, len(cells)) {
		c := cells[s.random.IntN(len(cells))]
		old, _ := script.At(c)
		neighbour, _ := script.At(all[s.random.IntN(len(all))])
		script = script.With(c, s.otherValue(s.typeOf(c), old, neighbour))
	}
	return script
}

// shifted swaps the values of two cells, or moves a little from one to the other. Either keeps their sum.
func (s *suite) shifted(script *testbed.Script, from, to testbed.Cell) *testbed.Script {
	x, _ := script.At(from)
	y, _ := script.At(to)
	if t := s.typeOf(from); x > t.Lo && y < t.Hi && s.random.IntN(2) == 0 {
		return script.With(from, x-1).With(to, y+1)
	}
	return script.With(from, y).With(to, x)
}

// otherValue moves a value in one of the ways that leave some part of it alone, as a declassification needs.
func (s *suite) otherValue(t frontend.Type, old, neighbour int64) int64 {
	const tries, wordBits, largeMultiple = 16, 64, 1000
	for range tries {
		sign, literal := 2*s.random.Int64N(2)-1, s.literals[s.random.IntN(len(s.literals))]
		options := []int64{
			s.random.Uniform(t.Lo, t.Hi), s.random.Edge(t.Lo, t.Hi, nil), neighbour, old + sign, old ^ 1<<s.random.IntN(wordBits),
			old + sign*literal, neighbour + sign*literal, old + sign*literal*s.random.Int64N(largeMultiple),
		}
		if v := options[s.random.IntN(len(options))]; v != old && t.Lo <= v && v <= t.Hi {
			return v
		}
	}
	return s.random.Uniform(t.Lo, t.Hi)
}
