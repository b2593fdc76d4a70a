/* The problems that a script poses, one for each kind of command, and the words that say where each is from.
 *
 * All of them lie in the polynomial ring of one draft, so that the options are read once. */
#ifndef QTH_READING_H
#define QTH_READING_H

#include "read/draft.h"

/* What a closing call asks for. */
typedef enum {
    TOPIC_CLOSURE,
    TOPIC_NORMALIZATION,
    TOPIC_BASIS, /* an integral basis */
    TOPIC_NORMALITY,
    TOPIC_INVARIANT, /* of a ring: its genus, its conductor, or delta at some points */
    TOPIC_DELTA,     /* the delta invariant at the origin */
    TOPIC_REES,      /* the Rees algebra of the ideal as it is given */

    /* These measure an ideal. They bear on no command but invariants. */
    TOPIC_MULTIPLICITY,
    TOPIC_SPREAD,    /* the analytic spread or a minimal reduction, at the origin */
    TOPIC_REDUCTION, /* whether another ideal is a reduction, or its number, at the origin */
    TOPICS,
    NO_TOPIC = TOPICS
} Topic;

/* Whether such a call is always the question. One for the genus, say, is as often an aside. */
static inline bool topic_is_firm(Topic topic) {
    return topic == TOPIC_CLOSURE || topic == TOPIC_NORMALIZATION || topic == TOPIC_BASIS;
}

enum { FIRST_MEASURE = TOPIC_MULTIPLICITY };
static inline bool topic_is_measure(Topic topic) { return topic >= TOPIC_MULTIPLICITY && topic != NO_TOPIC; }

typedef enum {
    FOR_IDEAL,
    FOR_REES,
    FOR_MEASURE,
    FOR_RING,
    FOR_CURVE,
    FOR_GIVEN_IDEAL, /* the ideal is that of the option -e */
    PURPOSES
} Purpose;

static inline bool purpose_is_ring(Purpose purpose) { return purpose == FOR_RING || purpose == FOR_CURVE; }

typedef struct {
    Topic topic;
    const char *words; /* such as "normalI (line 3)"; NULL if there is no such call */
} Citation;

/* What a call for an integral basis says beside its curve. */
typedef struct {
    int variable;    /* the number of the integral one, from 1; 0 if none is given */
    bool is_partial; /* an option confines the basis to some of the singular points */
} BasisWish;

typedef struct {
    const char *refusal; /* NULL, or the error for a command with this purpose */
    const Ideal *relations, *ideal;
    const Ideal *candidate; /* for a reduction of the ideal, or NULL */
    int power;
    BasisWish basis;
    const char *ring_words, *ideal_words;
    Citation call;  /* from which the problem is taken */
    Citation later; /* the script's last call, if that asks something else */
} Reading;

enum { MOST_NOTES = 3 }; /* on the field, on the lines of a transcript, and on the statements passed over */

typedef struct Readings {
    const char *system;
    Reading by_purpose[PURPOSES];
    const Ideal *relations, *ideal; /* the draft's, before any option has replaced them */
    Citation measure;               /* the last call that measures an ideal */
    const char *notes[MOST_NOTES];  /* each may be NULL */

    /* Where the system reads a place otherwise than it is written, the script is read both ways. */
    const struct Readings *as_written;
    const char *ambiguity; /* NULL, or the error if the two differ */
} Readings;

/* The draft with the problem for this purpose, which *reading then describes. Fails if the script does not
 * settle it. */
Draft reading_draft(const Draft *draft, Purpose purpose, Reading *reading);

/* Whether the two lists are the same, but for a scalar on each generator. */
bool reading_proportional(const Ideal *I, const Ideal *K);

/* One line on what was read. `answered` is the topic that the command answers, or NO_TOPIC. */
const char *reading_line(const Draft *draft, const Reading *reading, Topic answered);

/* Why the answer is not that of the call, or NULL if it is. */
const char *reading_mismatch(Context *ctx, Citation call, Topic answered);

#endif
