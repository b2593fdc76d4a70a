/* The relations of a Rees algebra, as a reader of section 6 meets them. */
#ifndef QTH_RELATIONS_H
#define QTH_RELATIONS_H

#include "engine/engine.h"
#include "rees.h"

/* Generators of I for rees(I): as given, but monic and without factors that are units. */
Ideal *relations_given_generators(const Ideal *I);

/* The relations that come in with some of the generators. Stage 0 has those that lie in I, and so is rees(I)
 * if they generate I. Stage k has the others of level k. The relations up to any stage generate all among its
 * generators. */
typedef struct {
    Ideal *values;   /* of the generators that come in */
    Ideal *defining; /* in S's ring */
    const Ideal *induced;
} Stage;

/* The stages from 0 to `last`, which is S's highest level. With `paper`, the relations come from rees.c. */
const Stage *relations_in_stages(const Rees *S, const Ideal *I, int last, bool paper);

/* f with the least powers of t^-1 put in that give all its terms one level. */
const Poly *relations_restore_t(const Rees *S, const Poly *f);

/* Whether f is zero in S, localized as A is. */
bool relations_hold(const Rees *S, const Poly *f);

#endif
