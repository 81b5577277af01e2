//go:build !linux

package play

// confine does nothing here, which leaves the limit on the Go heap.
func confine(int64) {}
