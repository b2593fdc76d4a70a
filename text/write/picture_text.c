/* A picture in two variables, in characters: one for each monomial, with a gap before it. */
#include "picture.h"

enum {
    MOST_CELLS = 40, /* so that a row, with its number and a comment sign, fits in 100 columns */
    LINE_WIDTH = 92,
    CELL_WIDTH = 2,
    MOST_VERTICES = 12 /* that are listed */
};

#define IN_IDEAL "#"
#define GAINED "+"
#define OUTSIDE "."
#define POLYGON "\\"

static void add_line(Node *lines, const char *text) { node_add_words(lines, NULL, NULL, text); }

static void add_paragraph(Node *lines, const char *text) {
    while (text && *text) add_line(lines, picture_next_line(lines->store->ctx, &text, LINE_WIDTH));
}

/* Adds the text at this column, or as soon after it as there is room. */
static void add_at(Buffer *line, int column, const char *text) {
    while (line->length < column) buffer_add(line, " ");
    buffer_add(line, text);
}

static const char *sign_of(const Raster *inner, const Raster *outer, Spot cell) {
    if (raster_has(inner, cell)) return IN_IDEAL;
    return raster_has(outer, cell) ? GAINED : OUTSIDE;
}

static void add_rows(const Picture *picture, const Grid *grid, int margin, Node *lines) {
    const Raster inner = raster_new(picture->ctx, grid, picture->inner);
    const Raster outer = raster_new(picture->ctx, grid, picture->outer);
    for (int row = grid->cells[1] - 1; row >= 0; row--) {
        const int64_t y = row * grid->step[1];
        const char *number = text_of_number(picture->ctx, y);
        Buffer line = buffer_new(picture->ctx);
        add_at(&line, margin - (int)strlen(number), number);
        const int64_t crossing = outline_crossing(&picture->outline, y);
        for (int column = 0; column < grid->cells[0]; column++) {
            const Spot cell = {{column, row, 0}};
            const int64_t x = column * grid->step[0];
            const bool crossed = crossing >= 0 && x >= crossing && x - grid->step[0] < crossing;
            add_at(&line, margin + 1, crossed ? POLYGON : " ");
            buffer_add(&line, sign_of(&inner, &outer, cell));
        }
        add_line(lines, line.text);
    }
}

/* Each number starts under its column. */
static void add_ticks(const Picture *picture, const Grid *grid, int margin, Node *lines) {
    const int last = grid->cells[0] - 1;
    const int digits = (int)strlen(text_of_number(picture->ctx, last * grid->step[0]));
    const int gap = picture_tick_gap(digits / CELL_WIDTH + 1);
    const int start = margin + CELL_WIDTH;
    Buffer line = buffer_new(picture->ctx);
    for (int column = 0; column <= last; column += gap)
        add_at(&line, start + column * CELL_WIDTH, text_of_number(picture->ctx, column * grid->step[0]));
    add_at(&line, start + last * CELL_WIDTH + 1, text_print(picture->ctx, "  %s", picture->axis[0]));
    add_line(lines, line.text);
}

static void add_vertex(Buffer *b, Spot vertex) {
    buffer_print(b, " (%s,%s)", text_of_number(b->ctx, vertex.at[0]), text_of_number(b->ctx, vertex.at[1]));
}

static void add_polygon_legend(const Picture *picture, Node *lines) {
    const Outline *outline = &picture->outline;
    Buffer b = buffer_new(picture->ctx);
    buffer_add(&b, POLYGON " where the Newton polygon crosses a row; its vertices are");
    add_vertex(&b, outline->edge[0].from);
    int vertices = 1;
    for (int i = 0; i < outline->count; i++) {
        if (outline->edge[i].ray != BOUNDED) continue;
        vertices++;
        if (vertices <= MOST_VERTICES) add_vertex(&b, outline->edge[i].to);
    }
    if (vertices > MOST_VERTICES) buffer_print(&b, " and %d more", vertices - MOST_VERTICES);
    if (vertices > 1) add_paragraph(lines, b.text);
}

void picture_text(const Picture *picture, Node *lines) {
    const Grid grid = picture_grid(picture, MOST_CELLS, false);
    const int margin = (int)strlen(text_of_number(picture->ctx, (grid.cells[1] - 1) * grid.step[1]));
    add_paragraph(lines, picture->title);
    Buffer top = buffer_new(picture->ctx);
    add_at(&top, margin + CELL_WIDTH, picture->axis[1]);
    add_line(lines, top.text);
    add_rows(picture, &grid, margin, lines);
    add_ticks(picture, &grid, margin, lines);
    const char *gained =
        picture->outer_name ? text_print(picture->ctx, GAINED " gained in %s   ", picture->outer_name) : "";
    add_line(lines, text_print(picture->ctx, IN_IDEAL " in %s   %s" OUTSIDE " outside", picture->inner_name,
                               gained));
    if (picture->outline.count) add_polygon_legend(picture, lines);
    add_paragraph(lines, picture_scale(picture, &grid));
    for (int i = 0; i < CAPTIONS; i++) add_paragraph(lines, picture->caption[i]);
}
