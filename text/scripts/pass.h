/* Passing over a statement: finding its end, and making unknown whatever it may have changed. */
#ifndef QTH_PASS_H
#define QTH_PASS_H

#include "language.h"

/* The first token after the statement that starts at L. *balanced, unless NULL, says whether its brackets
 * are. */
Lexer pass_end(const Lexer *start, bool *balanced);

/* The name of the procedure that the statement defines, or NULL. */
const char *pass_procedure_name(const Lexer *start, int end);

bool pass_calls_procedure(Script *S, const Lexer *start, int end);

/* Whether an error in these tokens leaves all as it was: they are one statement, with no effect but its last.
 */
bool pass_fails_whole(const Script *S, const Lexer *start, int end);

/* For a statement that has not been run at all. `why` is an unknown value with the reason. */
void pass_over(Script *S, const Lexer *start, int end, Object why);

/* For a call that may give any name a new value, but leaves the rings. */
void pass_lose_values(Script *S, const Lexer *call);

/* For one that has been run, with unknown parts. */
void pass_partly(Script *S, const Lexer *start, int end, Object why);

#endif
