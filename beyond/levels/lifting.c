/* Sylvester's forms. Write s for t^-1, and let Y be an ideal of relations that has the defining ones. It is
 * all of them once each syzygy of its generators at s = 0 lifts to Y. A syzygy of level k leaves s times
 * a relation of level k + 1. So the relations are found one level after another.
 *
 * No power of s is ever formed, and nothing is made homogeneous. A relation f + s h is the vector with the
 * main part f and the cofactor h, and Buchberger's loop runs on those. The vectors with no main part are a
 * standard basis of the relations without s, which keeps the other cofactors short.
 *
 * The loop's order goes by degree, since any other makes the cofactors swell. In that order it may have pairs
 * in very high levels. But they are not needed: the level of the last syzygy depends on no order, and
 * last_syzygy.c bounds it.
 *
 * Invariant: every vector is in Y. After round k, each syzygy up to the level k lifts. */
#include "lifting.h"

#include "engine/pairs.h"
#include "engine/reduce.h"
#include "last_syzygy.h"

enum { COFACTOR = 0 };

/* A G of level k brings k variables, for G s^(k-1), ..., G s and G. Then s times a variable is the one before
 * it, or the value of G. So every relation of a positive level can be written without s. */
typedef struct {
    const Ring *ring;     /* A's variables, and those */
    int *level;           /* of each variable */
    const Poly **meaning; /* in the ring of the defining relations */
    Vectors vectors;
    Pairs pairs;
    Weight highest;      /* the level of the last generator of Y */
    Weight last;         /* Y's syzygies at s = 0 need no generator above this level, except for Koszul's */
    Counter work;        /* of the rounds */
    Counter next_search; /* for a lower `last`: at this much work */
} Lifting;

static Weight level_of(const Lifting *L, const Exponent *m) {
    Weight level = 0;
    for (int v = 0; v < L->ring->n; v++) level += (Weight)L->level[v] * m[v];
    return level;
}

/* The start */

/* Pairs are taken by degree. So a level gets a degree that outweighs those met within it. That only steers
 * the work. */
static Weight half_level(const Rees *S) {
    enum {
        ROOM = 16,
        LARGEST = 1 << 20
    }; /* the second leaves a thousand levels below the largest exponent */
    Weight degree = 1;
    for (int i = 0; i < S->values->count; i++) degree = MAX(degree, S->values->g[i]->degree);
    for (int i = 0; S->A->J && i < S->A->J->count; i++) degree = MAX(degree, S->A->J->g[i]->degree);
    return MIN(ROOM * degree, LARGEST);
}

/* A main part of level k comes after the relations of level k + 1, which reduce its cofactor, and before
 * those of level k + 2. */
static void make_rings(Lifting *L, const Rees *S) {
    const Ring *A = S->A, *R = S->defining->ring;
    const Weight half = half_level(S);
    int n = A->n;
    for (int i = 0; i < S->values->count; i++) n += S->level[i];
    const int width = n + VECTOR_VARIABLES;
    Exponent *matrix = NEW(A->ctx, Exponent, 2 * width), *degrees = matrix + width;
    L->level = NEW(A->ctx, int, n);
    L->meaning = NEW(A->ctx, const Poly *, n);
    for (int v = 0; v < A->n; v++) {
        degrees[v] = A->degree[v];
        L->meaning[v] = poly_variable(R, v, 1);
    }
    for (int i = 0, v = A->n; i < S->values->count; i++) {
        for (int k = 1; k <= S->level[i]; k++, v++) {
            const Weight degree = 2 * half * k + S->values->g[i]->degree;
            if (degree > MAX_EXPONENT) ctx_fail(A->ctx, FAIL_LIMIT, DEGREE_TOO_LARGE);
            degrees[v] = (Exponent)degree;
            L->level[v] = k;
            L->meaning[v] =
                poly_mul(poly_variable(R, A->n + i, 1), poly_variable(R, R->n - 1, S->level[i] - k));
        }
    }
    for (int v = n; v < width; v++) degrees[v] = 1;
    matrix[n] = 1;
    degrees[n] = (Exponent)(3 * half);
    L->ring = ring_new(A->ctx, &A->field, n, 1, degrees);
    L->vectors = (Vectors){.ring = ring_new(A->ctx, &A->field, width, 2, matrix), .cofactors = 1};
}

static Lifting lifting_new(const Rees *S) {
    Lifting L = {.last = NO_LAST_SYZYGY};
    make_rings(&L, S);
    L.pairs = pairs_new(L.vectors.ring, true);
    const Ideal *J = gb_standard(ideal_in(L.ring, S->A->J));
    for (int i = 0; i < J->count; i++) pairs_add_known(&L.pairs, poly_in(L.vectors.ring, J->g[i]));
    for (int i = 0, v = S->A->n; i < S->values->count; i++) {
        const Poly *below = S->values->g[i];
        for (int k = 1; k <= S->level[i]; k++, v++) {
            const Poly *variable = poly_variable(L.ring, v, 1);
            const Poly *main_part = vector_of(L.vectors, below, MAIN_PART);
            pairs_queue(&L.pairs, poly_sub(main_part, vector_of(L.vectors, variable, COFACTOR)), true);
            below = variable;
        }
        L.highest = MAX(L.highest, S->level[i] - 1);
    }
    return L;
}

/* The loop */

/* If two main parts have coprime leads, Koszul's syzygy stands for their pair, and that always lifts. */
static bool is_koszul(const Lifting *L, const Pair *pair) {
    if (!pair->g || !vector_is_main(L->vectors.ring, pair->lcm)) return false;
    for (int v = 0; v < L->ring->n; v++)
        if (poly_lead(pair->f)[v] && poly_lead(pair->g)[v]) return false;
    return true;
}

/* Round k has the main parts of level k, and the cofactors of level k + 1. */
static bool has_pair_up_to(const Lifting *L, Weight round) {
    for (int i = 0; i < L->pairs.waiting; i++) {
        const Exponent *lcm = L->pairs.queue[i]->lcm;
        if (level_of(L, lcm) <= (vector_is_main(L->vectors.ring, lcm) ? round : round + 1)) return true;
    }
    return false;
}

static const Ideal *remainders(const Lifting *L, Pair *const *pair, int count) {
    const Ring *V = L->vectors.ring;
    Exponent *factor = mono_new(V);
    sum_start_batch(V, count == 1 ? 1 : FULL_BATCH);
    for (int i = 0; i < count; i++) {
        if (is_koszul(L, pair[i])) continue;
        const Poly *const sides[] = {pair[i]->f, pair[i]->g};
        for (int side = 0; side < 2 && sides[side]; side++) { /* the basis is monic */
            mono_divide(V, factor, pair[i]->lcm, poly_lead(sides[side]));
            sum_add_to_one(i, side ? V->field.minus_one : 1, factor, sides[side], 0, NO_CORNER);
        }
    }
    reduce_sum(L->pairs.basis);
    return ideal_sorted(reduce_to_echelon(V, count));
}

/* A new relation h joins Y, and so comes back as a main part. */
static void reduce_next_pairs(Lifting *L) {
    Context *ctx = L->ring->ctx;
    Pair *pair[FULL_BATCH];
    const int count = pairs_take(&L->pairs, pair, FULL_BATCH);
    bool from_syzygy = false;
    for (int i = 0; i < count; i++) from_syzygy |= vector_is_main(L->vectors.ring, pair[i]->lcm);
    const Mark mark = ctx_mark(ctx);
    const Ideal *found = ideal_return(remainders(L, pair, count), mark);
    for (int i = found->count - 1; i >= 0; i--) {
        const Poly *h = found->g[i];
        const bool is_new = from_syzygy && !vector_has_main_part(h);
        pairs_add(&L->pairs, h, is_new ? 0 : pair[0]->sugar);
        if (!is_new) continue;
        L->last = NO_LAST_SYZYGY;
        L->next_search = 0;
        L->highest = MAX(L->highest, level_of(L, poly_lead(h)));
        pairs_queue(&L->pairs, vector_of(L->vectors, vector_part(L->ring, h, COFACTOR), MAIN_PART), true);
    }
    for (int i = 0; i < count; i++) ctx_free(ctx, pair[i]);
}

static void run_round(Lifting *L, Weight round) {
    const Context *ctx = L->ring->ctx;
    const Counter start = ctx->work;
    while (has_pair_up_to(L, round)) reduce_next_pairs(L);
    L->work += ctx->work - start;
}

/* The end */

/* The search may cost about as much as the rounds have, and is repeated whenever that has doubled. */
static void look_for_last(Lifting *L, Weight hope) {
    enum { LEAST_BUDGET = 1 << 18 }; /* a few milliseconds */
    if (L->last <= hope || L->work < L->next_search) return;
    L->next_search = 2 * L->work;
    const Mark mark = ctx_mark(L->ring->ctx);
    const Ideal *basis = L->pairs.basis;
    Ideal *initial = ideal_new(L->ring);
    for (int i = 0; i < basis->count; i++) {
        const Poly *f = basis->g[i];
        const bool is_of_A = level_of(L, poly_lead(f)) == 0 && !vector_has_main_part(f);
        ideal_push(initial, is_of_A ? poly_in(L->ring, f) : vector_part(L->ring, f, MAIN_PART));
    }
    const Weight last = last_syzygy_level(initial, L->level, hope, MAX(L->work, LEAST_BUDGET));
    L->last = MIN(L->last, last);
    ctx_release(L->ring->ctx, mark);
}

/* The reduced standard basis of the relations, up to the level of the last generator. */
static const Ideal *reduced_relations(const Lifting *L) {
    const Ideal *basis = L->pairs.basis;
    Ideal *leads = ideal_new(basis->ring), *relations = ideal_new(L->ring);
    const Poly **tails = NEW(L->ring->ctx, const Poly *, basis->count);
    for (int i = 0; i < basis->count; i++) {
        const Poly *h = basis->g[i];
        const Weight level = level_of(L, poly_lead(h));
        if (L->pairs.member[i].superseded || vector_has_main_part(h)) continue;
        if (level == 0 || level > L->highest) continue;
        const Poly *lead = poly_term(basis->ring, 1, poly_lead(h));
        tails[leads->count] = poly_sub(h, lead);
        ideal_push(leads, lead);
    }
    gb_normal_forms(tails, leads->count, basis);
    for (int i = 0; i < leads->count; i++)
        ideal_push(relations, vector_part(L->ring, poly_add(leads->g[i], tails[i]), COFACTOR));
    return relations;
}

const Ideal *lifting_relations(const Rees *S) {
    const Mark mark = ctx_mark(S->A->ctx);
    Lifting L = lifting_new(S);
    for (Weight round = 0; L.pairs.waiting > 0; round++) {
        if (round > L.highest) {
            look_for_last(&L, round);
            if (round > L.last) break;
        }
        run_round(&L, round);
    }
    return ideal_return(ideal_map(S->defining->ring, reduced_relations(&L), L.meaning), mark);
}
