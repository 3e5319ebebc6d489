package org.twip.survey;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.twip.arithmetic.Fraction;

/** A closed interval of real numbers t, which starts as all of them and is cut down by rows. */
final class Span {
  private @Nullable Fraction low;
  private @Nullable Fraction high;
  private boolean empty;

  /** Keeps the numbers with a·t ≤ c, and tells whether an end moved. */
  boolean cut(BigInteger a, BigInteger c) {
    if (a.signum() == 0) {
      empty |= c.signum() < 0;
      return false;
    }
    Fraction bound = new Fraction(c, a);
    if (a.signum() > 0 && (high == null || bound.compareTo(high) < 0)) {
      high = bound;
    } else if (a.signum() < 0 && (low == null || bound.compareTo(low) > 0)) {
      low = bound;
    } else {
      return false;
    }
    empty |= low != null && high != null && low.compareTo(high) > 0;
    return true;
  }

  boolean isEmpty() {
    return empty;
  }

  /** Returns the least number, or null if there is no such bound. */
  @Nullable Fraction low() {
    return low;
  }

  /** Returns the greatest number, or null if there is no such bound. */
  @Nullable Fraction high() {
    return high;
  }
}
