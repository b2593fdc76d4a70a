/* A trace is for reading, so no line repeats the one before it, and a long formula is cut to a summary. */
#include "sheet.h"

enum {
    LONGEST_POLYNOMIAL = 160, /* characters, which is under two lines */
    LONGEST_BEGINNING = 50    /* of a longer one: half a line */
};

static bool repeats_last(const Sheet *sheet, const Formula *line) {
    if (sheet->lines->count == 0) return false;
    const Formula *last = sheet->lines->item[sheet->lines->count - 1]->formula;
    return !strcmp(formula_text(sheet->ctx, last), formula_text(sheet->ctx, line));
}

void sheet_line_list(const Sheet *sheet, const char *format, va_list arguments) {
    const Mark mark = ctx_mark(sheet->ctx);
    Formula *line = formula_empty(sheet->ctx, SET_AS_SENTENCE);
    formula_add_list(line, format, arguments);
    if (!repeats_last(sheet, line)) node_add_formula(sheet->lines, NULL, NULL, line);
    ctx_release(sheet->ctx, mark);
}

void sheet_line(const Sheet *sheet, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    sheet_line_list(sheet, format, arguments);
    va_end(arguments);
}

int sheet_width(const Sheet *sheet, const Formula *formula) {
    const char *text = formula_text(sheet->ctx, formula);
    const int width = (int)strlen(text);
    ctx_free(sheet->ctx, text);
    return width;
}

const Formula *sheet_poly(const Sheet *sheet, const Poly *f) {
    const Formula *whole = sheet->formula_of(sheet->data, f);
    const Polynomial *all = formula_polynomial(whole);
    if (all->terms <= 1 || sheet_width(sheet, whole) <= LONGEST_POLYNOMIAL) return whole;
    Polynomial *first = NEW(sheet->ctx, Polynomial, 1);
    *first = *all;
    Formula *summary = formula_new(sheet->ctx, "");
    formula_push(summary, (Piece){.kind = PIECE_POLYNOMIAL, .polynomial = first});
    first->terms = 2;
    while (sheet_width(sheet, summary) <= LONGEST_BEGINNING) first->terms++;
    first->terms--;
    formula_push(summary, (Piece){.kind = PIECE_PLUS});
    formula_add(summary, "... [%d terms]", all->terms);
    return summary;
}

const Formula *sheet_list(const Sheet *sheet, const Ideal *I, int room) {
    Formula *list = formula_new(sheet->ctx, I->count ? "(" : "(0");
    int shown = 0, beginning = 0;
    for (int width = 1; shown < I->count && width <= room; shown++) {
        const Formula *item = formula_new(sheet->ctx, shown ? ", %p" : "%p", sheet_poly(sheet, I->g[shown]));
        formula_add(list, "%p", item);
        width += sheet_width(sheet, item);
        if (shown == 0 || width <= room / 2) beginning = list->count;
    }
    if (shown < I->count) {
        list->count = beginning;
        formula_add(list, ", ... [%d generators]", I->count);
    }
    formula_add(list, ")");
    return list;
}
