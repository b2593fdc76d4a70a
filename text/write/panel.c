/* A panel is painted from the back to the front, cell by cell of its grid. All coordinates are whole pixels,
 * so the picture is the same on every platform. */
#include "panel.h"

enum {
    LARGEST_SQUARE = 44, /* the side of a cell in the plane */
    SMALLEST_SQUARE = 2,
    LARGEST_PLOT = 440,
    SMALLEST_DOTTED = 11, /* the side of a cell whose corners can be marked */
    AXIS_OVERHANG = 10,
    TICK = 4,
    MOST_CUBES = 24,   /* along an axis */
    LARGEST_CUBE = 28, /* the width of a cube's side face */
    SMALLEST_DOTTED_CUBE = 6,
    RISE = 4, /* over RUN: nearly the slope of 30 degrees, that of an isometric view */
    RUN = 7,
    MOST_NUMBERED_CORNERS = 20,
    LINE = SVG_FONT + TICK,
    MOST_AXIS_LETTERS = 12 /* for which room is left */
};

/* Views */

static int name_width(const Picture *picture, int v) {
    return SVG_LETTER * (int)MIN(strlen(picture->axis[v]), MOST_AXIS_LETTERS);
}

static int tick_width(const View *view, int v) {
    const int64_t last = (view->grid.cells[v] - 1) * view->grid.step[v];
    return SVG_LETTER * (int)strlen(text_of_number(view->picture->ctx, last));
}

/* Cells are square, unless that would leave one side too short to read. */
static View plane_view(const Picture *picture, int width, bool with_frames) {
    const int most_cells = MIN(width / 2, LARGEST_PLOT) / SMALLEST_SQUARE;
    View view = {.picture = picture, .grid = picture_grid(picture, most_cells, with_frames)};
    const int *cells = view.grid.cells;
    const int left = tick_width(&view, 1) + 2 * TICK;
    const int right = AXIS_OVERHANG + TICK + name_width(picture, 0);
    const int plot = MIN(MAX(width - left - right, width / 2), LARGEST_PLOT);
    const int square = MIN(LARGEST_SQUARE, plot / MAX(cells[0], cells[1]));
    const int across = MAX(square, MIN(LARGEST_SQUARE, plot / 2 / cells[0]));
    const int up = MAX(square, MIN(LARGEST_SQUARE, plot / 2 / cells[1]));
    view.unit[0] = (Pixel){across, 0};
    view.unit[1] = (Pixel){0, -up};
    view.origin = (Pixel){left, LINE + AXIS_OVERHANG + up * cells[1]};
    view.size = (Pixel){left + across * cells[0] + right, view.origin.y + LINE + TICK};
    view.dots = MIN(across, up) >= SMALLEST_DOTTED && !grid_is_scaled(&view.grid);
    return view;
}

/* The three units add up to 0, so the faces that can be seen never overlap. Each axis is one cell longer than
 * the grid. */
static View space_view(const Picture *picture, int width, bool with_frames) {
    View view = {.picture = picture, .grid = picture_grid(picture, MOST_CUBES, with_frames)};
    const int *cells = view.grid.cells;
    const int left = MAX(name_width(picture, 0) / 2, LINE);
    const int right = MAX(name_width(picture, 1) / 2, LINE);
    const int span = MAX(cells[0] + cells[1], cells[2]) + 2;
    const int run = MIN(LARGEST_CUBE, (width - left - right) / span);
    const int rise = (run * RISE + RUN / 2) / RUN;
    view.unit[0] = (Pixel){-run, rise};
    view.unit[1] = (Pixel){run, rise};
    view.unit[2] = (Pixel){0, -2 * rise};
    view.origin = (Pixel){left + run * (cells[0] + 1), LINE + 2 * rise * (cells[2] + 1)};
    view.size.x = view.origin.x + run * (cells[1] + 1) + right;
    view.size.y = view.origin.y + rise * (cells[0] + cells[1]) + LINE;
    view.dots = run >= SMALLEST_DOTTED_CUBE && !grid_is_scaled(&view.grid);
    return view;
}

static Pixel shifted(Pixel at, int x, int y) { return (Pixel){at.x + x, at.y + y}; }

static Pixel pixel_of_exponents(const View *view, Spot spot) {
    Pixel at = view->origin;
    for (int v = 0; v < AXES; v++) {
        at.x += (int)(spot.at[v] * view->unit[v].x / view->grid.step[v]);
        at.y += (int)(spot.at[v] * view->unit[v].y / view->grid.step[v]);
    }
    return at;
}

static Pixel pixel_of(const View *view, Spot cell) {
    for (int v = 0; v < AXES; v++) cell.at[v] *= view->grid.step[v];
    return pixel_of_exponents(view, cell);
}

static Spot moved(Spot cell, int v, int by) {
    cell.at[v] += by;
    return cell;
}

static Pixel pixel_on_axis(const View *view, int v, int cell) {
    return pixel_of(view, moved((Spot){{0}}, v, cell));
}

/* Names would hide the cubes, so a corner in space bears a number, which the legend explains. */

/* It is 0 for a corner that the list lacks. */
static int number_of(const Staircase *list, Spot corner) {
    for (int i = 0; i < list->count; i++)
        if (!memcmp(list->corner + i, &corner, sizeof corner)) return i + 1;
    return 0;
}

static bool is_crowded(const View *view, const Staircase *stairs) {
    if (stairs->count > MOST_NUMBERED_CORNERS) return true;
    for (int i = 0; i < stairs->count; i++)
        for (int j = 0; j < i; j++) {
            const Pixel a = pixel_of_exponents(view, stairs->corner[i]);
            const Pixel b = pixel_of_exponents(view, stairs->corner[j]);
            if ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) < SVG_DISC * SVG_DISC) return true;
        }
    return false;
}

/* The corners of the inner ideal, and then the others of the outer one. */
static const Staircase *corners_to_number(const View *view) {
    const Staircase *inner = view->picture->inner;
    const Staircase *outer = view->picture->outer;
    if (is_crowded(view, inner)) return NULL;
    Staircase *list =
        ctx_alloc(view->picture->ctx, 1, sizeof *list + sizeof(Spot) * 2 * MOST_NUMBERED_CORNERS);
    memcpy(list, inner, sizeof *inner + (size_t)inner->count * sizeof(Spot));
    if (is_crowded(view, outer)) return list;
    for (int i = 0; i < outer->count; i++)
        if (!number_of(list, outer->corner[i])) list->corner[list->count++] = outer->corner[i];
    return list;
}

View view_new(const Picture *picture, int width, bool with_frames) {
    if (picture->n == 2) return plane_view(picture, width, with_frames);
    View view = space_view(picture, width, with_frames);
    if (!with_frames) view.numbered = corners_to_number(&view);
    return view;
}

static void draw_outline(const View *view, Buffer *out) {
    const Outline *outline = &view->picture->outline;
    Buffer path = buffer_new(out->ctx);
    for (int i = 0; i < outline->count; i++) {
        const int ray = outline->edge[i].ray;
        Spot to = outline->edge[i].to;
        if (ray != BOUNDED) to.at[ray] = view->grid.cells[ray] * view->grid.step[ray];
        svg_move(&path, pixel_of_exponents(view, outline->edge[i].from));
        svg_line(&path, pixel_of_exponents(view, to));
    }
    svg_path(out, &path, STYLE_NEWTON);
}

/* The plane */

/* The region's border is stroked only along the staircase, since it goes on beyond the grid. */
static void draw_region(const View *view, const Raster *raster, Paint paint, Buffer *out) {
    const int *cells = view->grid.cells;
    Buffer path = buffer_new(out->ctx);
    int height = cells[1];
    for (int x = 0; x < cells[0]; x++) {
        const int before = height;
        while (raster_has(raster, (Spot){{x, height - 1, 0}})) height--;
        if (height == before) continue;
        const Pixel top = pixel_of(view, (Spot){{x, before, 0}});
        if (path.length)
            svg_line(&path, top);
        else
            svg_move(&path, top);
        svg_line(&path, pixel_of(view, (Spot){{x, height, 0}}));
    }
    if (!path.length) return;
    svg_line(&path, pixel_of(view, (Spot){{cells[0], height, 0}}));
    Buffer area = buffer_new(out->ctx);
    buffer_add(&area, path.text);
    svg_line(&area, pixel_of(view, (Spot){{cells[0], cells[1], 0}}));
    buffer_print(out, "<g %s>\n", svg_style(out->ctx, paint, SHADE_TOP));
    svg_path(out, &area, "stroke='none'");
    svg_path(out, &path, "fill='none'");
    buffer_add(out, "</g>\n");
}

static void draw_ground(const View *view, Buffer *out) {
    const Pixel far = pixel_of(view, (Spot){{view->grid.cells[0], view->grid.cells[1], 0}});
    buffer_print(out, "<path d='M%d %dH%dV%dH%d' stroke-opacity='0' %s/>\n", view->origin.x, view->origin.y,
                 far.x, far.y, view->origin.x, svg_style(out->ctx, PAINT_OUTSIDE, SHADE_TOP));
}

static void draw_plane_axes(const View *view, Buffer *out) {
    const Grid *grid = &view->grid;
    const Pixel right = shifted(pixel_on_axis(view, 0, grid->cells[0]), AXIS_OVERHANG, 0);
    const Pixel top = shifted(pixel_on_axis(view, 1, grid->cells[1]), 0, -AXIS_OVERHANG);
    Buffer path = buffer_new(out->ctx);
    svg_move(&path, top);
    svg_line(&path, view->origin);
    svg_line(&path, right);
    svg_text(out, shifted(right, TICK, TICK), STYLE_START, view->picture->axis[0]);
    svg_text(out, shifted(top, -TICK, -TICK), STYLE_START, view->picture->axis[1]);
    const int gap_across = picture_tick_gap((tick_width(view, 0) + SVG_LETTER) / view->unit[0].x + 1);
    for (int x = 0; x < grid->cells[0]; x += gap_across) {
        const Pixel at = pixel_on_axis(view, 0, x);
        svg_move(&path, at);
        svg_line(&path, shifted(at, 0, TICK));
        svg_text(out, shifted(at, 0, LINE + 2), STYLE_MIDDLE, text_of_number(out->ctx, x * grid->step[0]));
    }
    const int gap_up = picture_tick_gap(LINE / -view->unit[1].y + 1);
    for (int y = 0; y < grid->cells[1]; y += gap_up) {
        const Pixel at = pixel_on_axis(view, 1, y);
        svg_move(&path, at);
        svg_line(&path, shifted(at, -TICK, 0));
        svg_text(out, shifted(at, -2 * TICK, TICK), STYLE_END, text_of_number(out->ctx, y * grid->step[1]));
    }
    svg_path(out, &path, STYLE_AXIS);
}

static Paint paint_of(const Raster *inner, const Raster *outer, Paint change, Spot cell) {
    if (raster_has(inner, cell)) return PAINT_INSIDE;
    return raster_has(outer, cell) ? change : PAINT_OUTSIDE;
}

/* Space */

static void draw_space_axes(const View *view, Buffer *out) {
    Buffer path = buffer_new(out->ctx);
    for (int v = 0; v < AXES; v++) {
        const Pixel end = pixel_on_axis(view, v, view->grid.cells[v] + 1);
        const bool upright = view->unit[v].x == 0;
        svg_move(&path, view->origin);
        svg_line(&path, end);
        svg_text(out, shifted(end, 0, upright ? -TICK : SVG_FONT), STYLE_MIDDLE, view->picture->axis[v]);
    }
    svg_path(out, &path, STYLE_AXIS);
}

bool view_has_cuts(const View *view) {
    const Raster inner = raster_new(view->picture->ctx, &view->grid, view->picture->inner);
    for (int v = 0; v < view->grid.n; v++)
        if (!raster_has(&inner, moved((Spot){{0}}, v, view->grid.cells[v] - 1))) return true;
    return false;
}

/* The face of a cube that looks along axis v. */
static void add_face(const View *view, Spot cell, int v, Buffer *path) {
    const Pixel a = view->unit[(v + 1) % AXES];
    const Pixel b = view->unit[(v + 2) % AXES];
    svg_move(path, pixel_of(view, moved(cell, v, 1)));
    buffer_print(path, "l%d %d %d %d %d %dz", a.x, a.y, b.x, b.y, -a.x, -a.y);
}

static void draw_faces(const View *view, const Raster *inner, const Raster *outer, Paint change, int v,
                       Buffer *out) {
    Buffer plain = buffer_new(out->ctx);
    Buffer changed = buffer_new(out->ctx);
    Buffer cut = buffer_new(out->ctx);
    Buffer changed_cut = buffer_new(out->ctx);
    for (int i = 0; i < grid_size(&view->grid); i++) {
        const Spot cell = grid_cell(&view->grid, i);
        if (raster_has(inner, cell)) continue;
        if (cell.at[v] == view->grid.cells[v] - 1)
            add_face(view, cell, v, raster_has(outer, cell) ? &changed_cut : &cut);
        else if (raster_has(inner, moved(cell, v, 1)))
            add_face(view, cell, v, raster_has(outer, cell) ? &changed : &plain);
    }
    svg_path(out, &cut, svg_style(out->ctx, PAINT_OUTSIDE, SHADE_CUT));
    svg_path(out, &changed_cut, svg_style(out->ctx, change, SHADE_CUT));
    svg_path(out, &plain, svg_style(out->ctx, PAINT_OUTSIDE, (Shade)v));
    svg_path(out, &changed, svg_style(out->ctx, change, (Shade)v));
}

static void number_corners(const View *view, const Staircase *stairs, Buffer *out) {
    for (int i = 0; i < stairs->count; i++)
        svg_numbered_corner(out, pixel_of_exponents(view, stairs->corner[i]),
                            number_of(view->numbered, stairs->corner[i]));
}

void panel_draw(const View *view, const Panel *panel, Buffer *out) {
    const Raster inner = raster_new(out->ctx, &view->grid, panel->inner);
    const Raster outer = raster_new(out->ctx, &view->grid, panel->outer);
    const bool space = view->grid.n == AXES;
    if (space) {
        draw_space_axes(view, out);
        for (int v = 0; v < AXES; v++) draw_faces(view, &inner, &outer, panel->change, v, out);
    } else {
        draw_ground(view, out);
        draw_region(view, &outer, panel->change, out);
        draw_region(view, &inner, PAINT_INSIDE, out);
        draw_plane_axes(view, out);
    }
    if (panel->detailed) draw_outline(view, out);
    for (int i = 0; view->dots && i < grid_size(&view->grid); i++) {
        const Spot cell = grid_cell(&view->grid, i);
        if (raster_is_corner(&inner, cell))
            svg_corner(out, pixel_of(view, cell));
        else if (!space)
            svg_dot(out, pixel_of(view, cell), paint_of(&inner, &outer, panel->change, cell));
    }
    if (view->numbered && !is_crowded(view, panel->inner)) number_corners(view, panel->inner, out);
}
