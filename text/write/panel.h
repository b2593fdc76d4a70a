/* One staircase inside another, drawn in SVG. In two variables a monomial is a point, and an ideal is the
 * region above its staircase. In three, each monomial outside the inner ideal is a cube, seen from the
 * direction (1, 1, 1). */
#ifndef QTH_PANEL_H
#define QTH_PANEL_H

#include "picture.h"
#include "svg.h"

/* How the cells of a grid are laid out. Several panels may share one view. */
typedef struct {
    const Picture *picture;
    Grid grid;
    Pixel size;
    Pixel origin;              /* from the panel's top left corner */
    Pixel unit[AXES];          /* one cell along each axis */
    bool dots;                 /* there is room to mark single monomials */
    const Staircase *numbered; /* the corners that bear the numbers 1, 2, ..., or NULL */
} View;

View view_new(const Picture *picture, int width, bool with_frames);
bool view_has_cuts(const View *view); /* infinitely many monomials lie outside the inner ideal */

typedef struct {
    const Staircase *inner, *outer;
    Paint change;  /* of what lies between the two */
    bool detailed; /* with the Newton polyhedron */
} Panel;

void panel_draw(const View *view, const Panel *panel, Buffer *out); /* between (0, 0) and view->size */

#endif
