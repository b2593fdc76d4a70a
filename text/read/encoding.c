/* Text is decoded once, and the characters that editors and PDFs put in place of ASCII become ASCII. Each
 * character stays one, and each line end becomes one '\n', so that columns and lines are the writer's. */
#include "encoding.h"

enum { BYTE_ORDER_MARK = 0xFEFF };

static uint32_t read_utf8(const unsigned char *bytes, size_t size, size_t *at) {
    const uint32_t first = bytes[(*at)++];
    if (first < 0x80) return first;
    const size_t more = 1U + (first >= 0xE0) + (first >= 0xF0);
    uint32_t c = first & (0x3FU >> more);
    if (first < 0xC2 || size - *at < more) return INVALID_CHARACTER;
    for (size_t i = 0; i < more; i++) {
        if ((bytes[*at + i] & 0xC0) != 0x80) return INVALID_CHARACTER;
        c = c << 6 | (bytes[*at + i] & 0x3FU);
    }
    *at += more;
    return c < 0x80 ? INVALID_CHARACTER : c;
}

static uint32_t read_wide(const unsigned char *bytes, size_t size, size_t *at, size_t width, bool big) {
    uint32_t c = 0;
    for (size_t i = 0; i < width && *at + width <= size; i++)
        c = c << 8 | bytes[*at + (big ? i : width - 1 - i)];
    *at += width;
    return *at > size ? INVALID_CHARACTER : c;
}

/* Look-alikes of ASCII characters. */
static uint32_t plain(uint32_t c) {
    static const uint16_t table[][3] = {
        {0x2010, 0x2015, '-'},  {0x2212, 0x2212, '-'}, {0x00A0, 0x00A0, ' '},  {0x2000, 0x200D, ' '},
        {0x202F, 0x202F, ' '},  {0x205F, 0x2060, ' '}, {0x3000, 0x3000, ' '},  {0xFEFF, 0xFEFF, ' '},
        {0x0009, 0x0009, ' '},  {0x001A, 0x001A, ' '}, {0x000B, 0x000D, '\n'}, {0x0085, 0x0085, '\n'},
        {0x2028, 0x2029, '\n'}, {0x00B7, 0x00B7, '*'}, {0x00D7, 0x00D7, '*'},  {0x22C5, 0x22C5, '*'},
        {0x2217, 0x2219, '*'},  {0x2062, 0x2062, '*'}, {0x02C6, 0x02C6, '^'},  {0x201C, 0x201D, '"'},
        {0x2018, 0x2019, '\''}, {0x27E8, 0x27E8, '<'}, {0x27E9, 0x27E9, '>'},  {0x2329, 0x2329, '<'},
        {0x232A, 0x232A, '>'},  {0x3008, 0x3008, '<'}, {0x3009, 0x3009, '>'},  {0x210E, 0x210E, 'h'},
        {0x2044, 0x2044, '/'},  {0x2215, 0x2215, '/'}};
    if (c >= ' ' && c < 0x7F) return c;
    if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + '!'; /* full width */
    if (c >= 0x1D400 && c < 0x1D6A4) {                       /* mathematical alphabets */
        const uint32_t letter = (c - 0x1D400) % 52;
        return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    }
    for (size_t i = 0; i < sizeof table / sizeof *table; i++)
        if (c >= table[i][0] && c <= table[i][1]) return table[i][2];
    return c;
}

const uint32_t *encoding_decode(Context *ctx, const unsigned char *bytes, size_t size, int *length) {
    /* Text that starts with a byte-order mark, or with ASCII, shows its width in its first bytes. */
    const bool big = size >= 2 && (!bytes[0] || (bytes[0] == 0xFE && bytes[1] == 0xFF));
    const bool little = size >= 2 && (!bytes[1] || (bytes[0] == 0xFF && bytes[1] == 0xFE));
    size_t width = big || little ? 2 : 1;
    if (size >= 4 && ((!bytes[0] && !bytes[1]) || (little && !bytes[2] && !bytes[3]))) width = 4;
    uint32_t *text = NEW(ctx, uint32_t, size / width + 1);
    uint32_t previous = 0;
    *length = 0;
    for (size_t at = 0; at < size;) {
        uint32_t c = width == 1 ? read_utf8(bytes, size, &at) : read_wide(bytes, size, &at, width, big);
        if (width == 2 && c >> 10 == 0x36 && at < size) /* a pair of surrogates */
            c = 0x10000 + ((c & 0x3FF) << 10 | (read_wide(bytes, size, &at, 2, big) & 0x3FF));
        if (!(c == '\n' && previous == '\r') && !(c == BYTE_ORDER_MARK && !*length))
            text[(*length)++] = plain(c);
        previous = c;
    }
    return text;
}
