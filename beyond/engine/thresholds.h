/* The primes at which methods change, for field_p_at_most. None affects whether an answer is right. A
 * threshold that only one method has stands beside that method. */
#ifndef QTH_THRESHOLDS_H
#define QTH_THRESHOLDS_H

#include "field.h"

enum {
    /* Up to here, a descent costs about as much as a few products. It is worth trying before anything. */
    LARGEST_QUICK_DESCENT_P = 3,

    /* Past here, the power I^{p-1} is too large for a descent on an ideal I to be worth a turn. */
    LARGEST_DESCENT_P = 13,

    /* Past here, a method that takes pth powers has no chance, and its exponents could overflow. */
    LARGEST_FROBENIUS_P = 1 << 16,

    /* Up to here, most random constants are special, so one bad draw says nothing about the next. */
    LARGEST_TINY_P = 3,

    /* Past here, random constants are nearly always generic. */
    LARGEST_SMALL_P = 100
};

static inline bool field_is_small(const Field *F) { return field_p_at_most(F, LARGEST_SMALL_P); }

#endif
