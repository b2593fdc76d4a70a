/* Reading a script or a transcript of Singular, Macaulay2 or Sage. */
#ifndef QTH_SCRIPT_H
#define QTH_SCRIPT_H

#include "read/draft.h"

/* Whose syntax the text is in. L stands before the first token. Fails on that of a system that qth knows by
 * sight but does not read. */
Dialect script_dialect(Lexer L);

/* The text with blanks in place of the banner that a session opens with. */
const uint32_t *script_typed_text(const Lexer *L);

/* The draft comes with its parser on the first token, and leaves with the problem that the script asks
 * about. */
void script_read(Draft *draft);

#endif
