/* Printed polynomials, respelled for Singular, Macaulay2 and LaTeX. */
#ifndef QTH_FORMULA_H
#define QTH_FORMULA_H

#include "report.h"

typedef struct {
    Context *ctx;
    const Node *vars, *point;
    const char **name; /* each variable as the other system may spell it */
    bool moved;        /* the point is not the origin */
} Spelling;

Spelling formula_spelling(Context *ctx, const Node *vars, const Node *point, bool m2);

/* The stem, lengthened until no variable is spelled so. */
const char *formula_free_name(const Spelling *spelling, const char *stem);

/* Those systems localize only at the origin, so the point is moved there. */
void formula_script(Buffer *out, const Spelling *spelling, const char *formula);

void formula_latex(Buffer *out, const char *formula);
void formula_latex_text(Buffer *out, const char *text);

#endif
