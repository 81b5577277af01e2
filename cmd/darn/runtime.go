package main

import (
	"runtime"
	"runtime/debug"
	"sync/atomic"

	_ "darn/cmd/darn/internal/hugepages" // spares a run most of its page faults
)

const (
	firstGCPercent = 1200 // puts the first collection off from 4 MiB of heap to 48
	maxBallast     = 32 * mebibyte
	ballastShare   = 16            // the ballast counts against the limit on memory, so it is at most 1/16 of that
	headroomShare  = 4             // the collector's limit is 1/4 above darn's own, which should be met first
	maxStack       = 2_000_000_000 // the most that Go allows
	usualStack     = 48 << 10      // what most runs need
)

// A sentinel is garbage whose cleanup tells of a collection. It is too large to share a block with other objects.
type sentinel [32]byte

// tuneRuntime spares short runs the collector, and lets long chains of states recurse.
func tuneRuntime(memory int64) {
	usualPercent := debug.SetGCPercent(firstGCPercent)
	afterFirstCollection := func(size int64) {
		ballast := make([]byte, size) // keeps later ones apart; it is never touched, so it takes no real memory
		debug.SetGCPercent(usualPercent)
		pinned.Store(&ballast)
	}
	runtime.AddCleanup(new(sentinel), afterFirstCollection, min(maxBallast, memory/ballastShare))
	debug.SetMemoryLimit(memory + memory/headroomShare)
	debug.SetMaxStack(maxStack)
}

var pinned atomic.Pointer[[]byte]

// growStack has the stack grow once, while it is shallow. Later it would double several times, and each time the
// runtime would page in the tables of every function that is on it.
//
//go:noinline
func growStack() {
	var frame [usualStack]byte
	runtime.KeepAlive(&frame)
}
