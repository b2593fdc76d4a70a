/* Which words of a problem file start a statement.
 *
 * A keyword does, wherever it stands, unless the file has made it the name of a variable or of a `let`. Then
 * it starts a statement only at the left margin. qth writes every statement there and indents every item, so
 * its output reads back whatever the names are. */
#ifndef QTH_KEYWORDS_H
#define QTH_KEYWORDS_H

#include "lexer.h"

typedef enum {
    SAYS_FIELD,
    SAYS_VARS,
    SAYS_WEIGHTS,
    SAYS_ORDER,
    SAYS_RELATIONS,
    SAYS_IDEAL,
    SAYS_POINT,
    SAYS_LET,
    STATEMENTS
} Statement;

/* The statement whose word the current token is, or STATEMENTS. */
Statement keywords_statement(const Lexer *L);

/* The keywords that the file uses as names, with blanks between them. L stands on its first token. */
const char *keywords_used_as_names(Lexer L);

/* Whether the current token starts a statement. `used_as_names` is such a list, or NULL. */
bool keywords_start_statement(const Lexer *L, const char *used_as_names);

#endif
