about: Analog Devices BF533 EZ-KIT Lite.
numbers: fixed
rate: 48000
shared: [boards/shared/bank.c, boards/shared/bank.h, boards/shared/panel.c, boards/shared/panel.h, boards/shared/convert.h, boards/shared/spin.h]
board:
  mhz: 594
  rates: [48000]
  block: 32
  codec_bits: 24
  midi: true
  panel: {button: 4}
  bank: {most: 128, button: 2}
  memory:
    - {name: L1 code, bytes: 81920, holds: [code], firmware: 4548}
    - {name: L1 data A, bytes: 32736, holds: [state], firmware: 4432}
    - {name: L1 data B, bytes: 32768, holds: [tables], firmware: 8220}
    - {name: SDRAM, bytes: 33550336, holds: [rings], firmware: 0}
  # Fitted to the GNU simulator's cycle counter, but for `external` and `firmware`, which are allowances.
  cycles: {logic: 1, compare: 2.5, branch: 5, constant: 3, memory: 2, indexed: 1, external: 50, add: 1.5, ring: 25,
    shift: 6, variable_shift: 19.5, multiply: 9, whole_multiply: 3.5, wide_multiply: 21, divide: 345, float_add: 68,
    float_compare: 38, float_limit: 46, floor: 187, round: 250, float_multiply: 67, float_divide: 408, firmware: 135}
  # Fitted to bfin-elf-gcc 12.
  code_bytes: {logic: 3.5, compare: 4.5, branch: 8.5, constant: 4, memory: 4.5, indexed: 5.5, clear: 26,
    external: 7.5, add: 7.5, ring: 34, shift: 8.5, variable_shift: 96, multiply: 36, whole_multiply: 4,
    wide_multiply: 56, divide: 78, float_add: 8.5, float_compare: 12.5, float_limit: 15, floor: 67, round: 103,
    float_multiply: 10, float_divide: 9.5, patch: 127}
