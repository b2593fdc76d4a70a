/* The few elements of SVG that a picture needs. The output is ASCII: exponents, indices and phi in a caption
 * become character references. */
#include "svg.h"

#include "formula.h"

static const char *const raised[] = {"&#8304;", "&#185;",  "&#178;",  "&#179;",  "&#8308;",
                                     "&#8309;", "&#8310;", "&#8311;", "&#8312;", "&#8313;"};
static const char *const lowered[] = {"&#8320;", "&#8321;", "&#8322;", "&#8323;", "&#8324;",
                                      "&#8325;", "&#8326;", "&#8327;", "&#8328;", "&#8329;"};

/* Returns what follows the digits. */
static const char *add_digits(Buffer *out, const char *text, const char *const *forms) {
    for (; strspn(text, DIGITS) > 0; text++) buffer_add(out, forms[*text - '0']);
    return text;
}

static bool starts_with_digits(const char *text, char sign) {
    return text[0] == sign && strspn(text + 1, DIGITS) > 0;
}

/* Adds one symbol, or one run of digits, and returns what follows it. */
static const char *add_symbol(Buffer *out, const char *text) {
    if (starts_with_digits(text, '^')) return add_digits(out, text + 1, raised);
    if (starts_with_digits(text, '_')) {
        text = add_digits(out, text + 1, lowered);
        if (starts_with_digits(text, '_')) buffer_add(out, ",");
        return text;
    }
    if (*text == '*')
        buffer_add(out, "&#8202;"); /* a hair's space */
    else if (strchr("&<>", *text))
        buffer_print(out, "&#%d;", *text);
    else
        buffer_add_part(out, text, 1);
    return text + 1;
}

static void add_words(Buffer *out, const char *text) {
    const size_t phi = strlen("phi");
    for (const char *c = text; *c;) {
        const bool starts_word = c == text || strchr(" (*", c[-1]);
        if (starts_word && !strncmp(c, "phi", phi) && starts_with_digits(c + phi, '_')) {
            buffer_add(out, "&#966;");
            c += phi;
        }
        c = add_symbol(out, c);
    }
}

/* Paints */

static const struct {
    const char *shade[SHADES];
    const char *ink;
    const char *texture; /* a path in a tile of 6 pixels, or NULL */
    const char *dot;     /* a path around the current point */
    const char *dot_fill;
} paints[PAINTS] = {
    [PAINT_INSIDE] =
        {{"#c9d9ec", "#c9d9ec", "#c9d9ec", "#fff"}, "#24476f", NULL, "m-1 0a1 1 0 1 0 0-.1", "#24476f"},
    [PAINT_OUTSIDE] =
        {{"#cfcfcf", "#adadad", "#ededed", "#fff"}, "#777", NULL, "m-2 0a2 2 0 1 0 0-.1", "#fff"},
    [PAINT_GAINED] = {{"#fbc06b", "#e89c3a", "#ffe2b3", "#fff"},
                      "#9c5200",
                      "M-1 1l2-2M0 6l6-6M5 7l2-2",
                      "m0-5l5 5-5 5-5-5 5-5",
                      "#f08a00"},
    [PAINT_LEAVING] = {{"#e0aee0", "#c987c9", "#f5daf5", "#fff"},
                       "#7a1f7a",
                       "M1 1h1v1h-1v-1",
                       "m-4-3l1-1 3 3 3-3 1 1-3 3 3 3-1 1-3-3-3 3-1-1 3-3-3-3",
                       "#7a1f7a"}};

static void add_pattern(Buffer *out, int paint, int shade) {
    buffer_print(out,
                 "<pattern id='qth-%d-%d' width='6' height='6' patternUnits='userSpaceOnUse'>"
                 "<rect width='6' height='6' fill='%s'/>"
                 "<path d='%s' fill='none' stroke='%s' stroke-width='.7'/></pattern>\n",
                 paint, shade, paints[paint].shade[shade], paints[paint].texture, paints[paint].ink);
}

const char *svg_style(Context *ctx, Paint paint, Shade shade) {
    const char *fill = paints[paint].texture ? text_print(ctx, "url(#qth-%d-%d)", (int)paint, (int)shade)
                                             : paints[paint].shade[shade];
    return text_print(ctx, "fill='%s' stroke='%s'%s", fill, paints[paint].ink,
                      shade == SHADE_CUT ? " stroke-width='.6' stroke-dasharray='2 2'" : "");
}

/* Elements */

void svg_open(Buffer *out, Pixel size, const char *title) {
    buffer_print(
        out,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' role='img' "
        "font-family='sans-serif' font-size='%d' fill='#1a1a1a' stroke-linejoin='round'>\n<title>",
        size.x, size.y, size.x, size.y, SVG_FONT);
    add_words(out, title);
    buffer_add(out, "</title>\n<defs>\n");
    for (int paint = 0; paint < PAINTS; paint++)
        for (int shade = 0; paints[paint].texture && shade < SHADES; shade++) add_pattern(out, paint, shade);
    buffer_print(out, "</defs>\n<rect width='%d' height='%d' fill='#fff'/>\n", size.x, size.y);
}

void svg_close(Buffer *out) { buffer_add(out, "</svg>\n"); }

void svg_text(Buffer *out, Pixel at, const char *style, const char *text) {
    buffer_print(out, "<text x='%d' y='%d'%s%s>", at.x, at.y, *style ? " " : "", style);
    add_words(out, text);
    buffer_add(out, "</text>\n");
}

void svg_dot(Buffer *out, Pixel at, Paint paint) {
    buffer_print(out, "<path d='M%d %d%s' fill='%s' stroke='%s'/>\n", at.x, at.y, paints[paint].dot,
                 paints[paint].dot_fill, paints[paint].ink);
}

static void add_disc(Buffer *out, Pixel at, int width) {
    buffer_print(out, "<circle cx='%d' cy='%d' r='%d' fill='%s' stroke='#fff'/>\n", at.x, at.y, width / 2,
                 paints[PAINT_INSIDE].ink);
}

void svg_corner(Buffer *out, Pixel at) { add_disc(out, at, SVG_DISC / 2); }

void svg_numbered_corner(Buffer *out, Pixel at, int number) {
    add_disc(out, at, SVG_DISC);
    svg_text(out, (Pixel){at.x, at.y + SVG_DISC / 4}, STYLE_MIDDLE " font-size='10' fill='#fff'",
             text_of_number(out->ctx, number));
}

void svg_move(Buffer *path, Pixel to) { buffer_print(path, "M%d %d", to.x, to.y); }
void svg_line(Buffer *path, Pixel to) { buffer_print(path, "L%d %d", to.x, to.y); }

void svg_path(Buffer *out, const Buffer *path, const char *style) {
    if (path->length) buffer_print(out, "<path d='%s' %s/>\n", path->text, style);
}
