/* A descent is told step by step, and each reason is an identity that a reader can multiply out. A
 * superscript is always a power here: the paper's I^k_j is I_j, under the heading of level k. */
#include "descent.h"

#include "algebra.h"
#include "evidence/explain.h"

enum {
    MOST_ELEMENTS = 16,       /* shown leaving one module, and as many staying: a step then fits on a page */
    MOST_ROWS = 8,            /* in a combination whose images cancel; a longer one explains nothing */
    LONGEST_IDENTITY = 240,   /* in characters: three lines, which a reader can still multiply out */
    DETAILED_SENTENCES = 500, /* about ten pages; after those, only the modules are listed */
    STEP_BUDGET = 1 << 25     /* half a second for the reasons of one step, which the answer does not need */
};

static bool is_papers(const Descent *descent) {
    return descent->kind == DESCENT_OF_PHI || descent->kind == DESCENT_IN_CHAIN;
}

static const char *ideal_name(const Descent *descent) {
    if (descent->kind == DESCENT_IN_CHAIN)
        return text_print(descent->sheet.ctx, "I_%d", descent->start.index);
    return descent->kind == DESCENT_TO_NORMALIZATION ? "D" : "I";
}

static const char *module_letter(const Descent *descent) {
    return descent->kind == DESCENT_TO_NORMALIZATION ? "U" : "M";
}

static const char *module_name(const Descent *descent, int i) {
    return text_print(descent->sheet.ctx, "%s_%d", module_letter(descent), i);
}

static const Formula *target_name(const Descent *descent, const char *I, const char *M) {
    Context *ctx = descent->sheet.ctx;
    const Formula *repeated = formula_new(ctx, "%s", is_papers(descent) ? M : I);
    return formula_new(ctx, "%p*%s", algebra_power(repeated, descent->start.Q - 1),
                       is_papers(descent) ? I : M);
}

static const Ideal *generators_of(const Descent *descent, const Ideal *M) {
    return explain_without_units(descent->over_P ? ideal_module_generators(M) : ideal_minimal(M));
}

static void write_generators(const Descent *descent, const char *indent, const char *name,
                             const Ideal *generators) {
    sheet_line(&descent->sheet, descent->over_P ? "%s$%s = %p$, as a $P$-module" : "%s$%s = %p$", indent,
               name, sheet_list(&descent->sheet, generators, ROOM_FOR_GENERATORS));
}

static void write_rule(const Descent *descent) {
    const Sheet *sheet = &descent->sheet;
    const Ring *A = descent->start.ideal->ring;
    const char *I = descent->kind == DESCENT_IN_CHAIN ? "I_j" : ideal_name(descent);
    const char *M = text_print(A->ctx, "%s_i", module_letter(descent));
    const Formula *target = target_name(descent, I, M);
    const int Q = (int)descent->start.Q;
    sheet_line(sheet, "%s, with $Q = %d$.",
               is_papers(descent) ? "The Qth-power algorithm" : "The ring's descent", Q);
    sheet_line(sheet,
               "An element $g$ of $%s$ stays for the next module if $g^%d$ is in $%p$, as all of $%s$ does.",
               M, Q, target, I);
    sheet_line(
        sheet,
        "The next module's other generators are shown staying; each bracket is a generator of a factor.");
    sheet_line(sheet, "$NF$ is the normal form modulo that product.%s%s",
               A->J ? " Equations hold modulo the relations." : "",
               A->global ? "" : " Generators are listed without unit factors.");
}

void descent_write_start(const Descent *descent) {
    const Sheet *sheet = &descent->sheet;
    const Step *start = &descent->start;
    if (start->index > 0) return; /* the end of the descent before has named this ideal */
    if (start->k <= 1) write_rule(descent);
    if (descent->kind == DESCENT_TO_NORMALIZATION)
        sheet_line(sheet, "$D$ is in the conductor, and $U_i$ holds the numerators of fractions over $D$.");
    if (descent->kind == DESCENT_IN_CHAIN && start->k == 1)
        sheet_line(sheet, "Level 1: a chain rises inside $C(I)$, from $I_0 = I$.");
    if (descent->kind == DESCENT_IN_CHAIN && start->k > 1)
        sheet_line(
            sheet,
            "Level %d: a chain rises inside $C(I^%d)$, from the products of lower levels. $M_0$ is level %d.",
            start->k, start->k, start->k - 1);
    const char *name = descent->kind == DESCENT_TO_NORMALIZATION ? "(D)" : ideal_name(descent);
    write_generators(descent, "", name, generators_of(descent, start->ideal));
}

/* One step, from M to the next module. */
typedef struct {
    const Descent *descent;
    const Step *step;
    const Ideal *I, *M, *next; /* by the generators that the trace lists */
    const Ideal *modulus;
    Ideal *gone; /* the elements shown leaving so far */
} Work;

static Product product_of(const Work *work) {
    const Exponent times = work->step->Q - 1;
    return is_papers(work->descent) ? (Product){work->I, work->M, times} : (Product){work->M, work->I, times};
}

static const Formula *power_of(const Work *work, const Poly *g) {
    return algebra_power(sheet_poly(&work->descent->sheet, g), work->step->Q);
}

static void write_leaving(const Work *work, const Poly *g, const Poly *image) {
    const Sheet *sheet = &work->descent->sheet;
    for (int i = 0; i < work->gone->count; i++)
        if (poly_equal(work->gone->g[i], g)) return;
    ideal_push(work->gone, g);
    sheet_line(sheet, "    $%p$ leaves: $NF(%p) = %p$", sheet_poly(sheet, g), power_of(work, g),
               sheet_poly(sheet, image));
}

static void write_cancellation(const Work *work, const Poly *g) {
    const Sheet *sheet = &work->descent->sheet;
    const Ring *A = g->ring;
    Cancellation found;
    if (!explain_cancellation(g, work->M, work->step->Q, work->modulus, MOST_ROWS, &found)) return;
    Formula *rows = formula_new(A->ctx, ""), *images = formula_new(A->ctx, "");
    for (int i = 0; i < found.count; i++) {
        const Formula *coef = sheet_poly(sheet, poly_constant(A, found.coef[i]));
        if (!poly_is_zero(found.image[i])) write_leaving(work, found.row[i], found.image[i]);
        algebra_add(rows, algebra_multiple(coef, sheet_poly(sheet, found.row[i])));
        algebra_add(images, algebra_multiple(coef, sheet_poly(sheet, found.image[i])));
    }
    sheet_line(sheet, "    but in $%p$ the normal forms cancel: $%p = 0$", rows, images);
}

/* The cofactor comes first, then the generator of the ideal, and then those of the module. */
static const Formula *summand_of(const Work *work, Product N, const Summand *summand) {
    const Sheet *sheet = &work->descent->sheet;
    const Formula *base = formula_new(sheet->ctx, "(%p)", sheet_poly(sheet, N.base->g[summand->base]));
    Formula *product = formula_new(sheet->ctx, "");
    algebra_multiply(product, sheet_poly(sheet, summand->cofactor));
    if (is_papers(work->descent)) algebra_multiply(product, base);
    for (int j = 0; j < N.repeated->count; j++) {
        const int power = (int)summand->power[j];
        if (power == 0) continue;
        algebra_multiply(product, formula_new(sheet->ctx, "(%p)", sheet_poly(sheet, N.repeated->g[j])));
        if (power > 1) formula_add(product, "^%d", power);
    }
    if (!is_papers(work->descent)) algebra_multiply(product, base);
    return product;
}

/* g^Q in the generators of the two factors, or NULL if that is too long to find or to read. */
static const Formula *identity_of(const Work *work, const Poly *g) {
    const Sheet *sheet = &work->descent->sheet;
    const Product N = product_of(work);
    Expansion found;
    if (!explain_membership(poly_frobenius(g, work->step->Q), N, &found)) return NULL;
    Formula *left = formula_new(sheet->ctx, ""), *right = formula_new(sheet->ctx, found.count ? "" : "0");
    algebra_multiply(left, sheet_poly(sheet, found.unit));
    algebra_multiply(left, power_of(work, g));
    for (int i = 0; i < found.count; i++) algebra_add(right, summand_of(work, N, &found.summand[i]));
    const Formula *identity = formula_new(sheet->ctx, "%p = %p", left, right);
    const bool too_long =
        sheet_width(sheet, identity) > LONGEST_IDENTITY || formula_has(identity, PIECE_ELLIPSIS);
    return too_long ? NULL : identity;
}

static void write_staying(const Work *work, const Poly *g) {
    const Sheet *sheet = &work->descent->sheet;
    write_cancellation(work, g);
    const Formula *identity = identity_of(work, g);
    if (!identity) identity = formula_new(sheet->ctx, "NF(%p) = 0", power_of(work, g));
    sheet_line(sheet, "    $%p$ stays: $%p$", sheet_poly(sheet, g), identity);
}

static void write_reasons(void *data) {
    Work *work = data;
    const Descent *descent = work->descent;
    const Sheet *sheet = &descent->sheet;
    const Step *step = work->step;
    const Formula *target = target_name(descent, ideal_name(descent), module_name(descent, step->index - 1));
    work->I = generators_of(descent, descent->start.ideal);
    work->modulus = explain_modulus(step->target);
    work->gone = ideal_new(step->ideal->ring);
    sheet_line(sheet, "    $%p = %p$", target,
               sheet_list(sheet, explain_product(product_of(work), step->target), ROOM_FOR_PRODUCTS));

    const Ideal *leaving = ideal_outside(work->M, step->ideal);
    for (int i = 0; i < MIN(leaving->count, MOST_ELEMENTS); i++)
        write_leaving(work, leaving->g[i], explain_image(leaving->g[i], step->Q, work->modulus));
    if (leaving->count > MOST_ELEMENTS)
        sheet_line(sheet, "    and %d more leave", leaving->count - MOST_ELEMENTS);

    const Ideal *staying = ideal_outside(work->next, descent->start.ideal);
    for (int i = 0; i < MIN(staying->count, MOST_ELEMENTS); i++) write_staying(work, staying->g[i]);
    if (staying->count > MOST_ELEMENTS)
        sheet_line(sheet, "    and %d more stay", staying->count - MOST_ELEMENTS);
}

static void write_end(const Descent *descent, const Step *step) {
    const Sheet *sheet = &descent->sheet;
    const char *last = module_name(descent, step->index - 1);
    const int Q = (int)step->Q, j = descent->start.index;
    sheet_line(sheet, "  $%s = %s$: nothing leaves", module_name(descent, step->index), last);
    switch (descent->kind) {
    case DESCENT_OF_PHI: sheet_line(sheet, "So $phi_%d(I) = %s$.", Q, last); break;
    case DESCENT_TO_CLOSURE: sheet_line(sheet, "So $C(I) = %s$.", last); break;
    case DESCENT_TO_NORMALIZATION: sheet_line(sheet, "So the normalization is $%s/D$.", last); break;
    case DESCENT_IN_CHAIN:
        if (ideal_subset(step->ideal, descent->start.ideal))
            sheet_line(sheet, "So $phi_%d(I_%d) = %s = I_%d$, a fixed point.", Q, j, last, j);
        else
            sheet_line(sheet, "So $I_%d = phi_%d(I_%d) = %s$, which is larger. Descend again, with $I_%d$.",
                       j + 1, Q, j, last, j + 1);
    }
}

void descent_write_step(const Descent *descent, const Step *step) {
    const bool last = ideal_subset(step->previous, step->ideal);
    Work work = {.descent = descent, .step = step, .M = generators_of(descent, step->previous)};
    work.next = last ? work.M : generators_of(descent, step->ideal);
    if (step->index == 1) write_generators(descent, "  ", module_name(descent, 0), work.M);
    if (descent->sheet.lines->count > DETAILED_SENTENCES ||
        !budget_try(descent->sheet.ctx, STEP_BUDGET, write_reasons, &work))
        sheet_line(&descent->sheet, "    (reasons left out, for length)");
    if (last)
        write_end(descent, step);
    else
        write_generators(descent, "  ", module_name(descent, step->index), work.next);
}
