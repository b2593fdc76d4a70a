/* What follows from the order and the point of a ring. */
#include "declaration.h"

Locality locality_of(const Ring *R) {
    if (R->global) return RING_IS_GLOBAL;
    return R->local ? RING_IS_LOCAL : RING_IS_SEMILOCAL;
}

const char *locality_name(Locality locality) {
    static const char *const names[] = {
        [RING_IS_GLOBAL] = "global", [RING_IS_LOCAL] = "local", [RING_IS_SEMILOCAL] = "semilocal"};
    return names[locality];
}

const Formula *declaration_shift(const Declaration *ring, int v) {
    const Formula *coordinate = ring->point->count ? ring->point->item[v]->formula : NULL;
    return coordinate && strcmp(coordinate->piece->text, "0") != 0 ? coordinate : NULL;
}
