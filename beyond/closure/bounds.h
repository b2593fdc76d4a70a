/* The bounds for one closure C(I^k), gathered from whatever methods are at work on it.
 *
 * A bound names the ideal that it is about, which may belong to a smaller problem. Taking a note only copies.
 * Whether a note says anything about I is tested when a bound is asked for, so a run that finishes does not
 * pay for it. */
#ifndef QTH_BOUNDS_H
#define QTH_BOUNDS_H

#include "engine/engine.h"

enum { MOST_BOUND_NOTES = 32 };

/* Its lists are pinned, and lie in the ring of the problem. */
typedef struct {
    bool upper;
    const Ideal *bound;
    const Ideal *subject, *relations; /* both NULL if the subject is the problem's own ideal */
} BoundNote;

typedef struct {
    Context *ctx;   /* of the notes, which may outlive I */
    const Ideal *I; /* NULL while no notes are wanted */
    int k, count;
    BoundNote note[MOST_BOUND_NOTES]; /* the oldest first */
} Bounds;

/* Frees the notes, and from now on takes those about C(I^k). I may be NULL. */
void bounds_restart(Bounds *B, const Ideal *I, int k);
void bounds_note(Bounds *B, const Progress *found); /* a lower or an upper bound */

/* The bound in note number i, if it holds for C(I^k); otherwise NULL. */
const Ideal *bounds_carried(const Bounds *B, int i);

/* The best that can be made of the notes with a moment's work. */
typedef struct {
    const Ideal *lower, *fresh; /* as from ideal_generators_over; NULL if even I^k takes too long */
    const Ideal *upper;         /* generators; NULL if there is none but the whole ring */
    const Ideal *doubtful;      /* those of them outside the lower bound; NULL if not known */
    int dimensions;             /* of upper/lower over F_p; -1 unless A/lower is finite and small */
} BestBounds;

BestBounds bounds_best(const Bounds *B);

#endif
