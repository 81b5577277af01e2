// Runs the probes of probes.h in pairs that have the same public inputs. For each probe it prints how many errors
// memcheck has found, how many pairs have succeeded, and how many of those have released different values.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <valgrind/memcheck.h>

enum { PROBE_PAIRS = 6 };

static uint64_t probe_seeds[2], probe_released;

static uint64_t probe_next(bool secret) {
    uint64_t *seed = &probe_seeds[secret];
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return *seed >> 33 | *seed << 31;
}

static int64_t probe_pick(int64_t lo, int64_t hi, bool secret) {
    uint64_t count = (uint64_t)hi - (uint64_t)lo + 1, n = probe_next(secret);
    if (probe_next(secret) % 3 == 0) { // so that values are often equal
        return lo;
    }
    return (int64_t)((uint64_t)lo + (count != 0 ? n % count : n));
}

static void probe_secret(void *address, size_t size) { VALGRIND_MAKE_MEM_UNDEFINED(address, size); }

static void probe_print(void *context, const char *line) {}

static bool probe_random(void *context, void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        ((uint8_t *)bytes)[i] = (uint8_t)probe_next(true);
    }
    probe_secret(bytes, size);
    return true;
}

// Stands for snprintf, where the header says that printing is not covered.
int probe_format(char *text, size_t size, const char *format, ...) { return 0; }

// Stands for DARN_DECLASSIFY.
void probe_release(void *address, size_t size) {
    VALGRIND_MAKE_MEM_DEFINED(address, size);
    for (size_t i = 0; i < size; i++) {
        probe_released = probe_released * 1099511628211u + ((uint8_t *)address)[i] + 1;
    }
}

#include "probes.h"

int main(void) {
    for (size_t i = 0; i < sizeof probes / sizeof probes[0]; i++) {
        unsigned before = VALGRIND_COUNT_ERRORS, succeeded = 0, differed = 0;
        for (uint64_t pair = 0; pair < PROBE_PAIRS; pair++) {
            uint64_t released[2];
            bool ok = true;
            for (uint64_t run = 0; run < 2; run++) {
                probe_seeds[false] = pair, probe_seeds[true] = 1000 + 2 * pair + run, probe_released = 0;
                ok &= probes[i]();
                released[run] = probe_released;
            }
            succeeded += ok;
            differed += ok && released[0] != released[1];
        }
        printf("%u %u %u\n", VALGRIND_COUNT_ERRORS - before, succeeded, differed);
    }
}
