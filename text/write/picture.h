/* A picture of an ideal inside a larger one, and its two drawings: in characters, and as SVG. Both use whole
 * numbers alone, and scale large exponents so that the drawing stays small. */
#ifndef QTH_PICTURE_H
#define QTH_PICTURE_H

#include "evidence/staircase.h"
#include "node.h"

/* One module of a descent. */
typedef struct {
    const char *heading; /* of the descent that starts here, or NULL */
    const char *name;
    const Staircase *module;
} Frame;

enum { CAPTION_GAINS, CAPTION_LEADS, CAPTION_MODULAR, CAPTION_STOPPED, CAPTIONS }; /* from the top down */

typedef struct {
    Context *ctx;
    int n; /* 2 or 3 */
    const char *axis[AXES];
    const char *title;
    const char *subject;           /* the ideal and its ring, for a drawing that stands alone */
    const char *caption[CAPTIONS]; /* any may be NULL */

    const Staircase *inner, *outer;      /* they are the same if there is only one ideal to show */
    const char *inner_name, *outer_name; /* and then outer_name is NULL */
    Outline outline;                     /* with no edges if the Newton polyhedron is not shown */

    const Frame *frame;
    int frames;
    const char *frames_note; /* why some are missing, or NULL */
} Picture;

/* picture.c: what the drawings share. */
Grid picture_grid(const Picture *picture, int most_cells, bool with_frames);
const char *picture_scale(const Picture *picture, const Grid *grid); /* in words; NULL if it is not scaled */
int picture_tick_gap(int least);                                     /* a round number of cells */

/* Returns the first line of a paragraph, of at most `width` characters. *text moves on to the rest. */
const char *picture_next_line(Context *ctx, const char **text, int width);

/* picture_text.c: for two variables. Adds the lines to a list. None is empty. */
void picture_text(const Picture *picture, Node *lines);

/* picture_svg.c */
void picture_svg(const Picture *picture, Buffer *out);

#endif
