package play

import "syscall"

// confine backs the limit on memory, which is checked only now and then, with one that the kernel keeps.
func confine(memory int64) {
	const runtimeRoom = 512 << 20                                                       // for what is not the heap
	limit := uint64(2*memory + runtimeRoom)                                             // garbage may take as much as what is live
	_ = syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: limit, Max: limit}) // it fails only if the limit is lower already
}
