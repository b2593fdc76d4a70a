/* The genus of a reduced curve, with its components, its conductor and its singular points. All counts are
 * over the algebraic closure.
 *
 * The ring's order is global. It has dimension 1; or it is homogeneous of dimension 2, and then it is a
 * projective curve. Any other is refused. */
#ifndef QTH_GENUS_H
#define QTH_GENUS_H

#include "conjugates.h"
#include "rings/normal.h"

/* The normalization of one affine piece. */
typedef struct {
    Normalization normalization;
    const Ideal *conductor; /* a standard basis, in the piece's own ring */
} AffineCurve;

typedef struct {
    bool projective; /* it was given so; then no point is at infinity, and all ideals are homogeneous */
    int64_t genus;   /* the sum over the components */
    int64_t components;
    int64_t arithmetic_genus; /* of the projective curve */
    int64_t delta;            /* without the points at infinity */
    const Ideal *conductor;
    SingularPoints
        singular;        /* the ideal of one at infinity is that of its direction, and so is homogeneous */
    const Ring *closure; /* the projective curve, as in projective.h */
} WholeCurve;

typedef struct {
    Singularity figures;
    const Ideal *conductor; /* generators at the point */
    const Point *point;
} CurveAtPoint;

bool genus_is_projective(const Ring *A);

WholeCurve genus_of_curve(const Ring *A);

/* The components of A through a point, which is one of its zeros; of a projective curve, in a chart. If one
 * is not a curve, a part of its dimension is returned instead. Fails unless A is reduced there. */
const Ring *genus_ring_near(const Ring *A, const Coef *point);

/* For such a ring, of dimension 1. */
CurveAtPoint genus_at_point(const Ring *A, const Coef *point);

/* For a ring that is known to be a reduced affine curve. */
AffineCurve genus_normalize(const Ring *A);

#endif
