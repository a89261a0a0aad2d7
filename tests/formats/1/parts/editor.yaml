version: 1
device: Scarlett 2i2 USB
rate: 96000
buffer: 128
input_open: true
scale: 1.5
board: bf533
midi_inputs:
  - FCB1010
recent:
  - /home/ana/Canción.yaml
  - "/home/ana/a: b.yaml"
