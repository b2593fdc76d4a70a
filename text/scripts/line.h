/* Lines of raw text. What a system printed need not split into tokens, so these look at characters. */
#ifndef QTH_LINE_H
#define QTH_LINE_H

#include "read/lexer.h"

typedef struct {
    const uint32_t *text;
    int length;
} Line;

Line line_at(const Lexer *L, int start);   /* up to the next line end */
uint32_t line_character(Line line, int i); /* 0 past the end */
int line_after_blanks(Line line, int i);
int line_after_digits(Line line, int i);
int line_after_name(Line line, int i);
int line_after(Line line, int i, const char *text); /* where the text ends if it stands at i, or else 0 */
bool line_has(Line line, const char *text);
bool line_is_word(Line line, int i, const char *words); /* one of a list separated by blanks stands at i */
bool line_has_word(Line line, const char *words);

bool line_starts_comment(Line line, int i, Dialect dialect); /* one that ends with the line */
const char *line_comment_closer(Line line, int i,
                                Dialect dialect); /* of a longer one that starts at i, or NULL */

#endif
