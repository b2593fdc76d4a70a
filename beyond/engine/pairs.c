/* Pairs are taken by sugar, and thinned by the criteria of Gebauer and Moeller. */
#include "pairs.h"

#include "table.h"

/* Whether the second lead is in the same part as the first, or is a relation's. */
static bool vectors_meet(const Ring *V, const Exponent *lead, const Exponent *other) {
    for (int v = V->n - VECTOR_VARIABLES; v < V->n; v++)
        if (other[v] > lead[v]) return false;
    return true;
}

Pairs pairs_new(const Ring *R, bool vectors) {
    return (Pairs){.basis = ideal_new(R),
                   .member = NEW(R->ctx, Member, 1),
                   .vectors = vectors,
                   .queue = NEW(R->ctx, Pair *, 1)};
}

static bool sooner(const Ring *R, const Pair *a, const Pair *b) {
    if (a->turn != b->turn) return a->turn < b->turn;
    if (a->input != b->input) return b->input;
    const int order = mono_compare(R, a->lcm, b->lcm);
    return R->global ? order < 0 : order > 0;
}

static void enqueue(Pairs *B, const Poly *f, const Poly *g, Weight excess, bool input) {
    const Ring *R = f->ring;
    Pair *pair = ctx_raw(R->ctx, 1, sizeof(Pair) + (size_t)R->width * sizeof(Exponent));
    *pair = (Pair){.f = f, .g = g, .input = input};
    mono_lcm(R, pair->lcm, poly_lead(f), poly_lead(g ? g : f));
    pair->mask = mono_mask(R, pair->lcm);
    pair->sugar = mono_degree(R, pair->lcm) + excess;
    pair->turn = R->global ? pair->sugar : mono_weight(R, pair->lcm, 0);
    B->queue = ctx_grow(R->ctx, B->queue, B->waiting, sizeof(Pair *));
    int i = B->waiting++;
    for (; i > 0 && sooner(R, pair, B->queue[(i - 1) / 2]); i = (i - 1) / 2)
        B->queue[i] = B->queue[(i - 1) / 2];
    B->queue[i] = pair;
    ctx_spend(R->ctx, 8);
}

static Pair *dequeue(Pairs *B) {
    const Ring *R = B->basis->ring;
    Pair *first = B->queue[0], *last = B->queue[--B->waiting];
    int i = 0;
    for (int child = 1; child < B->waiting; child = 2 * child + 1) {
        if (child + 1 < B->waiting && sooner(R, B->queue[child + 1], B->queue[child])) child++;
        if (!sooner(R, B->queue[child], last)) break;
        B->queue[i] = B->queue[child];
        i = child;
    }
    B->queue[i] = last;
    return first;
}

/* The cofactors that a vector carries do not count toward its degree. */
static Weight own_excess(const Pairs *B, const Poly *f) {
    const Ring *R = f->ring;
    Exponent degree = f->degree;
    if (B->vectors && vector_has_main_part(f)) {
        degree = 0;
        for (int i = 0; i < f->length && vector_is_main(R, poly_monomial(f, i)); i++)
            degree = MAX(degree, mono_degree(R, poly_monomial(f, i)));
    }
    return degree - mono_degree(R, poly_lead(f));
}

void pairs_queue(Pairs *B, const Poly *f, bool input) { enqueue(B, f, NULL, own_excess(B, f), input); }

int pairs_take(Pairs *B, Pair **taken, int most) {
    const Ring *R = B->basis->ring;
    int count = 0;
    while (B->waiting > 0 && count < most) {
        if (count > 0 && (B->queue[0]->turn != taken[0]->turn || B->queue[0]->input != taken[0]->input))
            break;
        Pair *pair = dequeue(B);
        if (pair->needless || mono_weight(R, pair->lcm, 0) >= B->basis->corner)
            ctx_free(R->ctx, pair);
        else
            taken[count++] = pair;
    }
    return count;
}

static void add_member(Pairs *B, const Poly *g, Weight excess) {
    const Ring *R = g->ring;
    B->member = ctx_grow(R->ctx, B->member, B->basis->count, sizeof(Member));
    B->member[B->basis->count] = (Member){.mask = mono_mask(R, poly_lead(g)), .excess = excess};
    ideal_push(B->basis, g);
}

void pairs_add_known(Pairs *B, const Poly *g) { add_member(B, g, own_excess(B, g)); }

static bool has_lcm(const Poly *f, const Poly *h, const Exponent *lcm) {
    for (int v = 0; v < f->ring->n; v++)
        if (MAX(poly_lead(f)[v], poly_lead(h)[v]) != lcm[v]) return false;
    return true;
}

/* The chain criterion: the pair of f and g follows from their pairs with h. */
static void drop_chained(Pairs *B, const Poly *h, uint64_t mask) {
    for (int i = 0; i < B->waiting; i++) {
        Pair *pair = B->queue[i];
        if ((mask & ~pair->mask) || !pair->g || pair->needless) continue;
        if (mono_divides(h->ring, poly_lead(h), pair->lcm))
            pair->needless = !has_lcm(pair->f, h, pair->lcm) && !has_lcm(pair->g, h, pair->lcm);
    }
    ctx_spend(h->ring->ctx, (Counter)B->waiting / 6);
}

/* A possible partner for h, with the multiplier that h's lead needs to reach their lcm. */
typedef struct {
    int number;
    bool needless;
    uint64_t mask;
    Exponent *multiplier;
} Partner;

static bool precedes(const Ring *R, const Partner *a, const Partner *b) {
    return !(a->mask & ~b->mask) && mono_divides(R, a->multiplier, b->multiplier);
}

/* Keeps the partners whose multipliers are minimal. Returns their new count. */
static int offer(const Ring *R, Partner *kept, int count, Partner next) {
    for (int j = 0; j < count; j++) {
        if (!precedes(R, kept + j, &next)) continue;
        if (next.needless && precedes(R, &next, kept + j)) kept[j].needless = true;
        return count;
    }
    int left = 0;
    for (int j = 0; j < count; j++)
        if (!precedes(R, &next, kept + j)) kept[left++] = kept[j];
    kept[left] = next;
    return left + 1;
}

static void queue_pairs_of(Pairs *B, const Poly *h, uint64_t mask, Weight excess) {
    const Ring *R = h->ring;
    const Ideal *G = B->basis;
    Partner *kept = ctx_raw(R->ctx, (size_t)G->count, sizeof(Partner));
    Exponent *multipliers = ctx_raw(R->ctx, (size_t)G->count, (size_t)R->n * sizeof(Exponent));
    const Exponent *lead = poly_lead(h);
    int count = 0;
    for (int i = 0; i < G->count; i++) {
        if (B->member[i].superseded || !(mask & B->member[i].mask)) continue; /* or plainly coprime */
        const Exponent *other = poly_lead(G->g[i]);
        if (B->vectors && !vectors_meet(R, lead, other)) continue;
        Partner next = {.number = i, .multiplier = multipliers + (size_t)i * (size_t)R->n};
        bool coprime = true;
        Weight weight = mono_weight(R, lead, 0); /* of the lcm, if there is a corner */
        for (int v = 0; v < R->n; v++) {
            next.multiplier[v] = MAX(other[v] - lead[v], 0);
            coprime &= next.multiplier[v] == other[v];
            weight += (Weight)next.multiplier[v] * abs(R->matrix[v]);
        }
        if (weight >= G->corner) continue;
        next.needless = coprime || G->g[i]->length + h->length == 2;
        next.mask = mono_mask(R, next.multiplier);
        count = offer(R, kept, count, next);
        ctx_spend(R->ctx, (Counter)count / 8 + 2);
    }
    for (int j = 0; j < count; j++) {
        const int i = kept[j].number;
        if (!kept[j].needless) enqueue(B, G->g[i], h, MAX(excess, B->member[i].excess), false);
    }
    ctx_free(R->ctx, multipliers);
    ctx_free(R->ctx, kept);
}

void pairs_add(Pairs *B, const Poly *h, Weight sugar) {
    const Ring *R = h->ring;
    const uint64_t mask = mono_mask(R, poly_lead(h));
    const Weight excess = MAX(sugar - mono_degree(R, poly_lead(h)), own_excess(B, h));
    if (R->local && mono_weight(R, poly_lead(h), 0) + (Weight)1 >= B->basis->corner) {
        add_member(B, h, excess); /* any proper multiple of its lead reaches the corner */
        return;
    }
    drop_chained(B, h, mask);
    queue_pairs_of(B, h, mask, excess);
    for (int i = 0; i < B->basis->count; i++)
        if (!(mask & ~B->member[i].mask) && mono_divides(R, poly_lead(h), poly_lead(B->basis->g[i])))
            B->member[i].superseded = true;
    add_member(B, h, excess);
}
