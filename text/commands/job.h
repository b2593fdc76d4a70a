/* One run of one command: its options, its problem, and the report that it fills as it goes. */
#ifndef QTH_JOB_H
#define QTH_JOB_H

#include "closure/bounds.h"
#include "evidence/verify_ideal.h"
#include "evidence/verify_ring.h"
#include "read/problem.h"
#include "write/coefficients.h"
#include "write/report.h"
#include "write/sheet.h"

typedef struct {
    Overrides overrides;
    Method method;
    int64_t Q; /* 0 for p */
    bool trace, witness, module, normalize, verify, plain, picture;
    bool alone;        /* member --alone */
    bool components;   /* normalize --components */
    bool level_zero;   /* rees --levels 0 */
    bool no_relations; /* rees --no-relations */
    const char *holds; /* a relation to test, or NULL */
    const char *seed;  /* of the primes for a problem over Q; NULL for the problem itself */
} Options;

/* What a check of --verify shows, from the strongest kind down. */
typedef enum { EVIDENCE_PROOF, EVIDENCE_MODULAR, EVIDENCE_WEAK, EVIDENCE_NONE } Evidence;

/* The division or standard basis whose steps go into the trace. Those of any other are passed over. */
typedef struct {
    bool on;
    const char *const *names; /* of its ring's variables; NULL for the problem's */
    int steps;                /* so far */
    int divisions;            /* steps of division since Buchberger's loop last had a remainder */
} Watch;

/* Variables of the given ring that the problem does not use, and has set aside. */
typedef struct {
    int count;
    const char **name;
    const Coef *point;
} Spare;

typedef struct {
    const char *command;
    const char *text; /* POLY, or NULL */
    int number;       /* the power, or the number of levels; 0 if not given */
} Request;

typedef struct {
    Context *ctx;
    char *message;
    Options options;
    const Draft *draft;
    Request request;
    const struct Command *command;
    int number;      /* that of the request, or of a script's closing call */
    bool level_zero; /* rees gives rees(I), by the option or for a script that ends by asking for it */
    bool
        rees_ideal; /* that script wants all the relations of A[It], even those that the defining ones give */

    Problem problem;
    Coef prime;       /* the one that stands in for Q in this run, or 0 */
    int tried;        /* the number of primes so far, with this one */
    Buffer prime_log; /* a line for each; pinned, so that it outlives a stop */
    Problem exact;    /* the problem before it was reduced modulo the prime */
    Spare spare;
    bool normalized; /* the problem has moved to a larger ring, its normalization */
    const Poly *f;
    Exponent Q;
    Method method;       /* the option, or METHOD_PLAIN */
    const Ideal *answer; /* the generators that closure, phi or std has found, or NULL */
    Report report;
    Evidence evidence; /* the weakest of the checks so far */
    int exit_status;

    bool showing; /* the steps now arriving are those of the problem's own ring */
    Step chain;   /* the start of the latest descent; its ideal lasts only as long as that does */
    Watch watch;
    Bounds bounds; /* to fall back on */
    char progress[96];
} Job;

/* job.c: entering results. The point is moved back. Where `names` is NULL, they are the problem's. */
const char *job_text(const Job *job, const Poly *f, const char *const *names);
const char *job_tuple(const Job *job, const Ideal *I, const char *const *names); /* (f, g, ...) */
Node *job_list(Job *job, const char *key, const char *label, const Ideal *I, const char *const *names);
const Ideal *job_generators(const Job *job, const Ideal *I); /* minimal ones, or with --module those over P */
Node *job_add(Job *job, NodeKind kind, const char *key, const char *label, const char *text);
Node *job_define(Job *job, Node *list, const char *name, const char *value);
Node *job_ring(Job *job, const Problem *problem);
void job_declare(Job *job, const Problem *problem);

/* proof is NULL for a lower bound. While a prime stands in for Q, the status is `modular` in either case. */
void job_status(Job *job, const char *method, const char *proof);

void job_note(Job *job, const char *note);

void job_say(Job *job, const char *words); /* enters a finding in words */

/* Enters a yes or no under `key`. A yes is also said in words. */
void job_finding(Job *job, const char *key, bool holds, const char *words);

/* Enters what --verify found of one claim. `how` is NULL if it could not be checked. */
void job_checked(Job *job, const char *claim, const char *how);

/* The stem, or the stem with a suffix, whichever is not among the first `count` names, or the spare ones. */
const char *job_fresh_name(const Job *job, const char *stem, const char *const *names, int count);

/* The problem's names, with room for more. */
const char **job_names(const Job *job, int extra);

static inline bool job_is_over_q(const Job *job) {
    return field_is_rational(&job->draft->parser.ring->field);
}

/* Fails, placing the fault at the start of an option's value. */
NORETURN void job_refuse(const Job *job, const char *option, const char *cause);

/* The number of the value in a list such as "auto|paper". Refuses any other. */
int job_choice(const Job *job, const char *option, const char *value, const char *list);

/* idle_options.c */
void job_note_idle_options(Job *job);

/* unused.c */

/* Moves the problem, before its ring has relations, to the variables that it uses. */
void job_drop_unused(Job *job, bool shows_a_ring);
Problem job_with_spare(const Job *job, const Problem *problem); /* for showing its ring */
void job_list_spare(Job *job, Node *list); /* adds the equations of the point in the spare variables */

/* trace.c */
void trace_step(Job *job, const Step *step);
void trace_progress(Job *job, const Progress *progress);
PRINTF_LIKE(2) void trace_line(Job *job, const char *format, ...); /* with formulas between dollar signs */
Sheet trace_sheet(Job *job);
void trace_new_ring(Job *job); /* names the variables that normalizing has brought in */
void trace_finish(Job *job);   /* says so if there was no step to show */

/* With --trace and a small p, shows the paper's loop up to level k, whatever method is to give the proof. */
void trace_paper_loop(Job *job, int k);

/* trace_division.c: each of these does nothing without --trace. */
void trace_division_step(Job *job, const Step *step);
void trace_standard_basis(Job *job);
void trace_normal_form(Job *job, const Ideal *G, const Poly *remainder); /* of job->f, by the basis G */
void trace_theorem_2(Job *job, const Rees *S, const Poly *f, const char *const *names);
void trace_outside(Job *job, int k); /* why job->f is not in C(I^k) */

/* evidence.c */
void evidence_equations(Job *job, const Ideal *elements, int k,
                        bool whole); /* whole: all the new generators */
void evidence_exclusion(Job *job, const Solver *solver, int k);

typedef struct Command {
    void (*open)(Job *job); /* enters what can be said at once, so that a limit leaves a report to print */
    void (*work)(Job *job);
} Command;

extern const Command command_closure, command_phi, command_std, command_nf, command_member, command_rees,
    command_normalize, command_local;

/* Notes that I is the unit ideal at the point, where the user may not have meant that. */
void job_hint_if_unit(Job *job);

/* After a limit, enters the best lower bound as the closure's generators, and the best upper bound. */
void job_salvage_closure(Job *job);

/* Why the ring of the problem is refused as not reduced, with a nilpotent element if one is soon found. */
const char *job_not_reduced(Job *job);

/* Moves the problem to the normalization of its ring, with a note if that is another ring. */
void job_normalize(Job *job);

/* Enters Theorem 2's normal form of job->f, whose order is known. */
void job_normal_form(Job *job, Solver *solver, int order);

/* Takes that form out again, with a note that it is too long to lift. Returns whether there was one. */
bool job_drop_normal_form(Job *job);

#endif
