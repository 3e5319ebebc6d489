package org.twip.polygon;

import org.twip.arithmetic.Fraction;

/** The upper or the lower boundary of a polygon. The lower is worked on as its mirror image. */
public enum Side {
  UPPER,
  LOWER;

  /** Takes a height into this side's view, or back out of it. */
  public Fraction view(Fraction y) {
    return this == UPPER ? y : y.negate();
  }

  /** Takes a line into this side's view, or back out of it. */
  public Line view(Line line) {
    return this == UPPER ? line : line.mirrored();
  }
}
