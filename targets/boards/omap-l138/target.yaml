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
  memory:
    - {name: L2, bytes: 262144, holds: [code, tables, state], firmware: 24000}
    - {name: DDR2, bytes: 134217728, holds: [rings], firmware: 0}
  # Half of each latency: it takes the compiler to keep two of the eight units busy.
  cycles: {logic: 0.5, memory: 1.5, add: 2, multiply: 2, divide: 40, float_add: 2, float_multiply: 2, float_divide: 120, external: 20, firmware: 200}
  # The Daisy's, and half as much again for the wider instructions.
  code_bytes: {logic: 6, memory: 6, add: 64, multiply: 6, divide: 16, float_add: 22, float_multiply: 8, float_divide: 170, patch: 200}
