package lower

import "runtime"

// yieldTicks is how many ticks may pass without a yield. A level of a recursion that ticks takes up to a few hundred bytes
// of the browser's stack, of which a worker has half a megabyte.
const yieldTicks = 1 << 8

// yield passes through Go's scheduler, which in a browser has one thread and never interrupts a goroutine. That fires the timers
// that end contexts, and lets an engine that runs ahead have its share. It also empties the browser's small stack, on which Go's
// calls pile up between two switches of goroutine.
func yield() { runtime.Gosched() }
