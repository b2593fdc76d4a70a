/* For any ideal H, let P be its annihilator and Q that of P. Then P Q = 0, so what P and Q have in common is
 * nilpotent. If that is nothing, A embeds in A/P x A/Q, and these two share out its components. */
#include "split.h"

enum { FROBENIUS_BUDGET = 1 << 20 }; /* for a nilpotent element that only adorns a refusal */

const char split_not_reduced[] = "the ring is not reduced";

typedef struct {
    const Coef *point;
    Parts parts;
    const Ideal *nilpotent; /* after a refusal: NULL, or nilpotent elements of the ring at hand */
} Splitting;

const Ring *split_quotient(const Ring *A, const Ideal *relations) {
    Ring *B = ring_ambient(A);
    B->dependent = 0;
    return ring_quotient(B, relations);
}

const Ideal *split_kernel(const Ring *A, const Ring *part) { return ideal_in(A, ring_relations(part)); }

static const Ring *modulo(const Ideal *I) {
    Ideal *relations = ideal_copy(I);
    ideal_append(relations, I->ring->J);
    return split_quotient(I->ring, relations);
}

static const Ideal *nonzero(const Ideal *I) { return ideal_outside(I, ideal_new(I->ring)); }

/* An element of the list that does not vanish at the point, or NULL. */
static const Poly *unit_at(const Ideal *I, const Coef *point) {
    const Ring *R = ring_ambient(I->ring);
    if (!point) return NULL;
    const Poly **coordinates = NEW(R->ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++) coordinates[v] = poly_constant(R, point[v]);
    for (int i = 0; i < I->count; i++)
        if (!poly_is_zero(poly_image(R, I->g[i], coordinates))) return I->g[i];
    return NULL;
}

static bool is_proper_factor(const Poly *f, int v) {
    for (int i = 0; i < f->length; i++)
        if (!poly_monomial(f, i)[v]) return false;
    return f->degree > f->ring->degree[v];
}

/* A variable, or -1. The relations are a reduced basis, so neither it nor its cofactor is zero in A. */
static int evident_zero_divisor(const Ring *A) {
    for (int i = 0; A->J && i < A->J->count; i++)
        for (int v = 0; v < A->n; v++)
            if (is_proper_factor(A->J->g[i], v)) return v;
    return -1;
}

bool split_is_evident(const Ring *A) { return evident_zero_divisor(A) >= 0; }

static bool split(Splitting *S, const Ring *A);

static bool leave_out(Splitting *S, const Ring *A, const Poly *unit) {
    S->parts.trimmed = true;
    return split(S, modulo(ideal_saturate(ideal_new(A), ideal_of(unit))));
}

/* A unit at the point that kills the nilpotent elements shows that the fault lies elsewhere. */
static bool pass_nilpotents(Splitting *S, const Ideal *nilpotent) {
    const Poly *unit = S->point ? unit_at(ideal_annihilator(nilpotent), S->point) : NULL;
    if (unit) return leave_out(S, nilpotent->ring, unit);
    S->nilpotent = nilpotent;
    return false;
}

/* `other` has the annihilator `kernel`, so it carries the part's nilpotent elements to some of A's. */
static bool split_part(Splitting *S, const Ideal *kernel, const Ideal *other) {
    const int before = S->parts.count;
    if (split(S, modulo(kernel))) return true;
    if (unit_at(kernel, S->point)) {
        S->parts.count = before;
        S->parts.trimmed = true;
        S->nilpotent = NULL;
        return true;
    }
    if (S->nilpotent) S->nilpotent = nonzero(ideal_pairwise(ideal_in(other->ring, S->nilpotent), other));
    return false;
}

/* Returns whether A is reduced at the point. */
static bool split(Splitting *S, const Ring *A) {
    if (A->J && ideal_is_unit(A->J)) return true;
    const int v = evident_zero_divisor(A);
    const Ideal *H = v >= 0 ? ideal_of(poly_variable(A, v, 1)) : jacobian_obstacle(A);
    if (!H) {
        S->parts.ring = ctx_grow(A->ctx, S->parts.ring, S->parts.count, sizeof(Ring *));
        S->parts.ring[S->parts.count++] = A;
        return true;
    }
    if (!H->count) return false;
    const Ideal *P = ideal_annihilator(H);
    const Ideal *Q = ideal_annihilator(P);
    const Ideal *common = nonzero(ideal_intersect(P, Q));
    if (common->count) return pass_nilpotents(S, common);
    return split_part(S, P, Q) && split_part(S, Q, P);
}

static Splitting splitting_new(const Ring *A, const Coef *point) {
    return (Splitting){.point = point, .parts.ring = NEW(A->ctx, const Ring *, 1)};
}

Parts split_ring(const Ring *A, const Coef *point) {
    Splitting S = splitting_new(A, point);
    if (!split(&S, A)) ctx_fail(A->ctx, FAIL_INPUT, split_not_reduced);
    if (!S.parts.count) ctx_fail(A->ctx, FAIL_INPUT, "the relations have no common zero");
    return S.parts;
}

/* Replaces the zero ideal by the elements whose pth power is zero. */
static void take_roots(void *data) {
    const Ideal **ideal = data;
    const Ideal *zero = gb_standard(*ideal);
    const Ring *A = zero->ring;
    *ideal = nonzero(qth_frobenius_kernel(ideal_unit(A), zero, (Exponent)A->field.p, zero));
}

const Poly *split_nilpotent(const Ring *A, const Coef *point) {
    Splitting S = splitting_new(A, point);
    if (split(&S, A)) return NULL;
    const Ideal *found = ideal_in(A, S.nilpotent);
    if (!found->count && field_p_at_most(&A->field, LARGEST_FROBENIUS_P))
        budget_try(A->ctx, FROBENIUS_BUDGET, take_roots, (void *)&found);
    found = ideal_sorted(found);
    for (int i = 0; i < found->count; i++)
        if (!point || !unit_at(ideal_annihilator(ideal_of(found->g[i])), point))
            return poly_monic(gb_normal_form(found->g[i], A->J));
    return NULL;
}

const Ring *split_union(const Ring *A, const Parts *parts) {
    if (!parts->trimmed) return A->dependent ? split_quotient(A, A->J) : A;
    const Ideal *common = ideal_unit(A);
    for (int i = 0; i < parts->count; i++) common = ideal_intersect(common, split_kernel(A, parts->ring[i]));
    return modulo(common);
}

bool split_is_disjoint(const Parts *parts) {
    for (int i = 0; i < parts->count; i++)
        for (int j = 0; j < i; j++)
            if (!ideal_is_unit(split_kernel(parts->ring[i], parts->ring[j]))) return false;
    return true;
}
