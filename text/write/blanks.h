/* A report with blanks (coefficients.h) as an image to be lifted, and putting in the fractions. */
#ifndef QTH_BLANKS_H
#define QTH_BLANKS_H

#include "rationals/lift.h"
#include "report.h"

/* All that the node says, without the residues, and without how it was found. node may be NULL. */
const char *blanks_shape(Context *ctx, Node *node);

Image blanks_image(const Report *report, Field field);

/* `value` has a fraction for each residue of the image. */
void blanks_fill(Report *report, const Ratio *value);

#endif
