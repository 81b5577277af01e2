package lower

import (
	"math"

	"darn/frontend"
)

// A stateLister lists the reachable states of a NuSMV model breadth first, and can pause.
type stateLister struct {
	*Model
	stateGraph
	start, step *plan

	started  bool  // all initial states are listed
	expanded int32 // the states before this have all their successors
	from     int32 // the state whose successors are being listed
	onlyOne  bool  // of those is wanted
	stamp    []int32

	// States that agree on the key of the plan have the same successors, as do all that differ just in free variables.
	keys     Tuples
	fanOfKey []int32
	key      []int64
	saved    int // the successors that were not listed again, less the keys that were looked up
}

// workPerSuccessor is what it costs to store or find one, counted in values that are tried.
const workPerSuccessor = 10

func newStateLister(k *Model) *stateLister {
	x := &stateLister{Model: k, start: k.newPlan(true), step: k.newPlan(false)}
	x.first = []int32{0}
	for _, p := range []*plan{x.start, x.step} {
		p.broken = func(failure *frontend.Error) { k.fail(p.meter, failure, x.from) }
		p.found = func() {
			p.work += workPerSuccessor
			x.add()
			if x.onlyOne {
				p.allowed = 0
			}
		}
	}
	return x
}

// add puts the evaluator's next state into the fan that is being listed.
func (x *stateLister) add() {
	id, fresh := x.values.Add(x.evaluator.states[nextSide])
	if fresh {
		x.parent, x.fanOf, x.stamp = append(x.parent, x.from), append(x.fanOf, noFan), append(x.stamp, noFan)
		x.evaluator.meter.checkStates(int(id) + 1)
	}
	if fan := int32(len(x.first) - 1); x.stamp[id] != fan {
		x.stamp[id], x.targets = fan, append(x.targets, id)
	}
}

// advance lists more states, for about so many values of variables, and reports whether that is all of them. A state
// that it leaves in the middle keeps the successors found so far, and is begun again the next time.
func (x *stateLister) advance(work int) (complete bool) {
	x.onlyOne = false
	if work == math.MaxInt {
		x.refuseWideVariables()
	}
	if !x.started {
		x.listInitial(work)
	}
	x.step.work, x.step.allowed = 0, work
	for x.started && int(x.expanded) < x.values.Len() {
		x.expand(x.expanded)
		if x.step.interrupted() {
			return false
		}
		x.expanded++
	}
	return x.started
}

// listInitial, like follow, ends its fan even if a limit stops it, so that what is listed stays a part of the model.
func (x *stateLister) listInitial(work int) {
	defer func() { x.initial = x.fan(x.endFan()) }()
	x.from, x.start.work, x.start.allowed = noState, 0, work
	x.start.run()
	x.started = !x.start.interrupted()
}

// refuseWideVariables stops at once if one free variable has more values than there may be states.
func (x *stateLister) refuseWideVariables() {
	for _, p := range []*plan{x.start, x.step} {
		for _, s := range p.steps {
			if s.values == nil {
				p.meter.checkStates(int(min(lastValue(s.variable), math.MaxInt32)))
			}
		}
	}
}

// hopelessKeys is how many more keys than saved successors end the use of keys.
const hopelessKeys = 2000

func (x *stateLister) expand(state int32) {
	x.enter(state)
	keyed := x.saved > -hopelessKeys
	if keyed {
		x.key, keyed = x.step.appendKey(x.key[:0])
	}
	var key int32
	if keyed {
		x.saved--
		var fresh bool
		if key, fresh = x.keys.Add(x.key); fresh {
			x.fanOfKey = append(x.fanOfKey, noFan)
		} else if fan := x.fanOfKey[key]; fan != noFan {
			x.fanOf[state], x.saved = fan, x.saved+len(x.fan(fan))
			x.step.work += len(x.step.steps)
			x.step.meter.Tick()
			return
		}
	}
	x.follow(state)
	if keyed && !x.step.interrupted() {
		x.fanOfKey[key] = x.fanOf[state]
	}
}

func (x *stateLister) enter(state int32) {
	x.from = state
	x.values.Get(state, x.evaluator.states[currentSide])
	x.step.prepare()
}

func (x *stateLister) follow(state int32) {
	defer func() { x.fanOf[state] = x.endFan() }()
	x.step.extend(0, nil)
	x.checkTransitions(len(x.targets))
}

// probe gives states that have no successor yet just one, and follows that until it meets a state that has some. So a path
// to the edge of what is listed may become a whole run, however much lies beside it.
func (x *stateLister) probe(work int) {
	x.onlyOne, x.step.work = true, 0
	for edge, end := x.expanded, int32(x.values.Len()); edge < end; edge++ {
		for state := edge; x.fanOf[state] == noFan; {
			if x.step.work > work {
				return
			}
			x.step.allowed = work
			x.enter(state)
			x.follow(state)
			if next := x.fan(x.fanOf[state]); len(next) > 0 {
				state = next[0]
			}
		}
	}
}
