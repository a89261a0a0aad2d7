telar: 1
channel: 2
spillover: 2s
setlist:
  - amp.yaml
  - {name: Loud, snapshot: {amp.level: 2, echo.bypass: true}, bank: 1, program: 5}
  - {patch: synth.yaml, snapshot: {synth.voices: 1}}
controls: [{cc: 7, action: volume}, {cc: 1, to: amp.level}]
