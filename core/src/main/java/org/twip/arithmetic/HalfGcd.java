package org.twip.arithmetic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Euclidean algorithm on two positive numbers, in O(M(φ) log φ) bit operations: Lehmer's word
 * steps below a threshold, and Schönhage's recursion above it.
 *
 * <p>A step subtracts a multiple of the smaller number from the larger. Both are kept at or above a
 * floor 2^s, so no step ever has to be undone, and with s = 0 the pair ends as (gcd, gcd).
 *
 * <p>Steps found on the leading bits are right for the whole numbers. Let A and B be the leading k
 * bits, with p bits dropped, reduced to the floor 2^t where t = ⌊k/2⌋ + 1. The matrix then has
 * entries below 2^(k-t) ≤ 2^(t-1), so the dropped bits move each result by less than 2^(p+t-1), and
 * it stays above 2^(p+t-1). That is at least 2^s when k ≤ 2·(length − s).
 */
public final class HalfGcd {
  /** A reduction by more bits than this recurses. See the method in docs/algorithm.md. */
  static final int RECURSION_THRESHOLD = 2000;

  private static final int WORD = 62;

  private final int threshold;
  private BigInteger a;
  private BigInteger b;

  /** Starts on two positive numbers. */
  public HalfGcd(BigInteger a, BigInteger b) {
    this(a, b, RECURSION_THRESHOLD);
  }

  HalfGcd(BigInteger a, BigInteger b, int threshold) {
    this.a = a;
    this.b = b;
    this.threshold = threshold;
  }

  /** Returns the smaller number, which is the gcd once no step is left. */
  public BigInteger smaller() {
    return a.min(b);
  }

  /** Takes steps that about halve the length, or at least one; null if no step is left. */
  public @Nullable Steps halve() {
    Steps steps = reduce(length() <= WORD ? 0 : length() / 2);
    return steps != null ? steps : divide(0);
  }

  /** Takes all the steps that keep both numbers at or above 2^floor; null if there is none. */
  @Nullable Steps reduce(int floor) {
    if (smaller().bitLength() <= floor) {
      return null;
    }
    int distance = length() - floor;
    int most = distance > threshold ? distance + 1 : WORD;
    List<Steps> runs = new ArrayList<>();
    while (true) {
      int length = length();
      int leading = Math.min(Math.min(length, most), 2 * (length - floor));
      Steps run;
      if (length <= WORD) {
        run = wordSteps(0, floor);
      } else if (leading <= WORD) {
        run = wordSteps(length - leading, leading / 2 + 1);
      } else {
        run = recurse(length - leading, leading / 2 + 1);
      }
      run = run != null ? run : divide(floor);
      if (run == null) {
        return runs.isEmpty() ? null : Steps.join(runs);
      }
      runs.add(run);
    }
  }

  private int length() {
    return Math.max(a.bitLength(), b.bitLength());
  }

  /** Reduces the leading bits as numbers of their own, then brings the dropped bits along. */
  private @Nullable Steps recurse(int dropped, int floor) {
    HalfGcd leading = new HalfGcd(a.shiftRight(dropped), b.shiftRight(dropped), threshold);
    Steps steps = leading.reduce(floor);
    if (steps != null) {
      BigInteger mask = ONE.shiftLeft(dropped).subtract(ONE);
      BigInteger lowA = a.and(mask);
      BigInteger lowB = b.and(mask);
      a = leading.a.shiftLeft(dropped).add(steps.matrix().first(lowA, lowB));
      b = leading.b.shiftLeft(dropped).add(steps.matrix().second(lowA, lowB));
    }
    return steps;
  }

  /** Lehmer's step: reduces the leading word. The matrix's entries are at most that word. */
  private @Nullable Steps wordSteps(int dropped, int floor) {
    long u = a.shiftRight(dropped).longValue();
    long v = b.shiftRight(dropped).longValue();
    long least = 1L << floor;
    if (Math.min(u, v) < least || Math.abs(u - v) < least) {
      return null;
    }
    long m00 = 1;
    long m01 = 0;
    long m10 = 0;
    long m11 = 1;
    while (Math.abs(u - v) >= least) {
      if (u > v) {
        long quotient = (u - least) / v;
        u -= quotient * v;
        m01 += quotient * m00;
        m11 += quotient * m10;
      } else {
        long quotient = (v - least) / u;
        v -= quotient * u;
        m00 += quotient * m01;
        m10 += quotient * m11;
      }
    }
    return take(Matrix.of(m00, m01, m10, m11));
  }

  /** One full division, for a quotient that the leading bits cannot tell. */
  private @Nullable Steps divide(int floor) {
    if (a.subtract(b).abs().bitLength() <= floor) {
      return null;
    }
    BigInteger quotient = a.max(b).subtract(ONE.shiftLeft(floor)).divide(smaller());
    return take(
        a.compareTo(b) > 0
            ? new Matrix(ONE, quotient, ZERO, ONE)
            : new Matrix(ONE, ZERO, quotient, ONE));
  }

  private Steps take(Matrix matrix) {
    BigInteger first = matrix.first(a, b);
    b = matrix.second(a, b);
    a = first;
    return Steps.leaf(matrix);
  }
}
