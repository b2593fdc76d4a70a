/* See coefficients.h. */
#include "coefficients.h"

#include "rationals/rational_field.h"

#define PLUS " + "

void coefficients_fill(Buffer *out, const char *number) {
    const int joint = out->length - (int)strlen(PLUS);
    const bool subtracts = number[0] == '-' && joint >= 0 && !strcmp(out->text + joint, PLUS);
    if (subtracts) out->text[joint + 1] = '-';
    buffer_add(out, number + subtracts);
}

static const char *term_text(const Ring *R, Coef c, const Exponent *m, const char *const *names) {
    if (c == 1 || c == R->field.p - 1) return poly_write(poly_term(R, c, m), names);
    const char *number =
        field_is_rational(&R->field) ? rational_write(&R->field, c) : text_print(R->ctx, BLANK "%d", (int)c);
    if (mono_degree(R, m) == 0) return number;
    return text_print(R->ctx, "%s*%s", number, poly_write(poly_term(R, 1, m), names));
}

const char *coefficients_write(const Poly *f, const char *const *names) {
    const Ring *R = f->ring;
    if (poly_is_zero(f) || !(field_is_rational(&R->field) || stands_for_Q(R))) return poly_write(f, names);
    Buffer out = buffer_new(R->ctx);
    for (int i = 0; i < f->length; i++) {
        const Mark mark = ctx_mark(R->ctx);
        if (i > 0) buffer_add(&out, PLUS);
        coefficients_fill(&out, term_text(R, f->coef[i], poly_monomial(f, i), names));
        ctx_release(R->ctx, mark);
    }
    return out.text;
}
