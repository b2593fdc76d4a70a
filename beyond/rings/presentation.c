/* With weights or a P, each fraction of the module gets a variable, and the relations are linear or quadratic
 * in those. Otherwise a few fractions generate the ring as an algebra (subalgebra.h), and trim.h shortens the
 * result.
 *
 * Invariant: `source` says what each variable stands for, and `image` where each given one went. */
#include "presentation.h"

#include "subalgebra.h"

const Ideal *presentation_numerators(Fractions ring, bool weighted) {
    const Ring *A = ring.D->ring;
    if (!weighted) return ideal_generators_modulo(ring.U, ideal_of(ring.D));
    const Ideal *U = gb_standard(ring.U), *old = ideal_of(gb_normal_form(ring.D, A->J));
    Ideal *fresh = ideal_new(A);
    for (int i = U->count - 1; i >= 0; i--)
        if (gb_divisor(old, poly_lead(U->g[i])) < 0 && gb_divisor(A->J, poly_lead(U->g[i])) < 0)
            ideal_push(fresh, U->g[i]);
    return ideal_outside(fresh, old); /* a multiple of D can have another lead, if J reduces it */
}

/* Fractions that each get a variable, and the order that those induce. */
typedef struct {
    const Ideal *numerators;
    const Poly *D;
    int rows;               /* of weights */
    bool favours_dependent; /* a tie in the weights goes to the dependent variables */
} Adjoined;

/* The ring on the given variables. The weight of g/D is that of g less that of D. Returns NULL if some
 * fraction would get a weight that is not allowed. */
static Ring *induced_ring(const Adjoined *adjoined, const int *source, int n) {
    const Ideal *numerators = adjoined->numerators;
    const Poly *D = adjoined->D;
    const Ring *A = D->ring;
    const int rows = adjoined->rows;
    const int used = MAX(rows, 1);
    int32_t *matrix = NEW(A->ctx, int32_t, (used + 1) * n);
    int dependent = 0;
    for (int v = 0; v < n; v++) {
        const bool fraction = source[v] < 0;
        const Exponent *m = fraction ? numerators->g[-1 - source[v]]->monomials : mono_variable(A, source[v]);
        for (int r = 0; r < used; r++) {
            const int row = rows ? r : A->rows; /* without weights, the degree */
            const int32_t weight =
                mono_weight(A, m, row) - (fraction ? mono_weight(A, poly_lead(D), row) : 0);
            if (rows && fraction && weight < (r == 0)) return NULL;
            matrix[r * n + v] = rows ? weight : MAX(weight, 1);
        }
        dependent += matrix[used * n + v] = source[v] < A->dependent;
    }
    Ring *B = ring_new(A->ctx, &A->field, n, used + adjoined->favours_dependent, matrix);
    B->dependent = A->dependent ? dependent : 0;
    return B;
}

/* The cofactors a_0, a_1, ... of a vector, as the polynomial a_0 + a_1 Y_1 + ... of B. */
static const Poly *read_cofactors(const Ring *B, const Ring *A, const Poly *vector, const int *place) {
    const Poly *f = poly_constant(B, 0);
    for (int i = 0; i <= B->n - A->n; i++) {
        const Poly *a = poly_rename(B, vector_part(A, vector, i), place);
        if (a->length) f = poly_add(f, i ? poly_scale(a, 1, mono_variable(B, place[A->n + i - 1])) : a);
    }
    return f;
}

/* f without the terms that lie more than `depth` degrees below its lead. A vector's cofactors are kept
 * whole. */
static const Poly *top_slice(const Poly *f, int64_t depth, bool vector) {
    const Ring *R = f->ring;
    Poly *slice = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++) {
        const Exponent *m = poly_monomial(f, i);
        if (mono_degree(R, poly_lead(f)) - mono_degree(R, m) <= depth || (vector && !vector_is_main(R, m)))
            poly_append(slice, f->coef[i], m);
    }
    return slice;
}

const Poly *presentation_top_slice(const Poly *f, int64_t depth) { return top_slice(f, depth, false); }

/* With g_0 = D and Y_i = g_i/D, the relations are the linear ones among the g_i, and for each Y_i Y_j the way
 * to write g_i g_j in terms of the D g_k. Variable v of A, or Y_i as number A->n + i - 1, is place[v] in
 * B. */
static const Ideal *induced_relations(const Ring *B, const Ideal *numerators, const Poly *D,
                                      const int *place) {
    const Ring *A = D->ring;
    const Vectors M = vectors_new(A, numerators->count + 1);
    const Poly *const *g = numerators->g;
    Ideal *relations = ideal_rename(B, A->J, place), *rows = ideal_new(M.ring);
    for (int i = 0; i <= numerators->count; i++)
        ideal_push(rows, poly_add(vector_of(M, poly_mul(D, i ? g[i - 1] : D), MAIN_PART),
                                  vector_of(M, poly_constant(A, 1), i)));
    const Ideal *G = basis_of_vectors(ideal_in(M.ring, A->J), rows);
    int64_t lowest = MAX_EXPONENT, highest = 0;
    for (int i = 0; i < G->count; i++) {
        if (vector_has_main_part(G->g[i]))
            lowest = MIN(lowest, mono_degree(M.ring, poly_lead(G->g[i])) - 1);
        else
            ideal_push(relations, read_cofactors(B, A, G->g[i], place));
    }
    /* The divisions are known to be exact, so terms below the lowest lead of G cannot affect a quotient. */
    for (int i = 0; i < numerators->count; i++) highest = MAX(highest, g[i]->degree);
    const int64_t depth = ring_is_degree_first(A) ? MAX(0, 2 * highest - lowest) : MAX_EXPONENT;
    Ideal *tops = ideal_new(M.ring), *factors = ideal_new(A);
    for (int i = 0; i < G->count; i++)
        if (vector_has_main_part(G->g[i])) ideal_push(tops, top_slice(G->g[i], depth, true));
    for (int i = 0; A->J && i < A->J->count; i++)
        ideal_push(tops, vector_of(M, top_slice(A->J->g[i], depth, false),
                                   MAIN_PART)); /* the cofactors would need all of it */
    for (int i = 0; i < numerators->count; i++) ideal_push(factors, top_slice(g[i], depth, false));
    for (int i = 0; i < numerators->count; i++) {
        for (int j = i; j < numerators->count; j++) {
            const Mark mark = ctx_mark(A->ctx);
            const Poly *vector = gb_normal_form(
                vector_of(M, top_slice(poly_mul(factors->g[i], factors->g[j]), depth, false), MAIN_PART),
                tops);
            const Poly *product =
                poly_mul(poly_variable(B, place[A->n + i], 1), poly_variable(B, place[A->n + j], 1));
            ideal_push(relations, poly_return(poly_add(product, read_cofactors(B, A, vector, place)), mark));
        }
    }
    return relations;
}

int presentation_rank(const Ideal *G) {
    const Ring *R = G->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *leads = ideal_in(R, G);
    bool plain = true;
    for (int v = R->dependent; v < R->n; v++) {
        for (int i = 0; i < G->count; i++) plain &= !poly_lead(G->g[i])[v];
        ideal_push(leads, poly_variable(R, v, 1));
    }
    const int count = plain && gb_is_finite(leads) ? gb_staircase(leads)->count : 0;
    ctx_release(R->ctx, mark);
    return count;
}

/* Once the leads leave only as many monomials as A's rank over P, no S-polynomial can add anything. */
static const Ideal *basis_of(const Ideal *relations, int rank) {
    const Ideal *sorted = ideal_sorted(relations);
    Ideal *G = ideal_new(relations->ring);
    for (int i = 0; rank && i < sorted->count; i++) {
        ideal_push(G, poly_monic(gb_normal_form(sorted->g[i], G)));
        if (presentation_rank(G) == rank) return gb_extend(G, ideal_new(G->ring));
    }
    return gb_standard(rank ? G : relations);
}

/* A variable that leads a relation is a polynomial in the others, as section 6's y is z x_2 x_1. In a reduced
 * basis it appears nowhere else, so the variable and that relation simply go. */
static void drop_variables(Presentation *shown, const Adjoined *adjoined) {
    const Ring *B = shown->ring;
    int *where = NEW(B->ctx, int, B->n), n = 0;
    for (int v = 0; v < B->n; v++) {
        const bool needless =
            gb_divisor(B->J, mono_variable(B, v)) >= 0 && (v < B->dependent || !B->dependent);
        where[v] = needless ? -1 : n;
        if (!needless) shown->source[n++] = shown->source[v];
    }
    Ring *C = induced_ring(adjoined, shown->source, n);
    Ideal *J = ideal_new(C);
    for (int i = 0; i < B->J->count; i++) {
        const int v = mono_pure_power(B, poly_lead(B->J->g[i]));
        if (v < 0 || where[v] >= 0) ideal_push(J, poly_rename(C, B->J->g[i], where));
    }
    for (int v = 0; v < adjoined->D->ring->n; v++)
        shown->image[v] = poly_rename(C, gb_normal_form(shown->image[v], B->J), where);
    J->standard = true;
    C->J = J->count ? J : NULL;
    shown->ring = C;
}

/* With neither weights nor a P to respect, generators of the algebra are enough. */
static Presentation as_algebra(const Ideal *numerators, const Poly *D, bool drop) {
    const Ring *A = D->ring;
    const Ideal *chosen = subalgebra_generators(numerators, D);
    Presentation shown = {NULL, NEW(A->ctx, int, chosen->count + A->n), NEW(A->ctx, const Poly *, A->n),
                          false};
    Exponent *degrees = NEW(A->ctx, Exponent, chosen->count);
    Ideal *generators = ideal_new(A);
    for (int i = 0; i < numerators->count; i++)
        for (int j = 0; j < chosen->count; j++) {
            if (chosen->g[j] != numerators->g[i]) continue;
            shown.source[generators->count] = -1 - i;
            degrees[generators->count] = MAX(chosen->g[j]->degree - D->degree, 1);
            ideal_push(generators, chosen->g[j]);
        }
    shown.ring = subalgebra_ring(generators, D, degrees);
    for (int v = 0; v < A->n; v++) {
        shown.source[chosen->count + v] = v;
        shown.image[v] = poly_variable(shown.ring, chosen->count + v, 1);
    }
    return trim_presentation(shown, A->n, drop);
}

/* A shift of the variables changes no lead, so a reduced basis stays one. */
Presentation presentation_shift(const Presentation *shown, int given, const Coef *by) {
    const Ring *B = shown->ring;
    Ring *C = ring_ambient(B);
    const Poly **shift = ring_translation(C, by);
    if (B->J) {
        Ideal *J = ideal_map(C, B->J, shift);
        J->standard = true;
        if (B->J->shorter) J->shorter = ideal_map(C, B->J->shorter, shift);
        C->J = J;
    }
    const Poly **image = NEW(B->ctx, const Poly *, given);
    for (int v = 0; v < given; v++) image[v] = shown->image[v];
    poly_map(C, image, given, shift);
    return (Presentation){C, shown->source, image, shown->weighted};
}

/* Its ring is NULL if the weights do not carry over. */
static Presentation as_module(const Adjoined *adjoined, RelationFinder relations, bool drop) {
    const Ideal *numerators = adjoined->numerators;
    const Poly *D = adjoined->D;
    const Ring *A = D->ring;
    const int fresh = numerators->count, n = A->n + fresh;
    Presentation shown = {NULL, NEW(A->ctx, int, n), NEW(A->ctx, const Poly *, A->n), adjoined->rows > 0};
    int *place = NEW(A->ctx, int, n);
    for (int v = 0; v < n; v++) {
        shown.source[v] = v < fresh ? -1 - v : v - fresh;
        place[v < fresh ? A->n + v : v - fresh] = v;
    }
    Ring *B = induced_ring(adjoined, shown.source, n);
    if (!B) return shown;
    B->J = basis_of(relations(B, numerators, D, place), A->dependent ? presentation_rank(A->J) : 0);
    shown.ring = B;
    for (int v = 0; v < A->n; v++) shown.image[v] = poly_variable(B, place[v], 1);
    if (drop) drop_variables(&shown, adjoined);
    return shown;
}

Presentation presentation_new(const Ideal *numerators, const Poly *D, int rows, bool drop) {
    if (!rows && !D->ring->dependent) return as_algebra(numerators, D, drop);
    const Adjoined adjoined = {.numerators = numerators, .D = D, .rows = rows, .favours_dependent = true};
    const Presentation shown = as_module(&adjoined, induced_relations, drop);
    return shown.ring ? shown : presentation_new(numerators, D, 0, drop);
}

Presentation presentation_by_weights(const Ideal *numerators, const Poly *D, int rows,
                                     RelationFinder relations) {
    const Adjoined adjoined = {.numerators = numerators, .D = D, .rows = rows, .favours_dependent = true};
    return as_module(&adjoined, relations, true);
}

Presentation presentation_by_rows(const Ideal *numerators, const Poly *D, RelationFinder relations) {
    const Adjoined adjoined = {.numerators = numerators, .D = D, .rows = D->ring->rows};
    const Presentation shown = as_module(&adjoined, relations, true);
    if (!shown.ring) budget_give_up(D->ring->ctx);
    return shown;
}

Presentation presentation_of_line(const Poly *g, const Poly *D, int rows, const Poly *const *images) {
    const Ring *A = D->ring;
    const Adjoined adjoined = {.numerators = ideal_of(g), .D = D, .rows = rows, .favours_dependent = true};
    Presentation shown = {
        .source = NEW(A->ctx, int, 1), .image = NEW(A->ctx, const Poly *, A->n), .weighted = rows > 0};
    shown.source[0] = -1;
    shown.ring = induced_ring(&adjoined, shown.source, 1);
    if (!shown.ring) budget_give_up(A->ctx);
    for (int v = 0; v < A->n; v++) shown.image[v] = poly_in(shown.ring, images[v]);
    return shown;
}
