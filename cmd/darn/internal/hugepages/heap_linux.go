package hugepages

/*
#cgo LDFLAGS: -Wl,--wrap=mmap
#include <sys/mman.h>

// Go's heap grows by multiples of this, mapped over addresses that it has reserved.
enum { heap_piece = 4 << 20 };

void *__real_mmap(void *address, size_t size, int protection, int flags, int file, off_t offset);

void *__wrap_mmap(void *address, size_t size, int protection, int flags, int file, off_t offset) {
	void *mapped = __real_mmap(address, size, protection, flags, file, offset);
	int is_memory = (protection & PROT_WRITE) && (flags & MAP_ANONYMOUS);
	int is_heap = is_memory && (flags & MAP_FIXED) && size % heap_piece == 0;
	if (is_heap && mapped != MAP_FAILED) {
		madvise(mapped, size, MADV_HUGEPAGE); // a refusal costs only time
	}
	return mapped;
}
*/
import "C"
