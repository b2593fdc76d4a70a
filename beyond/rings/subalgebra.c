/* A fraction is held as its numerator over D, so a module of fractions is an ideal of A, and no standard
 * basis is computed in more variables than A has. docs/proofs.md says why the relations are complete. */
#include "subalgebra.h"

/* Divides each of the products by D. Divisions that run side by side share most of their work. */
static void divide_all(const Lifter *D, const Poly **products, int count) {
    const Ring *A = products[0]->ring;
    const Mark mark = ctx_mark(A->ctx);
    for (int i = 0; i < count; i++) products[i] = vector_of(D->vectors, products[i], MAIN_PART);
    gb_normal_forms(products, count, D->basis);
    for (int i = 0; i < count; i++) {
        ASSERT(A->ctx, !vector_has_main_part(products[i]));
        products[i] = vector_part(A, products[i], 1);
        ctx_keep(products[i], mark);
    }
    ctx_release(A->ctx, mark);
}

/* Generators */

enum {
    PICKS_PER_END = 2,
    /* Fewer variables have relations of higher degree. After this much work they will be too long to read. */
    LONGEST_READABLE_SIFT = 1 << 24
};

/* A module between a ring B and B[y], for the fraction y that was chosen last. It is all of B[y] once y
 * times each of its generators lies in it. */
typedef struct {
    const Ideal *span;
    const Poly *factor; /* the numerator of y */
    Ideal *members;     /* they generate the span */
    int done;           /* so many of them have been multiplied */
} Growth;

/* Multiplies until the span is larger, or else is the whole algebra. */
static bool grow(Growth *G, const Lifter *D) {
    const int before = G->members->count;
    while (G->done < before && G->members->count == before) {
        const Poly *products[FULL_BATCH] = {NULL};
        const int count = MIN(before - G->done, FULL_BATCH);
        for (int i = 0; i < count; i++) products[i] = poly_mul(G->members->g[G->done++], G->factor);
        divide_all(D, products, count);
        gb_normal_forms(products, count, G->span);
        for (int i = 0; i < count; i++) {
            const Poly *rest = gb_normal_form(products[i], G->span);
            if (poly_is_zero(rest)) continue;
            ideal_push(G->members, rest);
            G->span = basis_unreduced(G->span, ideal_of(rest), NULL);
        }
    }
    return G->members->count > before;
}

/* Each candidate that is not in the algebra of those taken before it, with the last one taken first. They are
 * taken from the front; with `both_ends`, we change ends after every few that are needed. */
static const Ideal *sift(const Ideal *candidates, bool both_ends, const Lifter *D, const Ideal *multiples) {
    const Ring *A = candidates->ring;
    const Mark mark = ctx_mark(A->ctx);
    Ideal *chosen = ideal_new(A);
    Growth G = {multiples, NULL, ideal_new(A), 0};
    for (int front = 0, back = candidates->count - 1; front <= back;) {
        const Poly *g = candidates->g[both_ends && chosen->count / PICKS_PER_END % 2 ? back-- : front++];
        const Poly *rest = gb_normal_form(g, G.span);
        while (!poly_is_zero(rest) && grow(&G, D)) rest = gb_normal_form(rest, G.span);
        if (poly_is_zero(rest)) continue;
        ideal_push(chosen, g);
        ideal_push(G.members, rest);
        G.span = gb_extend(G.span, ideal_of(rest));
        const Ideal *generators = ideal_without_relations(G.span);
        if (generators->count < G.members->count) G.members = ideal_copy(generators);
        G.factor = g;
        G.done = 0;
    }
    Ideal *reversed = ideal_new(A);
    for (int i = chosen->count - 1; i >= 0; i--) ideal_push(reversed, chosen->g[i]);
    return ideal_return(reversed, mark);
}

/* The fractions that generate the most have the lowest numerators or the highest. One that is needed late
 * often gives the earlier ones, so we sift again in reverse. */
const Ideal *subalgebra_generators(const Ideal *numerators, const Poly *D) {
    if (numerators->count <= 1) return numerators;
    const Mark mark = ctx_mark(D->ring->ctx);
    const Lifter over = lifter_new(ideal_of(D));
    const Ideal *multiples = gb_standard(ideal_of(D));
    const Counter start = D->ring->ctx->work;
    const Ideal *chosen = sift(numerators, true, &over, multiples);
    const bool is_readable = D->ring->ctx->work - start < LONGEST_READABLE_SIFT;
    if (chosen->count > 1 && is_readable) chosen = sift(chosen, false, &over, multiples);
    return ideal_return(chosen, mark);
}

/* Relations */

/* The fractions' monomials compare by degree and then lexicographically. A's rows only break their ties. */
static Ring *block_ring(const Ring *A, int fresh, const Exponent *degrees) {
    const int n = fresh + A->n;
    const int rows = fresh + A->rows;
    Exponent *matrix = NEW(A->ctx, Exponent, rows * n);
    for (int v = 0; v < fresh; v++) matrix[v] = 1;
    for (int r = 1; r < fresh; r++) matrix[r * n + r - 1] = 1;
    for (int r = 0; r < A->rows; r++)
        for (int v = 0; v < n; v++)
            matrix[(fresh + r) * n + v] = v < fresh ? degrees[v] : A->matrix[r * A->n + v - fresh];
    return ring_new(A->ctx, &A->field, n, rows, matrix);
}

/* As vectors_new, but a later cofactor leads an earlier one, whatever their terms. */
static Vectors vectors_by_position(const Ring *A, int cofactors) {
    const Ring *plain = vectors_new(A, cofactors).ring;
    const int n = plain->n;
    Exponent *matrix = NEW(A->ctx, Exponent, (plain->rows + 1) * n);
    memcpy(matrix + n, plain->matrix, (size_t)plain->rows * (size_t)n * sizeof *matrix);
    matrix[A->n] = cofactors;
    matrix[n - 1] = 1;
    return (Vectors){ring_new(A->ctx, &A->field, n, plain->rows + 1, matrix), cofactors};
}

/* Monomials in the fractions, from the least up, and their numerators. */
typedef struct {
    Ideal *monomials;
    const Poly **values;
} Powers;

static Powers powers_new(const Ring *B) { return (Powers){ideal_new(B), NEW(B->ctx, const Poly *, 1)}; }

static void powers_push(Powers *P, const Poly *monomial, const Poly *value) {
    P->values = ctx_grow(value->ring->ctx, P->values, P->monomials->count, sizeof(Poly *));
    P->values[P->monomials->count] = value;
    ideal_push(P->monomials, monomial);
}

/* The inner monomials from number `first` on have one degree. Lists those of the next degree that are no
 * multiple of an outer one, from the least up, with their numerators over D^2. Each is a fraction times a
 * monomial in that and the later fractions. */
static Powers next_degree(const Ideal *generators, const Powers *inner, int first, const Ideal *outer) {
    const Ring *B = outer->ring;
    Powers next = powers_new(B);
    for (int v = generators->count - 1; v >= 0; v--)
        for (int i = first; i < inner->monomials->count; i++) {
            const Poly *m = poly_scale(inner->monomials->g[i], 1, mono_variable(B, v));
            int earliest = 0;
            while (!poly_lead(m)[earliest]) earliest++;
            if (earliest < v || gb_divisor(outer, poly_lead(m)) >= 0) continue;
            powers_push(&next, m, poly_mul(inner->values[i], generators->g[v]));
        }
    return next;
}

/* A monomial is outer if it lies in the module of the smaller ones, and otherwise inner. The multiples of an
 * outer one are left out. */
static void list_monomials(const Ideal *generators, const Poly *D, Powers *inner, Powers *outer) {
    const Ring *B = inner->monomials->ring;
    const Lifter over = lifter_new(ideal_of(D));
    Sieve module = sieve_new(gb_standard(ideal_of(D)), false, false);
    powers_push(inner, poly_constant(B, 1), D);
    Powers next = powers_new(B);
    for (int v = generators->count - 1; v >= 0; v--)
        powers_push(&next, poly_variable(B, v, 1), generators->g[v]);
    while (next.monomials->count > 0) {
        const int first = inner->monomials->count;
        for (int i = 0; i < next.monomials->count; i++)
            powers_push(sieve_add(&module, next.values[i]) ? inner : outer, next.monomials->g[i],
                        next.values[i]);
        next = next_degree(generators, inner, first, outer->monomials);
        if (next.monomials->count > 0) divide_all(&over, next.values, next.monomials->count);
    }
}

/* The sum of each cofactor times its monomial. */
static const Poly *combination(const Poly *vector, const Ideal *monomials, int fresh) {
    const Ring *B = monomials->ring;
    const int position = vector->ring->n - 1;
    const Mark mark = ctx_mark(B->ctx);
    Exponent *m = mono_new(B);
    Poly *f = poly_new(B, vector->length);
    for (int i = 0; i < vector->length; i++) {
        const Exponent *term = poly_monomial(vector, i);
        memcpy(m, poly_lead(monomials->g[term[position]]), (size_t)B->width * sizeof *m);
        for (int v = fresh; v < B->n; v++) mono_raise(B, m, v, term[v - fresh]);
        poly_append(f, vector->coef[i], m);
    }
    return poly_return(f, mark);
}

/* The relations are A's, the syzygies of the inner monomials, and one for each outer monomial. */
const Ring *subalgebra_ring(const Ideal *generators, const Poly *D, const Exponent *degrees) {
    const Ring *A = D->ring;
    const int fresh = generators->count;
    Ring *B = block_ring(A, fresh, degrees);
    const Mark mark = ctx_mark(A->ctx);
    Powers inner = powers_new(B);
    Powers outer = powers_new(B);
    list_monomials(generators, D, &inner, &outer);

    const Vectors V = vectors_by_position(A, inner.monomials->count);
    const Ideal *G = ideal_in(V.ring, A->J);
    for (int i = 0; i < inner.monomials->count; i++)
        G = basis_of_vectors(G, ideal_of(vector_recording(V, inner.values[i], i)));

    int *place = NEW(A->ctx, int, A->n);
    for (int v = 0; v < A->n; v++) place[v] = fresh + v;
    Ideal *relations = ideal_rename(B, A->J, place);
    for (int i = 0; i < G->count; i++) {
        const Exponent *lead = poly_lead(G->g[i]);
        const bool is_syzygy = lead[V.ring->n - 2] > 0; /* only a cofactor has the variable s */
        if (is_syzygy) ideal_push(relations, combination(G->g[i], inner.monomials, fresh));
    }
    for (int i = 0; i < outer.monomials->count; i++)
        outer.values[i] = vector_of(V, outer.values[i], MAIN_PART);
    gb_normal_forms(outer.values, outer.monomials->count, G);
    for (int i = 0; i < outer.monomials->count; i++) {
        const Poly *rest = outer.values[i];
        ASSERT(A->ctx, !vector_has_main_part(rest));
        ideal_push(relations, poly_sub(outer.monomials->g[i], combination(rest, inner.monomials, fresh)));
    }
    B->J = ideal_return(gb_extend(relations, ideal_new(B)), mark);
    return B;
}
