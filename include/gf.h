/* The field F_p, and the kernel of a matrix over it (section 2). */
#ifndef QTH_GF_H
#define QTH_GF_H

#include "context.h"

/* The elements are the numbers 0 to p - 1. */
typedef struct Field {
    Coef p; /* the characteristic; it is 0 only for Q, which is in beyond/ */
    Coef minus_one;
    const struct FieldTwins *twins; /* NULL, unless beyond/ has put another field in the place of F_p */
} Field;

typedef struct FieldTwins {
    Coef (*add)(const Field *F, Coef a, Coef b);
    Coef (*mul)(const Field *F, Coef a, Coef b);
    Coef (*inv)(const Field *F, Coef a);
} FieldTwins;

bool gf_is_prime(Coef n);
static inline Field gf_prime_field(Coef p) { return (Field){.p = p, .minus_one = (Coef)(p - 1)}; }

Coef gf_add(const Field *F, Coef a, Coef b);
Coef gf_mul(const Field *F, Coef a, Coef b);
Coef gf_neg(const Field *F, Coef a);
Coef gf_pow(const Field *F, Coef a, WideCoef e);
Coef gf_inv(const Field *F, Coef a); /* a must not be 0 */

typedef struct {
    int rows, columns;
    Coef **entry; /* entry[row][column] */
} Matrix;

Matrix gf_matrix(Context *ctx, int rows, int columns); /* all zero */

/* A basis of the combinations of A's rows that vanish, one combination to a row. */
Matrix gf_kernel(Context *ctx, const Field *F, Matrix A);

#endif
