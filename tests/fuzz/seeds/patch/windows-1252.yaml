NAME: Año €
Nodes:
  eñe:
    type: DELAY
    time: 12,5 ms
wires: in->EÑE->out