package org.twip.fast;

import static org.twip.arithmetic.Words.multiplyAdd;

import org.twip.arithmetic.WordOverflow;

/**
 * The first lattice point between two lines, by a descent like Euclid's, in machine words.
 *
 * <p>The lines are k ≤ (a + b·t) / c and k ≥ (d + e·t) / g. A shift and a shear of k bring both
 * into the gap between k = -1 and k = 0, with slopes between 0 and 1. Both then rise, so the least
 * t goes with the least k, and t and k may trade places. That replaces the denominators c and g by
 * smaller ones, so words last fewer than 92 rounds.
 */
final class Wedge {
  static final long NONE = -1;

  private Wedge() {}

  /**
   * Returns the least t ≥ 0 that has an integer k, or {@link #NONE}. It needs c > 0, g > 0, the
   * lines in order at t = 0, and no argument equal to {@code Long.MIN_VALUE}.
   */
  static long first(long a, long b, long c, long d, long e, long g) throws WordOverflow {
    // The original t is start + t·perT + k·perK in the current t and k.
    long start = 0;
    long perT = 1;
    long perK = 0;
    while (true) {
      long shift = ceilDiv(d, g);
      a = multiplyAdd(-shift, c, a);
      d = multiplyAdd(-shift, g, d);
      start = multiplyAdd(shift, perK, start);
      if (a >= 0) {
        return start;
      }
      if (a <= -c) {
        return NONE; // The lines have crossed.
      }
      long shear = Math.floorDiv(b, c);
      b = multiplyAdd(-shear, c, b);
      e = multiplyAdd(-shear, g, e);
      perT = multiplyAdd(shear, perK, perT);
      if (e <= 0) {
        if (b == 0 && e == 0) {
          return NONE;
        }
        // The upper line rises to 0, or the lower falls to -1, whichever comes first.
        long rising = b > 0 ? ceilDiv(-a, b) : Long.MAX_VALUE;
        long falling = e < 0 ? ceilDiv(d + g, -e) : Long.MAX_VALUE;
        long t = Math.min(rising, falling);
        long k = ceilDiv(multiplyAdd(e, t, d), g);
        return multiplyAdd(k, perK, multiplyAdd(t, perT, start));
      }
      if (b == 0 || e >= g) {
        return NONE; // The lines close in on each other within one gap.
      }
      long oldA = a;
      long oldB = b;
      long oldC = c;
      long oldPerT = perT;
      a = -d;
      b = g;
      c = e;
      d = -oldA;
      e = oldC;
      g = oldB;
      perT = perK;
      perK = oldPerT;
    }
  }

  private static long ceilDiv(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
