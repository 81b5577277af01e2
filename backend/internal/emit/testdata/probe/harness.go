// This is harness.c for Go.
package main

import (
	"fmt"
	"runtime"
	"unsafe"
)

// The requests of valgrind.h and memcheck.h.
const (
	probe_countErrors   = 0x1201
	probe_makeUndefined = 'M'<<24 | 'C'<<16 + 1
	probe_makeDefined   = 'M'<<24 | 'C'<<16 + 2
)

const probe_pairs = 6

//go:noescape
func probe_request(arguments *[6]uintptr) uintptr

func probe_mark[T any](request uintptr, v *T) {
	probe_request(&[6]uintptr{request, uintptr(unsafe.Pointer(v)), unsafe.Sizeof(*v)})
}

var probe_public, probe_private, probe_released uint64

func probe_next(secret bool) uint64 {
	seed := &probe_public
	if secret {
		seed = &probe_private
	}
	*seed = *seed*6364136223846793005 + 1442695040888963407
	return *seed>>33 | *seed<<31
}

func probe_pick(lo, hi int64, secret bool) int64 {
	n := probe_next(secret)
	if probe_next(secret)%3 == 0 { // so that values are often equal
		return lo
	}
	if count := uint64(hi-lo) + 1; count != 0 {
		n %= count
	}
	return lo + int64(n)
}

//go:noinline
func probe_secret[T any](v *T) {
	probe_mark(probe_makeUndefined, v)
}

// probe_opaque keeps a function from being inlined, which would drop what it computes.
//
//go:noinline
func probe_opaque[T any](function T) T { return function }

type probe_env struct{}

func (probe_env) Print(string) {}

func (probe_env) Observe() {}

func (probe_env) Read(bytes []byte) (int, error) {
	for i := range bytes {
		bytes[i] = byte(probe_next(true))
		probe_secret(&bytes[i])
	}
	return len(bytes), nil
}

//go:noinline
func probe_format(string, ...any) string { return "" }

func probe_release[T any](v T) T {
	probe_mark(probe_makeDefined, &v)
	for _, b := range unsafe.Slice((*byte)(unsafe.Pointer(&v)), unsafe.Sizeof(v)) {
		probe_released = probe_released*1099511628211 + uint64(b) + 1
	}
	return v
}

// probe_grow makes the stack so large that it need not move, which would confuse memcheck.
//
//go:noinline
func probe_grow(i int) byte {
	var room [1 << 16]byte
	room[i] = 1
	if i == 0 {
		return room[1]
	}
	return probe_grow(i-1) + room[i/2]
}

// Memcheck takes a switch between two nearby stacks for the growing or shrinking of one, and forgets all that lies
// between them. The scheduler's stack is far away only on the first thread.
func init() { runtime.LockOSThread() }

var probe_anchor *[64]byte // on the heap

// probe_mend undoes what such switches have done to the heap while the runtime started.
func probe_mend() {
	const reach = 16 << 20
	probe_request(&[6]uintptr{probe_makeDefined, uintptr(unsafe.Pointer(probe_anchor)) - reach, 2 * reach})
}

func main() {
	probe_anchor = probe_opaque(new([64]byte))
	probe_grow(4)
	runtime.Gosched() // lets the runtime's own goroutines go to sleep
	findings := make([][3]int, len(probes))
	for i, probe := range probes {
		probe_mend()
		before, succeeded, differed := probe_request(&[6]uintptr{probe_countErrors}), 0, 0
		for pair := uint64(0); pair < probe_pairs; pair++ {
			var released [2]uint64
			ok := true
			for run := range released {
				probe_public, probe_private, probe_released = pair, 1000+2*pair+uint64(run), 0
				ok = probe() && ok
				released[run] = probe_released
			}
			if ok {
				succeeded++
			}
			if ok && released[0] != released[1] {
				differed++
			}
		}
		findings[i] = [3]int{int(probe_request(&[6]uintptr{probe_countErrors}) - before), succeeded, differed}
	}
	for _, f := range findings {
		fmt.Println(f[0], f[1], f[2])
	}
}
