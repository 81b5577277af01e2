package darn

import (
	"context"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/mark"
	"darn/internal/report"
	"darn/internal/warn"
)

// MarkOptions say how to mark.
type MarkOptions struct {
	Options
	// Timeout, if not 0, bounds the time for each answer. The search for darn's own filling gets a quarter of it.
	Timeout time.Duration
	// Read, if set, is asked for each answer that has no Data, when its turn comes. It may be called from several goroutines.
	Read func(name string) ([]byte, error)
}

// Mark says of each answer whether it is the exercise with its holes filled, each by the rules of its hole, and meets the
// specs. Result.Answers has a verdict for each, with the size and the departures of its fillings beside those of the
// best that Fill finds. Nothing in the result shows that one.
//
// For one answer, the result is also that answer's own. For several, Result.Output has them as a table, and the status
// is Holds if all hold, else Violated if any is, else Error if any cannot be read, and else Unknown.
func Mark(ctx context.Context, exercise File, answers []File, options MarkOptions) *Result {
	c := &class{ctx: ctx, options: options, file: exercise}
	var warnings report.Report
	prepared := do(ctx, options.Options, func(j *job) {
		if len(answers) == 0 {
			j.refuse("there is no answer to mark")
		}
		p := j.parse(exercise, frontend.Parse)
		if len(p.Holes) == 0 {
			warnings.Warn(p.Source.Span(0, 0).Errorf("this exercise has no hole, so its only answer is itself"))
		}
		if len(answers) > 1 { // so they are for a teacher
			for _, warning := range warn.Sketch(p) {
				warnings.Warn(warning)
			}
		}
		c.exercise, j.Status = mark.NewExercise(p, j.engines.Specs), Holds
	})
	if prepared.Status != Holds {
		return prepared
	}
	if len(answers) > 1 {
		c.options.Progress = nil // the phases of several would be mixed up
	}
	papers := make([]*paper, len(answers))
	inParallel(len(answers), func(i int) { papers[i] = c.judge(answers[i]) }, func(done int) {
		if options.Progress != nil && len(answers) > 1 {
			options.Progress("marking", done)
		}
	})
	for i, p := range papers {
		// The limit on memory is one for the whole process, so another answer may have been to blame.
		if len(papers) > 1 && p.Status == Unknown && strings.Contains(p.Reason, "--max-memory") {
			papers[i] = c.judge(answers[i])
		}
	}
	c.score(papers)
	return c.result(papers, &warnings)
}

// A class is one call of Mark.
type class struct {
	ctx      context.Context
	options  MarkOptions
	file     File
	exercise *mark.Exercise

	proofs memo[*proved]
	best   *best // nil until an answer is to be compared with it
	states int   // for counting departures; 0 if they are sampled
}

// lateGrace is how long work has to notice the time limit by itself.
const lateGrace = 500 * time.Millisecond

// within does a job in the time for one answer. It leaves behind work that does not notice when that is over, such as
// the reading of a pipe. So work must hand on what it finds through its value alone.
func within[T any](c *class, work func(j *job) T) (*Result, T) {
	ctx, cancel := context.WithCancel(c.ctx)
	defer cancel()
	if c.options.Timeout > 0 {
		var stop context.CancelFunc
		ctx, stop = context.WithTimeout(ctx, c.options.Timeout)
		defer stop()
	}
	var result *Result
	var found, none T
	done := make(chan struct{})
	go func() {
		defer close(done)
		result = do(ctx, c.options.Options, func(j *job) { found = work(j) })
	}()
	select {
	case <-done:
	case <-ctx.Done():
	}
	select {
	case <-done:
		return result, found
	case <-time.After(lateGrace):
		return new(job).unknown(limit.Reason(context.Cause(ctx))), none
	}
}

// inParallel does some pieces of work on all cores, and tells how many are done after each.
func inParallel(pieces int, work func(i int), tell func(done int)) {
	var taken, done atomic.Int64
	var workers sync.WaitGroup
	var telling sync.Mutex
	for range min(pieces, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(taken.Add(1)) - 1; i < pieces; i = int(taken.Add(1)) - 1 {
				work(i)
				telling.Lock()
				tell(int(done.Add(1)))
				telling.Unlock()
			}
		})
	}
	workers.Wait()
}

// A memo keeps what was found out about a list of fillings, since in a class many answers have the same.
type memo[T any] struct {
	mutex  sync.Mutex
	values map[string]T
}

func (m *memo[T]) get(a *mark.Answer) T {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.values[a.Key()]
}

func (m *memo[T]) put(a *mark.Answer, value T) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.values == nil {
		m.values = map[string]T{}
	}
	m.values[a.Key()] = value
}
