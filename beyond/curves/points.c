/* Finite sets of points, split by factoring the least polynomial of each coordinate. */
#include "points.h"

#include "engine/linear.h"
#include "engine/univariate.h"

enum { FIRST_POWERS = 32 }; /* most relations are found among so many */

static void widen(Span *span, int width) {
    for (int j = 0; j < span->columns; j++) {
        if (!span->row[j]) continue;
        span->row[j] = ctx_resize(span->ctx, span->row[j], (size_t)width, sizeof(Coef));
        memset(span->row[j] + span->width, 0, (size_t)(width - span->width) * sizeof(Coef));
    }
    span->width = width;
}

/* The first relation among f, x f, x^2 f, ... modulo G, as a polynomial in variable v. Each row records how
 * it was made, in columns that are added as they are needed. */
static const Poly *first_relation(const Ideal *G, const Ideal *staircase, const Poly *f, const Poly *x,
                                  int v) {
    const Ring *R = G->ring;
    const Mark mark = ctx_mark(R->ctx);
    const int size = staircase->count;
    Span *span = span_new(R->ctx, &R->field, size, size);
    Coef *row = NEW(R->ctx, Coef, 2 * (size_t)size + 1);
    const Poly *power = gb_normal_form(f, G);
    for (;;) {
        if (span->width == size + span->rank)
            widen(span, MIN(size + 2 * span->rank + FIRST_POWERS, 2 * size + 1));
        memset(row, 0, (size_t)span->width * sizeof *row);
        linear_write_row(row, power, staircase);
        row[size + span->rank] = 1;
        if (!span_add(span, row)) break;
        const Mark inner = ctx_mark(R->ctx);
        power = poly_return(gb_normal_form(poly_mul(x, power), G), inner);
    }
    const Dense relation = {span->rank, row + size};
    return poly_return(dense_as_poly(R, relation, v), mark);
}

const Poly *points_annihilator(const Ideal *G, const Ideal *staircase, const Poly *f, int v) {
    return first_relation(G, staircase, f, poly_variable(G->ring, v, 1), v);
}

/* An element of the basis in that variable alone has the least lead there is. */
const Poly *points_least_polynomial(const Ideal *G, int v) {
    const Ring *R = G->ring;
    for (int i = 0; i < G->count; i++) {
        int others = 0;
        for (int w = 0; w < R->n; w++) others += w != v && poly_degree_in(G->g[i], w) > 0;
        if (!others) return G->g[i];
    }
    const Mark mark = ctx_mark(R->ctx);
    return poly_return(points_annihilator(G, gb_staircase(G), poly_constant(R, 1), v), mark);
}

const Poly **points_least_polynomials(const Ideal *G) {
    const Poly **least = NEW(G->ring->ctx, const Poly *, G->ring->n);
    for (int v = 0; v < G->ring->n; v++) least[v] = points_least_polynomial(G, v);
    return least;
}

/* An ideal that holds a squarefree polynomial in each variable is radical (Seidenberg). */
static void split(const Ideal *G, const Poly **factor, int v, Points *found) {
    const Ring *R = G->ring;
    if (v == R->n) {
        found->point = ctx_grow(R->ctx, found->point, found->count, sizeof(Point));
        found->point[found->count] = (Point){G, NEW(R->ctx, const Poly *, R->n)};
        for (int w = 0; w < R->n; w++) found->point[found->count].factor[w] = factor[w];
        found->count++;
        return;
    }
    const Ideal *factors = univariate_factors(points_least_polynomial(G, v), v, INT32_MAX);
    for (int i = 0; i < factors->count; i++) {
        factor[v] = factors->g[i];
        split(gb_extend(G, ideal_of(factor[v])), factor, v + 1, found);
    }
}

Points points_of(const Ideal *I) {
    Points found = {0, NEW(I->ring->ctx, Point, 1)};
    split(gb_standard(I), NEW(I->ring->ctx, const Poly *, I->ring->n), 0, &found);
    return found;
}

/* h(x) modulo G, for a polynomial h in the first variable. */
static const Poly *value_at(const Poly *h, const Poly *x, const Ideal *G) {
    const Poly *value = poly_constant(G->ring, 0);
    for (Exponent e = poly_degree_in(h, 0); e >= 0; e--)
        value = gb_normal_form(poly_add(poly_mul(value, x), poly_coefficient(h, 0, e)), G);
    return value;
}

/* A/radical is a product of fields. It is one field if some element's least polynomial is irreducible and of
 * its whole dimension; and the factors of any other split it. */
static void add_orbits(Points *found, Point group) {
    const Ring *A = group.radical->ring;
    const Ideal *staircase = gb_staircase(group.radical);
    int degree = 0;
    for (int v = 0; v < A->n; v++) degree = MAX(degree, poly_degree_in(group.factor[v], v));
    while (degree < staircase->count) {
        const Ideal *element = ideal_random_elements(staircase, 1, 0);
        if (!element->count) continue;
        const Poly *x = element->g[0];
        const Ideal *factors = univariate_factors(
            first_relation(group.radical, staircase, poly_constant(A, 1), x, 0), 0, INT_MAX);
        if (factors->count > 1) {
            for (int i = 0; i < factors->count; i++)
                add_orbits(found, (Point){gb_extend(group.radical,
                                                    ideal_of(value_at(factors->g[i], x, group.radical))),
                                          group.factor});
            return;
        }
        degree = poly_degree_in(factors->g[0], 0);
    }
    found->point = ctx_grow(A->ctx, found->point, found->count, sizeof(Point));
    found->point[found->count++] = group;
}

Points points_orbits(const Ideal *I) {
    const Points groups = points_of(I);
    Points found = {0, NEW(I->ring->ctx, Point, 1)};
    for (int i = 0; i < groups.count; i++) add_orbits(&found, groups.point[i]);
    return found;
}

void point_widen(Point *point, const Ideal *G) {
    Ideal *factors = ideal_new(G->ring);
    for (int v = 0; v < G->ring->n; v++) ideal_push(factors, point->factor[v]);
    point->radical = gb_extend(G, factors);
}

const Poly *points_multiple(const Ideal *G, const Poly *const *least) {
    const Poly *product = poly_constant(G->ring, 1);
    for (int v = 0; v < G->ring->n; v++)
        product = gb_normal_form(poly_mul(product, gb_normal_form(univariate_repeated(least[v], v), G)), G);
    return product;
}

bool point_is_rational(const Point *point) {
    for (int v = 0; v < point->radical->ring->n; v++)
        if (poly_degree_in(point->factor[v], v) > 1) return false;
    return true;
}

Coef point_coordinate(const Point *point, int v) {
    return gf_neg(&point->radical->ring->field, poly_constant_term(point->factor[v]));
}

/* The point's coordinates are polynomials in those variables that its ideal does not eliminate. */
const Ring *point_ring(const Point *point, const Poly ***images) {
    const Ideal *radical = point->radical;
    const Ring *A = radical->ring;
    int *where = NEW(A->ctx, int, A->n), n = A->n;
    for (int v = 0; v < A->n; v++) where[v] = gb_divisor(radical, mono_variable(A, v)) < 0 ? n++ : -1;
    int32_t *matrix = NEW(A->ctx, int32_t, 2 * n);
    for (int v = 0; v < n; v++) matrix[v < A->n ? v : n + v] = v < A->n ? -1 : 1;
    Ring *R = ring_new(A->ctx, &A->field, n, n > A->n ? 2 : 1, matrix);
    *images = NEW(A->ctx, const Poly *, A->n);
    for (int v = 0; v < A->n; v++)
        (*images)[v] = poly_add(poly_variable(R, v, 1),
                                poly_rename(R, gb_normal_form(poly_variable(A, v, 1), radical), where));
    Ideal *field = ideal_new(R);
    for (int i = 0; i < radical->count; i++) {
        const int v = mono_pure_power(A, poly_lead(radical->g[i]));
        if (v < 0 || where[v] >= 0) ideal_push(field, poly_rename(R, radical->g[i], where));
    }
    const Ideal *J = ideal_map(R, ring_relations(A), *images);
    Ideal *relations = ideal_in(R, field);
    field->corner = MAX_EXPONENT; /* plain division: these reducers hold no local variable */
    for (int i = 0; i < J->count; i++) ideal_push(relations, gb_normal_form(J->g[i], field));
    return ring_quotient(R, relations);
}

typedef struct {
    const Poly *f, *image;
} Mapped;

typedef struct {
    const Poly *const *images; /* of the variables */
    const Ideal *N;
    Ideal *barrier; /* leads not to walk into */
    const Mapped **found;
    int count;
} Walk;

/* Lists f and its multiples by the variables from v on. Past an image of zero, all are zero. */
static void walk(Walk *W, const Poly *f, const Poly *image, int v) {
    const Ring *R = f->ring;
    Mapped *entry = NEW(R->ctx, Mapped, 1);
    *entry = (Mapped){f, image};
    W->found = ctx_grow(R->ctx, W->found, W->count, sizeof(Mapped *));
    W->found[W->count++] = entry;
    for (; image->length && v < R->n; v++) {
        const Poly *next = poly_scale(f, 1, mono_variable(R, v));
        const Mark mark = ctx_mark(R->ctx);
        if (gb_divisor(W->barrier, poly_lead(next)) < 0)
            walk(W, next, poly_return(gb_normal_form(poly_mul(image, W->images[v]), W->N), mark), v);
    }
}

static int by_lead(const void *a, const void *b, const void *ring) {
    const Poly *f = ((const Mapped *)a)->f, *g = ((const Mapped *)b)->f;
    return mono_compare(ring, poly_lead(g), poly_lead(f));
}

/* M/lower has a basis with one element for each leading monomial of M that lower lacks. The relations among
 * their images, in echelon form, complete lower to a standard basis. */
const Ideal *points_preimage(const Ideal *M, const Ideal *lower, const Poly *const *images, const Ideal *N) {
    const Ring *R = M->ring;
    Walk W = {images, gb_standard(N), ideal_in(R, lower), NEW(R->ctx, const Mapped *, 1), 0};
    const Ideal *staircase = gb_staircase(W.N);
    for (int i = 0; i < M->count; i++) {
        if (gb_divisor(W.barrier, poly_lead(M->g[i])) >= 0) continue;
        walk(&W, M->g[i], gb_normal_form(poly_image(N->ring, M->g[i], images), W.N), 0);
        ideal_push(W.barrier, M->g[i]);
    }
    sort_pointers(R->ctx, (const void **)W.found, W.count, by_lead, R);
    const size_t width = (size_t)staircase->count;
    Coef *matrix = ctx_alloc(R->ctx, (size_t)W.count, width * sizeof(Coef));
    for (int i = 0; i < W.count; i++)
        linear_write_row(matrix + (size_t)i * width, W.found[i]->image, staircase);
    const Span *kernel = span_kernel(R->ctx, &R->field, matrix, W.count, staircase->count);
    Ideal *all = ideal_in(R, lower);
    for (int i = 0; i < W.count; i++) {
        sum_start(R);
        for (int j = i; kernel->row[i] && j < W.count; j++)
            if (kernel->row[i][j]) sum_add(kernel->row[i][j], NULL, W.found[j]->f);
        ideal_push(all, sum_finish(R));
    }
    return gb_extend(all, ideal_new(R));
}
