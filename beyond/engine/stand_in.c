/* A residue is taken for a fraction if it is one with small parts. Small fractions have distinct residues
 * modulo every prime above 2 SMALL^2, so all stand-ins see the same ones, in the same order. */
#include "stand_in.h"

enum { SMALL = 1 << 12 }; /* few enough that a residue is seldom one of them by chance */

#define NO_SMALL_FRACTION UINT32_MAX

/* If c is a small fraction, its place in a fixed list of those, with 0 first. About one other residue in a
 * hundred looks so by chance, and its prime is then outvoted. Euclid's algorithm keeps r = t c modulo p. */
static uint32_t rank_of(const Field *F, Coef c) {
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

bool stand_in_allows(const Ring *R, Coef c) {
    return !stands_for_Q(R) || rank_of(&R->field, c) != NO_SMALL_FRACTION;
}

int stand_in_compare(const Ring *R, Coef a, Coef b) {
    if (!stands_for_Q(R)) return 0;
    const uint32_t first = rank_of(&R->field, a);
    const uint32_t second = rank_of(&R->field, b);
    return (first > second) - (first < second);
}
