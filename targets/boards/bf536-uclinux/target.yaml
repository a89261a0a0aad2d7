about: A /dev/dsp program for a Blackfin BF536 under uClinux.
numbers: fixed
rate: 32000
shared: [boards/shared/bank.c, boards/shared/bank.h, boards/shared/panel.c, boards/shared/panel.h, boards/shared/convert.h, boards/bf533/multiply.h]
board:
  mhz: 300 # The slowest grade of the part; the board's own clock is not known.
  rates: [16000, 32000]
  block: 32
  codec_bits: 16
  midi: true
  menu: true
  bank: {most: 128}
  memory:
    - {name: SDRAM, bytes: 33554432, holds: [code, tables, state, rings], firmware: 65536} # Half is left to Linux.
  # The BF533's, but float goes through GCC's own routines.
  cycles: {logic: 1, compare: 2.5, branch: 5, constant: 3, memory: 2, indexed: 1, external: 10, add: 1.5, ring: 25,
    shift: 6, variable_shift: 19.5, multiply: 9, whole_multiply: 3.5, wide_multiply: 21, divide: 345, float_add: 330,
    float_compare: 115, float_limit: 125, floor: 530, round: 720, float_multiply: 315, float_divide: 1100,
    firmware: 600}
  code_bytes: {logic: 4, memory: 5, add: 12, multiply: 36, divide: 78, float_add: 16, float_multiply: 14, float_divide: 14, patch: 127}
