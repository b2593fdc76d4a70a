/* Evaluating an expression of any of the three systems. */
#ifndef QTH_EVALUATE_H
#define QTH_EVALUATE_H

#include "calls.h"

/* Reads as far as the operators bind more tightly than the floor. */
Object evaluate(Script *S, Strength floor);

/* Expressions with commas between them, as a sequence. */
Object evaluate_commas(Script *S);

/* The same in the brackets that start here. *commas, unless NULL, says whether there was one. */
Object evaluate_brackets(Script *S, bool *commas);

/* The names from L on, with commas between them, as a list of symbols. There may be none. */
Object evaluate_symbols(Script *S, Lexer *L);

/* A number, a string, or something in brackets. */
Object evaluate_literal(Script *S);

/* The field that the word ZZ or QQ stands for. False for any other. */
bool evaluate_field(const Lexer *word, Object *field);

/* The value of a name that has been read: its binding, a variable, or variables side by side. */
Object evaluate_name(Script *S, const Lexer *at, const char *name);

/* Whether a line ends the statement before this token. */
bool evaluate_at_line_end(const Script *S);

#endif
