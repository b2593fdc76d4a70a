/* Integers of any size, by the schoolbook methods. One never changes once made. */
#ifndef QTH_INTEGER_H
#define QTH_INTEGER_H

#include "context.h"

enum { LIMB_BITS = 32 };

typedef struct {
    bool negative;        /* never for 0 */
    int length;           /* 0 for 0; the last limb is not 0 */
    const uint32_t *limb; /* the lowest first */
} Integer;

Integer integer_of(Context *ctx, int64_t n);
Integer integer_copy(Context *ctx, Integer a); /* in a block of its own */
Integer integer_read(Context *ctx, const char *digits);
const char *integer_write(Context *ctx, Integer a);

int integer_bits(Integer a); /* of its absolute value */
bool integer_equal(Integer a, Integer b);
static inline bool integer_is_unit(Integer a) { return a.length == 1 && a.limb[0] == 1; }
uint32_t integer_modulo(Integer a, uint32_t p); /* from 0 to p - 1 */

Integer integer_negated(Integer a);
Integer integer_add(Context *ctx, Integer a, Integer b);
Integer integer_mul(Context *ctx, Integer a, Integer b);

/* The quotient, rounded toward 0. b is not 0, and remainder may be NULL. */
Integer integer_divide(Context *ctx, Integer a, Integer b, Integer *remainder);

Integer integer_gcd(Context *ctx, Integer a, Integer b); /* never negative */

/* Runs Euclid's algorithm on m > x >= 0, and returns the first remainder r with at most `bits` bits. *t gets
 * its cofactor: r = t x modulo m. */
Integer integer_short_remainder(Context *ctx, Integer m, Integer x, int bits, Integer *t);

#endif
