/* Modulo a prime, a point over Q falls apart into several. They have the same figures, so all the points with
 * given figures make up a set that is defined over Q. A smaller such set is recognized by the polynomials
 * that have its coordinates for roots: their coefficients are small fractions (stand_in.h). A set that only
 * looks so modulo one prime gives an answer of another shape, which the other primes outvote. */
#include "conjugates.h"

#include "engine/engine.h"

/* The search tries every subset up to this degree. Above it, the coefficients are seldom small. */
enum { HIGHEST_DEGREE = 4 };

typedef struct {
    const Point *point;
    int degree;
    Singularity figures;
    bool listed, chosen;
} Orbit;

typedef struct {
    const Ring *A;
    int count;
    Orbit *orbit;
} Orbits;

static int compare_numbers(int64_t a, int64_t b) { return (a > b) - (a < b); }

static int compare_figures(Singularity a, Singularity b) {
    if (a.delta != b.delta) return compare_numbers(b.delta, a.delta);
    if (a.multiplicity != b.multiplicity) return compare_numbers(b.multiplicity, a.multiplicity);
    return compare_numbers(b.branches, a.branches);
}

static bool is_available(const Orbit *orbit, Singularity figures) {
    return !orbit->listed && !compare_figures(orbit->figures, figures);
}

static bool chosen_look_rational(const Orbits *all) {
    const Ring *A = all->A;
    const Mark mark = ctx_mark(A->ctx);
    bool small = true;
    for (int v = 0; v < A->n && small; v++) {
        const Poly *product = poly_constant(A, 1);
        for (const Orbit *orbit = all->orbit; orbit < all->orbit + all->count; orbit++) {
            const Poly *factor = orbit->point->factor[v];
            if (orbit->chosen)
                product = poly_mul(product, poly_pow(factor, orbit->degree / poly_degree_in(factor, v)));
        }
        for (int i = 0; i < product->length; i++) small &= stand_in_allows(A, product->coef[i]);
    }
    ctx_release(A->ctx, mark);
    return small;
}

/* Chooses orbits, from number `first` on and of so much more degree, that complete a set over Q. */
static bool choose(const Orbits *all, Singularity figures, int first, int degree) {
    if (degree == 0) return chosen_look_rational(all);
    for (int i = first; i < all->count; i++) {
        Orbit *orbit = all->orbit + i;
        if (!is_available(orbit, figures) || orbit->degree > degree) continue;
        orbit->chosen = true;
        if (choose(all, figures, i + 1, degree - orbit->degree)) return true;
        orbit->chosen = false;
    }
    return false;
}

static void list_chosen(const Orbits *all, SingularPoints *list) {
    SingularPoint entry = {.ideal = NULL};
    for (Orbit *orbit = all->orbit; orbit < all->orbit + all->count; orbit++) {
        if (!orbit->chosen) continue;
        const Ideal *radical = orbit->point->radical;
        entry.ideal = entry.ideal ? gb_standard(ideal_intersect(entry.ideal, radical)) : radical;
        entry.degree += orbit->degree;
        entry.figures = orbit->figures;
        orbit->chosen = false;
        orbit->listed = true;
    }
    if (entry.ideal) list->point[list->count++] = entry;
}

static void list_over_Q(const Orbits *all, Singularity figures, SingularPoints *list) {
    for (int degree = 1; degree <= HIGHEST_DEGREE; degree++)
        while (choose(all, figures, 0, degree)) list_chosen(all, list);
    for (int i = 0; i < all->count; i++) all->orbit[i].chosen = is_available(all->orbit + i, figures);
    list_chosen(all, list);
}

static int compare_polynomials(const Poly *f, const Poly *g) {
    const Ring *A = f->ring;
    int order = compare_numbers(f->length, g->length);
    for (int i = 0; i < f->length && !order; i++) {
        order = mono_compare(A, poly_monomial(g, i), poly_monomial(f, i));
        if (!order) order = stand_in_compare(A, f->coef[i], g->coef[i]);
    }
    return order;
}

static int worst_first(const void *first, const void *second, const void *unused) {
    const SingularPoint *a = first, *b = second;
    (void)unused;
    int order = compare_figures(a->figures, b->figures);
    if (!order) order = compare_numbers(a->degree, b->degree);
    if (!order) order = compare_numbers(a->ideal->count, b->ideal->count);
    for (int i = 0; i < a->ideal->count && !order; i++)
        order = compare_polynomials(a->ideal->g[i], b->ideal->g[i]);
    return order;
}

static SingularPoints sorted(Context *ctx, SingularPoints list) {
    const void **order = NEW(ctx, const void *, list.count);
    for (int i = 0; i < list.count; i++) order[i] = list.point + i;
    sort_pointers(ctx, order, list.count, worst_first, NULL);
    SingularPoint *point = NEW(ctx, SingularPoint, list.count);
    for (int i = 0; i < list.count; i++) point[i] = *(const SingularPoint *)order[i];
    return (SingularPoints){list.count, point};
}

SingularPoints conjugates_list(const Ideal *where) {
    const Ring *A = where->ring;
    const Points points = points_orbits(where);
    Orbits all = {.A = A, .orbit = NEW(A->ctx, Orbit, points.count)};
    for (const Point *point = points.point; point < points.point + points.count; point++) {
        const Orbit orbit = {
            .point = point, .degree = ideal_colength(point->radical), .figures = singularity_at(point)};
        if (orbit.figures.delta > 0) all.orbit[all.count++] = orbit;
    }
    SingularPoints list = {.point = NEW(A->ctx, SingularPoint, all.count)};
    for (Orbit *orbit = all.orbit; orbit < all.orbit + all.count; orbit++) {
        if (orbit->listed) continue;
        if (stands_for_Q(A)) {
            list_over_Q(&all, orbit->figures, &list);
        } else {
            orbit->chosen = true;
            list_chosen(&all, &list);
        }
    }
    return sorted(A->ctx, list);
}
