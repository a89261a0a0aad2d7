# Every source, mode and setting of a control, each on the level of one output.
telar: 1
nodes:
  g1: &gain {type: gain, level: 0.5}
  g2: *gain
  g3: *gain
  g4: *gain
  g5: *gain
  g6: *gain
  g7: *gain
  g8: *gain
  g9: *gain
  g10: *gain
  g11: *gain
  g12: *gain
  g13: *gain
  g14: *gain
  g15: *gain
  g16: *gain
  g17: *gain
  g18: *gain
  g19: *gain
  g20: *gain
  synced: {type: tremolo, rate: 1/16, depth: 1}
wires:
  - in -> g1 -> out.1
  - in -> g2 -> out.2
  - in -> g3 -> out.3
  - in -> g4 -> out.4
  - in -> g5 -> out.5
  - in -> g6 -> out.6
  - in -> g7 -> out.7
  - in -> g8 -> out.8
  - in -> g9 -> out.9
  - in -> g10 -> out.10
  - in -> g11 -> out.11
  - in -> g12 -> out.12
  - in -> g13 -> out.13
  - in -> g14 -> out.14
  - in -> g15 -> out.15
  - in -> g16 -> out.16
  - in -> g17 -> out.17
  - in -> g18 -> out.18
  - in -> g19 -> out.19
  - in -> g20 -> out.20
  - in -> synced -> out.21
controls:
  - {cc: 11, min: 0.2, max: 1, to: g1.level}
  - {cc: 11, min: 0.1, max: 1, curve: log, to: g2.level}
  - {cc: 11, min: 0, max: 1, curve: exp, invert: true, to: g3.level}
  - {cc: 11, min: 0, max: 1, curve: linear, pickup: true, mode: follow, to: g4.level}
  - {cc14: 4, feedback: true, device: Pedal, to: g5.level}
  - {nrpn: 300, channel: any, to: g6.level}
  - {note: 57, min: 0.1, max: 1, mode: momentary, to: g7.level}
  - {key_pressure: 57, to: g8.level}
  - {from: bend, to: g9.level}
  - {from: pressure, to: g10.level}
  - {knob: 1, to: g11.level}
  - {button: 1, min: 0.1, max: 1, to: g12.level}
  - {switch: 1, min: 0.1, max: 1, to: g13.level}
  - {cc: 11, min: 0.1, max: 1, mode: toggle, to: g14.level}
  - {cc: 11, min: 0.1, max: 1, mode: latching, to: g15.level}
  - {cc: 16, mode: relative, to: g16.level}
  - {cc: 16, mode: relative_offset, to: g17.level}
  - {cc: 16, mode: relative_sign, to: g18.level}
  - {cc: 12, channel: 3, to: g19.level}
  - {cc: 11, to: g20.bypass}
  - {cc: 81, action: tempo}
  - {cc: 82, action: tap}
  - {cc: 83, action: panic}
