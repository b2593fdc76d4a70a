/* A running sum of multiples of polynomials, which gives up its terms from the leading one down.
 *
 * A context has only one. Products, normal forms and standard bases all use it, so finish a sum before
 * calling them. */
#ifndef QTH_SUM_H
#define QTH_SUM_H

#include "state.h"

void sum_start(const Ring *R);
void sum_add(Coef c, const Exponent *m, const Poly *f); /* c m f; m may be NULL */
void sum_add_term(const Ring *R, Coef c, const Exponent *m);
void sum_add_product(const Poly *f, const Poly *g);

/* Removes the leading monomial, even if its coefficient *c has cancelled; or returns NULL. The monomial is
 * valid until the next addition. sum_pass_on then puts that term in the result. */
const Exponent *sum_pop(const Ring *R, Coef *c);
void sum_pass_on(const Ring *R);

const Poly *sum_finish(const Ring *R); /* the terms passed on, and those not yet popped */

/* Ends a sum without sum_finish. While one is open, the rivals in a race have to wait. */
void sum_close(const Ring *R);

/* For the engine itself. A batch of sums can run side by side, as the rows of a matrix. They share
 * the work of finding and ordering monomials, and their arithmetic vectorizes. Its size is 1 or FULL_BATCH.
 */

void sum_start_batch(const Ring *R, int batch);

/* Adds c m f to one of the sums, from term `first` on, without the terms that reach the corner. */
void sum_add_to_one(int which, Coef c, const Exponent *m, const Poly *f, int first, Weight corner);

/* How many terms of m f, from `first` on, are lighter than the corner. */
uint32_t terms_below(const Exponent *m, const Poly *f, int first, Weight corner);

/* Adds c[which] times the same terms to each sum. */
void sum_add_row(Engine *engine, const Coef *c, const uint32_t *numbers, const Coef *coef, uint32_t count);

/* Removes the leading monomial, and returns its number. *c gets its coefficient in each sum, or NULL if all
 * are 0. */
uint32_t sum_pop_batch(Engine *engine, const Coef **c);

/* The polynomial with the monomials passed on, and every `stride`th of these coefficients. */
const Poly *sum_result(const Ring *R, const Coef *coef, size_t stride);

#endif
