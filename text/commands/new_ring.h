/* What the commands share that move a problem to another presentation of its ring. */
#ifndef QTH_NEW_RING_H
#define QTH_NEW_RING_H

#include "enter.h"

/* Makes the output a problem file, and repeats the declared ring's variables, weights and relations as keys
 * of the answer. */
void new_ring_present(Job *job);

/* The image of the old variable v as the user knows it, that is, with the point where it was given. */
const Poly *new_ring_value(const Problem *old, const Poly *image, int v);

/* Gives the new problem the old one's aliases, and one for each variable that is gone. */
void new_ring_carry_aliases(Problem *problem, const Problem *old, const Poly *const *image);

/* An ideal is only carried along, and is easily taken for the equations of the ring. */
void new_ring_hint_if_no_relations(Job *job);

#endif
