/* The order of the proofs that end the levels: short ones, then a count at each point, and last the
 * normalization of the Rees algebra. docs/proofs.md has the arguments. */
#include "last_level.h"

#include "closure/join.h"
#include "curves/points.h"
#include "delta_count.h"
#include "lattice_levels.h"
#include "rings/product.h"

enum {
    PAIR = 2,
    PAIR_DRAWS = 3,
    PAIR_BUDGET = 1 << 20,
    HIGHEST_REDUCTION_NUMBER = 4,
    NORMALIZATION_HANDICAP = 3
};

/* The relations cost far more for long generators: (x + y^2)^6 can take seconds where x^6 takes a
 * millisecond. So level 1 keeps I's own generators, as the paper does, only if the closure's are no
 * shorter. */
static const Ideal *first_generators(Solver *S, const Ideal *closure) {
    if (S->newton) return ideal_monic(closure);
    const Ideal *fresh = NULL;
    const Ideal *simplest = solver_generators(S, 1, &fresh);
    Ideal *own = ideal_copy(ideal_generators_modulo(S->I, fresh));
    ideal_append(own, fresh);
    return ideal_terms(own) <= ideal_terms(simplest) ? own : simplest;
}

void solver_add_level(Solver *S, Levels *levels) {
    const int k = levels->count + 1;
    if (S->newton && k > 1) {
        rees_add_generators(levels, NULL, lattice_new_generators(S->newton, k));
        return;
    }
    const Ideal *closure = solver_closure(S, k);
    if (k == 1 && !method_is_in_qth_c(S->choice))
        rees_add_generators(levels, closure, first_generators(S, closure));
    else
        rees_add_level(levels, closure);
}

static int ended(Solver *S, int last, const char *proof) {
    S->proof = proof;
    return last;
}

/* Two generators */

/* Draws two elements of I, and gives up unless they are a reduction. */
static void reduce_to_pair(void *data) {
    const Ideal *I = *(const Ideal **)data, *power = I;
    const Ring *R = I->ring;
    Ideal *pair = ideal_new(R);
    for (int i = 0; i < PAIR; i++) {
        sum_start(R);
        for (int j = 0; j < I->count; j++) sum_add(engine_random(R->ctx, R->field.p), NULL, I->g[j]);
        ideal_push(pair, sum_finish(R));
    }
    for (int r = 1; r <= HIGHEST_REDUCTION_NUMBER; r++) {
        const Ideal *next = ideal_product(I, power);
        if (ideal_subset(next, ideal_pairwise(pair, power))) return;
        power = next;
    }
    budget_give_up(R->ctx);
}

/* The height of an ideal is at most the number of generators of a reduction. */
static bool has_reduction_by_pair(const Solver *S, const Ideal *generators, int dimension) {
    const Ring *R = S->I->ring;
    if (MIN(S->I->count, generators->count) <= PAIR) return true;
    if (ideal_is_finite(S->basis) || ideal_dimension(ideal_in(ring_global(R), S->I)) < dimension - PAIR)
        return false;
    for (int draw = 0; draw < PAIR_DRAWS; draw++)
        if (budget_try(R->ctx, PAIR_BUDGET, reduce_to_pair, &generators)) return true;
    return false;
}

/* Finite ideals, and the normalization */

typedef struct {
    Solver *solver;
    const Ideal *singular; /* vanishes wherever the ring is singular */
    int last;
} Ending;

#define BY_COUNT "a count of the levels reaches the delta invariant of a curve"

static int last_at_origin(Solver *S) {
    const Ring *R = S->I->ring;
    const Ring *local = ring_quotient(ring_by_degree(R->ctx, &R->field, R->n, true), R->J);
    const Poly **images = NEW(R->ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++) images[v] = poly_variable(local, v, 1);
    return ended(S, delta_count_last_level(S, local, images), BY_COUNT);
}

static int last_at_point(Solver *S, const Point *point) {
    const Poly **images = NULL;
    const Ring *local = point_ring(point, &images);
    if (!local->local) return delta_count_last_level(S, local, images);
    const Ideal *I = gb_standard(ideal_map(local, S->I, images));
    Solver *there = solver_new(ideal_generators(I), METHOD_AUTO, 0);
    there->basis = I;
    return solver_last_level(there);
}

/* At a smooth point where A/I is reduced, I is the maximal ideal, and its powers are closed. */
static int last_of_points(Solver *S, const Ideal *singular) {
    const Ideal *I = S->basis;
    const Poly *multiple = points_multiple(I, points_least_polynomials(I));
    const Points points = points_of(gb_extend(I, ideal_times(ideal_in(I->ring, singular), multiple)));
    int last = 1;
    for (int i = 0; i < points.count; i++) {
        const int there = last_at_point(S, points.point + i);
        last = MAX(last, there);
    }
    return ended(S, last, "the levels end at each multiple or singular point");
}

static void by_points(void *data) {
    Ending *ending = data;
    Solver *trial = solver_fork(ending->solver);
    ending->last = trial->I->ring->local ? last_at_origin(trial) : last_of_points(trial, ending->singular);
    *ending->solver = *trial;
}

static void by_normalization(void *data) {
    Ending *ending = data;
    Solver *trial = solver_fork(ending->solver);
    ending->last = ended(trial, solver_all_levels(trial, 1)->last, "normalization of the Rees algebra");
    trial->method = "rees";
    *ending->solver = *trial;
}

/* The parts of a normal ring do not meet. */
static int last_of_parts(Solver *S) {
    int last = 1;
    join_split(S);
    for (Solver **part = S->components; *part; part++) {
        const int own = solver_last_level(*part);
        last = MAX(last, own);
    }
    S->method = PRODUCT_METHOD;
    S->proof = "the levels end on each part of the ring";
    return last;
}

int solver_last_level(Solver *S) {
    const Ring *R = S->I->ring;
    if (S->choice == METHOD_PLAIN) return S->descends ? 1 : 0;
    if (S->newton) {
        S->method = "newton";
        return ended(S, lattice_last_level(S->newton),
                     "Newton polyhedron: levels from the analytic spread on add nothing");
    }
    const Ideal *I = solver_basis(S);
    const Ideal *generators = ideal_is_unit(I) ? ideal_unit(I->ring) : ideal_minimal(I);
    if (generators->count <= 1) return ended(S, 1, "a principal ideal of a normal ring is closed");
    const Jacobian *jacobian = S->components ? NULL : jacobian_if_any(ring_global(R));
    if (!jacobian) return last_of_parts(S);
    const bool smooth = ideal_is_unit(ideal_sum(I, ideal_in(I->ring, jacobian->jacobian))); /* at I's zeros */
    if (jacobian->dimension <= 1 || (jacobian->dimension == PAIR && smooth))
        return ended(
            S, 1, "Zariski: in a regular ring of dimension at most 2, products of closed ideals are closed");
    const bool any_method = S->choice == METHOD_AUTO;
    if (any_method && smooth && has_reduction_by_pair(S, generators, jacobian->dimension))
        return ended(S, 1, "Briancon-Skoda and Huneke-Itoh: a reduction by two elements in a regular ring");
    if (any_method && solver_simplify(S)) {
        const int last = solver_last_level(S->part);
        if (S->part->method) S->method = S->part->method;
        return ended(S, last, S->part->proof);
    }
    const bool has_points = any_method && !S->levels && ideal_is_finite(I) && (R->local || R->global);
    Ending ending = {.solver = S, .singular = jacobian->jacobian};
    Entrant entrants[] = {{has_points ? by_points : NULL, 0}, {by_normalization, NORMALIZATION_HANDICAP}};
    race(R->ctx, entrants, (int)(sizeof entrants / sizeof *entrants), &ending);
    return ending.last;
}
