/* Checks on closures, standard bases and Rees algebras.
 *
 * Invariant: no check uses the method that gave the answer. So the test of a reduction and the level of a
 * term are written here a second time, on purpose. */
#include "verify_ideal.h"

#include "questions/witness.h"
#include "verify_monomial.h"

typedef struct {
    const Ideal *U, *I;
    int k;
    const Poly *f, *unit, *rest;
    const Rees *S;
    const int *level;
    const Solver *first; /* that gave the answer */
} Claim;

static const char *by_one_route(void (*run)(void *), const char *name, Claim claim, Context *ctx) {
    return verify_by_one(ctx, run, name, &claim, sizeof claim);
}

static bool is_monomial(const void *claim) { return ideal_is_monomial(((const Claim *)claim)->I); }

static bool may_hide_monomials(const void *claim) {
    return !((const Claim *)claim)->I->ring->J && !is_monomial(claim);
}

/* The ideal by monomials, if it has such generators. */
static const Ideal *as_monomials(const Ideal *I) {
    if (!ideal_is_monomial(I)) I = gb_standard(I);
    if (!ideal_is_monomial(I)) budget_give_up(I->ring->ctx);
    return I;
}

/* From below */

static const Ideal *power_of(const Claim *claim) { return ideal_power(basis_if_found(claim->I), claim->k); }

static void holds_power(void *data) {
    const Claim *claim = data;
    VERIFY(claim->I->ring->ctx, ideal_subset(power_of(claim), basis_if_found(claim->U)),
           "the answer does not contain the ideal");
}

const char *verify_holds_power(const Ideal *U, const Ideal *I, int k) {
    return by_one_route(holds_power, "normal forms", (Claim){.U = U, .I = I, .k = k}, I->ring->ctx);
}

/* V = L + U is integral over L exactly when V^{r+1} = L V^r for some r. */
static void by_reduction(void *data) {
    const Claim *claim = data;
    const Ideal *L = power_of(claim), *fresh = ideal_outside(claim->U, L);
    for (const Ideal *power = ideal_unit(L->ring);;) {
        const Ideal *smaller = basis_if_easy(ideal_pairwise(L, power));
        const Ideal *missing = ideal_outside(ideal_pairwise(fresh, power), smaller);
        if (!missing->count) return;
        power = ideal_minimal(basis_if_easy(ideal_sum(smaller, missing)));
    }
}

/* The equation is found by elimination, and then checked by substitution alone. */
static void check_equation(const Ideal *I, int k, const Poly *f) {
    const Ring *A = ring_global(I->ring);
    const Poly *equation = witness_equation(I, k, f);
    VERIFY(A->ctx, equation != NULL, "an element of the answer is not integral");
    const int T = A->n + I->count;
    const int64_t degree = poly_degree_in(equation, T);
    const Poly **images = NEW(A->ctx, const Poly *, T + 1);
    for (int v = 0; v <= T; v++)
        images[v] = v < A->n ? poly_variable(A, v, 1) : poly_in(A, v < T ? I->g[v - A->n] : f);
    for (int i = 0; i < equation->length; i++) {
        int64_t level = (int64_t)k * poly_monomial(equation, i)[T];
        for (int g = A->n; g < T; g++) level += poly_monomial(equation, i)[g];
        VERIFY(A->ctx, level >= k * degree, "an equation has a coefficient outside its power of I");
    }
    const Poly *lead = poly_in(I->ring, poly_coefficient(equation, T, (int32_t)degree));
    VERIFY(A->ctx, degree > 0 && ideal_is_unit(ideal_of(lead)), "an equation is not monic");
    VERIFY(A->ctx, !gb_normal_form(poly_image(A, equation, images), A->J)->length,
           "an equation does not hold");
}

static void by_equations(void *data) {
    const Claim *claim = data;
    const Ideal *fresh = ideal_outside(claim->U, power_of(claim));
    for (int i = 0; i < fresh->count; i++) check_equation(claim->I, claim->k, fresh->g[i]);
}

static void by_programs_from_below(void *data) {
    const Claim *claim = data;
    VERIFY(claim->I->ring->ctx, monomials_are_integral(claim->U, as_monomials(claim->I), claim->k),
           "an element of the answer is not integral");
}

static const MethodRow routes_from_below[] = {
    {.applies = is_monomial, .run = by_programs_from_below, .proof = "linear programming"},
    {.run = by_reduction, .proof = "a reduction"},
    {.run = by_equations, .proof = "integral equations"},
    {.applies = may_hide_monomials, .run = by_programs_from_below, .proof = "linear programming"},
};

const char *verify_integral(const Ideal *U, const Ideal *I, int k) {
    Claim claim = {.U = U, .I = I, .k = k};
    return verify_name(verify_by(I->ring->ctx, (Schedule){METHODS(routes_from_below, Claim)}, &claim));
}

/* From above. The claim is that U contains the closure, or else that f is outside it. */

static void compare(const Claim *claim, const Ideal *integral) {
    Context *ctx = integral->ring->ctx;
    if (claim->f)
        VERIFY(ctx, !ideal_contains(integral, claim->f), "a second method holds the element to be a member");
    else
        VERIFY(ctx, ideal_subset(integral, basis_if_found(claim->U)), "a second method finds more");
}

static void by_method(const Claim *claim, Method method) {
    compare(claim, solver_closure(solver_new(claim->I, method, 0), claim->k));
}

static void by_rees(void *claim) { by_method(claim, METHOD_REES); }
static void by_curves(void *claim) { by_method(claim, METHOD_CURVES); }

/* With two generators in a polynomial ring, C(I^k) is I^{k-1} times the end of the descent. */
static void by_exact_descent(void *data) {
    const Claim *claim = data;
    compare(claim, ideal_times_power(qth_ring_descent(claim->I), claim->I, claim->k - 1));
}

static void by_descent(void *data) {
    const Claim *claim = data;
    compare(claim, qth_ring_descent(claim->f ? power_of(claim) : claim->U));
}

static void by_programs_from_above(void *data) {
    const Claim *claim = data;
    const Ideal *I = as_monomials(claim->I);
    Context *ctx = I->ring->ctx;
    if (claim->f)
        VERIFY(ctx, !monomials_are_integral(ideal_of(claim->f), I, claim->k),
               "a second method holds the element to be a member");
    else
        VERIFY(ctx, monomials_are_complete(as_monomials(claim->U), I, claim->k),
               "a second method finds more");
}

static const Solver *innermost(const Solver *S) { return S->part ? innermost(S->part) : S; }

static bool has_used_levels(const Solver *S) {
    S = innermost(S);
    for (int i = 0; i < S->component_count; i++)
        if (has_used_levels(S->components + i)) return true;
    return S->levels != NULL;
}

static bool may_descend(const void *claim) {
    return field_p_at_most(&((const Claim *)claim)->I->ring->field, LARGEST_DESCENT_P);
}

static bool descent_is_exact(const void *claim) {
    const Ideal *I = ((const Claim *)claim)->I;
    return may_descend(claim) && !I->ring->J && I->count <= 2;
}

static bool rees_is_unused(const void *claim) { return !has_used_levels(((const Claim *)claim)->first); }

static bool curves_are_unused(const void *data) {
    const Claim *claim = data;
    if (!field_is_finite(&claim->I->ring->field)) return false;
    return has_used_levels(claim->first) || innermost(claim->first)->newton;
}

static const MethodRow routes_from_above[] = {
    {.applies = is_monomial, .run = by_programs_from_above, .proof = "a second method, linear programming"},
    {.applies = descent_is_exact, .run = by_exact_descent, .proof = "a second method, the ring's descent"},
    {.applies = rees_is_unused, .run = by_rees, .proof = "a second method, the Rees algebra"},
    {.applies = curves_are_unused, .run = by_curves, .proof = "a second method, curves"},
    {.applies = may_hide_monomials,
     .run = by_programs_from_above,
     .proof = "a second method, linear programming"},
};

/* For when none of those finishes. A descent can stop short of the closure. */
static const MethodRow last_resorts[] = {
    {.applies = may_descend,
     .run = by_descent,
     .proof = "a descent that finds nothing more",
     .is_weak = true},
};

static const MethodRow *from_above(Claim claim) {
    Context *ctx = claim.I->ring->ctx;
    const MethodRow *passed = verify_by(ctx, (Schedule){METHODS(routes_from_above, Claim)}, &claim);
    return passed ? passed : verify_by(ctx, (Schedule){METHODS(last_resorts, Claim)}, &claim);
}

const MethodRow *verify_upper_bound(const Ideal *U, const Solver *first, int k) {
    return from_above((Claim){.U = U, .I = first->I, .k = k, .first = first});
}

const MethodRow *verify_non_member(const Poly *f, const Solver *first, int k) {
    return from_above((Claim){.f = f, .I = first->I, .k = k, .first = first});
}

/* Standard bases. Lists are copied, so that nothing known about them is taken on trust. */

static void is_standard(void *data) {
    const Claim *claim = data;
    const Ring *R = claim->I->ring;
    const Ideal *G = ideal_copy(claim->U);
    VERIFY(R->ctx, ideal_equal(G, ideal_copy(claim->I)), "the basis generates another ideal");
    Exponent *lcm = mono_new(R), *a = mono_new(R), *b = mono_new(R);
    for (int i = 0; i < G->count; i++) {
        for (int j = 0; j < i; j++) {
            mono_lcm(R, lcm, poly_lead(G->g[i]), poly_lead(G->g[j]));
            mono_divide(R, a, lcm, poly_lead(G->g[i]));
            mono_divide(R, b, lcm, poly_lead(G->g[j]));
            const Poly *s =
                poly_sub(poly_scale(G->g[i], G->g[j]->coef[0], a), poly_scale(G->g[j], G->g[i]->coef[0], b));
            VERIFY(R->ctx, !gb_normal_form(s, claim->U)->length, "an S-polynomial does not reduce to zero");
        }
    }
}

const char *verify_standard(const Ideal *G, const Ideal *I) {
    return by_one_route(is_standard, "every S-polynomial", (Claim){.U = G, .I = I}, I->ring->ctx);
}

static void is_division(void *data) {
    const Claim *claim = data;
    Context *ctx = claim->I->ring->ctx;
    const Poly *difference = poly_sub(poly_mul(claim->unit, claim->f), claim->rest);
    VERIFY(ctx, claim->unit->length && !mono_degree(claim->unit->ring, poly_lead(claim->unit)),
           "the unit is not one");
    VERIFY(ctx, ideal_contains(ideal_copy(claim->I), difference), "the remainder is in another class");
    VERIFY(ctx, !claim->rest->length || gb_divisor(gb_standard(claim->I), poly_lead(claim->rest)) < 0,
           "the remainder can be reduced");
}

const char *verify_division(const Poly *f, const Poly *unit, const Poly *rest, const Ideal *I) {
    const Claim claim = {.I = I, .f = f, .unit = unit, .rest = rest};
    return by_one_route(is_division, "membership of the difference", claim, I->ring->ctx);
}

/* Rees algebras */

static int highest_level(const Solver *S) {
    int last = S->levels ? S->levels->last : 1;
    for (int i = 0; i < S->component_count; i++) last = MAX(last, highest_level(S->components + i));
    return last;
}

/* The normalization of the Rees algebra bounds the levels, and gives each closure up to that bound. */
static void generate_all(void *data) {
    const Claim *claim = data;
    const Ring *R = claim->I->ring;
    Solver *second = solver_new(claim->I, METHOD_REES, 0);
    solver_closure(second, 1);
    const int last = highest_level(second);
    const Ideal **part = NEW(R->ctx, const Ideal *, last + 1);
    part[0] = ideal_unit(R);
    for (int k = 1; k <= last; k++) {
        Ideal *sum = ideal_new(R);
        for (int i = 0; i < claim->U->count; i++)
            if (claim->level[i] <= k)
                ideal_append(sum, ideal_times(part[k - claim->level[i]], claim->U->g[i]));
        part[k] = basis_if_found(sum);
        VERIFY(R->ctx, ideal_subset(solver_closure(second, k), part[k]), "a level lacks a generator");
    }
}

const char *verify_levels(const Ideal *values, const int *level, const Solver *first) {
    const Claim claim = {.U = values, .I = first->I, .level = level};
    if (has_used_levels(first)) return NULL;
    return by_one_route(generate_all, "a second method, the Rees algebra", claim, values->ring->ctx);
}

static int64_t level_of_term(const Rees *S, const Poly *f, int i) {
    int64_t level = -poly_monomial(f, i)[S->ring->n - 1];
    for (int j = 0; j < S->values->count; j++)
        level += (int64_t)S->level[j] * poly_monomial(f, i)[S->A->n + j];
    return level;
}

/* Once 1/t is inverted, the defining relations give all the others. So an ideal of true relations that holds
 * them is complete when 1/t is no zero divisor modulo it. */
static void are_rees_relations(void *data) {
    const Claim *claim = data;
    const Rees *S = claim->S;
    const Ring *A = ring_global(S->A), *R = claim->U->ring;
    for (int i = 0; i < claim->U->count; i++) {
        const Poly *f = claim->U->g[i];
        for (int j = 1; j < f->length; j++)
            VERIFY(A->ctx, level_of_term(S, f, j) == level_of_term(S, f, 0), "a relation mixes powers of t");
        VERIFY(A->ctx, !gb_normal_form(rees_value(S, A, f), A->J)->length, "a relation does not hold");
    }
    const Ideal *all = gb_standard(ideal_sum(claim->U, ideal_in(R, A->J)));
    VERIFY(A->ctx, ideal_subset(S->defining, all), "a defining relation is missing");
    VERIFY(A->ctx, ideal_subset(ideal_colon(all, ideal_of(poly_variable(R, R->n - 1, 1))), all),
           "a relation is missing");
}

const char *verify_rees_relations(const Rees *S, const Ideal *relations) {
    return by_one_route(are_rees_relations, "substitution and saturation", (Claim){.S = S, .U = relations},
                        S->A->ctx);
}

static void is_rees_form(void *data) {
    const Claim *claim = data;
    const Ring *A = claim->S->A;
    for (int i = 0; i < claim->rest->length; i++)
        VERIFY(A->ctx, level_of_term(claim->S, claim->rest, i) == 0, "the form has another level");
    const Poly *difference = poly_sub(poly_mul(claim->unit, claim->f), rees_value(claim->S, A, claim->rest));
    VERIFY(A->ctx, ideal_is_unit(ideal_sum(claim->S->values, ideal_of(claim->unit))), "the unit is not one");
    VERIFY(A->ctx, ideal_contains(ideal_new(A), difference), "the normal form has another value");
}

const char *verify_rees_form(const Rees *S, const Poly *f, const Poly *unit, const Poly *form) {
    const Claim claim = {.S = S, .f = f, .unit = unit, .rest = form};
    return by_one_route(is_rees_form, "substitution", claim, S->A->ctx);
}
