/* The methods for C(I^k). A Newton polyhedron, if there is one, answers everything. Otherwise the table of
 * short proofs is tried in order, and then the table of general methods runs as a race. docs/proofs.md has
 * the arguments.
 *
 * Invariant: the methods assume that the ring's components have one dimension, and any that relies on it
 * calls jacobian_of. If that refuses, we split the ring and start again. */
#include "solver.h"

#include "curves/finite.h"
#include "rings/jacobian.h"
#include "rings/split.h"

#include "shift.h"
#include "strata.h"

enum {
    HIGHEST_ORDER = 1 << 29,    /* doubling it still fits an int */
    NEWTON_BUDGET = 1 << 24,    /* a polyhedron can have exponentially many faces to test */
    SHIFT_BUDGET = 1 << 20,     /* a wrong change of coordinates can expand to very many terms */
    RING_TEST_BUDGET = 1 << 20, /* for a test that only gives a prompt error */
    HIGHEST_CURVE_POWER = 4,    /* higher powers need many curves, and cost the Rees algebra nothing more */
    MOST_CURVE_RELATIONS = 3    /* more make the saturations for a curve slow */
};

static void credit(Solver *S, const char *method, const char *proof) {
    S->method = method;
    S->proof = proof;
}

void solver_credit(Solver *S, const MethodRow *winner) {
    if (winner->name) S->method = winner->name;
    if (winner->proof) S->proof = winner->proof;
}

static void report(const Solver *S, const char *method, const char *task) {
    progress_task(S->I->ring->ctx, method, task, NO_GAP);
}

Solver *solver_new(const Ideal *I, Method choice, Exponent Q) {
    const Ring *R = I->ring;
    Solver *S = NEW(R->ctx, Solver, 1);
    *S = (Solver){.I = I, .choice = choice};
    S->descends = choice == METHOD_PLAIN && qth_is_known_exact(I);
    if (method_is_in_qth_c(choice) && !S->descends) S->papers = qth_closures(I, Q, false);
    if (I->count && !R->J && !ring_is_mixed(R) && (choice == METHOD_AUTO || choice == METHOD_NEWTON)) {
        report(S, "newton", "looking for a polyhedron");
        S->newton = newton_find(I, choice == METHOD_AUTO ? NEWTON_BUDGET : NO_BUDGET);
    }
    return S;
}

Solver *solver_fork(const Solver *S) {
    Solver *copy = NEW(S->I->ring->ctx, Solver, 1);
    *copy = *S;
    return copy;
}

const Ideal *solver_basis(Solver *S) {
    const Ring *R = S->I->ring;
    if (S->basis) return S->basis;
    const bool suits = ring_is_degree_first(R) && !ring_has_awkward_weights(R);
    if (!suits && !ring_is_mixed(R)) R = ring_in_degree_order(R, R->local);
    S->basis = basis_if_finite(ideal_in(R, S->I));
    return S->basis;
}

/* A finite ideal's reduced basis often shows a generator v - h that the given ones hide. */
Solver *solver_part(Solver *S) {
    const Ring *R = S->I->ring;
    if (!S->part) {
        const Ideal *I = solver_basis(S);
        const bool finite = ideal_is_finite(I);
        S->simpler = simplify_ideal(R->local && !R->J && finite ? ideal_in(R, I) : S->I, !finite);
        if (!S->simpler.rest) budget_give_up(R->ctx);
        S->part = solver_new(S->simpler.rest, METHOD_AUTO, 0);
    }
    Solver *part = solver_fork(S->part);
    S->part = part;
    return part;
}

/* The task of every method for C(I^k) */

typedef struct {
    Solver solver; /* in the two tables, it has its basis */
    int k;
    bool finite;         /* the basis is that of a finite ideal */
    bool curves_apply;   /* for the race */
    const Ideal *first;  /* for the race: C(I), if k > 1 and that has been found */
    const Ideal *answer; /* in the ideal's ring or in that of its basis */
} ClosureTask;

static const Ring *ring_of(const ClosureTask *task) { return task->solver.I->ring; }

/* Short proofs */

static void test_ring(void *data) { jacobian_of(ring_global(ring_of(data)), RING_UNKNOWN); }

static bool is_unit(const void *task) { return ideal_is_unit(((const ClosureTask *)task)->solver.basis); }

static void by_unit(void *data) {
    ClosureTask *task = data;
    task->answer = ideal_unit(ring_of(task));
}

static bool is_zero(const void *task) {
    const Ideal *I = ((const ClosureTask *)task)->solver.basis;
    return ideal_subset(I, ideal_new(I->ring));
}

static void by_zero(void *data) {
    ClosureTask *task = data;
    test_ring(task);
    task->answer = ideal_new(ring_of(task));
}

/* A finite global ideal is simplified later, at each of its points. */
static bool may_have_part(const void *data) {
    const ClosureTask *task = data;
    return !(task->finite && ring_of(task)->global);
}

/* C((f K)^k) is f^k C(K^k). For a new variable x, C((x, K)^k) is the sum of the x^i C(K^{k-i}). */
static void by_part(void *data) {
    ClosureTask *task = data;
    Solver *S = &task->solver;
    Solver *part = solver_part(S);
    const Ring *R = S->I->ring;
    const Simpler *how = &S->simpler;
    const int k = task->k;
    int *where = NEW(R->ctx, int, R->n);
    for (int v = 0; v < R->n; v++) where[v] = v + (how->dropped >= 0 && v >= how->dropped);
    const Ideal *U = ideal_unit(R);
    for (int j = how->dropped >= 0 && how->piece->length ? 1 : k; j <= k; j++) {
        const Ideal *closure = ideal_rename(R, ideal_generators(solver_closure(part, j)), where);
        U = how->dropped < 0 ? ideal_times(closure, poly_pow(how->piece, k))
                             : ideal_sum(ideal_times(U, how->piece), closure);
    }
    credit(S, part->method, part->proof);
    task->answer = S->basis->ring == R && task->finite ? ideal_sum(ideal_power(S->basis, k), U) : U;
}

static bool is_power_of_pair(const void *data) {
    const ClosureTask *task = data;
    const Ring *R = ring_of(task);
    return task->k > 1 && !R->J && MIN(task->solver.I->count, R->n) <= 2;
}

/* With two generators or two variables, C(I^k) = I^{k-1} C(I). The proof of C(I) is the one named. */
static void by_first_level(void *data) {
    ClosureTask *task = data;
    Solver *S = &task->solver;
    const Ideal *I = task->finite && S->basis->ring == S->I->ring ? S->basis : S->I;
    task->answer = ideal_times_power(solver_closure(S, 1), I, task->k - 1);
}

/* A finite ideal's corner keeps its polynomials short anyway. */
static bool may_be_shifted(const void *data) {
    const ClosureTask *task = data;
    const Ring *R = ring_of(task);
    return !task->finite && !task->solver.levels && !R->J && !ring_is_mixed(R);
}

typedef struct {
    const Ideal *I;
    Shift found;
} ShiftSearch;

static void search_for_shift(void *data) {
    ShiftSearch *search = data;
    search->found = shift_find(search->I);
}

static void by_shift(void *data) {
    ClosureTask *task = data;
    Solver *S = &task->solver;
    Context *ctx = S->I->ring->ctx;
    if (!S->shifted) {
        ShiftSearch search = {.I = S->I};
        budget_try_optional(ctx, SHIFT_BUDGET, search_for_shift, &search);
        if (!search.found.shorter) budget_give_up(ctx);
        S->shifted = solver_new(search.found.shorter, METHOD_AUTO, 0);
        S->coordinates = search.found.coordinates;
    }
    Solver *shifted = solver_fork(S->shifted);
    S->shifted = shifted;
    task->answer = ideal_map(S->I->ring, ideal_generators(solver_closure(shifted, task->k)), S->coordinates);
    credit(S, shifted->method, shifted->proof);
}

#define UNIT_PROOF "the unit ideal is closed"

static const MethodRow short_proofs[] = {
    {.applies = is_unit, .run = by_unit, .name = "trivial", .proof = UNIT_PROOF, .family = EVERY_FAMILY},
    {.applies = is_zero,
     .run = by_zero,
     .name = "trivial",
     .proof = "zero is closed in a reduced ring",
     .family = EVERY_FAMILY},
    {.applies = may_have_part, .run = by_part},
    {.applies = is_power_of_pair, .run = by_first_level},
    {.applies = may_be_shifted, .run = by_shift},
};

/* General methods */

static bool curves_are_slow(const ClosureTask *task) {
    if (task->k > HIGHEST_CURVE_POWER) return true;
    return !task->finite && ring_relations(ring_of(task))->count > MOST_CURVE_RELATIONS;
}

static int curves_share(const void *task) { return curves_are_slow(task) ? FULL_SHARE / 32 : FULL_SHARE / 8; }
static int levels_share(const void *task) { return curves_are_slow(task) ? FULL_SHARE / 8 : FULL_SHARE / 64; }

static void by_levels(void *data) {
    ClosureTask *task = data;
    task->answer = all_levels_closure(solver_all_levels(&task->solver, task->k), task->k);
}

static const Ideal *at_point(const Ideal *I, int k, int *used) {
    Solver *there = solver_new(ideal_generators(I), METHOD_AUTO, 0);
    there->basis = I;
    const Ideal *U = solver_closure(there, k);
    for (const Solver *S = there; S; S = S->part)
        *used |= S->used | (S->newton ? USED_NEWTON : 0) | (S->levels ? USED_REES : 0);
    return U;
}

/* The proof that is named is the deepest that any point needed. */
static void credit_points(Solver *S) {
    if (S->used & USED_REES)
        credit(S, "rees", "normalization of the Rees algebra at each multiple point");
    else if (S->used & USED_REDUCTION)
        credit(S, "curves", "curves from above, a reduction from below");
    else if (S->used & USED_QTH)
        credit(S, "qth-power", "curves from above, the Qth-power loop from below");
    else if (S->used & USED_CURVES)
        credit(S, "curves", "curves from above meet the lower bound");
    else if (S->used & USED_NEWTON)
        credit(S, "newton", "a Newton polyhedron at each multiple point");
    else
        credit(S, "radical", "a power of a radical ideal at smooth points");
}

static bool may_use_points(const void *data) {
    const ClosureTask *task = data;
    return task->curves_apply && task->finite;
}

static void by_points(void *data) {
    ClosureTask *task = data;
    Solver *S = &task->solver;
    const Ring *R = S->basis->ring;
    const bool needs_singular = task->k > 1 && R->J && !R->local;
    const Ideal *singular = needs_singular ? jacobian_of(ring_global(R), RING_UNKNOWN)->jacobian : NULL;
    S->used = 0;
    task->answer =
        finite_closure(S->basis, task->k, singular, S->choice == METHOD_AUTO ? at_point : NULL, &S->used);
    credit_points(S);
}

static void solve_simpler(void *data) {
    ClosureTask *task = data;
    task->answer = solver_closure(solver_new(task->solver.I, METHOD_AUTO, 0), task->k);
}

/* If the ring of a chart or a fibre is not reduced, that is no fault of the problem's. */
static const Ideal *simpler_closure(const Ideal *I, int k) {
    Context *ctx = I->ring->ctx;
    ClosureTask task = {.solver.I = I, .k = k};
    const Failure failure = ctx_try(ctx, solve_simpler, &task);
    if (failure == FAIL_INPUT) return NULL;
    if (failure != FAIL_NONE) ctx_fail(ctx, failure, ctx->reason);
    return task.answer;
}

static void run_strata(ClosureTask *task, bool descend) {
    report(&task->solver, "curves", "closing the ideal away from finitely many points");
    const Strata asked = {.I = task->solver.I,
                          .first = task->first,
                          .k = task->k,
                          .descend = descend,
                          .close = simpler_closure};
    task->answer = strata_closure(&asked);
}

static bool may_use_fibres(const void *data) {
    const ClosureTask *task = data;
    return task->curves_apply && !task->finite;
}

static void by_fibres(void *task) { run_strata(task, false); }

static bool has_codimension_two(const void *data) {
    const ClosureTask *task = data;
    const Ring *R = ring_of(task);
    if (task->finite || task->k > 1) return false;
    if (R->J || !field_p_at_most(&R->field, LARGEST_DESCENT_P) || ring_is_mixed(R)) return false;
    return ideal_dimension(ideal_in(ring_global(R), task->solver.I)) == R->n - 2;
}

static int codimension_two_share(const void *task) {
    enum { LARGEST_P_BEFORE_FIBRES = 5 }; /* from 7 on, I^{p-1} costs more than the fibres do */
    const Field *F = &ring_of(task)->field;
    if (field_p_at_most(F, LARGEST_QUICK_DESCENT_P)) return FULL_SHARE;
    return field_p_at_most(F, LARGEST_P_BEFORE_FIBRES) ? FULL_SHARE / 2 : FULL_SHARE / 32;
}

static void by_codimension_two(void *task) { run_strata(task, true); }

static const MethodRow general_methods[] = {
    {.applies = has_codimension_two,
     .share_for = codimension_two_share,
     .run = by_codimension_two,
     .name = "qth-power",
     .proof = "the ring's descent in codimension 2; elsewhere, curves from above, a reduction from below"},
    {.applies = may_use_points, .share_for = curves_share, .run = by_points, .family = METHOD_CURVES},
    {.applies = may_use_fibres,
     .share_for = curves_share,
     .run = by_fibres,
     .family = METHOD_CURVES,
     .name = "curves",
     .proof = "closed away from finitely many points; there, curves from above, a reduction from below"},
    {.share_for = levels_share,
     .run = by_levels,
     .family = METHOD_REES,
     .name = "rees",
     .proof = "normalization of the Rees algebra"},
};

static const MethodRow *run_general_methods(ClosureTask *task) {
    Solver *S = &task->solver;
    const Ring *R = S->I->ring;
    task->curves_apply = S->choice != METHOD_REES && !S->levels && (task->finite || !ring_is_mixed(R));
    if (may_use_fibres(task) && task->k > 1 && !curves_are_slow(task)) task->first = solver_closure(S, 1);
    return schedule_run(R->ctx, &(Schedule){METHODS(general_methods, ClosureTask), .only = (int)S->choice},
                        task);
}

/* Whole rings and split ones */

static void require_evident_split(void *task) {
    const Ring *R = ring_of(task);
    if (!split_is_evident(ring_global(R))) budget_give_up(R->ctx);
}

/* A ring whose test is slow is better split, if a zero divisor is in plain sight. */
static bool is_better_split(ClosureTask *task) {
    const Ring *R = ring_of(task);
    if (!R->J || task->solver.is_component) return false;
    if (budget_try(R->ctx, RING_TEST_BUDGET, test_ring, task)) return false;
    return budget_try(R->ctx, RING_TEST_BUDGET, require_evident_split, task);
}

static void prove(void *data) {
    ClosureTask *task = data;
    Solver *S = &task->solver;
    const Ring *R = S->I->ring;
    if (S->choice == METHOD_NEWTON && S->I->count) budget_give_up(R->ctx);
    if (R->local && ideal_is_unit(S->I)) { /* the origin may not even lie in the ring */
        credit(S, "trivial", UNIT_PROOF);
        by_unit(task);
        return;
    }
    if (is_better_split(task)) {
        task->answer = solver_closure_on_parts(S, task->k);
        return;
    }
    task->finite = ideal_is_finite(solver_basis(S));
    const Schedule in_order = {METHODS(short_proofs, ClosureTask), .kind = SCHEDULE_IN_ORDER,
                               .only = (int)S->choice};
    const MethodRow *winner = schedule_try(R->ctx, &in_order, task);
    solver_credit(S, winner ? winner : run_general_methods(task));
    if (task->answer->ring != R) task->answer = ideal_in(R, ideal_generators(task->answer));
}

static const Ideal *prove_or_split(Solver *S, int k) {
    const Ring *R = S->I->ring;
    if (S->components) return solver_closure_on_parts(S, k);
    ClosureTask task = {.solver = *S, .k = k};
    if (!R->J || S->is_component) {
        prove(&task);
    } else if (!jacobian_accepts(R->ctx, prove, &task)) {
        *S = (Solver){.I = S->I, .choice = S->choice};
        return solver_closure_on_parts(S, k);
    }
    *S = task.solver;
    return task.answer;
}

/* The questions */

static const Ideal *by_newton(Solver *S, int k, const Ideal **fresh) {
    credit(S, "newton",
           ideal_is_monomial(S->I) ? "Newton polyhedron" : "Newton polyhedron of a nondegenerate ideal");
    return newton_closure(S->newton, k, fresh);
}

static const Ideal *by_descent_alone(Solver *S, int k) {
    credit(S, "qth-power", "the ring's descent, where Briancon-Skoda makes it exact");
    return k == 1 ? qth_ring_descent(S->I) : ideal_times_power(solver_closure(S, 1), S->I, k - 1);
}

const Ideal *solver_closure(Solver *S, int k) {
    if (S->newton) return by_newton(S, k, NULL);
    if (S->papers) {
        credit(S, "qth-power", NULL);
        return qth_level(S->papers, k);
    }
    for (const KnownClosure *known = S->known; known; known = known->next)
        if (known->k == k) return known->closure;
    const Ideal *closure = S->descends ? by_descent_alone(S, k) : prove_or_split(S, k);
    KnownClosure *known = NEW(S->I->ring->ctx, KnownClosure, 1);
    *known = (KnownClosure){.k = k, .closure = closure, .next = S->known};
    S->known = known;
    return closure;
}

const Ideal *solver_generators(Solver *S, int k, const Ideal **fresh) {
    if (S->newton) return by_newton(S, k, fresh);
    const Ideal *U = solver_closure(S, k);
    const Ideal *I = S->basis && S->basis->ring == U->ring ? S->basis : basis_if_finite(S->I);
    if (k > 1) return ideal_generators_over(U, ideal_power(I, k), fresh);
    return ideal_generators_over(U, U->ring->global ? S->I : I, fresh);
}

bool solver_contains(Solver *S, const Poly *f, int k) {
    int64_t weight = 0;
    if (!S->newton) return ideal_contains(solver_closure(S, k), f);
    credit(S, "newton", "Newton polyhedron");
    return newton_exclude(S->newton, f, k, &weight) < 0;
}

/* A polyhedron answers for any power at once, so with one we search by doubling. */
int solver_order(Solver *S, const Poly *f, void (*reached)(void *data, int k), void *data) {
    int order = 0;
    for (int step = 1; step > 0; step /= 2) {
        for (; solver_contains(S, f, order + step); step *= S->newton ? 2 : 1) {
            order += step;
            if (order >= HIGHEST_ORDER) ctx_fail(f->ring->ctx, FAIL_LIMIT, "the order is above 2^29");
            if (reached) reached(data, order);
        }
    }
    return order;
}
