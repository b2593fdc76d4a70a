/* The relations of degree k are the linear ones among the products of k generators, modulo m I^k. The origin
 * is the only point of I^k / m I^k, so a global order finds the same relations as a local one.
 *
 * Invariant: at the origin, `values` generates I^degree minimally, and `basis` has the monomials of that
 * degree that lead no relation, the least first. */
#include "fibre_cone.h"

#include "engine/linear.h"
#include "levels/induced.h"

enum {
    WEIGHTS_BUDGET = 1 << 18, /* the search for a grading can be exponential, and only saves time */
    HEAVIEST_WEIGHT = 1 << 8, /* with heavier ones, the degrees of products could overflow */
    POINT_RANGE = 97          /* of the coordinates of a point over Q: enough to be general, and short */
};

/* The ring to work in */

typedef struct {
    const Ideal *list;
    const Exponent *weights;
} Grading;

static void find_weights(void *data) {
    Grading *grading = data;
    grading->weights = ideal_homogeneous_weights(grading->list);
}

/* I's ring in a local order for whose degree I and the relations are homogeneous; or NULL. */
static const Ring *graded_ring(const Ideal *I) {
    const Ring *A = I->ring;
    Ideal *all = ideal_copy(I);
    ideal_append(all, A->J);
    if (ideal_is_homogeneous(all)) return A;
    Grading grading = {.list = all};
    if (!budget_try(A->ctx, WEIGHTS_BUDGET, find_weights, &grading) || !grading.weights) return NULL;
    Exponent *row = NEW(A->ctx, Exponent, A->n);
    for (int v = 0; v < A->n; v++) {
        if (grading.weights[v] > HEAVIEST_WEIGHT) return NULL;
        row[v] = -grading.weights[v];
    }
    return ring_quotient(ring_new(A->ctx, &A->field, A->n, 1, row), A->J);
}

/* One degree */

/* A standard basis of m times the products. In a graded ring, it ends at their highest degree. */
static const Ideal *base_of(const FibreCone *cone, const Ideal *products) {
    const Ring *A = products->ring;
    const Exponent top = ideal_highest_degree(products);
    Ideal *multiples = ideal_new(A);
    if (cone->graded)
        multiples->corner = (Weight)top + 1;
    else if (A->local)
        multiples->corner = cone->base_corner + cone->corner + ring_heaviest_local_weight(A) - 1;
    for (int i = 0; i < products->count; i++)
        for (int v = 0; v < A->n; v++)
            if (!cone->graded || products->g[i]->degree <= top - A->degree[v])
                ideal_push(multiples, poly_scale(products->g[i], 1, mono_variable(A, v)));
    return ideal_is_monomial(multiples) && cone->graded ? leads_minimal(multiples)
                                                        : basis_unreduced(NULL, multiples, NULL);
}

/* For each product, NULL if it is independent of the earlier ones modulo the base. Otherwise the
 * coefficients of a relation, up to its own. */
static const Coef **dependencies(const Ideal *products, const Ideal *base) {
    const Ring *A = products->ring;
    const Poly **rest = ideal_copy(products)->g;
    gb_normal_forms(rest, products->count, base);
    Ideal *nonzero = ideal_new(A);
    for (int i = 0; i < products->count; i++) ideal_push(nonzero, rest[i]);
    const Ideal *columns = ideal_support(nonzero);
    const int width = columns->count + products->count;
    Span *span = span_new(A->ctx, &A->field, columns->count, width);
    const Coef **relation = NEW(A->ctx, const Coef *, products->count);
    for (int i = 0; i < products->count; i++) {
        Coef *row = NEW(A->ctx, Coef, width);
        ctx_spend(A->ctx, (Counter)width);
        linear_write_row(row, rest[i], columns);
        row[columns->count + i] = 1;
        if (span_add(span, row))
            ctx_free(A->ctx, row);
        else
            relation[i] = row + columns->count;
    }
    return relation;
}

FibreCone cone_new(const Ideal *I) {
    const Ring *A = graded_ring(I);
    FibreCone cone = {.degree = 1, .graded = A != NULL, .base_corner = 1};
    if (!A) {
        const Ideal *G = basis_if_finite(I);
        cone.corner = G->corner;
        A = ideal_is_finite(G) ? I->ring : ring_global(I->ring);
    }
    const Ideal *given = ideal_in(A, I), *base = base_of(&cone, given);
    const Coef **relation = dependencies(given, base);
    Ideal *minimal = ideal_new(A);
    for (int i = 0; i < given->count; i++)
        if (!relation[i]) ideal_push(minimal, given->g[i]);
    cone.generators = minimal;
    cone.base_corner = base->corner;
    if (!minimal->count) return cone;
    const Ring *T = ring_by_degree(A->ctx, &A->field, minimal->count, false);
    Ideal *variables = ideal_new(T), *values = ideal_new(A);
    for (int v = T->n - 1; v >= 0; v--) {
        ideal_push(variables, poly_variable(T, v, 1));
        ideal_push(values, minimal->g[v]);
    }
    cone.values = values;
    cone.basis = variables;
    cone.relations = gb_standard(ideal_new(T));
    return cone;
}

/* The monomials of the next degree that lead no relation so far, the least first, and their products. In the
 * reverse lexicographic order, that goes by the last variable and then by the rest. */
static void list_next_degree(const FibreCone *cone, Ideal *monomials, Ideal *products) {
    const Ring *T = monomials->ring;
    const Leads *leads = leads_new(cone->relations);
    const Ideal *basis = cone->basis;
    for (int v = T->n - 1; v >= 0; v--) {
        for (int i = 0; i < basis->count; i++) {
            int last = T->n - 1;
            while (!poly_lead(basis->g[i])[last]) last--;
            if (last > v) continue;
            const Poly *monomial = poly_scale(basis->g[i], 1, mono_variable(T, v));
            if (leads_divide(leads, poly_lead(monomial))) continue;
            ideal_push(monomials, monomial);
            ideal_push(products, poly_mul(cone->values->g[i], cone->generators->g[v]));
        }
    }
}

static const Poly *combination(const Ideal *monomials, const Coef *coefficient, int last) {
    const Ring *T = monomials->ring;
    sum_start(T);
    for (int i = 0; i <= last; i++)
        if (coefficient[i]) sum_add_term(T, coefficient[i], poly_lead(monomials->g[i]));
    return sum_finish(T);
}

FibreCone cone_grown(const FibreCone *cone) {
    const Ring *A = cone->generators->ring, *T = cone->relations->ring;
    const Mark mark = ctx_mark(A->ctx);
    Ideal *monomials = ideal_new(T), *products = ideal_new(A);
    list_next_degree(cone, monomials, products);
    const Ideal *base = base_of(cone, products);
    const Coef **relation = dependencies(products, base);
    Ideal *basis = ideal_new(T), *values = ideal_new(A), *fresh = ideal_new(T);
    for (int i = 0; i < products->count; i++) {
        if (relation[i]) {
            ideal_push(fresh, combination(monomials, relation[i], i));
        } else {
            ideal_push(basis, monomials->g[i]);
            ideal_push(values, products->g[i]);
        }
    }
    FibreCone grown = *cone;
    grown.degree = basis->count ? cone->degree + 1 : EVERY_DEGREE;
    grown.basis = basis;
    grown.values = values;
    grown.base_corner = base->corner;
    if (fresh->count) grown.relations = gb_extend(cone->relations, fresh);
    ideal_keep(basis, mark);
    ideal_keep(values, mark);
    ideal_return(grown.relations, mark);
    return grown;
}

/* Every degree */

static bool has_one_degree(const FibreCone *cone) {
    const Ideal *I = cone->generators;
    for (int i = 1; i < I->count; i++)
        if (I->g[i]->degree != I->g[0]->degree) return false;
    return cone->graded;
}

/* The relations of the algebra that forms of one degree generate. That is their fibre cone. */
static const Ideal *algebra_relations(const Ideal *I) {
    const Ring *A = I->ring;
    Exponent *degrees = NEW(A->ctx, Exponent, I->count);
    for (int i = 0; i < I->count; i++) degrees[i] = MAX(I->g[i]->degree, 1);
    const Ring *E = ring_extend(A, I->count, degrees, NULL);
    Ideal *graph = ideal_in(E, A->J);
    for (int i = 0; i < I->count; i++)
        ideal_push(graph, poly_sub(poly_variable(E, A->n + i, 1), poly_in(E, I->g[i])));
    return ideal_eliminate(graph, 0, A->n - 1);
}

FibreCone cone_completed(const FibreCone *cone) {
    const Ring *A = ring_global(cone->generators->ring), *T = cone->relations->ring;
    const Ideal *I = ideal_in(A, cone->generators);
    const Ideal *found =
        has_one_degree(cone) ? algebra_relations(I) : induced_without_t(rees_defined(I, NULL));
    const Poly **images = NEW(A->ctx, const Poly *, found->ring->n);
    for (int v = 0; v < found->ring->n; v++) {
        const bool stays = v >= A->n && v < A->n + T->n;
        images[v] = stays ? poly_variable(T, v - A->n, 1) : poly_constant(T, 0);
    }
    FibreCone whole = *cone;
    whole.relations = gb_extend(cone->relations, ideal_map(T, found, images));
    whole.degree = EVERY_DEGREE;
    return whole;
}

/* A lower bound. The cone maps onto the algebra of the initial forms of the least order, and forms with
 * independent gradients are algebraically independent, in any characteristic. */

static Exponent order_of(const Poly *f) {
    Exponent order = f->degree;
    for (int i = 0; i < f->length; i++) order = MIN(order, mono_degree(f->ring, poly_monomial(f, i)));
    return order;
}

/* The gradient of f's terms of the given degree at the point, with each entry times its coordinate. */
static Coef *gradient_at(const Poly *f, Exponent degree, const Field *F, const Coef *point) {
    const Ring *A = f->ring;
    Coef *row = NEW(A->ctx, Coef, A->n);
    for (int i = 0; i < f->length; i++) {
        const Exponent *m = poly_monomial(f, i);
        if (mono_degree(A, m) != degree) continue;
        Coef value = f->coef[i];
        for (int v = 0; v < A->n; v++) value = gf_mul(F, value, gf_pow(F, point[v], (WideCoef)m[v]));
        for (int v = 0; v < A->n; v++) row[v] = gf_add(F, row[v], gf_mul(F, value, field_integer(F, m[v])));
        ctx_spend(A->ctx, (Counter)A->n);
    }
    return row;
}

int cone_least_dimension(const FibreCone *cone) {
    const Ideal *I = cone->generators;
    const Ring *A = I->ring;
    if (A->J) return 0;
    const Field F = field_enlarged(A->ctx, &A->field);
    Coef *point = NEW(A->ctx, Coef, A->n);
    for (int v = 0; v < A->n; v++)
        point[v] = field_is_finite(&F) ? 1 + engine_random(A->ctx, field_size(&F) - 1)
                                       : field_integer(&F, 1 + (int64_t)engine_random(A->ctx, POINT_RANGE));
    Exponent least = MAX_EXPONENT;
    for (int i = 0; i < I->count; i++) least = MIN(least, order_of(I->g[i]));
    Span *span = span_new(A->ctx, &F, A->n, A->n);
    for (int i = 0; i < I->count; i++) span_add(span, gradient_at(I->g[i], least, &F, point));
    return span->rank;
}

/* Linear forms */

int cone_top_degree(const FibreCone *cone, const Ideal *forms) {
    Context *ctx = forms->ring->ctx;
    const Mark mark = ctx_mark(ctx);
    const Ideal *G = basis_unreduced(cone->relations, forms, NULL);
    const int top = gb_is_finite(G) ? gb_staircase(G)->g[0]->degree : NO_REDUCTION;
    ctx_release(ctx, mark);
    return top;
}

/* Without a grading, J need lie in I only at the origin, so its multiples join the base. */
const Ideal *cone_forms(const FibreCone *cone, const Ideal *J) {
    const Ideal *I = cone->generators;
    const Ring *T = cone->relations->ring;
    Ideal *all = ideal_copy(I), *variables = ideal_new(T), *forms = ideal_new(T);
    ideal_append(all, ideal_in(I->ring, J));
    const Coef **relation = dependencies(all, base_of(cone, cone->graded ? I : all));
    for (int v = 0; v < T->n; v++) ideal_push(variables, poly_variable(T, v, 1));
    for (int i = I->count; i < all->count; i++) {
        ASSERT(T->ctx, relation[i] != NULL);
        ideal_push(forms, combination(variables, relation[i], T->n - 1));
    }
    return forms;
}

const Ideal *cone_elements(const FibreCone *cone, const Ideal *forms, const Ring *A) {
    return ideal_map(A, forms, ideal_in(A, cone->generators)->g);
}
