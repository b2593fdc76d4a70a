/* Gathers what the picture of a result shows: the modules of each descent while the command runs, and the
 * ideals once it has ended. */
#ifndef QTH_GALLERY_H
#define QTH_GALLERY_H

#include "job.h"
#include "write/picture.h"

enum { MOST_FRAMES = 24 }; /* a page of small panels */

typedef struct {
    bool ready;               /* the problem's ring is */
    bool stopped;             /* then job->found is a lower bound, or NULL */
    Frame frame[MOST_FRAMES]; /* their staircases and words lie in the result's store */
    int count;
    bool ended;      /* the last of them is the end of its descent */
    bool overflowed; /* there were more modules than that */
} Gallery;

void gallery_step(Gallery *gallery, Job *job, const Step *step);

/* Enters the picture in characters under the key "picture", or else a note that says why there is none. */
void gallery_enter(const Gallery *gallery, Job *job);

/* Adds the SVG document, or fails and says why there is no picture. */
void gallery_svg(const Gallery *gallery, const Job *job, Buffer *out);

#endif
