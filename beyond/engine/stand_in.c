/* See stand_in.h. */
#include "stand_in.h"

enum { SMALL = 1 << 12 };

/* Euclid's algorithm on p and c keeps r = t c modulo p. */
uint32_t stand_in_rank(const Field *F, Coef c) {
    int64_t r[] = {F->p, c}, t[] = {0, 1};
    while (r[1] >= SMALL) {
        const int64_t q = r[0] / r[1], next_r = r[0] - q * r[1], next_t = t[0] - q * t[1];
        r[0] = r[1];
        t[0] = t[1];
        r[1] = next_r;
        t[1] = next_t;
    }
    const int64_t denominator = MAX(t[1], -t[1]);
    if (denominator >= SMALL) return NO_SMALL_FRACTION;
    return (uint32_t)(2 * (denominator * SMALL + r[1]) + (t[1] < 0));
}
