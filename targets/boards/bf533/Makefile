# `make` uses GNU's tools and `make vendor` VisualDSP++. `make boot` and `make vendor-boot` make a flash image.
include patches.mk

BOARD = main.c system.c bank.c panel.c
GNU_ONLY = start.s fast_float.s soft_float.c
SOURCES = $(BOARD) $(PATCHES)
OBJECTS = $(PATCHES:.c=.o)
CROSS ?= bfin-elf-
CFLAGS ?= -O2 -Wall -Wextra
NEEDED = -mcpu=bf533 -std=c89 -ffp-contract=off -DTELAR_EXTERNAL_RINGS -DTELAR_BOARD_HEADER='"multiply.h"'

firmware.elf: $(GNU_ONLY) $(BOARD) $(OBJECTS) $(wildcard *.h) link.ld
	$(CROSS)gcc $(CFLAGS) $(NEEDED) -nostartfiles -T link.ld -Wl,-Map=firmware.map,--print-memory-usage \
	  -o $@ $(GNU_ONLY) $(BOARD) $(OBJECTS)

$(OBJECTS): %.o: %.c $(wildcard *.h)
	$(CROSS)gcc $(CFLAGS) $(NEEDED) $(PATCH_FLAGS) -c $<

boot: firmware.elf
	$(CROSS)ldr -T bf533 --bmode para -c firmware.ldr firmware.elf

# VisualDSP++ brings its own start-up code and memory layout.
vendor: firmware.dxe
firmware.dxe: $(SOURCES) $(wildcard *.h)
	ccblkfn -proc ADSP-BF533 -O -DTELAR_EXTERNAL_RINGS -flags-link -MDUSE_SDRAM -map firmware.map -o $@ $(SOURCES)

vendor-boot: firmware.dxe
	elfloader -proc ADSP-BF533 -b flash -f hex -width 16 -o firmware.ldr firmware.dxe

clean:
	rm -f firmware.* $(OBJECTS) *.doj

.PHONY: boot vendor vendor-boot clean
