/* The one definition of rounding, saturation and division. The interpreter includes this file, and an export
   holds the paragraphs of it that the patch uses. Whoever includes it supplies `word` and `uword` (32 bits),
   HELPER and SATURATED. */

HELPER float f_from_bits(word bits) {
  union {
    word bits;
    float value;
  } both;
  both.bits = bits;
  return both.value;
}

HELPER word f_bits(float value) {
  union {
    word bits;
    float value;
  } both;
  both.value = value;
  return both.bits;
}

HELPER float f_abs(float a) { return f_from_bits(f_bits(a) & 2147483647); }

HELPER float f_min(float a, float b) { return a < b ? a : b; }

HELPER float f_max(float a, float b) { return a > b ? a : b; }

/* Subnormal numbers are slow, and C89 cannot turn them off. */
HELPER float f_flush(float a) { return f_abs(a) < 1e-15f ? 0.0f : a; }

HELPER word q_limit(int negative) { return SATURATED(negative ? -2147483647 - 1 : 2147483647); }

HELPER word f_floor(float a) {
  word whole;
  if (!(a >= -2147483648.0f && a < 2147483648.0f)) return q_limit(a < 0.0f);
  whole = (word)a;
  return a < (float)whole ? whole - 1 : whole;
}

/* Halves go up, as in all of the fixed-point arithmetic. */
HELPER word f_round(float a) {
  const word below = f_floor(a);
  return a - (float)below >= 0.5f && below < 2147483647 ? below + 1 : below;
}

HELPER float f_power_of_two(word octaves) { return f_from_bits((word)(((uword)octaves + 127) << 23)); }

HELPER word i_add(word a, word b) { return (word)((uword)a + (uword)b); }

HELPER word i_sub(word a, word b) { return (word)((uword)a - (uword)b); }

HELPER word i_mul(word a, word b) { return (word)((uword)a * (uword)b); }

HELPER word i_left(word a, int bits) { return (word)((uword)a << bits); }

HELPER word i_right(word a, int bits) { return a >> bits; }

HELPER word i_min(word a, word b) { return a < b ? a : b; }

HELPER word i_max(word a, word b) { return a > b ? a : b; }

/* Where the sample written `age` writes ago is. No age can reach outside the ring. */
HELPER word ring_index(word position, word age, word length) {
  word index = i_sub(position, age);
  if (index < 0) index += length;
  return (uword)index < (uword)length ? index : 0;
}

#ifndef q_add
HELPER word q_add(word a, word b) {
  const word sum = i_add(a, b);
  return ((sum ^ a) & (sum ^ b)) < 0 ? q_limit(a < 0) : sum;
}
#endif

#ifndef q_sub
HELPER word q_sub(word a, word b) {
  const word difference = i_sub(a, b);
  return ((a ^ b) & (difference ^ a)) < 0 ? q_limit(a < 0) : difference;
}
#endif

/* a * 2^octaves, rounded. */
HELPER word q_shift(word a, word octaves) {
  if (octaves < -31) return 0;
  if (octaves < 0) return (a >> -octaves) + ((a >> (-octaves - 1)) & 1);
  if (octaves > 31) return a == 0 ? 0 : q_limit(a < 0);
  return i_left(a, (int)octaves) >> octaves == a ? i_left(a, (int)octaves) : q_limit(a < 0);
}

/* The top 32 bits of a * b, from products of 16-bit halves. */
#ifndef q_high
HELPER word q_high(word a, word b) {
  const word a_low = a & 65535, a_high = a >> 16, b_low = b & 65535, b_high = b >> 16;
  const word first = a_high * b_low + (word)((uword)a_low * (uword)b_low >> 16);
  const word second = a_low * b_high + (first & 65535);
  return a_high * b_high + (first >> 16) + (second >> 16);
}
#endif

/* The floor of (a * b + carry) / 2^bits, for 1 to 30 bits and a carry under 2^bits. */
#ifndef q_mul_add
HELPER word q_mul_add(word a, word b, word carry, int bits) {
  const uword low = (uword)a * (uword)b + (uword)carry;
  const word high = q_high(a, b) + (low < (uword)carry);
  if (high >> (bits - 1) != high >> 31) return q_limit(high < 0);
  return (word)((uword)high << (32 - bits) | low >> bits);
}
#endif

/* a * b / 2^bits, rounded. */
#ifndef q_mul
HELPER word q_mul(word a, word b, int bits) { return q_mul_add(a, b, (word)1 << (bits - 1), bits); }
#endif

/* a * 2^bits / b, rounded toward zero. Only 0 / 0 is 0; anything else over 0 saturates. */
#ifndef q_div
HELPER word q_div(word a, word b, int bits) {
  const int negative = (a < 0) != (b < 0);
  const uword divisor = b < 0 ? 0 - (uword)b : (uword)b;
  uword rest = a < 0 ? 0 - (uword)a : (uword)a;
  uword quotient;
  if (a == 0) return 0;
  if (rest >> (31 - bits) >= divisor) return q_limit(negative);
  quotient = rest / divisor;
  for (rest %= divisor; bits > 0; --bits) {
    const int fits = rest + rest >= divisor;
    rest += rest - (fits ? divisor : 0);
    quotient += quotient + fits;
  }
  return negative ? -(word)quotient : (word)quotient;
}
#endif

/* The floor of log2 a, or 0 for anything under 1. */
#ifndef q_top_bit
HELPER word q_top_bit(word a) {
  int bit = 0, step;
  for (step = 16; step > 0; step /= 2) {
    if (a >> (bit + step) > 0) bit += step;
  }
  return bit;
}
#endif
