/* Moving a job's problem to the normalization of its ring: for the command normalize, and before other
 * commands. */
#ifndef QTH_NORMALIZATION_H
#define QTH_NORMALIZATION_H

#include "enter.h"
#include "rings/product.h"

#define NORMAL_ALREADY "the ring is normal already"
#define TRIMMED "the ring is not reduced away from the point, and components that miss the point are left out"

/* The ring that is normalized: the problem's, in a global order. */
const Ring *normalization_domain(const Problem *problem);

/* The one point at which that has to be reduced, or NULL if it has to be so everywhere. */
const Coef *normalization_point(const Problem *problem);

/* Whether the descent is to be the only method, as it is asked for or traced. */
bool normalization_follows_paper(const Job *job);

Normalization normalization_find(Job *job);

/* The new variables' numerators over the least denominator. */
const Ideal *normalization_numerators(const Normalization *N);

/* Carries the job's problem over, and enters the new variables, which it returns. The ring is not yet
 * declared. */
const Node *normalization_move(Job *job, const Ideal *numerators, const Poly *D, const Presentation *shown);

/* After that, enters the variables of the old problem that are gone. */
void normalization_enter_removed(Job *job, const Problem *old, const Presentation *shown);

/* With --verify. shown is NULL if there is no new variable. */
void normalization_verify(Job *job, const Normalization *N, const Presentation *shown);

/* All of that, at the problem's point or in the whole ring, with a note if the ring changes. */
void normalization_before_work(Job *job);

/* Refuses the problem's ring as not reduced, with a nilpotent element if one is soon found. */
NORETURN void normalization_refuse(Job *job);

#endif
