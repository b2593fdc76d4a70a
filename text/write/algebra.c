/* Brackets are put wherever a formula could be misread without them. A residue counts as a number of either
 * sign, so the brackets are right whatever fraction takes its place. */
#include "algebra.h"

static bool is_constant(const Formula *formula, int32_t c) {
    const Polynomial *f = formula_polynomial(formula);
    return f && f->terms == 1 && f->term->powers == 0 && f->term->coefficient == c;
}

static bool starts_with_number(const Formula *formula) {
    const Polynomial *f = formula->piece[0].polynomial;
    return f && (f->terms == 0 || f->term->powers == 0 || f->term->coefficient != 1);
}

/* Whether it has several terms, or is a summary of them, outside all brackets. */
static bool is_sum(const Formula *formula) {
    int depth = 0;
    for (int i = 0; i < formula->count; i++) {
        const Piece *piece = formula->piece + i;
        if (piece->kind == PIECE_SYMBOL && piece->number == '(') depth++;
        if (piece->kind == PIECE_SYMBOL && piece->number == ')') depth--;
        if (depth > 0) continue;
        if (piece->kind == PIECE_PLUS || piece->kind == PIECE_MINUS) return true;
        if (piece->polynomial && piece->polynomial->terms > 1) return true;
    }
    return false;
}

/* A name, or a number with no sign. */
static bool is_atom(const Formula *formula) {
    const Polynomial *f = formula_polynomial(formula);
    if (!f || f->terms == 0) return formula->count == 1;
    if (f->terms > 1 || term_is_negative(f->term)) return false;
    if (f->term->powers == 0) return true;
    return f->term->powers == 1 && f->term->coefficient == 1 && f->power->exponent == 1;
}

void algebra_multiply(Formula *product, const Formula *factor) {
    if (factor->count == 0 || is_constant(factor, 1)) return;
    const bool first = product->count == 0;
    if (is_constant(product, -1))
        product->piece[0] = (Piece){.kind = PIECE_NEGATION};
    else if (!first)
        formula_add(product, "*");
    const bool needs_brackets = is_sum(factor) || (!first && starts_with_number(factor));
    formula_add(product, needs_brackets ? "(%p)" : "%p", factor);
}

void algebra_add(Formula *sum, const Formula *product) {
    if (sum->count > 0) formula_push(sum, (Piece){.kind = PIECE_PLUS});
    formula_add(sum, product->count ? "%p" : "1", product);
}

void algebra_subtract(Formula *sum, const Formula *product) {
    formula_push(sum, (Piece){.kind = PIECE_MINUS});
    formula_add(sum, product->count ? "%p" : "1", product);
}

const Formula *algebra_power(const Formula *base, Exponent e) {
    if (e == 0) return formula_new(base->ctx, "");
    if (e == 1) return base;
    return formula_new(base->ctx, is_atom(base) ? "%p^%d" : "(%p)^%d", base, (int)e);
}

const Formula *algebra_fraction(const Formula *above, const Formula *below) {
    const NamedTerm *term = formula_polynomial(below)->term;
    const bool is_product = term->powers > 1 || (term->powers == 1 && !term_is_sign(term));
    const bool needs_brackets = is_sum(below) || is_product || formula_has(below, PIECE_RESIDUE);
    Formula *quotient = formula_new(above->ctx, is_sum(above) ? "(%p)/" : "%p/", above);
    return formula_add(quotient, needs_brackets ? "(%p)" : "%p", below);
}

Formula *algebra_multiple(const Formula *cofactor, const Formula *generator) {
    Formula *product = formula_new(cofactor->ctx, "");
    algebra_multiply(product, cofactor);
    algebra_multiply(product, formula_new(cofactor->ctx, "(%p)", generator));
    return product;
}
