# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  additive-plain: {type: additive}
  additive-1: {type: additive, partials: [{ratio: 0.83, level: 0.83}, {ratio: 0.581, level: 0.581}],
    freq: 365, level: 0.83, tilt: -5}
  adsr-plain: {type: adsr}
  adsr-1: {type: adsr, attack: 4.15, decay: 30, sustain: 0.581, release: 60}
  granular-plain: {type: granular}
  granular-1: {type: granular, file: ../parts/knock.wav, size: 36, rate: 24.9, position: 0.15, spray: 30,
    jitter: 0.415, pitch: 3, reverse: 0.15, spread: 0.581, freeze: 0.15, wet: 0.83, dry: 0.6}
  lfo-plain: {type: lfo}
  lfo-1: {type: lfo, wave: triangle, rate: 7, phase: 0.15}
  lfo-2: {type: lfo, wave: saw}
  lfo-3: {type: lfo, wave: square}
  lfo-4: {type: lfo, wave: random}
  lfo-5: {type: lfo, wave: drift}
  lfo-6: {type: lfo, wave: sine}
  modal-plain: {type: modal}
  modal-1: {type: modal, modes: [{freq: 365, gain: 0.83, decay: 0.3}, {freq: 255, gain: 0.581, decay: 0.21}],
    freq: 330, root: 300, ring: 0.83, level: 0.83, vary: 0.15, scatter: 0.075, variant: 0.15}
  noise-plain: {type: noise}
  noise-1: {type: noise, color: pink, level: 0.83}
  noise-2: {type: noise, color: white}
  oscillator-plain: {type: oscillator}
  oscillator-1: {type: oscillator, wave: saw, freq: 365, level: 0.83, ratio: 0.83, detune: 3, width: 0.415,
    phase: 0.25}
  oscillator-2: {type: oscillator, wave: square}
  oscillator-3: {type: oscillator, wave: triangle}
  oscillator-4: {type: oscillator, wave: sine}
  pluck-plain: {type: pluck}
  pluck-1: {type: pluck, freq: 183, decay: 1.2, release: 60, damping: 0.415, tone: 2490, position: 0.124,
    level: 0.415}
  sampler-plain: {type: sampler, file: ../parts/knock.wav}
  sampler-1: {type: sampler, file: ../parts/knock.wav, mode: hold, freq: 300, root: 217, start: 0.15,
    release: 41.5, level: 0.83, as_strike: true}
  sampler-2: {type: sampler, file: ../parts/knock.wav, mode: loop}
  sampler-3: {type: sampler, file: ../parts/knock.wav, mode: once}
  sequencer-plain: {type: sequencer}
wires:
  - additive-plain.out -> out.1
  - additive-1.out -> out.2
  - note.gate -> adsr-plain.gate
  - adsr-plain.out -> out.3
  - note.gate -> adsr-1.gate
  - adsr-1.out -> out.4
  - in -> granular-plain.in
  - granular-plain.out -> out.5
  - in -> granular-1.in
  - granular-1.out -> out.6
  - lfo-plain.out -> out.7
  - lfo-1.out -> out.8
  - lfo-2.out -> out.9
  - lfo-3.out -> out.10
  - lfo-4.out -> out.11
  - lfo-5.out -> out.12
  - lfo-6.out -> out.13
  - in -> modal-plain.in
  - modal-plain.out -> out.14
  - in -> modal-1.in
  - modal-1.out -> out.15
  - noise-plain.out -> out.16
  - noise-1.out -> out.17
  - noise-2.out -> out.18
  - oscillator-plain.out -> out.19
  - oscillator-1.out -> out.20
  - oscillator-2.out -> out.21
  - oscillator-3.out -> out.22
  - oscillator-4.out -> out.23
  - note.gate -> pluck-plain.gate
  - pluck-plain.out -> out.24
  - note.gate -> pluck-1.gate
  - pluck-1.out -> out.25
  - note.gate -> sampler-plain.gate
  - sampler-plain.out -> out.26
  - note.gate -> sampler-1.gate
  - sampler-1.out -> out.27
  - note.gate -> sampler-2.gate
  - sampler-2.out -> out.28
  - note.gate -> sampler-3.gate
  - sampler-3.out -> out.29
  - note.start -> sequencer-plain.reset
  - sequencer-plain.out -> out.30
