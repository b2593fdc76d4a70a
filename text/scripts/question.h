/* What a script asks: its closing calls, and the calls that qth does not know, any of which may be one. */
#ifndef QTH_QUESTION_H
#define QTH_QUESTION_H

#include "language.h"

typedef struct Question {
    const struct Question *older;
    Topic topic;            /* NO_TOPIC for a call that qth does not know */
    const char *call;       /* NULL where the script asks nothing, and so means what it made last */
    int at;                 /* where the call stands in the text */
    int statement;          /* where its statement starts */
    Object ring;            /* may be unknown */
    Object ideal;           /* may be unknown, or of another ring */
    int ideal_statement;    /* the statement that wrote or named the ideal */
    Object handed;          /* an argument of a call that may or may not be the question */
    const Ideal *candidate; /* for a reduction of the ideal; NULL if none is given or known */
    int power;              /* 0 if none is given */
    BasisWish basis;
} Question;

/* A closing call. The subject is an ideal or a ring, or unknown. Returns the answer, which is unknown. */
Object question_ask(Script *S, const Lexer *name, Object subject, int64_t power);
/* The same for a ring, by a call for an integral basis. */
Object question_ask_basis(Script *S, const Lexer *name, Object ring, BasisWish wish);

/* Records the call if it measures an ideal, which is the first of the arguments or unknown. Such calls have a
 * list of their own, and change nothing else in the reading. */
void question_measure(Script *S, const Lexer *name, Object arguments);

void question_check_power(const Lexer *name, int64_t power);

/* Records what a call was handed that may or may not be the question. */
void question_suspect(Script *S, const Lexer *name, Object handed);

/* Whether the call at this token has been recorded as a closing call or a measure. */
bool question_was_asked(Script *S, const Lexer *name);

#endif
