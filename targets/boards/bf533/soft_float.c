/* A moving control is worked out in float, and GCC's own routines for that are slow on Blackfin. These take
   their place at link time, with IEEE 754's bits. Each float is handled as its 32 bits. */
typedef unsigned int bits;

#define SIGN 0x80000000u
#define INFINITE 0x7F800000u
#define NOT_A_NUMBER 0x7FC00000u
#define LEADING_ONE 0x00800000u
#define INLINE static __inline__ __attribute__((always_inline))

/* A subnormal number has the exponent of the smallest normal one, and no leading one. */
INLINE int exponent_of(bits size) { return size < LEADING_ONE ? 1 : (int)(size >> 23); }
INLINE bits digits_of(bits size, int exponent) { return size - ((bits)(exponent - 1) << 23); }

/* Whatever falls off leaves a trace in the last bit, which is enough to round by. */
INLINE bits shifted_down(bits digits, int places) {
  if (places > 31) places = 31;
  return digits >> places | (digits >> places << places != digits);
}

/* The float nearest to digits x 2^(exponent - 157), for digits from 1 to 2^31 - 1. Ties go to even. */
INLINE bits rounded(bits sign, int exponent, bits digits) {
  const int spare = __builtin_clrsb((int)digits);
  digits <<= spare;
  exponent -= spare;
  if (__builtin_expect((unsigned)(exponent - 1) >= 254, 0)) {
    if (exponent > 0) return sign | INFINITE;
    digits = shifted_down(digits, 1 - exponent);
    exponent = 1;
  }
  return sign + ((bits)(exponent - 1) << 23) + ((digits + 63 + (digits >> 7 & 1)) >> 7);
}

/* fast_float.s calls these two for the cases that it does not take itself. */
bits any_sum(bits a, bits b) {
  const bits larger = a << 1 < b << 1 ? b : a, large = larger & ~SIGN, small = (a ^ b ^ larger) & ~SIGN;
  const int opposed = (int)(a ^ b) < 0, exponent = exponent_of(large), low_exponent = exponent_of(small);
  bits digits, less;
  if (large >= INFINITE) return opposed && small == INFINITE ? NOT_A_NUMBER : larger;
  less = shifted_down(digits_of(small, low_exponent) << 6, exponent - low_exponent);
  digits = (digits_of(large, exponent) << 6) + (opposed ? 0 - less : less);
  return digits == 0 ? a & b & SIGN : rounded(larger & SIGN, exponent + 1, digits);
}

bits any_product(bits a, bits b) {
  const bits sign = (a ^ b) & SIGN;
  int exponent;
  bits low, middle;
  a &= ~SIGN;
  b &= ~SIGN;
  if (__builtin_expect(a - LEADING_ONE < INFINITE - LEADING_ONE && b - LEADING_ONE < INFINITE - LEADING_ONE,
                       1)) {
    exponent = (int)(a >> 23) + (int)(b >> 23);
    a = (a & (LEADING_ONE - 1)) | LEADING_ONE;
    b = (b & (LEADING_ONE - 1)) | LEADING_ONE;
  } else if (a >= INFINITE || b >= INFINITE) {
    return a > INFINITE || b > INFINITE || a == 0 || b == 0 ? NOT_A_NUMBER : sign | INFINITE;
  } else if (a == 0 || b == 0) {
    return sign;
  } else {
    /* One is subnormal. If both are, the product is far too small for its digits to matter. */
    const bits small = a < b ? a : b, large = a ^ b ^ small;
    const int spare = __builtin_clrsb((int)small) - 7;
    exponent = exponent_of(large) + 1 - spare;
    a = digits_of(large, exponent_of(large)) | LEADING_ONE;
    b = small << spare;
  }
  /* From halves of 12 bits. */
  low = (a & 4095) * (b & 4095);
  middle = (a >> 12) * (b & 4095) + (a & 4095) * (b >> 12) + (low >> 12);
  return rounded(sign, exponent - 126,
                 (((a >> 12) * (b >> 12) << 7) + (middle >> 5)) | ((middle & 31) + (low & 4095) != 0));
}

bits __divsf3(bits a, bits b) {
  const bits sign = (a ^ b) & SIGN;
  int exponent, a_spare, b_spare, step;
  bits quotient = 0;
  a &= ~SIGN;
  b &= ~SIGN;
  if (a > INFINITE || b > INFINITE || (a == b && (a == 0 || a == INFINITE))) return NOT_A_NUMBER;
  if (a == INFINITE || b == 0) return sign | INFINITE;
  if (a == 0 || b == INFINITE) return sign;
  exponent = exponent_of(a) - exponent_of(b);
  a = digits_of(a, exponent_of(a));
  b = digits_of(b, exponent_of(b));
  a_spare = __builtin_clrsb((int)a) - 7;
  b_spare = __builtin_clrsb((int)b) - 7;
  a <<= a_spare;
  b <<= b_spare;
  /* Long division, to 26 places after the point. */
  for (step = 0; step < 27; ++step) {
    const bits too_small = (bits)((int)(a - b) >> 31);
    quotient += quotient + 1 + too_small;
    a = (a - (b & ~too_small)) << 1;
  }
  return rounded(sign, exponent - a_spare + b_spare + 130, quotient << 1 | (a != 0));
}

/* Below, at or above 0 as a is to b; `unordered` if either is not a number. */
INLINE int compared(bits a, bits b, int unordered) {
  const int a_size = (int)(a & ~SIGN), b_size = (int)(b & ~SIGN);
  const int left = a & SIGN ? -a_size : a_size, right = b & SIGN ? -b_size : b_size;
  if (a_size > (int)INFINITE || b_size > (int)INFINITE) return unordered;
  return (left > right) - (left < right);
}

int __ltsf2(bits a, bits b) { return compared(a, b, 1); }
int __lesf2(bits a, bits b) { return compared(a, b, 1); }
int __gtsf2(bits a, bits b) { return compared(a, b, -1); }
int __gesf2(bits a, bits b) { return compared(a, b, -1); }

bits __floatsisf(int whole) {
  if ((bits)whole << 1 == 0) return whole == 0 ? 0 : 0xCF000000u; /* -2^31 has no positive twin. */
  return rounded((bits)whole & SIGN, 157, (bits)(whole < 0 ? -whole : whole));
}

/* Toward zero, for a float that an int can hold. */
int __fixsfsi(bits a) {
  const int places = 158 - (int)(a >> 23 & 255);
  const bits size = places > 31 ? 0 : (a << 8 | SIGN) >> (places & 31);
  return (int)(a & SIGN ? 0 - size : size);
}
