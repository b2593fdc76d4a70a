/* By a theorem of Lipman and Sathaye, the Jacobian ideal lies in the conductor. */
#include "jacobian.h"

typedef struct {
    const Poly *columns, *value;
} Minor;

static int by_columns(const void *a, const void *b, const void *ring) {
    return mono_compare(ring, poly_lead(((const Minor *)b)->columns), poly_lead(((const Minor *)a)->columns));
}

/* Laplace's expansion along the new row, the gradient of f. */
Minors minors_add_row(const Minors *minors, const Poly *f) {
    const Ring *A = f->ring;
    const Minor **terms = NEW(A->ctx, const Minor *, 1);
    int count = 0;
    for (int v = 0; v < A->n; v++) {
        const Poly *entry = poly_derivative(f, v);
        for (int i = 0; entry->length && i < minors->values->count; i++) {
            const Poly *columns = minors->columns->g[i];
            if (poly_lead(columns)[v]) continue;
            int32_t later = 0;
            for (int w = v; w < A->n; w++) later += poly_lead(columns)[w];
            Minor *term = NEW(A->ctx, Minor, 1);
            term->columns = poly_scale(columns, 1, mono_variable(A, v));
            term->value = poly_mul(minors->values->g[i],
                                   later % 2 ? poly_scale(entry, A->field.minus_one, NULL) : entry);
            terms = ctx_grow(A->ctx, terms, count, sizeof(Minor *));
            terms[count++] = term;
        }
    }
    sort_pointers(A->ctx, (const void **)terms, count, by_columns, A);
    const Minors larger = {ideal_new(A), ideal_new(A)};
    for (int i = 0, j = 0; i < count; i = j) {
        sum_start(A);
        for (; j < count && !by_columns(terms[i], terms[j], A); j++) sum_add(1, NULL, terms[j]->value);
        const Poly *value = gb_normal_form(sum_finish(A), A->J);
        if (poly_is_zero(value)) continue;
        ideal_push(larger.values, value);
        ideal_push(larger.columns, terms[i]->columns);
    }
    return larger;
}

static int by_size(const void *f, const void *g, const void *unused) {
    (void)unused;
    const Poly *a = f, *b = g;
    return (int)MAX(-1, MIN(1, (int64_t)a->degree * (a->length + 3) - (int64_t)b->degree * (b->length + 3)));
}

static const Poly **smallest_first(const Ideal *I) {
    Ideal *copy = ideal_copy(I);
    sort_pointers(I->ring->ctx, (const void **)copy->g, copy->count, by_size, NULL);
    return copy->g;
}

/* A sum of about `terms` of the first `count` polynomials. F_p may have too few scalars, so with `wide` the
 * multipliers include variables. The sum can end up in a printed denominator. So its scalars are small, and
 * it depends on the number of the attempt alone, which makes it the same modulo every large prime. */
static const Poly *random_sum(const Ring *R, const Poly *const *g, int count, int attempt, int terms,
                              bool wide) {
    enum { FIRST_SCALARS = 3 };
    const uint32_t wanted = FIRST_SCALARS + (uint32_t)attempt;
    const uint32_t scalars = field_p_at_most(&R->field, wanted) ? R->field.p - 1 : wanted;
    uint64_t state = scramble((uint64_t)attempt);
    sum_start(R);
    for (int i = 0; i < terms; i++) {
        const int v = wide ? (int)random_next(&state, (uint32_t)R->n + 1) : R->n;
        const Coef c = field_integer(&R->field, 1 + (int64_t)random_next(&state, scalars));
        sum_add(c, mono_variable(R, v), g[random_next(&state, (uint32_t)count)]);
    }
    return sum_finish(R);
}

static bool cuts_down(const Poly *f, const Ring *B, int dimension) {
    return ideal_dimension(ideal_of(f->ring == B ? f : poly_in(B, f))) < dimension;
}

/* An element of I that lowers the dimension of B, which is I's ring or a quotient of it; or NULL. */
static const Poly *cutting_element(const Ideal *I, const Ring *B, int dimension) {
    enum { ROUNDS_PER_TERM = 4, SCALAR_ROUNDS = 16 };
    const Poly **g = smallest_first(I);
    for (int i = 0; i < I->count; i++)
        if (cuts_down(g[i], B, dimension)) return poly_monic(g[i]);
    if (ideal_dimension(I->ring == B ? I : ideal_in(B, I)) >= dimension) return NULL;
    for (int round = 0;; round++) {
        const Poly *sum =
            random_sum(I->ring, g, I->count, round, 2 + round / ROUNDS_PER_TERM, round > SCALAR_ROUNDS);
        const Poly *f = gb_normal_form(sum, I->ring->J);
        if (cuts_down(f, B, dimension)) return poly_monic(f);
    }
}

const Poly *ideal_regular_element(const Ideal *I, int dimension) {
    return cutting_element(I, I->ring, dimension);
}

const Poly *ideal_regular_on(const Ideal *I, const Ring *quotient) {
    const Poly *f = cutting_element(I, quotient, ring_dimension(quotient));
    ASSERT(quotient->ctx, f != NULL);
    return f;
}

static Minors no_rows(const Ring *A) {
    return (Minors){ideal_of(poly_constant(A, 1)), ideal_of(poly_constant(A, 1))};
}

/* Whether some minor is nonzero on each component of A; unless `strict`, on one of them. */
static bool has_full_rank(const Ideal *minors, int dimension, bool strict) {
    return minors->count && (!strict || ideal_dimension(minors) < dimension);
}

/* The minors that any one more relation gives. */
static const Ideal *one_row_more(const Jacobian *so_far, const Ideal *J, const Ring *A) {
    Ideal *all = ideal_new(A);
    for (int i = 0; i < J->count; i++)
        ideal_append(all, minors_add_row(&so_far->minors, poly_in(A, J->g[i])).values);
    return all;
}

/* Whether the relations, between them, can raise the rank on every component. */
static bool can_add_rank(const Jacobian *so_far, const Ideal *J, const Ring *A) {
    return has_full_rank(one_row_more(so_far, J, A), so_far->dimension, true);
}

/* Picks relations, each of which lowers the dimension and adds to the rank of the Jacobian matrix: first
 * single generators, and then sums. Returns NULL if the rank is not reached, which with `strict` is final. */
static const Ideal *choose_intersection(const Ring *A, const Ideal *J, Known known, bool strict,
                                        Jacobian *result) {
    const Ring *R = J->ring;
    const Poly **g = smallest_first(J);
    const Ideal *basis = gb_standard(ideal_new(R));
    const int height = A->n - result->dimension;
    Ideal *F = ideal_new(R);
    result->minors = no_rows(A);
    for (int i = 0; F->count < height; i++) {
        const int tries = i - J->count;
        if (tries >= 0 && (J->count == height || (tries % 8 == 0 && !can_add_rank(result, J, A))))
            return NULL;
        const Poly *f = tries < 0 ? g[i] : random_sum(R, g, J->count, tries, 2 + tries / 4, tries > 32);
        const Minors minors = minors_add_row(&result->minors, poly_in(A, f));
        if (!has_full_rank(minors.values, result->dimension, strict)) continue;
        const Ideal *larger = J->count == height ? basis : gb_extend(basis, ideal_of(f));
        if (J->count > height && ideal_dimension(larger) >= A->n - F->count) continue;
        result->minors = minors;
        basis = larger;
        ideal_push(F, f);
    }
    result->jacobian = result->minors.values;
    result->D = known == RING_DOMAIN ? smallest_first(result->jacobian)[0]
                                     : ideal_regular_element(result->jacobian, result->dimension);
    return result->D ? F : NULL;
}

static const Ideal *few_relations(const Ring *A, int height) {
    const Ideal *J = ideal_in(ring_ambient(A), ring_relations(A));
    return J->count > height ? ideal_generators(gb_standard(ideal_sorted(J))) : J;
}

/* The obstacle, when the rank of the Jacobian matrix falls short on some component. */
static const Ideal *short_of_rank(const Ring *A, const Ideal *J, const Jacobian *so_far) {
    if (J->count == A->n - so_far->dimension) {
        Minors minors = no_rows(A);
        for (int i = 0; i < J->count; i++) minors = minors_add_row(&minors, poly_in(A, J->g[i]));
        return minors.values;
    }
    const Ideal *larger = one_row_more(so_far, J, A);
    if (larger->count) return larger;
    const Ideal *reached = so_far->minors.values;
    return ideal_is_faithful(reached) ? ideal_new(A) : reached;
}

/* Fills in the result and returns NULL, or returns the obstacle. */
static const Ideal *examine(const Ring *A, Known known, Jacobian *result) {
    result->dimension = ring_dimension(A);
    const int height = A->n - result->dimension;
    const Ideal *J = few_relations(A, height);
    const Ideal *F = choose_intersection(A, J, known, false, result);
    if (!F && J->count > height) F = choose_intersection(A, J, known, true, result);
    if (!F) return short_of_rank(A, J, result);
    result->equations = F;
    result->canonical = ideal_unit(A);
    if (J->count == height) return NULL;
    const Ideal *link = ideal_colon(F, J);
    result->canonical = gb_standard(ideal_in(A, link));
    if (known != RING_UNKNOWN) return NULL;
    const Ideal *beyond = ideal_outside(ideal_colon(F, link), J);
    return beyond->count ? ideal_in(A, beyond) : NULL;
}

static const char refusal[] = "the ring is not reduced, or has components of different dimensions";

const Jacobian *jacobian_of(const Ring *A, Known known) {
    Jacobian *result = NEW(A->ctx, Jacobian, 1);
    if (examine(A, known, result)) ctx_fail(A->ctx, FAIL_INPUT, refusal);
    return result;
}

const Jacobian *jacobian_if_any(const Ring *A) {
    Jacobian *result = NEW(A->ctx, Jacobian, 1);
    return examine(A, RING_UNKNOWN, result) ? NULL : result;
}

bool jacobian_accepts(Context *ctx, void (*body)(void *), void *data) {
    const Failure failure = ctx_try(ctx, body, data);
    if (failure == FAIL_NONE) return true;
    if (ctx->reason != refusal) ctx_fail(ctx, failure, ctx->reason);
    return false;
}

const Ideal *jacobian_obstacle(const Ring *A) { return examine(A, RING_UNKNOWN, NEW(A->ctx, Jacobian, 1)); }
