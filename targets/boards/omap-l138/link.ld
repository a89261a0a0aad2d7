/* For GNU's tools. L2 is linked at its global address, which the DMA can reach too. */
ENTRY(vectors)

MEMORY {
  L2 : ORIGIN = 0x11800000, LENGTH = 256K
  DDR2 : ORIGIN = 0xC0000000, LENGTH = 128M
}

SECTIONS {
  .vectors : { KEEP(*(.vectors)) } > L2
  .text : { *(.text .text.*) . = ALIGN(32); } > L2
  .const : { *(.const .const.* .switch .fardata .fardata.* .data .data.*) } > L2
  .external (NOLOAD) : { *(.far.external) } > DDR2
  .neardata : ALIGN(8) { __c6xabi_DSBT_BASE = .; *(.neardata .neardata.* .rodata .rodata.*) } > L2
  .bss (NOLOAD) : ALIGN(8) { zeroed_start = .; *(.bss .bss.* .scommon .far .far.* COMMON) } > L2
  zeroed_bytes = SIZEOF(.bss);
  .stack (NOLOAD) : ALIGN(8) { . += 16K; stack_top = . - 8; } > L2
  /DISCARD/ : { *(.c6xabi.exidx* .c6xabi.extab*) }
}
