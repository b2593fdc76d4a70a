/* From characters to tokens, and errors that name the place of a token. */
#ifndef QTH_LEXER_H
#define QTH_LEXER_H

#include "write/buffer.h"

enum { MAX_FILE_SIZE = 4 << 20, MAX_NESTING = 200 };

typedef enum { DIALECT_UNKNOWN, DIALECT_QTH, DIALECT_SINGULAR, DIALECT_M2, DIALECT_SAGE, DIALECTS } Dialect;

typedef struct {
    const char *open, *close; /* of one length */
} BlockComment;

/* The marks of a dialect. Each list ends with NULL. Until the dialect is known, every comment counts as one.
 */
typedef struct {
    const char *line_comments[4];
    BlockComment block_comments[3];
    const char *quotes[5]; /* the longer ones first */
    const char *in_names;  /* beside letters and digits */
    bool strings_span_lines;
} Syntax;

extern const Syntax lexer_syntax[DIALECTS];

static inline bool char_is_digit(int64_t c) { return c >= '0' && c <= '9'; }
static inline bool char_is_letter(int64_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
static inline bool char_is_among(int64_t c, const char *set) {
    return c > 0 && c <= '~' && strchr(set, (int)c);
}

/* Any other token is its own ASCII character. */
enum {
    TOKEN_END = 0,
    TOKEN_NAME = 256,
    TOKEN_NUMBER,
    TOKEN_SUPERSCRIPT,
    TOKEN_STRING,
    TOKEN_RANGE,
    TOKEN_ARROW,
    TOKEN_COMPARISON,
    TOKEN_FAULT /* only in a script, where it may stand in a statement that is passed over */
};

typedef struct {
    int offset, line, column; /* all from 0 */
} Place;

/* Copy it to look ahead. */
typedef struct {
    Context *ctx;
    const char *file;
    char *message; /* where errors are written; MAX_MESSAGE bytes that outlive a failure */
    const uint32_t *text;
    int length, at;
    Dialect dialect;
    bool is_option; /* the text is the value of an option, and so has no statements */
    Place anchor;   /* some place up to the current token, from which lines are counted */

    int kind, start;         /* of the current token; a string's text runs from start + 1 to at - 1 */
    bool new_line, spaced;   /* it is the first on its line; something blank precedes it */
    char name[MAX_NAME + 1]; /* x_{3,1}, x_(3,1) and the same in subscripts all read x_3_1 */
    const char *fault;       /* what is wrong with a TOKEN_FAULT */
    int64_t number;          /* INT64_MAX if it is too long; a superscript may be negative */
} Lexer;

enum { MAX_MESSAGE = 512 };

/* It stands before the first token. */
Lexer lexer_new(Context *ctx, char *message, const char *file, const char *bytes, size_t size,
                Dialect dialect);
Lexer lexer_of_option(const Lexer *like, const char *option, const char *text); /* on its first token */
void lexer_next(Lexer *L);
Lexer lexer_peek(const Lexer *L);
const Lexer *lexer_keep(const Lexer *L); /* a copy in the arena */

/* The characters that touch the current token, or 0. */
static inline uint32_t lexer_before(const Lexer *L) { return L->start > 0 ? L->text[L->start - 1] : 0; }
static inline uint32_t lexer_after(const Lexer *L) { return L->at < L->length ? L->text[L->at] : 0; }

int lexer_closing(const Lexer *L); /* the bracket that closes the current token; 0 if that opens none */

bool lexer_is_any(const Lexer *L, const char *names); /* of a list separated by blanks, or NULL */
bool lexer_accept(Lexer *L, int kind);
bool lexer_accept_any(Lexer *L, const char *names);
void lexer_expect(Lexer *L, int kind); /* a sign, a name or the end */

/* The current token as it is to be quoted in an error. */
const char *lexer_quote(const Lexer *L);
char *lexer_excerpt(const Lexer *L, int length); /* so many characters from its start on, in ASCII */

/* Stands on the first token inside the current one, a string. */
Lexer lexer_inside(const Lexer *L);

Place lexer_place(const Lexer *L);

/* The text with file:line:column of the current token before it, and failing with such a message. */
const char *lexer_message(const Lexer *L, const char *text);
NORETURN void lexer_raise(const Lexer *L, const char *message);

/* Fails with file:line:column of the current token. */
PRINTF_LIKE(2) NORETURN void lexer_fail(const Lexer *L, const char *format, ...);

/* These fail past MAX_NAME and MAX_NESTING. */
void lexer_check_name(const Lexer *at, size_t length);
void lexer_check_depth(const Lexer *at, int depth);

/* Runs body. False if it refuses the input, and ctx->reason then says why. Other failures pass on. */
bool lexer_try(const Lexer *L, void (*body)(void *), void *data);

/* A copy of that reason. Arithmetic over Q knows no lines or columns, so its reasons get the place of L. */
const char *lexer_refusal(const Lexer *L);

#endif
