about: Electrosmith Daisy Pod, through libDaisy.
numbers: float
rate: 48000
shared: [boards/shared/bank.c, boards/shared/bank.h, boards/shared/panel.c, boards/shared/panel.h]
board:
  mhz: 480
  rates: [8000, 16000, 32000, 48000, 96000]
  block: 32
  codec_bits: 24
  midi: true
  panel: {knob: 2, button: 2}
  bank: {most: 128}
  # The firmware's shares are allowances for libDaisy, which was not linked to check them.
  memory:
    - {name: flash, bytes: 131072, holds: [code, tables], firmware: 86016}
    - {name: SRAM, bytes: 524288, holds: [state], firmware: 65536}
    - {name: SDRAM, bytes: 67108864, holds: [rings], firmware: 0}
  cycles: {logic: 1, memory: 1.5, add: 3, multiply: 1, divide: 12, float_add: 3, float_multiply: 3, float_divide: 14, external: 15, firmware: 150}
  # Fitted to arm-none-eabi-gcc 12.
  code_bytes: {logic: 2, compare: 5.5, branch: 3.5, constant: 8, memory: 5, indexed: 6, clear: 18.5, external: 7,
    ring: 27, whole_multiply: 3.5, float_add: 4, float_compare: 9, float_limit: 18.5, floor: 56, float_multiply: 3,
    float_divide: 4, patch: 121}
