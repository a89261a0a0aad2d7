# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  chorus-plain: {type: chorus}
  chorus-1: {type: chorus, rate: 0.581, depth: 0.332, time: 11.6, sweep: 4.15, voices: 4, width: 0.83,
    wet: 0.664, dry: 0.622, wave: triangle, phase: 0.15}
  chorus-2: {type: chorus, wave: sine}
  flanger-plain: {type: flanger}
  flanger-1: {type: flanger, rate: 0.207, depth: 0.664, time: 2.07, sweep: 2.07, feedback: 0.332, wet: 0.498,
    dry: 0.581, wave: triangle, phase: 0.15, step: 1.5, stereo: true, width: 0.83}
  flanger-2: {type: flanger, wave: sine}
  frequency_shifter-plain: {type: frequency_shifter}
  frequency_shifter-1: {type: frequency_shifter, shift: 2.49, wet: 0.581, dry: 0.581}
  phaser-plain: {type: phaser}
  phaser-1: {type: phaser, rate: 0.415, depth: 0.539, freq: 581, stages: 5, feedback: 0.207, wet: 0.539,
    dry: 0.539, phase: 0.15}
  pitch_shifter-plain: {type: pitch_shifter}
  pitch_shifter-1: {type: pitch_shifter, shift: -9.96, wet: 0.581, dry: 0.664, window: 24.9}
  ring_modulator-plain: {type: ring_modulator}
  ring_modulator-1: {type: ring_modulator, freq: 183, wet: 0.83, dry: 0.6}
  tremolo-plain: {type: tremolo}
  tremolo-1: {type: tremolo, rate: 4.15, depth: 0.415, wave: triangle, duty: 0.415, edge: 3.32, phase: 0.15}
  tremolo-2: {type: tremolo, wave: square}
  tremolo-3: {type: tremolo, wave: sine}
  vibrato-plain: {type: vibrato}
  vibrato-1: {type: vibrato, rate: 3.32, depth: 0.124, quality: fast, oversample: 2, dry: 0.6, phase: 0.15}
  vibrato-2: {type: vibrato, quality: high, oversample: 1}
wires:
  - in -> chorus-plain.in
  - chorus-plain.out -> out.1
  - in -> chorus-1.in
  - chorus-1.out -> out.2
  - in -> chorus-2.in
  - chorus-2.out -> out.3
  - in -> flanger-plain.in
  - flanger-plain.out -> out.4
  - in -> flanger-1.in
  - flanger-1.out -> out.5
  - in -> flanger-2.in
  - flanger-2.out -> out.6
  - in -> frequency_shifter-plain.in
  - frequency_shifter-plain.out -> out.7
  - in -> frequency_shifter-1.in
  - frequency_shifter-1.out -> out.8
  - in -> phaser-plain.in
  - phaser-plain.out -> out.9
  - in -> phaser-1.in
  - phaser-1.out -> out.10
  - in -> pitch_shifter-plain.in
  - pitch_shifter-plain.out -> out.11
  - in -> pitch_shifter-1.in
  - pitch_shifter-1.out -> out.12
  - in -> ring_modulator-plain.in
  - ring_modulator-plain.out -> out.13
  - in -> ring_modulator-1.in
  - in.2 -> ring_modulator-1.carrier
  - ring_modulator-1.out -> out.14
  - in -> tremolo-plain.in
  - tremolo-plain.out -> out.15
  - in -> tremolo-1.in
  - tremolo-1.out -> out.16
  - in -> tremolo-2.in
  - tremolo-2.out -> out.17
  - in -> tremolo-3.in
  - tremolo-3.out -> out.18
  - in -> vibrato-plain.in
  - vibrato-plain.out -> out.19
  - in -> vibrato-1.in
  - vibrato-1.out -> out.20
  - in -> vibrato-2.in
  - vibrato-2.out -> out.21
