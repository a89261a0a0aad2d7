telar: 1
name: Año
tempo: 96
nodes:
  drive: {type: clip, threshold: -6dB}  # gentle
  echo: {type: delay, time: 1/16., feedback: 40%, bypass: off}
  drift: {type: lfo, rate: 0.5Hz}
wires:
  - in -> drive -> echo -> out
  - {from: drift, to: echo.time, amount: 2ms}
controls:
  - {cc: 11, to: drive.threshold, min: 0.2, max: 1, curve: log}
layout:
  echo: [120, 40]
