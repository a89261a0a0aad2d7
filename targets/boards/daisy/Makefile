# libDaisy's own rules do the work: `make` builds the image, and `make program-dfu` loads it.
include patches.mk

TARGET = firmware
CPP_SOURCES = main.cpp
C_SOURCES = bank.c panel.c $(PATCHES)
C_DEFS = -DTELAR_EXTERNAL_RINGS
# A fused multiply-add would round differently from Telar.
OPT = -O2 -ffp-contract=off

LIBDAISY_DIR ?= ../libDaisy
SYSTEM_FILES_DIR = $(LIBDAISY_DIR)/core
ifeq ($(wildcard $(SYSTEM_FILES_DIR)/Makefile),)
$(error there is no libDaisy in $(LIBDAISY_DIR); build it, and set LIBDAISY_DIR to its folder)
endif
include $(SYSTEM_FILES_DIR)/Makefile

$(PATCHES:%.c=$(BUILD_DIR)/%.o): CFLAGS += $(PATCH_FLAGS)
