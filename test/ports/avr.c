/* The board for serial.c: an ATmega1284P at 20 MHz, with avr-libc, and its first serial port. */
#undef main

#include <stdio.h>

#include "board.h"

/* From avr-libc. They are declared here, like the registers, so that any compiler can check this file. */
extern char *__malloc_heap_start, *__malloc_heap_end; /* NOLINT(bugprone-reserved-identifier) */
FILE *fdevopen(int (*put)(char, FILE *), int (*get)(FILE *));
enum { DEVICE_EOF = -2 };

/* The registers, by their addresses in the data space. */
#define SLEEP_CONTROL (*(volatile uint8_t *)0x53)
#define SERIAL_STATUS (*(volatile uint8_t *)0xC0)
#define SERIAL_CONTROL (*(volatile uint8_t *)0xC1)
#define SERIAL_DIVISOR (*(volatile uint8_t *)0xC4)
#define SERIAL_DATA (*(volatile uint8_t *)0xC6)

enum { SLEEP_ENABLE = 0x01, TRANSMIT = 0x08, RECEIVE = 0x10, CAN_PUT = 0x20, CAN_GET = 0x80 };
enum { DIVISOR_FOR_115200_BAUD = 10 };
enum { RAM_END = 0x4100, STACK_BYTES = 2304, STACK_MARGIN = 1024 };

Memory board_memory(void) {
    return (Memory){.heap_start = (uintptr_t)__malloc_heap_start,
                    .stack_floor = RAM_END - STACK_BYTES,
                    .stack_top = RAM_END,
                    .stack_margin = STACK_MARGIN};
}

void board_put(char c) {
    while (!(SERIAL_STATUS & CAN_PUT)) continue;
    SERIAL_DATA = (uint8_t)c;
}

char board_get(void) {
    while (!(SERIAL_STATUS & CAN_GET)) continue;
    return (char)SERIAL_DATA;
}

static int put(char c, FILE *stream) {
    (void)stream;
    board_put(c);
    return 0;
}

static int get(FILE *stream) {
    (void)stream;
    const int c = serial_read();
    return c == EOF ? DEVICE_EOF : c;
}

/* avr-libc has none, and the board has no files. */
FILE *fopen(const char *path, const char *mode) {
    (void)path;
    (void)mode;
    return NULL;
}

int main(void) {
    SERIAL_DIVISOR = DIVISOR_FOR_115200_BAUD;
    SERIAL_CONTROL = TRANSMIT | RECEIVE;
    __malloc_heap_end = (char *)board_memory().stack_floor;
    fdevopen(put, get); /* the first stream becomes stdin, stdout and stderr */
    serial_run();
    SLEEP_CONTROL = SLEEP_ENABLE;
    __asm__ volatile("sleep"); /* with interrupts off, this ends simavr */
    return 0;
}
