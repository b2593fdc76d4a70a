/* Draws a curve, normalizes it to enough digits, and finds I^k there. */
#include "curve.h"

#include "chart.h"

enum {
    MOST_DIGITS = 1 << 16,
    FIRST_SPARE_DIGITS = 2,
    MOST_SPARE_DIGITS = 32, /* on a first curve, besides the factor times its depth and corner */
    MOST_SPARE_FACTOR = 8,
    DRAWS_PER_MISS = 3,      /* each so many draws earn one more try at finding the equations */
    PRECISIONS_PER_CURVE = 5 /* after so many, a random curve is suspected of not being reduced */
};

/* The order for the coordinates x, t, and those of the field: lower degree, then less t. */
static const Ring *ring_for(const Germ *germ) {
    const Ring *R = germ->I->ring;
    const int n = R->n, t = germ->locals - 1;
    int32_t *matrix = NEW(R->ctx, int32_t, 3 * n);
    for (int v = 0; v < n; v++) {
        matrix[v] = -(v <= t);
        matrix[n + v] = -(v == t);
        matrix[2 * n + v] = v > t;
    }
    return ring_new(R->ctx, &germ->field, n, germ->locals < n ? 3 : 2, matrix);
}

/* In a small characteristic, constant coefficients often give a curve that is not reduced. Linear ones do
 * not. */
static Ideal *random_equations(const Germ *germ, const Ideal *I) {
    if (germ->equations) return ideal_in(I->ring, germ->equations);
    const Field *F = &I->ring->field;
    const int failures_allowed = field_is_small(F) ? 0 : 1;
    const bool linear =
        germ->failures > failures_allowed || (field_p_at_most(F, LARGEST_TINY_P) && ideal_is_finite(germ->I));
    return ideal_random_elements(I, germ->dimension - 1, linear ? germ->locals : 0);
}

/* The place of m in a list that runs from the leading monomial down. */
static int place_of(const Ideal *list, const Exponent *m) {
    int low = 0;
    for (int high = list->count - 1; low < high;) {
        const int middle = (low + high) / 2;
        if (mono_compare(list->ring, poly_lead(list->g[middle]), m) > 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* If every column of some digit l has a pivot, then t^l lies in the ideal, by Nakayama's lemma, and we drop
 * the digits from l on. Returns whether it did. */
static bool drop_full_digits(Curve *C) {
    Span *S = C->ideal;
    const int n = C->order.rank;
    for (int digit = 0, below = 0; digit < C->order.digits; digit++) {
        int pivots = 0;
        for (int i = 0; i < n; i++) pivots += S->row[digit * n + i] != NULL;
        if (pivots == n && digit > 0) {
            C->order.digits = digit;
            S->columns = S->width = digit * n;
            S->rank = below;
            return true;
        }
        below += pivots;
    }
    return false;
}

/* Adds the multiples of some elements to the ideal. Returns whether any digits were dropped. */
static bool add_multiples(Curve *C, Coef *const *elements, int count) {
    const Order *O = &C->order;
    const size_t n = (size_t)O->rank;
    Coef **rows = ctx_alloc(O->ctx, (size_t)count, n * sizeof(Coef *));
    size_t live = 0;
    bool dropped = false;
    for (int i = 0; i < count; i++) {
        if (span_reduce(C->ideal, elements[i]) < 0) continue;
        Coef *const *matrix = order_matrix(O, elements[i]);
        for (size_t j = 0; j < n; j++)
            if (span_add(C->ideal, matrix[j])) rows[live++] = matrix[j];
        dropped |= drop_full_digits(C);
    }
    while (live > 0) { /* each row that was new is followed by its multiple by t */
        const size_t before = live;
        live = 0;
        for (size_t j = 0; j < before; j++) {
            memmove(rows[j] + n, rows[j], (size_t)(O->digits - 1) * n * sizeof(Coef));
            memset(rows[j], 0, n * sizeof(Coef));
            if (span_add(C->ideal, rows[j])) rows[live++] = rows[j];
        }
        dropped |= drop_full_digits(C);
    }
    return dropped;
}

/* Spans I^k, and returns whether the digits were enough; `enough` are known to be. In a product of valuation
 * rings, the kth powers of the generators generate the kth power. */
static bool span_ideal(Curve *C, int generators, int k, int enough) {
    Order *O = &C->order;
    O->digits = MIN(O->digits, enough);
    const bool known = O->digits == enough;
    Coef **power = NEW(O->ctx, Coef *, generators);
    for (int i = 0; i < generators; i++) {
        power[i] = O->element[C->first_probe - generators + i];
        Coef *const *matrix = k > 1 ? order_matrix(O, power[i]) : NULL;
        for (int j = 1; j < k; j++) power[i] = order_apply(O, power[i], matrix);
    }
    C->ideal = span_new(O->ctx, O->field, O->rank * O->digits, O->rank * O->digits);
    return add_multiples(C, power, generators) || known;
}

/* The rank that the table must have: the length of B/tB, once t is no zero divisor. 0 if that is not
 * finite. */
static int true_rank(const Ideal *K, int t, int64_t *corner) {
    Ideal *fibre = ideal_of(poly_variable(K->ring, t, 1));
    for (int i = 0; i < K->count; i++) ideal_push(fibre, poly_coefficient(K->g[i], t, 0));
    const Ideal *G = basis_if_found(fibre);
    *corner = G->corner;
    return ideal_is_finite(G) ? gb_staircase(G)->count : 0;
}

/* A finite standard basis often lists many needless generators, which would lengthen a curve's equations. */
static const Ideal *with_few_generators(const Ideal *I, int dimension) {
    if (!ideal_is_finite(I) || ideal_generators(I)->count <= dimension) return I;
    Ideal *trimmed = ideal_copy(I);
    trimmed->standard = true;
    trimmed->corner = I->corner;
    trimmed->shorter = ideal_minimal(I);
    return trimmed;
}

Germ curve_germ(const Ideal *I, const Ring *A) {
    const Ring *whole = ring_global(A);
    const int dimension = ring_dimension(whole);
    return (Germ){.I = with_few_generators(basis_if_easy(I), dimension),
                  .locals = A->n,
                  .dimension = dimension,
                  .complete_intersection = ring_relations(A)->count == A->n - dimension,
                  .field = A->field,
                  .spare_digits = FIRST_SPARE_DIGITS};
}

/* Removes the parts of K on which f vanishes. */
static const Ideal *without_zeros_of(const Ideal *K, const Poly *f) {
    const Ring *whole = ring_global(K->ring);
    return ideal_in(K->ring,
                    ideal_generators(ideal_saturate(ideal_in(whole, K), ideal_of(poly_in(whole, f)))));
}

/* 1, the variables, the generators of I and the probes, in coordinates that include a random linear form
 * t. */
static const Poly **elements_in(const Ring *R, const Germ *germ, const Ideal *probes, int *count) {
    Ideal *given = ideal_in(R, ideal_generators(germ->I));
    ideal_append(given, ideal_in(R, probes));
    const int t = germ->locals - 1;
    *count = 1 + R->n + given->count;
    const Poly **elements = NEW(R->ctx, const Poly *, *count);
    const Poly **change = elements + 1;
    elements[0] = poly_constant(R, 1);
    for (int v = 0; v < R->n; v++) change[v] = poly_variable(R, v, 1);
    for (int v = 0; v < t && (germ->dimension > 1 || germ->draws > 1); v++)
        change[t] = poly_add_multiple(change[t], ring_random_constant(R), change[v]);
    for (int i = 0; i < given->count; i++) change[R->n + i] = given->g[i];
    poly_map(R, change + R->n, given->count, change);
    return elements;
}

/* The highest order of a generator of I: usually about the power of t that lies in I O. */
static int64_t highest_order(const Ideal *I) {
    const Ideal *generators = ideal_generators(I);
    int64_t highest = 1;
    for (int i = 0; i < generators->count; i++)
        highest = MAX(highest, mono_weight(I->ring, poly_lead(generators->g[i]), 0));
    return highest;
}

static int digits_needed(const Germ *germ, int k, int enough) {
    return (int)MIN((int64_t)k * germ->order + 1, enough);
}

/* One try, at the germ's precision. Returns whether it worked; if not, raises what was too low. */
static bool try_precision(Curve *C, Germ *germ, const Chart *chart, const Poly **elements, int k,
                          int enough) {
    Order *O = &C->order;
    const int asked = digits_needed(germ, k, enough) + germ->spare_digits;
    chart_fill(chart, O, elements);
    if (!order_normalize(O)) {
        germ->spare_digits += asked / 2 + germ->spare_digits / 2;
        return false;
    }
    const int left = O->digits;
    const bool done = span_ideal(C, ideal_generators(germ->I)->count, k, enough);
    germ->spare_digits = MAX(asked - left, FIRST_SPARE_DIGITS);
    if (done)
        germ->order = (O->digits + k - 1) / k;
    else if (left >= digits_needed(germ, k, enough))
        germ->order = 2 * left / k;
    return done;
}

/* Normalizes K and spans I^k, raising the precision until that succeeds. On K, I has the given corner. */
static bool normalize(Curve *C, Germ *germ, const Ideal *K, const Poly **elements, int64_t corner, int k) {
    Context *ctx = K->ring->ctx;
    Chart chart = {.t = germ->locals - 1};
    int64_t depth = 0;
    chart.rank = true_rank(K, chart.t, &depth);
    if (!chart.rank || depth > MOST_DIGITS) return false;
    const bool whole = germ->dimension == 1;
    if (!germ->order) germ->order = (int)(whole ? corner : MIN(highest_order(germ->I), corner));
    if (whole) germ->spare_digits = MAX(germ->spare_digits, (int)(corner / 2));
    const int enough = (int)(k * corner), first_spare = germ->spare_digits;
    const int64_t most =
        MIN((MOST_SPARE_DIGITS + MOST_SPARE_FACTOR * depth * corner) * germ->draws, MOST_DIGITS);
    const Mark mark = ctx_mark(ctx);
    for (int misses = 0, tries = 0; germ->spare_digits <= most && (whole || tries < PRECISIONS_PER_CURVE);
         tries++) {
        ctx_release(ctx, mark);
        if (chart_find(&chart, K, depth + digits_needed(germ, k, enough) + germ->spare_digits)) {
            C->whole = K;
            C->leads = chart.leads;
            if (try_precision(C, germ, &chart, elements, k, enough)) return true;
        } else {
            if (chart.tangent || ++misses > germ->draws / DRAWS_PER_MISS) break;
            germ->spare_digits *= 2;
        }
    }
    /* The next curve may be luckier, but it must be able to get further. */
    germ->spare_digits = whole ? first_spare : MAX(first_spare, germ->spare_digits / 4);
    return false;
}

/* Removes the parts of K on which I vanishes. Saturating by a variable is much cheaper than by an element of
 * I, so we do that first, for each variable that vanishes on some of I's zeros. Either way no embedded point
 * is left at the origin, as true_rank requires. */
static const Ideal *residual(Germ *germ, const Ideal *K, const Ideal *I) {
    const Ring *R = K->ring, *whole = ring_by_degree(R->ctx, &R->field, R->n, false);
    const Ideal *zeros = gb_standard(ideal_sum(ideal_in(whole, I), ideal_in(whole, germ->I->ring->J)));
    K = ideal_in(whole, K);
    bool saturated = false;
    for (int left = germ->locals; left > 0 && !ideal_is_unit(ideal_in(R, zeros)); left--) {
        const int v = (left + germ->draws) % germ->locals;
        const Ideal *fewer = gb_standard(ideal_saturate_by_variable(zeros, v));
        if (ideal_dimension(ideal_colon(zeros, fewer)) < 1 && !ideal_is_unit(ideal_in(R, fewer))) continue;
        K = ideal_saturate_by_variable(K, v);
        zeros = fewer;
        saturated = true;
    }
    if (saturated && ideal_is_unit(ideal_in(R, zeros))) return ideal_in(R, ideal_generators(gb_standard(K)));
    const Ideal *lowest = ideal_sorted(ideal_generators(zeros));
    return without_zeros_of(ideal_in(R, K), poly_in(R, lowest->g[(germ->draws - 1) / 2 % lowest->count]));
}

Curve *curve_draw(Germ *germ, const Ideal *from, int k, const Ideal *probes) {
    const Ring *A = germ->I->ring, *R = ring_for(germ);
    const Ideal *pool = ideal_in(R, ideal_generators(from));
    Curve *C = NEW(A->ctx, Curve, 1);
    Ideal *equations = random_equations(germ, pool), *all = ideal_in(R, A->J);
    germ->draws++;
    ideal_append(all, equations);
    const int generators = ideal_generators(germ->I)->count;
    *C = (Curve){.equations = equations,
                 .order = {.ctx = A->ctx, .field = &R->field},
                 .first_probe = 1 + A->n + generators};

    const Ideal *K = all, *on_curve = germ->I;
    if (!ideal_is_finite(germ->I)) { /* the equations also vanish on the zeros of I */
        K = residual(germ, K, pool);
        on_curve = basis_if_found(ideal_sum(K, ideal_in(R, ideal_generators(germ->I))));
        germ->failures += !ideal_is_finite(on_curve);
        if (!ideal_is_finite(on_curve)) return NULL;
    }
    if (!on_curve->corner || k * on_curve->corner > MOST_DIGITS) return NULL;
    const Poly **elements = elements_in(R, germ, probes, &C->order.elements);
    K = ideal_map(R, K, elements + 1);
    /* If the curve is to be all of A, saturating by t must not remove a branch. */
    const int t = germ->locals - 1;
    int64_t depth = 0;
    const bool whole = germ->dimension > 1 || germ->complete_intersection || true_rank(K, t, &depth);
    if (whole && !germ->complete_intersection && on_curve == germ->I)
        K = without_zeros_of(K, poly_variable(R, t, 1));
    if (!whole || !normalize(C, germ, K, elements, on_curve->corner, k)) {
        germ->failures++;
        return NULL;
    }
    C->matrix = NEW(A->ctx, Coef **, C->order.elements);
    return C;
}

int curve_length(const Curve *C) { return C->ideal->columns - C->ideal->rank; }

/* Round 2 started from the blow-up B' of B. Above the degrees of its basis, m^r = t^r B'. */
int curve_delta(const Curve *C) {
    const Ideal *basis = gb_staircase(C->leads);
    Ideal *truncated = ideal_copy(C->whole);
    int r = 1;
    for (int i = 0; i < basis->count; i++) r = MAX(r, mono_weight(basis->ring, poly_lead(basis->g[i]), 0));
    truncated->corner = r;
    const int to_blow_up = r * C->order.rank - gb_staircase(gb_standard(truncated))->count;
    /* B is regular exactly when it is its own blow-up, and then it is normal too. */
    ASSERT(basis->ring->ctx, to_blow_up >= 0);
    ASSERT(basis->ring->ctx, to_blow_up > 0 || C->order.gained == 0);
    return to_blow_up + C->order.gained;
}

void curve_add_probe(Curve *C) { add_multiples(C, C->order.element + C->first_probe, 1); }

/* a times element number i, in O/I^k O. */
static Coef *times_element(const Curve *C, const Coef *a, int i) {
    if (!C->matrix[i]) C->matrix[i] = order_matrix(&C->order, C->order.element[i]);
    Coef *product = order_apply(&C->order, a, C->matrix[i]);
    span_reduce(C->ideal, product);
    return product;
}

/* Writes reduced elements as rows over F_p. */
static const Coef *as_matrix(const Curve *C, Coef *const *value, int count, int *columns) {
    const Field *F = C->order.field;
    *columns = 0;
    for (uint32_t q = field_size(F); q > 1; q /= F->p) *columns += curve_length(C);
    Coef *rows = ctx_alloc(C->order.ctx, (size_t)count, (size_t)*columns * sizeof(Coef)), *out = rows;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < C->ideal->columns; j++)
            for (uint32_t q = field_size(F), c = value[i][j]; !C->ideal->row[j] && q > 1;
                 q /= F->p, c /= F->p)
                *out++ = c % F->p;
    return rows;
}

const Coef *curve_images(const Curve *C, const Ideal *staircase, int *columns) {
    const Ring *A = staircase->ring;
    const Ideal *rising = ideal_sorted(staircase);
    Coef **value = NEW(A->ctx, Coef *, staircase->count);
    Exponent *parent = mono_new(A);
    span_reduce(C->ideal, C->order.element[0]);
    for (int i = 0; i < rising->count; i++) {
        const Exponent *m = poly_lead(rising->g[i]);
        int v = A->n - 1;
        while (v >= 0 && !m[v]) v--;
        if (v >= 0) mono_divide(A, parent, m, mono_variable(A, v));
        value[place_of(staircase, m)] =
            v < 0 ? C->order.element[0] : times_element(C, value[place_of(staircase, parent)], 1 + v);
    }
    return as_matrix(C, value, staircase->count, columns);
}

/* Lists the probes, and the multiples by each variable of any entry whose image is independent of those
 * before it. The relations among all the images then generate the answer. */
const Ideal *curve_accepted(Germ *germ, int k, const Ideal *probes, const Poly *const *images) {
    const Ring *A = probes->ring, *R = germ->I->ring;
    Ideal *carried = ideal_new(R), *listed = ideal_in(A, probes), *accepted = ideal_new(A);
    for (int v = 0; v < A->n; v++) ideal_push(carried, images[v]);
    ideal_append(carried, ideal_map(R, probes, images));
    const Curve *C = curve_draw(germ, germ->I, k, carried);
    if (!C) return probes;
    int columns = 0;
    as_matrix(C, NULL, 0, &columns);
    Span *span = span_new(A->ctx, &A->field, columns, 2 * columns + 1);
    Ideal *basis = ideal_new(A);
    Coef **value = NEW(A->ctx, Coef *, probes->count + columns * A->n);
    for (int i = 0; i < probes->count; i++) {
        value[i] = C->order.element[C->first_probe + A->n + i];
        span_reduce(C->ideal, value[i]);
    }
    for (int i = 0; i < listed->count; i++) {
        Coef *row = memcpy(NEW(A->ctx, Coef, span->width), as_matrix(C, value + i, 1, &columns),
                           (size_t)columns * sizeof(Coef));
        row[columns + basis->count] = 1;
        if (span_add(span, row)) {
            ideal_push(basis, listed->g[i]);
            for (int v = 0; v < A->n; v++) {
                value[listed->count] = times_element(C, value[i], C->first_probe + v);
                ideal_push(listed, poly_scale(listed->g[i], 1, mono_variable(A, v)));
            }
            continue;
        }
        sum_start(A);
        for (int j = 0; j <= basis->count; j++)
            if (row[columns + j])
                sum_add(row[columns + j], NULL, j < basis->count ? basis->g[j] : listed->g[i]);
        ideal_push(accepted, sum_finish(A));
    }
    return basis->count ? accepted : probes;
}
