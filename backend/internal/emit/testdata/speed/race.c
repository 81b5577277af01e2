// Times the generated block function and the plain one in turns. It prints the nanoseconds of processor time that a block
// has taken in the best turn of each, and fails if they compute different streams.
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "generated.h"

void plain_block(const uint8_t key[32], uint32_t counter, const uint8_t nonce[12], uint8_t out[64]);

enum { TURNS = 200, BLOCKS = 10000 };

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &t);
    return t.tv_sec * 1e9 + t.tv_nsec;
}

int main(void) {
    uint8_t key[32] = {1, 2, 3}, nonce[12] = {4, 5, 6}, generated[64], plain[64];
    double best_generated = 1e18, best_plain = 1e18;
    for (int turn = 0; turn < TURNS; turn++) {
        double start = now();
        for (uint32_t i = 0; i < BLOCKS; i++) {
            chacha20Block(key, i, nonce, generated);
        }
        double middle = now();
        for (uint32_t i = 0; i < BLOCKS; i++) {
            plain_block(key, i, nonce, plain);
        }
        double end = now();
        if (memcmp(generated, plain, sizeof plain) != 0) {
            puts("the streams differ");
            return 1;
        }
        memcpy(key, plain, sizeof key);
        best_generated = middle - start < best_generated ? middle - start : best_generated;
        best_plain = end - middle < best_plain ? end - middle : best_plain;
    }
    printf("%f %f\n", best_generated / BLOCKS, best_plain / BLOCKS);
}
