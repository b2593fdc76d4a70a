/* The sheet on which a trace is written: its lines, and polynomials and lists short enough to stand in them.
 */
#ifndef QTH_SHEET_H
#define QTH_SHEET_H

#include "gb_local.h"
#include "node.h"

typedef struct {
    Context *ctx;
    Node *lines;
    const Formula *(*formula_of)(const void *data, const Poly *f);
    const void *data;
} Sheet;

/* Adds a sentence, from a template as in formula.h. */
void sheet_line(const Sheet *sheet, const char *format, ...);
void sheet_line_list(const Sheet *sheet, const char *format, va_list arguments);

/* These give the beginning of a long one, and say how much there is in all. */
const Formula *sheet_poly(const Sheet *sheet, const Poly *f);
const Formula *sheet_list(const Sheet *sheet, const Ideal *I, int room);

int sheet_width(const Sheet *sheet, const Formula *formula); /* in characters */

/* In characters: about four lines for an ideal that the reader goes on with, and one for any other. */
enum { ROOM_FOR_GENERATORS = 360, ROOM_FOR_PRODUCTS = 120 };

#endif
