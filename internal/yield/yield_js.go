package yield

import "runtime"

// period leaves room on the browser's stack for a recursion with a dozen calls to each level.
const period = 64

var calls uint // there is one thread

// Now passes through the scheduler.
func Now() { runtime.Gosched() }

// Sometimes is cheap enough for an inner loop, or for each level of a recursion.
func Sometimes() {
	calls++
	if calls%period == 0 {
		Now()
	}
}
