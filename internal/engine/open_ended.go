package engine

import (
	"math"
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/limit"
	"darn/internal/statement"
	"darn/lower"
)

// Trial runs with random inputs say what kind of loops some code has. That decides only the order of the engines.

const trials = 16

func newTrial(m *lower.Meter, code *lower.Code) *trial {
	return &trial{code: code, runner: code.Runner(m), random: rand.New(rand.NewPCG(1, 1))}
}

// openEnded reports whether some loop goes round much more often for large inputs than for those up to a modest size, or
// more often than can be unrolled because the sketch says so or the environment keeps it going.
func openEnded(m *lower.Meter, code *lower.Code, modest int64) bool {
	const slack = 600 // work, for what else the inputs change
	if !statement.Any(code.Program, statement.IsLoop) {
		return false
	}
	if len(code.Program.Holes) > 0 {
		code = lower.Compile(m, code.Program, lower.NoAsserts)
	}
	t, grows := newTrial(m, code), false
	var most [2]int
	for t.number = range trials {
		if t.isLong(m.MaxUnroll, math.MaxInt64) {
			if t.reads > m.MaxUnroll || statesLongLoop(code.Program, m.MaxUnroll) || !t.isLong(m.MaxUnroll, int64(t.number%4)) {
				return true
			}
			continue
		}
		most[0] = max(most[0], t.runner.Work())
		t.isLong(m.MaxUnroll, modest)
		most[1] = max(most[1], t.runner.Work())
		grows = most[0] > 3*most[1]/2+slack
	}
	return grows && !boundedByRanges(m, code)
}

// unbounded reports whether some run goes round loops so often that no limit on unrolling would do.
func unbounded(m *lower.Meter, code *lower.Code) bool {
	const timesTheLimit = 64
	t := newTrial(m, code)
	for t.number = range trials {
		if t.isLong(timesTheLimit*min(m.MaxUnroll, 1<<14), math.MaxInt64) {
			return true
		}
	}
	return false
}

// boundedByRanges reports whether the loops end soon for all that the types allow, as one that shifts a word out does.
func boundedByRanges(m *lower.Meter, code *lower.Code) (bounded bool) {
	const rounds, ticks = 70, 100_000
	circuit := code.NewCircuit(m)
	plan := lower.Plan{Rounds: rounds}
	plan.Hole = func(h *frontend.Hole, situation []lower.Word) (value, bad lower.Word) {
		switch {
		case h.Intended != nil:
			return situation[len(situation)-1], lower.False
		case h.Choices != nil || h.Type.Kind == frontend.String:
			return lower.False, lower.False
		}
		return circuit.Input(h.Type.Lo, h.Type.Hi), lower.False
	}
	_ = limit.Attempt(m, func() { // then it is not known to be
		limit.Ticks(m, ticks, func() { bounded = circuit.Unroll(plan).Unfinished == lower.False })
	})
	return bounded
}

// statesLongLoop reports whether the head of a loop, or a variable's first value, has a number above some bound.
func statesLongLoop(p *frontend.Program, bound int) (found bool) {
	note := func(e *frontend.Expr) {
		found = found || e.Op == frontend.OpLit && e.Type.Kind == frontend.Int && max(e.Value, -e.Value) > int64(bound)
	}
	return statement.Any(p, func(s *frontend.Stmt) bool {
		if statement.IsLoop(s) {
			s.Init.WalkExprs(note)
			s.Value.Walk(note)
		} else if s.Kind == frontend.Declare && s.Value != nil {
			note(s.Value)
		}
		return found
	})
}

// A trial is the environment of a run with random inputs, in which the holes do what might make loops long.
type trial struct {
	code   *lower.Code
	runner *lower.Runner
	random *rand.Rand
	number int
	limit  int64 // on the magnitude of inputs, as far as their types allow
	visits int64
	reads  int
	latest map[*lower.Input][]int64
}

func (t *trial) isLong(rounds int, limit int64) bool {
	t.limit, t.visits, t.reads, t.latest = limit, 0, 0, map[*lower.Input][]int64{}
	return !t.runner.Execute(t, rounds+1) && t.runner.Exhausted()
}

func (t *trial) Input(input *lower.Input, attempt int, values []int64) bool {
	const attempts = 24
	t.reads++
	if keepsToHabit := t.number%4 != 3 && attempt == 0 && t.latest[input] != nil; keepsToHabit {
		copy(values, t.latest[input])
		return true
	}
	for i := range values {
		lo, hi := input.Range(i)
		least := -t.limit
		if t.number%2 == 0 {
			least = 0
		}
		values[i] = interval.Range{Lo: min(max(least, lo), hi), Hi: max(min(t.limit, hi), lo)}.Random(t.random)
		if isSmall := (t.number >= trials/2 || attempt > 2) && t.random.IntN(2) == 0; isSmall {
			values[i] = min(max(values[i]%16, lo), hi)
		}
	}
	t.latest[input] = slices.Clone(values)
	return attempt < attempts
}

func (t *trial) Hole(h *frontend.Hole, situation []int64) int64 {
	t.visits++
	largest := slices.Max(append(slices.Clone(situation[:len(t.code.Columns[h.Index])]), 1))
	switch {
	case h.Choices != nil:
		return int64(t.number / 2 % len(h.Choices))
	case h.Intended != nil && t.number%3 > 0:
		return situation[len(situation)-1]
	case h.Type.Kind == frontend.Bool && t.visits < largest:
		return 1
	case h.Type.Kind != frontend.Int:
		return 0
	case t.number%4 < 2:
		return min(max(largest, h.Type.Lo), h.Type.Hi)
	}
	return min(max(1, h.Type.Lo), h.Type.Hi)
}

func (*trial) Step(lower.Moment) bool { return true }
