package synth

import (
	"errors"
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
	"darn/repair"
)

// An effort is a budget for the search for a proof that there is no repair.
type effort struct{ rounds, conflicts, work int }

var (
	shortRefutation = effort{12, 500, 30_000_000}
	longRefutation  = effort{200, 5000, 1_500_000_000}
)

const (
	testRounds    = 64 // of a loop; a run that needs more is taken to pass
	testConflicts = 20_000
)

// passing returns when the tests pass, with fixed inputs and the holes' values left to fill. It errs toward
// true: a run that is cut short counts as passing.
func (s *Search) passing(circuit *lower.Circuit, tests []*test, fill filler) (lower.Word, []lower.Visit) {
	all := lower.True
	var visits []lower.Visit
	for _, t := range tests {
		plan := lower.Plan{Hole: fill, Rounds: min(testRounds, s.meter.MaxUnroll), Partial: true}
		var runs []*lower.Unrolled
		valid := lower.True
		for _, plan.Script = range t.scripts {
			run := circuit.Unroll(plan)
			runs, visits = append(runs, run), append(visits, run.Visits...)
			all, valid = circuit.And(all, circuit.Not(run.Fault)), circuit.And(valid, run.Valid)
		}
		if f := s.formula(t); f != nil {
			plan.Rounds = s.meter.MaxUnroll
			all = circuit.And(all, circuit.Or(circuit.Not(valid), circuit.Holds(f.Body, runs, plan)))
		}
	}
	return all, visits
}

// A row of a table gives a hole a value for one view.
type row struct {
	hole  *frontend.Hole
	view  []int64
	value int64
}

// table returns values for the holes under which the tests pass, where equal views get equal values. nil
// is a proof that there are none; the list may be empty if the solver gave up.
func (s *Search) table(tests []*test, conflicts int) []row {
	circuit := s.code.NewCircuit(s.meter)
	type visit struct {
		view  []lower.Word
		value lower.Word
	}
	earlier := make([][]visit, len(s.byIndex))
	goal, visits := s.passing(circuit, tests, func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		if h.Choices != nil && s.choices[h.Index] >= 0 {
			return circuit.Constant(s.choices[h.Index]), lower.False
		}
		view := situation[:s.viewWidth(h)]
		value = s.anyValue(circuit, h, situation)
		for _, v := range slices.Backward(earlier[h.Index]) {
			value = circuit.Cond(circuit.EqualLists(view, v.view), v.value, value)
		}
		if !slices.ContainsFunc(earlier[h.Index], func(v visit) bool { return slices.Equal(view, v.view) }) {
			earlier[h.Index] = append(earlier[h.Index], visit{view, value})
		}
		return value, lower.False
	})
	found, decided := repair.Satisfy(s.meter, circuit, goal, conflicts)
	s.work += 5000 * len(circuit.Gates)
	if found == nil && decided {
		return nil
	}
	rows := []row{}
	var words []lower.Word
	for _, v := range visits {
		words = slices.Concat(words, []lower.Word{v.Reached, v.Value}, v.Situation[:s.viewWidth(v.Hole)])
	}
	values := circuit.Values(found, words...)
	for _, v := range visits {
		n := 2 + s.viewWidth(v.Hole)
		r := row{v.Hole, values[2:n], values[1]}
		if decided && values[0] == 1 && !slices.ContainsFunc(rows, func(o row) bool { return o.hole == r.hole && slices.Equal(o.view, r.view) }) {
			rows = append(rows, r)
		}
		values = values[n:]
	}
	return rows
}

// viewWidth returns how much of a hole's situation its filling may depend on.
func (s *Search) viewWidth(h *frontend.Hole) int {
	if h.Choices != nil {
		return 0
	}
	return s.byIndex[h.Index].Layout.Width
}

// anyValue returns a word that can be each value of a hole.
func (s *Search) anyValue(circuit *lower.Circuit, h *frontend.Hole, situation []lower.Word) lower.Word {
	if h.Choices != nil {
		return circuit.Input(0, int64(len(h.Choices)-1))
	} else if h.Type.Kind != frontend.String {
		return circuit.Input(h.Type.Lo, h.Type.Hi)
	}
	layout := s.byIndex[h.Index].Layout
	if h.Intended != nil && s.byIndex[h.Index].Intended == nil && s.code.Program.JoinsStrings() {
		s.meter.Stop("the string hole on line %d may take a joined string from outside its view, which needs the explicit engine", h.At.Line())
	}
	value := lower.False
	option := func(w lower.Word) { value = circuit.Cond(circuit.Input(0, 1), w, value) }
	for _, text := range s.code.Program.Strings[1:] {
		option(circuit.Constant(s.code.Intern(text)))
	}
	for i, column := range layout.Columns {
		if column.Type.Kind == frontend.String {
			option(situation[i])
		}
	}
	if h.Intended != nil {
		option(situation[layout.Intended.Value])
	}
	return value
}

// follow returns the values that a table gives the holes, which is their zero for a view that it lacks.
func (s *Search) follow(rows []row) func(*frontend.Hole, []int64) int64 {
	return func(h *frontend.Hole, situation []int64) int64 {
		if i := slices.IndexFunc(rows, func(r row) bool { return r.hole == h && slices.Equal(r.view, situation[:len(r.view)]) }); i >= 0 {
			return rows[i].value
		} else if h.Choices != nil {
			return max(s.choices[h.Index], 0)
		}
		return h.Type.Zero()
	}
}

// lookUp is follow in a circuit. known returns when a run has only views of the table.
func (s *Search) lookUp(circuit *lower.Circuit, rows []row) (fill filler, known func(*lower.Unrolled) lower.Word) {
	find := func(h *frontend.Hole, situation []lower.Word) (value, listed lower.Word) {
		value = circuit.Constant(s.follow(nil)(h, nil))
		for _, r := range rows {
			if r.hole == h {
				same := lower.True
				for i, v := range r.view {
					same = circuit.And(same, circuit.Equal(situation[i], circuit.Constant(v)))
				}
				value, listed = circuit.Cond(same, circuit.Constant(r.value), value), circuit.Or(listed, same)
			}
		}
		return value, listed
	}
	fill = func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		value, _ = find(h, situation)
		return value, lower.False
	}
	return fill, func(run *lower.Unrolled) lower.Word {
		all := lower.True
		for _, v := range run.Visits {
			_, listed := find(v.Hole, v.Situation)
			all = circuit.And(all, circuit.Or(circuit.Not(v.Reached), listed))
		}
		return all
	}
}

// refute tries to prove that no table passes, by adding tests that the last table fails. It prefers runs
// within the views that the table has, since only those can contradict the other tests.
func (s *Search) refute(e effort) (proved bool) {
	rounds, deadline := e.rounds, s.work+e.work
	var limit *lower.Limit
	err := s.meter.Do(func() {
		for ; rounds > 0 && s.work < deadline; rounds-- {
			rows := s.table(s.tests, e.conflicts)
			if proved = rows == nil; proved || len(rows) == 0 && len(s.tests) > 8 {
				return
			}
			circuit := s.code.NewCircuit(s.meter)
			fill, known := s.lookUp(circuit, rows)
			p := repair.NewProver(s.meter, circuit, fill)
			p.Among = known
			found := p.Check(s.formulas()...)
			if p.Among = nil; found == nil {
				found = p.Check(s.formulas()...)
			}
			if s.work += 500 * len(circuit.Gates); found == nil || found.Unfinished != nil {
				return
			}
			if !s.learn(found, s.follow(rows)) {
				return
			}
		}
	})
	if err != nil && !errors.As(err, &limit) {
		s.meter.Abort(err)
	}
	return proved
}

// A Refutation is runs that break a spec, or fault if Spec is -1.
type Refutation struct {
	Spec    int
	Stories []lower.Story
}

// Refutations explains a proof of "no repair": it takes a few tests that no table passes together, and
// shows each with values of the holes that pass the others.
func (s *Search) Refutations() []Refutation {
	for i := range s.choices {
		s.choices[i] = -1
	}
	needed := slices.Clone(s.tests)
	for i := 0; i < len(needed); i++ {
		if fewer := slices.Delete(slices.Clone(needed), i, i+1); s.table(fewer, testConflicts) == nil {
			needed, i = fewer, i-1
		}
	}
	var list []Refutation
	for i, t := range needed[:min(len(needed), 4)] {
		rows := s.table(slices.Delete(slices.Clone(needed), i, i+1), testConflicts)
		fill := s.follow(rows)
		r := Refutation{Spec: t.spec}
		for _, script := range t.scripts {
			story := s.code.Narrate(s.meter, &lower.Player{Script: script, Fill: fill}, s.fuel())
			if r.Stories = append(r.Stories, story); story.Events[len(story.Events)-1].Kind == lower.FaultEvent {
				r = Refutation{-1, []lower.Story{story}}
				break
			}
		}
		if !s.passes(t, fill) || t.leavesOpen() && s.failsInCircuit(t, rows) {
			list = append(list, r)
		}
	}
	return list
}

// failsInCircuit reports whether a table surely fails a test, whatever values its open reads take.
func (s *Search) failsInCircuit(t *test, rows []row) bool {
	circuit := s.code.NewCircuit(s.meter)
	fill, _ := s.lookUp(circuit, rows)
	goal, _ := s.passing(circuit, []*test{t}, fill)
	found, decided := repair.Satisfy(s.meter, circuit, goal, testConflicts)
	return found == nil && decided
}

// solve finds values for the unknowns of a template with which it is valid.
func (s *Search) solve(template candidate, rounds int) (candidate, bool) {
	for ; rounds > 0; rounds-- {
		s.tried++
		circuit, unknowns := s.code.NewCircuit(s.meter), map[*term.Term]lower.Word{}
		goal, _ := s.passing(circuit, s.tests, s.symbolic(circuit, template, unknowns))
		var found lower.Assignment
		for _, limit := range []int64{1 << 40, 300, 9} { // prefer small constants
			small := goal
			for _, w := range slices.Sorted(maps.Values(unknowns)) {
				small = circuit.And(small, circuit.Within(w, -limit, limit))
			}
			better, _ := repair.Satisfy(s.meter, circuit, small, testConflicts/10)
			if s.work += 20_000 + 300*len(circuit.Gates); better == nil {
				break
			}
			found = better
		}
		if found == nil {
			break
		}
		c := candidate{slices.Clone(template.terms), template.choices}
		for i, t := range c.terms {
			c.terms[i] = t.Solved(func(unknown *term.Term) int64 {
				return min(max(found[unknowns[unknown]], unknown.Type.Lo), unknown.Type.Hi)
			})
		}
		if s.failures(c, 1) > 0 {
			break // the circuit gave a run the benefit of the doubt
		}
		tests := len(s.tests)
		if s.prove(c) {
			return c, true
		} else if len(s.tests) == tests || s.failures(c, 1) == 0 {
			break
		}
	}
	return candidate{}, false
}
