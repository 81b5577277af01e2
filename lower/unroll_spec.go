package lower

import "darn/frontend"

// Holds returns when the body of a formula holds of some runs, one for each of its traces.
func (c *Circuit) Holds(body *LTL, runs []*Unrolled, plan Plan) Word {
	length := 1
	for _, r := range runs {
		length = max(length, len(r.Labels))
	}
	u := c.unroller(plan)
	if plan.Possible != nil { // a loop in an atom need only end on real runs
		u.Possible = func(w Word) bool {
			for _, r := range runs {
				w = c.And(w, r.Valid, c.Not(r.Fault))
			}
			return plan.Possible(w)
		}
	}
	var scratch *thread
	atom := func(f *LTL, time int) Word {
		var values []Word
		for _, read := range f.Reads {
			labels := runs[read.Trace].Labels
			if labels == nil {
				return False // that run never counts
			}
			values = append(values, labels[min(time, len(labels)-1)][read.Column])
		}
		if f.mixed == nil {
			return c.Equal(values[0], append(values, True)[1])
		} else if scratch == nil {
			scratch = u.start()
		}
		for i, param := range f.mixed.params {
			scratch.memory[param] = values[i]
		}
		holds := c.Equal(u.evaluate(f.mixed, u.root, scratch.memory)[0], True)
		if u.Unfinished != False {
			c.meter.Stop("the loop on line %d may go round more than %d times; raise --max-unroll", u.Endless.Line(), plan.Rounds)
		}
		return holds
	}
	type moment struct {
		f    *LTL
		time int
	}
	memo := map[moment]Word{}
	var at func(f *LTL, time int) Word
	at = func(f *LTL, time int) Word {
		w, known := memo[moment{f, time}]
		if known {
			return w
		}
		now := func(i int) Word { return at(f.Args[i], time) }
		later := func(atEnd Word) Word {
			if time == length-1 {
				return atEnd
			}
			return at(f, time+1)
		}
		switch f.Op {
		case frontend.OpVar:
			w = atom(f, time)
		case frontend.OpAnd, frontend.OpOr:
			w = c.Constant(truth(f.Op == frontend.OpAnd))
			for i := range f.Args {
				w = c.compute(f.Op, w, now(i))
			}
		case frontend.OpNext:
			w = at(f.Args[0], min(time+1, length-1))
		case frontend.OpGlobally:
			w = c.And(now(0), later(True))
		case frontend.OpFinally:
			w = c.Or(now(0), later(False))
		case frontend.OpUntil:
			w = c.Or(now(1), c.And(now(0), later(False)))
		case frontend.OpWeakUntil:
			w = c.Or(now(1), c.And(now(0), later(True)))
		case frontend.OpRelease:
			w = c.And(now(1), c.Or(now(0), later(True)))
		default:
			w = c.compute(f.Op, now(0), now(len(f.Args)-1))
		}
		memo[moment{f, time}] = w
		return w
	}
	return at(body, 0)
}
