/* The figures come from steps that take turns: the one that has had the least work goes next, with a budget
 * in proportion. So a slow figure cannot hold back a quick one.
 *
 * The analytic spread is caught between lower bounds and the dimension of the fibre cone as far as that is
 * known. The cone grows until a reduction and its number can be read from it.
 *
 * Invariant: a step works on a copy, which takes the place of the original only if the step finishes. */
#include "invariants.h"

#include "multiplicity.h"
#include "parameters.h"
#include "polyhedra/measures.h"
#include "rings/split.h"

enum {
    FIRST_TURN = 1 << 16, /* a millisecond, in which most steps end */
    HEAD_START = 1 << 11, /* the work that each step counts as having had at first */
    TURN_GROWTH = 3       /* a turn is so many times all the earlier ones */
};

const Ring *invariants_local_ring(const Ring *A) {
    if (!ring_is_degree_first(A)) return ring_in_degree_order(A, true);
    return A->local ? A : ring_quotient(ring_with_signs(A, true), ring_relations(A));
}

Invariants invariants_new(const Ideal *I) {
    const Ring *A = I->ring;
    if (!ring_is_degree_first(A) && !ring_is_mixed(A)) A = ring_in_degree_order(A, A->local);
    return (Invariants){.I = ideal_in(A, I),
                        .colength = NO_FIGURE,
                        .closure_colength = NO_FIGURE,
                        .multiplicity = NO_FIGURE,
                        .spread = NO_FIGURE,
                        .reduction_number = NO_FIGURE,
                        .most_spread = A->n};
}

/* The lengths */

static bool always(const Invariants *V) {
    (void)V;
    return true;
}

static void find_colength(void *data) {
    Invariants *V = data;
    V->basis = colength_basis(V->I);
    V->is_infinite = !V->basis;
    if (V->basis) V->colength = leads_colength(V->basis);
}

static bool is_finite(const Invariants *V) { return V->basis != NULL; }

static void close_ideal(void *data) {
    Invariants *V = data;
    const Ring *A = V->I->ring;
    Solver *solver = solver_new(V->I, field_is_finite(&A->field) ? METHOD_AUTO : METHOD_NEWTON, 0);
    solver->basis = V->basis;
    const Ideal *U = solver_closure(solver, 1);
    V->closure = U->standard ? U : gb_extend(V->basis, U);
    V->closure_colength = leads_colength(V->closure);
    V->solver = solver;
}

static void find_closure_colength(void *data) {
    Invariants *V = data;
    Context *ctx = V->I->ring->ctx;
    if (V->colength == 0) {
        V->closure_colength = 0;
        return;
    }
    const Failure failure = ctx_try(ctx, close_ideal, V);
    V->is_not_reduced = failure == FAIL_INPUT && ctx->reason == split_not_reduced;
    if (failure != FAIL_NONE && !V->is_not_reduced) ctx_fail(ctx, failure, ctx->reason);
}

/* A homogeneous ideal of finite colength has no point but the origin. */
static void find_multiplicity(void *data) {
    Invariants *V = data;
    if (V->reduction && !ideal_is_monomial(V->I))
        V->multiplicity = multiplicity_of(V->reduction, colength_basis(V->reduction));
    else
        V->multiplicity = multiplicity_of(V->I, V->basis);
}

/* The analytic spread */

/* Generators of I at the origin, if that is the point, or if I and the ring are graded. Otherwise NULL. */
static const Ideal *at_origin(const Ideal *I) {
    const Ring *A = I->ring;
    if (A->local) return I;
    if (!A->global || !ideal_is_homogeneous(A->J) || ideal_is_unit(ideal_new(A))) return NULL;
    if (!ideal_is_homogeneous(I)) I = ideal_without_relations(gb_standard(I));
    return ideal_is_homogeneous(I) ? ideal_in(invariants_local_ring(A), I) : NULL;
}

static void settle_at_once(Invariants *V, const Ideal *reduction) {
    V->spread = reduction->count;
    V->reduction = reduction;
    V->reduction_number = 0;
    V->search = SEARCH_DONE;
}

static void bound_spread(Invariants *V, int least, int most) {
    V->least_spread = MAX(V->least_spread, least);
    V->most_spread = MIN(V->most_spread, most);
    ASSERT(V->I->ring->ctx, V->least_spread <= V->most_spread);
    if (V->least_spread == V->most_spread) V->spread = V->least_spread;
}

static void take_cone(Invariants *V, FibreCone cone) {
    V->cone = cone;
    V->cone_dimension = ideal_dimension(cone.relations);
    bound_spread(V, cone.degree == EVERY_DEGREE ? V->cone_dimension : 0, V->cone_dimension);
}

static void start_cone(void *data) {
    Invariants *V = data;
    V->local = at_origin(V->I);
    if (!V->local) {
        V->search = SEARCH_DONE;
        return;
    }
    V->is_unit = ideal_is_unit(V->local);
    if (V->is_unit) {
        settle_at_once(V, ideal_of(poly_constant(V->local->ring, 1)));
        return;
    }
    const FibreCone cone = cone_new(V->local);
    if (cone.generators->count)
        take_cone(V, cone);
    else
        settle_at_once(V, ideal_new(V->local->ring));
}

static bool lacks_spread(const Invariants *V) { return V->cone.relations && V->spread == NO_FIGURE; }

static void bound_by_gradients(void *data) {
    Invariants *V = data;
    bound_spread(V, cone_least_dimension(&V->cone), INT_MAX);
}

/* Each element of a reduction lowers the dimension by at most one. */
static void bound_by_height(void *data) {
    Invariants *V = data;
    const Ideal *I =
        V->cone.graded ? ideal_in(ring_global(V->cone.generators->ring), V->cone.generators) : V->local;
    const int dimension = ring_dimension(I->ring);
    bound_spread(V, dimension - (V->basis ? 0 : ideal_dimension(I)), dimension);
}

static void bound_by_polyhedron(void *data) {
    Invariants *V = data;
    const Ring *A = V->local->ring;
    const Newton *N = A->J ? NULL : newton_find(V->local, NO_BUDGET);
    if (!N) budget_give_up(A->ctx);
    const int spread = newton_spread(N);
    bound_spread(V, spread, spread);
}

/* The reduction */

static bool may_choose(const Invariants *V) {
    const bool is_open = V->cone.relations && V->search == SEARCH_OPEN;
    return is_open && V->cone_dimension == V->spread && V->searched_degree < V->cone.degree;
}

static bool needs_more_cone(const Invariants *V) {
    return V->cone.relations && V->search == SEARCH_OPEN && V->cone.degree != EVERY_DEGREE && !may_choose(V);
}

static void grow_cone(void *data) {
    Invariants *V = data;
    take_cone(V, cone_grown(&V->cone));
}

static void complete_cone(void *data) {
    Invariants *V = data;
    take_cone(V, cone_completed(&V->cone));
}

/* Each cone gets a search of its own, since more relations may let a plainer choice through. */
static void choose_reduction(void *data) {
    Invariants *V = data;
    bool exhausted = false;
    const Ideal *forms = parameters_find(&V->cone, V->spread, V->forms, &exhausted);
    V->searched_degree = V->cone.degree;
    if (!forms) {
        if (V->cone.degree == EVERY_DEGREE) V->search = exhausted ? SEARCH_NONE_EXISTS : SEARCH_NONE_FOUND;
        return;
    }
    V->forms = forms;
    V->reduction = cone_elements(&V->cone, forms, V->local->ring);
    const int top = cone_top_degree(&V->cone, forms);
    if (top > V->cone.degree) return;
    V->reduction_number = top;
    V->search = SEARCH_DONE;
}

/* The turns */

static const struct {
    bool (*is_due)(const Invariants *V);
    void (*run)(void *V);
    Counter handicap; /* its work counts so many times */
    bool repeats;
    bool is_optional; /* other steps reach the same end */
} steps[INVARIANT_STEPS] = {
    {.is_due = always, .run = start_cone, .handicap = 1},
    {.is_due = lacks_spread, .run = bound_by_gradients, .handicap = 1, .is_optional = true},
    {.is_due = always, .run = find_colength, .handicap = 1},
    {.is_due = lacks_spread, .run = bound_by_height, .handicap = 2, .is_optional = true},
    {.is_due = may_choose, .run = choose_reduction, .handicap = 1, .repeats = true},
    {.is_due = needs_more_cone, .run = grow_cone, .handicap = 1, .repeats = true},
    {.is_due = lacks_spread, .run = bound_by_polyhedron, .handicap = 2, .is_optional = true},
    {.is_due = is_finite, .run = find_multiplicity, .handicap = 2},
    {.is_due = is_finite, .run = find_closure_colength, .handicap = 1},
    {.is_due = needs_more_cone, .run = complete_cone, .handicap = 8}};

static Counter standing(const Invariants *V, int step) {
    return (V->spent[step] + HEAD_START) * steps[step].handicap;
}

/* The step that goes next, or -1. *due gets the number of those that could. */
static int next_step(const Invariants *V, int *due) {
    int next = -1;
    *due = 0;
    for (int i = 0; i < INVARIANT_STEPS; i++) {
        if (V->is_over[i] || !steps[i].is_due(V)) continue;
        if (next < 0 || standing(V, i) < standing(V, next)) next = i;
        ++*due;
    }
    return next;
}

static bool take_turn(Invariants *V, int step, Counter budget) {
    Context *ctx = V->I->ring->ctx;
    const Counter start = ctx->work;
    Invariants copy = *V;
    const bool finished = steps[step].is_optional ? budget_try_optional(ctx, budget, steps[step].run, &copy)
                                                  : budget_try(ctx, budget, steps[step].run, &copy);
    if (finished) *V = copy;
    V->spent[step] += ctx->work - start;
    V->is_over[step] = finished ? !steps[step].repeats : ctx->work - start < budget;
    return finished;
}

static bool is_all_known(const Invariants *V) {
    const bool has_closure = V->closure_colength != NO_FIGURE || V->is_not_reduced;
    const bool has_lengths = V->is_infinite || (has_closure && V->multiplicity != NO_FIGURE);
    return has_lengths && V->search != SEARCH_OPEN;
}

bool invariants_advance(Invariants *V) {
    int due = 0;
    for (int step = next_step(V, &due); step >= 0; step = next_step(V, &due)) {
        ctx_spend(V->I->ring->ctx, 1); /* an optional step passes no limit on */
        if (take_turn(V, step, due == 1 ? NO_BUDGET : FIRST_TURN + TURN_GROWTH * V->spent[step])) return true;
    }
    if (!is_all_known(V)) budget_give_up(V->I->ring->ctx);
    return false;
}
