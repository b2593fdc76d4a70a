/* The primes are drawn at random from a hash of the seed. So the same problem meets the same primes
 * everywhere, and no fixed set of primes is unlucky for all problems. None is drawn twice. */
#include "primes.h"

#include "engine/state.h"

enum { LEAST = 1 << 30 }; /* each prime gives 30 bits, and is still below 2^31 */

/* The Miller-Rabin test. With these bases it is exact below 4,759,123,141 (Jaeschke). n is odd. */
static bool is_prime(Coef n) {
    static const Coef bases[] = {2, 7, 61};
    const Field modulo_n = gf_prime_field(n);
    Coef odd = n - 1;
    while (odd % 2 == 0) odd /= 2;
    for (size_t i = 0; i < sizeof bases / sizeof *bases; i++) {
        Coef power = gf_pow(&modulo_n, bases[i], odd);
        if (power == 1) continue;
        for (Coef e = 2 * odd; e < n - 1 && power != n - 1; e *= 2) power = gf_mul(&modulo_n, power, power);
        if (power != n - 1) return false;
    }
    return true;
}

Primes primes_new(Context *ctx, const char *seed) {
    Primes primes = {.drawn = NEW(ctx, Coef, 1)};
    for (; *seed; seed++) primes.state = scramble(primes.state + GOLDEN_RATIO + (unsigned char)*seed);
    return primes;
}

static bool was_drawn(const Primes *primes, Coef n) {
    for (int i = 0; i < primes->count; i++)
        if (primes->drawn[i] == n) return true;
    return false;
}

Field primes_next(Context *ctx, Primes *primes) {
    if (primes->count == MOST_PRIMES)
        ctx_fail(ctx, FAIL_LIMIT, "no answer over Q was confirmed within the limit of 2500 primes");
    for (;;) {
        const Coef n = (LEAST + random_next(&primes->state, LEAST)) | 1;
        if (!is_prime(n) || was_drawn(primes, n)) continue;
        primes->drawn = ctx_grow(ctx, primes->drawn, primes->count, sizeof n);
        primes->drawn[primes->count++] = n;
        return gf_prime_field(n);
    }
}
