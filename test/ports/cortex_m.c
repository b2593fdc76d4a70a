/* Start-up for the LM3S6965 board that qemu emulates: it runs bare.c, and reports on the serial port. */
#include <stddef.h>
#include <stdint.h>

extern uint32_t bss_start[], bss_end[], stack_top[]; /* from cortex_m.ld */

void put(const char *text);
int compute(void);
size_t arena_used(void);
void reset(void);

#define SERIAL_DATA (*(volatile uint32_t *)0x4000C000)
#define RESET_CONTROL (*(volatile uint32_t *)0xE000ED0C)
#define UNTOUCHED 0x5A5A5A5AU

void put(const char *text) {
    while (*text) SERIAL_DATA = (uint32_t)*text++;
}

static void put_number(size_t n) {
    const char digit[] = {(char)('0' + n % 10), 0};
    if (n > 9) put_number(n / 10);
    put(digit);
}

void reset(void) {
    const size_t zeroed = ((uintptr_t)bss_end - (uintptr_t)bss_start) / 4,
                 stack = ((uintptr_t)stack_top - (uintptr_t)bss_end) / 4;
    for (size_t i = 0; i < zeroed; i++) ((volatile uint32_t *)bss_start)[i] = 0;
    for (size_t i = 0; i < stack - 32; i++) ((volatile uint32_t *)bss_end)[i] = UNTOUCHED;
    const int failed = compute();
    size_t spare = 0;
    while (((volatile uint32_t *)bss_end)[spare] == UNTOUCHED) spare++;
    put(failed || !spare ? "failed: arena " : "# arena ");
    put_number(arena_used());
    put(" bytes, stack ");
    put_number(4 * (stack - spare));
    put(" bytes\n");
    RESET_CONTROL = 0x05FA0004; /* with -no-reboot, this ends qemu */
    for (;;) continue;
}
