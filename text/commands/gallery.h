/* Gathers what the picture of a result shows: the modules of each descent while the command runs, and the
 * ideals once it has ended. */
#ifndef QTH_GALLERY_H
#define QTH_GALLERY_H

#include "job.h"
#include "write/picture.h"

enum { MOST_FRAMES = 24 }; /* a page of small panels */

/* M_index, in the descent for round j at level k. Its staircase is pinned. */
typedef struct {
    int k, j, index;
    bool for_ring; /* the descent is that for rings */
    bool last;     /* it equals the next one */
    const Staircase *stairs;
} Snapshot;

typedef struct {
    bool ready;       /* the problem's ring is */
    bool stopped;     /* then job->found is a lower bound, or NULL */
    Snapshot descent; /* k, j and for_ring of the descent under way */
    Snapshot snapshot[MOST_FRAMES];
    int count;
    bool overflowed; /* there were more modules than that */
} Gallery;

void gallery_clear(Gallery *gallery, Context *ctx);
void gallery_step(Gallery *gallery, const Job *job, const Step *step);

/* Enters the picture in characters under the key "picture", or else a note that says why there is none. */
void gallery_enter(const Gallery *gallery, Job *job);

/* Adds the SVG document and returns NULL, or returns why there is no picture. */
const char *gallery_svg(const Gallery *gallery, const Job *job, Buffer *out);

#endif
