/* Names that Singular or Macaulay2 accepts for the variables of a ring and its aliases, no two alike. */
#ifndef QTH_SPELLING_H
#define QTH_SPELLING_H

#include "declaration.h"

typedef enum { SYSTEM_SINGULAR, SYSTEM_M2 } System;

typedef struct {
    Context *ctx;
    System system;
    const Declaration *ring;
    const Node *aliases; /* definitions */
    const char **name;   /* each variable, and then each alias, as the other system may spell it */
} Spelling;

Spelling spelling_new(Context *ctx, const Declaration *ring, const Node *aliases, System system);

/* A name for a ring or an ideal: the letter, or the letter with a number if a variable has taken it. */
const char *spelling_free_name(const Spelling *spelling, const char *letter);

/* Whether the text of this length names a Greek letter that TeX knows. */
bool spelling_is_greek(const char *text, size_t length);

#endif
