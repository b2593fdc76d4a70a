/* Checks on rings; see check.h. The ring is A with numerators/D adjoined, and A's order is global. */
#ifndef QTH_VERIFY_RING_H
#define QTH_VERIFY_RING_H

#include "check.h"
#include "rees.h"
#include "rings/normal.h"
#include "rings/split.h"

const char *verify_denominator(const Poly *D); /* it is no zero divisor */

/* No other fraction is integral. shown may be NULL. */
const char *verify_normalization(const Presentation *shown, const Ideal *numerators, const Poly *D,
                                 NormalSource source);

/* The presented ring maps to the fractions; A maps to it and back by the identity; it has no further
 * kernel. */
const char *verify_relations_hold(const Presentation *shown, const Ideal *numerators, const Poly *D);
const char *verify_embedding(const Presentation *shown, const Ideal *numerators, const Poly *D);
const char *verify_relations_complete(const Presentation *shown, const Ideal *numerators, const Poly *D);

/* For a basis as in rings/free_basis.h: its elements are independent over P, and span a module over their
 * ring that holds 1. Their leads differ in the y, so that no other basis of the module has lower ones. */
const char *verify_free_basis(Fractions basis);
const char *verify_same_module(Fractions first, Fractions second); /* over A, in any two orders */

/* The parts make up A, and no two share a component. Trimmed ones are not checked. */
const char *verify_parts(const Ring *A, const Parts *parts);

const char *verify_local(const LocalPresentation *L, const Ring *A); /* it is A at the origin */

#endif
