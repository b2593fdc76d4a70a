/* Every Ratio is in lowest terms, so that equal fractions have equal parts. Sums and products cancel before
 * they multiply, since a gcd of the short operands costs less than one of the long result. */
#include "ratio.h"

static Integer exact_quotient(Context *ctx, Integer a, Integer divisor) {
    return integer_is_unit(divisor) ? a : integer_divide(ctx, a, divisor, NULL);
}

Ratio ratio_new(Context *ctx, Integer numerator, Integer denominator) {
    if (denominator.negative) return ratio_new(ctx, integer_negated(numerator), integer_negated(denominator));
    if (integer_is_unit(denominator) || integer_is_unit(numerator)) return (Ratio){numerator, denominator};
    const Integer common = integer_gcd(ctx, numerator, denominator);
    numerator = exact_quotient(ctx, numerator, common);
    return (Ratio){numerator, exact_quotient(ctx, denominator, common)};
}

/* Only what the denominators have in common can cancel. */
Ratio ratio_add(Context *ctx, Ratio a, Ratio b) {
    if (integer_equal(a.denominator, b.denominator))
        return ratio_new(ctx, integer_add(ctx, a.numerator, b.numerator), a.denominator);
    const Integer common = integer_gcd(ctx, a.denominator, b.denominator);
    const Integer only_a = exact_quotient(ctx, a.denominator, common);
    const Integer only_b = exact_quotient(ctx, b.denominator, common);
    const Integer left = integer_mul(ctx, a.numerator, only_b);
    const Integer sum = integer_add(ctx, left, integer_mul(ctx, b.numerator, only_a));
    const Ratio part = ratio_new(ctx, sum, common);
    return (Ratio){part.numerator, integer_mul(ctx, part.denominator, integer_mul(ctx, only_a, only_b))};
}

/* Each numerator can cancel only against the other denominator, which is often short. */
Ratio ratio_mul(Context *ctx, Ratio a, Ratio b) {
    const Ratio first = ratio_new(ctx, a.numerator, b.denominator);
    const Ratio second = ratio_new(ctx, b.numerator, a.denominator);
    const Integer numerator = integer_mul(ctx, first.numerator, second.numerator);
    return (Ratio){numerator, integer_mul(ctx, first.denominator, second.denominator)};
}

const char *ratio_write(Context *ctx, Ratio a) {
    const char *above = integer_write(ctx, a.numerator);
    if (integer_is_unit(a.denominator)) return above;
    const char *below = integer_write(ctx, a.denominator);
    const size_t slash = strlen(above), size = strlen(below) + 1;
    char *text = memcpy(NEW(ctx, char, slash + 1 + size), above, slash + 1);
    text[slash] = '/';
    memcpy(text + slash + 1, below, size);
    return text;
}

bool ratio_has_residue(Ratio a, const Field *F, Coef c) {
    return integer_modulo(a.numerator, F->p) == gf_mul(F, c, integer_modulo(a.denominator, F->p));
}

/* If a/b is x modulo m/w, then (w a, w b) is a pair (r, t) with r = t x modulo m. Euclid's algorithm passes
 * through every such pair that is short enough, and lowest terms remove the w. */
bool ratio_from_residue(Context *ctx, Integer x, Integer m, Ratio *found) {
    const int half = (integer_bits(m) - 1) / 2;
    Integer t = {0};
    const Integer r = integer_short_remainder(ctx, m, x, half, &t);
    if (integer_bits(t) > half) return false;
    *found = ratio_new(ctx, r, t);
    return true;
}
