//go:build cgo && (amd64 || arm64)

package hugepages

import (
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unsafe"
)

// flagsAt returns the kernel's flags for the mapping that holds an address.
func flagsAt(t *testing.T, address uintptr) []string {
	t.Helper()
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("this kernel has no transparent huge pages")
	}
	maps, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Skip(err)
	}
	inside := false
	for line := range strings.Lines(string(maps)) {
		var start, end uintptr
		if _, err := fmt.Sscanf(line, "%x-%x", &start, &end); err == nil {
			inside = start <= address && address < end
		} else if flags, ok := strings.CutPrefix(line, "VmFlags:"); ok && inside {
			return strings.Fields(flags)
		}
	}
	t.Fatalf("nothing is mapped at %#x", address)
	return nil
}

// The wrapper relies on how the runtime maps its heap, which a new Go may change.
func TestTheHeapAsksForHugePages(t *testing.T) {
	for _, size := range []int{1 << 20, 64 << 20} { // in the heap's first piece, and in a later one
		block := make([]byte, size)
		if flags := flagsAt(t, uintptr(unsafe.Pointer(&block[size-1]))); !slices.Contains(flags, "hg") {
			t.Errorf("a block of %d bytes is in a mapping with the flags %v", size, flags)
		}
		runtime.KeepAlive(block)
	}
}

// The runtime keeps the method table for a conversion that the compiler has not seen among its own tables.
func TestTheRuntimesTablesAskForHugePages(t *testing.T) {
	type measured interface{ Len() int }
	converted, ok := unforeseen.(measured)
	if !ok {
		t.Fatal("a strings.Builder has no Len")
	}
	methods := *(*uintptr)(unsafe.Pointer(&converted))
	if flags := flagsAt(t, methods); !slices.Contains(flags, "hg") {
		t.Errorf("a method table is in a mapping with the flags %v", flags)
	}
}

var unforeseen fmt.Stringer = new(strings.Builder)
