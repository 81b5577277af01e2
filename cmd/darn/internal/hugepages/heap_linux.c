// The linker sends the program's calls of mmap to __wrap_mmap, and that one's calls of __real_mmap to the C library.

#include <stdatomic.h>
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
	huge_page = 2 << 20,
	heap_piece = 4 << 20,      // Go's heap grows by multiples of this, over addresses that it has reserved
	largest_table = 256 << 10, // the runtime asks for this much at a time for its own tables
	read_write = PROT_READ | PROT_WRITE,
	private_memory = MAP_PRIVATE | MAP_ANONYMOUS,
};

void *__real_mmap(void *address, size_t size, int protection, int flags, int file, off_t offset);

// The runtime's first tables share one huge page. No part of it is given out twice, so each is zero and may be unmapped.
static char *pool;
static atomic_size_t pool_used;

static uintptr_t round_up(uintptr_t n, uintptr_t unit) { return (n + unit - 1) / unit * unit; }

__attribute__((constructor)) static void make_pool(void) {
	void *room = __real_mmap(NULL, 2 * huge_page, read_write, private_memory, -1, 0); // it holds an aligned page
	if (room != MAP_FAILED) {
		pool = (char *)round_up((uintptr_t)room, huge_page);
		madvise(pool, huge_page, MADV_HUGEPAGE);
	}
}

// from_pool returns NULL if the pool has no room.
static void *from_pool(size_t size) {
	if (pool == NULL || atomic_load(&pool_used) >= huge_page) {
		return NULL;
	}
	size = round_up(size, getpagesize());
	size_t start = atomic_fetch_add(&pool_used, size);
	return start + size <= huge_page ? pool + start : NULL;
}

void *__wrap_mmap(void *address, size_t size, int protection, int flags, int file, off_t offset) {
	int is_anywhere = address == NULL && flags == private_memory;
	int is_small = 0 < size && size <= largest_table;
	if (protection == read_write && is_anywhere && is_small) {
		void *table = from_pool(size);
		if (table != NULL) {
			return table;
		}
	}
	void *mapped = __real_mmap(address, size, protection, flags, file, offset);
	int is_heap = protection == read_write && flags == (private_memory | MAP_FIXED) && size % heap_piece == 0;
	if (is_heap && mapped != MAP_FAILED) {
		madvise(mapped, size, MADV_HUGEPAGE); // a refusal costs only time
	}
	return mapped;
}
