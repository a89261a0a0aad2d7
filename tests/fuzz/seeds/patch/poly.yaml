nodes:
  synth:
    type: poly
    voices: 3
    mode: legato
    nodes:
      osc: {type: oscillator, wave: saw}
      env: {type: adsr}
    wires: [note.freq -> osc.freq, note -> env -> osc.level, osc -> out]
wires: [synth -> out, {from: in, to: synth.osc.freq, amount: 1oct}]
controls: [{nrpn: 5, to: synth.env.attack}, {knob: 1, action: tempo}, {from: bend, entry: 2}]
