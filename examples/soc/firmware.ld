/* The whole firmware lies in the RAM at address 0. The variables that start as zero are part of the image too, so the
 * firmware needs no start-up code. The stack grows down from the end of the RAM. */
ENTRY(start)
SECTIONS {
    .image 0 : { *(.text.start) *(.text*) *(.*rodata*) *(.*data*) *(.*bss*) . = ALIGN(4); }
    ASSERT(. <= 0x7000, "the firmware leaves no room for its stack")
}
