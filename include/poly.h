/* Polynomials over F_p, in an order given by a matrix of weights (section 5). */
#ifndef QTH_POLY_H
#define QTH_POLY_H

#include "gf.h"

#define MAX_VARIABLES 1000
#define MAX_GIVEN_WEIGHT MIN(MAX_EXPONENT, 1L << 20) /* in a problem file */

/* The paper's A = F_p[y; x]/J. Variables are known by their numbers, from 0. */
typedef struct Ring {
    Context *ctx;
    Field field;
    int n;                   /* the number of variables */
    int dependent;           /* the first so many are the y of section 2; the others generate P */
    const struct Ideal *J;   /* the relations, or NULL for none; see ring_quotient in module.h */
    int rows;                /* of the matrix */
    const Exponent *matrix;  /* row r gives variable v the weight matrix[r * n + v] */
    const Exponent *degree;  /* of each variable: positive, and stored as one more row below the matrix */
    bool global, local;      /* every variable is above 1; every one is below 1. A mixed order is neither */
    int width;               /* the length of a monomial */
    const Exponent *factors; /* each variable as a monomial, and then 1 */
} Ring;

/* Each row is >= 0 or <= 0, and each variable needs a weight other than 0 in some row. The degree is the
 * first row that weighs every variable, without its sign; if there is none, each variable has degree 1. */
Ring *ring_new(Context *ctx, const Field *F, int n, int rows, const Exponent *matrix);

Ring *ring_by_degree(Context *ctx, const Field *F, int n, bool local); /* one row, of 1s or of -1s */

/* The paper's W(A), with no negative entry. Row r gives variable v the weight entry[r * n + v]. */
typedef struct {
    int rows;
    Exponent *entry;
} Weights;

/* The order of a problem file: by the weights, or by degree if there are no rows. In a tie, the monomial with
 * more of the dependent variables leads. */
Ring *ring_by_weights(Context *ctx, const Field *F, int n, int dependent, Weights weights, bool local);

bool ring_is_local_variable(const Ring *R, int v);

/* A monomial is an array m. First come the exponents, m[v]; then the weight under each row; and last the
 * degree. */

static inline const Exponent *mono_variable(const Ring *R, int v) {
    return R->factors + (size_t)v * (size_t)R->width;
}
static inline const Exponent *mono_one(const Ring *R) { return mono_variable(R, R->n); }
static inline Exponent mono_degree(const Ring *R, const Exponent *m) { return m[R->n + R->rows]; }

/* The weight under row r, without its sign, as in Definition 6b. */
static inline Exponent mono_weight(const Ring *R, const Exponent *m, int r) {
    return (Exponent)(m[R->n + r] < 0 ? -m[R->n + r] : m[R->n + r]);
}

int mono_compare(const Ring *R, const Exponent *a, const Exponent *b); /* positive when a leads b */
bool mono_divides(const Ring *R, const Exponent *a, const Exponent *b);
int mono_pure_power(const Ring *R, const Exponent *m); /* its one variable, or -1 */

/* These write their result into their second argument. An exponent or weight that overflows is an error. */
Exponent *mono_new(const Ring *R);                            /* the monomial 1 */
void mono_raise(const Ring *R, Exponent *m, int v, Weight e); /* m *= (variable v)^e; e < 0 divides */
void mono_multiply(const Ring *R, Exponent *product, const Exponent *a, const Exponent *b);
void mono_divide(const Ring *R, Exponent *quotient, const Exponent *a, const Exponent *b);
void mono_lcm(const Ring *R, Exponent *lcm, const Exponent *a, const Exponent *b);

/* A polynomial is its nonzero terms, from the leading one down. It never changes once made, so it may be
 * shared. Arithmetic takes no notice of J. */
typedef struct Poly {
    const Ring *ring;
    int length;
    Exponent degree; /* the highest of any term */
    Coef *coef;
    Exponent monomials[];
} Poly;

static inline bool poly_is_zero(const Poly *f) { return f->length == 0; }
static inline bool poly_is_constant(const Poly *f) { return f->degree == 0; }
static inline const Exponent *poly_lead(const Poly *f) { return f->monomials; }
static inline const Exponent *poly_monomial(const Poly *f, int i) {
    return f->monomials + (size_t)i * (size_t)f->ring->width;
}

/* To build one: start with room for its terms, append them, and collect them unless they came in order. */
Poly *poly_new(const Ring *R, int room);
void poly_append(Poly *f, Coef c, const Exponent *m); /* a c of 0 is skipped */
const Poly *poly_collect(Poly *terms);                /* sorts, and adds like terms; `terms` is used up */

const Poly *poly_term(const Ring *R, Coef c, const Exponent *m);
const Poly *poly_constant(const Ring *R, Coef c);
const Poly *poly_variable(const Ring *R, int v, Weight e); /* to the power e */
const Poly *poly_variable_minus(const Ring *R, int v, Coef c);

const Poly *poly_add_multiple(const Poly *f, Coef c, const Poly *g); /* f + c g */
const Poly *poly_add(const Poly *f, const Poly *g);
const Poly *poly_sub(const Poly *f, const Poly *g);
const Poly *poly_scale(const Poly *f, Coef c, const Exponent *m);      /* c m f; m may be NULL for 1 */
const Poly *poly_divide_by_monomial(const Poly *f, const Exponent *m); /* m divides each term */
const Poly *poly_monic(const Poly *f);
const Poly *poly_mul(const Poly *f, const Poly *g);
const Poly *poly_frobenius(const Poly *f, Exponent Q); /* f^Q, for Q a power of p */
const Poly *poly_pow(const Poly *f, Weight e);

bool poly_equal(const Poly *f, const Poly *g);
Coef poly_coefficient_of(const Poly *f, const Exponent *m);
Coef poly_constant_term(const Poly *f);
Exponent poly_degree_in(const Poly *f, int v);
const Poly *poly_coefficient(const Poly *f, int v, Exponent e); /* of (variable v)^e */
const Poly *poly_derivative(const Poly *f, int v);
const Poly *poly_substitute(const Poly *f, int v, const Poly *image);

/* f in the ring R, with variable v renamed to where[v]; -1 sets it to 1. */
const Poly *poly_rename(const Ring *R, const Poly *f, const int *where);

/* f in the ring R, with the same numbers for the variables. Any that R lacks are set to 1. */
const Poly *poly_in(const Ring *R, const Poly *f);

/* Text such as "y^2 - 3*x*y + 1", with names[v] for variable v. A name such as t^-1 has the powers t^-2, ...
 */
const char *poly_write(const Poly *f, const char *const *names);

/* Frees all that was made since mark, except f. */
const Poly *poly_return(const Poly *f, Mark mark);

/* A stable sort of pointers, by compare(a, b, data) <= 0. qsort would order ties differently on each
 * platform. */
typedef int (*Comparison)(const void *a, const void *b, const void *data);
void sort_pointers(Context *ctx, const void **items, int count, Comparison compare, const void *data);

#endif
