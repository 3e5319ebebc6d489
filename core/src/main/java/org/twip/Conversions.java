package org.twip;

import java.math.BigInteger;
import java.util.List;
import org.twip.arithmetic.Fraction;
import org.twip.arithmetic.Integers;
import org.twip.lattice.Basis;
import org.twip.lattice.Vec;

/** Between the public numbers and the inner ones. */
final class Conversions {
  private Conversions() {}

  /** Returns the least common multiple of the denominators. */
  static BigInteger commonDenominator(Rational... numbers) {
    BigInteger common = BigInteger.ONE;
    for (Rational number : numbers) {
      if (!number.isInteger()) {
        BigInteger next = number.denominator();
        common = common.multiply(next.divide(Integers.gcd(common, next)));
      }
    }
    return common;
  }

  /** Multiplies by a multiple of the denominator. */
  static BigInteger scaled(Rational number, BigInteger scale) {
    return scale.equals(number.denominator())
        ? number.numerator()
        : number.numerator().multiply(scale.divide(number.denominator()));
  }

  /** Returns the same direction in integers, not always coprime. */
  static Vec direction(Rational x, Rational y) {
    BigInteger scale = commonDenominator(x, y);
    return new Vec(scaled(x, scale), scaled(y, scale));
  }

  /** Returns the direction in which an objective improves. */
  static Vec improving(Objective objective) {
    Vec rising = direction(objective.cx(), objective.cy());
    return objective.sense() == Sense.MAX ? rising : rising.negate();
  }

  static Rational rational(Fraction fraction) {
    return Rational.of(fraction.top(), fraction.bottom());
  }

  static Point point(Vec vector) {
    return Point.of(vector.x(), vector.y());
  }

  /** Returns the real point that has the given coordinates in a basis. */
  static Point point(Basis basis, Fraction x, Fraction y) {
    return new Point(
        rational(x.times(basis.across().x()).plus(y.times(basis.along().x()))),
        rational(x.times(basis.across().y()).plus(y.times(basis.along().y()))));
  }

  static List<Point> points(List<Vec> vectors) {
    return vectors.stream().map(Conversions::point).toList();
  }
}
