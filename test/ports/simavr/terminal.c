/* Runs a program on simavr's ATmega1284P, with stdin and stdout joined to its first serial port. The simavr
 * command cannot do that: it sends nothing to the port, and rewrites what comes from it. */
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

typedef struct {
    avr_irq_t *input;
    bool full; /* the port's queue */
    FILE *output;
} Terminal;

static void on_output(avr_irq_t *irq, uint32_t byte, void *data) {
    const Terminal *terminal = data;
    (void)irq;
    putc((int)byte, terminal->output);
}

static void on_full(avr_irq_t *irq, uint32_t full, void *data) {
    Terminal *terminal = data;
    (void)irq;
    terminal->full = full;
}

static void on_room(avr_irq_t *irq, uint32_t value, void *data) {
    Terminal *terminal = data;
    (void)irq;
    (void)value;
    terminal->full = false;
    while (!terminal->full) {
        const int c = getchar();
        if (c == EOF) return;
        avr_raise_irq(terminal->input, (uint32_t)c);
    }
}

static avr_irq_t *serial_line(avr_t *avr, int line) {
    return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), line);
}

int main(int argc, char **argv) {
    /* The library prints its own messages on stdout, so that becomes stderr. */
    Terminal terminal = {.output = fdopen(dup(STDOUT_FILENO), "w")};
    dup2(STDERR_FILENO, STDOUT_FILENO);

    static elf_firmware_t firmware;
    avr_t *avr = avr_make_mcu_by_name("atmega1284p");
    if (argc != 2 || !terminal.output || !avr || elf_read_firmware(argv[1], &firmware) != 0) {
        fputs("usage: terminal PROGRAM.elf\n", stderr);
        return 2;
    }
    firmware.frequency = 20000000;
    avr_init(avr);
    avr_load_firmware(avr, &firmware);

    uint32_t flags = 0; /* no echo of the output, and no sleep while the program polls */
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
    terminal.input = serial_line(avr, UART_IRQ_INPUT);
    avr_irq_register_notify(serial_line(avr, UART_IRQ_OUTPUT), on_output, &terminal);
    avr_irq_register_notify(serial_line(avr, UART_IRQ_OUT_XOFF), on_full, &terminal);
    avr_irq_register_notify(serial_line(avr, UART_IRQ_OUT_XON), on_room, &terminal);

    int state = cpu_Running;
    while (state != cpu_Done && state != cpu_Crashed) state = avr_run(avr);
    fprintf(stderr, "%llu cycles\n", (unsigned long long)avr->cycle);
    return state == cpu_Done ? 0 : 1;
}
