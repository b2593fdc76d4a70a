/* The steps that --trace prints. The algebra reports each one to the context's callback, if there is one. */
#ifndef QTH_TRACE_H
#define QTH_TRACE_H

#include "gb_local.h"

typedef enum {
    STEP_CANCEL, /* Mora's division cancels the lead of f by g, leaving h; `joins` if f becomes a reducer */
    STEP_PAIR,   /* h is the S-polynomial of f and g */
    STEP_REMAINDER, /* in Buchberger's loop, f leaves the remainder h */
    STEP_THEOREM_2, /* f is about to be divided by the relations of a Rees algebra */
    STEP_CHAIN,     /* ideal is I^k_index, the start of a descent with exponent Q */
    STEP_DESCENT,   /* ideal is the I of a descent for rings */
    STEP_MODULE,    /* ideal is M_index, the g in `previous` with g^Q in `target` */
    STEP_SUBSTITUTE /* by the relation f, variable number index becomes h; unit number k, if any, is 1/g */
} StepKind;

typedef struct Step {
    StepKind kind;
    int k, index;
    Exponent Q;
    bool joins;
    const Poly *f, *g, *h;
    const Ideal *ideal, *previous, *target;
} Step;

#define TRACE(ctx, ...) ((ctx)->trace ? (ctx)->trace(ctx, &(Step){.kind = __VA_ARGS__}) : (void)0)

#endif
