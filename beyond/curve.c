/* From equations to a multiplication table: a curve B, blown up once at the origin, as a free module over the
 * power series in a linear form t. */
#include "curve.h"

#include <string.h>

/* Orders for the coordinates x, t, and those of the field. Before the blow-up: lower degree, then less t.
 * After it, with x = t y: less t, then higher degree in y. A standard basis for the first maps to one for the
 * second. */
static const Ring *ring_for(const Site *site, bool blown_up) {
    const Ring *R = site->I->ring;
    const int n = R->n, t = site->locals - 1;
    int32_t *matrix = NEW(R->ctx, int32_t, 3 * n);
    for (int v = 0; v < n; v++) {
        matrix[v] = -(blown_up ? v == t : v <= t);
        matrix[n + v] = blown_up ? v < t : -(v == t);
        matrix[2 * n + v] = v > t;
    }
    return ring_new(R->ctx, &site->field, n, site->locals < n ? 3 : 2, matrix, -1);
}

/* In a small characteristic, constant coefficients often give a curve that is not reduced. Linear ones do
 * not. */
static const Poly *random_element(const Site *site, const Ideal *I) {
    const Ring *R = I->ring;
    const bool linear = R->field.p < 100 || site->draws > 2;
    sum_start(R);
    for (int i = 0; i < I->count; i++)
        for (int v = linear ? 0 : site->locals; v <= site->locals; v++)
            sum_add(ctx_random(R->ctx, R->field.q), v < site->locals ? mono_variable(R, v) : NULL, I->g[i], 0,
                    NO_CORNER);
    return sum_finish(R);
}

/* The strict transform of K, from its standard basis below the degree `cut`. Its corner is the number of
 * digits that are right. */
static Ideal *blow_up(const Ideal *K, const Ring *chart, const Poly *const *substitution, int t,
                      int64_t cut) {
    Ideal bounded = *K, *transform = ideal_new(chart);
    bounded.corner = cut;
    const Ideal *G = gb_standard(&bounded), *mapped = ideal_map(chart, G, substitution);
    transform->corner = G->corner < cut ? 0 : cut;
    for (int i = 0; i < G->count; i++) {
        const int32_t order = mono_weight(G->g[i]->monomials);
        const Poly *g = poly_quotient(mapped->g[i], poly_variable(chart, t, order));
        if (order >= cut || gb_divisor(transform, g->monomials) >= 0) continue;
        ideal_push(transform, g);
        transform->corner = MIN(transform->corner, cut - order);
    }
    return transform;
}

/* The place of m in a list that runs from the leading monomial down. */
static int place_of(const Ideal *list, const Word *m) {
    int low = 0;
    for (int high = list->count - 1; low < high;) {
        const int middle = (low + high) / 2;
        if (mono_compare(list->ring, list->g[middle]->monomials, m) > 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

typedef struct {
    Order *O;
    const Ideal *G, *basis;
    int t;
    Coef ***by_variable; /* the matrix of each */
    Ideal *known;        /* monomials whose coordinates are in `value` */
    Coef **value;
} Chart;

static Coef *coordinates(const Chart *chart, const Poly *f) {
    const Ring *R = f->ring;
    Coef *a = order_zero(chart->O);
    const Mark mark = ctx_mark(R->ctx);
    Word *m = mono_new(R);
    f = gb_normal_form(f, chart->G);
    for (int i = 0; i < f->length; i++) {
        const int32_t digit = mono_weight(poly_monomial(f, i));
        memcpy(m, poly_monomial(f, i), (size_t)R->words * sizeof(Word));
        mono_raise(R, m, chart->t, -digit);
        a[(size_t)digit * (size_t)chart->basis->count + (size_t)place_of(chart->basis, m)] = f->coef[i];
    }
    ctx_release(R->ctx, mark);
    return a;
}

static const Coef *monomial_coordinates(Chart *chart, const Poly *m) {
    const Ring *R = m->ring;
    if (gb_divisor(chart->G, m->monomials) < 0) return coordinates(chart, m);
    const uint64_t mask = mono_mask(R, m->monomials);
    for (int i = 0; i < chart->known->count; i++)
        if (chart->known->mask[i] == mask && poly_equal(chart->known->g[i], m)) return chart->value[i];
    int v = 0;
    while (!poly_lead_exponent(m, v)) v++;
    if (!chart->by_variable[v]) {
        chart->by_variable[v] = NEW(R->ctx, Coef *, chart->basis->count);
        for (int j = 0; j < chart->basis->count; j++)
            chart->by_variable[v][j] =
                coordinates(chart, poly_scale(chart->basis->g[j], 1, mono_variable(R, v)));
    }
    Coef *a = order_apply(chart->O, monomial_coordinates(chart, poly_quotient(m, poly_variable(R, v, 1))),
                          chart->by_variable[v]);
    chart->value = ctx_grow(R->ctx, chart->value, chart->known->count, sizeof(Coef *));
    chart->value[chart->known->count] = a;
    ideal_push(chart->known, m);
    return a;
}

static void fill_order(Order *O, const Ideal *G, const Ideal *basis, int t, const Poly *const *elements) {
    const Ring *R = G->ring;
    const size_t n = (size_t)basis->count;
    O->rank = basis->count;
    O->digits = (int)G->corner;
    O->table = ctx_alloc(R->ctx, n, n * sizeof(Coef *));
    O->element = NEW(R->ctx, Coef *, O->elements);
    Chart chart = {O, G, basis, t, NEW(R->ctx, Coef **, R->n), ideal_new(R), NEW(R->ctx, Coef *, 1)};
    for (size_t i = 0; i < n; i++)
        for (size_t j = i; j < n; j++)
            O->table[i * n + j] = O->table[j * n + i] =
                memcpy(order_zero(O), monomial_coordinates(&chart, poly_mul(basis->g[i], basis->g[j])),
                       n * (size_t)O->digits * sizeof(Coef));
    for (int i = 0; i < O->elements; i++) O->element[i] = coordinates(&chart, elements[i]);
}

/* Adds the multiples of a to the ideal. */
static void add_multiples(Curve *C, Coef *a) {
    const Order *O = &C->order;
    const size_t n = (size_t)O->rank, size = n * (size_t)O->digits;
    if (span_reduce(C->ideal, a) < 0) return;
    Coef **rows = order_matrix(O, a);
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t j = 0; j < n; j++) {
            grew |= span_add(C->ideal, rows[j]);
            memmove(rows[j] + n, rows[j], (size - n) * sizeof(Coef));
            memset(rows[j], 0, n * sizeof(Coef));
        }
    }
}

/* In a product of valuation rings, the kth powers of the generators generate the kth power. */
static void span_ideal(Curve *C, int first, int count, int k) {
    const Order *O = &C->order;
    C->ideal = span_new(O->ctx, O->field, O->rank * O->digits, O->rank * O->digits);
    for (int i = first; i < first + count; i++) {
        Coef *power = O->element[i], *const *matrix = k > 1 ? order_matrix(O, power) : NULL;
        for (int j = 1; j < k; j++) power = order_apply(O, power, matrix);
        add_multiples(C, power);
    }
}

/* The rank that the table must have: the length of B/tB, once t is no zero divisor. 0 if that is not finite.
 */
static int true_rank(const Ideal *K, const Poly *t, int64_t *corner) {
    Ideal *fibre = ideal_new(K->ring);
    for (int i = 0; i < K->count; i++)
        ideal_push(fibre, poly_coefficient(K->g[i], mono_pure_power(t->ring, t->monomials), 0));
    ideal_push(fibre, t);
    const Ideal *G = ideal_survey(fibre);
    *corner = G->corner;
    return ideal_is_finite(G) ? ideal_staircase(G)->count : 0;
}

Curve *curve_draw(Site *site, const Ideal *from, int k, const Poly *probe) {
    const Ring *A = site->I->ring, *R = ring_for(site, false), *chart = ring_for(site, true);
    Context *ctx = A->ctx;
    const int n = A->n, t = site->locals - 1;
    const Ideal *generators = ideal_generators(site->I), *pool = ideal_move(R, ideal_generators(from), NULL);
    const int64_t needed = k * site->I->corner;
    if (needed > 1 << 20) return NULL;
    site->draws++;

    Curve *C = NEW(ctx, Curve, 1);
    Ideal *equations = ideal_new(R), *K = ideal_move(R, A->J, NULL);
    for (int i = 1; i < site->dimension; i++) ideal_push(equations, random_element(site, pool));
    ideal_append(K, equations);
    C->equations = equations;

    /* The elements to carry along start with the variables, which are also the change to the coordinate t. */
    const int count = 1 + n + generators->count + 1;
    const Poly **elements = NEW(ctx, const Poly *, count), **change = elements + 1,
               **blow = NEW(ctx, const Poly *, n);
    elements[0] = poly_constant(R, 1);
    for (int v = 0; v < n; v++) {
        change[v] = poly_variable(R, v, 1);
        blow[v] = poly_scale(poly_variable(chart, v, 1), 1, v < t ? mono_variable(chart, t) : NULL);
    }
    for (int v = 0; v < t && (site->dimension > 1 || site->draws > 1); v++)
        change[t] = poly_add_multiple(change[t], ctx_random(ctx, R->field.q), change[v]);
    for (int i = 0; i < generators->count; i++) elements[1 + n + i] = poly_move(R, generators->g[i], NULL);
    elements[count - 1] = probe ? poly_move(R, probe, NULL) : poly_constant(R, 0);
    poly_map(R, elements + 1 + n, generators->count + 1, change);
    const Ideal *curve = ideal_map(R, K, change);
    const Poly *parameter = poly_variable(R, t, 1);
    if (!site->complete_intersection) {
        const Ring *whole = ring_global(R);
        curve = ideal_move(
            R, ideal_saturate(ideal_move(whole, curve, NULL), ideal_of(poly_variable(whole, t, 1))), NULL);
    }
    poly_map(chart, elements, count, blow);

    int64_t depth = 0;
    const int rank = true_rank(curve, parameter, &depth);
    C->order = (Order){ctx, &R->field, .elements = count};
    const Mark mark = ctx_mark(ctx);
    for (int spare = MAX(site->spare_digits, site->dimension == 1 ? 2 * (int)site->I->corner / 3 : 0),
             misses = 0;
         rank && spare <= (32 + 8 * depth * site->I->corner) * site->draws; spare *= 2) {
        ctx_release(ctx, mark);
        const Ideal *G = blow_up(curve, chart, blow, t, depth + needed + spare);
        Ideal *fibre = ideal_of(poly_variable(chart, t, 1));
        ideal_append(fibre, G);
        const Ideal *basis = gb_is_finite(fibre) ? ideal_staircase(fibre) : NULL;
        if (!basis || basis->count != rank ||
            G->corner < 1) { /* t is tangent to a branch, or the cut too low */
            if (++misses > site->draws / 3) return NULL;
            continue;
        }
        fill_order(&C->order, G, basis, t, elements);
        if (!order_normalize(&C->order, (int)needed)) continue;
        site->spare_digits = spare;
        C->order.digits = (int)needed; /* t to this power lies in I^k */
        span_ideal(C, 1 + n, generators->count, k);
        return C;
    }
    return NULL;
}

int curve_length(const Curve *C) { return C->ideal->columns - C->ideal->rank; }

void curve_add_probe(Curve *C) { add_multiples(C, C->order.element[C->order.elements - 1]); }

const Coef *curve_images(const Curve *C, const Ideal *staircase, int *columns) {
    const Order *O = &C->order;
    const Ring *A = staircase->ring;
    const Ideal *rising = ideal_sorted(staircase);
    *columns = 0;
    for (uint32_t q = O->field->q; q > 1; q /= O->field->p) *columns += curve_length(C);
    Coef *images = ctx_alloc(O->ctx, (size_t)staircase->count, (size_t)*columns * sizeof(Coef));
    Coef **value = NEW(O->ctx, Coef *, staircase->count), ***matrix = NEW(O->ctx, Coef **, A->n);
    Word *parent = mono_new(A);
    for (int i = 0; i < rising->count; i++) {
        const Word *m = rising->g[i]->monomials;
        const int at = place_of(staircase, m);
        int v = A->n - 1;
        while (v >= 0 && !mono_exponent(A, m, v)) v--;
        value[at] = O->element[0];
        if (v >= 0) {
            if (!matrix[v]) matrix[v] = order_matrix(O, O->element[1 + v]);
            mono_divide(A, parent, m, mono_variable(A, v));
            value[at] = order_apply(O, value[place_of(staircase, parent)], matrix[v]);
        }
        span_reduce(C->ideal, value[at]);
        Coef *out = images + (size_t)at * (size_t)*columns;
        for (int j = 0; j < C->ideal->columns; j++)
            for (uint32_t q = O->field->q, c = value[at][j]; !C->ideal->row[j] && q > 1;
                 q /= O->field->p, c /= O->field->p)
                *out++ = c % O->field->p;
    }
    return images;
}
