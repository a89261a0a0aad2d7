# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  compressor-plain: {type: compressor}
  compressor-1: {type: compressor, threshold: -19.9, ratio: 3.32, attack: 8.3, release: 45, knee: 4.98,
    makeup: -2, stereo: true}
  dynamics_curve-plain: {type: dynamics_curve}
  dynamics_curve-1: {type: dynamics_curve, mode: expander, threshold: 0.083, slope: 0.415, oversample: 2}
  dynamics_curve-2: {type: dynamics_curve, mode: gate, oversample: 4}
  dynamics_curve-3: {type: dynamics_curve, mode: compressor, oversample: 8}
  dynamics_curve-4: {type: dynamics_curve, mode: expander, oversample: 1}
  envelope_follower-plain: {type: envelope_follower}
  envelope_follower-1: {type: envelope_follower, attack: 4.15, release: 36, level: 0.83}
  expander-plain: {type: expander}
  expander-1: {type: expander, threshold: -33.2, ratio: 1.66, attack: 0.83, release: 45, range: 24.9,
    stereo: true}
  gate-plain: {type: gate}
  gate-1: {type: gate, threshold: -33.2, hysteresis: 4.98, attack: 1.66, hold: 41.5, release: 36, range: 74.7,
    stereo: true}
  limiter-plain: {type: limiter}
  limiter-1: {type: limiter, ceiling: -0.83, drive: 0.83, release: 66.4, lookahead: 1.24, stereo: true}
wires:
  - in -> compressor-plain.in
  - compressor-plain.out -> out.1
  - in -> compressor-1.in
  - in.2 -> compressor-1.sidechain
  - compressor-1.out -> out.2
  - compressor-1.gain -> out.3
  - in -> dynamics_curve-plain.in
  - dynamics_curve-plain.out -> out.4
  - in -> dynamics_curve-1.in
  - dynamics_curve-1.out -> out.5
  - dynamics_curve-1.gain -> out.6
  - in -> dynamics_curve-2.in
  - dynamics_curve-2.out -> out.7
  - in -> dynamics_curve-3.in
  - dynamics_curve-3.out -> out.8
  - in -> dynamics_curve-4.in
  - dynamics_curve-4.out -> out.9
  - in -> envelope_follower-plain.in
  - envelope_follower-plain.out -> out.10
  - in -> envelope_follower-1.in
  - envelope_follower-1.out -> out.11
  - in -> expander-plain.in
  - expander-plain.out -> out.12
  - in -> expander-1.in
  - in.2 -> expander-1.sidechain
  - expander-1.out -> out.13
  - expander-1.gain -> out.14
  - in -> gate-plain.in
  - gate-plain.out -> out.15
  - in -> gate-1.in
  - in.2 -> gate-1.sidechain
  - gate-1.out -> out.16
  - gate-1.gain -> out.17
  - in -> limiter-plain.in
  - limiter-plain.out -> out.18
  - in -> limiter-1.in
  - limiter-1.out -> out.19
  - limiter-1.gain -> out.20
