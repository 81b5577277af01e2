//go:build cadical

package sat

/*
#include <stdlib.h>

// heap_in_use returns the bytes that malloc has handed out, or -1 if the C library does not tell.
#if defined(__APPLE__)
#include <malloc/malloc.h>
static long long heap_in_use(void) {
	malloc_statistics_t statistics;
	malloc_zone_statistics(NULL, &statistics);
	return statistics.size_in_use;
}
#elif defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
#include <malloc.h>
static long long heap_in_use(void) {
	struct mallinfo2 info = mallinfo2();
	return info.uordblks + info.hblkhd;
}
#else
static long long heap_in_use(void) { return -1; }
#endif
*/
import "C"

import (
	"context"
	"sync/atomic"
	"time"

	"darn/internal/memory"
	"darn/lower"
)

// A reading walks malloc's free lists, so it is taken only when a solver may have grown by some megabytes.
const (
	literalsPerReading = 1 << 16
	timePerReading     = 25 * time.Millisecond
	// Where malloc does not tell, a literal stands for its share of clause headers, watches and variables.
	bytesPerLiteral = 64
)

// allLiterals counts the literals that the open solvers hold.
var allLiterals atomic.Int64

// A gauge reports the memory of one CaDiCaL, which lies outside Go's heap, to package memory.
type gauge struct {
	literals int
	unread   int           // literals since the last reading
	solved   time.Duration // since the last reading
	counted  bool          // some reading includes this solver
}

func readMemory() {
	bytes := int64(C.heap_in_use())
	if bytes < 0 {
		bytes = allLiterals.Load() * bytesPerLiteral
	}
	memory.SetOutside(bytes)
}

func (g *gauge) check(limit int64) error {
	g.unread, g.solved, g.counted = 0, 0, true
	readMemory()
	return memory.Check(limit)
}

// add counts literals that the solver was given, and may stop the meter.
func (g *gauge) add(m *lower.Meter, literals int) {
	g.literals, g.unread = g.literals+literals, g.unread+literals
	allLiterals.Add(int64(literals))
	if g.unread >= literalsPerReading {
		stopIf(m, g.check(m.MaxMemory))
	}
}

// watch calls interrupt, from another goroutine, once the meter's time or memory has run out. finish ends
// the watch, and in those cases stops the meter.
func (g *gauge) watch(m *lower.Meter, interrupt func()) (finish func()) {
	start, done, ended := time.Now(), make(chan struct{}), make(chan error, 1)
	ctx, limit := m.Context, m.MaxMemory
	// Most calls are over before the first reading is due, and need no goroutine.
	timer := time.AfterFunc(timePerReading-g.solved, func() { ended <- g.patrol(ctx, limit, done, interrupt) })
	return func() {
		var err error
		close(done)
		if timer.Stop() {
			g.solved += time.Since(start)
		} else {
			err = <-ended
		}
		if err == nil && g.solved >= timePerReading { // many short calls add up
			err = g.check(limit)
		}
		m.Poll()
		stopIf(m, err)
	}
}

// patrol takes readings until done is closed or a limit is met, and returns the error of a lack of memory.
func (g *gauge) patrol(ctx context.Context, limit int64, done <-chan struct{}, interrupt func()) error {
	for {
		if err := g.check(limit); err != nil {
			interrupt()
			return err
		}
		select {
		case <-done:
			return nil
		case <-ctx.Done():
			interrupt()
			return nil
		case <-time.After(timePerReading):
		}
	}
}

// release takes a solver that has been freed out of the count.
func (g *gauge) release() {
	allLiterals.Add(-int64(g.literals))
	if g.counted {
		readMemory()
	}
}
