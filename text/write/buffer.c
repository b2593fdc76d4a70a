/* A buffer doubles its room when it is full, and its text ends in a zero byte after each addition. */
#include "buffer.h"

Buffer buffer_new(Context *ctx) { return (Buffer){ctx, NEW(ctx, char, 32), 0, 32}; }

void buffer_add_part(Buffer *b, const char *text, size_t length) {
    if (length >= (size_t)(b->room - b->length)) {
        if (length > (size_t)(INT32_MAX / 2 - 1 - b->length))
            ctx_fail(b->ctx, FAIL_LIMIT, "the output would pass 1 GiB");
        const int room = 2 * (b->length + (int)length + 1);
        b->text = ctx_resize(b->ctx, b->text, (size_t)room, 1);
        b->room = room;
    }
    memcpy(b->text + b->length, text, length);
    b->length += (int)length;
    b->text[b->length] = 0;
}

void buffer_add(Buffer *b, const char *text) { buffer_add_part(b, text, strlen(text)); }

void buffer_add_number(Buffer *b, int64_t n) {
    char digits[24];
    size_t at = sizeof digits;
    for (uint64_t rest = n < 0 ? 0 - (uint64_t)n : (uint64_t)n; rest || at == sizeof digits; rest /= 10)
        digits[--at] = (char)('0' + rest % 10);
    if (n < 0) digits[--at] = '-';
    buffer_add_part(b, digits + at, sizeof digits - at);
}

void buffer_print_list(Buffer *b, const char *format, va_list arguments) {
    for (const char *c = strchr(format, '%'); c; format = c + 2, c = strchr(format, '%')) {
        buffer_add_part(b, format, (size_t)(c - format));
        if (c[1] == 's')
            buffer_add(b, va_arg(arguments, const char *));
        else
            buffer_add_number(b, va_arg(arguments, int));
    }
    buffer_add(b, format);
}

void buffer_print(Buffer *b, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(b, format, arguments);
    va_end(arguments);
}

char *text_print(Context *ctx, const char *format, ...) {
    Buffer b = buffer_new(ctx);
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(&b, format, arguments);
    va_end(arguments);
    return b.text;
}

const char *text_part(Context *ctx, const char *text, size_t length) {
    return memcpy(NEW(ctx, char, length + 1), text, length);
}

const char *text_of_number(Context *ctx, int64_t n) {
    Buffer b = buffer_new(ctx);
    buffer_add_number(&b, n);
    return b.text;
}
