package lower

import (
	"math"
	"slices"

	"darn/frontend"
)

// A ModelRun is a path through the states of a model. Those from Loop on repeat for ever. If it is -1, they are only a beginning.
type ModelRun struct {
	Model  *Model
	States []int
	Loop   int
}

// Run returns the states of a path, whose last edge closes its loop.
func (k *Model) Run(p Path) ModelRun {
	run := ModelRun{Model: k}
	for i, e := range p.Edges[:len(p.Edges)-1] {
		n := k.Targets[e]
		if k.Kinds[n] != Step {
			continue
		} else if i == p.Loop-1 {
			run.Loop = len(run.States)
		}
		run.States = append(run.States, int(n-1)) // node 0 is the root
	}
	return run
}

// pathTo returns the states from an initial one to some state, which may be noState.
func (k *Model) pathTo(state int32) (path []int) {
	for ; state != noState && k.parent != nil; state = k.parent[state] {
		path = append(path, int(state))
	}
	slices.Reverse(path)
	return path
}

// A ModelScript has the values of a run's variables, a row for each step, with an input in the row of the state that it leaves.
type ModelScript struct {
	Rows [][]int64
	Loop int
	// open says which variables have no values, if any, and dropped which of those cannot matter to the others.
	open, dropped []bool
}

// Script returns the values that a run of a NuSMV model has.
func (r ModelRun) Script() ModelScript {
	s := ModelScript{Loop: r.Loop, open: r.Model.hidden, dropped: r.Model.dropped}
	for _, state := range r.States {
		s.Rows = append(s.Rows, r.Model.values.Get(int32(state), nil))
	}
	return s
}

// Replay makes the runs of some scripts on their models, one for each trace, with values for all variables and inputs. It
// reports false if a script is no run, or if the variables that it leaves open take too long to repeat.
func Replay(m *Meter, sources []*frontend.Model, spec *frontend.Spec, scripts []ModelScript) (runs []ModelRun, ok bool) {
	models := modelsOf(m, sources)
	formulasOver(m, models, []*frontend.Spec{spec}) // so that the runs show the DEFINEs that it reads
	for i, script := range scripts {
		k := models[i%len(models)]
		k.told = len(k.terms)
		k.hideInputs(nil)
		rows, loop := k.replay(script)
		if rows == nil {
			return nil, false
		}
		run := ModelRun{Model: k, Loop: loop}
		for _, row := range rows {
			state, _ := k.values.Add(row)
			run.States = append(run.States, int(state))
		}
		runs = append(runs, run)
	}
	for _, k := range models {
		k.hidden = make([]bool, len(k.Source.Vars))
	}
	return runs, true
}

// maxExtraSteps bounds how much longer than its script a run may be. Variables that cannot matter should not bury those that do.
const maxExtraSteps = 64

// replay returns the rows of a run that follows a script, and the one from which they repeat.
func (k *Model) replay(s ModelScript) (rows [][]int64, loop int) {
	v, p, step := k.evaluator, k.newPlan(true), k.newPlan(false)
	var seen Tuples // each state with its place in the script
	var inputs []int64
	for at, from := 0, 0; len(rows) <= len(s.Rows)+maxExtraSteps; p = step {
		var state []int64
		p.work, p.allowed = 0, math.MaxInt
		p.broken = func(failure *frontend.Error) { v.meter.Abort(failure) }
		p.found = func() {
			state, inputs = slices.Clone(v.states[nextSide]), slices.Clone(v.states[currentSide])
			p.allowed = 0
		}
		p.pin(s, s.Rows[from], s.Rows[at])
		p.run()
		if state == nil {
			return nil, 0
		} else if rows != nil {
			rows[len(rows)-1] = inputs
		}
		if first, fresh := seen.Add(append(slices.Clip(state), int64(at))); !fresh {
			return rows, int(first)
		}
		rows = append(rows, state)
		copy(v.states[currentSide], state)
		if from, at = at, at+1; at == len(s.Rows) && s.Loop < 0 {
			return k.withAnyInputs(rows), s.Loop
		} else if at == len(s.Rows) {
			at = s.Loop
		}
	}
	return nil, 0
}

// pin asks a plan for just the transition between two rows of a script.
func (p *plan) pin(s ModelScript, from, to []int64) {
	for _, step := range p.steps {
		if s.open == nil || !s.open[step.index] {
			step.pin = &[][]int64{currentSide: from, nextSide: to}[step.side][step.index]
		} else {
			step.once = s.dropped[step.index]
		}
	}
}

// withAnyInputs gives values to the hidden inputs of the last row, which no transition reads.
func (k *Model) withAnyInputs(rows [][]int64) [][]int64 {
	for i, v := range k.Source.Vars {
		if k.hidden[i] {
			rows[len(rows)-1][i] = valueAt(v, 0)
		}
	}
	return rows
}
