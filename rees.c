/* The non-homogeneous Rees algebra, and the presentation with units: sections 3, 6 and 7. */
#include "rees.h"

#include "trace.h"

/* Definition 1: the generators */

Levels *rees_levels_new(const Ideal *I) {
    Context *ctx = I->ring->ctx;
    Levels *levels = NEW(ctx, Levels, 1);
    *levels = (Levels){.I = I,
                       .closure = NEW(ctx, const Ideal *, 2),
                       .values = ideal_new(I->ring),
                       .level = NEW(ctx, int, 1)};
    return levels;
}

/* The order in which the paper lists G_{5,1}, G_{6,0}, G_{6,2}. */
static int lightest_first(const void *f, const void *g, const void *ring) {
    const Ring *A = ring;
    for (int r = 0; r < A->rows; r++) {
        const Exponent a = mono_weight(A, poly_lead(f), r), b = mono_weight(A, poly_lead(g), r);
        if (a != b) return a < b ? -1 : 1;
    }
    return mono_compare(A, poly_lead(f), poly_lead(g));
}

/* Level 1 has generators of all of C(I). At level k, Definition 1 takes those outside C(I^{k-1}) C(I). Other
 * products, such as C(I^2) C(I^2) at level 4, can give more than that one does, and we count them as old too.
 *
 * Watch it:  qth-paper rees test/examples/section6.qth */
void rees_add_level(Levels *levels, const Ideal *closure) {
    const int k = levels->count + 1;
    const Ideal *outside_I = NULL;
    rees_add_generators(levels, closure,
                        k == 1 ? ideal_generators_over(closure, levels->I, &outside_I)
                               : ideal_generators_modulo(closure, qth_products(levels->closure, k)));
}

void rees_add_generators(Levels *levels, const Ideal *closure, const Ideal *generators) {
    const Ring *A = levels->I->ring;
    const int k = levels->count + 1;
    levels->closure = ctx_grow(A->ctx, levels->closure, k, sizeof(Ideal *));
    levels->closure[k] = closure;
    Ideal *fresh = ideal_copy(generators);
    sort_pointers(A->ctx, (const void **)fresh->g, fresh->count, lightest_first, A);
    for (int i = 0; i < fresh->count; i++) {
        levels->level = ctx_grow(A->ctx, levels->level, levels->values->count, sizeof(int));
        levels->level[levels->values->count] = k;
        ideal_push(levels->values, fresh->g[i]);
    }
    levels->count = k;
}

/* A nilpotent element would be new at every level. There is one exactly if some g != 0 has g^p = 0. */
static void require_reduced(const Ring *A) {
    if (!A->J) return;
    const Ideal *zero = gb_standard(ideal_new(A));
    if (!ideal_subset(qth_frobenius_kernel(ideal_unit(A), zero, (Exponent)A->field.p, zero), zero))
        ctx_fail(A->ctx, FAIL_INPUT, "the ring is not reduced");
}

/* Section 1 goes on until a level adds nothing. A later level can still add something, unless C is exact:
 * then C(I^k) = I^{k-1} C(I), and level 1 is the last.
 *
 * Watch it stop too soon:  qth-paper rees test/examples/two-triangles.qth */
const Levels *rees_levels(Closures *C, int last) {
    if (last == 0 && C->exact) last = 1;
    if (last == 0) require_reduced(C->I->ring);
    Levels *levels = rees_levels_new(C->I);
    for (int k = 1;; k++) {
        const int before = levels->values->count;
        rees_add_level(levels, qth_level(C, k));
        const bool adds_nothing = k > 1 && levels->values->count == before;
        if (last > 0 ? k == last : adds_nothing) return levels;
    }
}

/* Definition 1: the relations */

/* The relations among the G are those that hold when each is g t^k, and t^-1 is the inverse of t. So we write
 * that down, with t as one more variable, and eliminate t. */
static const Ideal *all_relations(const Rees *S) {
    const Ring *R = S->defining->ring;
    const int t_inverse = R->n - 1, t = R->n;
    const Exponent degree_of_t = 1;
    const Ring *with_t = ring_extend(R, 1, &degree_of_t, NULL);
    Ideal *graph = ideal_in(with_t, S->A->J);
    for (int i = 0; i < S->values->count; i++) {
        const Poly *G = poly_variable(with_t, S->A->n + i, 1);
        const Poly *g = poly_in(with_t, S->values->g[i]);
        ideal_push(graph, poly_sub(G, poly_mul(g, poly_variable(with_t, t, S->level[i]))));
    }
    const Poly *product = poly_mul(poly_variable(with_t, t, 1), poly_variable(with_t, t_inverse, 1));
    ideal_push(graph, poly_sub(product, poly_constant(with_t, 1)));
    return ideal_in(R, ideal_eliminate(graph, t, t));
}

/* Definition 1 writes the relation at level k as g t^{1-k} - G t^-k. It should be g - G t^-k, as for k = 1.
 */
Rees *rees_defined(const Ideal *values, const int *level) {
    const Ring *A = values->ring;
    const int m = values->count;
    int *levels = NEW(A->ctx, int, m);
    Exponent *degrees = NEW(A->ctx, Exponent, m + 1);
    /* Any degrees would be right. With these, g and G t^-k mostly have the same. */
    for (int i = 0; i < m; i++) {
        levels[i] = level ? level[i] : 1;
        degrees[i] = (Exponent)MAX(1, values->g[i]->degree - levels[i]);
    }
    degrees[m] = 1;
    Ring *B = ring_extend(A, m + 1, degrees, NULL);
    B->dependent = 0;

    const Ring *R = ring_ambient(B);
    Ideal *defining = ideal_new(R);
    for (int i = 0; i < m; i++) {
        const Poly *G = poly_variable(R, A->n + i, 1), *t_to_minus_k = poly_variable(R, R->n - 1, levels[i]);
        ideal_push(defining, poly_sub(poly_in(R, values->g[i]), poly_mul(G, t_to_minus_k)));
    }
    Rees *S = NEW(A->ctx, Rees, 1);
    *S = (Rees){.A = A, .ring = B, .values = values, .level = levels, .defining = defining};
    return S;
}

/* The paper divides by the defining relations alone, and prints the "induced" ones with t = 1. With the
 * powers of t put back, an induced relation may follow from the defining ones only after a factor t^-1 is
 * cancelled. Our ring has those relations too.
 *
 * Watch it:  qth-paper rees test/examples/section6.qth --levels 0 */
const Rees *rees_new(const Ideal *values, const int *level) {
    Rees *S = rees_defined(values, level);
    S->ring = ring_quotient(ring_ambient(S->ring), all_relations(S));
    return S;
}

/* Section 6 lists at each level only the relations that the earlier ones do not give. */
const Ideal *rees_induced(const Rees *S, const Ideal *earlier) {
    const Ring *R = S->defining->ring;
    Ideal *known = ideal_in(R, S->A->J);
    ideal_append(known, S->defining);
    ideal_append(known, earlier);
    return ideal_generators_modulo(ideal_in(R, S->ring->J), known);
}

/* The variables keep their numbers, except that t^-1 is the last. */
const Ideal *rees_relations_in(const Rees *S, const Rees *earlier) {
    const Ring *R = S->defining->ring, *smaller = earlier->ring;
    int *where = NEW(R->ctx, int, smaller->n);
    for (int v = 0; v < smaller->n - 1; v++) where[v] = v;
    where[smaller->n - 1] = R->n - 1;
    return ideal_rename(R, smaller->J, where);
}

const Poly *rees_value(const Rees *S, const Ring *A, const Poly *f) {
    for (int i = 0; i < S->values->count; i++)
        f = poly_substitute(f, A->n + i, poly_in(f->ring, S->values->g[i]));
    return poly_in(A, f); /* A lacks t^-1, which so becomes 1 */
}

/* Theorem 2 */

/* The paper's order, with 1 > t^-1. The first row counts the factors t^-1, and the fewer a term has, the
 * earlier it comes. So g leads g - G t^-k, and dividing by that trades g for G t^-k.
 *
 * The second row breaks ties by degree. It is local if A is, so that the units of A stay units. */
static const Ring *ring_with_t_inverse_below_1(const Rees *S) {
    const Ring *A = S->A, *B = S->ring;
    ASSERT(A->ctx, A->global || A->local);
    const int t_inverse = B->n - 1;
    Exponent *matrix = NEW(B->ctx, Exponent, 2 * B->n);
    Exponent *first_row = matrix, *second_row = matrix + B->n;
    first_row[t_inverse] = -1;
    for (int v = 0; v < B->n; v++) second_row[v] = (Exponent)(A->local ? -B->degree[v] : B->degree[v]);
    return ring_new(B->ctx, &B->field, B->n, 2, matrix);
}

/* Theorem 2: f is in C(I^k) exactly when t^-k divides its normal form, provided that S has the levels up to
 * k.
 *
 * Give each G its level as a degree, and t^-1 the degree -1. Every relation is then homogeneous, so f and its
 * normal form have degree 0. If t^-k divides the form, each term has G's whose levels add up to k or more,
 * and its value is in C(I^k). The unit does no harm. It is a unit of A, or else 1 - c for a c in C(I), and
 * that has an inverse modulo c^k.
 *
 * Conversely, an f in C(I^k) is equal to some multiple of t^-k. If the normal form had a lower power in its
 * lead, the difference would be a relation with that same lead, and could have reduced it further.
 *
 * Watch it:  qth-paper member test/examples/section6.qth '(x_3_1*x_2_0)^6' --trace */
ReesForm rees_normal_form(const Rees *S, const Poly *f) {
    const Ring *R = ring_with_t_inverse_below_1(S);
    const Ideal *G = gb_standard(ideal_in(R, S->ring->J));
    const Poly *unit = NULL;
    /* Section 7 sets the factor u^5 of its example aside, and divides what is left. */
    const Poly *without_unit = gb_without_unit(f);
    const Poly *aside =
        without_unit == f ? poly_constant(f->ring, 1) : poly_divide_by_monomial(f, poly_lead(f));
    TRACE(R->ctx, STEP_THEOREM_2, .f = without_unit);
    const Poly *form = poly_mul(poly_in(R, aside), gb_mora(poly_in(R, without_unit), G, &unit));
    ASSERT(R->ctx, !poly_is_zero(form));
    return (ReesForm){.order = poly_lead(form)[R->n - 1],
                      .unit = rees_value(S, S->A, unit),
                      .form = poly_in(S->ring, form)};
}

/* Section 7: the presentation with units.
 *
 * If a relation reads a v = h, with h free of the variable v and a not 0 at the origin, then v = h u for the
 * unit u = 1/a. So v can go, and the relation a u = 1 comes in. The paper does that four times by
 * inspection. */

/* The work is in a ring whose first n variables are A's. After them come the units: unit j is variable
 * n + j. */

enum { NO_UNIT = -1 };

typedef struct {
    const Poly *relation;
    int number, v;     /* of the relation, and of the variable */
    const Poly *a, *h; /* scaled so that a is 1 at the origin */
    int unit;          /* the number of the unit 1/a, old or new; or NO_UNIT if a is 1 */
} Solution;

/* The value at the origin, where A's n variables are 0 and the units are 1. */
static Coef value_at_origin(const Poly *f, int n) {
    for (int v = 0; v < n; v++) f = poly_coefficient(f, v, 0);
    Coef sum = 0;
    for (int i = 0; i < f->length; i++) sum = gf_add(&f->ring->field, sum, f->coef[i]);
    return sum;
}

/* The a with f = a v + (terms free of v). It may involve v itself. */
static const Poly *cofactor_of_variable(const Poly *f, int v) {
    const Poly *a = poly_constant(f->ring, 0);
    for (Exponent e = poly_degree_in(f, v); e > 0; e--)
        a = poly_add(a, poly_mul(poly_coefficient(f, v, e), poly_variable(f->ring, v, e - 1)));
    return a;
}

/* `inverses` lists the 1/u of the units so far. If a is not among them, its unit gets the next number. */
static int unit_for(const Poly *a, const Ideal *inverses) {
    if (poly_is_constant(a)) return NO_UNIT;
    int j = 0;
    while (j < inverses->count && !poly_equal(inverses->g[j], a)) j++;
    return j;
}

/* Writes the relation as a v = h, unless that a is 0 at the origin. Section 7's y (1 + y) - x^3, solved for
 * y, has a = 1 + y and h = x^3. */
static bool solve(Solution *s, const Poly *relation, int v, int n, const Ideal *inverses) {
    const Field *F = &relation->ring->field;
    const Poly *a = cofactor_of_variable(relation, v), *minus_h = poly_coefficient(relation, v, 0);
    const Coef value = value_at_origin(a, n);
    if (value == 0) return false;
    const Coef scale = gf_inv(F, value);
    s->relation = relation;
    s->v = v;
    s->a = poly_scale(a, scale, NULL);
    s->h = poly_scale(minus_h, gf_neg(F, scale), NULL);
    s->unit = unit_for(s->a, inverses);
    return true;
}

/* Any solution would be right. Worst is one whose a involves v, since v is then only traded for a unit. Next
 * we avoid a new unit, and then a long relation. */
static bool is_neater(const Solution *s, const Solution *other, int units) {
    const bool involves_v = poly_degree_in(s->a, s->v) > 0, new_unit = s->unit == units;
    if (involves_v != (poly_degree_in(other->a, other->v) > 0)) return !involves_v;
    if (new_unit != (other->unit == units)) return !new_unit;
    return s->relation->length < other->relation->length;
}

static bool choose_solution(Solution *best, const Poly *const *relations, int count, int n,
                            const Ideal *inverses) {
    bool found = false;
    for (int i = 0; i < count; i++) {
        for (int v = 0; v < n; v++) {
            Solution s = {.number = i};
            if (!solve(&s, relations[i], v, n, inverses)) continue;
            if (!found || is_neater(&s, best, inverses->count)) *best = s;
            found = true;
        }
    }
    return found;
}

static Ideal *substituted(const Ideal *I, int v, const Poly *image) {
    Ideal *result = ideal_new(I->ring);
    for (int i = 0; i < I->count; i++) ideal_push(result, poly_substitute(I->g[i], v, image));
    return result;
}

/* The a u - 1. */
static const Ideal *relations_of_units(const Ideal *inverses, int n) {
    const Ring *R = inverses->ring;
    Ideal *relations = ideal_new(R);
    for (int j = 0; j < inverses->count; j++)
        ideal_push(relations,
                   poly_sub(poly_mul(inverses->g[j], poly_variable(R, n + j, 1)), poly_constant(R, 1)));
    return relations;
}

/* Only a relation with a linear term can be solved, now or later, so we do not substitute into the others. */
static bool has_linear_term(const Poly *f) {
    for (int v = 0; v < f->ring->n; v++)
        if (poly_coefficient_of(f, mono_variable(f->ring, v))) return true;
    return false;
}

/* The relations of A that do not follow, near the origin, from the solved ones. */
static const Ideal *remaining_relations(const Ring *A, const Ideal *solved) {
    const Ring *ambient = ring_ambient(A);
    return ideal_generators_modulo(ideal_in(ambient, A->J), ideal_in(ambient, solved));
}

/* Solves a relation for a variable and substitutes that everywhere, for as long as one can be solved. What is
 * left are the relations of the units, and those of A that do not follow from the solved ones.
 *
 * Watch it:  qth-paper normalize test/examples/section7.qth | qth-paper local - --trace */
LocalPresentation rees_local_presentation(const Ring *A) {
    const int n = A->n;
    const Ring *R = ring_by_degree(A->ctx, &A->field, 2 * n, false); /* each variable may need a unit */
    LocalPresentation L = {.ring = R, .n = n, .image = NEW(A->ctx, const Poly *, n)};
    for (int v = 0; v < n; v++) L.image[v] = poly_variable(R, v, 1);
    const Ideal *given = ideal_in(R, A->J);
    /* Each given relation after the substitutions so far; 0 if it is solved, or never can be. */
    const Poly **now = NEW(A->ctx, const Poly *, given->count);
    for (int i = 0; i < given->count; i++)
        now[i] = has_linear_term(given->g[i]) ? given->g[i] : poly_constant(R, 0);
    Ideal *inverses = ideal_new(R), *solved = ideal_new(R);
    Solution s = {0};
    while (choose_solution(&s, now, given->count, n, inverses)) {
        if (s.unit == L.units) { /* it is a new one */
            ASSERT(A->ctx, L.units < n);
            L.units++;
            ideal_push(inverses, s.a);
        }
        const Poly *image = s.unit == NO_UNIT ? s.h : poly_mul(s.h, poly_variable(R, n + s.unit, 1));
        TRACE(A->ctx, STEP_SUBSTITUTE, .f = s.relation, .index = s.v, .h = image, .k = s.unit, .g = s.a);
        ideal_push(solved, given->g[s.number]);
        now[s.number] = poly_constant(R, 0);
        for (int v = 0; v < n; v++) L.image[v] = poly_substitute(L.image[v], s.v, image);
        for (int i = 0; i < given->count; i++) now[i] = poly_substitute(now[i], s.v, image);
        inverses = substituted(inverses, s.v, image);
    }
    const Ideal *of_units = relations_of_units(inverses, n);
    for (int v = 0; v < n; v++) { /* in section 7, u - u^3 x^3 becomes u^2 */
        const Poly *reduced = gb_normal_form(L.image[v], of_units);
        if (reduced->length < L.image[v]->length) L.image[v] = reduced;
    }
    const Ideal *rest = ideal_in(R, remaining_relations(A, solved));
    for (int v = 0; v < n; v++) rest = substituted(rest, v, L.image[v]);
    L.inverse = inverses->g;
    L.relations = ideal_sum(of_units, rest);
    return L;
}
