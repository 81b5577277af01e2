//go:build !js

package lower

// yieldTicks adds no check to those of a poll.
const yieldTicks = pollTicks

// yield does nothing here, where Go interrupts goroutines by itself.
func yield() {}
