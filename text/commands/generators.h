/* What the commands share whose answer is an ideal, or is about one. */
#ifndef QTH_GENERATORS_H
#define QTH_GENERATORS_H

#include "enter.h"

/* Makes these the ideal that the output declares. `fresh` is NULL, or those among them to mark as new. */
void generators_enter(Job *job, const Ideal *all, const Ideal *fresh);

void generators_enter_given(Job *job); /* I's own, as a first lower bound */
void generators_say_if_over_P(Job *job);

/* Checks that U lies between I^k and its closure. */
void generators_verify_bound(Job *job, const Ideal *U, int k);

/* Notes that I is the unit ideal at the point, where the user may not have meant that. */
void generators_hint_if_unit(Job *job);

#endif
