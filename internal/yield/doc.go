// Package yield lets long work run in a browser. Everywhere else its functions are empty.
//
// Under js/wasm, Go has one thread and never interrupts a goroutine. Unless work passes through the scheduler by itself, no timer
// fires, so no context ends, and an engine that should run ahead never starts.
//
// Go's calls also pile up on the browser's stack, which in a worker holds only a few thousand. Each pass through the scheduler
// empties that stack, and leaves the calls on the goroutine's own, which can grow. So a recursion that yields may go to any depth.
package yield
