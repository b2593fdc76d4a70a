/* The engine: everything that exists for speed. The floors above it include this header; its own files
 * include only the parts that they use.
 *
 * It gives the paper's files their twins (twins.h), and gives beyond/ some operations that the paper does not
 * need. Its functions take and return the plain types. They need a Context that is part of an Engine. */
#ifndef QTH_ENGINE_H
#define QTH_ENGINE_H

#include "basis.h"
#include "budget.h"
#include "division.h"
#include "field.h"
#include "ideals.h"
#include "local_basis.h"
#include "monomial_ideal.h"
#include "polynomials.h"
#include "progress.h"
#include "qth.h"
#include "schedule.h"
#include "sieve.h"
#include "span.h"
#include "stand_in.h"
#include "state.h"
#include "sum.h"
#include "terms.h"
#include "thresholds.h"
#include "vectors.h"

void engine_init(Engine *engine, Allocator allocate, void *allocator_data);

/* Sets the count of work and the random numbers back, so that the same question always takes the same
 * path. */
void engine_restart(Engine *engine);

extern const Twins engine_twins;

/* Runs body with the given table of twins: NULL for the plain functions. */
void engine_with_twins(Context *ctx, const Twins *twins, void (*body)(void *), void *data);

#endif
