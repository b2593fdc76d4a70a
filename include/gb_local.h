/* Lists of generators, Mora's normal form and standard bases (section 3), in local, global and mixed orders.
 *
 * The order says which ring is meant: every polynomial led by a constant counts as a unit. In a global order
 * those are just the constants. In a local order, 1 + x is one, and we are working at the origin. */
#ifndef QTH_GB_LOCAL_H
#define QTH_GB_LOCAL_H

#include "poly.h"

#define NO_CORNER MAX_WEIGHT

/* A list of polynomials. It stands for the ideal that they generate in A = F_p[vars]/J.
 *
 * The last three fields only remember what Buchberger's loop has found out, to save finding it again. A new
 * list knows nothing: they are false, NO_CORNER and NULL. Take the list (x^2 - y^3, xy) at the origin.
 * gb_standard turns it into (x^2 - y^3, xy, y^4), and sets all three. */
typedef struct Ideal {
    const Ring *ring;
    int count;
    const Poly **g; /* none is zero */

    /* The list is a standard basis of the ideal plus J, so division by it tests membership. */
    bool standard;

    /* The ideal has every monomial of this weight or more, so division may drop those. Here it is 4. */
    Weight corner;

    /* The list that the basis came from, if that was shorter: products are cheaper from two generators than
     * from three. */
    const struct Ideal *shorter;
} Ideal;

Ideal *ideal_new(const Ring *R); /* empty */
Ideal *ideal_of(const Poly *f);
void ideal_push(Ideal *I, const Poly *f);        /* zero is skipped */
void ideal_append(Ideal *I, const Ideal *other); /* other may be NULL */
Ideal *ideal_in(const Ring *R, const Ideal *I);  /* a new list, of the poly_in; I may be NULL */
Ideal *ideal_rename(const Ring *R, const Ideal *I, const int *where); /* the same, by poly_rename */
Ideal *ideal_copy(const Ideal *I);                                    /* of the list alone */
Ideal *ideal_sorted(const Ideal *I);    /* by the degree of the lead, and then the leading one first */
bool ideal_is_monomial(const Ideal *I); /* each generator is one term, and there are no relations */

void ideal_keep(const Ideal *I, Mark mark);           /* as ctx_keep */
const Ideal *ideal_return(const Ideal *I, Mark mark); /* frees all that was made since mark, except I */

/* The first generator whose lead divides m, or -1. */
int gb_divisor(const Ideal *G, const Exponent *m);

/* Whether plain division by G is known to end. Then no unit is needed, and modulo a standard basis the normal
 * form is linear. */
static inline bool gb_is_linear(const Ideal *G) { return G->ring->global || G->corner != NO_CORNER; }

/* An r with unit * f = r modulo G's list, whose lead no lead of G divides. unit may be NULL. */
const Poly *gb_mora(const Poly *f, const Ideal *G, const Poly **unit);

/* The same; but if gb_is_linear(G), no term of r is divisible. Modulo a standard basis, r is zero exactly
 * when f is in the ideal. G may be NULL for an empty list. */
const Poly *gb_normal_form(const Poly *f, const Ideal *G);

/* Replaces each f[i] by its normal form. G is not NULL. */
void gb_normal_forms(const Poly **f, int count, const Ideal *G);

/* If f is its lead times a unit, that monomial; otherwise f. */
const Poly *gb_without_unit(const Poly *f);

/* A standard basis of I + J: monic, with no lead dividing another, and in the order of ideal_sorted. If
 * gb_is_linear holds for it, it is reduced, and so the same for every list that generates the ideal. */
const Ideal *gb_standard(const Ideal *I);

/* The same for known + I, where known is NULL or a standard basis of an ideal that contains J. */
const Ideal *gb_extend(const Ideal *known, const Ideal *I);

/* Whether the leads include a power of every variable. For a standard basis, that says that A/G is finite. */
bool gb_is_finite(const Ideal *G);

/* The monomials that no lead of G divides, the leading one first: a basis of A/G. G must be finite. */
const Ideal *gb_staircase(const Ideal *G);

/* Appends those multiples of f, by monomials in the variables from `first` to `last`, whose lead no lead of G
 * divides. There must be only finitely many. */
void gb_list_multiples(Ideal *found, const Poly *f, int first, int last, const Ideal *G);

/* Whether, in this order, a standard basis with A/G finite gets a corner. */
bool gb_has_corners(const Ring *R);

#endif
