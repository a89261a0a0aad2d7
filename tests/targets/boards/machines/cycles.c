/* Prints the cycles a sample of Blackfin's slowest block, by the simulator's counter, with every control
   moving. */
#include <stdio.h>

#include "patch.h"

#define BLOCK 32

static patch_state state;
static patch_rings rings;
static patch_sample sound[2][BLOCK];

static unsigned cycles(void) {
  unsigned count;
  __asm__ volatile("%0 = CYCLES;" : "=d"(count));
  return count;
}

int main(void) {
  const patch_sample* in[2];
  patch_sample* out[2];
  unsigned noise = 1, most = 0, taken;
  int block, i;
  in[0] = in[1] = out[0] = sound[0];
  out[1] = sound[1];
  __asm__ volatile("SYSCFG = %0;" : : "d"(0x32)); /* The counter on. */
  state.rings = &rings;
  patch_init(&state);
  patch_midi(&state, 0x90);
  patch_midi(&state, 57);
  patch_midi(&state, 100);
  for (block = 0; block < 8; ++block) {
    for (i = 0; i < PATCH_PARAMS; ++i) patch_set(&state, i, block % 2 == 0 ? 1e9f : -1e9f);
    for (i = 0; i < BLOCK; ++i) sound[0][i] = (int)(noise = noise * 1664525 + 1013904223) >> 8;
    taken = cycles();
    patch_process(&state, in, out, BLOCK);
    taken = cycles() - taken;
    if (block > 0 && taken > most) most = taken; /* The first also starts the note. */
  }
  printf("%u\n", most / BLOCK);
  return 0;
}
