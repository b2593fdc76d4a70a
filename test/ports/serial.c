/* Runs qth-paper on a board with no operating system, over its serial port.
 *
 * The input is a line of arguments, such as "closure - --power 2", and then the problem file, ended by
 * Ctrl-D. The output is the program's, and then a line with its exit status and the memory that it used.
 *
 * The seven files are compiled as they are, with -Dmain=paper_main -Drealloc=guarded_realloc. */
#undef main
#undef realloc

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"

int paper_main(int argc, char **argv);
void *guarded_realloc(void *block, size_t size);

/* Memory */

enum { UNTOUCHED = 0x5A };

static size_t heap_reach;

static uintptr_t stack_pointer(void) { return (uintptr_t)__builtin_frame_address(0); }

/* The C library keeps the heap below the stack's floor, and this keeps the stack above it: a recursion that
 * allocates, and goes too deep, ends as "out of memory". The margin is for those that do not allocate. They
 * go one level down for each bit of a number, or for each variable, of which the heap holds some dozens. */
void *guarded_realloc(void *block, size_t size) {
    const Memory memory = board_memory();
    if (stack_pointer() < memory.stack_floor + memory.stack_margin) return NULL;
    void *moved = realloc(block, size);
    if (!moved) return NULL;
    const size_t reach = (uintptr_t)moved + size - memory.heap_start;
    if (reach > heap_reach) heap_reach = reach;
    return moved;
}

static void paint_unused_stack(void) {
    enum { OWN_FRAME = 64 }; /* bytes to leave alone */
    const uintptr_t end = stack_pointer() - OWN_FRAME;
    for (uintptr_t at = board_memory().stack_floor; at < end; at++) *(volatile uint8_t *)at = UNTOUCHED;
}

/* The bytes at the stack's floor that have kept their paint. */
static size_t spare_stack(void) {
    const volatile uint8_t *floor = (volatile uint8_t *)board_memory().stack_floor;
    size_t spare = 0;
    while (floor[spare] == UNTOUCHED) spare++;
    return spare;
}

/* The input and the report */

enum { CTRL_D = 4, LONGEST_LINE = 80, EXIT_BAD_INPUT = 2 };

int serial_read(void) {
    static bool ended;
    if (ended) return EOF;
    const unsigned char c = (unsigned char)board_get();
    ended = c == CTRL_D;
    return ended ? EOF : c;
}

/* Spaces part the arguments, and there is no quoting. Returns the exit status. */
static int run_line(void) {
    static char line[LONGEST_LINE + 1];
    static char *argv[LONGEST_LINE / 2 + 2] = {"qth-paper"};
    size_t length = 0;
    for (int c = serial_read(); c != '\n' && c != '\r' && c != EOF; c = serial_read()) {
        if (length == LONGEST_LINE) {
            fputs("the line of arguments is too long\n", stderr);
            return EXIT_BAD_INPUT;
        }
        line[length++] = (char)c;
    }
    int argc = 1;
    for (char *word = strtok(line, " "); word; word = strtok(NULL, " ")) argv[argc++] = word;
    return paper_main(argc, argv);
}

void serial_run(void) {
    paint_unused_stack();
    const int status = run_line();
    const Memory memory = board_memory();
    const size_t spare = spare_stack(), stack = memory.stack_top - memory.stack_floor - spare;
    printf("# exit %d heap %lu stack %lu spare %lu\n", status, (unsigned long)heap_reach,
           (unsigned long)stack, (unsigned long)spare);
}
