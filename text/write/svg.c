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

void svg_open(Buffer *out, Pixel size, const char *title) {
    static const char *const shades[] = {"#ffe2b3", "#fbc06b", "#e89c3a", "#fff"};
    buffer_print(
        out,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' role='img' "
        "font-family='sans-serif' font-size='%d' fill='#1a1a1a' stroke-linejoin='round'>\n<title>",
        size.x, size.y, size.x, size.y, SVG_FONT);
    add_words(out, title);
    buffer_add(out, "</title>\n<defs>\n");
    for (int i = 0; i < (int)(sizeof shades / sizeof *shades); i++)
        buffer_print(out,
                     "<pattern id='qth-hatch-%d' width='6' height='6' patternUnits='userSpaceOnUse'>"
                     "<rect width='6' height='6' fill='%s'/>"
                     "<path d='M-1 1l2-2M0 6l6-6M5 7l2-2' stroke='#b5650d' stroke-width='.8'/></pattern>\n",
                     i, shades[i]);
    buffer_print(out, "</defs>\n<rect width='%d' height='%d' fill='#fff'/>\n", size.x, size.y);
}

void svg_close(Buffer *out) { buffer_add(out, "</svg>\n"); }

void svg_text(Buffer *out, Pixel at, const char *style, const char *text) {
    buffer_print(out, "<text x='%d' y='%d'%s%s>", at.x, at.y, *style ? " " : "", style);
    add_words(out, text);
    buffer_add(out, "</text>\n");
}

void svg_label(Buffer *out, Pixel at, const char *text) {
    svg_text(out, at, STYLE_MIDDLE " stroke='#fff' stroke-width='4' aria-hidden='true'", text);
    svg_text(out, at, STYLE_MIDDLE, text);
}

void svg_dot(Buffer *out, Pixel at, Dot dot) {
    static const char *const circles[] = {[DOT_CORNER] = "r='4' fill='#14283f' stroke='#fff'",
                                          [DOT_INSIDE] = "r='1.8' fill='#24476f'",
                                          [DOT_OUTSIDE] = "r='1.8' fill='#fff' stroke='#888'"};
    if (dot == DOT_CHANGE)
        buffer_print(out, "<path d='M%d %dm0-5l5 5-5 5-5-5z' fill='#f08a00' stroke='#4d2600'/>\n", at.x,
                     at.y);
    else
        buffer_print(out, "<circle cx='%d' cy='%d' %s/>\n", at.x, at.y, circles[dot]);
}

void svg_move(Buffer *path, Pixel to) { buffer_print(path, "M%d %d", to.x, to.y); }
void svg_line(Buffer *path, Pixel to) { buffer_print(path, "L%d %d", to.x, to.y); }

void svg_path(Buffer *out, const Buffer *path, const char *style) {
    if (path->length) buffer_print(out, "<path d='%s' %s/>\n", path->text, style);
}
