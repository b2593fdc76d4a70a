/* MacLane's inductive valuations on P[y], above an irreducible polynomial of P = k[x]. */
#ifndef QTH_VALUATION_H
#define QTH_VALUATION_H

#include "bivariate.h"

#define INFINITE_VALUE INT64_MAX

/* The first valuation is that of P. Each later one gives a key polynomial a value, and chooses an irreducible
 * polynomial psi over the residues of its parent. It measures the polynomials of lower degree than its next
 * key. Values are integers: the prime has the value `ramification`. */
typedef struct Valuation {
    const Scalars *k;
    const struct Valuation *parent; /* NULL for the first, whose psi is the prime */
    Bivariate key;
    int64_t h; /* the value of the key; in the parent's units it is h/e, in lowest terms */
    int e;
    int inverse_of_h; /* modulo e */
    Dense psi;
    const Scalars *residues; /* the parent's, with a root of psi */
    int64_t ramification;    /* the product of all the e */
} Valuation;

const Valuation *valuation_of_prime(const Scalars *k, Dense prime);
const Valuation *valuation_augmented(const Valuation *parent, Bivariate key, int64_t h, int e, Dense psi);

/* The monic polynomial of least degree whose residual polynomial is psi. Its value is e h deg(psi). */
Bivariate valuation_next_key(const Valuation *V);

/* A value, and the residue of the quotient by that power of the uniformizer. Zero has no residue. */
typedef struct {
    int64_t value;
    const Coef *residue;
} Initial;

/* The initials of the first `count` coefficients in the expansion of f by powers of a key. The work is modulo
 * a power of the prime, so only the values below that of the modulus are right. */
Initial *valuation_expand(const Valuation *V, Bivariate f, Bivariate key, int count, Dense modulus);

/* The residual polynomial of the points (s, initial[s].value) with s h + e value = w, for s = first,
 * first + e, ..., up to last. */
Dense valuation_residual(const Valuation *V, const Initial *initial, int first, int last, int64_t h, int e,
                         int64_t w);

#endif
