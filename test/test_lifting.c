/* Integers, fractions, the field Q, the choice of primes, and lifting. */
#include "rationals/lift.h"
#include "rationals/primes.h"
#include "support.h"

static Integer number(const char *text) {
    return text[0] == '-' ? integer_negated(integer_read(ctx, text + 1)) : integer_read(ctx, text);
}

static bool is_written(Integer a, const char *text) { return !strcmp(integer_write(ctx, a), text); }

static Integer fibonacci(int n) {
    Integer a = integer_of(ctx, 0), b = integer_of(ctx, 1);
    for (; n > 0; n--) {
        const Integer sum = integer_add(ctx, a, b);
        a = b;
        b = sum;
    }
    return a;
}

TEST(known_integers) {
    Integer factorial = integer_of(ctx, 1);
    for (int i = 2; i <= 30; i++) factorial = integer_mul(ctx, factorial, integer_of(ctx, i));
    REQUIRE(is_written(factorial, "265252859812191058636308480000000"));
    REQUIRE(is_written(fibonacci(100), "354224848179261915075"));
    REQUIRE(is_written(integer_of(ctx, INT64_MIN), "-9223372036854775808"));
    REQUIRE(is_written(number("-000"), "0"));
    const Integer fermat = number("340282366920938463463374607431768211457"); /* 2^128 + 1 */
    Integer rest = {0};
    REQUIRE(integer_bits(fermat) == 129);
    REQUIRE(is_written(integer_divide(ctx, fermat, number("59649589127497217"), &rest),
                       "5704689200685129054721"));
    REQUIRE(!rest.length);
    REQUIRE(integer_equal(integer_gcd(ctx, fibonacci(2100), fibonacci(1500)), fibonacci(300)));
}

/* Limbs at the ends of their range bring out the carries, and the corrections in a division. */
static Integer random_integer(int most_limbs) {
    static const uint32_t ends[] = {0, 1, UINT32_MAX, UINT32_MAX - 1, UINT32_C(1) << 31, INT32_MAX};
    const int length = 1 + (int)engine_random(ctx, (uint32_t)most_limbs);
    uint32_t *limb = NEW(ctx, uint32_t, length);
    for (int i = 0; i < length; i++)
        limb[i] =
            engine_random(ctx, 2) ? ends[engine_random(ctx, COUNT(ends))] : engine_random(ctx, UINT32_MAX);
    limb[length - 1] = MAX(limb[length - 1], 1);
    return (Integer){.negative = engine_random(ctx, 2), .length = length, .limb = limb};
}

static Integer plain_gcd(Integer a, Integer b) {
    Integer rest = {0};
    a.negative = false;
    if (!b.length) return a;
    integer_divide(ctx, a, b, &rest);
    return plain_gcd(b, rest);
}

TEST(identities_of_integers) {
    const Field F = gf_prime_field(2147483629);
    for (int trial = 0; trial < 500; trial++) {
        const Mark mark = ctx_mark(ctx);
        const Integer a = random_integer(9), b = random_integer(5), c = random_integer(3);
        const Coef x = integer_modulo(a, F.p), y = integer_modulo(b, F.p);
        REQUIRE(integer_modulo(integer_add(ctx, a, b), F.p) == gf_add(&F, x, y));
        REQUIRE(integer_modulo(integer_mul(ctx, a, b), F.p) == gf_mul(&F, x, y));
        REQUIRE(integer_equal(number(integer_write(ctx, a)), a));
        Integer rest = {0};
        const Integer q = integer_divide(ctx, a, b, &rest);
        REQUIRE(integer_equal(integer_add(ctx, integer_mul(ctx, q, b), rest), a));
        const Integer over =
            integer_add(ctx, (Integer){true, b.length, b.limb}, (Integer){false, rest.length, rest.limb});
        REQUIRE(over.negative);
        REQUIRE((!rest.length || rest.negative == a.negative));
        const Integer ac = integer_mul(ctx, a, c), bc = integer_mul(ctx, b, c);
        REQUIRE(integer_equal(integer_gcd(ctx, ac, bc), plain_gcd(ac, bc)));
        ctx_release(ctx, mark);
    }
}

TEST(the_first_short_remainder) {
    for (int trial = 0; trial < 300; trial++) {
        const Mark mark = ctx_mark(ctx);
        Integer m = random_integer(8), x = random_integer(8), t = {0};
        m.negative = x.negative = false;
        integer_divide(ctx, x, m, &x);
        const int bits = (int)engine_random(ctx, (uint32_t)integer_bits(m));
        Integer before = m, expected = x, rest = {0};
        while (integer_bits(expected) > bits) {
            integer_divide(ctx, before, expected, &rest);
            before = expected;
            expected = rest;
        }
        REQUIRE(integer_equal(integer_short_remainder(ctx, m, x, bits, &t), expected));
        integer_divide(ctx, integer_add(ctx, integer_mul(ctx, t, x), integer_negated(expected)), m, &rest);
        REQUIRE(!rest.length);
        ctx_release(ctx, mark);
    }
}

static Coef random_fraction(const Field *Q) {
    Integer above = random_integer(2), below = random_integer(2);
    above.negative = below.negative = false;
    const Coef c = gf_mul(Q, field_read(Q, integer_write(ctx, above)),
                          gf_inv(Q, field_read(Q, integer_write(ctx, below))));
    return engine_random(ctx, 2) ? c : gf_neg(Q, c);
}

/* Equal fractions have one name, so the laws of a field are equations between names. */
TEST(laws_of_the_rationals) {
    const Field *Q = rational_field(ctx), F = gf_prime_field(2147483629);
    for (int trial = 0; trial < 300; trial++) {
        const Coef a = random_fraction(Q), b = random_fraction(Q), c = random_fraction(Q);
        REQUIRE(gf_mul(Q, a, gf_add(Q, b, c)) == gf_add(Q, gf_mul(Q, a, b), gf_mul(Q, c, a)));
        REQUIRE(gf_mul(Q, a, gf_inv(Q, a)) == 1);
        REQUIRE(gf_add(Q, a, gf_neg(Q, a)) == 0);
        REQUIRE(rational_reduce(Q, gf_mul(Q, a, b), &F) ==
                gf_mul(&F, rational_reduce(Q, a, &F), rational_reduce(Q, b, &F)));
    }
    for (int64_t n = (1 << 25) - 2; n < (1 << 25) + 2; n++) { /* where the table takes over */
        REQUIRE(gf_add(Q, field_integer(Q, n), 1) == field_integer(Q, n + 1));
        REQUIRE(gf_neg(Q, field_integer(Q, n)) == field_integer(Q, -n));
        REQUIRE(!strcmp(rational_write(Q, field_integer(Q, -n)), text_print(ctx, "%d", (int)-n)));
    }
}

TEST(primes_follow_the_seed) {
    Primes primes = primes_new(ctx, "a"), same = primes_new(ctx, "a"), other = primes_new(ctx, "b");
    for (int i = 0; i < 100; i++) {
        const Coef p = primes_next(ctx, &primes).p;
        REQUIRE(gf_is_prime(p));
        REQUIRE(p > 1U << 30);
        REQUIRE(p <= INT32_MAX);
        REQUIRE(p == primes_next(ctx, &same).p);
        REQUIRE(p != primes_next(ctx, &other).p);
    }
}

static Coef residue_of(Ratio a, const Field *F) {
    return gf_mul(F, integer_modulo(a.numerator, F->p), gf_inv(F, integer_modulo(a.denominator, F->p)));
}

/* The bits of `round` say which of the first primes are unlucky; they may have the right shape, or not. */
TEST(lifting_outvotes_unlucky_primes) {
    enum { PLACES = 5, FIRST_PRIMES = 3, MOST_NEEDED = 40 };
    const int unlucky = round % (1 << FIRST_PRIMES), longest = 1 + 2 * (round / (1 << FIRST_PRIMES));
    Ratio wanted[PLACES];
    for (int i = 0; i < PLACES; i++) {
        const Integer numerator = random_integer(longest);
        wanted[i] = ratio_new(ctx, numerator, random_integer(longest));
    }
    Primes primes = primes_new(ctx, "seed");
    Lift lift = lift_new(ctx);
    Lifted lifted = {0};
    for (int n = 0; !lifted.value; n++) {
        REQUIRE(n < MOST_NEEDED);
        const Field F = primes_next(ctx, &primes);
        const bool bad = n < FIRST_PRIMES && unlucky >> n & 1;
        Coef *residue = NEW(ctx, Coef, PLACES);
        for (int i = 0; i < PLACES; i++) residue[i] = bad && i == n ? 1 : residue_of(wanted[i], &F);
        const Image image = {F, text_print(ctx, "%s", bad && n == 1 ? "other" : "shape"), PLACES, residue};
        lifted = lift_settled(&lift, &image);
        if (!lifted.value) lift_add(&lift, &image);
    }
    REQUIRE(lifted.confirmed >= 1);
    REQUIRE(lifted.built + lifted.confirmed >= 3);
    for (int i = 0; i < PLACES; i++)
        REQUIRE(!strcmp(ratio_write(ctx, lifted.value[i]), ratio_write(ctx, wanted[i])));
}

/* A pool that is confirmed still waits while another is as large. */
TEST(a_tie_is_no_answer) {
    static const char *const shapes[] = {"a", "a", "a", "b", "b", "b"};
    Primes primes = primes_new(ctx, "seed");
    Lift lift = lift_new(ctx);
    for (int n = 0; n < COUNT(shapes); n++) {
        const Image image = {.field = primes_next(ctx, &primes), .shape = text_print(ctx, "%s", shapes[n])};
        REQUIRE(!lift_settled(&lift, &image).value == (n != 2));
        lift_add(&lift, &image);
    }
    REQUIRE(lift_settled(&lift, &(Image){.field = primes_next(ctx, &primes), .shape = "b"}).confirmed == 3);
}

/* The hash takes in the ring with its point, the ideal and the element. A change in it would change
 * which primes are unlucky. */
TEST(a_problem_keeps_its_primes) {
    const char *text = "field 0 point x = 1/2 relations y^2 = 5/7*(x - 1/2)^3 ideal x - 1/2";
    const qth *q = ask(QTH_OK, "member", text, "3*y", 0, "trace=");
    ck_assert_str_eq(qth_get(q, "trace/0"), "Modulo 1710673009: an answer of a new shape.");
}

void add_lifting_tests(Suite *suite) {
    TCase *tests = add_case(suite, "lifting");
    tcase_add_test(tests, known_integers);
    tcase_add_loop_test(tests, identities_of_integers, 0, 4);
    tcase_add_loop_test(tests, the_first_short_remainder, 0, 4);
    tcase_add_test(tests, laws_of_the_rationals);
    tcase_add_test(tests, primes_follow_the_seed);
    tcase_add_loop_test(tests, lifting_outvotes_unlucky_primes, 0, 24);
    tcase_add_test(tests, a_tie_is_no_answer);
    tcase_add_test(tests, a_problem_keeps_its_primes);
}
