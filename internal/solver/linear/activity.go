package linear

// activity ranks the Boolean variables by their part in recent conflicts. They stand in a list, and one that takes
// part moves to its front, which costs less than a heap.
type activity struct {
	entries []ranked // by variable; the constant's entry closes the ring
	cursor  int32    // every variable in front of this one has a value
	clock   int
}

type ranked struct {
	ahead, behind int32
	stamp         int  // grows towards the front
	wasTrue       bool // when it last had a value
}

// add puts a new variable, which has no value, at the front.
func (a *activity) add(v int32) {
	for int(v) >= len(a.entries) {
		a.entries = append(a.entries, ranked{})
	}
	a.pushFront(v)
	a.cursor = v
}

func (a *activity) pushFront(v int32) {
	front := a.entries[0].behind
	a.clock++
	a.entries[v].ahead, a.entries[v].behind, a.entries[v].stamp = 0, front, a.clock
	a.entries[front].ahead, a.entries[0].behind = v, v
}

// bump moves a variable that has a value to the front.
func (a *activity) bump(v int32) {
	e := a.entries[v]
	if a.cursor == v {
		a.cursor = e.behind
	}
	a.entries[e.ahead].behind, a.entries[e.behind].ahead = e.behind, e.ahead
	a.pushFront(v)
}

// release notes that a literal is no longer assigned.
func (a *activity) release(l Lit) {
	e := &a.entries[l.index()]
	e.wasTrue = !l.negated()
	if e.stamp > a.entries[a.cursor].stamp {
		a.cursor = l.index()
	}
}

// first returns the foremost variable that has no value, or 0.
func (a *activity) first(values []truth) int32 {
	for a.cursor != 0 && values[2*a.cursor] != open {
		a.cursor = a.entries[a.cursor].behind
	}
	return a.cursor
}
