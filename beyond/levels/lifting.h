/* The relations of a Rees algebra, one level after another. */
#ifndef QTH_LIFTING_H
#define QTH_LIFTING_H

#include "engine/engine.h"
#include "rees.h"

#define DEGREE_TOO_LARGE "a degree in the Rees algebra is too large"

/* Relations that generate all, together with A's and the defining ones. If every level is 1, none has t^-1.
 * It is quickest if the last of S's generators are a reduction. */
const Ideal *lifting_relations(const Rees *S);

#endif
