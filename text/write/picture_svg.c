/* A picture as an SVG page: the title, the panels, their legends and the captions, from the top down.
 *
 * Each of those is a group with a class, which holds its words as <text> and any drawing as an <svg> of its
 * own. So docs/page/picture.js can lay them out afresh, for a screen of any width. */
#include "panel.h"

enum {
    PAGE_WIDTH = 760,
    MARGIN = 20,
    BODY_WIDTH = PAGE_WIDTH - 2 * MARGIN,
    LINE_HEIGHT = 20,
    GAP = 10,
    LINE_LETTERS = 100,
    FRAMES_IN_ROW = 3,
    SWATCH_WIDTH = 26,
    SWATCH_HEIGHT = 12
};

#define STYLE_TITLE "font-size='17' font-weight='bold'"
#define STYLE_HEADING "font-weight='bold'"

typedef struct {
    const Picture *picture;
    Buffer body;
    int y; /* all above this is taken */
} Sheet;

static void add_lines(Sheet *sheet, const char *class_name, const char *style, const char *text) {
    if (!text) return;
    buffer_print(&sheet->body, "<g class='%s'>\n", class_name);
    while (*text) {
        sheet->y += LINE_HEIGHT;
        svg_text(&sheet->body, (Pixel){MARGIN, sheet->y}, style,
                 picture_next_line(sheet->body.ctx, &text, LINE_LETTERS));
    }
    buffer_add(&sheet->body, "</g>\n");
}

static void add_words(Sheet *sheet, const char *text) { add_lines(sheet, "words", STYLE_START, text); }

/* What is drawn until close_figure is placed from the top left corner. */
static void open_figure(Sheet *sheet, const char *class_name, Pixel top_left, Pixel size) {
    buffer_print(&sheet->body,
                 "<g class='%s'>\n<svg x='%d' y='%d' width='%d' height='%d' overflow='visible'>\n",
                 class_name, top_left.x, top_left.y, size.x, size.y);
}

static void close_figure(Sheet *sheet, Pixel at, const char *style, const char *words) {
    buffer_add(&sheet->body, "</svg>\n");
    if (words) svg_text(&sheet->body, at, style, words);
    buffer_add(&sheet->body, "</g>\n");
}

/* Legends */

static const Pixel symbol_middle = {SWATCH_WIDTH / 2, SVG_DISC / 2};

/* A key of the legend is a symbol, drawn between these two calls, and its meaning. It stands on the last
 * line. */
static void open_key(Sheet *sheet, const char *class_name, int left) {
    open_figure(sheet, class_name, (Pixel){left, sheet->y - SVG_FONT}, (Pixel){SWATCH_WIDTH, SVG_DISC});
}

static void close_key(Sheet *sheet, int left, const char *meaning) {
    close_figure(sheet, (Pixel){left + SWATCH_WIDTH + GAP, sheet->y}, STYLE_START, meaning);
}

static void open_key_line(Sheet *sheet) {
    sheet->y += LINE_HEIGHT;
    open_key(sheet, "key", MARGIN);
}

static void add_swatch(Sheet *sheet, const View *view, Paint paint, Shade shade, const char *meaning) {
    open_key_line(sheet);
    buffer_print(&sheet->body, "<rect y='%d' width='%d' height='%d' %s/>\n", (SVG_DISC - SWATCH_HEIGHT) / 2,
                 SWATCH_WIDTH, SWATCH_HEIGHT, svg_style(sheet->body.ctx, paint, shade));
    if (view->dots && view->grid.n != AXES) svg_dot(&sheet->body, symbol_middle, paint);
    close_key(sheet, MARGIN, meaning);
}

static void add_outline_key(Sheet *sheet) {
    const Picture *picture = sheet->picture;
    const char *shape = picture->n == AXES ? "edges of the Newton polyhedron" : "Newton polygon";
    open_key_line(sheet);
    Buffer path = buffer_new(picture->ctx);
    svg_move(&path, (Pixel){0, symbol_middle.y});
    svg_line(&path, (Pixel){SWATCH_WIDTH, symbol_middle.y});
    svg_path(&sheet->body, &path, STYLE_NEWTON);
    close_key(sheet, MARGIN, text_print(picture->ctx, "the %s of %s", shape, picture->inner_name));
}

static const char *monomial_name(const Picture *picture, Spot exponents) {
    Buffer b = buffer_new(picture->ctx);
    for (int v = 0; v < AXES; v++) {
        if (exponents.at[v] > 0) buffer_print(&b, "%s%s", b.length ? "*" : "", picture->axis[v]);
        if (exponents.at[v] > 1) buffer_print(&b, "^%s", text_of_number(picture->ctx, exponents.at[v]));
    }
    return b.length ? b.text : "1";
}

/* As many go on a line as fit. */
static void add_corner_keys(Sheet *sheet, const Staircase *numbered) {
    int left = PAGE_WIDTH;
    for (int i = 0; i < numbered->count; i++) {
        const char *name = monomial_name(sheet->picture, numbered->corner[i]);
        const int width = SWATCH_WIDTH + GAP + SVG_LETTER * (int)strlen(name);
        if (left + width > PAGE_WIDTH - MARGIN) {
            sheet->y += LINE_HEIGHT;
            left = MARGIN;
        }
        open_key(sheet, "corner", left);
        svg_numbered_corner(&sheet->body, symbol_middle, i + 1);
        close_key(sheet, left, name);
        left += width;
    }
}

/* The meaning of a paint that is not used is NULL. In space, what is inside is not drawn. */
static void add_legend(Sheet *sheet, const View *view, const char *const meaning[PAINTS]) {
    const bool space = view->grid.n == AXES;
    for (Paint paint = space ? PAINT_OUTSIDE : PAINT_INSIDE; paint < PAINTS; paint++)
        if (meaning[paint]) add_swatch(sheet, view, paint, space ? SHADE_LEFT : SHADE_TOP, meaning[paint]);
    if (space && view_has_cuts(view))
        add_swatch(sheet, view, PAINT_OUTSIDE, SHADE_CUT,
                   "a cut: the cubes behind it go on for ever in that direction");
    if (!view->dots && !view->numbered) return;
    open_key_line(sheet);
    svg_corner(&sheet->body, symbol_middle);
    close_key(sheet, MARGIN, "a corner: a minimal generator of the staircase");
    if (view->numbered) add_corner_keys(sheet, view->numbered);
}

static const char *outside_of(const Picture *picture, const char *name) {
    return text_print(picture->ctx, "%soutside %s", picture->n == AXES ? "a cube for each monomial " : "",
                      name);
}

/* Panels */

/* Draws a named panel in one of the equal columns of the current row. */
static void add_panel(Sheet *sheet, const View *view, const Panel *panel, const char *name, int column,
                      int columns) {
    const int width = BODY_WIDTH / columns;
    const int middle = MARGIN + column * width + width / 2;
    const int top = sheet->y + LINE_HEIGHT + GAP / 2;
    const int left = middle - view->size.x / 2;
    const Pixel name_at = {view->grid.n == AXES ? left + view->origin.x : middle, top - GAP / 2};
    open_figure(sheet, panel->detailed ? "panel" : "frame", (Pixel){left, top}, view->size);
    panel_draw(view, panel, &sheet->body);
    close_figure(sheet, name_at, STYLE_MIDDLE " " STYLE_HEADING, name);
}

static void end_row(Sheet *sheet, const View *view) { sheet->y += LINE_HEIGHT + GAP + view->size.y; }

/* In space the gained cubes hide what is behind them, so a second panel leaves them out. */
static void add_ideals(Sheet *sheet) {
    const Picture *picture = sheet->picture;
    const char *inner = picture->inner_name;
    const char *outer = picture->outer_name;
    const bool pair = picture->n == AXES && outer;
    const int columns = pair ? 2 : 1;
    const View view = view_new(picture, BODY_WIDTH / columns, false);
    if (pair) sheet->y += GAP;
    add_panel(sheet, &view, &(Panel){picture->inner, picture->outer, PAINT_GAINED, true}, pair ? inner : NULL,
              0, columns);
    if (pair)
        add_panel(sheet, &view, &(Panel){picture->outer, picture->outer, PAINT_GAINED, true}, outer, 1,
                  columns);
    end_row(sheet, &view);
    const char *meaning[PAINTS] = {[PAINT_INSIDE] = text_print(picture->ctx, "in %s", inner),
                                   [PAINT_OUTSIDE] = outside_of(picture, outer ? outer : inner)};
    if (outer) meaning[PAINT_GAINED] = text_print(picture->ctx, "gained: in %s, and not in %s", outer, inner);
    add_legend(sheet, &view, meaning);
    if (picture->outline.count) add_outline_key(sheet);
    sheet->y += GAP;
    add_words(sheet, picture_scale(picture, &view.grid));
}

static void add_frames(Sheet *sheet) {
    const Picture *picture = sheet->picture;
    const View view = view_new(picture, BODY_WIDTH / FRAMES_IN_ROW - GAP, true);
    int column = 0;
    for (int i = 0; i < picture->frames; i++) {
        const Frame *frame = picture->frame + i;
        if (column == FRAMES_IN_ROW || (column > 0 && frame->heading)) {
            end_row(sheet, &view);
            column = 0;
        }
        if (frame->heading) {
            sheet->y += LINE_HEIGHT;
            add_lines(sheet, "heading", STYLE_HEADING, frame->heading);
            sheet->y += GAP;
        }
        const Frame *previous = frame->heading || i == 0 ? frame : frame - 1;
        add_panel(sheet, &view, &(Panel){frame->module, previous->module, PAINT_LEAVING, false}, frame->name,
                  column, FRAMES_IN_ROW);
        column++;
    }
    end_row(sheet, &view);
    const char *const meaning[PAINTS] = {[PAINT_INSIDE] = "in this module",
                                         [PAINT_OUTSIDE] = outside_of(picture, "the module before"),
                                         [PAINT_LEAVING] = "leaves at this step"};
    add_legend(sheet, &view, meaning);
    add_words(sheet, picture_scale(picture, &view.grid));
}

void picture_svg(const Picture *picture, Buffer *out) {
    Sheet sheet = {picture, buffer_new(picture->ctx), GAP};
    add_lines(&sheet, "heading", STYLE_TITLE, picture->title);
    sheet.y += GAP / 2;
    add_words(&sheet, picture->subject);
    add_ideals(&sheet);
    for (int i = 0; i < CAPTIONS; i++) add_words(&sheet, picture->caption[i]);
    if (picture->frames) add_frames(&sheet);
    add_words(&sheet, picture->frames_note);
    svg_open(out, (Pixel){PAGE_WIDTH, sheet.y + MARGIN}, picture->title);
    buffer_add(out, sheet.body.text);
    svg_close(out);
}
