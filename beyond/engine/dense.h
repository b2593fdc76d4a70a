/* Dense polynomials in one variable, over a ring's field or over a tower of finite extensions of it. */
#ifndef QTH_DENSE_H
#define QTH_DENSE_H

#include "poly.h"

/* The last coefficient is not 0. What a function returns shares no memory with its arguments. */
typedef struct {
    int degree; /* -1 for zero, and then c may be NULL */
    Coef *c;
} Dense;

#define DENSE_ZERO ((Dense){-1, NULL})

/* The field of the coefficients. An element of an extension is the coefficients of a polynomial over the
 * field below, one after another: `size` numbers in all. */
typedef struct Scalars {
    Context *ctx;
    const Field *field;
    int size;
    const struct Scalars *below; /* NULL for the ring's own field */
    Dense modulus;
} Scalars;

const Scalars *scalars_of(const Ring *R);
const Scalars *scalars_extended(const Scalars *K, Dense irreducible); /* K itself, if that is linear */

static inline Coef *dense_at(const Scalars *K, Dense a, int i) { return a.c + (size_t)i * (size_t)K->size; }

Dense dense_new(const Scalars *K, int degree);  /* all 0: fill it in, and then trim it */
Dense dense_trimmed(const Scalars *K, Dense a); /* in the same memory */
Dense dense_monomial(const Scalars *K, int degree);
Dense dense_copy(const Scalars *K, Dense a);
void dense_free(const Scalars *K, Dense a);

/* These change their first polynomial, which must have memory of its own. */
void dense_add(const Scalars *K, Dense *sum, Coef c, Dense a); /* c is in the ring's field */
void dense_add_product(const Scalars *K, Dense *sum, Coef c, Dense a, Dense b);
Dense dense_divide(const Scalars *K, Dense *a, Dense b); /* the quotient; a becomes the remainder */
void dense_reduce(const Scalars *K, Dense *a, Dense b);

/* Returns the exponent of the highest power of b that divides a, which is not zero. a becomes the quotient by
 * that power, modulo b. */
int dense_strip(const Scalars *K, Dense *a, Dense b);

Dense dense_times(const Scalars *K, Dense a, Dense b);
Dense dense_quotient(const Scalars *K, Dense a, Dense b);
Dense dense_power(const Scalars *K, Dense a, int64_t e);
Dense dense_derivative(const Scalars *K, Dense a);
Dense dense_monic(const Scalars *K, Dense a);        /* a is not zero */
Dense dense_gcd(const Scalars *K, Dense a, Dense b); /* monic; one of them is not zero */

Dense dense_times_modulo(const Scalars *K, Dense a, Dense b, Dense modulus);
Dense dense_power_modulo(const Scalars *K, Dense a, int64_t e, Dense modulus);
Dense dense_inverse_modulo(const Scalars *K, Dense a, Dense modulus); /* they are coprime */

/* To and from a polynomial in variable v alone. K is the ring's own field. */
Dense dense_of(const Scalars *K, const Poly *f, int v);
const Poly *dense_as_poly(const Ring *R, Dense a, int v);

#endif
