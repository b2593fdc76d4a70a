/* Modulo a prime, a point over Q falls apart into several. They have the same figures, so all the points with
 * given figures make up a set that is defined over Q. A smaller such set is recognized by its standard basis,
 * whose coefficients are short fractions. A set that only looks so modulo one prime gives an answer of
 * another shape, which the other primes outvote.
 *
 * Invariant: which sets are tried depends on their degrees alone, and so not on the prime. */
#include "conjugates.h"

#include "engine/engine.h"

enum {
    MOST_SUBSETS = 5000,      /* of one degree, if all the points were rational: a few milliseconds */
    LONGEST_INTEGER = 1 << 22 /* one residue in 250 is such by chance */
};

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

static bool is_short(const Ring *A, Coef c) {
    return c < LONGEST_INTEGER || A->field.p - c < LONGEST_INTEGER || stand_in_allows(A, c);
}

/* The sum of coordinate v over the chosen points, with its sign changed. */
static Coef chosen_trace(const Orbits *all, int v) {
    const Field *F = &all->A->field;
    Coef sum = 0;
    for (const Orbit *orbit = all->orbit; orbit < all->orbit + all->count; orbit++) {
        if (!orbit->chosen) continue;
        const Poly *factor = orbit->point->factor[v];
        const Exponent degree = poly_lead(factor)[v];
        const Coef second =
            factor->length > 1 && poly_monomial(factor, 1)[v] == degree - 1 ? factor->coef[1] : 0;
        sum = gf_add(F, sum, gf_mul(F, second, field_integer(F, orbit->degree / degree)));
    }
    ctx_spend(all->A->ctx, (Counter)all->count);
    return sum;
}

/* NULL if none is chosen. */
static const Ideal *chosen_ideal(const Orbits *all) {
    const Ideal *common = NULL;
    for (const Orbit *orbit = all->orbit; orbit < all->orbit + all->count; orbit++) {
        const Ideal *radical = orbit->point->radical;
        if (orbit->chosen) common = common ? gb_standard(ideal_intersect(common, radical)) : radical;
    }
    return common;
}

/* The traces rule out nearly every set, at no cost. */
static bool chosen_look_rational(const Orbits *all) {
    const Ring *A = all->A;
    for (int v = 0; v < A->n; v++)
        if (!is_short(A, chosen_trace(all, v))) return false;
    const Mark mark = ctx_mark(A->ctx);
    const Ideal *G = chosen_ideal(all);
    bool all_short = true;
    for (int i = 0; i < G->count; i++)
        for (int j = 0; j < G->g[i]->length; j++) all_short &= is_short(A, G->g[i]->coef[j]);
    ctx_release(A->ctx, mark);
    return all_short;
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
    SingularPoint entry = {.ideal = chosen_ideal(all)};
    for (Orbit *orbit = all->orbit; orbit < all->orbit + all->count; orbit++) {
        if (!orbit->chosen) continue;
        entry.degree += orbit->degree;
        entry.figures = orbit->figures;
        orbit->chosen = false;
        orbit->listed = true;
    }
    if (entry.ideal) list->point[list->count++] = entry;
}

/* Whether to search for sets of this degree among the points that are left. */
static bool is_worth_a_search(const Orbits *all, Singularity figures, int degree) {
    int64_t left = 0, subsets = 1;
    for (int i = 0; i < all->count; i++)
        if (is_available(all->orbit + i, figures)) left += all->orbit[i].degree;
    for (int i = 0; i < degree && subsets <= MOST_SUBSETS; i++) subsets = subsets * (left - i) / (i + 1);
    return degree < left && subsets <= MOST_SUBSETS;
}

static void list_over_Q(const Orbits *all, Singularity figures, SingularPoints *list) {
    for (int degree = 1; is_worth_a_search(all, figures, degree); degree++)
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
        if (!order && !stands_for_Q(A)) order = compare_numbers(f->coef[i], g->coef[i]);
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
