/* A lower bound from weights: where the initial forms of some generators have no common zero, whatever is as
 * heavy as those generators is integral over them. */
#ifndef QTH_INITIAL_FORMS_H
#define QTH_INITIAL_FORMS_H

#include "engine/engine.h"

/* Whether some weights show f to be in C(I^k). The order must be local or global. */
bool initial_forms_show_integral(const Ideal *I, int k, const Poly *f);

#endif
