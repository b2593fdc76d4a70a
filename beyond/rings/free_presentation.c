/* A few elements of a reduced basis get a variable, and their multiples by the y are again a basis. The
 * relations are its multiplication table, which division over P gives with no standard basis.
 *
 * Invariant: every numerator lies in the free module on the positions, so dividing by D is exact. */
#include "free_presentation.h"

/* The basis, by position. */
typedef struct {
    const int *place; /* as for RelationFinder */
    Ideal *numerators;
    Ideal *monomials; /* what each is called in the presentation */
} Spanning;

/* The first of the generators is D, and each other has a variable of B. */
static Spanning spanning_new(const Ring *B, const Ideal *generators, const int *place) {
    const Ring *A = generators->ring;
    const Ideal *positions = free_positions(A);
    const Spanning S = {place, ideal_new(A), ideal_new(B)};
    for (int k = 0; k < positions->count; k++) {
        Exponent *m = mono_copy(A, poly_lead(positions->g[k]));
        const Poly *g = free_divisor(generators, m);
        for (int y = 0; y < A->dependent; y++) mono_raise(A, m, y, -poly_lead(g)[y]);
        const Poly *monomial = poly_rename(B, poly_term(A, 1, m), place);
        for (int i = 1; i < generators->count; i++)
            if (generators->g[i] == g)
                monomial = poly_scale(monomial, 1, mono_variable(B, place[A->n + i - 1]));
        ideal_push(S.numerators, gb_normal_form(poly_scale(g, 1, m), A->J));
        ideal_push(S.monomials, monomial);
    }
    return S;
}

static int position_of(const Spanning *S, const Poly *f) {
    const size_t bytes = (size_t)f->ring->dependent * sizeof(Exponent);
    int k = 0;
    while (k < S->numerators->count && memcmp(poly_lead(S->numerators->g[k]), poly_lead(f), bytes) != 0) k++;
    ASSERT(f->ring->ctx, k < S->numerators->count);
    return k;
}

/* A monomial of the presentation, less its value in the basis. f is its numerator, in normal form. */
static const Poly *relation_for(const Spanning *S, const Poly *monomial, const Poly *f) {
    const Ring *B = monomial->ring;
    const Mark mark = ctx_mark(B->ctx);
    const Poly *relation = monomial;
    while (!poly_is_zero(f)) {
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
static const Ideal *multiplication_table(const Ring *B, const Ideal *numerators, const Poly *D,
                                         const int *place) {
    const Ring *A = D->ring;
    Ideal *generators = ideal_of(D);
    ideal_append(generators, numerators);
    const Spanning S = spanning_new(B, generators, place);
    Ideal *relations = ideal_new(B);
    for (int k = 0; k < S.numerators->count; k++)
        for (int y = 0; y < A->dependent; y++) {
            const Poly *monomial = poly_scale(S.monomials->g[k], 1, mono_variable(B, place[y]));
            const Poly *f = gb_normal_form(poly_scale(S.numerators->g[k], 1, mono_variable(A, y)), A->J);
            ideal_push(relations, relation_for(&S, monomial, f));
        }
    for (int i = 0; i < numerators->count; i++)
        for (int j = i; j < numerators->count; j++) {
            const Poly *monomial =
                poly_mul(poly_variable(B, place[A->n + i], 1), poly_variable(B, place[A->n + j], 1));
            const Poly *f =
                poly_quotient(gb_normal_form(poly_mul(numerators->g[i], numerators->g[j]), A->J), D);
            ASSERT(A->ctx, f != NULL);
            ideal_push(relations, relation_for(&S, monomial, f));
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
    Presentation shown =
        presentation_by_rows(ideal_in(graded, numerators), poly_in(graded, basis.D), multiplication_table);
    shown.weighted = rows > 0;
    return shown;
}
