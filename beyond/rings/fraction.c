/* The denominators of U/D are the ideal (D) : U. With one variable in P, there are quicker ways to its part
 * in P. */
#include "fraction.h"

#include "curves/points.h"

/* A smaller denominator only makes the answer shorter, so each search gets a moment and no more. */
enum {
    RIVAL_DENOMINATORS = 3,
    LEAST_SEARCH_BUDGET = 1 << 20, /* for the common denominator; or as much as the answer took */
    RIVAL_BUDGET = 1 << 17,        /* for the choice among those found */
    CANCEL_BUDGET = 1 << 19        /* for each fraction */
};

/* Roughly the room that the fractions U/D take in print. */
static int64_t room_for(const Ideal *U, const Poly *D) {
    int64_t room = (int64_t)U->count * (D->degree + 1) * D->length;
    for (int i = 0; i < U->count; i++) room += (int64_t)(U->g[i]->degree + 1) * U->g[i]->length;
    return room;
}

typedef struct {
    Fractions best;
    const Ideal *denominators;
} Contest;

/* Tries the lowest few denominators, and keeps the one with which the fractions are shortest. */
static void try_denominators(void *data) {
    Contest *task = data;
    const Ideal *rivals = ideal_sorted(ideal_without_relations(task->denominators));
    const int dimension = ring_dimension(rivals->ring);
    Fractions best = task->best;
    for (int i = 0; i < MIN(rivals->count, RIVAL_DENOMINATORS); i++) {
        const Poly *D = rivals->g[i];
        if (poly_equal(D, task->best.D) || room_for(ideal_of(D), D) / 2 >= room_for(best.U, best.D)) continue;
        if (ideal_dimension(ideal_of(D)) >= dimension) continue;
        if (!ideal_is_faithful(ideal_of(D))) continue; /* on a smaller component */
        const Ideal *U = fraction_rewrite(task->best.U, task->best.D, D);
        if (room_for(U, D) < room_for(best.U, best.D)) best = (Fractions){U, D};
    }
    task->best = best;
}

static void cancel(void *data) {
    Contest *task = data;
    task->denominators = ideal_colon(ideal_of(task->best.D), task->best.U);
    try_denominators(task);
}

typedef struct {
    Fractions ring;
    const Poly *least;
    const Ideal *denominators;
} Rivalry;

static void find_denominators(void *data) {
    Rivalry *task = data;
    const Poly *D = task->ring.D;
    if (!task->denominators) task->denominators = ideal_colon(ideal_of(D), task->ring.U);
    const Poly *least = ideal_regular_element(task->denominators, ring_dimension(D->ring));
    if (least && least->degree < D->degree) task->least = least;
}

/* Of two denominators, the smaller may have the longer numerators: on the cusp, y/x is also x^2/y. */
static void prefer_short_numerators(void *data) {
    Rivalry *task = data;
    const Ideal *fresh = presentation_numerators(task->ring, false);
    Contest contest = {{fraction_rewrite(fresh, task->ring.D, task->least), task->least}, task->denominators};
    try_denominators(&contest);
    task->least = contest.best.D;
}

/* The greatest common divisor of D and g's coefficients in P. */
static const Poly *content(const Poly *g, const Poly *D) {
    const Ring *A = g->ring;
    const Ring *P = ring_by_degree(A->ctx, &A->field, 1, false);
    const int x = A->n - 1;
    int *into_P = NEW(A->ctx, int, A->n);
    for (int y = 0; y < x; y++) into_P[y] = -1;
    Ideal *coefficients = ideal_of(poly_rename(P, D, into_P));
    for (const Poly *rest = g; !poly_is_zero(rest);) {
        Exponent *m = mono_copy(A, poly_lead(rest));
        mono_raise(A, m, x, -m[x]);
        const Poly *c = rest;
        for (int y = 0; y < x; y++) c = poly_coefficient(c, y, m[y]);
        ideal_push(coefficients, poly_rename(P, c, into_P));
        rest = poly_sub(rest, poly_scale(c, 1, m));
    }
    return poly_rename(A, gb_standard(coefficients)->g[0], &x);
}

/* Whether D lies in P, which has one variable, and the standard monomials in the others are a free basis.
 * Then nothing but a content cancels. */
static bool is_over_free_basis(const Poly *D) {
    const Ring *A = D->ring;
    for (int y = 0; y < A->n - 1; y++)
        if (poly_degree_in(D, y) > 0) return false;
    return A->dependent && A->dependent == A->n - 1 && presentation_rank(A->J);
}

const Poly *fraction_least_denominator(const Ideal *U, const Poly *D, const Ideal *conductor) {
    const Ring *A = D->ring;
    const int dimension = ring_dimension(A);
    if (is_over_free_basis(D)) {
        const Poly *common = D;
        for (int i = 0; i < U->count; i++) common = content(gb_normal_form(U->g[i], A->J), common);
        return poly_monic(poly_quotient(D, common));
    }
    if (A->dependent && dimension == 1) {
        const Ideal *G = gb_standard(ideal_of(D)), *staircase = gb_staircase(G);
        const Poly *least = poly_constant(A, 1);
        for (int i = U->count - 1; i >= 0; i--)
            least = poly_mul(least, points_annihilator(
                                        G, staircase, poly_mul(gb_normal_form(least, G), U->g[i]), A->n - 1));
        return least;
    }
    if (A->dependent) {
        const Ideal *denominators = ideal_eliminate(ideal_colon(ideal_of(D), U), 0, A->dependent - 1);
        const Poly *least = ideal_regular_element(denominators, dimension);
        return least ? least : D;
    }
    Rivalry task = {{U, D}, D, conductor};
    if (budget_try(A->ctx, MAX(A->ctx->work, LEAST_SEARCH_BUDGET), find_denominators, &task))
        budget_try(A->ctx, RIVAL_BUDGET, prefer_short_numerators, &task);
    return task.least;
}

const Ideal *fraction_rewrite(const Ideal *U, const Poly *from, const Poly *to) {
    if (poly_equal(from, to)) return U;
    Ideal *scaled = ideal_new(U->ring);
    for (int i = 0; i < U->count; i++) ideal_push(scaled, poly_mul(U->g[i], to));
    return ideal_divide(scaled, from);
}

void fraction_cancel_content(const Poly **g, const Poly **D) {
    const Poly *common = content(*g, *D);
    *g = poly_quotient(*g, common);
    *D = poly_quotient(*D, common);
}

void fraction_cancel(const Poly **g, const Poly **D) {
    const Ring *A = (*g)->ring;
    if (!A->dependent) {
        Contest task = {{ideal_of(*g), *D}, NULL};
        budget_try(A->ctx, CANCEL_BUDGET, cancel, &task);
        *g = task.best.U->g[0];
        *D = task.best.D;
        return;
    }
    if (is_over_free_basis(*D)) {
        *g = gb_normal_form(*g, A->J);
        fraction_cancel_content(g, D);
        return;
    }
    const Poly *least = fraction_least_denominator(ideal_of(*g), *D, NULL);
    *g = fraction_rewrite(ideal_of(*g), *D, least)->g[0];
    *D = least;
}
