# Every key of a patch, and every kind of wire.
telar: 1
name: Cañería
about: Wires, a loop and a sub-patch.
tempo: 140
nodes:
  Señal: &soft {type: filter, mode: lowpass, freq: 800Hz}
  swept: {<<: *soft, q: 3}
  sweep: {type: lfo, rate: 1/4}
  ring: {type: gain}
  echo: {type: delay, time: 10ms, dry: 0, wet: 1}
  back: {type: gain, level: 0.6}
  pedal: {type: patch, file: parts/pedal.yaml}
  skipped: {type: patch, file: parts\Pedal.yaml, bypass: true}
  bands: {type: crossover}
  bend: {type: shaper, curve: drawn, points: [[-1, -0.2], [0, 0], [1, 1]]}
  sides: {type: split}
wires:
  - in.1 → SEÑAL → out.1
  - in.2 -> swept -> out.2
  - {from: sweep, to: swept.freq, amount: 1oct}
  - in -> ring -> out.3
  - sweep -> ring.level
  - in -> echo -> back -> echo -> out.4
  - {from: sweep, to: echo.time, amount: 2ms}
  - in -> pedal -> out.5
  - {from: sweep, to: pedal.fuzz.threshold, amount: 0.05}
  - in -> skipped -> out.6
  - in -> bands.high -> out.7
  - in -> bend -> out.8
  - in.stereo -> sides.right -> out.9
  - {from: in.2, to: out, amount: -30dB}
layout:
  in: [0, 0]
  señal: [120, 40]
  pedal.fuzz: {x: 10, y: -20}
