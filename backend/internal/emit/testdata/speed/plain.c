// The block function of ChaCha20 as one would write it by hand from RFC 8439, without vectors or assembly.
#include <stdint.h>
#include <string.h>

#define ROTATE(v, n) ((v) << (n) | (v) >> (32 - (n)))

#define QUARTER(a, b, c, d)                          \
    x[a] += x[b], x[d] = ROTATE(x[d] ^ x[a], 16),    \
    x[c] += x[d], x[b] = ROTATE(x[b] ^ x[c], 12),    \
    x[a] += x[b], x[d] = ROTATE(x[d] ^ x[a], 8),     \
    x[c] += x[d], x[b] = ROTATE(x[b] ^ x[c], 7)

static inline uint32_t load(const uint8_t *p) {
    return (uint32_t)p[0] | (uint32_t)p[1] << 8 | (uint32_t)p[2] << 16 | (uint32_t)p[3] << 24;
}

static inline void store(uint8_t *p, uint32_t v) {
    p[0] = (uint8_t)v;
    p[1] = (uint8_t)(v >> 8);
    p[2] = (uint8_t)(v >> 16);
    p[3] = (uint8_t)(v >> 24);
}

void plain_block(const uint8_t key[32], uint32_t counter, const uint8_t nonce[12], uint8_t out[64]) {
    uint32_t start[16] = {0x61707865, 0x3320646e, 0x79622d32, 0x6b206574}, x[16];
    for (int i = 0; i < 8; i++) {
        start[4 + i] = load(key + 4 * i);
    }
    start[12] = counter;
    for (int i = 0; i < 3; i++) {
        start[13 + i] = load(nonce + 4 * i);
    }
    memcpy(x, start, sizeof x);
    for (int round = 0; round < 10; round++) {
        QUARTER(0, 4, 8, 12);
        QUARTER(1, 5, 9, 13);
        QUARTER(2, 6, 10, 14);
        QUARTER(3, 7, 11, 15);
        QUARTER(0, 5, 10, 15);
        QUARTER(1, 6, 11, 12);
        QUARTER(2, 7, 8, 13);
        QUARTER(3, 4, 9, 14);
    }
    for (int i = 0; i < 16; i++) {
        store(out + 4 * i, x[i] + start[i]);
    }
}
