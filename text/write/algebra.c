/* See algebra.h. */
#include "algebra.h"

#include "coefficients.h"

/* Whether the text has a space outside all brackets, as one between terms is. */
static bool is_sum(const char *text) {
    int depth = 0;
    for (const char *c = text; *c; c++) {
        if (*c == '(') depth++;
        if (*c == ')') depth--;
        if (*c == ' ' && depth == 0) return true;
    }
    return false;
}

void algebra_multiply(Buffer *product, const char *factor) {
    if (!strcmp(factor, "1")) return;
    const bool first = product->length == 0;
    const bool starts_with_number = strchr(BLANK "-0123456789", factor[0]) != NULL;
    if (!strcmp(product->text, "-1"))
        product->length = 1;
    else if (!first)
        buffer_add(product, "*");
    buffer_print(product, is_sum(factor) || (starts_with_number && !first) ? "(%s)" : "%s", factor);
}

void algebra_add(Buffer *sum, const char *product) {
    if (!product[0]) product = "1";
    if (sum->length == 0)
        buffer_add(sum, product);
    else if (product[0] == '-')
        buffer_print(sum, " - %s", product + 1);
    else
        buffer_print(sum, " + %s", product);
}

const char *algebra_power(Context *ctx, const char *base, Exponent e) {
    if (e == 0) return "1";
    if (e == 1) return base;
    return text_print(ctx, strpbrk(base, " *^-") ? "(%s)^%d" : "%s^%d", base, (int)e);
}

const char *algebra_multiple(Context *ctx, const char *cofactor, const char *generator) {
    Buffer product = buffer_new(ctx);
    algebra_multiply(&product, cofactor);
    algebra_multiply(&product, text_print(ctx, "(%s)", generator));
    return product.text;
}
