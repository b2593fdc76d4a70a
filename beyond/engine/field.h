/* Small extensions of F_p, for random choices where F_p has too few elements; and quick arithmetic in any
 * field. */
#ifndef QTH_FIELD_H
#define QTH_FIELD_H

#include "gf.h"

enum { NIBBLE_BITS = 4, PACKED_BITS = 32, MOST_PACKED_DIGITS = 3 };

/* Multiplication by one element, in the forms that wide.c uses. */
typedef union {
    uint8_t by_nibble[2][1 << NIBBLE_BITS]; /* for p = 2: the products with each low and each high nibble */

    /* Otherwise the product with x is the sum of the by_quotient[d] * floor(x / p^d). It has PACKED_BITS /
     * degree bits to a digit, and its digits are not reduced. */
    uint32_t by_quotient[MOST_PACKED_DIGITS];
} Multiplier;

/* An element is a polynomial in a generator, stored as the number whose digits in base p are its
 * coefficients. So 0 to p - 1 are still F_p. Q comes in the same form, with no tables and a size of 0. */
typedef struct {
    FieldTwins twins; /* first, so that a Field's pointer to it is a pointer to this */
    uint32_t size;
    const uint16_t *log, *exp; /* exp has two periods and then zeros, at the first of which log[0] points */
    const uint16_t *succ;      /* succ[i] is 1 + exp[i] */
    const uint64_t *spread;    /* exp, with spread_bits to each digit, so that many can be added at once */
    int degree, spread_bits;
    const Multiplier *multiplier; /* by each element; NULL if the field is too large for them */
    int packed_terms;             /* so many of their products can be added to an element */
} Extension;

/* A field with at least 100 elements that contains F: F itself if it is that large. */
Field field_enlarged(Context *ctx, const Field *F);

/* The same with at least 25, where arithmetic is quicker. */
Field field_slightly_enlarged(Context *ctx, const Field *F);

static inline const Extension *field_extension(const Field *F) {
    return (const Extension *)(const void *)F->twins;
}
static inline bool field_is_rational(const Field *F) { return F->twins && !field_extension(F)->size; }
static inline uint32_t field_size(const Field *F) { return F->twins ? field_extension(F)->size : F->p; }

static inline Coef field_mul(const Field *F, Coef a, Coef b) {
    const Extension *E = field_extension(F);
    if (E) return E->log ? E->exp[E->log[a] + E->log[b]] : gf_mul(F, a, b);
    return F->p <= UINT16_MAX ? a * b % F->p : (Coef)((WideCoef)a * b % F->p);
}

/* In an extension, a + b = a (1 + b/a). */
static inline Coef field_add(const Field *F, Coef a, Coef b) {
    const Extension *E = field_extension(F);
    if (!E) return a + b >= F->p ? a + b - F->p : a + b;
    if (F->p == 2 || !a || !b) return a ^ b;
    if (!E->log) return gf_add(F, a, b);
    return field_mul(F, a, E->succ[E->log[b] + (E->log[b] < E->log[a] ? E->size - 1 : 0) - E->log[a]]);
}

static inline Coef field_neg(const Field *F, Coef a) {
    if (F->twins) return field_mul(F, a, F->p - 1);
    return a ? F->p - a : 0;
}

/* row += c * other. */
void field_add_multiple(const Field *F, Coef *restrict row, Coef c, const Coef *restrict other,
                        size_t length);

#endif
