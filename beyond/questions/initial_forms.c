/* The weights come from the facets of a Newton polyhedron. Any weights give a proof if the test passes, so
 * their choice only affects whether one is found. docs/proofs.md has the argument. */
#include "initial_forms.h"

#include "polyhedra/newton.h"

typedef struct {
    const Polyhedron *polyhedron;
    int facet;
} Facet;

/* Adds the initial form of each element that weighs `most` or less. In a global order it must be the whole
 * element. */
static void add_forms(Ideal *forms, Facet w, const Ideal *list, int64_t most) {
    for (int i = 0; list && i < list->count; i++) {
        const Poly *g = list->g[i];
        const int64_t weight = polyhedron_least_weight(w.polyhedron, w.facet, g);
        if (weight > most) continue;
        Poly *form = poly_new(g->ring, g->length);
        for (int j = 0; j < g->length; j++)
            if (polyhedron_weight(w.polyhedron, w.facet, poly_monomial(g, j)) == weight)
                poly_append(form, g->coef[j], poly_monomial(g, j));
        if (g->ring->local || form->length == g->length) ideal_push(forms, poly_in(forms->ring, form));
    }
}

static bool is_shown_by(Facet w, const Ideal *I, int k, const Poly *f) {
    const Ring *R = I->ring;
    const int64_t weight = polyhedron_least_weight(w.polyhedron, w.facet, f);
    if (weight == 0) return false;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *forms = ideal_new(ring_by_degree(R->ctx, &R->field, R->n, false));
    add_forms(forms, w, I, weight / k);
    add_forms(forms, w, R->J, INT64_MAX);
    for (int v = 0; v < R->n && R->local; v++)
        if (!w.polyhedron->facet[w.facet][v]) ideal_push(forms, poly_variable(forms->ring, v, 1));
    const bool shown = forms->count >= R->n && gb_is_finite(gb_standard(forms));
    ctx_release(R->ctx, mark);
    return shown;
}

static bool is_shown_by_a_facet(const Ideal *of, const Ideal *I, int k, const Poly *f) {
    const Polyhedron *polyhedron = newton_hull(of)->polyhedron;
    for (int facet = 0; facet < polyhedron->count; facet++)
        if (is_shown_by((Facet){polyhedron, facet}, I, k, f)) return true;
    return false;
}

/* We try the facets of the elements' joint polyhedron. Then we try those of their product, which give the
 * initial forms the most terms. */
bool initial_forms_show_integral(const Ideal *I, int k, const Poly *f) {
    const Ring *ambient = ring_ambient(I->ring);
    Ideal *all = ideal_in(ambient, I);
    ideal_append(all, ideal_in(ambient, I->ring->J));
    if (!all->count) return false;
    if (is_shown_by_a_facet(all, I, k, f)) return true;
    const Poly *product = poly_constant(ambient, 1);
    for (int i = 0; i < all->count; i++) product = poly_mul(product, all->g[i]);
    return is_shown_by_a_facet(ideal_of(product), I, k, f);
}
