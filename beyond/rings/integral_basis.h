/* The integral basis of a curve over P = k[x]. */
#ifndef QTH_INTEGRAL_BASIS_H
#define QTH_INTEGRAL_BASIS_H

#include "free_basis.h"
#include "normal.h"

typedef struct {
    Fractions triangular; /* as in free_basis.h, in a block ring */
    bool is_normal;       /* the curve was so already */
    const char *method, *proof;
    NormalSource source;
} IntegralBasis;

/* A comes from free_ring, and has a free_rank. With `paper`, only the Qth-power algorithm is used. Fails as
 * jacobian_of does if A is not reduced, or has an isolated point. */
IntegralBasis integral_basis(const Ring *A, bool paper);

#endif
