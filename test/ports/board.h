/* What serial.c and a board give each other. */
#ifndef QTH_BOARD_H
#define QTH_BOARD_H

#include <stddef.h>
#include <stdint.h>

/* The RAM that the variables leave free. The C library's heap grows up from heap_start, the stack grows down
 * from stack_top, and stack_floor divides them. */
typedef struct {
    uintptr_t heap_start, stack_floor, stack_top;
    size_t stack_margin; /* more than the stack can grow between one allocation and the next */
} Memory;

/* From the board. */
Memory board_memory(void);
void board_put(char c); /* on the serial port */
char board_get(void);   /* waits for it */

/* From serial.c. The board joins stdout and stderr to board_put, and stdin to serial_read. */
int serial_read(void); /* the next byte of the input, or EOF */
void serial_run(void); /* one command */

#endif
