/* Formulas and sentences, as sequences of typed pieces. Every format is written from the pieces, and a
 * polynomial among them stays a polynomial until then.
 *
 * They are built from templates, which know %s, %d, and %p for the pieces of another Formula. No compiler
 * checks those arguments. In a sentence, the mathematics stands between dollar signs of the template. */
#ifndef QTH_FORMULA_H
#define QTH_FORMULA_H

#include "buffer.h"
#include "polynomial.h"

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef enum {
    /* These have a text, and their number is its length. */
    PIECE_WORDS,
    PIECE_NAME,
    PIECE_NUMERAL,  /* an integer or a fraction, without a sign */
    PIECE_ELLIPSIS, /* ... in a summary */
    PIECE_REMARK,   /* [40 terms] after that */

    PIECE_SYMBOL, /* the number is a character, such as a bracket or a space */
    PIECE_INTEGER,
    PIECE_RESIDUE, /* a coefficient that has not been lifted */
    PIECE_EXPONENT,
    PIECE_DOLLAR, /* mathematics starts or ends */

    /* formula_spell turns these into the kinds above. A plus or a minus takes in the sign of what follows. */
    PIECE_PLUS,
    PIECE_MINUS,
    PIECE_NEGATION,
    PIECE_POLYNOMIAL
} PieceKind;

typedef struct {
    PieceKind kind;
    int number;
    const char *text;
    const Polynomial *polynomial;
} Piece;

typedef enum {
    SET_AS_MATHEMATICS,
    SET_AS_WORDS,   /* on one line, with any polynomial as it would be typed */
    SET_AS_SENTENCE /* broken into lines, and indented once for every two spaces at its start */
} Setting;

typedef struct {
    Context *ctx; /* NULL once it is kept in a store, after which nothing is added */
    Setting setting;
    int count;
    Piece *piece;
} Formula;

Formula *formula_empty(Context *ctx, Setting setting);
void formula_push(Formula *formula, Piece piece);
Formula *formula_add(Formula *formula, const char *format, ...); /* returns it */
void formula_add_list(Formula *formula, const char *format, va_list arguments);

#define formula_new(ctx, ...) formula_add(formula_empty(ctx, SET_AS_MATHEMATICS), __VA_ARGS__)
#define formula_sentence(ctx, ...) formula_add(formula_empty(ctx, SET_AS_SENTENCE), __VA_ARGS__)

Formula *formula_of_poly(const Poly *f, const char *const *names);
const Formula *formula_keep(Store *store, const Formula *formula);

const Polynomial *formula_polynomial(const Formula *formula); /* NULL unless that is all of it */

/* Hands each piece to `put` in turn, with the polynomials and the signs spelled out. */
typedef void (*PieceWriter)(void *data, const Piece *piece);
void formula_spell(const Formula *formula, PieceWriter put, void *data);

/* As plain text, in which a residue is a question mark. */
void piece_write(Buffer *out, const Piece *piece);
void formula_write(Buffer *out, const Formula *formula);
const char *formula_text(Context *ctx, const Formula *formula);

bool formula_has(const Formula *formula, PieceKind kind); /* once it is spelled out */

#endif
