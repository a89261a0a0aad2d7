# Each node is on an output of its own: plain, with every parameter set, and with each other choice.
telar: 1
nodes:
  crossover-plain: {type: crossover}
  crossover-1: {type: crossover, ways: 3, freq: 300, high_freq: 2080}
  dc_blocker-plain: {type: dc_blocker}
  dc_blocker-1: {type: dc_blocker, freq: 8.3}
  fft_eq-plain: {type: fft_eq}
  fft_eq-1: {type: fft_eq, points: [{freq: 830, gain: 2}, {freq: 581, gain: -2.1}], phase: linear, length: 30,
    level: 0.83}
  fft_eq-2: {type: fft_eq, points: [{freq: 830, gain: 2}, {freq: 581, gain: -2.1}], phase: minimum}
  filter-plain: {type: filter}
  filter-1: {type: filter, mode: highpass, freq: 830, q: 0.587, gain: -5}
  filter-2: {type: filter, mode: bandpass}
  filter-3: {type: filter, mode: notch}
  filter-4: {type: filter, mode: allpass}
  filter-5: {type: filter, mode: peak}
  filter-6: {type: filter, mode: lowshelf}
  filter-7: {type: filter, mode: highshelf}
  filter-8: {type: filter, mode: lowpass}
  graphic_eq_10-plain: {type: graphic_eq_10}
  graphic_eq_10-1: {type: graphic_eq_10, hz31: 1.8, hz63: -3, hz125: 1.8, hz250: -5, hz500: 1.8, hz1000: -2,
    hz2000: 1.8, hz4000: -4, hz8000: 1.8, hz16000: -6, level: 0.83}
  graphic_eq_15-plain: {type: graphic_eq_15}
  graphic_eq_15-1: {type: graphic_eq_15, hz25: 1.8, hz40: -3, hz63: 1.8, hz100: -5, hz160: 1.8, hz250: -2,
    hz400: 1.8, hz630: -4, hz1000: 1.8, hz1600: -6, hz2500: 1.8, hz4000: -3, hz6300: 1.8, hz10000: -5,
    hz16000: 1.8, level: 0.83}
  graphic_eq_30-plain: {type: graphic_eq_30}
  graphic_eq_30-1: {type: graphic_eq_30, hz25: 1.8, hz31: -3, hz40: 1.8, hz50: -5, hz63: 1.8, hz80: -2,
    hz100: 1.8, hz125: -4, hz160: 1.8, hz200: -6, hz250: 1.8, hz315: -3, hz400: 1.8, hz500: -5, hz630: 1.8,
    hz800: -2, hz1000: 1.8, hz1250: -4, hz1600: 1.8, hz2000: -6, hz2500: 1.8, hz3150: -3, hz4000: 1.8,
    hz5000: -5, hz6300: 1.8, hz8000: -2, hz10000: 1.8, hz12500: -4, hz16000: 1.8, hz20000: -6, level: 0.83}
  iir-plain: {type: iir}
  iir-1: {type: iir, direct: 0.207, terms: [{input: 2.4, output: 2.4}, {input: 1.68, output: 1.68}]}
  ladder-plain: {type: ladder}
  ladder-1: {type: ladder, freq: 830, resonance: 0.332, drive: 0.83, level: 0.83}
  parametric_eq-plain: {type: parametric_eq}
  parametric_eq-1: {type: parametric_eq, low_freq: 83, low_gain: -3, low_mid_freq: 249, low_mid_gain: -5,
    low_mid_q: 0.83, mid_freq: 830, mid_gain: 3, mid_q: 0.83, high_mid_freq: 2490, high_mid_gain: -6,
    high_mid_q: 0.83, high_freq: 4980, high_gain: 3.6, level: 0.83}
  tone_stack-plain: {type: tone_stack}
  tone_stack-1: {type: tone_stack, bass: 2, middle: -3, treble: 2.25, presence: -5, level: 0.83}
wires:
  - in -> crossover-plain.in
  - crossover-plain.low -> out.1
  - in -> crossover-1.in
  - crossover-1.low -> out.2
  - crossover-1.mid -> out.3
  - crossover-1.high -> out.4
  - in -> dc_blocker-plain.in
  - dc_blocker-plain.out -> out.5
  - in -> dc_blocker-1.in
  - dc_blocker-1.out -> out.6
  - in -> fft_eq-plain.in
  - fft_eq-plain.out -> out.7
  - in -> fft_eq-1.in
  - fft_eq-1.out -> out.8
  - in -> fft_eq-2.in
  - fft_eq-2.out -> out.9
  - in -> filter-plain.in
  - filter-plain.out -> out.10
  - in -> filter-1.in
  - filter-1.out -> out.11
  - in -> filter-2.in
  - filter-2.out -> out.12
  - in -> filter-3.in
  - filter-3.out -> out.13
  - in -> filter-4.in
  - filter-4.out -> out.14
  - in -> filter-5.in
  - filter-5.out -> out.15
  - in -> filter-6.in
  - filter-6.out -> out.16
  - in -> filter-7.in
  - filter-7.out -> out.17
  - in -> filter-8.in
  - filter-8.out -> out.18
  - in -> graphic_eq_10-plain.in
  - graphic_eq_10-plain.out -> out.19
  - in -> graphic_eq_10-1.in
  - graphic_eq_10-1.out -> out.20
  - in -> graphic_eq_15-plain.in
  - graphic_eq_15-plain.out -> out.21
  - in -> graphic_eq_15-1.in
  - graphic_eq_15-1.out -> out.22
  - in -> graphic_eq_30-plain.in
  - graphic_eq_30-plain.out -> out.23
  - in -> graphic_eq_30-1.in
  - graphic_eq_30-1.out -> out.24
  - in -> iir-plain.in
  - iir-plain.out -> out.25
  - in -> iir-1.in
  - iir-1.out -> out.26
  - in -> ladder-plain.in
  - ladder-plain.out -> out.27
  - in -> ladder-1.in
  - ladder-1.out -> out.28
  - in -> parametric_eq-plain.in
  - parametric_eq-plain.out -> out.29
  - in -> parametric_eq-1.in
  - parametric_eq-1.out -> out.30
  - in -> tone_stack-plain.in
  - tone_stack-plain.out -> out.31
  - in -> tone_stack-1.in
  - tone_stack-1.out -> out.32
