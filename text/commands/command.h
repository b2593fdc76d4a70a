/* The table of commands. A row says all that the rest of the program may know of its command: the command
 * line, the refusals, the notes and the stages read its fields, and never ask which command it is.
 *
 * To add one, write command_NAME.c, which defines the row command_NAME, and add NAME to COMMANDS. A field
 * that is left out gives a plain question about an ideal. */
#ifndef QTH_COMMAND_H
#define QTH_COMMAND_H

#include "scripts/reading.h"

/* In the order of --help. */
/* clang-format off */
#define COMMANDS(ROW) \
    ROW(closure) ROW(member) ROW(rees) ROW(invariants) ROW(normalize) ROW(curve) \
    ROW(local) ROW(phi) ROW(std) ROW(nf)
/* clang-format on */

/* The options that only some commands take. */
enum {
    TAKES_POWER = 1 << 0,
    TAKES_LEVELS = 1 << 1, /* and the other options on the Rees algebra */
    TAKES_COMPONENTS = 1 << 2,
    TAKES_MODULE = 1 << 3,
    TAKES_WITNESS = 1 << 4,
    TAKES_ALONE = 1 << 5,
    TAKES_PICTURE = 1 << 6,
    TAKES_REDUCTION = 1 << 7,
    TAKES_BASIS = 1 << 8
};

typedef enum {
    NORMALIZES_ON_REQUEST, /* with --normalize, the work starts in the normalization */
    NORMALIZES_FIRST,      /* it does so unasked, unless --plain or --levels 0 keeps the ring as given */
    NORMALIZES_ITSELF,     /* the normalization is the answer */
    NORMALIZES_NEVER       /* the answer is about the singularities of the ring as given */
} Normalizing;

#define PAPERS_LOOP_NEEDS_PRIME                                                                              \
    "the paper's loop takes pth powers, which Q does not have; choose a prime, as with -p 5"

struct Job;

typedef struct {
    const char *name, *help;
    unsigned options; /* the TAKES_ that apply */
    bool takes_poly;

    /* The problem that it is given */
    Purpose purpose;   /* it needs no ideal if purpose_is_ring */
    bool answers_call; /* it answers a script's closing call on this topic: */
    Topic topic;
    bool needs_exact_order; /* with every tie, and not only the weights */
    bool leaves_point;      /* the point is not moved to the origin, and need not lie on the variety */
    bool ignores_unused;    /* adjoining a variable changes no answer, so unused ones are set aside */
    bool shows_ring;        /* so unused variables are set aside only where that does not show */
    Normalizing normalizes;

    /* NULL, or makes the problem as it was read into the one that is meant. It returns a note, or NULL. */
    const char *(*reshape)(struct Job *job);

    /* Its work */
    const char *needs_prime; /* NULL, or the refusal of a problem over Q */
    bool works_over_q;       /* in any ring, with no need of primes if it is quick */
    bool sums_monomials;     /* so over Q, coefficients can swell even for a monomial ideal */
    bool closes;             /* it computes closures, so --method applies */
    bool is_papers_loop;     /* so --Q applies */
    bool has_no_bounds;      /* a stopped run has no result */

    /* Enters what can be said at once, so that a limit leaves a result to print. It is called again if the
     * problem moves to its normalization. It may be NULL if there are no bounds. */
    void (*open)(struct Job *job);
    void (*work)(struct Job *job);

    /* NULL, or adds to the result after a limit, such as the best of job->bounds. */
    void (*salvage)(struct Job *job);

    /* NULL, or what a picture calls job->found, given its name for the power of I. */
    const char *(*name_found)(const struct Job *job, const char *power);
} Command;

#define DECLARE_COMMAND(NAME) extern const Command command_##NAME;
COMMANDS(DECLARE_COMMAND)

/* Both are NULL past the last. */
const Command *command_at(int number);
const char *command_name(int number);

static inline bool command_takes(const Command *command, unsigned options) {
    return (command->options & options) == options;
}

/* The commands that take these options, in words: "closure, phi and std". */
enum { ROOM_FOR_COMMAND_NAMES = 200 };
const char *commands_taking(unsigned options, char words[ROOM_FOR_COMMAND_NAMES]);

#endif
