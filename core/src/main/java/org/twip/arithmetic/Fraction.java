package org.twip.arithmetic;

import java.math.BigInteger;

/**
 * A quotient that is never reduced, since a gcd costs φ operations and not one. Compare with {@link
 * #compareTo}; {@code equals} tells 1/2 from 2/4.
 *
 * @param top the numerator
 * @param bottom the denominator, made positive
 */
public record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
  /** Beyond 2^±400 there is no estimate, so that products of estimates stay normal doubles. */
  private static final int ESTIMATE_RANGE = 400;

  public Fraction {
    if (bottom.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (bottom.signum() < 0) {
      top = top.negate();
      bottom = bottom.negate();
    }
  }

  public static Fraction of(BigInteger value) {
    return new Fraction(value, BigInteger.ONE);
  }

  public static Fraction of(long top, long bottom) {
    return new Fraction(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
  }

  public Fraction plus(Fraction other) {
    if (bottom.equals(other.bottom)) {
      return new Fraction(top.add(other.top), bottom);
    }
    return new Fraction(
        Integers.dot(top, other.bottom, other.top, bottom), bottom.multiply(other.bottom));
  }

  public Fraction minus(Fraction other) {
    return plus(other.negate());
  }

  public Fraction times(BigInteger factor) {
    return new Fraction(top.multiply(factor), bottom);
  }

  public Fraction over(BigInteger divisor) {
    return new Fraction(top, bottom.multiply(divisor));
  }

  public Fraction over(Fraction divisor) {
    return new Fraction(top.multiply(divisor.bottom), bottom.multiply(divisor.top));
  }

  public Fraction negate() {
    return new Fraction(top.negate(), bottom);
  }

  public int signum() {
    return top.signum();
  }

  public BigInteger floor() {
    return Integers.floorDiv(top, bottom);
  }

  public BigInteger ceiling() {
    return Integers.ceilDiv(top, bottom);
  }

  public Fraction min(Fraction other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Fraction max(Fraction other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns the value with a relative error below 4·2^-53, or NaN if it is very large or small. */
  public double estimate() {
    if (signum() != 0 && Math.abs(top.bitLength() - bottom.bitLength()) > ESTIMATE_RANGE) {
      return Double.NaN;
    }
    double ratio = Integers.leading(top) / Integers.leading(bottom);
    return Math.scalb(ratio, Integers.dropped(top) - Integers.dropped(bottom));
  }

  @Override
  public int compareTo(Fraction other) {
    return Integers.compareProducts(top, other.bottom, other.top, bottom);
  }
}
