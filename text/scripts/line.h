/* Lines of raw text, as C strings. What a system printed need not split into tokens. */
#ifndef QTH_LINE_H
#define QTH_LINE_H

#include "read/lexer.h"

/* What stands for any of the arrows that manuals put before output. Decoded text has no tabs of its own. */
#define LINE_ARROW "\t"

/* All the lines, each at the offset that it has in the text, and with a 0 for its end. */
char *lines_of(const Lexer *L);
int line_next(const char *lines, int start);

const char *line_after_blanks(const char *at);
const char *line_after_name(const char *at);
const char *line_next_word(const char *at); /* past the name here, if any, and one more character */
bool line_starts(const char *at, const char *text);

/* Where the text ends if only blanks come before it, or else 0. */
int line_opening(const char *line, const char *text);

bool line_is_word(const char *at, const char *words); /* one of a list separated by blanks stands here */
bool line_has_word(const char *line, const char *words);

bool line_starts_comment(const char *at, Dialect dialect);        /* one that ends with the line */
const char *line_comment_closer(const char *at, Dialect dialect); /* of a longer one, or NULL */

#endif
