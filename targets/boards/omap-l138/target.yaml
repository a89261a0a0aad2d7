about: TI OMAP-L138 LCDK, on its C674x.
numbers: float
rate: 48000
shared: [boards/shared/bank.c, boards/shared/bank.h, boards/shared/panel.c, boards/shared/panel.h, boards/shared/convert.h, boards/shared/spin.h]
board:
  mhz: 300
  rates: [48000]
  block: 32
  codec_bits: 24
  midi: true
  panel: {button: 2}
  bank: {most: 128, button: 1}
  # The firmware's share has half of the 1.3 KB routine that a patch needs if it divides.
  memory:
    - {name: L2, bytes: 262144, holds: [code, tables, state], firmware: 27400}
    - {name: DDR2, bytes: 134217728, holds: [rings], firmware: 0}
  # Fitted to the schedules of tic6x-elf-gcc 12, but for `float_divide`, `external` and `firmware`, which are allowances.
  cycles: {logic: 0.2, compare: 0.7, branch: 9, constant: 0.4, memory: 1, indexed: 1, external: 20, ring: 3.7,
    whole_multiply: 0.7, float_add: 1.5, float_compare: 2.7, float_limit: 6, floor: 61, float_multiply: 1.5,
    float_divide: 200, firmware: 200}
  # Fitted to the same compiler.
  code_bytes: {logic: 7, compare: 9, branch: 12.5, constant: 10, memory: 7.5, indexed: 8.5, clear: 49, external: 7,
    ring: 26, whole_multiply: 6, float_add: 5, float_compare: 6.5, float_limit: 14, floor: 113, float_multiply: 5,
    float_divide: 19.5, patch: 333}
