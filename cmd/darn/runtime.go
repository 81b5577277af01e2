package main

import (
	"runtime"
	"runtime/debug"
	"sync/atomic"
)

// tuneRuntime spares short runs the collector, which otherwise starts at 4 MiB of heap, and lets long
// chains of states recurse.
func tuneRuntime(memory int64) {
	percent := debug.SetGCPercent(1200)
	runtime.AddCleanup(new([32]byte), func(size int64) { // after the first collection
		ballast := make([]byte, size) // keeps later ones apart; it is never touched, so it takes no real memory
		debug.SetGCPercent(percent)
		pinned.Store(&ballast)
	}, min(32<<20, memory/16))
	debug.SetMemoryLimit(memory + memory/4)
	debug.SetMaxStack(2_000_000_000)
}

var pinned atomic.Pointer[[]byte]
