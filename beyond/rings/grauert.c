/* Grauert and Remmert: if R is a radical ideal of B that vanishes wherever B is not normal, then R : R is B
 * when B is normal, and a larger ring inside the normalization otherwise.
 *
 * Every B is held as U/D inside the fractions of A, so no variables are ever added. The radical comes from
 * duality instead of from elimination: the form dc/c ^ dx has only simple poles, so the x for which x dc/c ^
 * dx is a regular form on B make up a radical ideal. docs/proofs.md has the argument. */
#include "grauert.h"

#include "engine/degree.h"

enum {
    /* The radical of the Jacobian ideal, by pth roots, is worth only a moment. */
    LARGEST_P_FOR_ROOTS = 23,
    ROOT_BUDGET = 1 << 18,

    /* Squaring never ends for an element that is not nilpotent. It gets a multiple of the work so far. */
    LEAST_SQUARING_BUDGET = 1 << 16,
    MOST_PATIENCE = 64,
    MOST_SQUARINGS = 12,
    HIGHEST_SQUARED_DEGREE = 1 << 20 /* so that no exponent overflows */
};

typedef struct {
    const Jacobian *jacobian;
    const Poly *c;  /* vanishes wherever B is to be made normal */
    const Ideal *K; /* NULL, or an ideal that contains c and still vanishes wherever A is not normal */
    Ideal *poles;   /* c, and the other elements whose forms are in use */
    const Ideal **residues; /* for each, the numerators of its forms */
    Fractions B;
} Tower;

static void report(Context *ctx, const char *task) { progress_task(ctx, "grauert-remmert", task, NO_GAP); }

static const Ideal *residues_of(const Tower *T, const Poly *c) {
    return minors_add_row(&T->jacobian->minors, c).values;
}

/* The canonical module of B, as an ideal of A. */
static const Ideal *canonical_module(const Tower *T) {
    const Ideal *omega = T->jacobian->canonical;
    return poly_is_constant(T->B.D) ? omega : ideal_colon_in(omega, ideal_times(omega, T->B.D), T->B.U, NULL);
}

/* Narrows V/D to the x with x dc/c ^ dx regular. */
static const Ideal *narrow(const Tower *T, const Ideal *V, const Ideal *W, const Poly *c,
                           const Ideal *residues, const Ideal *lower) {
    return ideal_colon_in(V, ideal_times(W, poly_mul(c, T->B.D)), residues, lower);
}

/* Replaces B by the x in B/c with x V inside V, and returns whether that is more. `within` bounds c x D. */
static bool enlarge(Tower *T, const Ideal *V, const Ideal *within, const Ideal *cU) {
    const Poly *cD = poly_mul(T->c, T->B.D);
    const Ideal *U = ideal_colon_in(within, ideal_times(V, cD), V, cU), *c = gb_standard(ideal_of(T->c));
    if (ideal_subset(U, cU)) return false;
    T->B = ideal_subset(U, c) ? (Fractions){gb_standard(ideal_divide(ideal_generators(U), T->c)), T->B.D}
                              : (Fractions){U, cD};
    return true;
}

typedef struct {
    const Ideal *V, *N;
    const Poly *D;
} Nilpotence;

/* Squares each generator of V/D until it falls into N/D. */
static void square_away(void *data) {
    const Nilpotence *task = data;
    const Ideal *left = ideal_outside(ideal_generators(task->V), task->N);
    for (int squarings = 0; left->count; squarings++) {
        Ideal *squares = ideal_new(left->ring);
        for (int i = 0; i < left->count; i++) {
            const Poly *g = gb_normal_form(left->g[i], task->N);
            if (squarings == MOST_SQUARINGS || g->degree > HIGHEST_SQUARED_DEGREE)
                budget_give_up(left->ring->ctx);
            ideal_push(squares, poly_mul(g, g));
        }
        left = ideal_outside(ideal_divide(squares, task->D), task->N);
    }
}

/* Whether the form of c has a pole at every prime over c. It lacks one only where p divides the length of
 * B/c, and no such length is above the degree of A/c. */
static bool has_every_pole(const Tower *T) {
    const Field *F = &T->c->ring->field;
    if (!field_is_finite(F)) return true;
    return leads_degree(gb_standard(ideal_of(T->c)), T->jacobian->dimension - 1) < (int64_t)F->p;
}

/* The other way takes pth roots, so for a very large p we are patient. */
static bool is_nilpotent(const Tower *T, const Ideal *V, const Ideal *N, uint64_t budget) {
    const Ring *A = T->c->ring;
    if (has_every_pole(T)) return true;
    Nilpotence task = {V, N, T->B.D};
    return budget_try(A->ctx, field_p_at_most(&A->field, LARGEST_FROBENIUS_P) ? budget : NO_BUDGET,
                      square_away, &task);
}

static const Ideal *frobenius_radical(const Ideal *I) {
    const Ring *A = I->ring;
    if (!field_is_finite(&A->field)) budget_give_up(A->ctx);
    for (I = gb_standard(I);;) {
        const Ideal *root = qth_frobenius_kernel(ideal_unit(A), I, (Exponent)A->field.p, I);
        if (ideal_subset(root, I)) return I;
        I = root;
    }
}

/* The form of c has no pole at a prime where p divides the length of B/c. Looks for an element whose form
 * does. */
static bool add_pole(Tower *T, const Ideal *V, const Ideal *W, const Ideal *choices, int *next) {
    const Ring *A = V->ring;
    while (*next < choices->count) {
        const Poly *c = choices->g[(*next)++];
        if (ideal_dimension(ideal_of(c)) >= T->jacobian->dimension) continue;
        const Ideal *residues = residues_of(T, c);
        if (ideal_subset(V, narrow(T, V, W, c, residues, NULL))) continue;
        T->residues = ctx_grow(A->ctx, T->residues, T->poles->count, sizeof(Ideal *));
        T->residues[T->poles->count] = residues;
        ideal_push(T->poles, c);
        return true;
    }
    return false;
}

static Tower tower_new(const Jacobian *jacobian, const Poly *c, const Ideal *K) {
    const Ring *A = c->ring;
    Tower T = {.jacobian = jacobian,
               .c = c,
               .K = K,
               .poles = ideal_of(c),
               .residues = NEW(A->ctx, const Ideal *, 1),
               .B = {ideal_unit(A), poly_constant(A, 1)}};
    T.residues[0] = residues_of(&T, c);
    return T;
}

static Fractions climb(Tower *T, void (*seen)(void *, Fractions), void *data) {
    const Ring *A = T->c->ring;
    Context *ctx = A->ctx;
    const uint64_t start = ctx->work;
    const Ideal *choices = NULL;
    for (int next = 0;;) {
        const Mark mark = ctx_mark(ctx);
        report(ctx, "enlarging the ring");
        const Ideal *W = canonical_module(T), *cU = gb_standard(ideal_times(T->B.U, T->c)), *V = T->B.U;
        for (int i = 0; i < T->poles->count; i++)
            V = narrow(T, V, W, T->poles->g[i], T->residues[i], i ? NULL : cU);
        if (enlarge(T, V, T->poles->count == 1 ? V : T->B.U, cU)) {
            if (seen) seen(data, T->B);
            ctx_keep(T->B.D, mark);
            ideal_return(T->B.U, mark);
            continue;
        }
        /* The larger p is, the less likely it is to hide a prime, and the slower the search for one. */
        const Counter patience = field_p_at_most(&A->field, MOST_PATIENCE) ? A->field.p : MOST_PATIENCE;
        report(ctx, "checking the radical");
        if (is_nilpotent(T, V, cU, patience * (ctx->work - start) + LEAST_SQUARING_BUDGET)) return T->B;
        if (!choices)
            choices = ideal_sorted(ideal_generators(frobenius_radical(T->K ? T->K : ideal_of(T->c))));
        if (!add_pole(T, V, W, choices, &next)) budget_give_up(ctx);
    }
}

Fractions grauert_normalize_along(const Jacobian *jacobian, const Poly *c, void (*seen)(void *, Fractions),
                                  void *data) {
    Tower T = tower_new(jacobian, c, NULL);
    return climb(&T, seen, data);
}

static void take_radical(void *data) {
    const Ideal **K = data;
    *K = frobenius_radical(*K);
}

/* A Jacobian minor is a poor c: of high degree, and zero in many places where A is normal. One step with it
 * shows where A is not normal, and so gives a better one. For a small p, the radical of the minors often does
 * so more cheaply. */
Fractions grauert_normalize(const Jacobian *jacobian) {
    const Ring *A = jacobian->D->ring;
    const Ideal *K = gb_standard(jacobian->jacobian);
    if (field_p_at_most(&A->field, LARGEST_P_FOR_ROOTS) &&
        budget_try(A->ctx, ROOT_BUDGET, take_radical, &K)) {
        Tower T = tower_new(jacobian, ideal_regular_element(K, jacobian->dimension), K);
        return climb(&T, NULL, NULL);
    }
    const uint64_t start = A->ctx->work;
    Tower T = tower_new(jacobian, ideal_regular_element(K, jacobian->dimension), K);
    const Ideal *c = gb_standard(ideal_of(T.c)),
                *V = narrow(&T, T.B.U, jacobian->canonical, T.c, T.residues[0], c);
    if (!is_nilpotent(&T, V, c, 2 * (A->ctx->work - start) + LEAST_SQUARING_BUDGET))
        K = frobenius_radical(K);
    else if (enlarge(&T, V, V, c))
        K = ideal_colon_in(NULL, ideal_of(T.B.D), T.B.U, V);
    else
        return T.B;
    T = tower_new(jacobian, ideal_regular_element(K, jacobian->dimension), K);
    return climb(&T, NULL, NULL);
}
