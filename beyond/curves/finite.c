/* Finite ideals, point by point. Curves cut a candidate down from above, until it is the lower bound, or the
 * paper's loop or a reduction shows that all of it is integral. docs/proofs.md has the argument.
 *
 * Invariant: the candidate contains C(I^k), whatever curves are drawn. */
#include "finite.h"

#include "curve.h"
#include "engine/univariate.h"
#include "integral.h"
#include "points.h"
#include "qth.h"

enum {
    MOST_FAILURES = 10,            /* of curves in a row; the ring is then probably not reduced */
    DRAWS_OVER_OWN_FIELD = 3,      /* where the ring is a curve, only the linear form t is random */
    FAILURES_OVER_QUICK_FIELD = 2, /* after so many, the curves come from a larger field */
    DESCENT_BUDGET = 1 << 24,      /* the descent only saves curves, so it may cost no more than a few */
    CHEAP_CURVE = 1 << 20,         /* it is better to draw another such than to check too early */

    /* A check of a candidate that is too large never ends. So it gets about the work of a few curves, and
     * each time that it fails, more work and higher powers. */
    FIRST_CHECK_BUDGET = 1 << 22,
    CURVES_PER_CHECK = 3,
    BUDGET_GROWTH = 3,
    OVERDRAFT = 6, /* it may take so many times its budget to finish a power */
    FIRST_POWERS = 4,
    MORE_POWERS = 2
};

static void report(Context *ctx, const char *task, int gap) { progress_task(ctx, "curves", task, gap); }

/* The candidate, as a space of polynomials outside the lower bound L. */
typedef struct {
    const Ideal *L, *staircase;
    const Coef **row; /* in echelon form; NULL stands for all of A/L */
    int count;
} Candidate;

/* Keeps the part of the candidate that the curve accepts. Returns whether anything left. */
static bool cut_down(Candidate *U, const Curve *C) {
    const Ring *R = U->L->ring;
    const size_t size = (size_t)U->staircase->count;
    int columns = 0;
    const Coef *images = curve_images(C, U->staircase, &columns);
    if (U->row) {
        Coef *combined = ctx_alloc(R->ctx, (size_t)U->count, (size_t)columns * sizeof(Coef));
        for (size_t i = 0; i < (size_t)U->count; i++) {
            for (size_t j = 0; j < size; j++)
                field_add_multiple(&R->field, combined + i * (size_t)columns, U->row[i][j],
                                   images + j * (size_t)columns, (size_t)columns);
            ctx_spend(R->ctx, size);
        }
        images = combined;
    }
    const Span *kernel = span_kernel(R->ctx, &R->field, images, U->count, columns);
    if (U->row && kernel->rank == U->count) return false;
    const Coef **rows = NEW(R->ctx, const Coef *, kernel->rank);
    for (int i = 0, kept = 0; i < U->count; i++) {
        if (!kernel->row[i]) continue;
        Coef *row = U->row ? NEW(R->ctx, Coef, size) : kernel->row[i];
        for (int j = i; U->row && j < U->count; j++)
            field_add_multiple(&R->field, row, kernel->row[i][j], U->row[j], size);
        rows[kept++] = row;
    }
    U->row = rows;
    U->count = kernel->rank;
    return true;
}

/* The rows have distinct leads outside L's, and with L they span an ideal: so they complete a standard
 * basis. */
static const Ideal *as_ideal(const Candidate *U) {
    const Ring *R = U->L->ring;
    Ideal *all = ideal_in(R, U->L);
    for (int i = 0; i < U->count; i++) {
        sum_start(R);
        for (int j = 0; j < U->staircase->count; j++)
            if (U->row[i][j]) sum_add_term(R, U->row[i][j], poly_lead(U->staircase->g[j]));
        ideal_push(all, sum_finish(R));
    }
    all->corner = U->L->corner;
    return gb_extend(all, ideal_new(R));
}

typedef struct {
    const Ideal *L, *U;
    int most, used;
    Counter patience; /* no further power is begun after so much work */
} Check;

/* The paper's descent may start at the upper bound, and then has little left to do. */
static void check_by_descent(void *data) {
    const Check *task = data;
    const Ideal *L = task->L;
    const uint32_t p = L->ring->field.p;
    for (uint32_t Q = p; Q <= (uint32_t)task->most + 1; Q *= p) {
        L = qth_iterate(L, task->U, (Exponent)Q, 0);
        if (ideal_subset(task->U, L)) return;
    }
    budget_give_up(L->ring->ctx);
}

/* The paper's loop is no quicker than a reduction. It goes first so that, where p is as small as in the
 * paper, the proof is the paper's. */
static void check(void *data) {
    Check *task = data;
    Context *ctx = task->L->ring->ctx;
    const bool small = field_p_at_most(&task->L->ring->field, LARGEST_QUICK_DESCENT_P);
    task->used = USED_QTH;
    if (small && budget_try(ctx, task->patience / 2, check_by_descent, task)) return;
    task->used = USED_REDUCTION;
    const Counter deadline = ctx->work + MIN(task->patience, NO_BUDGET - ctx->work);
    if (!integral_by_powers(task->U, task->L, task->most, deadline)) budget_give_up(ctx);
}

static bool is_integral(Check task, Counter budget, int *used) {
    if (!budget_try(task.L->ring->ctx, budget, check, &task)) return false;
    *used |= task.used;
    return true;
}

bool finite_is_integral(const Ideal *U, const Ideal *L, int most, uint64_t budget, int *used) {
    return is_integral((Check){.L = L, .U = U, .most = most, .patience = budget}, budget, used);
}

/* Writing out the candidate is worth it only after a curve that took some work. */
static void report_upper(const Candidate *U, const Germ *germ, int k, Counter cost) {
    enum { WORTH_REPORTING = 1 << 18 };
    if (cost < WORTH_REPORTING) return;
    Context *ctx = U->L->ring->ctx;
    const Mark mark = ctx_mark(ctx);
    progress_upper_bound(as_ideal(U), germ->I, k);
    ctx_release(ctx, mark);
}

/* The smaller the field, the quicker the curve, and the likelier to be no good. */
static Field field_for(const Germ *germ, int failures) {
    const Ring *R = germ->I->ring;
    if (germ->dimension == 1 && germ->draws < DRAWS_OVER_OWN_FIELD) return R->field;
    return failures < FAILURES_OVER_QUICK_FIELD ? field_slightly_enlarged(R->ctx, &R->field)
                                                : field_enlarged(R->ctx, &R->field);
}

/* C(I^k), from a lower bound L that contains I^k. */
static const Ideal *sandwich(Germ *germ, int k, const Ideal *L, int *used) {
    const Ring *R = L->ring;
    Context *ctx = R->ctx;
    Candidate U = {.L = L, .staircase = gb_staircase(L)};
    U.count = U.staircase->count;
    const Mark mark = ctx_mark(ctx);
    uint64_t budget = FIRST_CHECK_BUDGET;
    *used |= USED_CURVES;
    for (int failures = 0, most = FIRST_POWERS; failures < MOST_FAILURES;) {
        report(ctx, "drawing a curve", U.count);
        germ->field = field_for(germ, failures);
        const Counter start = ctx->work;
        const Curve *C = curve_draw(germ, germ->I, k, NULL);
        const bool first = !U.row, shrank = C && cut_down(&U, C);
        for (int i = 0; U.row && i < U.count; i++) ctx_keep(U.row[i], mark);
        ctx_keep(U.row, mark);
        ctx_release(ctx, mark);
        failures = C ? 0 : failures + 1;
        if (!C) continue;
        if (!U.count) return L;
        if (shrank) report_upper(&U, germ, k, ctx->work - start);
        if (germ->dimension == 1) return as_ideal(&U); /* the curve is the ring itself */

        /* While curves still cut the candidate down, a check may cost only what another curve would. */
        const Counter cost = ctx->work - start;
        const bool likely = !shrank || (first && k == 1 && !field_is_small(&R->field));
        if (!likely && (k > 1 || cost < CHEAP_CURVE)) continue;
        report(ctx, "checking the candidate", U.count);
        const Ideal *upper = as_ideal(&U);
        if (likely) budget = MAX(budget, CURVES_PER_CHECK * cost);
        const Check task = {.L = L, .U = upper, .most = most, .patience = budget};
        if (is_integral(task, likely ? OVERDRAFT * budget : cost, used)) return upper;
        if (!likely) continue;
        most += MORE_POWERS;
        budget = MIN(BUDGET_GROWTH * budget, NO_BUDGET / OVERDRAFT / BUDGET_GROWTH);
    }
    budget_give_up(ctx);
}

static void descend(void *data) {
    const Ideal **I = data;
    *I = gb_standard(qth_ring_descent(*I));
}

/* I lies in a local ring of A, made by point_ring or like it. */
static const Ideal *local_closure(const Ideal *I, const Ring *A, int k, int *used) {
    const Ring *R = I->ring;
    Germ germ = curve_germ(I, A);
    if (germ.dimension < 1) budget_give_up(R->ctx);
    if (germ.dimension == 1) return sandwich(&germ, k, ideal_power(germ.I, k), used);
    const Ideal *lower = germ.I;
    if (field_p_at_most(&R->field, LARGEST_QUICK_DESCENT_P) &&
        budget_try(R->ctx, DESCENT_BUDGET, descend, &lower) && !ideal_subset(lower, germ.I)) {
        germ = curve_germ(lower, A);
        progress_lower_bound(lower, I, 1);
        *used |= USED_QTH;
    }
    const Ideal *U = sandwich(&germ, 1, germ.I, used);
    if (k == 1) return U;
    const Ideal *L = ideal_times_power(U, ideal_minimal(U), k - 1);
    progress_lower_bound(L, I, k);
    if (!A->J && A->n <= 2) return L; /* by Zariski's theorem */
    return sandwich(&germ, k, L, used);
}

static const Ideal *localize(const Ideal *I, const Point *point, const Poly ***images) {
    const Ring *R = point_ring(point, images);
    return gb_standard(ideal_map(R, ideal_generators(I), *images));
}

/* Narrows U, which holds lower = I^k, to the closure at each of the points. */
static const Ideal *narrow_at(const Ideal *U, const Ideal *lower, const Points *points, const Ideal *I, int k,
                              Shortcut shortcut, int *used) {
    for (int i = 0; i < points->count; i++) {
        const Mark mark = ctx_mark(I->ring->ctx);
        const Poly **images = NULL;
        const Ideal *local = localize(I, points->point + i, &images);
        const Ideal *closure = shortcut && local->ring->local ? shortcut(local, k, used)
                                                              : local_closure(local, I->ring, k, used);
        Ideal *bounded = ideal_in(local->ring, closure);
        bounded->corner = MIN(closure->corner, k * local->corner);
        U = ideal_return(points_preimage(U, lower, images, bounded), mark);
        progress_upper_bound(U, I, k);
    }
    return U;
}

/* An element that is a unit at each zero of I whose coordinates are roots of the point's factors, and lies in
 * I^k at every other. */
static const Poly *apart(const Point *point, const Poly *const *least, int k, const Ideal *lower) {
    const Poly *product = poly_constant(lower->ring, 1);
    for (int v = 0; v < lower->ring->n; v++) {
        const Poly *rest = least[v];
        for (const Poly *less = rest; less; less = poly_quotient(rest, point->factor[v])) rest = less;
        rest = gb_normal_form(rest, lower);
        for (int j = 0; j < k; j++) product = gb_normal_form(poly_mul(product, rest), lower);
    }
    return product;
}

/* C(I^k), given that I^k is closed away from the zeros of `where`. We start from an ideal that is 1 at some
 * zeros of I and I^k at the others, and narrow it at exactly those zeros. They may be more than the zeros of
 * `where`, since `apart` cannot tell (i, i) from (i, -i). */
static const Ideal *closure_within(const Ideal *I, int k, const Ideal *where, const Poly *const *least,
                                   Shortcut shortcut, int *used) {
    const Points points = points_of(where);
    const Ideal *lower = ideal_power(I, k);
    Ideal *free_there = ideal_new(I->ring);
    for (int i = 0; i < points.count; i++) {
        point_widen(points.point + i, I);
        ideal_push(free_there, apart(points.point + i, least, k, lower));
    }
    return narrow_at(gb_extend(lower, free_there), lower, &points, I, k, shortcut, used);
}

/* Where A/I is reduced, I is a maximal ideal. It is closed, and so are its powers if the point is smooth. */
static const Ideal *global_closure(const Ideal *I, int k, const Ideal *singular, Shortcut shortcut,
                                   int *used) {
    const Poly *const *least = points_least_polynomials(I);
    const Ideal *suspect = singular ? ideal_in(I->ring, singular) : ideal_unit(I->ring);
    return closure_within(I, k, gb_extend(I, ideal_times(suspect, points_multiple(I, least))), least,
                          shortcut, used);
}

/* The normalization lies in A : K, and is all of it at a singular point where K is the maximal ideal. */
const Ideal *finite_normalize(const Poly *D, const Ideal *K, bool exact) {
    const Ideal *I = gb_standard(ideal_of(D));
    int used = 0;
    if (!exact) return closure_within(I, 1, K, points_least_polynomials(I), NULL, &used);
    const Points points = points_of(gb_extend(K, ideal_of(points_multiple(K, points_least_polynomials(K)))));
    return narrow_at(ideal_colon(I, K), I, &points, I, 1, NULL, &used);
}

/* A local or semi-local ideal, by polynomials that vanish only over the origin. */
static const Ideal *primary_part(const Ideal *I, const Ring *S) {
    const Ring *R = I->ring;
    Ideal *part = ideal_in(S, ideal_generators(I));
    for (int v = 0; v < R->n && !R->global; v++)
        if (R->matrix[v]) ideal_push(part, poly_variable(S, v, (I->corner - 1) / -R->matrix[v] + 1));
    return gb_standard(part);
}

/* A local ideal in the order by degree. Each variable has weight 1 or more, so the corner still holds. */
static const Ideal *by_degree(const Ideal *I) {
    Ideal *plain = ideal_in(ring_in_degree_order(I->ring, true), ideal_generators(I));
    plain->corner = I->corner;
    return plain;
}

const Ideal *finite_closure(const Ideal *I, int k, const Ideal *singular, Shortcut shortcut, int *used) {
    const Ring *R = I->ring;
    if (R->global) return global_closure(I, k, singular, shortcut, used);
    const Ideal *U = R->local ? local_closure(by_degree(I), R, k, used)
                              : global_closure(primary_part(I, ring_global(R)), k, singular, shortcut, used);
    Ideal *back = ideal_in(R, ideal_generators(U));
    const int32_t heaviest = ring_heaviest_local_weight(R);
    back->corner = k * (I->corner + heaviest - 1);
    if (R->local) back->corner = MIN(back->corner, U->corner * heaviest);
    return gb_standard(back);
}

/* A witness must be defined over F_p, where few curves may be good. So we draw many, and vary their kind. */
enum { WITNESS_DRAWS = 24, DRAWS_PER_FAILURE = 4, DRAWS_PER_SQUARE = 3 };

bool finite_exclude(const Ideal *I, int k, const Poly *f, Exclusion *found) {
    const Ring *R = I->ring, *A = ring_global(R);
    const Ideal *whole = primary_part(I, A);

    const Points points = points_of(whole);
    for (int draw = 0; draw < WITNESS_DRAWS; draw++) {
        for (int i = 0; i < points.count; i++) {
            if (!point_is_rational(points.point + i)) continue;
            const Mark mark = ctx_mark(R->ctx);
            const Poly **images = NULL;
            Germ germ = curve_germ(localize(whole, points.point + i, &images), A);
            const Poly *probe = poly_image(germ.I->ring, poly_in(A, f), images);
            germ.draws = draw / DRAWS_PER_FAILURE;
            germ.failures = germ.draws;
            /* F_p may have too few curves from I itself; its square has more. */
            const bool from_square = (draw + 1) % DRAWS_PER_SQUARE == 0;
            Curve *C = curve_draw(&germ, from_square ? ideal_power(germ.I, 2) : germ.I, k, ideal_of(probe));
            if (C) {
                found->order = curve_length(C);
                curve_add_probe(C);
                found->order_with_f = curve_length(C);
            }
            if (C && found->order_with_f < found->order) {
                found->point = ideal_in(R, points.point[i].radical);
                for (int v = 0; v < R->n; v++) images[v] = poly_in(R, points.point[i].factor[v]);
                found->equations = ideal_map(R, C->equations, images);
                return true;
            }
            ctx_release(R->ctx, mark);
        }
    }
    return false;
}
