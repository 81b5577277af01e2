package engine

import (
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/lower"
)

// openEnded reports whether trial runs show a loop that goes round more than so many times because an input is large, or
// the program states such a bound. It decides only which engine goes first.
func openEnded(m *lower.Meter, code *lower.Code, rounds int) bool {
	const trials = 12
	p := code.Program
	if !hasStatement(p, isLoop) {
		return false
	}
	t := &trial{code: code, runner: code.Runner(m), random: rand.New(rand.NewPCG(1, 1))}
	for t.number = range trials {
		if t.isLong(rounds, interval.Full) && (!t.isLong(rounds, interval.Range{Hi: int64(t.number % 4)}) || statesLongLoop(p, m.MaxUnroll)) {
			return true
		}
	}
	return false
}

func isLoop(s *frontend.Stmt) bool { return s.Kind == frontend.Loop }

// statesLongLoop reports whether the head of a loop, or a variable's first value, has a number above some bound.
func statesLongLoop(p *frontend.Program, bound int) (found bool) {
	note := func(e *frontend.Expr) {
		found = found || e.Op == frontend.OpLit && e.Type.Kind == frontend.Int && max(e.Value, -e.Value) > int64(bound)
	}
	return hasStatement(p, func(s *frontend.Stmt) bool {
		if isLoop(s) {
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
	within interval.Range // the inputs, as far as their types allow
	visits int64
}

func (t *trial) isLong(rounds int, within interval.Range) bool {
	t.within, t.visits = within, 0
	return !t.runner.Execute(t, rounds+1) && t.runner.Exhausted()
}

func (t *trial) Input(input *lower.Input, attempt int, values []int64) bool {
	const attempts, wholeRange = 24, 4 // the first so many draw from all of it, and later ones from less and less
	for i := range values {
		lo, hi := input.Range(i)
		r := interval.Range{Lo: min(max(t.within.Lo, lo), hi), Hi: max(min(t.within.Hi+int64(attempt), hi), lo)}
		if t.within == interval.Full {
			r = interval.Range{Lo: lo, Hi: hi}
			if t.number%2 == 0 {
				r.Lo = min(max(lo, 0), hi)
			}
		}
		values[i] = min(max(r.Random(t.random)>>max(attempt-wholeRange, 0), lo), hi)
		if isCoin := lo == 0 && hi == 1; isCoin && t.number < 2 { // so that `while (*)` goes on
			values[i] = min(int64(t.number), r.Hi)
		}
	}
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
