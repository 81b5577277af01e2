// Package limit runs work under a meter, and says what becomes of the job when a limit stops the work.
package limit

import (
	"context"
	"errors"
	"time"

	"darn/lower"
)

// Must ends the job if there is an error.
func Must(m *lower.Meter, err error) {
	if err != nil {
		m.Abort(err)
	}
}

// Attempt runs work for which there is something else to try, and returns the limit that stopped it, if any.
// Running out of time ends the job.
func Attempt(m *lower.Meter, work func()) *lower.Limit {
	var limit *lower.Limit
	err := m.Do(work)
	if !errors.As(err, &limit) {
		Must(m, err)
	}
	return limit
}

// Extra runs work that only adds to an answer, and reports whether it got through. It may take a quarter of the
// time that is left.
func Extra(m *lower.Meter, work func()) bool {
	const quarter = 4
	return Share(m, quarter, work) == nil
}

// Share runs work for at most one of some parts of the time that is left, and returns whatever stopped it.
func Share(m *lower.Meter, parts int, work func()) error {
	return within(m, func(left time.Duration) time.Duration { return left / time.Duration(parts) }, work)
}

// Most runs work that improves an answer, and returns whatever stopped it. It leaves a quarter of the time for
// confirming that answer.
func Most(m *lower.Meter, work func()) error {
	const quarter = 4
	return within(m, func(left time.Duration) time.Duration { return left - left/quarter }, work)
}

func within(m *lower.Meter, allowed func(left time.Duration) time.Duration, work func()) error {
	outer := m.Context
	if deadline, ok := outer.Deadline(); ok {
		ctx, cancel := context.WithTimeout(outer, allowed(time.Until(deadline)))
		defer cancel()
		m.Context = ctx
	}
	defer func() { m.Context = outer }()
	return m.Do(work)
}

// States runs work with another limit on listed states.
func States(m *lower.Meter, most int, work func()) {
	outer := m.MaxStates
	defer func() { m.MaxStates = outer }()
	m.MaxStates = most
	work()
}

// An Unfinished is what stopped some work, with how far that had got.
type Unfinished struct {
	Cause    error
	Progress string
}

func (u *Unfinished) Error() string { return Reason(u.Cause) + ". So far, " + u.Progress }

func (u *Unfinished) Unwrap() error { return u.Cause }

// Reason words what stopped some work.
func Reason(err error) string {
	var unfinished *Unfinished
	if errors.As(err, &unfinished) {
		return unfinished.Error()
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return "the time limit was reached; raise --timeout"
	}
	return err.Error()
}
