telar: 1
tempo: 100
nodes:
  fuzz: {type: clip, threshold: 0.1}
  echo: {type: delay, time: 1/32, feedback: 0.2}
wires: [in -> fuzz -> echo -> out]
controls: [{cc: 11, to: echo.wet, min: 0, max: 1}]
