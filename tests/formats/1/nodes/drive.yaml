# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  bit_crusher-plain: {type: bit_crusher}
  bit_crusher-1: {type: bit_crusher, bits: 6.64, rate: 6640, wet: 0.83, dry: 0.6}
  clip-plain: {type: clip}
  clip-1: {type: clip, threshold: 0.415, slope: 0.15, level: 0.83, oversample: 2}
  clip-2: {type: clip, oversample: 4}
  clip-3: {type: clip, oversample: 8}
  clip-4: {type: clip, oversample: 1}
  overdrive-plain: {type: overdrive}
  overdrive-1: {type: overdrive, gain: 0.415, voice: 0.415, tone: 0.415, volume: 0.083, oversample: 8}
  overdrive-2: {type: overdrive, oversample: 1}
  overdrive-3: {type: overdrive, oversample: 2}
  overdrive-4: {type: overdrive, oversample: 4}
  shaper-plain: {type: shaper}
  shaper-1: {type: shaper, curve: fuzz, drive: 3.32, level: 0.415, points: [{x: -1, y: -0.5}, {x: 0.1,
    y: 0.2}, {x: 1, y: 0.4}], oversample: 8}
  shaper-2: {type: shaper, curve: fold, points: [{x: -1, y: -0.5}, {x: 0.1, y: 0.2}, {x: 1, y: 0.4}],
    oversample: 1}
  shaper-3: {type: shaper, curve: drawn, points: [{x: -1, y: -0.5}, {x: 0.1, y: 0.2}, {x: 1, y: 0.4}],
    oversample: 2}
  shaper-4: {type: shaper, curve: soft, points: [{x: -1, y: -0.5}, {x: 0.1, y: 0.2}, {x: 1, y: 0.4}],
    oversample: 4}
wires:
  - in -> bit_crusher-plain.in
  - bit_crusher-plain.out -> out.1
  - in -> bit_crusher-1.in
  - bit_crusher-1.out -> out.2
  - in -> clip-plain.in
  - clip-plain.out -> out.3
  - in -> clip-1.in
  - clip-1.out -> out.4
  - in -> clip-2.in
  - clip-2.out -> out.5
  - in -> clip-3.in
  - clip-3.out -> out.6
  - in -> clip-4.in
  - clip-4.out -> out.7
  - in -> overdrive-plain.in
  - overdrive-plain.out -> out.8
  - in -> overdrive-1.in
  - overdrive-1.out -> out.9
  - in -> overdrive-2.in
  - overdrive-2.out -> out.10
  - in -> overdrive-3.in
  - overdrive-3.out -> out.11
  - in -> overdrive-4.in
  - overdrive-4.out -> out.12
  - in -> shaper-plain.in
  - shaper-plain.out -> out.13
  - in -> shaper-1.in
  - shaper-1.out -> out.14
  - in -> shaper-2.in
  - shaper-2.out -> out.15
  - in -> shaper-3.in
  - shaper-3.out -> out.16
  - in -> shaper-4.in
  - shaper-4.out -> out.17
