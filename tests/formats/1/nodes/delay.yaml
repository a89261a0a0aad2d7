# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  allpass-plain: {type: allpass}
  allpass-1: {type: allpass, time: 8.3, feedback: 0.415}
  comb-plain: {type: comb}
  comb-1: {type: comb, freq: 183, feedback: 0.581, feedforward: 0.15, level: 0.581}
  delay-plain: {type: delay}
  delay-1: {type: delay, time: 90, feedback: 0.15, wet: 0.415, dry: 0.83, max_time: 200, tone: 16600,
    ping_pong: true}
  looper-plain: {type: looper}
  looper-1: {type: looper, record: 0, overdub: 0.15, play: 0.15, stop: 0.15, clear: 0.15,
    footswitch: latching, feedback: 0.83, wet: 0.83, dry: 0.83, max_time: 2}
  looper-2: {type: looper, footswitch: momentary}
  multitap-plain: {type: multitap}
  multitap-1: {type: multitap, taps: [{time: 30, level: 0.5, pan: -0.5}, {time: 110, level: -0.4, pan: 1}],
    wet: 0.83, dry: 0.83}
wires:
  - in -> allpass-plain.in
  - allpass-plain.out -> out.1
  - in -> allpass-1.in
  - allpass-1.out -> out.2
  - in -> comb-plain.in
  - comb-plain.out -> out.3
  - in -> comb-1.in
  - comb-1.out -> out.4
  - in -> delay-plain.in
  - delay-plain.out -> out.5
  - in -> delay-1.in
  - delay-1.out -> out.6
  - in -> looper-plain.in
  - looper-plain.out -> out.7
  - in -> looper-1.in
  - note.gate -> looper-1.record
  - looper-1.out -> out.8
  - in -> looper-2.in
  - looper-2.out -> out.9
  - in -> multitap-plain.in
  - multitap-plain.out -> out.10
  - in -> multitap-1.in
  - multitap-1.out -> out.11
