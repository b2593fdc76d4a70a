/* What the commands share that move a problem to another presentation of its ring. */
#ifndef QTH_NEW_RING_H
#define QTH_NEW_RING_H

#include "enter.h"

/* Makes the output a problem file, and repeats the declared ring's variables, weights and relations as keys
 * of the answer. */
void new_ring_present(Job *job);

/* The image of the old variable v as the user knows it, that is, with the point where it was given. */
const Poly *new_ring_value(const Problem *old, const Poly *image, int v);

/* The old problem in the ring R, where its variables have these images, as yet without relations or weights.
 * A name that is new has this coordinate at the point. Each name that is gone becomes an alias. */
Problem new_ring_problem(const Problem *old, const Ring *R, const char **names, const Poly *const *image,
                         Coef coordinate);

/* An ideal is only carried along, and is easily taken for the equations of the ring. */
void new_ring_hint_if_no_relations(Job *job);

#endif
