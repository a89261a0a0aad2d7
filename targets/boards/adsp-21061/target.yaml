about: Analog Devices SHARC ADSP-21061 EZ-KIT Lite.
numbers: float
rate: 18900
shared: [boards/shared/bank.c, boards/shared/bank.h, boards/shared/panel.c, boards/shared/panel.h, boards/shared/convert.h, boards/shared/spin.h]
board:
  mhz: 40
  rates: [6615, 8000, 9600, 11025, 16000, 18900, 22050, 32000, 33075, 37800, 44100, 48000]
  block: 32
  codec_bits: 16
  midi: false
  panel: {button: 1}
  bank: {most: 128, button: 1}
  # There is no free compiler to check these figures against. An instruction has 6 bytes.
  memory:
    - {name: block 0, bytes: 41472, holds: [code], firmware: 12000}
    - {name: block 1, bytes: 65440, holds: [tables, state, rings], firmware: 7200}
  cycles: {logic: 1.5, memory: 1.5, add: 5, multiply: 2, divide: 40, float_add: 2, float_multiply: 1.5, float_divide: 10, external: 0, firmware: 100}
  code_bytes: {logic: 9, memory: 9, add: 30, multiply: 12, divide: 36, float_add: 12, float_multiply: 9, float_divide: 54, patch: 1200}
