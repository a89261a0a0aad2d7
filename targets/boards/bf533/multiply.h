/* The patch's saturating arithmetic on Blackfin's own instructions. The bits are those of the plain C. */
#if defined(__GNUC__) && defined(__bfin__)

#define q_add(a, b) __builtin_bfin_add_fr1x32(a, b)
#define q_sub(a, b) __builtin_bfin_sub_fr1x32(a, b)
#define q_top_bit(a) (30 - __builtin_clrsb((a) > 1 ? (a) : 1))

/* A1 gathers the three lower products of 16-bit halves, in units of 2^16, and A0 takes the top one. With 24
   or more bits to drop, both fit their 40 bits once aligned, and their sum saturates as it leaves. */
#define ACCUMULATED(a, b, carry, bits)                                                         \
  __extension__({                                                                              \
    word product_;                                                                             \
    __asm__(                                                                                   \
        "A1 = %3;"                                                                             \
        "A1 += %h1 * %h2 (FU);"                                                                \
        "A1 = A1 >> 16;"                                                                       \
        "A1 += %d1 * %h2 (M), A0 = %d1 * %d2 (IS);"                                            \
        "A1 += %d2 * %h1 (M, IS);"                                                             \
        "A1 = A1 >>> %4;"                                                                      \
        "A0 = A0 << %5;"                                                                       \
        "%0 = (A0 += A1);"                                                                     \
        : "=d"(product_)                                                                       \
        : "d"((word)(a)), "d"((word)(b)), "d"((word)(carry)), "n"((bits)-16), "n"(32 - (bits)) \
        : "A0", "A1");                                                                         \
    product_;                                                                                  \
  })

/* With fewer bits to drop, the accumulators give only the high word. */
static __inline__ __attribute__((always_inline)) word wide_product(word a, word b, word carry, int bits) {
  const word high = ACCUMULATED(a, b, carry, 32);
  if (high >> (bits - 1) != high >> 31) return (high >> 31) ^ 2147483647;
  return (word)((unsigned)high << (32 - bits) | ((unsigned)a * (unsigned)b + (unsigned)carry) >> bits);
}

#define q_mul_add(a, b, carry, bits) \
  ((bits) >= 24 ? ACCUMULATED(a, b, carry, bits) : wide_product(a, b, carry, bits))
#define q_mul(a, b, bits) q_mul_add(a, b, (word)1 << ((bits)-1), bits)

#endif
