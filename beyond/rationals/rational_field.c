/* Fractions are interned in a hash table, so that a Coef can name one and equal names mean equal fractions. A
 * small integer has no entry, and is named by its two's complement. An entry never changes, and only
 * rational_forget removes any. */
#include "rational_field.h"

enum {
    FIRST_ENTRY =
        1 << 25, /* no entry is needed below it, nor for any exponent that a derivative brings down */
    MOST_ENTRIES = 1 << 22,
    MOST_LIMBS = 1 << 24,
    MOST_WORK = 1 << 28, /* a few seconds */
    LEAST_COST = 48,     /* of an operation on entries, in units of work */
    PRODUCTS_PER_UNIT = 16,
    FIRST_SLOTS = 4
};

typedef struct {
    bool negative;
    int start, above, below; /* where its limbs are, and how many the numerator and the denominator have */
    uint32_t hash;
} Entry;

typedef struct {
    InfiniteField operations; /* first, so that a Field's pointer to its twins is a pointer to this */
    Field field;
    Context *ctx;
    Entry *entry;
    uint32_t *limb;
    int *slot; /* the number of an entry, plus 1; 0 for an empty slot */
    int count, kept, slots;
    Counter work;
} Rationals;

const char rational_bad_prime[] = "the prime divides a coefficient";

static Rationals *table_of(const Field *Q) { return (Rationals *)(uintptr_t)Q->twins; }

static NORETURN void refuse_size(const Rationals *T) {
    ctx_fail(T->ctx, FAIL_INPUT, "a numerator or a denominator has more digits than the limit of 10000");
}

static NORETURN void refuse_amount(const Rationals *T) {
    ctx_fail(T->ctx, FAIL_INPUT, "this takes more exact arithmetic than the limit allows");
}

/* Names */

static bool is_small(Coef c) { return c < FIRST_ENTRY || c >= FIRST_ENTRY + MOST_ENTRIES; }
static int64_t small_value(Coef c) { return c < FIRST_ENTRY ? (int64_t)c : -(int64_t)(0U - c); }
static Coef small_name(int64_t n) { return (Coef)n; }

/* It points into the table, which the next new entry may move. */
static Ratio ratio_of(const Rationals *T, Coef c) {
    static const uint32_t one = 1;
    if (is_small(c)) return (Ratio){integer_of(T->ctx, small_value(c)), {.length = 1, .limb = &one}};
    const Entry *e = T->entry + (c - FIRST_ENTRY);
    return (Ratio){{.negative = e->negative, .length = e->above, .limb = T->limb + e->start},
                   {.length = e->below, .limb = T->limb + e->start + e->above}};
}

static int limbs_used(const Rationals *T) {
    const Entry *last = T->entry + MAX(T->count - 1, 0);
    return T->count ? last->start + last->above + last->below : 0;
}

static uint64_t hash_with(uint64_t hash, Integer a) {
    for (int i = 0; i < a.length; i++) hash = scramble(hash + a.limb[i]);
    return hash + GOLDEN_RATIO + a.negative;
}

static void fill_slots(Rationals *T) {
    memset(T->slot, 0, (size_t)T->slots * sizeof *T->slot);
    for (int i = 0; i < T->count; i++) {
        uint32_t at = T->entry[i].hash % (uint32_t)T->slots;
        while (T->slot[at]) at = (at + 1) % (uint32_t)T->slots;
        T->slot[at] = i + 1;
    }
}

static void append(Rationals *T, Ratio a, uint32_t hash) {
    const Entry e = {.negative = a.numerator.negative,
                     .start = limbs_used(T),
                     .above = a.numerator.length,
                     .below = a.denominator.length,
                     .hash = hash};
    if (T->count == MOST_ENTRIES || e.start > MOST_LIMBS) refuse_amount(T);
    a.numerator =
        integer_copy(T->ctx, a.numerator); /* they may point into the table, which is about to grow */
    a.denominator = integer_copy(T->ctx, a.denominator);
    T->entry = ctx_grow(T->ctx, T->entry, T->count, sizeof e);
    T->limb = ctx_grow(T->ctx, T->limb, e.start + e.above + e.below, sizeof *T->limb);
    memcpy(T->limb + e.start, a.numerator.limb, (size_t)e.above * sizeof *T->limb);
    memcpy(T->limb + e.start + e.above, a.denominator.limb, (size_t)e.below * sizeof *T->limb);
    T->entry[T->count++] = e;
}

static Coef entry_name(Rationals *T, Ratio a) {
    if (2 * T->count >= T->slots) {
        T->slot = ctx_resize(T->ctx, T->slot, 2 * (size_t)T->slots, sizeof *T->slot);
        T->slots *= 2;
        fill_slots(T);
    }
    const uint32_t hash = (uint32_t)scramble(hash_with(hash_with(0, a.numerator), a.denominator));
    uint32_t at = hash % (uint32_t)T->slots;
    for (; T->slot[at]; at = (at + 1) % (uint32_t)T->slots) {
        if (T->entry[T->slot[at] - 1].hash != hash) continue;
        const Coef name = (Coef)(FIRST_ENTRY + T->slot[at] - 1);
        const Ratio b = ratio_of(T, name);
        if (integer_equal(a.numerator, b.numerator) && integer_equal(a.denominator, b.denominator))
            return name;
    }
    append(T, a, hash);
    T->slot[at] = T->count;
    return (Coef)(FIRST_ENTRY + T->count - 1);
}

/* Names the fraction, and then frees what was made since the mark. The work is counted without a poll, in
 * which a rival could come to the table. */
static Coef name_of(Rationals *T, Ratio a, Mark mark) {
    const Integer n = a.numerator;
    const Counter limbs = (Counter)n.length + (Counter)a.denominator.length;
    const Counter cost = LEAST_COST + limbs * limbs / PRODUCTS_PER_UNIT;
    T->ctx->work += cost;
    T->work += cost;
    if (MAX(integer_bits(n), integer_bits(a.denominator)) > MOST_BITS) refuse_size(T);
    if (T->work > MOST_WORK) refuse_amount(T);
    const int64_t lowest = n.length ? n.limb[0] : 0;
    const bool small = !n.length || (n.length == 1 && lowest < FIRST_ENTRY && integer_is_unit(a.denominator));
    const int64_t value = n.negative ? -lowest : lowest;
    const Coef name = small ? small_name(value) : entry_name(T, a);
    ctx_release(T->ctx, mark);
    return name;
}

/* Arithmetic */

static Coef of_integer(const Field *F, int64_t n) {
    if (n < FIRST_ENTRY && n > -FIRST_ENTRY) return small_name(n);
    Rationals *T = table_of(F);
    const Mark mark = ctx_mark(T->ctx);
    const Integer numerator = integer_of(T->ctx, n);
    return name_of(T, (Ratio){numerator, integer_of(T->ctx, 1)}, mark);
}

static Coef of_digits(const Field *F, const char *digits) {
    Rationals *T = table_of(F);
    const Mark mark = ctx_mark(T->ctx);
    digits += strspn(digits, "0");
    if (strlen(digits) > MOST_DIGITS) refuse_size(T);
    const Integer numerator = integer_read(T->ctx, digits);
    return name_of(T, (Ratio){numerator, integer_of(T->ctx, 1)}, mark);
}

static Coef add(const Field *Q, Coef a, Coef b) {
    if (!a || !b) return a + b;
    if (is_small(a) && is_small(b)) return of_integer(Q, small_value(a) + small_value(b));
    Rationals *T = table_of(Q);
    const Mark mark = ctx_mark(T->ctx);
    const Ratio left = ratio_of(T, a);
    return name_of(T, ratio_add(T->ctx, left, ratio_of(T, b)), mark);
}

static Coef mul(const Field *Q, Coef a, Coef b) {
    if (a <= 1 || b <= 1) return a * b;
    if (is_small(a) && is_small(b)) return of_integer(Q, small_value(a) * small_value(b));
    Rationals *T = table_of(Q);
    const Mark mark = ctx_mark(T->ctx);
    const Ratio left = ratio_of(T, a);
    return name_of(T, ratio_mul(T->ctx, left, ratio_of(T, b)), mark);
}

static Coef inv(const Field *Q, Coef a) {
    if (a == 1) return a;
    Rationals *T = table_of(Q);
    const Mark mark = ctx_mark(T->ctx);
    const Ratio given = ratio_of(T, a);
    return name_of(T, ratio_new(T->ctx, given.denominator, given.numerator), mark);
}

/* The field */

const Field *rational_field(Context *ctx) {
    Rationals *T = NEW(ctx, Rationals, 1);
    T->operations.twins = (FieldTwins){.add = add, .mul = mul, .inv = inv};
    T->operations.integer = of_integer;
    T->operations.read = of_digits;
    T->field = (Field){.p = 0, .minus_one = small_name(-1), .twins = &T->operations.twins};
    T->ctx = ctx;
    T->entry = NEW(ctx, Entry, 1);
    T->limb = NEW(ctx, uint32_t, 1);
    T->slot = NEW(ctx, int, FIRST_SLOTS);
    T->slots = FIRST_SLOTS;
    return &T->field;
}

void rational_keep(const Field *Q) { table_of(Q)->kept = table_of(Q)->count; }

void rational_forget(const Field *Q) {
    Rationals *T = table_of(Q);
    T->work = 0;
    if (T->count == T->kept) return;
    T->count = T->kept;
    fill_slots(T);
}

const char *rational_write(const Field *Q, Coef c) {
    return ratio_write(table_of(Q)->ctx, ratio_of(table_of(Q), c));
}

Coef rational_reduce(const Field *Q, Coef c, const Field *F) {
    const Rationals *T = table_of(Q);
    if (!c) return 0;
    const Coef above =
        is_small(c) ? field_integer(F, small_value(c)) : integer_modulo(ratio_of(T, c).numerator, F->p);
    const Coef below = is_small(c) ? 1 : integer_modulo(ratio_of(T, c).denominator, F->p);
    if (!above || !below) ctx_fail(T->ctx, FAIL_INPUT, rational_bad_prime);
    return gf_mul(F, above, gf_inv(F, below));
}

const Poly *rational_reduce_poly(const Ring *R, const Poly *f) {
    Poly *image = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++)
        poly_append(image, rational_reduce(&f->ring->field, f->coef[i], &R->field), poly_monomial(f, i));
    return image;
}

const Ideal *rational_reduce_ideal(const Ring *R, const Ideal *I) {
    Ideal *image = ideal_new(R);
    for (int i = 0; i < I->count; i++) ideal_push(image, rational_reduce_poly(R, I->g[i]));
    return image;
}
