/* The fields beside F_p, and what code may ask of a field without knowing which it has.
 *
 * There are three kinds: F_p; a small extension of it, for random choices where F_p has too few elements; and
 * Q, which beyond/rationals/ supplies. In each, a Coef names one element and each element has one name, 0 and
 * 1 name themselves, and gf.h does the arithmetic. So sums, products and standard bases work over all three.
 * Take -1 from minus_one and other integers from field_integer, and never from p. */
#ifndef QTH_FIELD_H
#define QTH_FIELD_H

#include "poly.h"

enum { NIBBLE_BITS = 4, PACKED_BITS = 32, MOST_PACKED_DIGITS = 3 };

/* Multiplication by one element, in the forms that wide.c uses. */
typedef union {
    uint8_t by_nibble[2][1 << NIBBLE_BITS]; /* for p = 2: the products with each low and each high nibble */

    /* Otherwise the product with x is the sum of the by_quotient[d] * floor(x / p^d). It has PACKED_BITS /
     * degree bits to a digit, and its digits are not reduced. */
    uint32_t by_quotient[MOST_PACKED_DIGITS];
} Multiplier;

/* An element is a polynomial in a generator, stored as the number whose digits in base p are its
 * coefficients. So 0 to p - 1 are still F_p. */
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

/* The elements of an infinite field are names, which only the field can give to integers and to text. */
typedef struct {
    FieldTwins twins; /* first, as above */
    Coef (*integer)(const Field *F, int64_t n);
    Coef (*read)(const Field *F, const char *digits);
} InfiniteField;

/* What a field has */

/* Only a finite field has pth powers, factoring and random elements. */
static inline bool field_is_finite(const Field *F) { return F->p != 0; }

/* Whether the field has pth powers, for a p up to the bound. Every threshold on p should ask this. */
static inline bool field_p_at_most(const Field *F, Coef bound) { return field_is_finite(F) && F->p <= bound; }

/* NULL for F_p and Q. */
static inline const Extension *field_extension(const Field *F) {
    return field_is_finite(F) ? (const Extension *)(const void *)F->twins : NULL;
}

/* The number of elements of a finite field. They are named 0 to that number less 1. */
static inline uint32_t field_size(const Field *F) {
    const Extension *E = field_extension(F);
    return E ? E->size : F->p;
}

/* A field with at least 100 elements that contains F: F itself if it is that large. */
Field field_enlarged(Context *ctx, const Field *F);

/* The same with at least 25, where arithmetic is quicker. */
Field field_slightly_enlarged(Context *ctx, const Field *F);

/* Integers and text, over F_p and over Q */

Coef field_integer(const Field *F, int64_t n);
Coef field_read(const Field *F, const char *digits);

/* The arithmetic of gf.h, inline */

static inline Coef field_mul(const Field *F, Coef a, Coef b) {
    if (!F->twins) return F->p <= UINT16_MAX ? a * b % F->p : (Coef)((WideCoef)a * b % F->p);
    const Extension *E = field_extension(F);
    return E ? E->exp[E->log[a] + E->log[b]] : gf_mul(F, a, b);
}

/* In an extension, a + b = a (1 + b/a). */
static inline Coef field_add(const Field *F, Coef a, Coef b) {
    if (!F->twins) return a + b >= F->p ? a + b - F->p : a + b;
    if (F->p == 2 || !a || !b) return a ^ b;
    const Extension *E = field_extension(F);
    if (!E) return gf_add(F, a, b);
    const uint32_t period = E->log[b] < E->log[a] ? E->size - 1 : 0;
    const Coef factor = E->succ[period + E->log[b] - E->log[a]];
    return E->exp[E->log[a] + E->log[factor]];
}

static inline Coef field_neg(const Field *F, Coef a) {
    if (!F->twins) return a ? F->p - a : 0;
    return field_mul(F, a, F->minus_one);
}

/* row += c * other. */
void field_add_multiple(const Field *F, Coef *restrict row, Coef c, const Coef *restrict other,
                        size_t length);

#endif
