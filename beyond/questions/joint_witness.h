/* Evidence that several elements are integral together: one identity for each, of a low degree, where an
 * equation for one alone would be too large. */
#ifndef QTH_JOINT_WITNESS_H
#define QTH_JOINT_WITNESS_H

#include "engine/engine.h"

/* For elements of C(I^k), one polynomial each. They are in A's variables, a variable g_i for each generator
 * of I, and a variable h_j for each element, and vanish in A when those take their values. Number j is
 * homogeneous of some degree r k, if a g counts 1 and an h counts k. Its terms without a g add up to a unit
 * of A times h_j^r. The search does not end unless all the elements are integral. */
const Ideal *joint_witness(const Ideal *I, int k, const Ideal *elements);

#endif
