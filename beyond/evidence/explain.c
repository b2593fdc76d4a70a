/* The reasons in a trace are identities that a reader can multiply out. They are found after the step that
 * they explain, by a short division or else by lifting, and are left out if that takes long. */
#include "explain.h"

enum {
    BUDGET = 1 << 19,   /* for one identity: a hundredth of a second */
    MOST_STEPS = 16,    /* a longer division has probably met a unit, and will not end */
    MOST_PRODUCTS = 128 /* to lift against */
};

/* The leading term of f over that of g. */
static const Poly *lead_over(const Poly *f, const Poly *g) {
    const Field *F = &f->ring->field;
    const Poly *lead = poly_term(f->ring, gf_mul(F, f->coef[0], gf_inv(F, g->coef[0])), poly_lead(f));
    return poly_divide_by_monomial(lead, poly_lead(g));
}

static Exponent ecart_of(const Poly *f) { return f->degree - mono_degree(f->ring, poly_lead(f)); }

DivisionStep explain_division(const Poly *f, const Poly *g) {
    const Poly *quotient = lead_over(f, g);
    return (DivisionStep){.quotient = quotient,
                          .difference = poly_sub(f, poly_mul(quotient, g)),
                          .ecart_of_f = ecart_of(f),
                          .ecart_of_g = ecart_of(g)};
}

const Poly *explain_multiplier(const Poly *f, const Poly *g) {
    Exponent *lcm = mono_new(f->ring);
    mono_lcm(f->ring, lcm, poly_lead(f), poly_lead(g));
    return lead_over(poly_term(f->ring, 1, lcm), f);
}

/* Membership in a product */

typedef struct {
    const Poly *f;
    Product N;
    Expansion expansion;
} Search;

static const Poly *product_of(Product N, int base, const Exponent *power) {
    const Poly *product = N.base->g[base];
    for (int j = 0; j < N.repeated->count; j++)
        if (power[j] > 0) product = poly_mul(product, poly_pow(N.repeated->g[j], power[j]));
    return product;
}

/* Chooses `left` factors from number `first` on, whose leads together divide m. */
static bool choose_factors(const Ideal *factors, int first, Exponent left, const Exponent *m,
                           Exponent *power) {
    const Ring *R = factors->ring;
    if (left == 0) return true;
    if (first == factors->count) return false;
    const Exponent *lead = poly_lead(factors->g[first]);
    Exponent most = left;
    for (int v = 0; v < R->n; v++)
        if (lead[v] > 0) most = MIN(most, m[v] / lead[v]);
    Exponent *rest = NEW(R->ctx, Exponent, R->n);
    bool found = false;
    for (Exponent e = most; e >= 0 && !found; e--) {
        ctx_spend(R->ctx, (Counter)R->n);
        for (int v = 0; v < R->n; v++) rest[v] = m[v] - e * lead[v];
        power[first] = e;
        found = choose_factors(factors, first + 1, left - e, rest, power);
    }
    ctx_free(R->ctx, rest);
    return found;
}

/* Finds a product whose lead divides that of h. Returns the number of its base, or -1. */
static int choose_product(Product N, const Poly *h, Exponent *power) {
    for (int base = 0; base < N.base->count; base++) {
        if (!mono_divides(h->ring, poly_lead(N.base->g[base]), poly_lead(h))) continue;
        if (choose_factors(N.repeated, 0, N.times, poly_lead(lead_over(h, N.base->g[base])), power))
            return base;
    }
    return -1;
}

static void add_summand(Search *search, Summand summand) {
    Expansion *sum = &search->expansion;
    const size_t size = (size_t)search->N.repeated->count * sizeof(Exponent);
    for (int i = 0; i < sum->count; i++) {
        Summand *old = &sum->summand[i];
        if (old->base != summand.base || memcmp(old->power, summand.power, size) != 0) continue;
        old->cofactor = poly_add(old->cofactor, summand.cofactor);
        return;
    }
    sum->summand[sum->count++] = summand;
}

/* Divides by the products and the relations, as one would by hand. They need not be a standard basis, so this
 * can get stuck. */
static void by_division(void *data) {
    Search *search = data;
    const Ring *A = search->f->ring;
    search->expansion = (Expansion){.unit = poly_constant(A, 1), .summand = NEW(A->ctx, Summand, MOST_STEPS)};
    const Poly *h = search->f;
    for (int step = 0; !poly_is_zero(h); step++) {
        if (step == MOST_STEPS) budget_give_up(A->ctx);
        Exponent *power = NEW(A->ctx, Exponent, search->N.repeated->count);
        const int base = choose_product(search->N, h, power);
        const int relation = A->J ? gb_divisor(A->J, poly_lead(h)) : -1;
        if (base < 0 && relation < 0) budget_give_up(A->ctx);
        const Poly *divisor = base >= 0 ? product_of(search->N, base, power) : A->J->g[relation];
        const DivisionStep reduction = explain_division(h, divisor);
        if (base >= 0) add_summand(search, (Summand){reduction.quotient, base, power});
        h = reduction.difference;
    }
}

/* Lists each way to add `left` factors, from number `first` on, to those in `power`. */
static void list_products(Search *search, int first, Exponent left, Exponent *power) {
    Context *ctx = search->f->ring->ctx;
    const int factors = search->N.repeated->count;
    Expansion *all = &search->expansion;
    if (left == 0) {
        const Exponent *copy = memcpy(NEW(ctx, Exponent, factors), power, (size_t)factors * sizeof *power);
        if (all->count + search->N.base->count > MOST_PRODUCTS) budget_give_up(ctx);
        for (int base = 0; base < search->N.base->count; base++)
            all->summand[all->count++] = (Summand){.base = base, .power = copy};
        return;
    }
    for (int j = first; j < factors; j++) {
        for (power[j] = left; power[j] > 0; power[j]--) {
            ctx_spend(ctx, 1);
            list_products(search, j + 1, left - power[j], power);
        }
    }
}

static void by_lifting(void *data) {
    Search *search = data;
    const Ring *A = search->f->ring, *whole = ring_global(A);
    Expansion *sum = &search->expansion;
    *sum = (Expansion){.summand = NEW(A->ctx, Summand, MOST_PRODUCTS)};
    list_products(search, 0, search->N.times, NEW(A->ctx, Exponent, search->N.repeated->count));
    Ideal *products = ideal_new(whole);
    for (int i = 0; i < sum->count; i++) {
        const Summand *summand = &sum->summand[i];
        ideal_push(products, poly_in(whole, product_of(search->N, summand->base, summand->power)));
    }
    const Poly **cofactors = NEW(A->ctx, const Poly *, products->count);
    if (!ideal_lift(poly_in(whole, search->f), products, ring_origin(A, whole), &sum->unit, cofactors))
        budget_give_up(A->ctx);
    sum->unit = poly_in(A, sum->unit);
    for (int i = 0; i < sum->count; i++) sum->summand[i].cofactor = poly_in(A, cofactors[i]);
}

static const MethodRow expansion_methods[] = {{.run = by_division}, {.run = by_lifting}};

bool explain_membership(const Poly *f, Product N, Expansion *found) {
    Context *ctx = f->ring->ctx;
    Search search = {.f = f, .N = N};
    const Schedule one_round = {METHODS(expansion_methods, Search), .kind = SCHEDULE_ROUNDS,
                                .first_turn = BUDGET, .last_turn = BUDGET};
    if (!schedule_try(ctx, &one_round, &search)) return false;
    *found = search.expansion;
    found->count = 0;
    for (int i = 0; i < search.expansion.count; i++)
        if (!poly_is_zero(found->summand[i].cofactor)) found->summand[found->count++] = found->summand[i];
    return true;
}

/* The Frobenius kernel */

const Ideal *explain_modulus(const Ideal *N) {
    const Ideal *G = gb_standard(N);
    if (gb_is_linear(G) || !ideal_is_homogeneous(G)) return G;
    return gb_standard(ideal_in(ring_global(N->ring), G));
}

const Poly *explain_image(const Poly *g, Exponent Q, const Ideal *modulus) {
    return poly_in(g->ring, gb_normal_form(poly_in(modulus->ring, poly_frobenius(g, Q)), modulus));
}

bool explain_cancellation(const Poly *g, const Ideal *M, Exponent Q, const Ideal *modulus, int most,
                          Cancellation *found) {
    const Ring *A = g->ring;
    Expansion in_M;
    if (!explain_membership(g, (Product){M, M, 0}, &in_M) || !poly_is_constant(in_M.unit)) return false;
    *found = (Cancellation){.coef = NEW(A->ctx, Coef, most),
                            .row = NEW(A->ctx, const Poly *, most),
                            .image = NEW(A->ctx, const Poly *, most)};
    const Poly *sum = poly_constant(A, 0);
    bool any_leaves = false;
    for (int i = 0; i < in_M.count; i++) {
        const Poly *cofactor = in_M.summand[i].cofactor;
        if (found->count + cofactor->length > most) return false;
        for (int term = 0; term < cofactor->length; term++) {
            const int r = found->count++;
            found->coef[r] = cofactor->coef[term];
            found->row[r] = poly_scale(M->g[in_M.summand[i].base], 1, poly_monomial(cofactor, term));
            found->image[r] = explain_image(found->row[r], Q, modulus);
            sum = poly_add_multiple(sum, found->coef[r], found->image[r]);
            if (!poly_is_zero(found->image[r])) any_leaves = true;
        }
    }
    return any_leaves && poly_is_zero(sum);
}

/* Lists */

const Ideal *explain_without_units(const Ideal *generators) {
    const Ring *A = generators->ring;
    Ideal *simpler = ideal_new(A), *leads = ideal_new(A);
    bool monomials = true;
    for (int i = 0; i < generators->count; i++) {
        ideal_push(simpler, gb_without_unit(generators->g[i]));
        ideal_push(leads, poly_term(A, 1, poly_lead(generators->g[i])));
        if (simpler->g[i]->length > 1) monomials = false;
    }
    return !monomials && !A->global && ideal_equal(leads, simpler) ? leads : simpler;
}

const Ideal *explain_product(Product factors, const Ideal *N) {
    const Ring *R = ring_ambient(N->ring);
    const Ideal *base = ideal_in(R, factors.base), *repeated = ideal_in(R, factors.repeated);
    if (!ideal_is_monomial(base) || !ideal_is_monomial(repeated))
        return explain_without_units(ideal_minimal(N));
    return ideal_minimal(ideal_times_power(base, repeated, factors.times));
}

const Ideal *explain_divisors(const Ideal *I, const Ideal *G) {
    Ideal *own = ideal_copy(I);
    ideal_append(own, I->ring->J);
    for (int i = 0; i < G->count; i++)
        if (gb_divisor(own, poly_lead(G->g[i])) < 0) return G;
    return own;
}
