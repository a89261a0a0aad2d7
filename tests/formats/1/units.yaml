# Every way to write a value, each on one output.
telar: 1
tempo: 96bpm
nodes:
  n1: {type: delay, time: 20ms}
  n2: {type: delay, time: 0.03 s}
  n3: {type: delay, time: 900us}
  n4: {type: delay, time: 0.001min}
  n5: {type: delay, time: 1/32}
  n6: {type: delay, time: 1/32.}
  n7: {type: delay, time: 1/64d}
  n8: {type: delay, time: 1/16t}
  n9: {type: delay, time: "12,5 ms"}
  n10: {type: filter, freq: 440Hz}
  n11: {type: filter, freq: 1.2kHz}
  n12: {type: filter, freq: 2k}
  n13: {type: filter, freq: A4}
  n14: {type: filter, freq: C#3}
  n15: {type: filter, freq: Bb2}
  n16: {type: tremolo, rate: 300bpm, depth: 80%}
  n17: {type: tremolo, rate: 1/8}
  n18: {type: gain, level: 50%}
  n19: {type: gain, level: -9dB}
  n20: {type: gain, level: -inf dB}
  n21: {type: gain, level: 2x}
  n22: {type: pitch_shifter, shift: 7st}
  n23: {type: pitch_shifter, shift: -250ct}
  n24: {type: pitch_shifter, shift: 1oct}
  n25: {type: room, width: 400cm, length: 20ft, height: 2500mm}
  n26: {type: room, width: 3m}
  n27: {type: gain, level: 0.1, bypass: on}
  n28: {type: gain, level: 0.1, bypass: no}
  n29: {type: gain, level: 0.1, bypass: yes}
  n30: {type: gain, level: 0.1, bypass: off}
wires:
  - in -> n1 -> out.1
  - in -> n2 -> out.2
  - in -> n3 -> out.3
  - in -> n4 -> out.4
  - in -> n5 -> out.5
  - in -> n6 -> out.6
  - in -> n7 -> out.7
  - in -> n8 -> out.8
  - in -> n9 -> out.9
  - in -> n10 -> out.10
  - in -> n11 -> out.11
  - in -> n12 -> out.12
  - in -> n13 -> out.13
  - in -> n14 -> out.14
  - in -> n15 -> out.15
  - in -> n16 -> out.16
  - in -> n17 -> out.17
  - in -> n18 -> out.18
  - in -> n19 -> out.19
  - in -> n20 -> out.20
  - in -> n21 -> out.21
  - in -> n22 -> out.22
  - in -> n23 -> out.23
  - in -> n24 -> out.24
  - in -> n25 -> out.25
  - in -> n26 -> out.26
  - in -> n27 -> out.27
  - in -> n28 -> out.28
  - in -> n29 -> out.29
  - in -> n30 -> out.30
