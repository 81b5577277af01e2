package synth

import (
	"cmp"
	"errors"
	"slices"

	"darn/frontend"
	"darn/lower"
	"darn/repair"
)

// testRounds bounds the rounds of a loop when a test becomes a circuit. A run that needs more is taken to pass.
const testRounds = 64

// passing returns when the tests pass, with fixed inputs and the holes' values left to fill. It errs toward
// true: a run that is cut short counts as passing.
func (s *Search) passing(circuit *lower.Circuit, tests []*test, fill filler) (lower.Word, []lower.Visit) {
	all := lower.True
	var visits []lower.Visit
	for _, t := range tests {
		plan := lower.Plan{Hole: fill, Rounds: min(testRounds, s.meter.MaxUnroll), Partial: true}
		if s.checker != nil {
			plan = s.shallowPlan(fill, min(cmp.Or(t.steps, sampleSteps), testRounds))
		}
		var runs []*lower.Unrolled
		valid := lower.True
		for _, script := range t.scripts {
			plan.Script = script
			run := circuit.Unroll(plan)
			runs, visits = append(runs, run), append(visits, run.Visits...)
			all = circuit.And(all, circuit.Not(run.Fault))
			valid = circuit.And(valid, run.Valid)
		}
		if f := s.formula(t); f != nil && s.checker != nil {
			all = circuit.And(all, circuit.Not(s.violated(circuit, f.Body, runs, plan)))
		} else if f != nil {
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

// table returns values for the holes under which the tests pass, where equal views get equal values. refuted
// is a proof that there are none. If the solver gives up, there are no rows and no proof.
func (s *Search) table(tests []*test, conflicts int) (rows []row, refuted bool) {
	circuit := s.code.NewCircuit(s.meter)
	goal, visits := s.passing(circuit, tests, s.anyTable(circuit))
	found, decided := repair.Satisfy(s.meter, circuit, goal, conflicts)
	s.work += workPerTableGate * len(circuit.Gates)
	if found == nil && decided {
		return nil, true
	}
	rows = s.readTable(circuit, found, visits)
	if !decided {
		return nil, false
	}
	return rows, false
}

// noTablePasses reports whether it can prove that every table fails one of some tests.
func (s *Search) noTablePasses(tests []*test, conflicts int) bool {
	_, refuted := s.table(tests, conflicts)
	return refuted
}

// anyTable leaves the holes' values to the solver, but for the settled choices, and that a visit takes the value
// of the first one with an equal view. "No repair" rests on it: the values of every filling must be possible.
func (s *Search) anyTable(circuit *lower.Circuit) filler {
	type visit struct {
		view  []lower.Word
		value lower.Word
	}
	earlier := make([][]visit, len(s.byIndex))
	return func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		if h.Choices != nil && s.choices[h.Index] != unsettled {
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
	}
}

// readTable returns a row for each view that the visits reach under an assignment.
func (s *Search) readTable(circuit *lower.Circuit, found lower.Assignment, visits []lower.Visit) []row {
	var words []lower.Word
	for _, v := range visits {
		words = slices.Concat(words, []lower.Word{v.Reached, v.Value}, v.Situation[:s.viewWidth(v.Hole)])
	}
	values := circuit.Values(found, words...)
	var rows []row
	for _, v := range visits {
		reached, value, rest := values[0] == 1, values[1], values[2:]
		width := s.viewWidth(v.Hole)
		r := row{hole: v.Hole, view: rest[:width], value: value}
		values = rest[width:]
		sameView := func(o row) bool { return o.hole == r.hole && slices.Equal(o.view, r.view) }
		if reached && !slices.ContainsFunc(rows, sameView) {
			rows = append(rows, r)
		}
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
	switch {
	case h.Choices != nil:
		return circuit.Input(0, int64(len(h.Choices)-1))
	case h.Type.Kind == frontend.String:
		return s.anyString(circuit, h, situation)
	}
	return circuit.Input(h.Type.Lo, h.Type.Hi)
}

// anyString returns a word that can be each literal, each string of the view, and the intended string.
func (s *Search) anyString(circuit *lower.Circuit, h *frontend.Hole, situation []lower.Word) lower.Word {
	open := s.byIndex[h.Index]
	intentBeyondView := h.Intended != nil && open.Intended == nil
	if intentBeyondView && s.code.Program.JoinsStrings() {
		s.meter.Stop("the string hole on line %d may take a joined string from outside its view, which needs the explicit engine", h.At.Line())
	}
	value := lower.False // stands for the program's first string
	option := func(w lower.Word) { value = circuit.Cond(circuit.Input(0, 1), w, value) }
	for _, text := range s.code.Program.Strings[1:] {
		option(circuit.Constant(s.code.Intern(text)))
	}
	for i, column := range open.Layout.Columns {
		if column.Type.Kind == frontend.String {
			option(situation[i])
		}
	}
	if h.Intended != nil {
		option(situation[open.Layout.Intended.Value])
	}
	return value
}

// follow returns the values that a table gives the holes.
func (s *Search) follow(rows []row) valuation {
	return func(h *frontend.Hole, situation []int64) int64 {
		for _, r := range rows {
			if r.hole == h && slices.Equal(r.view, situation[:len(r.view)]) {
				return r.value
			}
		}
		return s.unlistedValue(h)
	}
}

// unlistedValue is what a hole takes for a view that a table lacks.
func (s *Search) unlistedValue(h *frontend.Hole) int64 {
	switch {
	case h.Choices == nil:
		return h.Type.Zero()
	case s.choices[h.Index] == unsettled:
		return 0
	}
	return s.choices[h.Index]
}

// lookUp is follow in a circuit. known returns when a run has only views of the table.
func (s *Search) lookUp(circuit *lower.Circuit, rows []row) (fill filler, known func(*lower.Unrolled) lower.Word) {
	find := func(h *frontend.Hole, situation []lower.Word) (value, listed lower.Word) {
		value = circuit.Constant(s.unlistedValue(h))
		for _, r := range rows {
			if r.hole == h {
				same := lower.True
				for i, v := range r.view {
					same = circuit.And(same, circuit.Equal(situation[i], circuit.Constant(v)))
				}
				value = circuit.Cond(same, circuit.Constant(r.value), value)
				listed = circuit.Or(listed, same)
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

// refute tries to prove that no table passes. Meeting a limit on the way proves nothing.
func (s *Search) refute(e effort) (proved bool) {
	if s.checker != nil && !s.Wide { // a table will say more
		return false
	}
	s.meter.MaxConflicts = e.checkConflicts
	err := s.meter.Do(func() { proved = s.refuteWithin(e) })
	s.meter.MaxConflicts = 0
	var limit *lower.Limit
	if err != nil && !errors.As(err, &limit) {
		s.meter.Abort(err)
	}
	return proved
}

// refuteWithin adds tests that the last table fails, until no table passes or the effort is spent.
func (s *Search) refuteWithin(e effort) (proved bool) {
	deadline, sparse := s.work+e.work, s.sparseTests()
	for round := 0; round < e.rounds && s.work < deadline; round++ {
		rows, refuted := s.table(s.tests[:min(len(s.tests), e.tests)], e.conflicts)
		if refuted {
			return true
		}
		if len(rows) == 0 && len(s.tests) > fewTests {
			return false // the solver gave up, or the tests reach no hole
		}
		fill := s.follow(rows)
		if i := slices.IndexFunc(sparse, func(t *test) bool { return !s.passes(t, fill) }); i >= 0 && len(rows) > 0 {
			s.tests = slices.Insert(s.tests, 0, sparse[i])
			sparse = slices.Delete(sparse, i, i+1)
			continue
		}
		if s.checker != nil {
			circuit := s.code.NewCircuit(s.meter)
			lookUp, known := s.lookUp(circuit, rows)
			t := s.shallowCounterexample(circuit, lookUp, known)
			if s.work += workPerTableGate * len(circuit.Gates); t == nil {
				return false
			}
			s.tests = slices.Insert(s.tests, 0, t)
			continue
		}
		found := s.checkTable(rows)
		if found == nil || found.Unfinished != nil {
			return false
		}
		refutes := s.learn(found, fill)
		if !refutes {
			return false
		}
	}
	return false
}

// checkTable returns a counterexample to a table, or nil. It prefers runs within the views that the table has,
// since only those can contradict the other tests.
func (s *Search) checkTable(rows []row) *repair.Counterexample {
	circuit := s.code.NewCircuit(s.meter)
	fill, known := s.lookUp(circuit, rows)
	p := repair.NewProver(s.meter, circuit, fill)
	p.Among = known
	found := p.Check(s.formulas()...)
	if found == nil {
		p.Among = nil
		found = p.Check(s.formulas()...)
	}
	s.work += workPerTableCheckGate * len(circuit.Gates)
	return found
}

// A Refutation is runs that break a spec, or fault if Spec is -1.
type Refutation struct {
	Spec    int
	Stories []lower.Story
}

// Refutations explains a proof of "no repair": it takes a few tests that no table passes together, and
// shows each with values of the holes that pass the others.
func (s *Search) Refutations() []Refutation {
	const maxShown = 4 // keeps the report short
	if s.checker != nil && len(s.holes) == 0 {
		return s.refutedChoices(maxShown)
	}
	s.unsettleFrom(0)
	needed := s.neededTests()
	var list []Refutation
	for i, t := range needed[:min(len(needed), maxShown)] {
		rows, _ := s.table(without(needed, i), testConflicts)
		fill := s.follow(rows)
		r := s.narrate(t, fill)
		// A run that was given up may only be long, or never end and be right not to.
		fails := !s.run(t, fill) && !s.runner.Exhausted()
		if fails || t.leavesOpen() && s.failsInCircuit(t, rows) {
			list = append(list, r)
		}
	}
	return list
}

// refutedChoices tells again, of the sketch with its holes, the first counterexamples that a checker gave.
func (s *Search) refutedChoices(most int) (list []Refutation) {
	for _, v := range s.verdicts[:min(len(s.verdicts), most)] {
		if len(s.code.Program.Holes) == 0 {
			return []Refutation{v.Refutation} // the text that was checked is the sketch's own
		}
		r := Refutation{Spec: v.Spec}
		for _, story := range v.Stories {
			r.Stories = append(r.Stories, s.retell(story, candidate{choices: v.choices}))
		}
		list = append(list, r)
	}
	return list
}

// neededTests returns the tests less each that the proof of "no repair" is shown to do without.
func (s *Search) neededTests() []*test {
	needed := slices.Clone(s.tests)
	for i := 0; i < len(needed); {
		fewer := without(needed, i)
		if s.noTablePasses(fewer, testConflicts) {
			needed = fewer
		} else {
			i++
		}
	}
	return needed
}

func without(tests []*test, i int) []*test { return slices.Delete(slices.Clone(tests), i, i+1) }

// narrate tells the runs of a test, or only the first that faults.
func (s *Search) narrate(t *test, fill valuation) Refutation {
	r := Refutation{Spec: t.spec}
	for _, script := range t.scripts {
		story := s.tell(&lower.Player{Script: script, Fill: fill, Spec: onlyFaults}, t.steps, testRounds)
		if story.Events[len(story.Events)-1].Kind == lower.FaultEvent {
			return Refutation{Spec: onlyFaults, Stories: []lower.Story{story}}
		}
		r.Stories = append(r.Stories, story)
	}
	return r
}

// failsInCircuit reports whether a table surely fails a test, whatever values its open reads take.
func (s *Search) failsInCircuit(t *test, rows []row) bool {
	circuit := s.code.NewCircuit(s.meter)
	fill, _ := s.lookUp(circuit, rows)
	goal, _ := s.passing(circuit, []*test{t}, fill)
	found, decided := repair.Satisfy(s.meter, circuit, goal, testConflicts)
	return found == nil && decided
}
