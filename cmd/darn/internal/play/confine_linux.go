package play

import "syscall"

// confine backs the limit on memory, which is checked only now and then, with one that the kernel keeps.
func confine(memory int64) {
	limit := uint64(2*memory + 512<<20)
	_ = syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: limit, Max: limit}) // it fails only if the limit is lower already
}
