# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  convolver-plain: {type: convolver, file: ../parts/knock.wav}
  convolver-1: {type: convolver, file: ../parts/knock.wav, wet: 0.83, dry: 0.6, normalize: false,
    quad: ambisonic}
  convolver-2: {type: convolver, file: ../parts/knock.wav, quad: true_stereo}
  gated_reverb-plain: {type: gated_reverb}
  gated_reverb-1: {type: gated_reverb, time: 75, release: 33.2, threshold: -24.9, decay: 0.75, damping: 0.29,
    size: 0.83, wet: 0.498, dry: 0.83}
  reverb-plain: {type: reverb}
  reverb-1: {type: reverb, decay: 0.54, predelay: 16.6, damping: 0.29, tone: 5810, size: 0.83, wet: 0.249,
    dry: 0.83}
  reverse_reverb-plain: {type: reverse_reverb}
  reverse_reverb-1: {type: reverse_reverb, time: 135, tone: 5810, wet: 0.498, dry: 0.664}
  room-plain: {type: room}
  room-1: {type: room, width: 4.98, length: 6.64, height: 2.66, walls: carpet, floor: curtain, ceiling: wood,
    wet: 0.332, dry: 0.83}
  room-2: {type: room, walls: curtain, floor: foam, ceiling: carpet}
  room-3: {type: room, walls: foam, floor: tile, ceiling: curtain}
  room-4: {type: room, walls: tile, floor: concrete, ceiling: foam}
  room-5: {type: room, walls: concrete, floor: brick, ceiling: tile}
  room-6: {type: room, walls: brick, floor: glass, ceiling: concrete}
  room-7: {type: room, walls: glass, floor: plaster, ceiling: brick}
  room-8: {type: room, walls: plaster, floor: wood, ceiling: glass}
  room-9: {type: room, walls: wood, floor: carpet, ceiling: plaster}
wires:
  - in -> convolver-plain.in
  - convolver-plain.out -> out.1
  - in -> convolver-1.in
  - convolver-1.out -> out.2
  - in -> convolver-2.in
  - convolver-2.out -> out.3
  - in -> gated_reverb-plain.in
  - gated_reverb-plain.out -> out.4
  - in -> gated_reverb-1.in
  - gated_reverb-1.out -> out.5
  - in -> reverb-plain.in
  - reverb-plain.out -> out.6
  - in -> reverb-1.in
  - reverb-1.out -> out.7
  - in -> reverse_reverb-plain.in
  - reverse_reverb-plain.out -> out.8
  - in -> reverse_reverb-1.in
  - reverse_reverb-1.out -> out.9
  - in -> room-plain.in
  - room-plain.out -> out.10
  - in -> room-1.in
  - room-1.out -> out.11
  - in -> room-2.in
  - room-2.out -> out.12
  - in -> room-3.in
  - room-3.out -> out.13
  - in -> room-4.in
  - room-4.out -> out.14
  - in -> room-5.in
  - room-5.out -> out.15
  - in -> room-6.in
  - room-6.out -> out.16
  - in -> room-7.in
  - room-7.out -> out.17
  - in -> room-8.in
  - room-8.out -> out.18
  - in -> room-9.in
  - room-9.out -> out.19
