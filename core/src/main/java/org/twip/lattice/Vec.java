package org.twip.lattice;

import java.math.BigInteger;
import org.twip.arithmetic.Bezout;
import org.twip.arithmetic.Integers;

/** A lattice point, a step between two, or the linear form with these coefficients. */
public record Vec(BigInteger x, BigInteger y) {
  public static final Vec ZERO = of(0, 0);
  public static final Vec UNIT_X = of(1, 0);
  public static final Vec UNIT_Y = of(0, 1);

  public static Vec of(long x, long y) {
    return new Vec(BigInteger.valueOf(x), BigInteger.valueOf(y));
  }

  public Vec plus(Vec other) {
    return new Vec(x.add(other.x), y.add(other.y));
  }

  /** Returns this + factor·step. */
  public Vec plus(BigInteger factor, Vec step) {
    return plus(step.times(factor));
  }

  public Vec minus(Vec other) {
    return new Vec(x.subtract(other.x), y.subtract(other.y));
  }

  public Vec times(BigInteger factor) {
    return new Vec(x.multiply(factor), y.multiply(factor));
  }

  public Vec negate() {
    return new Vec(x.negate(), y.negate());
  }

  /** Returns the magnitudes of the coordinates. */
  public Vec abs() {
    return new Vec(x.abs(), y.abs());
  }

  /** Returns the length of the wider coordinate, as {@link BigInteger#bitLength} counts it. */
  public int bitLength() {
    return Math.max(x.bitLength(), y.bitLength());
  }

  /** Returns this turned a quarter counter-clockwise. */
  public Vec turned() {
    return new Vec(y.negate(), x);
  }

  public BigInteger dot(Vec other) {
    return Integers.dot(x, other.x, y, other.y);
  }

  /** Returns the determinant, positive when the other lies counter-clockwise of this. */
  public BigInteger cross(Vec other) {
    return Integers.cross(x, other.y, y, other.x);
  }

  public boolean isZero() {
    return x.signum() == 0 && y.signum() == 0;
  }

  /** Tells whether the first nonzero coordinate is positive. */
  public boolean isForward() {
    return x.signum() != 0 ? x.signum() > 0 : y.signum() > 0;
  }

  /** Returns this or its negation, whichever is forward. */
  public Vec forward() {
    return isForward() ? this : negate();
  }

  /** Returns the same direction in coprime integers. */
  public Vec primitive() {
    Bezout bezout = Bezout.of(x, y);
    return new Vec(bezout.p(), bezout.q());
  }

  /** Tells whether both coordinates are {@linkplain Integers#isWord words}. */
  public boolean isWord() {
    return Integers.isWord(x) && Integers.isWord(y);
  }
}
