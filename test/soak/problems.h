/* Seeded random problems, as text: small, and degenerate on purpose. */
#ifndef QTH_SOAK_PROBLEMS_H
#define QTH_SOAK_PROBLEMS_H

#include <stdbool.h>
#include <stdint.h>

enum { TEXT_SIZE = 4096 };

typedef struct {
    char text[TEXT_SIZE];
} Text;

typedef struct {
    Text file;
    Text element;   /* for member */
    Text reduction; /* for invariants: the ideal with one generator mixed into the others, or left out */
    Text at;        /* for --at; empty if that is not used */
    uint64_t random;
} RandomProblem;

RandomProblem random_problem(uint64_t seed, bool over_q);

/* The next number below bound from the problem's generator. */
int random_below(RandomProblem *problem, int bound);

#endif
