/* A few elements of a reduced basis get a variable, and their multiples by the y are again a basis. The
 * relations are its multiplication table, which division over P gives with no standard basis.
 *
 * Invariant: every numerator lies in the free module on the positions, so each division is exact. In
 * an order by degree, the terms far below a lead therefore cannot affect a quotient, and are left out. */
#include "free_presentation.h"

#include "engine/reduce.h"

/* The basis, by position. Its numerators are over D^2, as those of products are. */
typedef struct {
    const int *place; /* as for RelationFinder */
    Ideal *numerators;
    Ideal *monomials; /* what each is called in the presentation */
    int64_t depth;    /* so many degrees below each lead are right */
    int64_t lowest;   /* the least degree of any lead in the module */
    const Ideal *J;
} Spanning;

static const Ideal *top_slices(const Ideal *I, int64_t depth) {
    Ideal *slices = ideal_new(I->ring);
    for (int i = 0; i < I->count; i++) ideal_push(slices, presentation_top_slice(I->g[i], depth));
    return slices;
}

/* The normal form of f g, down to the depth. */
static const Poly *top_product(const Spanning *S, const Poly *f, const Poly *g) {
    const Ring *A = f->ring;
    const int64_t least = (int64_t)f->degree + g->degree - S->depth;
    Coef c = 0;
    sum_start(A);
    sum_add_product(f, g);
    for (const Exponent *m = reduce_pop(S->J, &c); m && mono_degree(A, m) >= least; m = reduce_pop(S->J, &c))
        sum_pass_on(A);
    const Poly *product = sum_finish(A);
    return presentation_top_slice(product, product->degree - least);
}

/* The first of the generators is D, and each other has a variable of B. */
static void add_position(const Spanning *S, const Ideal *generators, const Exponent *position) {
    const Ring *A = generators->ring, *B = S->monomials->ring;
    Exponent *m = mono_copy(A, position);
    const Poly *g = free_divisor(generators, m);
    for (int y = 0; y < A->dependent; y++) mono_raise(A, m, y, -poly_lead(g)[y]);
    const Poly *monomial = poly_rename(B, poly_term(A, 1, m), S->place);
    for (int i = 1; i < generators->count; i++)
        if (generators->g[i] == g)
            monomial = poly_scale(monomial, 1, mono_variable(B, S->place[A->n + i - 1]));
    ideal_push(S->numerators, top_product(S, poly_scale(g, 1, m), generators->g[0]));
    ideal_push(S->monomials, monomial);
}

/* Sets the depth and the lowest degree. The heaviest product has two fractions, or a y and a position. */
static void set_depth(Spanning *S, const Ideal *generators, const Ideal *positions) {
    const Ring *A = generators->ring;
    const int64_t below = generators->g[0]->degree;
    int64_t least = below, most = below;
    for (int i = 0; i < generators->count; i++) {
        least = MIN(least, generators->g[i]->degree);
        most = MAX(most, generators->g[i]->degree);
    }
    int64_t highest = 2 * most;
    for (int k = 0; k < positions->count; k++) {
        const Exponent *m = poly_lead(positions->g[k]);
        const int x = A->n - 1;
        const int64_t lead =
            mono_degree(A, m) + (int64_t)A->degree[x] * poly_lead(free_divisor(generators, m))[x];
        for (int y = 0; y < A->dependent; y++) highest = MAX(highest, below + lead + A->degree[y]);
    }
    S->lowest = below + least;
    S->depth = highest - S->lowest;
}

static int position_of(const Spanning *S, const Poly *f) {
    const size_t bytes = (size_t)f->ring->dependent * sizeof(Exponent);
    int k = 0;
    while (k < S->numerators->count && memcmp(poly_lead(S->numerators->g[k]), poly_lead(f), bytes) != 0) k++;
    ASSERT(f->ring->ctx, k < S->numerators->count);
    return k;
}

/* A monomial of the presentation, less its value in the basis. Its numerator is g h. */
static const Poly *relation_for(const Spanning *S, const Poly *monomial, const Poly *g, const Poly *h) {
    const Ring *B = monomial->ring;
    const Mark mark = ctx_mark(B->ctx);
    const Poly *relation = monomial;
    const Poly *f = top_product(S, g, h);
    while (!poly_is_zero(f) && f->degree >= S->lowest) {
        const int k = position_of(S, f);
        const Poly *above = free_leading_coefficient(f);
        const Poly *below = free_leading_coefficient(S->numerators->g[k]);
        const Poly *q = poly_quotient(poly_sub(above, gb_normal_form(above, ideal_of(below))), below);
        ASSERT(B->ctx, !poly_is_zero(q));
        f = poly_sub(f, poly_mul(q, S->numerators->g[k]));
        relation = poly_sub(relation, poly_mul(poly_rename(B, q, S->place), S->monomials->g[k]));
    }
    return poly_return(relation, mark);
}

/* Modulo these, the span of the basis over P is closed under each y, and under each fraction. */
const Ideal *free_multiplication_table(const Ring *B, const Ideal *numerators, const Poly *D,
                                       const int *place) {
    const Ring *A = D->ring;
    const Ideal *positions = free_positions(A);
    Ideal *whole = ideal_of(D);
    ideal_append(whole, numerators);
    Spanning S = {
        .place = place, .numerators = ideal_new(A), .monomials = ideal_new(B), .depth = MAX_EXPONENT};
    if (ring_is_degree_first(A)) set_depth(&S, whole, positions);
    S.J = top_slices(A->J, S.depth);
    const Ideal *generators = top_slices(whole, S.depth);
    for (int k = 0; k < positions->count; k++) add_position(&S, generators, poly_lead(positions->g[k]));

    Ideal *relations = ideal_new(B);
    for (int k = 0; k < S.numerators->count; k++)
        for (int y = 0; y < A->dependent; y++) {
            const Poly *monomial = poly_scale(S.monomials->g[k], 1, mono_variable(B, place[y]));
            ideal_push(relations, relation_for(&S, monomial, S.numerators->g[k], poly_variable(A, y, 1)));
        }
    for (int i = 0; i < numerators->count; i++)
        for (int j = i; j < numerators->count; j++) {
            const Poly *monomial =
                poly_mul(poly_variable(B, place[A->n + i], 1), poly_variable(B, place[A->n + j], 1));
            ideal_push(relations, relation_for(&S, monomial, generators->g[i + 1], generators->g[j + 1]));
        }
    return relations;
}

/* The numerators whose lead is no multiple of an earlier one, with the last one first. The first is D. */
static const Ideal *new_numerators(const Ideal *basis) {
    Ideal *fresh = ideal_new(basis->ring);
    for (int i = basis->count - 1; i > 0; i--)
        if (gb_divisor(basis, poly_lead(basis->g[i])) == i) ideal_push(fresh, basis->g[i]);
    return fresh;
}

/* Each element of the basis then has the lead of a monomial in the new variables and the y. So x is no zero
 * divisor on the graded ring, and leads no relation. Without weights the rows of a block order stand in for
 * them, with the y so heavy that no fraction gets a negative one. */
Presentation free_presentation(Fractions ring, int rows, Fractions *adjoined) {
    const Ring *A = ring.D->ring;
    const Ring *R = rows ? free_ring(A, A->n - 1, rows) : free_block_ring(A, 1);
    if (rows && !presentation_rank(R->J)) budget_give_up(A->ctx);
    const Fractions basis = free_basis(R, ring);
    if (!poly_equal(basis.U->g[0], basis.D)) budget_give_up(A->ctx);
    const Ideal *numerators = new_numerators(basis.U);
    *adjoined = (Fractions){ideal_in(A, numerators), poly_in(A, basis.D)};
    const Ring *graded = rows ? R : free_block_ring(A, basis.D->degree + 1);
    Presentation shown = presentation_by_rows(ideal_in(graded, numerators), poly_in(graded, basis.D),
                                              free_multiplication_table);
    shown.weighted = rows > 0;
    return shown;
}
