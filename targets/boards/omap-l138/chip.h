/* All that is not plain C. The functions are in start.s for GNU's tools, and in vectors.asm for TI's. */
#ifndef CHIP_H
#define CHIP_H

#define READ32(address) (*(volatile unsigned int*)(address))
#define WRITE32(address, value) (READ32(address) = (value))
#define ADDRESS(pointer) ((unsigned int)(pointer))
#define IDLE()

#ifdef __TI_COMPILER_VERSION__
#define EXTERNAL_MEMORY __attribute__((section(".external")))
#define INTERRUPT interrupt
#else
/* GCC takes anything under .bss to be within 32 KB of its data pointer. */
#define EXTERNAL_MEMORY __attribute__((section(".far.external")))
#define INTERRUPT /* GCC has none for this processor, so start.s saves the registers. */
#endif

/* Points the core at the vectors, and lets INT8 in. */
void enable_audio_interrupt(void);

#endif
