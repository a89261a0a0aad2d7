nodes:
  s: {type: shaper, points: [{x: -1, y: -1}, [1, 1]]}
  m:
    type: multitap
    taps:
      - {time: 1/32, level: -3dB}
  r: {type: modal, modes: [[440, 1, 0.1]]}
wires: [in -> s -> m -> r -> out]
