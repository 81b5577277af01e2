package reference

import "darn/frontend"

// A History is the truth of a formula at every time of some runs.
type History struct {
	truths []Truth
	loop   int // the time from which they repeat, or unknown
}

// History evaluates a part of a spec's body on one run for each of its traces, as Body does the whole at the first time.
func (in *Interpreter) History(e *frontend.Expr, runs []*Run) History {
	t := newTimeline(in, runs)
	if t.length == 0 {
		return History{loop: unknown}
	}
	return History{t.truths(e), t.loop}
}

// At returns the truth at any time, however late.
func (h History) At(time int) Truth {
	switch {
	case time < len(h.truths):
		return h.truths[time]
	case h.loop == unknown:
		return Unsure
	}
	return h.truths[h.loop+(time-h.loop)%(len(h.truths)-h.loop)]
}

// First returns the first time, from some time on, at which the formula has a truth. found is false if none is known.
func (h History) First(truth Truth, from int) (time int, found bool) {
	for time := from; time < from+len(h.truths); time++ {
		if h.At(time) == truth {
			return time, true
		}
	}
	return 0, false
}
