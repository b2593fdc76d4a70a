/* The integer types of the top-level files. Nothing else in them depends on the width of int.
 *
 * The narrow types are chosen where int has 16 bits, or by -DQTH_NARROW. beyond/ and text/ need the wide
 * ones. */
#ifndef QTH_WIDTHS_H
#define QTH_WIDTHS_H

#include <limits.h>
#include <stdint.h>

#if INT_MAX < INT32_MAX || defined(QTH_NARROW)

typedef uint8_t Coef;      /* an element of F_p, for p < 2^8 */
typedef uint16_t WideCoef; /* the product of two */
typedef int16_t Exponent;  /* an exponent, or the weight of a monomial */
typedef int32_t Weight;    /* the product of two */
typedef uint32_t Counter;  /* counts blocks of memory, and steps of work */
#define MAX_PRIME UINT8_MAX
#define MAX_EXPONENT INT16_MAX
#define MAX_WEIGHT INT32_MAX

#else

typedef uint32_t Coef; /* for p < 2^31 */
typedef uint64_t WideCoef;
typedef int32_t Exponent;
typedef int64_t Weight;
typedef uint64_t Counter;
#define MAX_PRIME INT32_MAX
#define MAX_EXPONENT INT32_MAX
#define MAX_WEIGHT INT64_MAX

#endif
#endif
