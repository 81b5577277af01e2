package sat

import (
	"context"
	"errors"
	"runtime"
	"strings"
	"testing"
	"time"

	"darn/internal/memory"
	"darn/lower"
)

// heldNow returns the least limit that the process meets, to within 64 KiB.
func heldNow() int64 {
	runtime.GC()
	low, high := int64(0), int64(1<<32)
	for high-low > 1<<16 {
		if middle := (low + high) / 2; memory.Check(middle) == nil {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}

func requireLackOfMemory(t *testing.T, solver Solver, spare int64) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	m := &lower.Meter{Context: ctx, MaxMemory: heldNow() + spare}
	var limit *lower.Limit
	if err := m.Do(func() { solver.Solve(m, 0) }); !errors.As(err, &limit) || !strings.Contains(limit.Reason, "raise --max-memory") {
		t.Errorf("got %v", err)
	}
}

func TestLearntClausesCountAsMemory(t *testing.T) {
	const holes = 20 // no solver gets to the end of this
	solver := New()
	defer solver.Close()
	for pigeon := range holes + 1 {
		var somewhere []Lit
		for hole := range holes {
			somewhere = append(somewhere, Lit(1+pigeon*holes+hole))
			for other := range pigeon {
				solver.Add(-somewhere[hole], -Lit(1+other*holes+hole))
			}
		}
		solver.Add(somewhere...)
	}
	requireLackOfMemory(t, solver, 3<<19)
}

func TestGivenClausesCountAsMemoryUntilClose(t *testing.T) {
	const spare = 4 << 20
	before, solver := heldNow(), New()
	for v := Lit(1); v < 100_000; v++ {
		solver.Add(v, v+1, -(v + 2))
	}
	requireLackOfMemory(t, solver, spare)
	solver.Close()
	if after := heldNow(); after > before+spare {
		t.Errorf("%d bytes are held after Close, and %d were before", after, before)
	}
}
