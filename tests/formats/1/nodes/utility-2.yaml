# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  switch-1: {type: switch, select: 1.2, time: 8.3}
  tuner-plain: {type: tuner}
  tuner-1: {type: tuner, reference: 442, mute: true}
wires:
  - in -> switch-1.a
  - in.2 -> switch-1.b
  - in -> switch-1.c
  - in.2 -> switch-1.d
  - switch-1.out -> out.1
  - in -> tuner-plain.in
  - tuner-plain.out -> out.2
  - in -> tuner-1.in
  - tuner-1.out -> out.3
  - tuner-1.freq -> out.4
  - tuner-1.cents -> out.5
  - tuner-1.note -> out.6
