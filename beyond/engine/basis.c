/* Buchberger's loop, reducing several pairs at once. */
#include "basis.h"

#include "monomial_ideal.h"
#include "pairs.h"
#include "polynomials.h"
#include "reduce.h"

enum { LONGEST_WATCHED = 256 };

typedef struct {
    Pairs pairs;
    Ideal *generators; /* what the input contributed */
    bool (*enough)(const Poly *);
    const Exponent
        *cancelled;        /* NULL, or the product of the variables that are divided out of new elements */
    bool trace_generators; /* a quotient by the last variable counts as input */
    Weight last_turn;      /* later pairs are left out */
    int count_at_corner;   /* the size of the basis when the corner was last worked out */
} Loop;

static Loop loop_new(const Ideal *known, const Ideal *I, bool vectors) {
    const Ring *R = I->ring;
    Loop L = {.pairs = pairs_new(R, vectors), .generators = ideal_new(R), .last_turn = MAX_WEIGHT};
    L.pairs.basis->corner = MIN(I->corner, known ? known->corner : NO_CORNER);
    if (!known && R->J && R->J->standard) known = R->J;
    for (int i = 0; known && i < known->count; i++) pairs_add_known(&L.pairs, known->g[i]);
    if (known && known != R->J) ideal_append(L.generators, known->shorter ? known->shorter : known);
    for (int i = 0; !known && R->J && i < R->J->count; i++) pairs_queue(&L.pairs, R->J->g[i], false);
    for (int i = 0; i < I->count; i++) pairs_queue(&L.pairs, gb_without_unit(I->g[i]), true);
    return L;
}

/* The remainders of the pairs, as a basis of their span. */
static const Ideal *remainders(const Ideal *G, Pair *const *pair, int count, Weight reach) {
    const Ring *R = G->ring;
    Exponent *m = mono_new(R);
    sum_start_batch(R, count == 1 ? 1 : FULL_BATCH);
    for (int which = 0; which < count; which++) {
        const Poly *f = pair[which]->f, *g = pair[which]->g;
        mono_divide(R, m, pair[which]->lcm, poly_lead(f));
        sum_add_to_one(which, g ? g->coef[0] : 1, m, f, g ? 1 : 0, G->corner);
        if (!g) continue;
        mono_divide(R, m, pair[which]->lcm, poly_lead(g));
        sum_add_to_one(which, gf_neg(&R->field, f->coef[0]), m, g, 1, G->corner);
    }
    ctx_free(R->ctx, m);
    reduce_sum_below(G, reach);
    return reduce_to_echelon(R, count);
}

/* A pure power is likely to lower the corner; otherwise it is worked out whenever the basis has grown by a
 * quarter. For a long list that costs more than it saves. */
static void watch_corner(Loop *L, const Poly *h) {
    Ideal *G = L->pairs.basis;
    if (G->ring->global || G->count > LONGEST_WATCHED) return;
    if (mono_pure_power(G->ring, poly_lead(h)) < 0 && G->count <= L->count_at_corner + L->count_at_corner / 4)
        return;
    L->count_at_corner = G->count;
    G->corner = MIN(G->corner, leads_corner(G));
}

static const Poly *without_content(const Poly *f, const Exponent *variables) {
    const Ring *R = f->ring;
    Exponent *content = mono_new(R);
    for (int v = 0; v < R->n; v++) {
        Exponent least = variables[v] ? MAX_EXPONENT : 0;
        for (int i = 0; i < f->length && least > 0; i++) least = MIN(least, poly_monomial(f, i)[v]);
        mono_raise(R, content, v, least);
    }
    return mono_degree(R, content) ? poly_divide_by_monomial(f, content) : f;
}

static void run(Loop *L) {
    Pairs *B = &L->pairs;
    Context *ctx = B->basis->ring->ctx;
    Pair *pair[FULL_BATCH];
    for (int count = pairs_take(B, pair, FULL_BATCH); count > 0; count = pairs_take(B, pair, FULL_BATCH)) {
        if (pair[0]->turn > L->last_turn) return;
        ASSERT(ctx, gb_is_linear(B->basis));
        const Mark mark = ctx_mark(ctx);
        const Ideal *found = ideal_return(ideal_sorted(remainders(B->basis, pair, count, NO_CORNER)), mark);
        for (int i = found->count - 1; i >= 0;
             i--) { /* a lead that divides another comes later, and supersedes it */
            const Poly *h = gb_without_unit(found->g[i]);
            const Poly *smaller = L->cancelled ? without_content(h, L->cancelled) : h;
            if (smaller != h) {
                const bool is_new = pair[0]->input || poly_lead(h)[h->ring->n - 1] > 0;
                pairs_queue(B, smaller, L->trace_generators && is_new);
                continue;
            }
            if (pair[0]->input) ideal_push(L->generators, h);
            pairs_add(B, h, pair[0]->sugar);
            if ((L->enough && L->enough(h)) || poly_is_constant(h)) return;
            watch_corner(L, h);
        }
        for (int i = 0; i < count; i++) ctx_free(ctx, pair[i]);
    }
}

static Ideal *unsuperseded(const Pairs *B) {
    Ideal *live = ideal_new(B->basis->ring);
    for (int i = 0; i < B->basis->count; i++) {
        const Poly *g = B->basis->g[i];
        if (!B->member[i].superseded && mono_weight(g->ring, poly_lead(g), 0) < B->basis->corner)
            ideal_push(live, g);
    }
    live->corner = B->basis->corner;
    return live;
}

/* Each tail is divided by `by`, which has the same leads as G. */
static void reduce_tails(Ideal *G, const Ideal *by) {
    const Ring *R = G->ring;
    const Sum *S = &engine_of(R->ctx)->sum;
    for (int next = 0; next < G->count;) {
        int chosen[FULL_BATCH], count = 0;
        for (; next < G->count && count < FULL_BATCH; next++)
            if (G->g[next]->length > 1) chosen[count++] = next;
        if (count == 0) return;
        sum_start_batch(R, count == 1 ? 1 : FULL_BATCH);
        for (int which = 0; which < count; which++)
            sum_add_to_one(which, 1, NULL, G->g[chosen[which]], 1, by->corner);
        reduce_sum(by);
        for (int which = 0; which < count; which++) {
            const Poly *tail = sum_result(R, S->coef + which, (size_t)S->batch);
            Poly *g = poly_new(R, tail->length + 1);
            poly_append(g, 1, poly_lead(G->g[chosen[which]]));
            for (int i = 0; i < tail->length; i++) poly_append(g, tail->coef[i], poly_monomial(tail, i));
            ctx_free(R->ctx, tail);
            G->g[chosen[which]] = g;
        }
        sum_close(R);
    }
}

/* Writes out the monomials that the corner stood for, drops needless elements, and reduces the tails. */
static const Ideal *tidy(const Loop *L) {
    Ideal *all = L->pairs.basis;
    all->corner = MIN(all->corner, leads_corner(all));
    Ideal *live = unsuperseded(&L->pairs);
    const Ideal *edge = leads_edge(live);
    ideal_append(live, edge);
    ideal_append(L->generators, edge);
    Ideal *G = leads_minimal(live);
    all->corner = G->corner;
    if (gb_is_linear(G)) reduce_tails(G, all); /* the rows for `all` are already made */
    if (L->generators->count < G->count) G->shorter = L->generators;
    L->generators->corner = G->corner;
    return G;
}

const Ideal *basis_reduced(const Ideal *known, const Ideal *I) {
    const Mark mark = ctx_mark(I->ring->ctx);
    Loop L = loop_new(known, I, false);
    run(&L);
    return ideal_return(tidy(&L), mark);
}

const Ideal *basis_reduced_within(const Ideal *I, Weight corner) {
    const Mark mark = ctx_mark(I->ring->ctx);
    Loop L = loop_new(NULL, I, false);
    run(&L);
    const bool within = MIN(L.pairs.basis->corner, leads_corner(L.pairs.basis)) <= corner;
    return ideal_return(within ? tidy(&L) : unsuperseded(&L.pairs), mark);
}

static const Ideal *unreduced(Loop L, Mark mark) {
    run(&L);
    return ideal_return(unsuperseded(&L.pairs), mark);
}

const Ideal *basis_unreduced(const Ideal *known, const Ideal *I, bool (*enough)(const Poly *)) {
    const Mark mark = ctx_mark(I->ring->ctx);
    Loop L = loop_new(known, I, false);
    L.enough = enough;
    return unreduced(L, mark);
}

const Ideal *basis_up_to(const Ideal *I, Weight degree) {
    const Mark mark = ctx_mark(I->ring->ctx);
    Loop L = loop_new(NULL, I, false);
    L.last_turn = degree;
    run(&L);
    Ideal *G = unsuperseded(&L.pairs);
    G->shorter = L.generators;
    return ideal_return(G, mark);
}

const Ideal *basis_without_contents(const Ideal *I, int first, int second) {
    const Ring *R = I->ring;
    const Mark mark = ctx_mark(R->ctx);
    Loop L = loop_new(NULL, I, false);
    L.cancelled = poly_lead(poly_mul(poly_variable(R, first, 1), poly_variable(R, second, 1)));
    return unreduced(L, mark);
}

const Ideal *basis_saturation_generators(const Ideal *I) {
    const Ring *R = I->ring;
    const Mark mark = ctx_mark(R->ctx);
    Loop L = loop_new(NULL, I, false);
    L.cancelled = poly_lead(poly_mul(poly_variable(R, R->n - 2, 1), poly_variable(R, R->n - 1, 1)));
    L.trace_generators = true;
    run(&L);
    return ideal_return(L.generators, mark);
}

const Ideal *basis_of_vectors(const Ideal *known, const Ideal *rows) {
    const Mark mark = ctx_mark(rows->ring->ctx);
    return unreduced(loop_new(known, rows, true), mark);
}

/* A remainder whose lead lies beyond its turn waits for a later one. */
const Ideal *basis_by_degrees(const Ideal *I, bool (*enough)(const Ideal *, void *), void *data) {
    const Ring *R = I->ring;
    const Mark start = ctx_mark(R->ctx);
    Pairs B = loop_new(NULL, I, false).pairs;
    Pair *pair[FULL_BATCH];
    for (int count = pairs_take(&B, pair, FULL_BATCH); count > 0; count = pairs_take(&B, pair, FULL_BATCH)) {
        const Mark mark = ctx_mark(R->ctx);
        const Weight reach = pair[0]->turn + 1;
        const Ideal *found = ideal_return(ideal_sorted(remainders(B.basis, pair, count, reach)), mark);
        const int before = B.basis->count;
        for (int i = found->count - 1; i >= 0; i--) {
            const Poly *h = gb_without_unit(found->g[i]);
            if (mono_weight(R, poly_lead(h), 0) < reach)
                pairs_add(&B, h, pair[0]->sugar);
            else
                pairs_queue(&B, h, false);
        }
        for (int i = 0; i < count; i++) {
            if (!pair[i]->g && !pair[i]->input) ctx_free(R->ctx, pair[i]->f);
            ctx_free(R->ctx, pair[i]);
        }
        if (B.basis->count > before && enough(B.basis, data)) break;
    }
    return ideal_return(unsuperseded(&B), start);
}
