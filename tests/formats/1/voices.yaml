# Every setting of a poly, and every port of `note`.
telar: 1
nodes:
  keys: &keys
    type: poly
    voices: 4
    mode: poly
    nodes:
      osc: {type: oscillator, wave: saw, level: 0.2}
      tone: {type: filter, freq: 1kHz}
      env: {type: adsr, attack: 5ms, decay: 50ms, sustain: 0.5, release: 60ms}
      amp: {type: gain}
    wires:
      - note.freq -> osc.freq
      - note -> env -> amp.level
      - osc -> tone -> amp -> out
      - {from: note.timbre, to: tone.freq, amount: 2oct}
  lead: {<<: *keys, mode: mono, glide: 80ms, bend: 12}
  tied: {<<: *keys, mode: legato}
  second: {<<: *keys, channel: 2}
  slides: {<<: *keys, mpe: true, channel: 1}
wires:
  - keys -> out.1
  - lead -> out.2
  - tied -> out.3
  - second -> out.4
  - slides -> out.5
  - note.gate -> out.6
  - {from: note.freq, to: out.7, amount: 0.001}
  - note.velocity -> out.8
  - note.key -> out.9
  - note.bend -> out.10
  - note.pressure -> out.11
  - note.random -> out.12
  - note.timbre -> out.13
  - note.clock -> out.14
  - note.start -> out.14
