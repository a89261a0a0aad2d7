# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  sequencer-1: {type: sequencer, steps: [{value: 3, level: 0.83}, {value: 2.1, level: 0.581}], time: 37.5,
    length: 0.415}
  strike-plain: {type: strike}
  strike-1: {type: strike, shape: mallet, time: 0.83, level: 0.83}
  strike-2: {type: strike, shape: noise}
  strike-3: {type: strike, shape: click}
  wavetable-plain: {type: wavetable}
  wavetable-1: {type: wavetable, table: vowels, position: 0.415, freq: 365, level: 0.83, harmonics: [{wave: 2,
    harmonic: 2, level: 0.83}, {wave: 2, harmonic: 2, level: 0.581}]}
  wavetable-2: {type: wavetable, table: sweep, harmonics: [{wave: 2, harmonic: 2, level: 0.83}, {wave: 2,
    harmonic: 2, level: 0.581}]}
  wavetable-3: {type: wavetable, table: drawn, harmonics: [{wave: 2, harmonic: 2, level: 0.83}, {wave: 2,
    harmonic: 2, level: 0.581}]}
  wavetable-4: {type: wavetable, table: classic, harmonics: [{wave: 2, harmonic: 2, level: 0.83}, {wave: 2,
    harmonic: 2, level: 0.581}]}
wires:
  - note.start -> sequencer-1.reset
  - note.gate -> sequencer-1.clock
  - sequencer-1.out -> out.1
  - sequencer-1.gate -> out.2
  - sequencer-1.level -> out.3
  - note.gate -> strike-plain.gate
  - strike-plain.out -> out.4
  - note.gate -> strike-1.gate
  - strike-1.out -> out.5
  - note.gate -> strike-2.gate
  - strike-2.out -> out.6
  - note.gate -> strike-3.gate
  - strike-3.out -> out.7
  - wavetable-plain.out -> out.8
  - wavetable-1.out -> out.9
  - wavetable-2.out -> out.10
  - wavetable-3.out -> out.11
  - wavetable-4.out -> out.12
