package lower

import "darn/frontend"

// Holds returns when the body of a formula holds of some runs, one for each of its traces.
func (c *Circuit) Holds(body *LTL, runs []*Unrolled, plan Plan) Word {
	j := &judge{unroller: c.unroller(plan), runs: runs, known: map[claim]Word{}}
	for _, r := range runs {
		j.last = max(j.last, len(r.Labels)-1)
	}
	if plan.Possible != nil { // a loop in an atom need only end on real runs
		j.Possible = func(w Word) bool {
			for _, r := range runs {
				w = c.And(w, r.Valid, c.Not(r.Fault))
			}
			return plan.Possible(w)
		}
	}
	return j.holds(body, 0)
}

// A judge builds the truth of the parts of a formula on some runs. Its unroller evaluates the mixed atoms.
type judge struct {
	*unroller
	runs    []*Unrolled
	last    int // the time from which every run repeats its label
	known   map[claim]Word
	scratch *thread // made when the first mixed atom needs it
}

// A claim says that a formula holds from some time on.
type claim struct {
	f    *LTL
	time int
}

func (j *judge) holds(f *LTL, time int) Word {
	w, known := j.known[claim{f, time}]
	if !known {
		w = j.expand(f, time)
		j.known[claim{f, time}] = w
	}
	return w
}

// expand spells a formula out by what holds now and what holds one step later.
func (j *judge) expand(f *LTL, time int) Word {
	now := func(i int) Word { return j.holds(f.Args[i], time) }
	// atEnd says whether f may be put off for ever.
	later := func(atEnd Word) Word {
		if time == j.last {
			return atEnd
		}
		return j.holds(f, time+1)
	}
	switch f.Op {
	case frontend.OpVar:
		return j.atom(f, time)
	case frontend.OpAnd, frontend.OpOr:
		w := j.Constant(truth(f.Op == frontend.OpAnd))
		for i := range f.Args {
			w = j.compute(f.Op, w, now(i))
		}
		return w
	case frontend.OpNext:
		return j.holds(f.Args[0], min(time+1, j.last))
	case frontend.OpGlobally:
		return j.And(now(0), later(True))
	case frontend.OpFinally:
		return j.Or(now(0), later(False))
	case frontend.OpUntil:
		return j.Or(now(1), j.And(now(0), later(False)))
	case frontend.OpWeakUntil:
		return j.Or(now(1), j.And(now(0), later(True)))
	case frontend.OpRelease:
		return j.And(now(1), j.Or(now(0), later(True)))
	}
	return j.compute(f.Op, now(0), now(len(f.Args)-1))
}

func (j *judge) atom(f *LTL, time int) Word {
	var values []Word
	for _, read := range f.Reads {
		labels := j.runs[read.Trace].Labels
		if labels == nil {
			return False // that run never counts
		}
		values = append(values, labels[min(time, len(labels)-1)][read.Column])
	}
	switch {
	case f.mixed != nil:
		return j.mixedAtom(f.mixed, values)
	case len(values) == 1:
		return j.Equal(values[0], True)
	}
	return j.Equal(values[0], values[1])
}

func (j *judge) mixedAtom(f *fragment, values []Word) Word {
	if j.scratch == nil {
		j.scratch = j.start()
	}
	for i, param := range f.params {
		j.scratch.memory[param] = values[i]
	}
	result := j.evaluate(f, j.root, j.scratch.memory)
	holds := j.Equal(result[0], True)
	if j.Unfinished != False {
		j.meter.Stop("the loop on line %d may go round more than %d times; raise --max-unroll", j.Endless.Line(), j.Rounds)
	}
	return holds
}
