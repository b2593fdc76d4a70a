/* The elements of an SVG drawing, and the styles that qth's pictures use. Lengths are whole pixels. */
#ifndef QTH_SVG_H
#define QTH_SVG_H

#include "buffer.h"

typedef struct {
    int x, y; /* y grows downward */
} Pixel;

enum { SVG_FONT = 13, SVG_LETTER = 8 }; /* the height of plain text, and a generous width for one letter */
enum { SVG_DISC = 16 };                 /* the width of a numbered corner */

/* What a picture says of a monomial. In every panel, each of these has a colour and a texture of its own. */
typedef enum {
    PAINT_INSIDE,  /* the ideal that the panel shows: blue */
    PAINT_OUTSIDE, /* grey */
    PAINT_GAINED,  /* orange, with slanting lines */
    PAINT_LEAVING, /* purple, with specks */
    PAINTS
} Paint;

/* The three faces of a cube, and the face that cuts an endless row of them. The plane has the lightest. */
typedef enum { SHADE_LEFT, SHADE_RIGHT, SHADE_TOP, SHADE_CUT, SHADES } Shade;

/* Styles are attributes and not CSS, so that they cannot leak into a page that holds the drawing. */
#define STYLE_NEWTON "fill='none' stroke='#a3123a' stroke-width='2' stroke-dasharray='7 4'"
#define STYLE_AXIS "fill='none' stroke='#333'"
#define STYLE_START ""
#define STYLE_MIDDLE "text-anchor='middle'"
#define STYLE_END "text-anchor='end'"

void svg_open(Buffer *out, Pixel size, const char *title); /* the start of a document */
void svg_close(Buffer *out);
const char *svg_style(Context *ctx, Paint paint, Shade shade);

/* Digits after ^ are raised, those after _ are lowered, and phi_2 gets its Greek letter. */
void svg_text(Buffer *out, Pixel at, const char *style, const char *text);
void svg_dot(Buffer *out, Pixel at, Paint paint); /* a monomial in the plane; each paint has its shape */
void svg_corner(Buffer *out, Pixel at);
void svg_numbered_corner(Buffer *out, Pixel at, int number);

/* A path is gathered in a buffer of its own. An empty one is not drawn. */
void svg_move(Buffer *path, Pixel to);
void svg_line(Buffer *path, Pixel to);
void svg_path(Buffer *out, const Buffer *path, const char *style);

#endif
