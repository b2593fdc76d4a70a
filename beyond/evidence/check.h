/* Second opinions on a finished answer. Each function named verify_ checks one claim in the ring as given,
 * from the definitions or by a method that did not make the answer. It returns the name of the check that
 * passed, or NULL if none finished within a fixed amount of work. A claim that proves false is FAIL_BUG. */
#ifndef QTH_CHECK_H
#define QTH_CHECK_H

#include "engine/engine.h"

/* Tries the routes in turn, with more and more work, and returns the first that finishes, or NULL. Of the
 * schedule, only the METHODS are given. */
const MethodRow *verify_by(Context *ctx, Schedule routes, void *claim);

static inline const char *verify_name(const MethodRow *passed) { return passed ? passed->proof : NULL; }

/* For a claim, of the given size, that has only one route. */
const char *verify_by_one(Context *ctx, void (*run)(void *), const char *proof, void *claim, size_t size);

#define VERIFY(ctx, holds, otherwise)                                                                        \
    ((holds) ? (void)0 : ctx_fail(ctx, FAIL_BUG, "internal error: --verify found that " otherwise))

#endif
