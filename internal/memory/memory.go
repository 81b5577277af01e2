// Package memory compares what the process holds with a limit. That is Go's heap, and the memory outside
// it, which Go cannot see and so is told of by whoever allocates there.
package memory

import (
	"fmt"
	"runtime"
	"runtime/metrics"
	"sync/atomic"
)

var outside atomic.Int64

// SetOutside records how many bytes the whole process holds outside Go's heap.
func SetOutside(bytes int64) { outside.Store(bytes) }

func held() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64()) + outside.Load()
}

// Check returns an error if more than limit bytes are held, not counting garbage. 0 is no limit.
func Check(limit int64) error {
	if limit <= 0 || held() <= limit {
		return nil
	}
	runtime.GC()
	if held() <= limit {
		return nil
	}
	return fmt.Errorf("more than %d MiB of memory is needed; raise --max-memory", limit>>20)
}
