/* Growing strings. */
#ifndef QTH_BUFFER_H
#define QTH_BUFFER_H

#include <stdarg.h>

#include "context.h"

#if defined(__GNUC__) && !defined(_WIN32)
#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))
#else
#define PRINTF_LIKE(at)
#endif

enum { MAX_NAME = 64 }; /* characters; qth reads no longer name, and so exports none */

typedef struct {
    Context *ctx;
    char *text; /* always ends in a zero byte */
    int length, room;
} Buffer;

Buffer buffer_new(Context *ctx);
void buffer_add(Buffer *b, const char *text);
void buffer_add_part(Buffer *b, const char *text, size_t length);
void buffer_add_number(Buffer *b, int64_t n);

/* Formats know %s and %d alone, so that they behave alike with every C library. */
PRINTF_LIKE(2) void buffer_print(Buffer *b, const char *format, ...);
void buffer_print_list(Buffer *b, const char *format, va_list arguments);
PRINTF_LIKE(2) char *text_print(Context *ctx, const char *format, ...);
const char *text_part(Context *ctx, const char *text, size_t length);
const char *text_of_number(Context *ctx, int64_t n);

#endif
