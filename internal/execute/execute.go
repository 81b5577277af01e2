// Package execute runs a sketch once, on values from a command line.
package execute

import (
	"io"
	"math/rand/v2"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/limit"
	"darn/internal/report"
	"darn/lower"
)

// An Ending says how a run ended. Both are nil if the entry returned.
type Ending struct {
	Fault *frontend.Error
	// UsedUp is where the run asked an input function for more values than were given.
	UsedUp *frontend.Error
}

// Run executes a program without holes, and writes a line for each Print and then the result. Arguments have the form
// name=value, and seed fixes the free choices. A bad argument aborts the meter with the error.
func Run(m *lower.Meter, p *frontend.Program, arguments []string, seed uint64, out io.Writer) Ending {
	given, err := readArguments(p, arguments)
	limit.Must(m, err)
	m.Phase("running")
	env := &environment{meter: m, out: out, random: rand.New(rand.NewPCG(seed, 0)), returns: p.Result != nil, given: given}
	env.runner = lower.Compile(m, p, lower.Untimed).Runner(m)
	ended := env.runner.Execute(env, 0)
	if ended || env.usedUp != nil {
		return Ending{UsedUp: env.usedUp}
	}
	return Ending{Fault: env.runner.Fault()}
}

type environment struct {
	meter   *lower.Meter
	runner  *lower.Runner
	out     io.Writer
	random  *rand.Rand
	returns bool                // the entry has a result
	given   map[string][]string // the values that are left, by name
	usedUp  *frontend.Error
}

func (e *environment) Input(input *lower.Input, attempt int, values []int64) bool {
	if isFreeChoice := len(input.Parts) > 0 && input.Parts[0].Name == ""; isFreeChoice {
		return e.choose(input, attempt, values)
	} else if attempt > 0 {
		e.meter.Abort(input.Where.At.Errorf("the values given do not satisfy this `where`"))
	}
	for _, part := range input.Parts {
		given, n := e.given[part.Name], part.Type.Width()
		switch {
		case given != nil && len(given) == 0:
			e.usedUp = input.At.Errorf("the run stops here, because the values for `%s` are used up", part.Name)
			return false
		case len(given) < n:
			e.meter.Abort(input.At.Errorf("the input `%s` needs %s: %s=...", part.Name, report.Count(n, "value"), part.Name))
		}
		for i, t := range part.Type.Leaves() {
			value, ok := parseValue(t, given[i])
			if !ok {
				e.meter.Abort(badValue(part.Name, t, given[i]))
			}
			values[i] = value
		}
		e.given[part.Name], values = given[n:], values[n:]
	}
	return true
}

// choose draws at random. When many draws have failed the where condition, it tries every value in turn,
// so that it finds a rare one and knows when there is none.
func (e *environment) choose(input *lower.Input, attempt int, values []int64) bool {
	const draws = 1 << 16
	// The values are the digits of a rank, each counted from the one nearest to zero.
	rank := uint64(max(attempt-draws, 0))
	for i := range values {
		var r interval.Range
		if r.Lo, r.Hi = input.Range(i); i == 0 {
			r.Lo, r.Hi = e.runner.Range()
		}
		count, start := uint64(r.Hi-r.Lo)+1, uint64(-min(r.Lo, 0))
		switch {
		case attempt < draws:
			values[i] = r.Random(e.random)
		case r == interval.Full: // whose count is 0 in 64 bits
			values[i], rank = int64(rank), 0
		default:
			values[i], rank = r.Lo+int64((start+rank)%count), rank/count
		}
	}
	return rank == 0
}

// Hole is never called, since the program has none.
func (*environment) Hole(*frontend.Hole, []int64) int64 { return lower.Undefined }

func (e *environment) Step(s lower.Moment) bool {
	text, prints := s.Printed()
	if s.Halted() && e.returns {
		text, prints = s.Result(), true
	}
	if prints {
		_, err := io.WriteString(e.out, text+"\n")
		limit.Must(e.meter, err)
	}
	return true
}
