// This is harness.c for Go.
package main

import (
	"fmt"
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

var (
	probe_public, probe_private, probe_released uint64
)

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

func main() {
	probe_grow(4)
	for _, probe := range probes {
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
		fmt.Println(probe_request(&[6]uintptr{probe_countErrors})-before, succeeded, differed)
	}
}
