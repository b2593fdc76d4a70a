/* What differs between Singular, Macaulay2 and Sage: tables of words and functions, and a few hooks. */
#ifndef QTH_LANGUAGE_H
#define QTH_LANGUAGE_H

#include "object.h"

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

/* A row of a table of functions. */
typedef struct {
    const char *names;
    int least, most; /* arguments; the object of a method is the first */
    Guess guess;     /* of the result, if an argument is unknown */
    bool options;    /* whether it takes any */
    Object (*run)(const Call *call);
} Function;

/* Each list of words is separated by blanks, and is left out if it has none. */
typedef struct Language {
    const char *name;
    const char *package;       /* the file that runs qth from inside the system */
    int list_bracket;          /* what opens a list */
    const char *procedure;     /* the word that defines one, if any */
    const char *control;       /* words that start what qth does not run, such as a loop */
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

/* The row for the name at this token, or NULL. */
const Function *language_find(const Function *table, const Lexer *name);

Topic language_topic(const Script *S,
                     const Lexer *name); /* NO_TOPIC if it is no closing call, or a measure */
Topic language_measure(const Script *S, const Lexer *name); /* NO_TOPIC if it does not measure an ideal */
Guess language_guess(const Script *S, const Lexer *name);   /* what the call may give */

/* Whether the call is neither in the table of functions, nor a closing call, nor known to be an aside. */
bool language_is_strange(const Script *S, const Lexer *name);

/* Ends the reading of a script with this message, and with the way round it. */
NORETURN void language_refuse_script(const Lexer *L, const char *message);

void language_refuse_control(const Script *S, const Lexer *word);

#endif
