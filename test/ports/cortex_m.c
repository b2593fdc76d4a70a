/* The board for serial.c: the LM3S6965 that qemu emulates, with newlib, and its first serial port. */
#include <stdio.h>
#include <string.h>

#include "board.h"

/* From cortex_m.ld. */
extern char data_in_flash[], data_start[], bss_start[], heap_start[], stack_top[];

#define SERIAL_DATA (*(volatile uint32_t *)0x4000C000)
#define SERIAL_FLAGS (*(volatile uint32_t *)0x4000C018)
#define RESET_CONTROL (*(volatile uint32_t *)0xE000ED0C)

enum { NOTHING_TO_GET = 0x10, NO_ROOM_TO_PUT = 0x20, REQUEST_RESET = 0x05FA0004 };
enum { STACK_BYTES = 8192, STACK_MARGIN = 4096 };

Memory board_memory(void) {
    return (Memory){.heap_start = (uintptr_t)heap_start,
                    .stack_floor = (uintptr_t)stack_top - STACK_BYTES,
                    .stack_top = (uintptr_t)stack_top,
                    .stack_margin = STACK_MARGIN};
}

void board_put(char c) {
    while (SERIAL_FLAGS & NO_ROOM_TO_PUT) continue;
    SERIAL_DATA = (unsigned char)c;
}

char board_get(void) {
    while (SERIAL_FLAGS & NOTHING_TO_GET) continue;
    return (char)SERIAL_DATA;
}

/* The system calls that newlib makes. The others come from its libnosys, and fail. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */

int _write(int file, const char *bytes, int count) {
    (void)file;
    for (int i = 0; i < count; i++) board_put(bytes[i]);
    return count;
}

int _read(int file, char *bytes, int count) {
    (void)file;
    const int c = count > 0 ? serial_read() : EOF;
    if (c == EOF) return 0;
    bytes[0] = (char)c;
    return 1;
}

void *_sbrk(ptrdiff_t more) {
    static size_t given;
    const Memory memory = board_memory();
    const uintptr_t end = memory.heap_start + given;
    if ((size_t)more > memory.stack_floor - end) return (void *)-1;
    given += (size_t)more;
    return (void *)end;
}

/* NOLINTEND(bugprone-reserved-identifier) */

void reset(void) {
    memcpy(data_start, data_in_flash, (uintptr_t)bss_start - (uintptr_t)data_start);
    memset(bss_start, 0, (uintptr_t)heap_start - (uintptr_t)bss_start);
    setvbuf(stdin, NULL, _IONBF, 0); /* buffers would come out of the heap */
    setvbuf(stdout, NULL, _IONBF, 0);
    serial_run();
    RESET_CONTROL = REQUEST_RESET; /* with -no-reboot, this ends qemu */
    for (;;) continue;
}
