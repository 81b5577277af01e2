package warn

import (
	"slices"

	"darn/frontend"
)

// unbounded stands for a number of steps with no known limit. Its square fits in 64 bits.
const unbounded = 1 << 30

// A moment is a point in the program, described by how many steps a run may have taken on getting there.
// What is written after n steps first shows at step n, counted from 0. No run reaches the zero moment.
type moment struct {
	reached      bool
	fewest, most int64
}

var (
	atStart = moment{reached: true}
	oneStep = moment{reached: true, fewest: 1, most: 1}
)

func (m moment) plus(n moment) moment {
	if !m.reached || !n.reached {
		return moment{}
	}
	return moment{true, min(m.fewest+n.fewest, unbounded), min(m.most+n.most, unbounded)}
}

func (m moment) or(n moment) moment {
	switch {
	case !m.reached:
		return n
	case !n.reached:
		return m
	}
	return moment{true, min(m.fewest, n.fewest), max(m.most, n.most)}
}

func upTo(steps int64) moment { return moment{reached: true, most: min(steps, unbounded)} }

// A timeline says when each variable may be written. `printed` is written by each Print; that it is empty
// again afterwards is no news to anyone.
type timeline struct {
	*flow
	histories map[*frontend.Var]*history
}

type history struct {
	written  writeTimes
	all      values // of every write
	initial  values // of the writes that may come before the first step
	declared moment
}

// writeTimes says when a variable, or a part of it, is written.
type writeTimes struct {
	whole    moment // all of it at once
	anywhere moment
	parts    map[int64]*writeTimes // by the first step of their path
}

func (w *writeTimes) add(p path, at moment) {
	w.anywhere = w.anywhere.or(at)
	if len(p) == 0 {
		w.whole = w.whole.or(at)
		return
	}
	if w.parts == nil {
		w.parts = map[int64]*writeTimes{}
	}
	if w.parts[p[0]] == nil {
		w.parts[p[0]] = &writeTimes{}
	}
	w.parts[p[0]].add(p[1:], at)
}

// latest returns the last step at which a write to the part at a path may show.
func (w *writeTimes) latest(p path) int64 {
	switch {
	case w == nil:
		return 0
	case every(p, func(step int64) bool { return step == anyElement }):
		return w.anywhere.most
	case p[0] != anyElement:
		return max(w.whole.most, w.parts[p[0]].latest(p[1:]), w.parts[anyElement].latest(p[1:]))
	}
	latest := w.whole.most
	for _, element := range w.parts {
		latest = max(latest, element.latest(p[1:]))
	}
	return latest
}

// values tells whether some writes all store the same constant.
type values struct {
	some, vary bool
	value      int64
}

// stored describes one write.
func stored(value int64, constant bool) values {
	return values{some: true, vary: !constant, value: value}
}

func (v *values) add(more values) {
	v.vary = v.vary || more.vary || v.some && v.value != more.value
	v.some, v.value = true, more.value
}

// settles returns the step from which the part of v at a path keeps its value.
func (t *timeline) settles(v *frontend.Var, p path) int64 {
	h := t.histories[v]
	switch {
	case h == nil, !h.all.vary && h.all.value == v.Type.Zero():
		return 0
	case !h.all.vary && h.declared.reached:
		return h.declared.most
	}
	return h.written.latest(p)
}

// awaited reports whether v has yet to get its first value at a step.
func (t *timeline) awaited(v *frontend.Var, step int64) bool {
	h := t.histories[v]
	if v == t.program.Result || v == t.program.Halted {
		return t.settles(v, nil) > step
	}
	return h != nil && h.written.anywhere.fewest > step
}

// initialValue returns what v holds at the first step, if that is the same on every run.
func (t *timeline) initialValue(v *frontend.Var) (value int64, known bool) {
	switch h := t.histories[v]; {
	case h == nil:
		return 0, false
	case !h.initial.some:
		return v.Type.Zero(), true
	default:
		return h.initial.value, !h.initial.vary && h.declared.reached
	}
}

// ends reports whether the entry may return.
func (t *timeline) ends() bool { return t.histories[t.program.Halted] != nil }

// newTimeline times each function once, from its own start, and then adds the moments of its calls.
func newTimeline(f *flow) *timeline {
	t := &timeline{flow: f, histories: map[*frontend.Var]*history{}}
	s := schedule{flow: f, timed: map[*frontend.Func]*timer{}}
	entry := s.time(f.program.Entry)
	entry.called = atStart
	for _, global := range f.program.Globals {
		t.record(f.writeEvent(global, global.Var), atStart)
	}
	for _, fn := range slices.Backward(s.calleesFirst) {
		for _, e := range fn.events {
			at := fn.called.plus(e.at).plus(e.loop.delay)
			if e.callee != nil {
				e.callee.called = e.callee.called.or(at)
			} else {
				t.record(e, at)
			}
		}
	}
	t.record(event{variable: f.program.Halted, stores: stored(1, true)}, entry.returned)
	return t
}

func (t *timeline) record(e event, at moment) {
	if !at.reached {
		return
	}
	h := t.histories[e.variable]
	if h == nil {
		h = &history{}
		t.histories[e.variable] = h
	}
	h.written.add(e.path, at)
	h.all.add(e.stores)
	if at.fewest == 0 {
		h.initial.add(e.stores)
	}
	if e.declares {
		h.declared = at
	}
}
