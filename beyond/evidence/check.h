/* Second opinions on a finished answer. Each function named verify_ checks one claim in the ring as given,
 * from the definitions or by a method that did not make the answer. It returns the name of the check that
 * passed, or NULL if none finished within a fixed amount of work. A claim that proves false is FAIL_BUG. */
#ifndef QTH_CHECK_H
#define QTH_CHECK_H

#include "context.h"

typedef struct {
    void (*run)(void *claim); /* NULL for one that does not apply */
    const char *name;
} Route;

/* Tries the routes in turn, with more and more work, until one finishes. Frees what they made. */
const char *verify_by(Context *ctx, const Route *routes, int count, void *claim);
#define VERIFY(ctx, holds, otherwise)                                                                        \
    ((holds) ? (void)0 : ctx_fail(ctx, FAIL_BUG, "internal error: --verify found that " otherwise))

#endif
