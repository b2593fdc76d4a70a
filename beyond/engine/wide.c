/* A vector holds eight columns. The terms are summed in it, and reduced mod p once. Each kind of field has
 * its own form for the sum, in which the terms that are taken at once cannot overflow. */
#include "wide.h"

#if defined(__GNUC__) && defined(__x86_64__) && defined(__linux__) && !defined(__TINYC__)

#include <immintrin.h>

#define WIDE __attribute__((target("avx2")))
#define INLINE __attribute__((target("avx2"), always_inline)) static inline

enum {
    VECTOR = 8,
    BLOCK = 4, /* vectors that are worked on together */
    HALF_BITS = 16,
    WHOLE_BITS = 32,
    GROUP = 4,         /* so many products of numbers below 2^15 fit in 32 bits */
    MOST_AT_ONCE = 60, /* terms, so that their rows stay in the cache */
};

/* Some vectors of columns from `at` on. If there is only one, it may be cut short by the mask. */
typedef struct {
    __m256i mask;
    size_t at;
    int vectors;
} Columns;

INLINE __m256i load(const Coef *row, const Columns *C, int v) {
    const void *from = row + C->at + (size_t)v * VECTOR;
    return C->vectors == 1 ? _mm256_maskload_epi32(from, C->mask) : _mm256_loadu_si256(from);
}

INLINE void store(Coef *row, const Columns *C, int v, __m256i x) {
    void *to = row + C->at + (size_t)v * VECTOR;
    if (C->vectors == 1 && _mm256_movemask_epi8(C->mask) != -1)
        _mm256_maskstore_epi32(to, C->mask, x);
    else
        _mm256_storeu_si256(to, x);
}

INLINE __m256i each(uint32_t x) { return _mm256_set1_epi32((int)x); }

/* x mod p, given x modulo 2^32 and a quotient that is off by at most 1. */
INLINE __m256i remainder_of(__m256i x, __m256i quotient, __m256i p) {
    __m256i rest = _mm256_sub_epi32(x, _mm256_mullo_epi32(quotient, p));
    rest = _mm256_min_epu32(rest, _mm256_add_epi32(rest, p));
    return _mm256_min_epu32(rest, _mm256_sub_epi32(rest, p));
}

/* For p below 2^15, a sum is kept as its value modulo 2^32, and the sum of the high halves of its parts. */
typedef struct {
    __m256i wrapped, high;
} LongSum;

INLINE void add_part(LongSum *sum, const Columns *C, const Term *term, int count) {
    for (int v = 0; v < C->vectors; v++) {
        __m256i part = _mm256_setzero_si256();
        for (int i = 0; i < count; i++)
            part = _mm256_add_epi32(part, _mm256_madd_epi16(each(term[i].c), load(term[i].row, C, v)));
        sum[v].wrapped = _mm256_add_epi32(sum[v].wrapped, part);
        sum[v].high = _mm256_add_epi32(sum[v].high, _mm256_srli_epi32(part, HALF_BITS));
    }
}

/* The quotient by p is below 2^21, so the 24 bits of a float find it to within 1. */
INLINE __m256i long_modulo(LongSum sum, Coef p) {
    const __m256i low = _mm256_sub_epi32(sum.wrapped, _mm256_slli_epi32(sum.high, HALF_BITS));
    const __m256 high = _mm256_mul_ps(_mm256_cvtepi32_ps(sum.high), _mm256_set1_ps((float)(1 << HALF_BITS)));
    const __m256 value = _mm256_add_ps(high, _mm256_cvtepi32_ps(low));
    const __m256i quotient = _mm256_cvttps_epi32(_mm256_mul_ps(value, _mm256_set1_ps(1.0F / (float)p)));
    return remainder_of(sum.wrapped, quotient, each(p));
}

INLINE void add_in_prime_field(Coef p, Coef *out, const Columns *C, const Term *term, int count) {
    LongSum sum[BLOCK];
    for (int v = 0; v < C->vectors; v++) sum[v] = (LongSum){load(out, C, v), _mm256_setzero_si256()};
    int i = 0;
    for (; i + GROUP <= count; i += GROUP) add_part(sum, C, term + i, GROUP);
    for (; i < count; i++) add_part(sum, C, term + i, 1);
    for (int v = 0; v < C->vectors; v++) store(out, C, v, long_modulo(sum[v], p));
}

/* For a larger p, the even and the odd columns each have sums of 64 bits, whose high halves stay below p. All
 * is scaled by 2^32, which Montgomery's reduction takes out again. */
typedef struct {
    __m256i even, odd;
} SplitSum;

/* Two products fit in before the high half must lose p. */
INLINE void add_pair(SplitSum *sum, __m256i p, const Columns *C, const Term *term, int count) {
    const __m256i high_p = _mm256_slli_epi64(p, WHOLE_BITS);
    for (int v = 0; v < C->vectors; v++) {
        __m256i even = sum[v].even, odd = sum[v].odd;
        for (int i = 0; i < count; i++) {
            const __m256i x = load(term[i].row, C, v), c = each(term[i].c);
            even = _mm256_add_epi64(even, _mm256_mul_epu32(x, c));
            odd = _mm256_add_epi64(odd, _mm256_mul_epu32(_mm256_srli_epi64(x, WHOLE_BITS), c));
        }
        sum[v].even = _mm256_min_epu32(even, _mm256_sub_epi32(even, high_p));
        sum[v].odd = _mm256_min_epu32(odd, _mm256_sub_epi32(odd, high_p));
    }
}

/* Takes off the multiple of p that clears the low half. The high half is then between -p and p. */
INLINE __m256i cleared(__m256i sum, __m256i p, __m256i inverse) {
    return _mm256_sub_epi64(sum, _mm256_mul_epu32(_mm256_mul_epu32(sum, inverse), p));
}

/* Modulo 2^32, for an odd p. Each of Newton's steps doubles the number of right bits. */
static uint32_t inverse_of(uint32_t p) {
    uint32_t inverse = p;
    while (inverse * p != 1) inverse *= 2 - inverse * p;
    return inverse;
}

/* The terms have been scaled. */
INLINE void add_in_large_field(Coef prime, Coef *out, const Columns *C, const Term *term, int count) {
    const __m256i p = each(prime), inverse = each(inverse_of(prime));
    SplitSum sum[BLOCK];
    for (int v = 0; v < C->vectors; v++) {
        const __m256i x = load(out, C, v);
        sum[v].even = _mm256_slli_epi64(x, WHOLE_BITS);
        sum[v].odd = _mm256_slli_epi64(_mm256_srli_epi64(x, WHOLE_BITS), WHOLE_BITS);
    }
    int i = 0;
    for (; i + 2 <= count; i += 2) add_pair(sum, p, C, term + i, 2);
    if (i < count) add_pair(sum, p, C, term + i, 1);
    for (int v = 0; v < C->vectors; v++) {
        const __m256i even = _mm256_srli_epi64(cleared(sum[v].even, p, inverse), WHOLE_BITS);
        const __m256i x = _mm256_or_si256(even, cleared(sum[v].odd, p, inverse));
        store(out, C, v, _mm256_min_epu32(x, _mm256_add_epi32(x, p)));
    }
}

/* In characteristic 2, a product is the sum of two entries in tables of 16 bytes. */
INLINE void add_in_binary_field(const Extension *E, Coef *out, const Columns *C, const Term *term,
                                int count) {
    const __m256i nibble = each((1U << NIBBLE_BITS) - 1);
    __m256i sum[BLOCK];
    for (int v = 0; v < C->vectors; v++) sum[v] = load(out, C, v);
    for (int i = 0; i < count; i++) {
        const Multiplier *by = E->multiplier + term[i].c;
        const __m256i low = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)by->by_nibble[0]));
        const __m256i high = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)by->by_nibble[1]));
        for (int v = 0; v < C->vectors; v++) {
            const __m256i x = load(term[i].row, C, v);
            sum[v] = _mm256_xor_si256(sum[v], _mm256_shuffle_epi8(low, _mm256_and_si256(x, nibble)));
            sum[v] = _mm256_xor_si256(sum[v], _mm256_shuffle_epi8(high, _mm256_srli_epi32(x, NIBBLE_BITS)));
        }
    }
    for (int v = 0; v < C->vectors; v++) store(out, C, v, sum[v]);
}

/* In other extensions, a sum has a field of bits for each digit. `ratio` is 2^16 / p, rounded up. */

INLINE __m256i packed_product(const Multiplier *by, __m256i x, __m256i ratio, int degree) {
    __m256i sum = _mm256_mullo_epi32(x, each(by->by_quotient[0]));
    for (int d = 1; d < degree; d++) {
        x = _mm256_mulhi_epu16(x, ratio);
        sum = _mm256_add_epi32(sum, _mm256_mullo_epi32(x, each(by->by_quotient[d])));
    }
    return sum;
}

INLINE __m256i unpacked(__m256i sum, __m256i p, __m256i ratio, int degree) {
    const int bits = PACKED_BITS / degree;
    __m256i element = _mm256_setzero_si256();
    for (int d = degree - 1; d >= 0; d--) {
        const __m256i field = _mm256_and_si256(_mm256_srli_epi32(sum, d * bits), each((1U << bits) - 1));
        const __m256i digit = remainder_of(field, _mm256_mulhi_epu16(field, ratio), p);
        element = _mm256_add_epi32(digit, _mm256_mullo_epi16(element, p));
    }
    return element;
}

INLINE void add_in_odd_field(const Field *F, int degree, Coef *out, const Columns *C, const Term *term,
                             int count) {
    const Multiplier *by = field_extension(F)->multiplier;
    const __m256i ratio = each(UINT16_MAX / F->p + 1);
    __m256i sum[BLOCK];
    for (int v = 0; v < C->vectors; v++) sum[v] = packed_product(by + 1, load(out, C, v), ratio, degree);
    for (int i = 0; i < count; i++) {
        for (int v = 0; v < C->vectors; v++) {
            const __m256i product = packed_product(by + term[i].c, load(term[i].row, C, v), ratio, degree);
            sum[v] = _mm256_add_epi32(sum[v], product);
        }
    }
    for (int v = 0; v < C->vectors; v++) store(out, C, v, unpacked(sum[v], each(F->p), ratio, degree));
}

/* Constant degrees and numbers of vectors let the compiler keep the sums in registers. */
INLINE void add_in_columns(const Field *F, Coef *out, Columns C, const Term *term, int count) {
    const Extension *E = field_extension(F);
    if (F->p > INT16_MAX)
        add_in_large_field(F->p, out, &C, term, count);
    else if (!E)
        add_in_prime_field(F->p, out, &C, term, count);
    else if (F->p == 2)
        add_in_binary_field(E, out, &C, term, count);
    else if (E->degree == 2)
        add_in_odd_field(F, 2, out, &C, term, count);
    else
        add_in_odd_field(F, MOST_PACKED_DIGITS, out, &C, term, count);
}

WIDE static void add_some(const Field *F, Coef *out, const Term *term, int count, size_t length) {
    const __m256i column = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
    const size_t block = (size_t)BLOCK * VECTOR, pair = (size_t)2 * VECTOR;
    size_t at = 0;
    for (; at + block <= length; at += block)
        add_in_columns(F, out, (Columns){.at = at, .vectors = BLOCK}, term, count);
    for (; at + pair <= length; at += pair)
        add_in_columns(F, out, (Columns){.at = at, .vectors = 2}, term, count);
    for (; at < length; at += VECTOR) {
        const __m256i mask = _mm256_cmpgt_epi32(each((uint32_t)(length - at)), column);
        add_in_columns(F, out, (Columns){.mask = mask, .at = at, .vectors = 1}, term, count);
    }
}

static void scale_and_add(const Field *F, Coef *out, const Term *term, int count, size_t length) {
    Term scaled[MOST_AT_ONCE];
    for (int i = 0; i < count; i++)
        scaled[i] = (Term){(Coef)(((uint64_t)term[i].c << WHOLE_BITS) % F->p), term[i].row};
    add_some(F, out, scaled, count, length);
}

bool wide_add_terms(const Field *F, Coef *out, const Term *term, int count, size_t length) {
    const Extension *E = field_extension(F);
    if (!field_is_finite(F) || (E && !E->multiplier)) return false;
    if (!__builtin_cpu_supports("avx2")) return false;
    const int most = E ? MIN(E->packed_terms, MOST_AT_ONCE) : MOST_AT_ONCE;
    for (int first = 0; first < count; first += most)
        (F->p > INT16_MAX ? scale_and_add : add_some)(F, out, term + first, MIN(most, count - first), length);
    return true;
}

#else

bool wide_add_terms(const Field *F, Coef *out, const Term *term, int count, size_t length) {
    (void)F;
    (void)out;
    (void)term;
    (void)count;
    (void)length;
    return false;
}

#endif
