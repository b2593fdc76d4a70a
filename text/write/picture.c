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

void picture_wrap(Buffer *out, const char *text, int width) {
    if (!text) return;
    while (strlen(text) > (size_t)width) {
        size_t length = (size_t)width;
        while (length > 0 && text[length] != ' ') length--;
        if (length == 0) length = (size_t)width;
        buffer_add_part(out, text, length);
        buffer_add(out, "\n");
        text += length;
        text += strspn(text, " ");
    }
    if (*text) buffer_print(out, "%s\n", text);
}

const char *picture_cut_line(char **lines) {
    char *line = *lines;
    const size_t length = strcspn(line, "\n");
    line[length] = 0;
    *lines += length + 1;
    return line;
}
