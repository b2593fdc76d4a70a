/* The order of methods: short proofs, the Newton polyhedron, curves, and last the Rees algebra. */
#include "solver.h"

#include "curves/finite.h"
#include "join.h"
#include "rings/grauert.h"
#include "rings/normal.h"
#include "rings/split.h"
#include "strata.h"

#define EXACT_DESCENT "the ring's descent, where Briancon-Skoda makes it exact"

enum {
    LARGEST_DESCENT_PRIME = 13,
    HIGHEST_ORDER = 1 << 29,
    NEWTON_BUDGET = 1 << 24,
    RING_TEST_BUDGET = 1 << 20
};

static void credit(Solver *S, const char *method, const char *proof) {
    S->method = method;
    S->proof = proof;
}

static void report(const Solver *S, const char *method, const char *task) {
    progress_task(S->I->ring->ctx, method, task, NO_GAP);
}

static void report_bound(const Solver *S, const Ideal *bound, int k) {
    progress_lower_bound(ideal_in(S->I->ring, bound), S->I, k);
}

Solver *solver_new(const Ideal *I, Method choice, Exponent Q) {
    const Ring *R = I->ring;
    Solver *S = NEW(R->ctx, Solver, 1);
    *S = (Solver){.I = I, .choice = choice, .closure = NEW(R->ctx, const Ideal *, 1)};
    S->descends = choice == METHOD_PLAIN && qth_is_known_exact(I);
    if (method_is_in_qth_c(choice) && !S->descends) S->papers = qth_closures(I, Q, false);
    if (I->count && !R->J && (R->local || R->global) && (choice == METHOD_AUTO || choice == METHOD_NEWTON)) {
        report(S, "newton", "looking for a polyhedron");
        S->newton = newton_find(I, choice == METHOD_AUTO ? NEWTON_BUDGET : UINT64_MAX);
    }
    return S;
}

Solver *solver_fork(const Solver *S) {
    Context *ctx = S->I->ring->ctx;
    Solver *copy = NEW(ctx, Solver, 1);
    *copy = *S;
    copy->closure = NEW(ctx, const Ideal *, S->room + 1);
    for (int k = 0; k < S->room; k++) copy->closure[k] = S->closure[k];
    if (S->part) copy->part = solver_fork(S->part);
    copy->components = NULL; /* it splits the ring again if it has to */
    return copy;
}

const Ideal *solver_basis(Solver *S) {
    const Ring *R = S->I->ring;
    if (S->basis) return S->basis;
    if (!ring_is_degree_first(R) && (R->local || R->global))
        R = ring_quotient(ring_by_degree(R->ctx, &R->field, R->n, R->local), R->J);
    return S->basis = basis_if_finite(ideal_in(R, S->I));
}

static void test_ring(void *solver) {
    jacobian_of(ring_global(((const Solver *)solver)->I->ring), RING_UNKNOWN);
}

static void require_evident_split(void *solver) {
    const Ring *R = ((const Solver *)solver)->I->ring;
    if (!split_is_evident(ring_global(R))) budget_give_up(R->ctx);
}

/* The exact method */

typedef struct {
    Solver *solver;
    const Rees *S;
    const Jacobian *base;
    Fractions found;
    int k;
    const Ideal *first, *answer; /* C(I) if it is known; C(I^k) */
} Attempt;

static void partial_ring(void *data, Fractions ring) {
    const Attempt *attempt = data;
    const AllLevels *levels = all_levels_of(attempt->S, ring);
    Ideal *bound = ideal_new(levels->I->ring);
    for (int i = 0; i < levels->values->count; i++)
        if (levels->level[i] >= attempt->k) ideal_push(bound, levels->values->g[i]);
    if (bound->count) report_bound(attempt->solver, bound, attempt->k);
}

static void by_grauert(void *data) {
    Attempt *attempt = data;
    const Ring *B = attempt->S->ring;
    attempt->found = grauert_normalize_along(jacobian_of(B, attempt->S->A->J ? RING_REDUCED : RING_DOMAIN),
                                             poly_variable(B, B->n - 1, 1), partial_ring, attempt);
}

static void by_descent(void *data) {
    Attempt *attempt = data;
    report(attempt->solver, "qth-power", "normalizing the Rees algebra");
    attempt->found =
        normal_by_descent(all_levels_conductor(attempt->S, attempt->base->D, attempt->base->dimension));
}

const AllLevels *solver_all_levels(Solver *S, int k) {
    if (S->levels) return S->levels;
    const Ideal *I = solver_basis(S);
    const Ring *A = ring_global(I->ring);
    Attempt attempt = {.solver = S, .base = jacobian_of(A, RING_UNKNOWN), .k = k};
    const Ideal *given = ideal_in(A, S->I), *fewer = ideal_minimal(I);
    report(S, "rees", "presenting the Rees algebra");
    attempt.S = rees_new(fewer->count < given->count ? ideal_in(A, fewer) : given, NULL);
    Entrant entrants[] = {{by_grauert, 0},
                          {by_descent, A->field.p <= 3    ? 0
                                       : A->field.p <= 7  ? 2
                                       : A->field.p <= 23 ? 4
                                                          : 8}};
    if (A->field.p > LARGEST_FROBENIUS_P) entrants[1].run = NULL;
    race(A->ctx, entrants, 2, &attempt);
    return S->levels = all_levels_of(attempt.S, attempt.found);
}

static void by_levels(void *data) {
    Attempt *attempt = data;
    Solver trial = *attempt->solver; /* what a failed attempt learns is freed with it */
    attempt->answer = all_levels_closure(solver_all_levels(&trial, attempt->k), attempt->k);
    *attempt->solver = trial;
    credit(attempt->solver, "rees", "normalization of the Rees algebra");
}

/* Finite ideals */

static const Ideal *at_point(const Ideal *I, int k, int *used) {
    Solver *S = solver_new(ideal_generators(I), METHOD_AUTO, 0);
    S->basis = I;
    const Ideal *U = solver_closure(S, k);
    for (; S; S = S->part) *used |= S->used | (S->newton ? USED_NEWTON : 0) | (S->levels ? USED_REES : 0);
    return U;
}

static void by_curves(void *data) {
    Attempt *attempt = data;
    int used = 0;
    const Ring *R = attempt->solver->basis->ring;
    const bool needs_singular = attempt->k > 1 && R->J && !R->local;
    const Ideal *singular = needs_singular ? jacobian_of(ring_global(R), RING_UNKNOWN)->jacobian : NULL;
    attempt->answer = finite_closure(attempt->solver->basis, attempt->k, singular,
                                     attempt->solver->choice == METHOD_AUTO ? at_point : NULL, &used);
    attempt->solver->used = used;
    if (used & USED_REES)
        credit(attempt->solver, "rees", "normalization of the Rees algebra at each multiple point");
    else if (used & USED_REDUCTION)
        credit(attempt->solver, "curves", "curves from above, a reduction from below");
    else if (used & USED_QTH)
        credit(attempt->solver, "qth-power", "curves from above, the Qth-power loop from below");
    else if (used & USED_CURVES)
        credit(attempt->solver, "curves", "curves from above meet the lower bound");
    else if (used & USED_NEWTON)
        credit(attempt->solver, "newton", "a Newton polyhedron at each multiple point");
    else
        credit(attempt->solver, "radical", "a power of a radical ideal at smooth points");
}

/* Other ideals */

static void solve_part(void *data) {
    Attempt *attempt = data;
    attempt->answer = solver_closure(solver_new(attempt->first, METHOD_AUTO, 0), attempt->k);
}

/* If the ring of a part is not reduced, that is no fault of the problem's. */
static const Ideal *sub_closure(const Ideal *I, int k) {
    Context *ctx = I->ring->ctx;
    Attempt attempt = {.k = k, .first = I};
    const Failure failure = ctx_try(ctx, solve_part, &attempt);
    if (failure == FAIL_INPUT) return NULL;
    if (failure != FAIL_NONE) ctx_fail(ctx, failure, ctx->reason);
    return attempt.answer;
}

static void run_strata(Attempt *attempt, bool descend) {
    report(attempt->solver, "curves", "closing the ideal away from finitely many points");
    const Strata asked = {.I = attempt->solver->I,
                          .first = attempt->first,
                          .k = attempt->k,
                          .descend = descend,
                          .close = sub_closure};
    attempt->answer = strata_closure(&asked);
}

static void by_fibres(void *data) {
    Attempt *attempt = data;
    run_strata(attempt, false);
    credit(attempt->solver, "curves",
           "closed away from finitely many points; there, curves from above, a reduction from below");
}

static void by_codimension_two(void *data) {
    Attempt *attempt = data;
    run_strata(attempt, true);
    credit(attempt->solver, "qth-power",
           "the ring's descent in codimension 2; elsewhere, curves from above, a reduction from below");
}

/* Two generators in a polynomial ring */

static bool has_two_generators(const Solver *S) {
    return !S->I->ring->J && (S->I->count <= 2 || S->I->ring->n <= 2);
}

static void by_exact_descent(void *data) {
    Attempt *attempt = data;
    report(attempt->solver, "qth-power", "running the ring's descent");
    attempt->answer = qth_ring_descent(attempt->solver->basis);
    credit(attempt->solver, "qth-power", EXACT_DESCENT);
}

/* The powers I^{p-1} make the descent dearer with each prime. */
static Entrant descent_entrant(const Solver *S, int k, bool finite) {
    const Ring *R = S->I->ring;
    const Coef p = R->field.p;
    const Entrant none = {NULL, 0};
    if (S->choice != METHOD_AUTO || R->J || k > 1 || p > LARGEST_DESCENT_PRIME || !(R->local || R->global))
        return none;
    if (finite) return has_two_generators(S) ? (Entrant){by_exact_descent, p <= 3 ? 2 : 4} : none;
    if (ideal_dimension(ideal_in(ring_global(R), S->I)) != R->n - 2) return none;
    return (Entrant){by_codimension_two, p <= 3 ? -2 : p <= 5 ? -1 : 3};
}

/* A finite ideal's reduced basis often shows a generator v - h that the given ones hide. */
bool solver_simplify(Solver *S) {
    const Ring *R = S->I->ring;
    if (S->part) return true;
    const Ideal *I = solver_basis(S),
                *given = R->local && !R->J && ideal_is_finite(I) ? ideal_in(R, I) : S->I;
    S->simpler = simplify_ideal(given, !ideal_is_finite(I));
    S->part = S->simpler.rest ? solver_new(S->simpler.rest, METHOD_AUTO, 0) : NULL;
    return S->part != NULL;
}

/* C((f K)^k) is f^k C(K^k). For a new variable x, C((x, K)^k) is the sum of the x^i C(K^{k-i}). */
static const Ideal *from_part(Solver *S, int k) {
    const Ring *R = S->I->ring;
    const Simpler *how = &S->simpler;
    int *where = NEW(R->ctx, int, R->n);
    for (int v = 0; v < R->n; v++) where[v] = v + (how->dropped >= 0 && v >= how->dropped);
    const Ideal *U = ideal_unit(R);
    for (int j = how->dropped >= 0 && how->piece->length ? 1 : k; j <= k; j++) {
        const Ideal *part = ideal_rename(R, ideal_generators(solver_closure(S->part, j)), where);
        U = how->dropped < 0 ? ideal_times(part, poly_pow(how->piece, k))
                             : ideal_sum(ideal_times(U, how->piece), part);
    }
    credit(S, S->part->method, S->part->proof);
    return S->basis->ring == R && ideal_is_finite(S->basis) ? ideal_sum(ideal_power(S->basis, k), U) : U;
}

static const Ideal *by_newton(Solver *S, int k, const Ideal **fresh) {
    credit(S, "newton",
           ideal_is_monomial(S->I) ? "Newton polyhedron" : "Newton polyhedron of a nondegenerate ideal");
    return newton_closure(S->newton, k, fresh);
}

static const Ideal *prove(Solver *S, int k) {
    const Ring *R = S->I->ring;
    Attempt attempt = {.solver = S, .k = k};
    if (S->choice == METHOD_NEWTON && S->I->count) budget_give_up(R->ctx);
    if (R->local && ideal_is_unit(S->I)) {
        credit(S, "trivial", "the unit ideal is closed");
        return ideal_unit(R);
    }
    /* The test of the ring can be dear. Here it only gives a prompt error; a proof that needs it runs it
     * whole. */
    const bool dear_ring = R->J && !S->is_component && !budget_try(R->ctx, RING_TEST_BUDGET, test_ring, S);
    if (dear_ring && budget_try(R->ctx, RING_TEST_BUDGET, require_evident_split, S))
        return join_closure(S, k);
    const Ideal *I = solver_basis(S);
    if (ideal_is_unit(I)) {
        credit(S, "trivial", "the unit ideal is closed");
        return ideal_unit(R);
    }
    if (ideal_subset(I, ideal_new(I->ring))) {
        test_ring(S);
        credit(S, "trivial", "zero is closed in a reduced ring");
        return ideal_new(R);
    }
    const bool finite = ideal_is_finite(I);
    if (S->choice == METHOD_AUTO && !(finite && R->global) && solver_simplify(S)) return from_part(S, k);
    if (S->choice == METHOD_AUTO && k > 1 && has_two_generators(S)) /* C(I^k) = I^{k-1} C(I) */
        return ideal_times_power(solver_closure(S, 1), finite && I->ring == R ? I : S->I, k - 1);
    /* High powers need many curves, and cost the Rees algebra nothing more. Many relations make curves
     * slow. */
    const bool curves = S->choice != METHOD_REES && !S->levels && (finite || R->local || R->global);
    const bool dear = k > 4 || (!finite && R->J && (R->J->shorter ? R->J->shorter : R->J)->count > 3);
    if (curves && !finite && k > 1 && !dear) attempt.first = solver_closure(S, 1);
    Entrant entrants[] = {{NULL, 0},
                          {!curves  ? NULL
                           : finite ? by_curves
                                    : by_fibres,
                           dear ? 3 : 1},
                          {S->choice == METHOD_CURVES ? NULL : by_levels, dear ? 1 : 4}};
    entrants[0] = descent_entrant(S, k, finite);
    race(R->ctx, entrants, 3, &attempt);
    return attempt.answer->ring == R ? attempt.answer : ideal_in(R, ideal_generators(attempt.answer));
}

static void prove_whole(void *data) {
    Attempt *attempt = data;
    attempt->answer = prove(attempt->solver, attempt->k);
}

/* The methods above need components of one dimension, and say so when they find otherwise. */
static const Ideal *prove_or_split(Solver *S, int k) {
    Attempt attempt = {.solver = S, .k = k};
    if (S->components) return join_closure(S, k);
    if (!S->I->ring->J || S->is_component) return prove(S, k);
    if (jacobian_accepts(S->I->ring->ctx, prove_whole, &attempt)) return attempt.answer;
    /* What the attempt learnt has been freed with it. */
    *S = (Solver){.I = S->I, .choice = S->choice, .closure = S->closure, .room = S->room};
    for (int j = 0; j < S->room; j++) S->closure[j] = NULL;
    return join_closure(S, k);
}

static const Ideal *by_descent_alone(Solver *S, int k) {
    credit(S, "qth-power", EXACT_DESCENT);
    return k == 1 ? qth_ring_descent(S->I) : ideal_times_power(solver_closure(S, 1), S->I, k - 1);
}

const Ideal *solver_closure(Solver *S, int k) {
    Context *ctx = S->I->ring->ctx;
    if (S->newton) return by_newton(S, k, NULL);
    if (S->papers) {
        credit(S, "qth-power", NULL);
        return qth_level(S->papers, k);
    }
    for (; S->room <= k; S->room++) {
        S->closure = ctx_grow(ctx, S->closure, S->room, sizeof(Ideal *));
        S->closure[S->room] = NULL;
    }
    if (!S->closure[k]) {
        const Ideal *U = S->descends ? by_descent_alone(S, k) : prove_or_split(S, k);
        S->closure[k] = U;
    }
    return S->closure[k];
}

const Ideal *solver_generators(Solver *S, int k, const Ideal **fresh) {
    if (S->newton) return by_newton(S, k, fresh);
    const Ideal *U = solver_closure(S, k),
                *I = S->basis && S->basis->ring == U->ring ? S->basis : basis_if_finite(S->I);
    return ideal_generators_over(U, k > 1 ? ideal_power(I, k) : U->ring->global ? S->I : I, fresh);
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
