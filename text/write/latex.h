/* Words, formulas and problems in LaTeX that needs no packages. */
#ifndef QTH_LATEX_H
#define QTH_LATEX_H

#include "declaration.h"

void latex_add_words(Buffer *out, const char *words);
void latex_add_formula(Buffer *out, const Formula *formula); /* without the spaces that indent a sentence */
void latex_add_problem(Buffer *out, const Declaration *ring, const Node *ideal);

#endif
