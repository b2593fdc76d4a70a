/* The proofs that end the levels: a table of short ones that are tried in order, and then a race between a
 * count at each point, Serre's criterion and the normalization of the Rees algebra. docs/proofs.md has the
 * arguments.
 *
 * Invariant: the ring is normal, so above the level returned, C(I^k) is a sum of products of lower levels. */
#include "last_level.h"

#include "curves/points.h"
#include "delta_count.h"
#include "induced.h"
#include "lattice_levels.h"
#include "rings/product.h"
#include "rings/serre.h"

/* Whether a relation of the ring reduces some generator's lead. That generator is longer than it looks. */
static bool hides_a_lead(const Ideal *I) {
    const Ideal *J = I->ring->J;
    for (int i = 0; J && i < I->count; i++)
        if (gb_divisor(J, poly_lead(I->g[i])) >= 0) return true;
    return false;
}

/* The relations cost far more for long generators: (x + y^2)^6 can take seconds where x^6 takes a
 * millisecond. So level 1 keeps I's own generators, as the paper does, only if the closure's are no
 * shorter. */
static const Ideal *first_generators(Solver *S, const Ideal *closure) {
    if (S->newton) return ideal_monic(closure);
    const Ideal *fresh = NULL;
    const Ideal *simplest = solver_generators(S, 1, &fresh);
    Ideal *own = ideal_copy(ideal_generators_modulo(S->I, fresh));
    ideal_append(own, fresh);
    if (ideal_terms(own) == ideal_terms(simplest)) return hides_a_lead(own) ? simplest : own;
    return ideal_terms(own) < ideal_terms(simplest) ? own : simplest;
}

/* What the lower levels give at level k. Each generator times the level that completes it is enough, and
 * takes no standard basis of a product, as qth_products does. */
static const Ideal *old_part(const Levels *levels, int k) {
    Ideal *old = ideal_new(levels->I->ring);
    for (int i = 0; i < levels->values->count; i++)
        ideal_append(old, ideal_times(levels->closure[k - levels->level[i]], levels->values->g[i]));
    return old;
}

void solver_add_level(Solver *S, Levels *levels) {
    const int k = levels->count + 1;
    if (S->newton && k > 1) {
        rees_add_generators(levels, NULL, lattice_new_generators(S->newton, k));
        return;
    }
    const Ideal *closure = solver_closure(S, k);
    if (method_is_in_qth_c(S->choice))
        rees_add_level(levels, closure);
    else if (k == 1)
        rees_add_generators(levels, closure, first_generators(S, closure));
    else
        rees_add_generators(levels, closure, ideal_generators_modulo(closure, old_part(levels, k)));
}

typedef struct {
    Solver solver;            /* it has its basis */
    const Ideal *generators;  /* as few as were found */
    const Jacobian *jacobian; /* of the ring */
    bool smooth;              /* the ring is, at the zeros of I */
    int last;
} EndingTask;

/* Short proofs */

static void end_at_first_level(void *task) { ((EndingTask *)task)->last = 1; }

static bool is_regular_surface(const void *data) {
    const EndingTask *task = data;
    return task->jacobian->dimension <= 1 || (task->jacobian->dimension == 2 && task->smooth);
}

static bool is_regular_pair(const void *data) {
    const EndingTask *task = data;
    return task->smooth && MIN(task->solver.I->count, task->generators->count) <= 2;
}

static void by_part(void *data) {
    EndingTask *task = data;
    Solver *part = solver_part(&task->solver);
    task->last = solver_last_level(part);
    if (part->method) task->solver.method = part->method;
    task->solver.proof = part->proof;
}

static const MethodRow short_proofs[] = {
    {.applies = is_regular_surface,
     .run = end_at_first_level,
     .family = EVERY_FAMILY,
     .proof = "Zariski: in a regular ring of dimension at most 2, products of closed ideals are closed"},
    {.applies = is_regular_pair,
     .run = end_at_first_level,
     .proof = "Briancon-Skoda and Huneke-Itoh: a reduction by two elements in a regular ring"},
    {.run = by_part},
};

/* General methods */

static bool is_finite(const EndingTask *task) {
    return !task->solver.levels && ideal_is_finite(task->solver.basis);
}

static bool is_finite_and_local(const void *data) {
    const EndingTask *task = data;
    return is_finite(task) && task->solver.I->ring->local;
}

static bool is_finite_and_global(const void *data) {
    const EndingTask *task = data;
    return is_finite(task) && task->solver.I->ring->global;
}

static void by_count(void *data) {
    EndingTask *task = data;
    const Ring *local = ring_in_degree_order(task->solver.I->ring, true);
    task->last = delta_count_last_level(&task->solver, local, ring_origin(local, local)->g);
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
static void by_points(void *data) {
    EndingTask *task = data;
    const Ideal *I = task->solver.basis;
    const Ideal *singular = ideal_in(I->ring, task->jacobian->jacobian);
    const Poly *multiple = points_multiple(I, points_least_polynomials(I));
    const Points points = points_of(gb_extend(I, ideal_times(singular, multiple)));
    task->last = 1;
    for (int i = 0; i < points.count; i++) {
        const int there = last_at_point(&task->solver, points.point + i);
        task->last = MAX(task->last, there);
    }
}

/* A normal ideal is closed, so it is C(I) that we test. A local problem is tested everywhere. */
static void by_serre(void *data) {
    EndingTask *task = data;
    const Ring *A = ring_global(task->solver.I->ring);
    const Ideal *first = first_generators(&task->solver, solver_closure(&task->solver, 1));
    const Ideal *values = ideal_in(A, first);
    progress_task(A->ctx, "rees", "testing Serre's criterion", NO_GAP);
    const Rees *S = rees_defined(values, NULL);
    Ideal *relations = ideal_in(S->defining->ring, A->J);
    ideal_append(relations, S->defining);
    ideal_append(relations, induced_relations(S, NULL));
    if (!serre_holds(relations)) budget_give_up(A->ctx);
    task->last = 1;
}

static bool lacks_levels(const void *task) { return !((const EndingTask *)task)->solver.levels; }

static void by_normalization(void *data) {
    EndingTask *task = data;
    task->last = solver_all_levels(&task->solver, 1)->last;
}

static const MethodRow general_methods[] = {
    {.applies = is_finite_and_local,
     .share = FULL_SHARE,
     .run = by_count,
     .proof = "a count of the levels reaches the delta invariant of a curve"},
    {.applies = is_finite_and_global,
     .share = FULL_SHARE,
     .run = by_points,
     .proof = "the levels end at each multiple or singular point"},
    {.applies = lacks_levels,
     .share = FULL_SHARE / 4,
     .run = by_serre,
     .name = "rees",
     .proof = "Serre's criterion on a slice of the Rees algebra"},
    {.share = FULL_SHARE / 8,
     .run = by_normalization,
     .family = EVERY_FAMILY,
     .name = "rees",
     .proof = "normalization of the Rees algebra"},
};

/* The parts of a normal ring do not meet. */
static int last_of_components(Solver *S) {
    Solver *components = solver_components(S);
    int last = 1;
    for (int i = 0; i < S->component_count; i++) {
        const int own = solver_last_level(components + i);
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
        S->proof = "Newton polyhedron: levels from the analytic spread on add nothing";
        return lattice_last_level(S->newton);
    }
    const Ideal *I = solver_basis(S);
    EndingTask task = {.solver = *S, .generators = ideal_is_unit(I) ? ideal_unit(I->ring) : ideal_minimal(I)};
    if (task.generators->count <= 1) {
        S->proof = "a principal ideal of a normal ring is closed";
        return 1;
    }
    task.jacobian = S->components ? NULL : jacobian_if_any(ring_global(R));
    if (!task.jacobian) return last_of_components(S);
    task.smooth = ideal_is_unit(ideal_sum(I, ideal_in(I->ring, task.jacobian->jacobian)));
    const Schedule in_order = {METHODS(short_proofs, EndingTask), .kind = SCHEDULE_IN_ORDER,
                               .only = (int)S->choice};
    const Schedule race = {METHODS(general_methods, EndingTask), .only = (int)S->choice};
    const MethodRow *winner = schedule_try(R->ctx, &in_order, &task);
    if (!winner) winner = schedule_run(R->ctx, &race, &task);
    *S = task.solver;
    solver_credit(S, winner);
    return task.last;
}
