/* Sums and products of normal floats and zeros, in the registers that a call may spoil. Any other case goes to
   soft_float.c, whose steps these follow. P0 and P1 keep the operands for it. */

        .macro  exponent to, float
        \to = \float << 1;
        \to >>= 24;
        .endm

        /* With the leading one at the top. */
        .macro  digits to, float
        \to = \float << 8;
        bitset (\to, 31);
        .endm

        /* Returns the float nearest to r0 x 2^(r2 - 157), with the sign of r1. */
        .macro  rounded otherwise
        r3.l = signbits r0;
        r3 = r3.l (z);
        r0 <<= r3;
        r2 = r2 - r3;
        r2 += -1;
        r3 = 253 (z);
        cc = r2 <= r3 (iu);
        if !cc jump \otherwise;
        r2 <<= 23;
        r1 >>= 31;
        r1 <<= 31;
        r1 = r1 + r2;
        cc = bittst (r0, 7);
        r2 = cc;
        r0 += 63;
        r0 = r0 + r2;
        r0 >>= 7;
        r0 = r0 + r1;
        rts;
        .endm

        .text
        .global ___subsf3, ___addsf3, ___mulsf3
___subsf3:
        bittgl (r1, 31);
___addsf3:
        p0 = r0;                        /* The larger first. */
        r2 = r0 << 1;
        r3 = r1 << 1;
        cc = r2 < r3 (iu);
        if cc r0 = r1;
        if cc r1 = p0;
        p0 = r0;
        p1 = r1;
        exponent r2, r0
        exponent r3, r1
        cc = r3 == 0;
        if cc jump plus_tiny;
        r3 = r2 - r3;
        r2 += 1;
        cc = bittst (r2, 8);
        if cc jump odd_sum;
        p2 = r2;

        r2 = 31;                        /* Line up the smaller, with a trace of what falls off. */
        r3 = min (r3, r2);
        digits  r1, r1
        r1 >>= 2;
        r2 = r1;
        r2 >>= r3;
        r0 = r2;
        r0 <<= r3;
        cc = r0 < r1;
        r1 = cc;
        r2 = r2 | r1;

        r1 = p0;
        r0 = p1;
        r0 = r0 ^ r1;
        r3 = -r2;
        cc = r0 < 0;
        if cc r2 = r3;
        digits  r0, r1
        r0 >>= 2;
        r0 = r0 + r2;
        cc = r0 == 0;
        if cc jump cancelled;
        r2 = p2;
        rounded odd_sum
cancelled:
        rts;
plus_tiny:
        r3 = r1 << 1;
        cc = r3 == 0;
        if !cc jump odd_sum;
        r2 = r0 << 1;
        cc = r2 == 0;
        r1 = r0 & r1;
        if cc r0 = r1;
        rts;
odd_sum:
        r0 = p0;
        r1 = p1;
        jump.l _any_sum;

___mulsf3:
        p0 = r0;
        p1 = r1;
        exponent r2, r0
        exponent r3, r1
        r0 = max (r2, r3);
        r0 += 1;
        cc = bittst (r0, 8);
        if cc jump odd_product;
        r0 = min (r2, r3);
        cc = r0 == 0;
        if cc jump times_tiny;
        r2 = r2 + r3;
        r3 = 126 (z);
        r2 = r2 - r3;

        r0 = p0;
        digits  r0, r0
        digits  r1, r1
        a1 = r0.l * r1.l (fu);          /* Its low 16 bits are 0. */
        a1 = a1 >> 16;
        a1 += r0.h * r1.l (fu);
        a1 += r0.l * r1.h (fu);
        r3 = a1.w;
        a1 = a1 >> 16;
        a1 += r0.h * r1.h (fu);
        r0 = a1.w;

        r3 <<= 16;                      /* Keep 31 bits, and a trace of the rest. */
        r1 = r0 << 31;
        r3 = r3 | r1;
        cc = r3;
        r3 = cc;
        r0 >>= 1;
        r0 = r0 | r3;
        r1 = p0;
        r3 = p1;
        r1 = r1 ^ r3;
        rounded odd_product
times_tiny:
        r0 = p0;
        r2 = r0;
        r3 = r1;
        bitclr (r2, 31);
        bitclr (r3, 31);
        r2 = min (r2, r3);
        cc = r2 == 0;
        if !cc jump odd_product;
        r0 = r0 ^ r1;
        r0 >>= 31;
        r0 <<= 31;
        rts;
odd_product:
        r0 = p0;
        r1 = p1;
        jump.l _any_product;
