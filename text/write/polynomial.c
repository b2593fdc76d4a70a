/* This is the one place that asks over which field a polynomial of a result lies. Terms keep their order. */
#include "polynomial.h"

#include "rationals/rational_field.h"

static NamedTerm term_of(const Ring *R, Coef c) {
    const Field *F = &R->field;
    const Coef opposite = gf_neg(F, c);
    if (c == 1) return (NamedTerm){.coefficient = 1};
    if (opposite == 1) return (NamedTerm){.coefficient = -1};
    if (!field_is_finite(F)) return (NamedTerm){.fraction = rational_write(F, c)};
    if (stands_for_Q(R) || c < opposite) return (NamedTerm){.coefficient = (int32_t)c};
    return (NamedTerm){.coefficient = -(int32_t)opposite};
}

const Polynomial *polynomial_of(const Poly *f, const char *const *names) {
    const Ring *R = f->ring;
    size_t powers = 0;
    for (int i = 0; i < f->length; i++)
        for (int v = 0; v < R->n; v++) powers += poly_monomial(f, i)[v] != 0;
    NamedTerm *term = NEW(R->ctx, NamedTerm, f->length);
    NamedPower *power = NEW(R->ctx, NamedPower, powers);
    Polynomial *named = NEW(R->ctx, Polynomial, 1);
    *named = (Polynomial){.terms = f->length, .modular = stands_for_Q(R), .term = term, .power = power};
    for (int i = 0; i < f->length; i++) {
        const Exponent *m = poly_monomial(f, i);
        term[i] = term_of(R, f->coef[i]);
        for (int v = 0; v < R->n; v++) {
            if (m[v] == 0) continue;
            *power++ = (NamedPower){.name = names[v], .exponent = m[v]};
            term[i].powers++;
        }
    }
    return named;
}

const Polynomial *polynomial_keep(Store *store, const Polynomial *f) {
    NamedTerm *term = STORE_NEW(store, NamedTerm, f->terms);
    size_t powers = 0;
    for (int i = 0; i < f->terms; i++) {
        const char *fraction = f->term[i].fraction;
        term[i] = f->term[i];
        if (fraction) term[i].fraction = store_text(store, fraction, strlen(fraction));
        powers += (size_t)term[i].powers;
    }
    NamedPower *power = STORE_NEW(store, NamedPower, powers);
    for (size_t i = 0; i < powers; i++)
        power[i] =
            (NamedPower){.name = store_name(store, f->power[i].name), .exponent = f->power[i].exponent};
    Polynomial *kept = STORE_NEW(store, Polynomial, 1);
    *kept = (Polynomial){.terms = f->terms, .modular = f->modular, .term = term, .power = power};
    return kept;
}

bool term_is_sign(const NamedTerm *term) { return term->coefficient == 1 || term->coefficient == -1; }

bool term_is_negative(const NamedTerm *term) {
    return term->fraction ? term->fraction[0] == '-' : term->coefficient < 0;
}

bool term_has_residue(const Polynomial *f, const NamedTerm *term) {
    return f->modular && term->coefficient > 1;
}
