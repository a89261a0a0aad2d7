/* Counts where Blackfin's float routines differ from this machine's own arithmetic: an FPU, or on Blackfin
   fast_float.s. */
#include <stdio.h>
#include <string.h>

#include "soft_float.c"

static long wrong, tried;

static void expect(bits actual, float expected) {
  bits wanted;
  memcpy(&wanted, &expected, sizeof wanted);
  wrong += expected == expected ? actual != wanted : (actual & ~SIGN) <= INFINITE;
}

static void try_pair(bits a, bits b) {
  float x, y;
  memcpy(&x, &a, sizeof x);
  memcpy(&y, &b, sizeof y);
  expect(any_sum(a, b), x + y);
  expect(any_sum(a, b ^ SIGN), x - y);
  expect(any_product(a, b), x * y);
  expect(__divsf3(a, b), x / y);
  expect(__floatsisf((int)a >> b % 32), (float)((int)a >> b % 32));
  wrong += (__ltsf2(a, b) < 0) != (x < y) || (__lesf2(a, b) <= 0) != (x <= y);
  wrong += (__gtsf2(a, b) > 0) != (x > y) || (__gesf2(a, b) >= 0) != (x >= y);
  wrong += x >= -2147483648.0f && x < 2147483648.0f && __fixsfsi(a) != (int)x;
  ++tried;
}

static bits drawn(void) {
  static bits noise = 1;
  noise ^= noise << 13;
  noise ^= noise >> 17;
  return noise ^= noise << 5;
}

int main(void) {
  static const bits edges[] = {0,          1,          0x007FFFFF,  0x00800000, 0x33800000,
                               0x3F000000, 0x3F7FFFFF, 0x3F800000,  0x3F800001, 0x4F000000,
                               0x7F7FFFFF, INFINITE,   NOT_A_NUMBER};
  long i;
  for (i = 0; i < 26 * 26; ++i)
    try_pair(edges[i / 52] | (bits)(i / 26 % 2) << 31, edges[i % 13] | (bits)(i % 26 / 13) << 31);
  for (i = 0; i < ROUNDS; ++i) {
    const bits a = drawn(), b = drawn();
    try_pair(a, b);
    try_pair(a, (a ^ (b & SIGN)) + (b >> (3 + i % 29))); /* Close enough to cancel. */
    try_pair(a & ~0u << i % 23, b & ~0u << i % 19);      /* Short enough to tie. */
  }
  printf("%ld of %ld\n", wrong, tried);
  return 0;
}
