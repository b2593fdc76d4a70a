/* A hash table with open addressing. A monomial's key is its exponents packed into 64 bits, for as long as
 * they fit; after that it is only a hash, and the exponents are compared too. */
#include "table.h"

enum {
    FIRST_ROOM_BITS = 6,
    SLOTS_PER_MONOMIAL_BITS = 1,
    MOST_CARRIED = 1 << 18, /* a larger table is forgotten between sums */
    MOST_MONOMIALS = 1 << 28,
    FEWEST_PACKED_BITS = 3
};

uint64_t mono_mask(const Ring *R, const Exponent *m) {
    const int bits = R->n > 32 ? 1 : 64 / MAX(R->n, 2);
    uint64_t mask = 0;
    for (int v = 0; v < R->n; v++) mask |= ((UINT64_C(1) << MIN(m[v], bits)) - 1) << (v * bits & 63);
    return mask;
}

static uint32_t first_slot(const Table *T, uint64_t key) {
    return (uint32_t)((key ^ key >> 29) * GOLDEN_RATIO >> T->shift);
}
static uint32_t last_slot(const Table *T) { return (T->room << SLOTS_PER_MONOMIAL_BITS) - 1; }

static void set_room(Table *T, uint32_t room, int shift) {
    Context *ctx = T->ring->ctx;
    const size_t slots = (size_t)room << SLOTS_PER_MONOMIAL_BITS;
    if (room > MOST_MONOMIALS || room > SIZE_MAX / 2 / (size_t)T->ring->width)
        ctx_fail(ctx, FAIL_LIMIT, "out of memory");
    T->monomial = engine_reserve(ctx, T->monomial, room, sizeof(Monomial));
    T->exponents = engine_reserve(ctx, T->exponents, room * (size_t)T->ring->width, sizeof(Exponent));
    T->slot = engine_reserve(ctx, T->slot, slots, sizeof(Slot));
    T->room = room;
    T->shift = shift;
    memset(T->slot, 0, slots * sizeof(Slot));
    for (uint32_t i = 0; i < T->count; i++) {
        uint64_t key = 0;
        table_run(T, table_monomial(T, i), 1, &key);
        uint32_t s = first_slot(T, key);
        while (T->slot[s].number) s = (s + 1) & last_slot(T);
        T->slot[s] = (Slot){key, i + 1};
    }
}

bool table_start(Table *T, const Ring *R) {
    if (T->ring_birth == birth_of(R) && T->count < MOST_CARRIED) return false;
    T->ring_birth = 0; /* in case the memory runs out */
    T->ring = R;
    T->count = 0;
    const int bits = MIN(64 / MAX(R->n, 1), 31);
    T->exact_below = bits >= FEWEST_PACKED_BITS ? UINT32_C(1) << bits : 0;
    T->multiplier = engine_reserve(R->ctx, T->multiplier, (size_t)R->n, sizeof(uint64_t));
    for (int v = 0; v < R->n; v++)
        T->multiplier[v] =
            T->exact_below ? UINT64_C(1) << (v * bits % 64) : scramble((uint64_t)(v + 1) * GOLDEN_RATIO);
    set_room(T, 1U << FIRST_ROOM_BITS, 64 - FIRST_ROOM_BITS - SLOTS_PER_MONOMIAL_BITS);
    T->ring_birth = birth_of(R);
    return true;
}

Run table_run(const Table *T, const Exponent *monomials, uint32_t count, uint64_t *keys) {
    const int n = T->ring->n;
    uint32_t spread = 0;
    const Exponent *m = monomials;
    for (uint32_t i = 0; i < count; i++, m += T->ring->width) {
        uint64_t key = 0;
        for (int v = 0; v < n; v++) {
            key += T->multiplier[v] * (uint32_t)m[v];
            spread |= (uint32_t)m[v];
        }
        keys[i] = key;
    }
    return (Run){.monomials = monomials, .keys = keys, .count = count, .spread = spread};
}

static int highest_bit(uint32_t x) {
#if defined(__GNUC__) && !defined(__TINYC__)
    return 31 - __builtin_clz(x);
#else
    int bit = 0;
    while (x >>= 1) bit++;
    return bit;
#endif
}

/* The first 64 bits of what mono_compare looks at. Each number is written in Elias's code, which keeps the
 * order and is short for small numbers: as many ones as it has binary digits after the first, a zero, and
 * those digits. */
static uint64_t rank_of(const Ring *R, const Exponent *m) {
    uint64_t rank = 0;
    for (int i = 0, used = 0; i < R->rows + R->n && used < 64; i++) {
        const bool weight = i < R->rows;
        const Exponent value = weight ? m[R->n + i] : -m[R->n - 1 - (i - R->rows)];
        const uint32_t number = (uint32_t)MAX(value, -value) + 1;
        const int digits = highest_bit(number), length = 2 * digits + 1;
        const uint64_t top = UINT64_C(1) << digits;
        uint64_t code = (top - 1) << (digits + 1) | (number - top);
        if (weight && value > 0) { /* a row has one sign, and a first bit puts its 0 on the right side */
            rank |= UINT64_C(1) << (63 - used);
        } else {
            code = ~code;
        }
        used += weight;
        if (used < 64) rank |= code << (64 - length) >> used;
        used += length;
    }
    return rank;
}

static bool is_product(const Table *T, uint32_t number, const Exponent *a, const Exponent *b) {
    const Exponent *m = table_monomial(T, number);
    uint32_t differ = 0;
    for (int v = 0; v < T->ring->n; v++) differ |= (uint32_t)m[v] ^ ((uint32_t)a[v] + (uint32_t)b[v]);
    return !differ;
}

static uint32_t enter(Table *T, Slot *slot, uint64_t key, const Exponent *a, const Exponent *b) {
    Exponent *m = T->exponents + (size_t)T->count * (size_t)T->ring->width;
    mono_multiply(T->ring, m, a, b);
    T->monomial[T->count] = (Monomial){.rank = rank_of(T->ring, m), .weight = mono_weight(T->ring, m, 0)};
    *slot = (Slot){key, T->count + 1};
    T->ring->ctx->work += 6;
    return T->count++;
}

void table_products(Table *T, uint32_t *numbers, const Exponent *m, Run run) {
    while (T->count + run.count > T->room) set_room(T, 2 * T->room, T->shift - 1);
    uint64_t key_of_m = 0;
    if (table_run(T, m, 1, &key_of_m).spread + run.spread >= T->exact_below) T->exact_below = 0;
    const bool exact = T->exact_below > 0;
    const uint32_t last = last_slot(T);
    const size_t width = (size_t)T->ring->width;
    for (uint32_t i = 0; i < run.count; i++) {
        const uint64_t key = key_of_m + run.keys[i];
        const Exponent *term = run.monomials + i * width;
        for (uint32_t s = first_slot(T, key);; s = (s + 1) & last) {
            Slot *slot = T->slot + s;
            if (!slot->number) {
                numbers[i] = enter(T, slot, key, m, term);
                break;
            }
            if (slot->key == key && (exact || is_product(T, slot->number - 1, m, term))) {
                numbers[i] = slot->number - 1;
                break;
            }
        }
    }
    ctx_spend(T->ring->ctx, run.count + 4);
}
