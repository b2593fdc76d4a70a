/* The link fails if the program needs more than 64 KiB of either kind. */
MEMORY {
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 64K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 64K
}
ENTRY(reset)
SECTIONS {
    stack_top = ORIGIN(RAM) + LENGTH(RAM);
    .text : { LONG(stack_top) LONG(reset | 1) *(.text*) *(.rodata*) } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH
    .data : ALIGN(8) { data_start = .; *(.data*) . = ALIGN(8); } > RAM AT > FLASH
    data_in_flash = LOADADDR(.data);
    .bss : ALIGN(8) { bss_start = .; *(.bss*) *(COMMON) . = ALIGN(8); heap_start = .; } > RAM
}
