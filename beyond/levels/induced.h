/* The relations of a Rees algebra without an elimination. */
#ifndef QTH_INDUCED_H
#define QTH_INDUCED_H

#include "engine/engine.h"
#include "rees.h"

/* As rees_induced, but S may come from rees_defined. */
const Ideal *induced_relations(const Rees *S, const Ideal *earlier);

/* Generators of the relations that are free of t^-1: those of the ordinary Rees algebra A[It]. */
const Ideal *induced_without_t(const Rees *S);

#endif
