/* The field F_p for a prime p < 2^31, and row reduction over it. */
#ifndef QTH_GF_H
#define QTH_GF_H

#include "context.h"

typedef uint32_t Coef;

/* Elements are 0 .. q - 1. The paper needs only q = p. Where F_p has too few elements for a random choice,
 * beyond/ supplies logarithm tables for an extension, in which 0 .. p - 1 are still F_p. */
typedef struct {
    uint32_t p, q;
    uint64_t reciprocal;              /* floor((2^64 - 1) / p) */
    const uint16_t *log, *exp, *succ; /* NULL for F_p; exp has two periods; succ[i] = 1 + exp[i] */
} Field;

bool gf_is_prime(uint32_t n);
Field gf_prime_field(uint32_t p);

/* x mod p. */
static inline Coef gf_reduce(const Field *F, uint64_t x) {
#ifdef __SIZEOF_INT128__
    __extension__ typedef unsigned __int128 Wide;
    const uint64_t r = x - (uint64_t)((Wide)x * F->reciprocal >> 64) * F->p;
    return (Coef)(r >= F->p ? r - F->p : r);
#else
    return (Coef)(x % F->p);
#endif
}

static inline Coef gf_mul(const Field *F, Coef a, Coef b) {
    if (!F->log) return gf_reduce(F, (uint64_t)a * b);
    return a && b ? F->exp[F->log[a] + F->log[b]] : 0;
}

static inline Coef gf_add(const Field *F, Coef a, Coef b) {
    if (!F->log) return a + b >= F->p ? a + b - F->p : a + b;
    if (F->p == 2 || !a || !b) return a ^ b;
    return gf_mul(F, a, F->succ[F->log[b] + (F->log[b] < F->log[a] ? F->q - 1 : 0) - F->log[a]]);
}

static inline Coef gf_neg(const Field *F, Coef a) {
    return F->log ? gf_mul(F, a, F->p - 1) : a ? F->p - a : 0;
}

Coef gf_pow(const Field *F, Coef a, uint64_t e);
Coef gf_inv(const Field *F, Coef a); /* a must not be 0 */

/* row += c * other. */
void gf_add_multiple(const Field *F, Coef *restrict row, Coef c, const Coef *restrict other, size_t length);

/* A growing space of rows in echelon form. Pivots are sought in the first `columns` entries; the others, up
 * to `width`, ride along, and so can record how a row was made. */
typedef struct {
    Context *ctx;
    const Field *field;
    int columns, width, rank;
    Coef **row; /* by pivot column; NULL where there is no pivot */
} Span;

Span *span_new(Context *ctx, const Field *F, int columns, int width);

/* Clears every pivot column of row. Returns its first nonzero column, or -1 if it lay in the span. */
int span_reduce(const Span *S, Coef *row);

/* Reduces row, and adds a copy if anything is left. Returns whether the span grew. */
bool span_add(Span *S, Coef *row);

/* The relations among the rows of a matrix, as a span in reduced echelon form. */
Span *gf_kernel(Context *ctx, const Field *F, const Coef *matrix, int rows, int columns);

#endif
