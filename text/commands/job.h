/* One run of one command: its options, its problem, and the result that it fills as it goes. The given
 * options and the draft last from run to run; stage_clear and stage_begin renew the rest. */
#ifndef QTH_JOB_H
#define QTH_JOB_H

#include "closure/bounds.h"
#include "closure/solver.h"
#include "command.h"
#include "libqth.h"
#include "read/problem.h"
#include "write/result.h"

enum { NOT_CHOSEN = -1 };

enum { ORDER_AS_READ, ORDER_LOCAL, ORDER_GLOBAL };

/* Each is set by its row in options.c, and is zero by default. */
typedef struct {
    Overrides overrides;
    int order;      /* an ORDER_ */
    int method;     /* a Method */
    int level_zero; /* whether --levels is 0; any other number comes with the request */
    int Q;          /* 0 for p */
    bool trace, witness, module, normalize, verify, plain, picture, alone, components, basis, no_relations;
    const char *holds;     /* a relation to test, or NULL */
    const char *reduction; /* a list to test, or NULL */
    const char *seed;      /* of the primes for a problem over Q; NULL for the problem itself */
} Options;

typedef struct {
    const char *command;
    const char *text; /* POLY, or NULL */
    int number;       /* the power, or the number of levels; 0 if not given */
} Request;

/* What a check of --verify shows, from the strongest kind down. */
typedef enum { EVIDENCE_PROOF, EVIDENCE_MODULAR, EVIDENCE_WEAK, EVIDENCE_NONE } Evidence;

/* Variables of the given ring that the problem does not use, and has set aside. */
typedef struct {
    int count;
    const char **name;
    const Coef *point;
} Spare;

enum { ROOM_FOR_FIGURES = 256 }; /* a few labels, each with a number */

/* The primes of a run over Q. */
typedef struct {
    Coef p;
    const char *outcome;
} PrimeRecord;

typedef struct {
    int tried, recorded;
    PrimeRecord *record;            /* pinned, so that it outlives a stop */
    char figures[ROOM_FOR_FIGURES]; /* the most that a command has found modulo one of them, in words */
} PrimeLog;

/* The division or standard basis whose steps go into the trace. Those of any other are passed over. */
typedef struct {
    bool on;
    const char *const *names; /* of its ring's variables; NULL for the problem's */
    int steps;                /* so far */
    int divisions;            /* steps of division since Buchberger's loop last had a remainder */
} Watch;

enum { ROOM_FOR_PROGRESS = 96 }; /* more than a line of a terminal */

typedef struct Job {
    Context *ctx;
    char *message;
    Options given;
    const Draft *draft;
    Request request;

    /* What is asked */
    Options options; /* a copy of the given ones, which a run over Q may change */
    const Command *command;
    int number;      /* that of the request, or of a script's closing call */
    bool level_zero; /* the command gives rees(I), by the option or for a script that ends by asking for it */
    bool rees_ideal; /* that script wants all relations of A[It], even those that the defining ones give */
    Method method;   /* the option, or METHOD_PLAIN */
    Exponent Q;
    Topic asked;      /* by the call that the problem is taken from, or NO_TOPIC */
    const char *read; /* what was taken from a script, or NULL */

    /* Of what */
    Problem problem;
    const Poly *f; /* POLY */
    Spare spare;
    bool normalized; /* the problem has moved to a larger ring, its normalization */
    Coef prime;      /* the one that stands in for Q in this run, or 0 */
    Problem exact;   /* the problem before it was reduced modulo the prime */
    PrimeLog primes;

    /* What has been found */
    Result result;
    const Ideal *found; /* the generators that the result declares, or NULL */
    bool lower_bound;   /* that is the result's status */
    qth_status verdict; /* of a run that no limit stops: QTH_OK, QTH_NO, or QTH_STOPPED for want of a proof */
    Evidence evidence;  /* the weakest of the checks so far */
    Bounds bounds;      /* to fall back on */

    /* Who follows the steps */
    bool showing; /* the steps now arriving are those of the problem's own ring */
    Step chain;   /* the start of the latest descent; its ideal lasts only as long as that does */
    Watch watch;
    void (*observer)(struct Job *job, const Step *step); /* NULL, or the command's own interest in them */
    char progress[ROOM_FOR_PROGRESS];
} Job;

bool job_is_over_q(const Job *job);
int job_power(const Job *job); /* the k of the I^k that is asked about */

/* These take the options into account. */
bool job_closes(const Job *job);
bool job_normalizes_unasked(const Job *job);

/* The problem's names, with room for more. */
const char **job_names(const Job *job, int extra);

int name_number(const char *name, const char *const *names, int count); /* -1 if it is not among them */

/* The stem, or the stem with a suffix, whichever is not among the first `count` names, or the spare ones. */
const char *job_fresh_name(const Job *job, const char *stem, const char *const *names, int count);

/* Fails, placing the fault at the start of an option's value. */
NORETURN void job_refuse(const Job *job, const char *option, const char *cause);

/* The names of a table's rows by their numbers, and NULL after the last. A row whose name is empty cannot be
 * chosen. */
typedef const char *(*Choices)(int number);
int choice_number(Choices choices, const char *name);                                  /* or NOT_CHOSEN */
int job_choice(const Job *job, const char *option, const char *name, Choices choices); /* refuses any other */

#endif
