%YAML 1.2
---
about: >-
  Folded
  text.
nodes:
  a: &a {type: gain, level: &half 0.5}
  b: {<<: [*a], level: *half}
  ? c
  : !!map {type: 'pan'}
wires: [in -> a -> b -> a, b -> c -> out]
...
