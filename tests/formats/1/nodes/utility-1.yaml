# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  arithmetic-plain: {type: arithmetic}
  arithmetic-1: {type: arithmetic, operation: subtract, value: 3}
  arithmetic-2: {type: arithmetic, operation: multiply}
  arithmetic-3: {type: arithmetic, operation: divide}
  arithmetic-4: {type: arithmetic, operation: min}
  arithmetic-5: {type: arithmetic, operation: max}
  arithmetic-6: {type: arithmetic, operation: distance}
  arithmetic-7: {type: arithmetic, operation: above}
  arithmetic-8: {type: arithmetic, operation: round}
  arithmetic-9: {type: arithmetic, operation: add}
  crossfade-plain: {type: crossfade}
  crossfade-1: {type: crossfade, mix: 0.415, curve: power}
  crossfade-2: {type: crossfade, curve: linear}
  gain-plain: {type: gain}
  gain-1: {type: gain, level: 0.83}
  join-plain: {type: join}
  meter-plain: {type: meter}
  meter-1: {type: meter, time: 90, release: 510}
  oscilloscope-plain: {type: oscilloscope}
  oscilloscope-1: {type: oscilloscope, time: 16.6, threshold: 0.6}
  pan-plain: {type: pan}
  pan-1: {type: pan, position: 0.15}
  sample_hold-plain: {type: sample_hold}
  slew-plain: {type: slew}
  slew-1: {type: slew, rise: 30, fall: 30, curve: smooth}
  slew-2: {type: slew, curve: linear}
  split-plain: {type: split}
  switch-plain: {type: switch}
wires:
  - in -> arithmetic-plain.in
  - arithmetic-plain.out -> out.1
  - in -> arithmetic-1.in
  - arithmetic-1.out -> out.2
  - in -> arithmetic-2.in
  - arithmetic-2.out -> out.3
  - in -> arithmetic-3.in
  - arithmetic-3.out -> out.4
  - in -> arithmetic-4.in
  - arithmetic-4.out -> out.5
  - in -> arithmetic-5.in
  - arithmetic-5.out -> out.6
  - in -> arithmetic-6.in
  - arithmetic-6.out -> out.7
  - in -> arithmetic-7.in
  - arithmetic-7.out -> out.8
  - in -> arithmetic-8.in
  - arithmetic-8.out -> out.9
  - in -> arithmetic-9.in
  - arithmetic-9.out -> out.10
  - in -> crossfade-plain.a
  - in.2 -> crossfade-plain.b
  - crossfade-plain.out -> out.11
  - in -> crossfade-1.a
  - in.2 -> crossfade-1.b
  - crossfade-1.out -> out.12
  - in -> crossfade-2.a
  - in.2 -> crossfade-2.b
  - crossfade-2.out -> out.13
  - in -> gain-plain.in
  - gain-plain.out -> out.14
  - in -> gain-1.in
  - gain-1.out -> out.15
  - in -> join-plain.left
  - in.2 -> join-plain.right
  - join-plain.out -> out.16
  - in -> meter-plain.in
  - meter-plain.out -> out.17
  - in -> meter-1.in
  - meter-1.out -> out.18
  - meter-1.peak -> out.19
  - meter-1.rms -> out.20
  - in -> oscilloscope-plain.in
  - oscilloscope-plain.out -> out.21
  - in -> oscilloscope-1.in
  - oscilloscope-1.out -> out.22
  - oscilloscope-1.sweep -> out.23
  - in -> pan-plain.in
  - pan-plain.out -> out.24
  - in -> pan-1.in
  - pan-1.out -> out.25
  - in -> sample_hold-plain.in
  - note.gate -> sample_hold-plain.trigger
  - sample_hold-plain.out -> out.26
  - in -> slew-plain.in
  - slew-plain.out -> out.27
  - in -> slew-1.in
  - slew-1.out -> out.28
  - in -> slew-2.in
  - slew-2.out -> out.29
  - in.stereo -> split-plain.in
  - split-plain.left -> out.30
  - split-plain.right -> out.31
  - in -> switch-plain.a
  - in.2 -> switch-plain.b
  - in -> switch-plain.c
  - in.2 -> switch-plain.d
  - switch-plain.out -> out.32
