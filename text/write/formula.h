/* Formulas and sentences, as sequences of typed pieces, from which every format is written. A polynomial is
 * its coefficients and its powers of named variables, which need no Ring and so can outlive theirs.
 *
 * They are built from templates, which know %s, %d, and %p for the pieces of another Formula. No compiler
 * checks those arguments. In a sentence, the mathematics stands between dollar signs of the template. */
#ifndef QTH_FORMULA_H
#define QTH_FORMULA_H

#include "buffer.h"
#include "poly.h"
#include "store.h"

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef enum {
    PIECE_WORDS,
    PIECE_NAME,
    PIECE_NUMERAL,  /* an integer or a fraction, without a sign */
    PIECE_INTEGER,  /* a coefficient in F_p other than 1 and -1, without its sign */
    PIECE_RESIDUE,  /* a coefficient other than 1 and -1, modulo a prime that stands in for Q, until it is
                        lifted */
    PIECE_SYMBOL,   /* one character, such as a bracket or a space */
    PIECE_ELLIPSIS, /* ... in a summary */
    PIECE_REMARK,   /* [40 terms] after that */
    PIECE_DOLLAR    /* mathematics starts or ends */
} PieceKind;

/* How a piece is joined to the one before it. */
typedef enum { JOINT_NONE, JOINT_PLUS, JOINT_TIMES } Joint;

/* A large result is mostly these, so the two enumerations take a byte each. */
typedef struct {
    uint8_t kind, joint;
    bool negative;  /* the term that starts here is */
    int32_t number; /* the value of an integer or a residue; otherwise the exponent, or 0 if none is shown */
    const char *text;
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
Formula *formula_add(Formula *formula, const char *format, ...); /* returns it */

#define formula_new(ctx, ...) formula_add(formula_empty(ctx, SET_AS_MATHEMATICS), __VA_ARGS__)
#define formula_sentence(ctx, ...) formula_add(formula_empty(ctx, SET_AS_SENTENCE), __VA_ARGS__)

static inline int piece_exponent(const Piece *piece) {
    return piece->kind == PIECE_INTEGER || piece->kind == PIECE_RESIDUE ? 0 : (int)piece->number;
}

Piece piece_of_numeral(const char *numeral); /* such as -3/4, which it borrows */

/* It borrows the names. One such as t^-1 has the powers t^-2, ... */
Formula *formula_of_poly(const Poly *f, const char *const *names);
const Formula *formula_keep(Store *store, const Formula *formula);
bool formula_has(const Formula *formula, PieceKind kind);

/* As plain text, in which a residue is a question mark. */
const char *piece_sign(const Piece *piece); /* its joint and its sign, as one */
void piece_write(Buffer *out, const Piece *piece);
void formula_write(Buffer *out, const Formula *formula);
const char *formula_text(Context *ctx, const Formula *formula);

#endif
