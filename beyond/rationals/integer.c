/* An Integer is a sign and a row of limbs with no zero at its top, so each has one form. Long division and
 * Lehmer's form of Euclid's algorithm are explained in Knuth's volume 2, sections 4.3.1 and 4.5.2. */
#include "integer.h"

enum { DECIMAL = 10, CHUNK_DIGITS = 9, CHUNK = 1000000000, DIGITS_PER_LIMB = 10 };
enum { LARGEST_FACTOR = 1 << 30 }; /* two of its products with limbs leave room for a carry and a sign */

static Integer made_of(bool negative, const uint32_t *limb, int length) {
    while (length > 0 && !limb[length - 1]) length--;
    return (Integer){.negative = negative && length > 0, .length = length, .limb = limb};
}

static uint32_t limb_at(Integer a, int i) { return i < a.length ? a.limb[i] : 0; }

/* With zeros up to `room` limbs. */
static uint32_t *copy_limbs(Context *ctx, Integer a, int room) {
    uint32_t *limb = NEW(ctx, uint32_t, room);
    for (int i = 0; i < a.length; i++) limb[i] = a.limb[i];
    return limb;
}

/* Rows of limbs. Each of these works in place, and returns what is left over. */

static uint32_t multiply_row(uint32_t *row, int length, uint32_t factor, uint32_t addend) {
    uint64_t carry = addend;
    for (int i = 0; i < length; i++) {
        carry += (uint64_t)row[i] * factor;
        row[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    return (uint32_t)carry;
}

static uint32_t divide_row(uint32_t *row, int length, uint32_t divisor) {
    uint64_t rest = 0;
    for (int i = length - 1; i >= 0; i--) {
        rest = rest << LIMB_BITS | row[i];
        row[i] = (uint32_t)(rest / divisor);
        rest %= divisor;
    }
    return (uint32_t)rest;
}

/* row += factor * other */
static uint32_t add_row(uint32_t *row, const uint32_t *other, int length, uint32_t factor) {
    uint64_t carry = 0;
    for (int i = 0; i < length; i++) {
        carry += row[i] + (uint64_t)other[i] * factor;
        row[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    return (uint32_t)carry;
}

/* row -= factor * other */
static uint32_t subtract_row(uint32_t *row, const uint32_t *other, int length, uint32_t factor) {
    uint64_t borrow = 0;
    for (int i = 0; i < length; i++) {
        const uint64_t taken = borrow + (uint64_t)other[i] * factor;
        borrow = (taken >> LIMB_BITS) + (row[i] < (uint32_t)taken);
        row[i] -= (uint32_t)taken;
    }
    return (uint32_t)borrow;
}

/* Conversions */

Integer integer_of(Context *ctx, int64_t n) {
    const uint64_t size = n < 0 ? 0 - (uint64_t)n : (uint64_t)n;
    uint32_t *limb = NEW(ctx, uint32_t, 2);
    limb[0] = (uint32_t)size;
    limb[1] = (uint32_t)(size >> LIMB_BITS);
    return made_of(n < 0, limb, 2);
}

Integer integer_copy(Context *ctx, Integer a) {
    return made_of(a.negative, copy_limbs(ctx, a, a.length), a.length);
}

Integer integer_read(Context *ctx, const char *digits) {
    uint32_t *limb = NEW(ctx, uint32_t, strlen(digits) / CHUNK_DIGITS + 1);
    int length = 0;
    for (; *digits; length++) {
        uint32_t chunk = 0, scale = 1;
        for (; *digits && scale < CHUNK; digits++, scale *= DECIMAL)
            chunk = DECIMAL * chunk + (uint32_t)(*digits - '0');
        limb[length] = multiply_row(limb, length, scale, chunk);
    }
    return made_of(false, limb, length);
}

const char *integer_write(Context *ctx, Integer a) {
    const size_t room = (size_t)a.length * DIGITS_PER_LIMB + CHUNK_DIGITS + sizeof "-";
    char *text = NEW(ctx, char, room), *first = text + room - 1;
    uint32_t *limb = copy_limbs(ctx, a, a.length);
    int length = a.length;
    do {
        uint32_t chunk = divide_row(limb, length, CHUNK);
        for (int i = 0; i < CHUNK_DIGITS; i++, chunk /= DECIMAL) *--first = (char)('0' + chunk % DECIMAL);
        length = made_of(false, limb, length).length;
    } while (length > 0);
    while (first[0] == '0' && first[1]) first++;
    if (a.negative) *--first = '-';
    ctx_free(ctx, limb);
    return memmove(text, first, strlen(first) + 1);
}

int integer_bits(Integer a) {
    if (!a.length) return 0;
    int bits = (a.length - 1) * LIMB_BITS + 1;
    uint32_t top = a.limb[a.length - 1];
    for (int half = LIMB_BITS / 2; half > 0; half /= 2) {
        const int shift = top >> half ? half : 0;
        top >>= shift;
        bits += shift;
    }
    return bits;
}

uint32_t integer_modulo(Integer a, uint32_t p) {
    uint64_t rest = 0;
    for (int i = a.length - 1; i >= 0; i--) rest = (rest << LIMB_BITS | a.limb[i]) % p;
    return (uint32_t)(a.negative && rest ? p - rest : rest);
}

/* Arithmetic */

static int compare_sizes(Integer a, Integer b) {
    if (a.length != b.length) return a.length - b.length;
    for (int i = a.length - 1; i >= 0; i--)
        if (a.limb[i] != b.limb[i]) return a.limb[i] < b.limb[i] ? -1 : 1;
    return 0;
}

bool integer_equal(Integer a, Integer b) { return a.negative == b.negative && !compare_sizes(a, b); }

Integer integer_negated(Integer a) { return made_of(!a.negative, a.limb, a.length); }

/* a x + b y in one pass, for |a| + |b| < 2 LARGEST_FACTOR. A negative result takes a second. */
static Integer combination(Context *ctx, int64_t a, Integer x, int64_t b, Integer y) {
    const int64_t of_x = x.negative ? -a : a, of_y = y.negative ? -b : b;
    const int length = MAX(x.length, y.length) + 1;
    uint32_t *limb = ctx_raw(ctx, (size_t)length, sizeof *limb);
    int64_t carry = 0;
    for (int i = 0; i < length; i++) {
        carry += of_x * limb_at(x, i) + of_y * limb_at(y, i);
        limb[i] = (uint32_t)carry;
        carry = (carry - limb[i]) / (INT64_C(1) << LIMB_BITS);
    }
    if (carry == 0) return made_of(false, limb, length);
    ctx_free(ctx, limb);
    return integer_negated(combination(ctx, -a, x, -b, y));
}

Integer integer_add(Context *ctx, Integer a, Integer b) { return combination(ctx, 1, a, 1, b); }

Integer integer_mul(Context *ctx, Integer a, Integer b) {
    uint32_t *product = NEW(ctx, uint32_t, a.length + b.length);
    for (int i = 0; i < a.length; i++)
        product[i + b.length] = add_row(product + i, b.limb, b.length, a.limb[i]);
    return made_of(a.negative != b.negative, product, a.length + b.length);
}

/* Takes the largest multiple of the divisor from a row that has one limb more. The divisor's top bit is set,
 * so a guess from the top limbs is at most 2 too large. */
static uint32_t quotient_limb(uint32_t *row, const uint32_t *divisor, int length) {
    const uint64_t top = (uint64_t)row[length] << LIMB_BITS | row[length - 1];
    uint32_t guess = (uint32_t)MIN(top / divisor[length - 1], UINT32_MAX);
    int64_t excess = (int64_t)subtract_row(row, divisor, length, guess) - row[length];
    for (; excess > 0; guess--) excess -= add_row(row, divisor, length, 1);
    row[length] = 0;
    return guess;
}

Integer integer_divide(Context *ctx, Integer a, Integer b, Integer *remainder) {
    ASSERT(ctx, b.length > 0);
    const uint32_t scale = UINT32_C(1) << (b.length * LIMB_BITS - integer_bits(b));
    const int length = MAX(a.length, b.length), steps = length - b.length + 1;
    uint32_t *rest = copy_limbs(ctx, a, length + 1), *divisor = copy_limbs(ctx, b, b.length);
    uint32_t *quotient = NEW(ctx, uint32_t, steps);
    multiply_row(rest, length + 1, scale, 0);
    multiply_row(divisor, b.length, scale, 0);
    for (int i = steps - 1; i >= 0; i--) quotient[i] = quotient_limb(rest + i, divisor, b.length);
    divide_row(rest, b.length, scale);
    if (remainder) *remainder = made_of(a.negative, rest, b.length);
    return made_of(a.negative != b.negative, quotient, steps);
}

/* Euclid's algorithm */

enum { HEAD_BITS = 62 };

/* Two terms in a row of a sequence, and a matrix that takes them some steps further. */
typedef struct {
    Integer first, second;
} Pair;

typedef struct {
    int64_t a, b, c, d;
} Steps;

/* a / 2^shift, which must be below 2^HEAD_BITS. */
static int64_t head_of(Integer a, int shift) {
    const int i = shift / LIMB_BITS, within = shift % LIMB_BITS;
    const uint64_t high = (uint64_t)limb_at(a, i + 2) << LIMB_BITS | limb_at(a, i + 1);
    return (int64_t)(high << (LIMB_BITS - within) | limb_at(a, i) >> within);
}

/* The steps whose quotients the leading bits settle, whatever the other bits are. There may be none. Each
 * starts from a second remainder that has more than `bits` bits, as r's has. */
static Steps evident_steps(Pair r, int bits) {
    const int shift = MAX(integer_bits(r.first) - HEAD_BITS, 0);
    const int64_t least = INT64_C(1) << MAX(bits - shift, 0);
    int64_t x = head_of(r.first, shift), y = head_of(r.second, shift);
    Steps s = {.a = 1, .d = 1};
    while (y + s.c > 0 && y + s.d > 0 && y + MIN(s.c, s.d) >= least) {
        const int64_t q = (x + s.a) / (y + s.c), rest = x - q * y;
        if (q != (x + s.b) / (y + s.d)) break;
        const Steps next = {.a = s.c, .b = s.d, .c = s.a - q * s.c, .d = s.b - q * s.d};
        if (next.d > LARGEST_FACTOR || next.d < -LARGEST_FACTOR) break; /* the other entries are smaller */
        s = next;
        x = y;
        y = rest;
    }
    return s;
}

static Pair after_steps(Context *ctx, Pair pair, Steps s) {
    const Integer first = combination(ctx, s.a, pair.first, s.b, pair.second);
    return (Pair){first, combination(ctx, s.c, pair.first, s.d, pair.second)};
}

static Pair after_quotient(Context *ctx, Pair pair, Integer q) {
    return (Pair){pair.second,
                  integer_add(ctx, pair.first, integer_mul(ctx, integer_negated(q), pair.second))};
}

static void keep_pair(Pair pair, Mark mark) {
    ctx_keep(pair.first.limb, mark);
    ctx_keep(pair.second.limb, mark);
}

/* Goes on until the second remainder has at most `bits` bits. The cofactors, unless NULL, follow. */
static Pair euclid(Context *ctx, Pair r, int bits, Pair *cofactors) {
    r.first = integer_copy(ctx, r.first); /* ctx_keep needs whole blocks */
    r.second = integer_copy(ctx, r.second);
    const Mark mark = ctx_mark(ctx);
    while (integer_bits(r.second) > bits) {
        const Steps s = evident_steps(r, bits);
        if (s.b) {
            r = after_steps(ctx, r, s);
            if (cofactors) *cofactors = after_steps(ctx, *cofactors, s);
        } else {
            Integer rest = {0};
            const Integer q = integer_divide(ctx, r.first, r.second, &rest);
            r = (Pair){r.second, rest};
            if (cofactors) *cofactors = after_quotient(ctx, *cofactors, q);
        }
        keep_pair(r, mark);
        if (cofactors) keep_pair(*cofactors, mark);
        ctx_release(ctx, mark);
    }
    return r;
}

static uint32_t short_gcd(uint32_t a, uint32_t b) { return b ? short_gcd(b, a % b) : a; }

Integer integer_gcd(Context *ctx, Integer a, Integer b) {
    a.negative = false;
    b.negative = false;
    Pair r = compare_sizes(a, b) < 0 ? (Pair){b, a} : (Pair){a, b};
    if (r.second.length > 1) r = euclid(ctx, r, LIMB_BITS, NULL);
    if (r.second.length == 0) return integer_copy(ctx, r.first);
    const uint32_t last = r.second.limb[0];
    return integer_of(ctx, last == 1 ? 1 : short_gcd(last, integer_modulo(r.first, last)));
}

Integer integer_short_remainder(Context *ctx, Integer m, Integer x, int bits, Integer *t) {
    const Integer zero = integer_of(ctx, 0);
    Pair cofactors = {zero, integer_of(ctx, 1)};
    const Pair r = euclid(ctx, (Pair){m, x}, bits, &cofactors);
    *t = cofactors.second;
    return r.second;
}
