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

static void pad_to(Buffer *out, int length) {
    while (out->length < length) buffer_add(out, " ");
}

static const char *sign_of(const Raster *inner, const Raster *outer, Spot cell) {
    if (raster_has(inner, cell)) return IN_IDEAL;
    return raster_has(outer, cell) ? GAINED : OUTSIDE;
}

static void add_rows(const Picture *picture, const Grid *grid, int margin, Buffer *out) {
    const Raster inner = raster_new(picture->ctx, grid, picture->inner);
    const Raster outer = raster_new(picture->ctx, grid, picture->outer);
    for (int row = grid->cells[1] - 1; row >= 0; row--) {
        const int64_t y = row * grid->step[1];
        const char *number = text_of_number(picture->ctx, y);
        pad_to(out, out->length + margin - (int)strlen(number));
        buffer_print(out, "%s ", number);
        const int64_t crossing = outline_crossing(&picture->outline, y);
        for (int column = 0; column < grid->cells[0]; column++) {
            const Spot cell = {{column, row, 0}};
            const int64_t x = column * grid->step[0];
            const bool crossed = crossing >= 0 && x >= crossing && x - grid->step[0] < crossing;
            buffer_add(out, crossed ? POLYGON : " ");
            buffer_add(out, sign_of(&inner, &outer, cell));
        }
        buffer_add(out, "\n");
    }
}

/* Each number starts under its column. */
static void add_ticks(const Picture *picture, const Grid *grid, int margin, Buffer *out) {
    const int last = grid->cells[0] - 1;
    const int digits = (int)strlen(text_of_number(picture->ctx, last * grid->step[0]));
    const int gap = picture_tick_gap(digits / CELL_WIDTH + 1);
    const int start = out->length + margin + CELL_WIDTH;
    for (int column = 0; column <= last; column += gap) {
        pad_to(out, start + column * CELL_WIDTH);
        buffer_add_number(out, column * grid->step[0]);
    }
    pad_to(out, start + last * CELL_WIDTH + 1);
    buffer_print(out, "  %s\n", picture->axis[0]);
}

static void add_vertex(Buffer *b, Spot vertex) {
    buffer_print(b, " (%s,%s)", text_of_number(b->ctx, vertex.at[0]), text_of_number(b->ctx, vertex.at[1]));
}

static void add_polygon_legend(const Picture *picture, Buffer *out) {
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
    if (vertices > 1) picture_wrap(out, b.text, LINE_WIDTH);
}

void picture_text(const Picture *picture, Buffer *out) {
    const Grid grid = picture_grid(picture, MOST_CELLS, false);
    const int margin = (int)strlen(text_of_number(picture->ctx, (grid.cells[1] - 1) * grid.step[1]));
    picture_wrap(out, picture->title, LINE_WIDTH);
    pad_to(out, out->length + margin + CELL_WIDTH);
    buffer_print(out, "%s\n", picture->axis[1]);
    add_rows(picture, &grid, margin, out);
    add_ticks(picture, &grid, margin, out);
    buffer_print(out, IN_IDEAL " in %s   ", picture->inner_name);
    if (picture->outer_name) buffer_print(out, GAINED " gained in %s   ", picture->outer_name);
    buffer_add(out, OUTSIDE " outside\n");
    if (picture->outline.count) add_polygon_legend(picture, out);
    picture_wrap(out, picture_scale(picture, &grid), LINE_WIDTH);
    for (int i = 0; i < CAPTIONS; i++) picture_wrap(out, picture->caption[i], LINE_WIDTH);
}
