/* Brackets are put wherever a formula could be misread without them. A residue counts as a number of either
 * sign, so the brackets are right whatever fraction takes its place. */
#include "algebra.h"

/* Whether it is 1 or -1. */
static bool is_sign(const Formula *formula) {
    return formula->count == 1 && !strcmp(formula->piece->text, "1") && formula->piece->number == 0;
}

static bool starts_with_number(const Formula *formula) {
    const Piece *first = formula->piece;
    return first->negative || (first->kind != PIECE_NAME && first->kind != PIECE_SYMBOL);
}

/* Whether it has several terms, or is a summary of them, outside all brackets. */
static bool is_sum(const Formula *formula) {
    int depth = 0;
    for (int i = 0; i < formula->count; i++) {
        const Piece *piece = formula->piece + i;
        if (depth == 0 && piece->joint == JOINT_PLUS) return true;
        if (!strcmp(piece->text, "(")) depth++;
        if (!strcmp(piece->text, ")")) depth--;
    }
    return false;
}

/* Adds a template with one formula in it, and returns the first of the new pieces. */
static Piece *join(Formula *whole, Joint joint, const char *format, const Formula *part) {
    const int first = whole->count;
    formula_add(whole, format, part);
    if (first > 0) whole->piece[first].joint = (uint8_t)joint;
    return whole->piece + first;
}

void algebra_multiply(Formula *product, const Formula *factor) {
    if (factor->count == 0 || (is_sign(factor) && !factor->piece->negative)) return;
    const bool needs_brackets = is_sum(factor) || (product->count > 0 && starts_with_number(factor));
    const bool negates = is_sign(product) && product->piece->negative;
    if (negates) product->count = 0;
    join(product, JOINT_TIMES, needs_brackets ? "(%p)" : "%p", factor)->negative |= negates;
}

void algebra_add(Formula *sum, const Formula *product) {
    join(sum, JOINT_PLUS, product->count ? "%p" : "1", product);
}

void algebra_subtract(Formula *sum, const Formula *product) {
    Piece *first = join(sum, JOINT_PLUS, product->count ? "%p" : "1", product);
    first->negative = !first->negative;
}

const Formula *algebra_power(const Formula *base, Exponent e) {
    if (e == 0) return formula_new(base->ctx, "");
    if (e == 1) return base;
    const bool is_atom = base->count == 1 && !base->piece->negative && base->piece->number == 0;
    return formula_new(base->ctx, is_atom ? "%p^%d" : "(%p)^%d", base, (int)e);
}

const Formula *algebra_fraction(const Formula *above, const Formula *below) {
    const bool needs_brackets = below->count > 1 || formula_has(below, PIECE_RESIDUE);
    Formula *quotient = formula_new(above->ctx, is_sum(above) ? "(%p)/" : "%p/", above);
    return formula_add(quotient, needs_brackets ? "(%p)" : "%p", below);
}

Formula *algebra_multiple(const Formula *cofactor, const Formula *generator) {
    Formula *product = formula_new(cofactor->ctx, "");
    algebra_multiply(product, cofactor);
    algebra_multiply(product, formula_new(cofactor->ctx, "(%p)", generator));
    return product;
}
