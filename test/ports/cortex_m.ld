/* The link fails if the program needs more than 64 KiB of either kind, or any initialized variable. */
MEMORY {
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 64K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 64K
}
ENTRY(reset)
SECTIONS {
    stack_top = ORIGIN(RAM) + LENGTH(RAM);
    .text : { LONG(stack_top) LONG(reset | 1) *(.text*) *(.rodata*) } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH
    .data : { *(.data*) } > RAM
    .bss : ALIGN(8) { bss_start = .; *(.bss*) *(COMMON) . = ALIGN(8); bss_end = .; } > RAM
    ASSERT(SIZEOF(.data) == 0, "nothing copies initialized variables")
}
