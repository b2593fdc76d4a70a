/* See reduction.h. */
#include "reduction.h"

#include "algebra.h"
#include "evidence/explain.h"

/* first - factor*(g) */
static const char *less_multiple(const Sheet *sheet, const char *first, const Poly *factor, const Poly *g) {
    Context *ctx = g->ring->ctx;
    const char *multiple = algebra_multiple(ctx, sheet_poly(sheet, factor), sheet_poly(sheet, g));
    if (multiple[0] == '-') return text_print(ctx, "%s + %s", first, multiple + 1);
    return text_print(ctx, "%s - %s", first, multiple);
}

void reduction_write_cancel(const Sheet *sheet, const Step *step) {
    const Ring *R = step->f->ring;
    const DivisionStep reduction = explain_division(step->f, step->g);
    const char *f = sheet_poly(sheet, step->f);
    Buffer remarks = buffer_new(R->ctx);
    if (!poly_equal(reduction.difference, step->h))
        buffer_print(&remarks, ", cut at the corner to $%s$", sheet_poly(sheet, step->h));
    if (!R->global)
        buffer_print(&remarks, "; ecarts %d and %d", (int)reduction.ecart_of_f, (int)reduction.ecart_of_g);
    if (step->joins) buffer_print(&remarks, ", so $%s$ joins the reducers", f);
    sheet_line(sheet, "    $%s = %s$%s", less_multiple(sheet, f, reduction.quotient, step->g),
               sheet_poly(sheet, reduction.difference), remarks.text);
}

void reduction_write_pair(const Sheet *sheet, const Step *step) {
    const char *first =
        algebra_multiple(step->f->ring->ctx, sheet_poly(sheet, explain_multiplier(step->f, step->g)),
                         sheet_poly(sheet, step->f));
    sheet_line(sheet, "    S-polynomial: $%s = %s$",
               less_multiple(sheet, first, explain_multiplier(step->g, step->f), step->g),
               sheet_poly(sheet, step->h));
}

void reduction_write_remainder(const Sheet *sheet, const Step *step, bool divided) {
    const char *f = sheet_poly(sheet, step->f), *h = sheet_poly(sheet, step->h);
    if (poly_is_zero(step->h))
        sheet_line(sheet,
                   divided ? "  so $%s$ reduces to $0$" : "  $%s$ lies past the corner, and is dropped", f);
    else if (poly_equal(step->f, step->h))
        sheet_line(sheet, "  $%s$ joins the basis", f);
    else
        sheet_line(sheet, "  %s$%s$ gives $%s$, which joins the basis", divided ? "so " : "", f, h);
}

void reduction_write_ecart(const Sheet *sheet) {
    sheet_line(sheet,
               "The ecart of a polynomial is its degree less that of its lead. Each step of a division "
               "gives the ecart of what is divided, and then that of the reducer.");
}

void reduction_write_corner(const Sheet *sheet, Weight corner) {
    if (corner == NO_CORNER)
        sheet_line(sheet,
                   "Once the leads miss only finitely many monomials, all heavier terms are in the ideal: "
                   "they lie past the corner, and are cut off.");
    else
        sheet_line(sheet,
                   "Terms of weight %d or more are in the ideal: they lie past the corner, and are cut off.",
                   (int)corner);
}
