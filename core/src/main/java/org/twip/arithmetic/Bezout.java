package org.twip.arithmetic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * The extended gcd of a and b (section 2.1): a = p·gcd, b = q·gcd and p·x + q·y = 1. The cofactors
 * are small: |x| ≤ max(1, |q|) and |y| ≤ max(1, |p|).
 */
public record Bezout(BigInteger gcd, BigInteger p, BigInteger q, BigInteger x, BigInteger y) {
  /** Solves for any a and b. If both are 0, so is every component. */
  public static Bezout of(BigInteger a, BigInteger b) {
    BigInteger signA = BigInteger.valueOf(a.signum());
    BigInteger signB = BigInteger.valueOf(b.signum());
    if (a.signum() == 0 || b.signum() == 0) {
      return new Bezout(a.add(b).abs(), signA, signB, signA, signB);
    }
    HalfGcd pair = new HalfGcd(a.abs(), b.abs());
    Steps steps = pair.reduce(0);
    Matrix m = steps == null ? new Matrix(ONE, ZERO, ZERO, ONE) : steps.matrix();
    // The pair is now (gcd, gcd), so the rows of the matrix sum to |p| and |q|.
    return new Bezout(
        pair.smaller(),
        m.m00().add(m.m01()).multiply(signA),
        m.m10().add(m.m11()).multiply(signB),
        m.m11().multiply(signA),
        m.m01().negate().multiply(signB));
  }
}
