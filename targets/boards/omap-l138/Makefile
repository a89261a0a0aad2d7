# `make` uses GNU's tools and `make vendor` TI's. `make boot` makes the image for the NAND flash.
include patches.mk

BOARD = main.c system.c codec.c bank.c panel.c
SOURCES = $(BOARD) $(PATCHES)
OBJECTS = $(PATCHES:.c=.o)
CROSS ?= tic6x-elf-
CFLAGS ?= -O2 -Wall -Wextra
# For this processor, GCC would by default divide by an approximate reciprocal.
NEEDED = -march=c674x -msdata=none -std=c89 -ffp-contract=off -fno-reciprocal-math -DTELAR_EXTERNAL_RINGS
C6000_TOOLS ?= /opt/ti/c6000
HEXAIS ?= HexAIS_OMAP-L138.exe
FIRMWARE ?= firmware.elf

firmware.elf: start.s $(BOARD) $(OBJECTS) $(wildcard *.h) link.ld
	$(CROSS)gcc $(CFLAGS) $(NEEDED) -nostartfiles -T link.ld -Wl,-Map=firmware.map,--print-memory-usage,--no-warn-rwx-segments \
	  -o $@ start.s $(BOARD) $(OBJECTS)

# Calls to memset would take more room than the loops that they stand for.
$(OBJECTS): %.o: %.c $(wildcard *.h)
	$(CROSS)gcc $(CFLAGS) $(NEEDED) $(PATCH_FLAGS) -fno-tree-loop-distribute-patterns -c $<

vendor: firmware.out
firmware.out: vectors.asm $(SOURCES) $(wildcard *.h) link.cmd
	$(C6000_TOOLS)/bin/cl6x -mv6740 --abi=eabi -O2 --gcc --fp_mode=strict -DTELAR_EXTERNAL_RINGS \
	  -I$(C6000_TOOLS)/include vectors.asm $(SOURCES) \
	  -z --rom_model -i$(C6000_TOOLS)/lib -llibc.a link.cmd -m firmware.map -o $@

wake_dsp.elf: wake_dsp.s
	arm-none-eabi-gcc -mcpu=arm926ej-s -nostdlib -Wl,-Ttext=0x80010000 -o $@ wake_dsp.s

boot: firmware.ais
firmware.ais: wake_dsp.elf $(FIRMWARE) boot.ini
	$(HEXAIS) -ini boot.ini -entrypoint 0x80010000 -o $@ wake_dsp.elf $(FIRMWARE)

clean:
	rm -f firmware.* wake_dsp.elf $(OBJECTS) *.obj

.PHONY: vendor boot clean
