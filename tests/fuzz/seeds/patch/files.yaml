nodes:
  a: {type: patch, file: .\AMP.yaml}
  c: {type: convolver, file: click.wav}
  s: {type: sampler, file: click.wav}
wires: [in -> a -> c -> out, in -> a.amp.level, note -> s -> out]
