/* Each step of a division is shown as an equation, which a reader can check by multiplying it out. */
#include "reduction.h"

#include "algebra.h"
#include "evidence/explain.h"

/* first - factor*(g) */
static const Formula *less_multiple(const Sheet *sheet, const Formula *first, const Poly *factor,
                                    const Poly *g) {
    Formula *difference = formula_new(sheet->ctx, "%p", first);
    algebra_subtract(difference, algebra_multiple(sheet_poly(sheet, factor), sheet_poly(sheet, g)));
    return difference;
}

void reduction_write_cancel(const Sheet *sheet, const Step *step) {
    const Ring *R = step->f->ring;
    const DivisionStep reduction = explain_division(step->f, step->g);
    const Formula *f = sheet_poly(sheet, step->f);
    Formula *remarks = formula_sentence(R->ctx, "");
    if (!poly_equal(reduction.difference, step->h))
        formula_add(remarks, ", cut at the corner to $%p$", sheet_poly(sheet, step->h));
    if (!R->global)
        formula_add(remarks, "; ecarts %d and %d", (int)reduction.ecart_of_f, (int)reduction.ecart_of_g);
    if (step->joins) formula_add(remarks, ", so $%p$ joins the reducers", f);
    sheet_line(sheet, "    $%p = %p$%p", less_multiple(sheet, f, reduction.quotient, step->g),
               sheet_poly(sheet, reduction.difference), remarks);
}

void reduction_write_pair(const Sheet *sheet, const Step *step) {
    const Formula *first =
        algebra_multiple(sheet_poly(sheet, explain_multiplier(step->f, step->g)), sheet_poly(sheet, step->f));
    sheet_line(sheet, "    S-polynomial: $%p = %p$",
               less_multiple(sheet, first, explain_multiplier(step->g, step->f), step->g),
               sheet_poly(sheet, step->h));
}

void reduction_write_remainder(const Sheet *sheet, const Step *step, bool divided) {
    const Formula *f = sheet_poly(sheet, step->f), *h = sheet_poly(sheet, step->h);
    if (poly_is_zero(step->h))
        sheet_line(sheet,
                   divided ? "  so $%p$ reduces to $0$" : "  $%p$ lies past the corner, and is dropped", f);
    else if (poly_equal(step->f, step->h))
        sheet_line(sheet, "  $%p$ joins the basis", f);
    else
        sheet_line(sheet, "  %s$%p$ gives $%p$, which joins the basis", divided ? "so " : "", f, h);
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
