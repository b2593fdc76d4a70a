/* The record of a session: which of its lines were typed, and which of those the system took. */
#ifndef QTH_TRANSCRIPT_H
#define QTH_TRANSCRIPT_H

#include "language.h"

/* Text that is not simply to be run. */
typedef struct {
    int start, end;
    bool rejected; /* an error message follows it; otherwise it has no prompt, and may be output */
} Passage;

typedef struct {
    const uint32_t *text; /* with blanks in place of prompts and output */
    Passage *passages;    /* in the order of the text */
    int count;
    const char *note; /* NULL, or the lines that were taken for output without a mark that says so */
} Transcript;

/* Where the line of the first prompt starts, or -1. One inside a comment does not count. */
int transcript_first_prompt(const Lexer *L, Dialect dialect);

/* The text with blanks in place of the banner that a session opens with. */
const uint32_t *transcript_without_banner(const Lexer *L);

Transcript transcript_read(const Lexer *L);

#endif
