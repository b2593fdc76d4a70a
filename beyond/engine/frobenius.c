/* The Frobenius kernel without elimination.
 *
 * Each g is carried with its image NF(g^Q), and multiplying g by a monomial multiplies the image by that
 * monomial's Qth power. We reduce the images against each other with such multipliers, as Buchberger's
 * algorithm would; the g whose images vanish generate the kernel. */
#include "frobenius.h"

#include "ideals.h"
#include "monomial_ideal.h"
#include "reduce.h"

typedef struct {
    const Poly *g, *image;
} Carried;

typedef struct {
    Exponent Q;
    const Ideal *N;
    Ideal *kernel, *sources, *images; /* the last two go together */
    Carried *waiting;
    int count;
} Reduction;

/* The least m for which m^Q times a is a multiple of b; NULL if `exactly` and a, b differ by no Qth power. */
static const Poly *least_multiplier(const Ring *R, const Exponent *a, const Exponent *b, Exponent Q,
                                    bool exactly) {
    for (int v = 0; exactly && v < R->n; v++)
        if ((a[v] - b[v]) % Q != 0) return NULL;
    Exponent *m = mono_new(R);
    for (int v = 0; v < R->n; v++) mono_raise(R, m, v, (MAX(0, b[v] - a[v]) + (Weight)Q - 1) / Q);
    const Poly *multiplier = poly_term(R, 1, m);
    ctx_free(R->ctx, m);
    return multiplier;
}

static void wait_with(Reduction *S, const Poly *g, const Poly *image) {
    S->waiting = ctx_grow(g->ring->ctx, S->waiting, S->count, sizeof(Carried));
    int i = S->count++; /* the lowest image comes last, and is taken first */
    for (; i && image->degree > S->waiting[i - 1].image->degree; i--) S->waiting[i] = S->waiting[i - 1];
    S->waiting[i] = (Carried){g, image};
    ctx_spend(g->ring->ctx, (Counter)(S->count - i));
}

/* Queues the least multiples whose image N or an earlier image can reduce. */
static void add_multiples(Reduction *S, const Poly *g, const Poly *image) {
    const Ring *R = g->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *multipliers = ideal_new(R);
    for (int i = 0; i < S->N->count + S->images->count; i++) {
        const bool earlier = i >= S->N->count;
        const Poly *other = earlier ? S->images->g[i - S->N->count] : S->N->g[i];
        const Poly *m = least_multiplier(R, poly_lead(image), poly_lead(other), S->Q, earlier);
        if (m && gb_divisor(multipliers, poly_lead(m)) < 0) ideal_push(multipliers, m);
    }
    const Ideal *least = ideal_return(leads_minimal(multipliers), mark);
    for (int i = 0; i < least->count; i++)
        wait_with(S, poly_mul(least->g[i], g), poly_mul(poly_frobenius(least->g[i], S->Q), image));
}

/* An earlier image with a Qth power multiple that m leads. Returns the multiplier, or NULL. */
static const Poly *earlier_image(const Reduction *S, const Exponent *m, int *number) {
    const Ring *R = S->N->ring;
    const Poly *multiplier = NULL;
    int i = 0;
    for (; !multiplier && i < S->images->count; i++)
        if (mono_divides(R, poly_lead(S->images->g[i]), m))
            multiplier = least_multiplier(R, poly_lead(S->images->g[i]), m, S->Q, true);
    ctx_spend(R->ctx, (Counter)i / 4);
    *number = i - 1;
    return multiplier;
}

/* One pass down the image divides it by N and by the earlier images. The same steps are then taken on g. */
static Carried reduced(const Reduction *S, Carried c) {
    const Ring *R = c.g->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *multipliers = ideal_new(R), *sources = ideal_new(R);
    Coef coef = 0;
    sum_start(R);
    sum_add_to_one(0, 1, NULL, c.image, 0, S->N->corner);
    for (const Exponent *m = reduce_pop(S->N, &coef); m; m = reduce_pop(S->N, &coef)) {
        int i = 0;
        const Poly *multiplier = earlier_image(S, m, &i);
        if (!multiplier) {
            sum_pass_on(R);
            reduce_sum(S->N);
            break;
        }
        coef = gf_neg(&R->field, coef);
        sum_add_to_one(0, coef, poly_lead(poly_frobenius(multiplier, S->Q)), S->images->g[i], 1,
                       S->N->corner);
        ideal_push(multipliers, poly_scale(multiplier, coef, NULL));
        ideal_push(sources, S->sources->g[i]);
    }
    c.image = sum_finish(R);
    sum_start(R);
    sum_add_to_one(0, 1, NULL, c.g, 0, S->kernel->corner);
    for (int i = 0; i < sources->count; i++)
        sum_add_to_one(0, multipliers->g[i]->coef[0], poly_lead(multipliers->g[i]), sources->g[i], 0,
                       S->kernel->corner);
    c.g = sum_finish(R);
    ctx_keep(c.g, mark);
    poly_return(c.image, mark);
    return c;
}

static void take(Reduction *S, Carried given) {
    const Ring *R = given.g->ring;
    const Carried c = reduced(S, given);
    ctx_free(R->ctx, given.image);
    if (poly_is_zero(c.image)) {
        ideal_push(S->kernel, c.g);
        return;
    }
    const Poly *g = poly_scale(c.g, gf_inv(&R->field, c.image->coef[0]), NULL), *image = poly_monic(c.image);
    add_multiples(S, g, image);
    ideal_push(S->sources, g);
    ideal_push(S->images, image);
}

static const Ideal *kernel_by_reduction(const Ideal *M, const Ideal *lower, Exponent Q, const Ideal *N) {
    const Ring *R = gb_is_linear(N) && gb_is_linear(lower) ? M->ring : ring_global(M->ring);
    const Ideal *generators = ideal_in(R, ideal_generators(M));
    Reduction S = {.Q = Q,
                   .N = ideal_standard_in(R, N),
                   .kernel = ideal_new(R),
                   .sources = ideal_new(R),
                   .images = ideal_new(R),
                   .waiting = NEW(R->ctx, Carried, 1)};
    if (R == M->ring) {
        ideal_append(S.kernel, ideal_generators(lower));
        S.kernel->corner = lower->corner;
    }
    for (int i = 0; i < generators->count; i++)
        wait_with(&S, generators->g[i], poly_frobenius(generators->g[i], Q));
    while (S.count > 0) take(&S, S.waiting[--S.count]);
    const Ideal *kernel = gb_standard(S.kernel);
    return R == M->ring ? kernel : ideal_minimal(ideal_in(M->ring, ideal_generators(kernel)));
}

const Ideal *fast_frobenius_kernel(const Ideal *M, const Ideal *lower, Exponent Q, const Ideal *N) {
    const Ring *R = M->ring;
    const Mark mark = ctx_mark(R->ctx);
    if (!ideal_is_monomial(N)) return ideal_return(kernel_by_reduction(M, lower, Q, N), mark);
    N = gb_standard(N);
    Ideal *roots = ideal_new(R);
    for (int i = 0; i < N->count; i++)
        ideal_push(roots, least_multiplier(R, mono_one(R), poly_lead(N->g[i]), Q, false));
    const Ideal *root = gb_standard(roots);
    return ideal_return(ideal_subset(root, M) ? root : basis_if_easy(ideal_intersect(root, M)), mark);
}
