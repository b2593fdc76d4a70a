/* Evaluating an expression. What differs between the systems is in a Language. */
#ifndef QTH_EVALUATE_H
#define QTH_EVALUATE_H

#include "algebra.h"

/* How tightly an operator binds. */
typedef enum {
    BINDS_NOT,
    BINDS_OPTION,
    BINDS_COMPARISON,
    BINDS_JOIN,
    BINDS_RANGE,
    BINDS_SUM,
    BINDS_BRACKET, /* Macaulay2's k[x] */
    BINDS_PRODUCT,
    BINDS_CALL, /* Macaulay2's f x */
    BINDS_POWER,
    BINDS_POSTFIX
} Strength;

typedef struct {
    Script *S;
    const Lexer *at; /* the function's name */
    const Object *argument;
    int count;      /* without the options */
    Object options; /* a list */
    Object all;     /* the arguments, as a sequence */
} Call;

enum { ANY_NUMBER = INT16_MAX };

typedef struct {
    const char *names;
    int least, most; /* arguments; the object of a method is the first */
    Guess guess;     /* of the result, if an argument is unknown */
    bool options;    /* whether it takes any */
    Object (*run)(const Call *call);
} Function;

/* Each list of words is separated by blanks. */
typedef struct Language {
    const char *name;
    const Function *functions; /* they end with one that has no names */
    Object (*atom)(Script *S, Strength floor);
    /* The operators and brackets that are this system's own. */
    Strength (*strength)(const Script *S, Object left);
    Object (*infix)(Script *S, Object left);
    void (*statement)(Script *S);

    const char *closing[TOPICS];      /* the calls that ask a question */
    const char *ask_ideal, *ask_ring; /* such calls, as examples for an error */
    const char *give_plain; /* functions that qth lacks, whose results are neither ideals nor rings */
    const char *give_ideal; /* and those whose results are no rings */
    const char *asides;     /* other words that ask for no closure, and change no name */
    const char *manuals;    /* statements that describe a function, and do not call it */
    const char *silent;     /* statements that change nothing, and are not worth a note */
    const char *last;       /* statements after which the system reads no more */
    const char *binders;    /* words that give the next name a new value */
    const char *change_ring, *change_values,
        *change_all; /* what these words do in a statement that is passed over */
} Language;

extern const Language language_singular, language_macaulay2, language_sage;
const Language *language_of(Dialect dialect);

/* Reads as far as the operators bind more tightly than the floor. */
Object evaluate(Script *S, Strength floor);

/* Expressions with commas between them, as a sequence. */
Object evaluate_commas(Script *S);

/* The same in the brackets that start here. *commas, unless NULL, says whether there was one. */
Object evaluate_brackets(Script *S, bool *commas);

/* A number, a string, or something in brackets. */
Object evaluate_literal(Script *S);

/* The value of a name that has been read: its binding, a variable, or variables side by side. */
Object evaluate_name(Script *S, const Lexer *at, const char *name);

const Function *evaluate_find(const Function *table, const Lexer *name);

/* The function may be NULL, for one that is not in the table. */
Object evaluate_call(Script *S, const Lexer *name, const Function *function, Object arguments);

/* What a function that qth lacks may give, by its name. */
Guess evaluate_guess(const Script *S, const Lexer *name);

Object evaluate_option(Script *S, const Lexer *at, Object key, Object value);

/* Whether a line ends the statement before this token. */
bool evaluate_at_line_end(const Script *S);

/* Functions that several tables have. */
Object call_ideal(const Call *call);
Object call_same_ideal(const Call *call); /* with other generators */
Object call_intersect(const Call *call);
Object call_residues(const Call *call); /* the integers modulo a prime */
Object call_finite_field(const Call *call);
Object call_monomial_closure(const Call *call);
Object call_rees(const Call *call);
Object call_about_ring(const Call *call); /* or about the quotient by an ideal or a polynomial */
Object call_transpose(const Call *call);
Object call_determinant(const Call *call);
Object call_minors(const Call *call); /* of a matrix and a size */

#endif
