/* Entering polynomials, rings, notes and statuses into a job's result. The work has the point at the origin,
 * and the result has it where the user put it. Where `names` is NULL, they are the problem's. */
#ifndef QTH_ENTER_H
#define QTH_ENTER_H

#include "job.h"

/* The object that the command's keys go into, with the functions of write/node.h. */
static inline Node *job_answer(const Job *job) { return job->result.answer.object; }

/* The first variables of f's ring are the problem's. */
Formula *job_formula(const Job *job, const Poly *f, const char *const *names);

Node *job_list(Job *job, const char *key, const char *label, const Ideal *I,
               const char *const *names); /* not yet in the tree; I may be NULL */
Node *job_enter_list(Job *job, const char *key, const char *label, const Ideal *I, const char *const *names);
Node *job_enter_poly(Job *job, const char *key, const char *label, const Poly *f);

const Declaration *job_ring(Job *job, const Problem *problem); /* not yet in the tree */
void job_declare(Job *job);                                    /* the job's problem: its ring and its ideal */

/* proof is NULL for a lower bound. While a prime stands in for Q, the status is `modular` in either case. */
void job_status(Job *job, const char *method, const char *proof);

void job_note(Job *job, const char *note); /* NULL is none */

/* Enters a finding in words, from a template as in write/formula.h. */
#define job_say(job, ...)                                                                                    \
    job_enter_finding(job, formula_add(formula_empty((job)->ctx, SET_AS_WORDS), __VA_ARGS__))
void job_enter_finding(Job *job, const Formula *words);

/* Enters a yes or no under `key`. A yes is also said in words. */
void job_finding(Job *job, const char *key, bool holds, const char *words);

/* Enters what --verify found of one claim: the route that passed, or NULL if it could not be checked. A route
 * that is a proof may be given by its name alone. */
void job_checked_by(Job *job, const char *claim, const MethodRow *passed);
void job_checked(Job *job, const char *claim, const char *how);

#endif
