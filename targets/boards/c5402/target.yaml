about: TI TMS320VC5402 DSK.
numbers: fixed
rate: 8000
shared: [boards/shared/bank.c, boards/shared/bank.h, boards/shared/panel.c, boards/shared/panel.h, boards/shared/convert.h]
board:
  mhz: 100
  rates: [8000, 16000]
  block: 16
  codec_bits: 16
  midi: true
  panel: {switch: 2}
  bank: {most: 4, switch: 2}
  # There is no free compiler to check these figures against. The firmware's share has 1K words of stack, and
  # 3K for its code and TI's libraries.
  memory:
    - {name: DARAM, bytes: 32256, holds: [code, tables, state, rings], firmware: 8704}
  # A 32-bit value takes two words, and a fixed-point multiply is five library calls.
  cycles: {logic: 5, memory: 4, add: 20, multiply: 160, divide: 1200, float_add: 150, float_multiply: 150, float_divide: 400, external: 0, firmware: 300}
  code_bytes: {logic: 8, memory: 6, add: 14, multiply: 18, divide: 18, float_add: 14, float_multiply: 14, float_divide: 14, patch: 1000}
