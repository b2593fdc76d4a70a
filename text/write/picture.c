/* What the drawings of a picture share. */
#include "picture.h"

enum { BORDER_SHARE = 12 }; /* in the plane, so small a part is added to leave the ideal room to be seen */

Grid picture_grid(const Picture *picture, int most_cells, bool with_frames) {
    Spot reach = {{1, 1, 1}};
    staircase_reach(picture->inner, &reach);
    staircase_reach(picture->outer, &reach);
    for (int i = 0; with_frames && i < picture->frames; i++)
        staircase_reach(picture->frame[i].module, &reach);
    for (int v = 0; picture->n == 2 && v < picture->n; v++) reach.at[v] += reach.at[v] / BORDER_SHARE;
    return grid_new(picture->n, reach, most_cells);
}

const char *picture_scale(const Picture *picture, const Grid *grid) {
    if (!grid_is_scaled(grid)) return NULL;
    Buffer b = buffer_new(picture->ctx);
    buffer_add(&b, "Scaled: only the monomials in ");
    for (int v = 0; v < grid->n; v++) {
        buffer_print(&b, "%s%s", v ? ", " : "", picture->axis[v]);
        if (grid->step[v] > 1) buffer_print(&b, "^%s", text_of_number(picture->ctx, grid->step[v]));
    }
    buffer_add(&b, " are drawn.");
    return b.text;
}

int picture_tick_gap(int least) {
    static const int gaps[] = {1, 2, 5, 10, 20, 50, 100};
    for (size_t i = 0; i < sizeof gaps / sizeof *gaps; i++)
        if (gaps[i] >= least) return gaps[i];
    return least;
}

const char *picture_next_line(Context *ctx, const char **text, int width) {
    const char *line = *text;
    size_t length = MIN(strlen(line), (size_t)width);
    while (length > 0 && line[length] && line[length] != ' ') length--;
    if (length == 0) length = (size_t)width;
    *text += length + strspn(line + length, " ");
    return text_part(ctx, line, length);
}
