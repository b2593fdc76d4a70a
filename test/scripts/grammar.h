/* The grammar of a system's random scripts. A rule is text with marks in it:
 *
 *   $p $i $n   a polynomial, an ideal, an integer: any expression from that table
 *   $m $v      a monomial, a variable of the current ring; $s is a monomial such as x2y, where there are any
 *   $1 $2      a number from 1 to 2, from 2 to 4
 *   $c $o      a field, a monomial order
 *   $V $#      the variables of the ring being declared, and their number; $w is a weight for each
 *   $I $F $N   the name of an ideal, a polynomial, an integer; $M of a matrix, $L of a list of polynomials
 *   $J $G      the name of an ideal, a polynomial, of another ring
 *   $C $R $U   the name of the current ring, of any ring, of any ring which then becomes the current one
 *   @I @F ...  a new name of that type; @R is a ring with new variables, @Q one with the current variables
 *   $= $!      the latest new name; the point from which it counts, if that is before the end of the rule
 *
 * A rule is chosen only if the names that it needs exist. One that is listed twice is chosen twice as often.
 */
#ifndef QTH_SCRIPTS_GRAMMAR_H
#define QTH_SCRIPTS_GRAMMAR_H

enum { MOST_VARIABLES = 4 };

/* Ends with NULL. */
typedef const char *const *Rules;

typedef struct {
    const char *declaration;
    int count;
    const char *name[MOST_VARIABLES];
} Variables;

typedef struct {
    const char *system;
    const Variables *variables; /* ends with a count of 0 */
    Rules fields, orders, monomials;
    Rules simple_integers, integers, simple_polynomials, polynomials, simple_ideals, ideals;
    Rules openings, rings, definitions, changes_of_ring, asides, closings;
    Rules traps; /* statements that are easy to misread, most with a closing call that shows it */
} Grammar;

extern const Grammar singular_grammar, macaulay2_grammar, sage_grammar;

#endif
