/* Each pool keeps a guess for each place, and every guess agrees with the latest prime of its pool. */
#include "lift.h"

enum {
    FEWEST_PRIMES = 3, /* so that two unlucky primes that agree do not settle an answer */
    GUESS_SPACING = 16 /* a large pool guesses again only when it has grown by one part in so many */
};

typedef struct {
    Field field;
    const Coef *residue;
    Integer earlier; /* the product of the primes before this one in its pool */
    Coef inverse;    /* of that product */
} Member;

typedef struct Pool {
    const char *shape;
    int places, size;
    Member *member;
    Integer modulus;
    Ratio *guess; /* for each place; a denominator of 0 stands for none */
    int built;    /* the pool's size when the last place got its guess; 0 while one lacks it */
    int next_guess;
} Pool;

Lift lift_new(Context *ctx) { return (Lift){.ctx = ctx, .pool = NEW(ctx, Pool *, 1)}; }

static Pool *pool_of(const Lift *lift, const Image *image) {
    for (int i = 0; i < lift->pools; i++)
        if (!strcmp(lift->pool[i]->shape, image->shape)) return lift->pool[i];
    return NULL;
}

static bool is_guessed(const Pool *pool, int place) { return pool->guess[place].denominator.length > 0; }

static bool agrees(const Pool *pool, int place, const Image *image) {
    return is_guessed(pool, place) &&
           ratio_has_residue(pool->guess[place], &image->field, image->residue[place]);
}

static bool confirms(const Pool *pool, const Image *image) {
    for (int place = 0; pool->built && place < pool->places; place++)
        if (!agrees(pool, place, image)) return false;
    return pool->built > 0;
}

Lifted lift_settled(const Lift *lift, const Image *image) {
    const Pool *pool = pool_of(lift, image);
    const Lifted none = {0};
    if (!pool || pool->size + 1 < FEWEST_PRIMES) return none;
    for (int i = 0; i < lift->pools; i++)
        if (lift->pool[i]->size > pool->size) return none;
    if (!confirms(pool, image)) return none;
    return (Lifted){.value = pool->guess, .built = pool->built, .confirmed = pool->size + 1 - pool->built};
}

/* The Chinese remainder theorem, one prime after another. */
static Integer combined(Context *ctx, const Pool *pool, int place) {
    const Mark mark = ctx_mark(ctx);
    Integer x = integer_of(ctx, 0);
    for (const Member *m = pool->member; m < pool->member + pool->size; m++) {
        const Field *F = &m->field;
        const Coef error = gf_add(F, m->residue[place], gf_neg(F, integer_modulo(x, F->p)));
        x = integer_add(ctx, x, integer_mul(ctx, integer_of(ctx, gf_mul(F, error, m->inverse)), m->earlier));
        ctx_keep(x.limb, mark);
        ctx_release(ctx, mark);
    }
    return x;
}

static bool guess_place(Context *ctx, Pool *pool, int place) {
    const Mark mark = ctx_mark(ctx);
    Ratio *guess = pool->guess + place;
    if (ratio_from_residue(ctx, combined(ctx, pool, place), pool->modulus, guess)) {
        ctx_keep(guess->numerator.limb, mark);
        ctx_keep(guess->denominator.limb, mark);
    }
    ctx_release(ctx, mark);
    ctx_spend(ctx, (Counter)pool->size * (Counter)pool->size);
    return is_guessed(pool, place);
}

/* A place keeps its guess for as long as the primes agree with it. The search stops at the first that gets
 * none, so each fraction is found about once. */
static void guess_again(Context *ctx, Pool *pool, const Image *latest) {
    pool->built = 0;
    for (int place = 0; place < pool->places; place++)
        if (!agrees(pool, place, latest)) pool->guess[place] = (Ratio){.denominator.length = 0};
    if (pool->size < pool->next_guess) return;
    pool->next_guess = pool->size + 1 + pool->size / GUESS_SPACING;
    for (int place = 0; place < pool->places; place++)
        if (!is_guessed(pool, place) && !guess_place(ctx, pool, place)) return;
    pool->built = pool->size;
}

static Pool *new_pool(Lift *lift, const Image *image) {
    Context *ctx = lift->ctx;
    Pool *pool = NEW(ctx, Pool, 1);
    pool->shape = image->shape;
    pool->places = image->count;
    pool->member = NEW(ctx, Member, 1);
    pool->modulus = integer_of(ctx, 1);
    pool->guess = NEW(ctx, Ratio, image->count);
    lift->pool = ctx_grow(ctx, lift->pool, lift->pools, sizeof(Pool *));
    lift->pool[lift->pools++] = pool;
    return pool;
}

static void join(Context *ctx, Pool *pool, const Image *image) {
    const Field *F = &image->field;
    pool->member = ctx_grow(ctx, pool->member, pool->size, sizeof(Member));
    pool->member[pool->size++] = (Member){.field = *F,
                                          .residue = image->residue,
                                          .earlier = pool->modulus,
                                          .inverse = gf_inv(F, integer_modulo(pool->modulus, F->p))};
    pool->modulus = integer_mul(ctx, integer_of(ctx, F->p), pool->modulus);
}

Contribution lift_add(Lift *lift, const Image *image) {
    Pool *known = pool_of(lift, image);
    Pool *pool = known ? known : new_pool(lift, image);
    if (known) ctx_free(lift->ctx, image->shape);
    join(lift->ctx, pool, image);
    if (confirms(pool, image)) return LIFT_CONFIRMS;
    guess_again(lift->ctx, pool, image);
    return known ? LIFT_BUILDS : LIFT_NEW_SHAPE;
}
