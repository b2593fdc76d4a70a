/* Taking a variable or a common factor out of an ideal. */
#ifndef QTH_SIMPLIFY_H
#define QTH_SIMPLIFY_H

#include "engine/engine.h"

/* I is piece * rest; or, with a variable dropped, (piece) + rest, where piece is zero or takes that
 * variable's place as a coordinate. */
typedef struct {
    const Ideal *rest; /* in a ring of its own; NULL if nothing can be taken out */
    const Poly *piece;
    int dropped; /* -1 for a common factor */
} Simpler;

Simpler simplify_ideal(const Ideal *I, bool factors);

#endif
