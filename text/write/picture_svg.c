/* A picture as an SVG page: the title, the panels, their legends and the captions, from the top down. */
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

static void add_lines(Sheet *sheet, const char *style, const char *text) {
    while (text && *text) {
        sheet->y += LINE_HEIGHT;
        svg_text(&sheet->body, (Pixel){MARGIN, sheet->y}, style,
                 picture_next_line(sheet->body.ctx, &text, LINE_LETTERS));
    }
}

/* Legends */

/* Starts a line of the legend, and returns the middle of the place for its symbol. */
static Pixel add_key(Sheet *sheet, const char *meaning) {
    sheet->y += LINE_HEIGHT;
    svg_text(&sheet->body, (Pixel){MARGIN + SWATCH_WIDTH + GAP, sheet->y}, STYLE_START, meaning);
    return (Pixel){MARGIN + SWATCH_WIDTH / 2, sheet->y - SVG_FONT / 3};
}

static Pixel add_swatch(Sheet *sheet, const char *style, const char *meaning) {
    const Pixel middle = add_key(sheet, meaning);
    buffer_print(&sheet->body, "<rect x='%d' y='%d' width='%d' height='%d' %s/>\n", MARGIN,
                 middle.y - SWATCH_HEIGHT / 2, SWATCH_WIDTH, SWATCH_HEIGHT, style);
    return middle;
}

static void add_outline_key(Sheet *sheet) {
    const Picture *picture = sheet->picture;
    const char *shape = picture->n == AXES ? "edges of the Newton polyhedron" : "Newton polygon";
    const Pixel middle = add_key(sheet, text_print(picture->ctx, "the %s of %s", shape, picture->inner_name));
    Buffer path = buffer_new(picture->ctx);
    svg_move(&path, (Pixel){MARGIN, middle.y});
    svg_line(&path, (Pixel){MARGIN + SWATCH_WIDTH, middle.y});
    svg_path(&sheet->body, &path, STYLE_NEWTON);
}

/* `change` says what is hatched, and is NULL if nothing is. */
static void add_legend(Sheet *sheet, const View *view, const char *inner, const char *outer,
                       const char *change) {
    Context *ctx = sheet->body.ctx;
    const bool space = view->grid.n == AXES;
    const bool points = view->dots && !space;
    if (space) {
        add_swatch(sheet, STYLE_CUBE, text_print(ctx, "a cube for each monomial outside %s", outer));
    } else {
        const Pixel middle = add_swatch(sheet, STYLE_IDEAL, text_print(ctx, "in %s", inner));
        if (points) svg_dot(&sheet->body, middle, DOT_INSIDE);
    }
    if (change) {
        const Pixel middle = add_swatch(sheet, STYLE_CHANGE, change);
        if (points) svg_dot(&sheet->body, middle, DOT_CHANGE);
    }
    if (points) svg_dot(&sheet->body, add_key(sheet, text_print(ctx, "outside %s", outer)), DOT_OUTSIDE);
    if (space && view_has_cuts(view))
        add_swatch(sheet, STYLE_CUT, "a cut: the cubes behind it go on for ever in that direction");
    if (view->dots)
        svg_dot(&sheet->body, add_key(sheet, "a corner: a minimal generator of the staircase"), DOT_CORNER);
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
    if (name) svg_text(&sheet->body, name_at, STYLE_MIDDLE " " STYLE_HEADING, name);
    panel_draw(view, panel, (Pixel){left, top}, &sheet->body);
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
    add_panel(sheet, &view, &(Panel){picture->inner, picture->outer, true}, pair ? inner : NULL, 0, columns);
    if (pair) add_panel(sheet, &view, &(Panel){picture->outer, picture->outer, true}, outer, 1, columns);
    end_row(sheet, &view);
    const char *gained =
        outer ? text_print(picture->ctx, "gained: in %s, and not in %s", outer, inner) : NULL;
    add_legend(sheet, &view, inner, outer ? outer : inner, gained);
    if (picture->outline.count) add_outline_key(sheet);
    sheet->y += GAP;
    add_lines(sheet, STYLE_START, picture_scale(picture, &view.grid));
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
            add_lines(sheet, STYLE_HEADING, frame->heading);
            sheet->y += GAP;
        }
        const Frame *previous = frame->heading || i == 0 ? frame : frame - 1;
        add_panel(sheet, &view, &(Panel){frame->module, previous->module, false}, frame->name, column,
                  FRAMES_IN_ROW);
        column++;
    }
    end_row(sheet, &view);
    add_legend(sheet, &view, "this module", "the module before", "leaves at this step");
    add_lines(sheet, STYLE_START, picture_scale(picture, &view.grid));
}

void picture_svg(const Picture *picture, Buffer *out) {
    Sheet sheet = {picture, buffer_new(picture->ctx), GAP};
    add_lines(&sheet, STYLE_TITLE, picture->title);
    sheet.y += GAP / 2;
    add_lines(&sheet, STYLE_START, picture->subject);
    add_ideals(&sheet);
    for (int i = 0; i < CAPTIONS; i++) add_lines(&sheet, STYLE_START, picture->caption[i]);
    if (picture->frames) add_frames(&sheet);
    add_lines(&sheet, STYLE_START, picture->frames_note);
    svg_open(out, (Pixel){PAGE_WIDTH, sheet.y + MARGIN}, picture->title);
    buffer_add(out, sheet.body.text);
    svg_close(out);
}
