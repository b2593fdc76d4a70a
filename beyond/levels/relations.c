/* The generators come in by stages, and each stage is a Rees algebra of its own, whose relations are carried
 * into the whole one.
 *
 * Invariant: the relations up to a stage generate all among the generators up to that stage. */
#include "relations.h"

#include "closure/all_levels.h"
#include "induced.h"

Ideal *relations_given_generators(const Ideal *I) {
    Ideal *values = ideal_new(I->ring);
    for (int i = 0; i < I->count; i++) ideal_push(values, poly_monic(gb_without_unit(I->g[i])));
    return values;
}

static const int *stages_of(const Rees *S, const Ideal *I) {
    const Ideal *outside = ideal_outside(S->values, I);
    int *stages = NEW(I->ring->ctx, int, S->values->count);
    for (int i = 0, next = 0; i < S->values->count; i++) {
        const bool is_outside = next < outside->count && outside->g[next] == S->values->g[i];
        next += is_outside;
        stages[i] = is_outside || S->level[i] > 1 ? S->level[i] : 0;
    }
    return stages;
}

/* The induced relations among the generators up to a stage that are not among the earlier ones. The earlier
 * generators come last. They include a reduction, and in the reverse lexicographic order that keeps the
 * standard bases small. */
static const Ideal *induced_up_to(const Rees *S, const int *stages, int stage, const Ideal *earlier,
                                  bool paper) {
    const Ring *R = S->defining->ring;
    const int n = S->A->n;
    Ideal *values = ideal_new(S->A);
    int *level = NEW(R->ctx, int, S->values->count);
    int *down = NEW(R->ctx, int, R->n), *up = NEW(R->ctx, int, R->n);
    for (int v = 0; v < n; v++) down[v] = up[v] = v;
    for (int k = stage; k >= 0; k--) {
        for (int i = 0; i < S->values->count; i++) {
            if (stages[i] != k) continue;
            down[n + i] = n + values->count;
            up[n + values->count] = n + i;
            level[values->count] = S->level[i];
            ideal_push(values, S->values->g[i]);
        }
    }
    down[R->n - 1] = n + values->count;
    up[n + values->count] = R->n - 1;
    const Rees *part = paper ? rees_new(values, level) : rees_defined(values, level);
    earlier = ideal_rename(part->defining->ring, earlier, down);
    const Ideal *found = paper ? rees_induced(part, earlier) : induced_relations(part, earlier);
    return ideal_sorted(ideal_monic(ideal_rename(R, found, up)));
}

const Stage *relations_in_stages(const Rees *S, const Ideal *I, int last, bool paper) {
    const Ring *R = S->defining->ring;
    const int *stages = stages_of(S, I);
    Stage *found = NEW(R->ctx, Stage, last + 1);
    Ideal *earlier = ideal_new(R);
    for (int k = 0; k <= last; k++) {
        found[k].defining = ideal_new(R);
        found[k].values = ideal_new(S->A);
        for (int i = 0; i < S->values->count; i++) {
            if (stages[i] != k) continue;
            ideal_push(found[k].values, S->values->g[i]);
            ideal_push(found[k].defining, S->defining->g[i]);
        }
        found[k].induced =
            found[k].defining->count ? induced_up_to(S, stages, k, earlier, paper) : ideal_new(R);
        ideal_append(earlier, found[k].induced);
    }
    return found;
}

const Poly *relations_restore_t(const Rees *S, const Poly *f) {
    const Ring *R = f->ring;
    Weight lowest = MAX_WEIGHT;
    for (int i = 0; i < f->length; i++) lowest = MIN(lowest, all_levels_level(S, poly_monomial(f, i)));
    Poly *terms = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++) {
        Exponent *m = mono_copy(R, poly_monomial(f, i));
        mono_raise(R, m, R->n - 1, all_levels_level(S, m) - lowest);
        poly_append(terms, f->coef[i], m);
    }
    return poly_collect(terms);
}

/* S is graded by the level, and each part is an ideal of A. */
bool relations_hold(const Rees *S, const Poly *f) {
    while (!poly_is_zero(f)) {
        Poly *part = poly_new(f->ring, f->length);
        for (int i = 0; i < f->length; i++)
            if (all_levels_level(S, poly_monomial(f, i)) == all_levels_level(S, poly_lead(f)))
                poly_append(part, f->coef[i], poly_monomial(f, i));
        if (!ideal_contains(ideal_new(S->A), rees_value(S, S->A, part))) return false;
        f = poly_sub(f, part);
    }
    return true;
}
