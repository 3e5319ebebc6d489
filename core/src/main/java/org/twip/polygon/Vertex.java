package org.twip.polygon;

import java.math.BigInteger;
import org.twip.arithmetic.Fraction;

/** The real point (topX, topY) / bottom. The denominator is made positive. */
public record Vertex(BigInteger topX, BigInteger topY, BigInteger bottom) {
  public Vertex {
    if (bottom.signum() < 0) {
      topX = topX.negate();
      topY = topY.negate();
      bottom = bottom.negate();
    }
  }

  public Fraction x() {
    return new Fraction(topX, bottom);
  }

  public Fraction y() {
    return new Fraction(topY, bottom);
  }
}
