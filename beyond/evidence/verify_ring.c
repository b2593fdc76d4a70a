/* Checks on normalizations and on local presentations.
 *
 * Invariant: a check starts from the fractions and relations as printed, and avoids the method that found
 * them. */
#include "verify_ring.h"

#include "curves/finite.h"
#include "rings/grauert.h"
#include "rings/product.h"

typedef struct {
    const Ideal *numerators;
    const Poly *D;
    const Presentation *shown;
    NormalSource source;
} Claim;

static const char *by_one_route(void (*run)(void *), const char *name, Claim claim) {
    return verify_by_one(claim.D->ring->ctx, run, name, &claim, sizeof claim);
}

static void is_denominator(void *data) {
    const Poly *D = ((const Claim *)data)->D;
    VERIFY(D->ring->ctx, ideal_is_faithful(ideal_of(D)), "the denominator is a zero divisor");
}

const char *verify_denominator(const Poly *D) {
    return by_one_route(is_denominator, "its annihilator", (Claim){.D = D});
}

/* From above */

static void compare(const Claim *claim, Fractions second) {
    const Ideal *first = ideal_sum(claim->numerators, ideal_of(claim->D));
    VERIFY(claim->D->ring->ctx, ideal_subset(ideal_times(second.U, claim->D), ideal_times(first, second.D)),
           "a second method finds more fractions");
}

static const Jacobian *criterion(const Claim *claim) { return jacobian_of(claim->D->ring, RING_UNKNOWN); }

static void by_descent(void *claim) { compare(claim, normal_by_descent(criterion(claim)->D)); }
static void by_grauert(void *claim) { compare(claim, grauert_normalize(criterion(claim))); }

static void by_round2(void *claim) {
    const Jacobian *jacobian = criterion(claim);
    if (jacobian->dimension != 1 || ideal_is_unit(ideal_of(jacobian->D)))
        budget_give_up(jacobian->D->ring->ctx);
    compare(claim, (Fractions){finite_closure(gb_standard(ideal_of(jacobian->D)), 1, NULL, NULL, &(int){0}),
                               jacobian->D});
}

/* The presented ring in a global order, from its relations alone. */
static const Ring *whole_ring(const Presentation *shown) {
    const Ring *B = shown->ring;
    return ring_quotient(ring_with_signs(B, false), presentation_relations(shown));
}

static void once_more(void *data) {
    const Ring *B = whole_ring(((const Claim *)data)->shown);
    bool trimmed = false;
    const Normalization again = product_normalize(B, NULL, 0, false, &trimmed);
    VERIFY(B->ctx, !again.numerators->count, "the presented ring is not normal");
}

/* The fractions that vanish on the other parts must include 1 on this part, and all its normalization. */
static const char *verify_product(const Ideal *numerators, const Poly *D) {
    const Ring *A = D->ring;
    const Parts parts = split_ring(A, NULL);
    for (int i = 0; i < parts.count; i++) {
        const Ring *part = parts.ring[i];
        const Ideal *all = ideal_sum(numerators, ideal_of(D));
        const Ideal *own = ideal_in(part, ideal_colon_in(all, ideal_new(A), split_kernel(A, part), NULL));
        const Poly *denominator = poly_in(part, D);
        VERIFY(A->ctx, ideal_contains(own, denominator), "the fractions do not separate the parts");
        if (!verify_normalization(NULL, own, denominator, normal_find(part, 0, false).source)) return NULL;
    }
    return "a second method on each part";
}

static bool grauert_is_unused(const void *claim) { return ((const Claim *)claim)->source != NORMAL_GRAUERT; }
static bool round2_is_unused(const void *claim) { return ((const Claim *)claim)->source != NORMAL_ROUND2; }
static bool is_presented(const void *claim) { return ((const Claim *)claim)->shown != NULL; }

static bool descent_is_unused(const void *data) {
    const Claim *claim = data;
    return claim->source != NORMAL_DESCENT && field_p_at_most(&claim->D->ring->field, LARGEST_FROBENIUS_P);
}

static const MethodRow routes_from_above[] = {
    {.applies = grauert_is_unused, .run = by_grauert, .proof = "a second method, Grauert-Remmert"},
    {.applies = descent_is_unused, .run = by_descent, .proof = "a second method, the Qth-power descent"},
    {.applies = round2_is_unused, .run = by_round2, .proof = "a second method, Round 2"},
    {.applies = is_presented,
     .run = once_more,
     .proof = "normalizing the presented ring, which finds nothing more"},
};

const char *verify_normalization(const Presentation *shown, const Ideal *numerators, const Poly *D,
                                 NormalSource source) {
    if (!D->ring->J) return "there being no relations";
    if (source == NORMAL_PARTS) return verify_product(numerators, D);
    Claim claim = {.numerators = numerators, .D = D, .shown = shown, .source = source};
    return verify_name(verify_by(D->ring->ctx, (Schedule){METHODS(routes_from_above, Claim)}, &claim));
}

/* The presentation */

/* The value of f, a polynomial of the presented ring, as a fraction of A: returns its numerator over
 * D^*power. */
static const Poly *numerator_of(const Claim *claim, const Poly *f, int32_t *power) {
    const Ring *A = claim->D->ring, *B = f->ring;
    const int *source = claim->shown->source;
    int32_t *fractions = NEW(A->ctx, int32_t, f->length);
    *power = 0;
    for (int i = 0; i < f->length; i++) {
        for (int v = 0; v < B->n; v++)
            if (source[v] < 0) fractions[i] += poly_monomial(f, i)[v];
        *power = MAX(*power, fractions[i]);
    }
    const Poly *sum = poly_constant(A, 0);
    for (int i = 0; i < f->length; i++) {
        const Poly *term = poly_scale(poly_pow(claim->D, *power - fractions[i]), f->coef[i], NULL);
        for (int v = 0; v < B->n; v++) {
            const int32_t e = poly_monomial(f, i)[v];
            if (!e) continue;
            const Poly *x =
                source[v] < 0 ? claim->numerators->g[-1 - source[v]] : poly_variable(A, source[v], 1);
            term = poly_mul(term, poly_pow(x, e));
        }
        sum = poly_add(sum, term);
    }
    return sum;
}

static void relations_hold(void *data) {
    const Claim *claim = data;
    const Ring *A = claim->D->ring;
    const Ideal *J = claim->shown->ring->J;
    for (int i = 0; J && i < J->count; i++) {
        const Mark mark = ctx_mark(A->ctx);
        int32_t power = 0;
        VERIFY(A->ctx, !gb_normal_form(numerator_of(claim, J->g[i], &power), A->J)->length,
               "a relation does not hold for the fractions");
        ctx_release(A->ctx, mark);
    }
}

const char *verify_relations_hold(const Presentation *shown, const Ideal *numerators, const Poly *D) {
    return by_one_route(relations_hold, "substitution",
                        (Claim){.numerators = numerators, .D = D, .shown = shown});
}

static const Poly *image_in(const Ring *B, const Presentation *shown, const Poly *f) {
    return poly_in(B, poly_image(shown->ring, f, shown->image));
}

static void embeds(void *data) {
    const Claim *claim = data;
    const Ring *A = claim->D->ring, *B = claim->shown->ring;
    for (int i = 0; A->J && i < A->J->count; i++)
        VERIFY(A->ctx, ideal_contains(ideal_new(B), image_in(B, claim->shown, A->J->g[i])),
               "a relation of the given ring is lost");
    for (int v = 0; v < A->n; v++) {
        int32_t power = 0;
        const Poly *back = numerator_of(claim, claim->shown->image[v], &power);
        const Poly *x = poly_mul(poly_variable(A, v, 1), poly_pow(claim->D, power));
        VERIFY(A->ctx, !gb_normal_form(poly_sub(back, x), A->J)->length, "a variable has the wrong image");
    }
}

const char *verify_embedding(const Presentation *shown, const Ideal *numerators, const Poly *D) {
    return by_one_route(embeds, "substitution there and back",
                        (Claim){.numerators = numerators, .D = D, .shown = shown});
}

/* If each fraction is what it should be once D is inverted, a further relation would be killed by a power of
 * D. A fraction whose variable has been dropped must still be there. */
static void relations_are_complete(void *data) {
    const Claim *claim = data;
    const Presentation *shown = claim->shown;
    const Ring *B = whole_ring(shown);
    const Poly *D = image_in(B, shown, claim->D);
    VERIFY(B->ctx, ideal_is_faithful(ideal_of(D)), "a relation among the fractions is missing");
    for (int v = 0; v < B->n; v++) {
        if (shown->source[v] >= 0) continue;
        const Poly *g = image_in(B, shown, claim->numerators->g[-1 - shown->source[v]]);
        VERIFY(B->ctx, !gb_normal_form(poly_sub(poly_mul(D, poly_variable(B, v, 1)), g), B->J)->length,
               "a new variable is not its fraction");
    }
    const Ideal *multiples = gb_standard(ideal_of(D));
    for (int i = 0; i < claim->numerators->count; i++)
        VERIFY(B->ctx, ideal_contains(multiples, image_in(B, shown, claim->numerators->g[i])),
               "a fraction is missing from the presentation");
}

const char *verify_relations_complete(const Presentation *shown, const Ideal *numerators, const Poly *D) {
    return by_one_route(relations_are_complete, "saturation by the denominator",
                        (Claim){.numerators = numerators, .D = D, .shown = shown});
}

/* Bases over P = k[x], where x is the last variable */

/* The first of the list whose lead has the same monomial in the y as f's, or NULL. */
static const Poly *at_position_of(const Ideal *list, const Poly *f) {
    const size_t bytes = (size_t)(f->ring->n - 1) * sizeof(Exponent);
    for (int i = 0; i < list->count; i++)
        if (!memcmp(poly_lead(list->g[i]), poly_lead(f), bytes)) return list->g[i];
    return NULL;
}

static bool is_spanned(const Poly *f, const Ideal *basis) {
    const Ring *R = f->ring;
    Exponent *m = mono_new(R);
    const Mark mark = ctx_mark(R->ctx);
    for (f = gb_normal_form(f, R->J); !poly_is_zero(f);) {
        const Poly *b = at_position_of(basis, f);
        if (!b || !mono_divides(R, poly_lead(b), poly_lead(f))) return false;
        mono_divide(R, m, poly_lead(f), poly_lead(b));
        f = poly_sub(f, poly_scale(poly_monic(b), f->coef[0], m));
        f = poly_return(gb_normal_form(f, R->J), mark);
    }
    return true;
}

/* Whether no relation reduces f's lead, however often that is multiplied by x. */
static bool stays_standard(const Poly *f) {
    const Ring *R = f->ring;
    const int x = R->n - 1;
    Exponent *m = mono_copy(R, poly_lead(f));
    for (int i = 0; R->J && i < R->J->count; i++) mono_raise(R, m, x, poly_lead(R->J->g[i])[x]);
    return !R->J || gb_divisor(R->J, m) < 0;
}

static void is_free_basis(void *data) {
    const Claim *claim = data;
    const Ring *R = claim->D->ring;
    const Ideal *basis = claim->numerators;
    VERIFY(R->ctx, is_spanned(claim->D, basis), "the basis does not give 1");
    for (int i = 0; i < basis->count; i++) {
        const Poly *b = basis->g[i];
        VERIFY(R->ctx, stays_standard(b), "the basis is not in normal form");
        VERIFY(R->ctx, at_position_of(basis, b) == b, "the basis is not reduced");
        for (int y = 0; y < R->n - 1; y++)
            VERIFY(R->ctx, is_spanned(poly_scale(b, 1, mono_variable(R, y)), basis),
                   "the basis does not span a module over the ring");
    }
}

const char *verify_free_basis(Fractions basis) {
    return by_one_route(is_free_basis, "division over P", (Claim){.numerators = basis.U, .D = basis.D});
}

static void is_same_module(void *data) {
    const Fractions *pair = data;
    const Ring *R = pair[1].D->ring;
    const Ideal *first = ideal_times(ideal_in(R, pair[0].U), pair[1].D);
    VERIFY(R->ctx, ideal_equal(first, ideal_times(pair[1].U, poly_in(R, pair[0].D))), "the two bases differ");
}

const char *verify_same_module(Fractions first, Fractions second) {
    Fractions pair[2] = {first, second};
    return verify_by_one(first.D->ring->ctx, is_same_module, "division of each by the other", pair,
                         sizeof pair);
}

/* Parts */

typedef struct {
    const Ring *A;
    const Parts *parts;
} PartsClaim;

static void are_parts(void *data) {
    const PartsClaim *claim = data;
    const Ring *A = claim->A;
    const Ideal *earlier = ideal_unit(A);
    for (int i = 0; i < claim->parts->count; i++) {
        const Ring *part = claim->parts->ring[i];
        VERIFY(A->ctx, ideal_subset(ideal_in(part, A->J), ideal_new(part)), "a part lies outside the ring");
        VERIFY(A->ctx, ideal_is_faithful(ideal_in(part, earlier)), "two parts share a component");
        earlier = ideal_intersect(earlier, split_kernel(A, part));
    }
    VERIFY(A->ctx, ideal_subset(earlier, ideal_new(A)), "a part is missing");
}

const char *verify_parts(const Ring *A, const Parts *parts) {
    if (parts->trimmed) return NULL;
    PartsClaim claim = {A, parts};
    return verify_by_one(A->ctx, are_parts, "intersecting their ideals", &claim, sizeof claim);
}

/* Local presentations */

typedef struct {
    const LocalPresentation *L;
    const Ring *A;
} LocalClaim;

/* In the old variables and the units together, the old relations with the units' definitions must say the
 * same as the new relations with the substitutions. The units are 1 at the point. */
static void is_same_local_ring(void *data) {
    const LocalPresentation *L = ((const LocalClaim *)data)->L;
    const Ring *A = ((const LocalClaim *)data)->A, *R = L->ring;
    Ideal *before = ideal_in(R, A->J), *after = ideal_in(R, L->relations);
    for (int j = 0; j < L->units; j++)
        ideal_push(before,
                   poly_sub(poly_mul(L->inverse[j], poly_variable(R, A->n + j, 1)), poly_constant(R, 1)));
    for (int v = 0; v < A->n; v++) ideal_push(after, poly_sub(poly_variable(R, v, 1), L->image[v]));
    const Ring *local = ring_by_degree(A->ctx, &A->field, A->n + L->units, true);
    const Poly **shift = NEW(A->ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++)
        shift[v] = v < local->n ? poly_add(poly_variable(local, v, 1), poly_constant(local, v >= A->n))
                                : poly_constant(local, 0);
    VERIFY(A->ctx, ideal_equal(ideal_map(local, before, shift), ideal_map(local, after, shift)),
           "the presentation is of another ring");
}

const char *verify_local(const LocalPresentation *L, const Ring *A) {
    LocalClaim claim = {L, A};
    return verify_by_one(A->ctx, is_same_local_ring, "each set of relations implies the other", &claim,
                         sizeof claim);
}
