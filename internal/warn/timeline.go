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
	written   moment
	byElement map[int64]moment
	all       values // of every write
	initial   values // of the writes that may come before the first step
	declared  moment
}

// values tells whether some writes all store the same constant.
type values struct {
	some, vary bool
	value      int64
}

func (v *values) add(value int64, constant bool) {
	v.vary = v.vary || !constant || v.some && v.value != value
	v.some, v.value = true, value
}

// settles returns the step from which an element of v, or all of it, keeps its value.
func (t *timeline) settles(v *frontend.Var, element int64) int64 {
	h := t.histories[v]
	switch {
	case h == nil, !h.all.vary && h.all.value == v.Type.Zero():
		return 0
	case !h.all.vary && h.declared.reached:
		return h.declared.most
	case element == anyElement:
		return h.written.most
	}
	return max(h.byElement[anyElement].most, h.byElement[element].most)
}

// awaited reports whether v has yet to get its first value at a step.
func (t *timeline) awaited(v *frontend.Var, step int64) bool {
	h := t.histories[v]
	if v == t.program.Result || v == t.program.Halted {
		return t.settles(v, anyElement) > step
	}
	return h != nil && h.written.fewest > step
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
		for _, r := range fn.loops {
			r.delay = r.delay.plus(r.outer.delay)
		}
		for _, e := range fn.events {
			at := fn.called.plus(e.at).plus(e.loop.delay)
			if e.callee != nil {
				e.callee.called = e.callee.called.or(at)
			} else {
				t.record(e, at)
			}
		}
	}
	t.record(event{variable: f.program.Halted, element: anyElement, value: 1, constant: true}, entry.returned)
	return t
}

func (t *timeline) record(e event, at moment) {
	if !at.reached {
		return
	}
	h := t.histories[e.variable]
	if h == nil {
		h = &history{byElement: map[int64]moment{}}
		t.histories[e.variable] = h
	}
	h.written = h.written.or(at)
	h.byElement[e.element] = h.byElement[e.element].or(at)
	h.all.add(e.value, e.constant)
	if at.fewest == 0 {
		h.initial.add(e.value, e.constant)
	}
	if e.declares {
		h.declared = at
	}
}
