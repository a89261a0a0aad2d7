telar: 1
name: Friday
about: Every key of a setlist.
channel: 2
spillover: 0.1s
setlist:
  - ../plain.json
  - {name: Verse, patch: ../parts/pedal.yaml, spillover: 0}
  - {name: Solo, snapshot: {fuzz.threshold: -30dB, echo.bypass: true}, bank: 1, program: 5}
controls:
  - {cc: 7, action: volume}
  - {cc: 80, action: previous}
  - {cc: 81, action: next}
  - {cc: 82, action: mute, mode: toggle}
  - {cc: 83, entry: 2}
  - {cc: 1, to: wah.q, min: 1, max: 8}
