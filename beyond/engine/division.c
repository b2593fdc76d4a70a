/* Mora's division finds a unit, and a standard basis of vectors in a global order finds the cofactors. */
#include "division.h"

#include "budget.h"
#include "ideals.h"
#include "vectors.h"

enum {
    MORA_BUDGET = 1 << 20,    /* a division that takes longer is probably on its way to zero */
    COFACTOR_BUDGET = 1 << 26 /* a second, for what is only shown beside the answer */
};

typedef struct {
    const Poly *f;
    const Ideal *G;
    const Poly *unit, *rest;
} Division;

static void by_mora(void *data) {
    Division *task = data;
    task->rest = gb_mora(task->f, task->G, &task->unit);
}

/* Mora's division can take very long to reach zero. For a member, a global basis also gives a unit. */
static bool by_lifting(Division *task) {
    const Ring *R = task->f->ring, *S = ring_global(R);
    const Ideal *I = ideal_in(S, ideal_generators(task->G));
    const Poly **cofactors = NEW(R->ctx, const Poly *, I->count);
    if (!ideal_lift(poly_in(S, task->f), I, ring_origin(R, S), &task->unit, cofactors)) return false;
    task->unit = poly_in(R, task->unit);
    task->rest = poly_constant(R, 0);
    return true;
}

const Poly *division_with_unit(const Poly *f, const Ideal *G, const Poly **unit) {
    Context *ctx = f->ring->ctx;
    Division task = {.f = f, .G = G, .unit = poly_constant(f->ring, 1)};
    if (gb_is_linear(G))
        task.rest = gb_normal_form(f, G);
    else if (!ctx->twins || (!budget_try(ctx, MORA_BUDGET, by_mora, &task) && !by_lifting(&task)))
        by_mora(&task);
    *unit = task.unit;
    return task.rest;
}

typedef struct {
    const Poly *f;
    const Ideal *list;
    Identity identity;
} Lifting;

/* The difference unit * f - remainder lies in the ideal locally. We try for cofactors with that unit, then
 * with another, and last we let the remainder take a unit factor. That can be needed: over F_2, no multiple
 * of 1 + x is 1 modulo x - x^2. */
static void find_cofactors(void *data) {
    Lifting *task = data;
    const Ring *R = task->f->ring, *S = ring_global(ring_ambient(R));
    const Ideal *list = ideal_in(S, task->list), *origin = ring_origin(R, S), *nowhere = ideal_new(S);
    const Poly *f = poly_in(S, task->f);
    const Poly *unit = poly_in(S, task->identity.unit), *remainder = poly_in(S, task->identity.remainder);
    const Poly *difference = poly_sub(poly_mul(unit, f), remainder), *factor = NULL;
    const Poly **cofactor = NEW(R->ctx, const Poly *, list->count + origin->count);
    if (!ideal_lift(difference, list, nowhere, &factor, cofactor)) {
        Ideal *longer = ideal_copy(list);
        for (int v = 0; v < origin->count; v++) ideal_push(longer, poly_mul(origin->g[v], f));
        if (ideal_lift(difference, longer, nowhere, &factor, cofactor)) {
            for (int v = 0; v < origin->count; v++)
                unit = poly_sub(unit, poly_mul(cofactor[list->count + v], origin->g[v]));
        } else if (!ideal_lift(difference, list, origin, &factor, cofactor)) {
            budget_give_up(R->ctx);
        }
    }
    for (int i = 0; i < list->count; i++) cofactor[i] = poly_in(R, cofactor[i]);
    task->identity = (Identity){.unit = poly_in(R, poly_mul(factor, unit)),
                                .remainder = poly_in(R, poly_mul(factor, remainder)),
                                .cofactor = cofactor};
}

bool division_identity(const Poly *f, const Ideal *list, Identity *identity) {
    Lifting task = {.f = f, .list = list, .identity = *identity};
    if (!budget_try(f->ring->ctx, COFACTOR_BUDGET, find_cofactors, &task)) return false;
    *identity = task.identity;
    return true;
}
