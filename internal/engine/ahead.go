package engine

import (
	"context"
	"errors"
	"time"

	"darn/backend"
	"darn/internal/crash"
	"darn/internal/limit"
	"darn/lower"
)

// While a hurried engine has its turn, the one that would follow it starts on another core. Which of them answers does
// not depend on which is done first: the hurried one does, unless it gives up, and that it does by counted work. Only
// when time is running out is the other's answer taken early, and then it is marked as interrupted.

// headStart is how long the hurried engine works alone. Most sketches are done by then, and pay nothing for the other.
const headStart = 15 * time.Millisecond

// An understudy is a search that runs ahead of its turn.
type understudy struct {
	row    int // of its turn
	meter  lower.Meter
	timer  *time.Timer
	cancel context.CancelFunc
	done   chan struct{}

	search  Search
	stopped *lower.Limit
	// outOfTime says that the clock has stopped a hurried engine. The understudy's own goroutine does not touch it.
	outOfTime bool
}

// startAhead starts the first engine that is in no hurry, if one that is comes before it. Otherwise it returns nil.
func (d Driver) startAhead(turns []turn, code *lower.Code) *understudy {
	row := 0
	for row < len(turns) && turns[row].hurried {
		row++
	}
	hasUnderstudy := 0 < row && row < len(turns)
	if !hasUnderstudy || d.inTurn || len(code.Program.Holes) == 0 {
		return nil
	}
	u := &understudy{row: row, meter: *d.Meter, done: make(chan struct{})}
	u.meter.Context, u.cancel = context.WithCancel(d.Meter.Context)
	u.meter.Progress = nil
	u.timer = time.AfterFunc(headStart, func() {
		defer close(u.done)
		// Whatever goes wrong here will go wrong again when the engine has its turn, and be reported then.
		defer crash.Recover(func(string) {})
		err := u.meter.Do(func() { u.search = turns[row].Fill(&u.meter, lower.Compile(&u.meter, code.Program, lower.Least)) })
		errors.As(err, &u.stopped)
	})
	return u
}

// wait returns when the search has ended, or is sure never to start.
func (u *understudy) wait() {
	if u.timer.Stop() {
		close(u.done)
	}
	<-u.done
}

// dismiss ends the search.
func (u *understudy) dismiss() {
	if u != nil {
		u.cancel()
		u.wait()
	}
}

// filling waits for the search, and returns it if it has found a solution. Further ones are sought under m.
func (u *understudy) filling(m *lower.Meter) (search Search, found bool) {
	u.wait()
	search = u.search
	search.Next = func() *backend.Solution {
		u.meter.Context, u.meter.Progress = m.Context, m.Progress
		return u.search.Next()
	}
	return search, search.Best != nil
}

// fill gives one engine its turn. u may be nil.
func (u *understudy) fill(m *lower.Meter, t turn, code *lower.Code) (search Search) {
	switch {
	case u == nil || t.row > u.row:
	case t.row == u.row:
		if search, found := u.filling(m); found {
			search.Interrupted = search.Interrupted || u.outOfTime
			return search
		} else if u.stopped != nil {
			m.Abort(u.stopped)
		}
	default:
		return u.hurry(m, t, code)
	}
	return t.Fill(m, code)
}

// hurry gives a hurried engine its turn, but not the time that confirming the understudy's answer would need.
func (u *understudy) hurry(m *lower.Meter, t turn, code *lower.Code) (search Search) {
	if u.outOfTime {
		m.Stop("")
	}
	err := limit.Most(m, func() { search = t.Fill(m, code) })
	if errors.Is(err, context.DeadlineExceeded) {
		u.outOfTime = true
		m.Stop("")
	}
	limit.Must(m, err)
	return search
}
