package org.twip.bench.workload;

import java.math.BigInteger;
import java.util.random.RandomGenerator;

/** The families of three rows, whose difficulty is all in the numbers. */
public final class FewRows {
  private static final int BITS = 30;

  private FewRows() {}

  /** Max (a + i)x + (b + j)y with ax + by ≤ c and x, y ≥ 0: almost parallel to the row. */
  public static WordProblem knapsack(RandomGenerator random) {
    long a = Draw.word(random, BITS);
    long b = Draw.word(random, BITS);
    long c = random.nextLong(a * b / 64, a * b / 4);
    return new WordProblem(
        new long[] {a, -1, 0},
        new long[] {b, 0, -1},
        new long[] {c, 0, 0},
        a + random.nextInt(4),
        b + random.nextInt(4));
  }

  /** The least x in the thin triangle ax − by ≤ c, (a + 1)x − by ≥ c + k, x ≤ k + n. */
  public static WordProblem needle(RandomGenerator random) {
    long a = Draw.word(random, BITS);
    long b = Draw.word(random, BITS);
    long c = Draw.word(random, BITS);
    long k = Draw.word(random, BITS);
    long root = (long) Math.sqrt((double) b);
    long n = random.nextLong(root, 4 * root + 1);
    return new WordProblem(
        new long[] {a, -a - 1, 1}, new long[] {-b, b, 0}, new long[] {c, -c - k, k + n}, -1, 0);
  }

  /** The least (ax + b) mod n for 0 ≤ x ≤ √n: the least ax − ny that is at least −b. */
  public static Problem modmin(RandomGenerator random, int bits) {
    BigInteger n = Draw.wide(random, bits);
    BigInteger a = Draw.below(random, n);
    BigInteger b = Draw.below(random, n);
    return new WideProblem(
            new BigInteger[] {a.negate(), BigInteger.ONE.negate(), BigInteger.ONE},
            new BigInteger[] {n, BigInteger.ZERO, BigInteger.ZERO},
            new BigInteger[] {b, BigInteger.ZERO, floorRoot(n)},
            a.negate(),
            n)
        .narrow();
  }

  /** Returns ⌊√n⌋. The JDK's method works at full length throughout, and is slow at 10^6 bits. */
  static BigInteger floorRoot(BigInteger n) {
    if (n.bitLength() < Long.SIZE) {
      return n.sqrt();
    }
    int shift = n.bitLength() / 4 - 1;
    BigInteger root = floorRoot(n.shiftRight(2 * shift)).shiftLeft(shift);
    // A step of Newton's method doubles the correct bits, and never falls short.
    root = root.add(n.divide(root)).shiftRight(1);
    while (root.multiply(root).compareTo(n) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }
}
