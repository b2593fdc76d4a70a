/* The primes for a problem over Q: a sequence between 2^30 and 2^31 that depends on a hash. */
#ifndef QTH_PRIMES_H
#define QTH_PRIMES_H

#include "gf.h"

/* A numerator and a denominator at the limit take about 2,200 primes. */
enum { MOST_PRIMES = 2500 };

typedef struct {
    uint64_t state;
    int count;
    Coef *drawn;
} Primes;

Primes primes_new(Context *ctx, const char *seed);

/* A prime that has not come before. Fails at the limit. */
Field primes_next(Context *ctx, Primes *primes);

#endif
