/* The whole closure races some tests of f alone. docs/proofs.md has the arguments. */
#include "member.h"

#include "curves/curve.h"
#include "initial_forms.h"
#include "witness.h"

enum { MOST_CURVES = 6, SUSPICIOUS_ORDER = 2 };

typedef struct {
    Membership *M;
    int k;
    Solver *solver; /* the whole closure's own, until it has finished */
    bool member;
} Question;

static void settle(Question *question, bool member, const char *method, const char *proof) {
    question->member = member;
    question->M->method = method;
    question->M->proof = proof;
    question->M->solver = NULL;
}

static void by_closure(void *data) {
    Question *question = data;
    Solver *S = question->solver;
    const bool member = solver_contains(S, question->M->f, question->k);
    settle(question, member, S->method, S->proof);
    question->M->solver = S;
}

static void by_weights(void *data) {
    Question *question = data;
    const Membership *M = question->M;
    const Newton *hull = newton_hull(M->I);
    int64_t weight = 0;
    if (!hull || newton_exclude(hull, M->f, question->k, &weight) < 0) budget_give_up(M->I->ring->ctx);
    settle(question, false, "newton", "a facet of the Newton polyhedron excludes it");
}

static void by_initial_forms(void *data) {
    Question *question = data;
    const Membership *M = question->M;
    const Ring *R = M->I->ring;
    if (!R->local && !R->global) budget_give_up(R->ctx);
    if (!initial_forms_show_integral(M->I, question->k, M->f)) budget_give_up(R->ctx);
    settle(question, true, "newton", "it is as heavy as generators whose initial forms have no common zero");
}

/* More bounds may come, so this uses up its turn instead of leaving the race. */
static void by_bounds(void *data) {
    Question *question = data;
    const Membership *M = question->M;
    Context *ctx = M->I->ring->ctx;
    for (int i = M->bounds->count - 1; i >= 0; i--) {
        const bool upper = M->bounds->note[i].upper;
        const Ideal *bound = bounds_carried(M->bounds, i);
        if (!bound || ideal_contains(basis_if_found(bound), M->f) == upper) continue;
        settle(question, !upper, "bounds",
               upper ? "it lies outside an upper bound" : "it lies in the lower bound");
        return;
    }
    ctx_spend(ctx, engine_of(ctx)->budget_end - ctx->work);
    budget_give_up(ctx);
}

/* With L = I^k and U = L + (f), looks for an r with f^{r+1} in L U^r. For a non-member there is none. */
static void by_reduction(void *data) {
    Question *question = data;
    const Poly *f = question->M->f, *top = f;
    const Ideal *L = ideal_power(basis_if_found(question->M->I), question->k), *product = L;
    while (!ideal_contains(product, top)) {
        product = ideal_product(L, ideal_sum(product, ideal_of(top)));
        top = poly_mul(top, f);
    }
    settle(question, true, "reduction",
           top == f ? "it lies in the power of the ideal" : "a reduction for the element alone");
}

static void by_equation(void *data) {
    Question *question = data;
    const bool member = witness_equation(question->M->I, question->k, question->M->f) != NULL;
    settle(question, member, "elimination",
           member ? "an equation of integral dependence" : "no relation of the element is monic");
}

static bool vanishes_at_origin(const Ideal *list) {
    for (int i = 0; list && i < list->count; i++)
        if (poly_constant_term(list->g[i])) return false;
    return true;
}

static bool is_excluded_at_origin(const Ideal *I, int k, const Poly *f) {
    const Ring *R = I->ring;
    if (!vanishes_at_origin(I) || !vanishes_at_origin(R->J)) return false;
    const Ring *A = ring_quotient(ring_by_degree(R->ctx, &R->field, R->n, false), ring_global(R)->J);
    const Ring *local = ring_quotient(ring_by_degree(R->ctx, &R->field, R->n, true), A->J);
    const Ideal *probe = ideal_of(poly_in(A, f));
    Site site = curve_site(basis_if_found(ideal_in(local, I)), A);
    if (site.dimension < 1 || !ideal_generators(site.I)->count) return false;
    site.field = field_enlarged(R->ctx, &R->field);
    for (int draw = 0; draw < MOST_CURVES; draw++)
        if (curve_accepted(&site, k, probe, ring_origin(local, local)->g) != probe) return true;
    return false;
}

static void by_curve(void *data) {
    Question *question = data;
    const Membership *M = question->M;
    const Ring *R = M->I->ring;
    if (!R->local && !R->global) budget_give_up(R->ctx);
    if (!is_excluded_at_origin(M->I, question->k, M->f)) budget_give_up(R->ctx);
    settle(question, false, "curves", "a curve on which it is outside the power of the ideal");
}

static Solver *solver_of(Membership *M) {
    if (!M->solver) M->solver = solver_new(M->I, M->choice, M->Q);
    return M->solver;
}

static bool by_tests_alone(Membership *M, int k) {
    Question question = {.M = M, .k = k};
    Entrant entrants[] = {
        {by_weights, 0}, {by_initial_forms, 0}, {by_curve, 0}, {by_reduction, 0}, {by_equation, 0}};
    race(M->I->ring->ctx, entrants, sizeof entrants / sizeof *entrants, &question);
    return question.member;
}

bool member_holds(Membership *M, int k) {
    if (M->alone) return by_tests_alone(M, k);
    Question question = {.M = M, .k = k, .solver = solver_of(M)};
    if (M->choice != METHOD_AUTO || question.solver->newton) {
        by_closure(&question);
        return question.member;
    }
    Entrant entrants[] = {{by_closure, 0},   {by_weights, 0},  {by_initial_forms, 0}, {by_bounds, 2},
                          {by_reduction, 2}, {by_equation, 1}, {by_curve, 1}};
    bounds_restart(M->bounds, M->I, k);
    race(M->I->ring->ctx, entrants, sizeof entrants / sizeof *entrants, &question);
    bounds_restart(M->bounds, NULL, 0);
    return question.member;
}

/* In a domain, or at a point, only 0 lies in f I. */
static bool has_infinite_order(Membership *M) {
    const Ring *R = M->I->ring;
    if (!R->J || R->local || !ideal_contains(ideal_times(M->I, M->f), M->f)) return false;
    M->method = "trivial";
    M->proof = "it is its own multiple by an element of the ideal";
    return true;
}

int member_order(Membership *M, void (*reached)(void *data, int k), void *data) {
    Solver *S = M->alone ? NULL : solver_of(M);
    int order = 0;
    if (S && S->newton) {
        order = solver_order(S, M->f, reached, data);
        M->method = S->method;
        M->proof = S->proof;
        return order;
    }
    while (member_holds(M, order + 1)) {
        order++;
        if (reached) reached(data, order);
        if (order == SUSPICIOUS_ORDER && has_infinite_order(M)) return INFINITE_ORDER;
    }
    return order;
}

const Solver *member_solver(const Membership *M) {
    return M->solver ? M->solver : solver_new(M->I, METHOD_CURVES, M->Q);
}
