/* Reading a problem file, and the options that add to a file or a script. */
#ifndef QTH_STATEMENTS_H
#define QTH_STATEMENTS_H

#include "draft.h"

/* L stands on the first token. read_script is NULL for a problem file; otherwise it fills the draft in the
 * place of the file's statements. */
const Draft *statements_read(Lexer L, const Overrides *overrides, void (*read_script)(Draft *));

#endif
