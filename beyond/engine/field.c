/* An extension F_q is a table of the powers of one generator, so that a product is a sum of logarithms. The
 * logarithm of 0 lies so far out that any sum with it falls among zeros, and no product needs a branch. */
#include "field.h"

#include "wide.h"

enum {
    LEAST_SIZE = 100,         /* a random element then avoids a given value 99 times in 100 */
    LEAST_QUICK_SIZE = 25,    /* for small p, such a field has few enough digits for wide.c */
    SPREAD_BITS = 64,         /* of the word that the digits are spread over */
    SHORTEST_FOR_VECTORS = 8, /* the columns in one vector */
    DECIMAL = 10
};

/* Extensions */

static Coef extension_add(const Field *F, Coef a, Coef b) { return field_add(F, a, b); }
static Coef extension_mul(const Field *F, Coef a, Coef b) { return field_mul(F, a, b); }

static Coef extension_inv(const Field *F, Coef a) {
    const Extension *E = field_extension(F);
    return E->exp[E->size - 1 - E->log[a]];
}

/* a x, where x is the generator and its power x^e is the element `top`. */
static uint32_t times_generator(uint32_t a, uint32_t top, uint32_t p, uint32_t q) {
    const uint32_t carry = a / (q / p), shifted = a % (q / p) * p;
    uint32_t result = 0;
    for (uint32_t place = 1; place < q; place *= p)
        result += (shifted / place + carry * (top / place)) % p * place;
    return result;
}

static Multiplier binary_multiplier(const Field *F, Coef c) {
    Multiplier by = {.by_nibble = {{0}}};
    for (Coef x = 0; x < 1U << NIBBLE_BITS; x++) {
        by.by_nibble[0][x] = (uint8_t)field_mul(F, c, x);
        if (x << NIBBLE_BITS < field_size(F)) by.by_nibble[1][x] = (uint8_t)field_mul(F, c, x << NIBBLE_BITS);
    }
    return by;
}

/* Digit d of x is floor(x / p^d) - p floor(x / p^(d+1)). */
static Multiplier odd_multiplier(const Field *F, Coef c) {
    const int degree = field_extension(F)->degree;
    Multiplier by = {.by_nibble = {{0}}};
    uint32_t previous = 0;
    for (int d = 0; d < degree; d++, c = field_mul(F, c, F->p)) {
        uint32_t packed = 0;
        Coef rest = c;
        for (int place = 0; place < degree; place++, rest /= F->p)
            packed |= rest % F->p << (place * (PACKED_BITS / degree));
        by.by_quotient[d] = packed - F->p * previous;
        previous = packed;
    }
    return by;
}

/* wide.c divides an element by p in 16 bits, which is exact while their product fits in as many. */
static void add_multipliers(Context *ctx, const Field *F, Extension *E) {
    const uint32_t top = F->p - 1;
    const bool binary = F->p <= 2;
    if (!binary && (E->degree > MOST_PACKED_DIGITS || E->size * F->p > UINT16_MAX)) return;
    Multiplier *multiplier = ctx_raw(ctx, E->size, sizeof(Multiplier));
    for (Coef c = 0; c < E->size; c++)
        multiplier[c] = binary ? binary_multiplier(F, c) : odd_multiplier(F, c);
    E->multiplier = multiplier;
    const uint32_t room = (1U << PACKED_BITS / E->degree) - F->p;
    E->packed_terms = binary ? INT_MAX : (int)(room / top / top) / E->degree;
}

static Field with_size(Context *ctx, const Field *F, uint32_t least) {
    const uint32_t p = F->p;
    if (!field_p_at_most(F, least - 1)) return *F;
    uint32_t q = p;
    int degree = 1;
    for (; q < least; degree++) q *= p;
    const uint32_t period = q - 1;
    uint16_t *log = NEW(ctx, uint16_t, q), *exp = NEW(ctx, uint16_t, 4 * q), *succ = NEW(ctx, uint16_t, q);
    log[0] = (uint16_t)(2 * period);
    for (uint32_t top = p + 1, order = 0; order != period; top++) { /* until x has the full order */
        if (top % p == 0) continue;
        uint32_t a = 1;
        for (order = 0; order == 0 || a != 1; order++) {
            exp[order] = (uint16_t)a;
            exp[order + period] = (uint16_t)a;
            log[a] = (uint16_t)order;
            succ[order] = (uint16_t)(a - a % p + (a + 1) % p);
            a = times_generator(a, top, p, q);
        }
    }
    const int bits = SPREAD_BITS / degree;
    uint64_t *spread = NEW(ctx, uint64_t, 3 * q);
    for (uint32_t i = 0; i < period; i++) {
        int shift = 0;
        for (uint32_t a = exp[i]; a; a /= p, shift += bits) spread[i] |= (uint64_t)(a % p) << shift;
        spread[i + period] = spread[i];
    }
    Extension *E = NEW(ctx, Extension, 1);
    *E = (Extension){.twins = {.add = extension_add, .mul = extension_mul, .inv = extension_inv},
                     .size = q,
                     .log = log,
                     .exp = exp,
                     .succ = succ,
                     .spread = spread,
                     .degree = degree,
                     .spread_bits = bits};
    const Field larger = {.p = p, .minus_one = F->minus_one, .twins = &E->twins};
    add_multipliers(ctx, &larger, E);
    return larger;
}

Field field_enlarged(Context *ctx, const Field *F) { return with_size(ctx, F, LEAST_SIZE); }

/* In characteristic 2, the larger field is as quick. */
Field field_slightly_enlarged(Context *ctx, const Field *F) {
    return with_size(ctx, F, F->p == 2 ? LEAST_SIZE : LEAST_QUICK_SIZE);
}

/* Integers and text */

static const InfiniteField *as_infinite(const Field *F) {
    return (const InfiniteField *)(const void *)F->twins;
}

Coef field_integer(const Field *F, int64_t n) {
    if (!field_is_finite(F)) return as_infinite(F)->integer(F, n);
    const int64_t rest = n % F->p;
    return (Coef)(rest < 0 ? rest + F->p : rest);
}

Coef field_read(const Field *F, const char *digits) {
    if (!field_is_finite(F)) return as_infinite(F)->read(F, digits);
    Coef c = 0;
    for (; *digits; digits++) c = field_integer(F, DECIMAL * (Weight)c + (*digits - '0'));
    return c;
}

/* Rows */

void field_add_multiple(const Field *F, Coef *restrict row, Coef c, const Coef *restrict other,
                        size_t length) {
    const Extension *E = field_extension(F);
    if (!c) return;
    if (F->p == 2 && c == 1) {
        for (size_t i = 0; i < length; i++) row[i] ^= other[i];
    } else if (length >= SHORTEST_FOR_VECTORS && wide_add_terms(F, row, &(Term){c, other}, 1, length)) {
        return;
    } else if (E && F->p == 2) {
        const uint16_t *times_c = E->exp + E->log[c];
        for (size_t i = 0; i < length; i++) row[i] ^= times_c[E->log[other[i]]];
    } else if (!field_is_finite(F)) {
        for (size_t i = 0; i < length; i++) row[i] = gf_add(F, row[i], gf_mul(F, c, other[i]));
    } else if (E) {
        const uint16_t *times_c = E->exp + E->log[c];
        for (size_t i = 0; i < length; i++)
            if (other[i]) row[i] = field_add(F, row[i], times_c[E->log[other[i]]]);
    } else {
        /* With c/p known to 32 bits, the loop has no division and compilers vectorize it. */
        const uint32_t p = F->p, ratio = (uint32_t)(((uint64_t)c << 32) / p);
        for (size_t i = 0; i < length; i++) {
            uint32_t x = c * other[i] - (uint32_t)((uint64_t)ratio * other[i] >> 32) * p - p;
            x += (p & (0U - (x >> 31))) + row[i] - p;
            row[i] = x + (p & (0U - (x >> 31)));
        }
    }
}
