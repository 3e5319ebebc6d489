package org.twip.polygon;

import org.jspecify.annotations.Nullable;
import org.twip.arithmetic.Fraction;

/** One round's pairs of lines, ordered by the x at which each pair crosses. */
final class Crossings {
  private final Lines lines;
  private final int[] lowerOnLeft;
  private final int[] lowerOnRight;
  private final double[] estimates;
  private final double[] errors;
  private final @Nullable Fraction[] exact;

  Crossings(Lines lines, int capacity) {
    this.lines = lines;
    lowerOnLeft = new int[capacity];
    lowerOnRight = new int[capacity];
    estimates = new double[capacity];
    errors = new double[capacity];
    exact = new Fraction[capacity];
  }

  /** Stores a pair. The line of greater slope is the lower one left of the crossing. */
  void set(int pair, int greaterSlope, int lesserSlope) {
    lowerOnLeft[pair] = greaterSlope;
    lowerOnRight[pair] = lesserSlope;
    estimates[pair] = lines.crossing(greaterSlope, lesserSlope);
    errors[pair] = lines.crossingError(greaterSlope, lesserSlope, estimates[pair]);
    exact[pair] = null;
  }

  /** Returns the line of a pair that plays no part on one side of their crossing. */
  int needless(int pair, boolean onRight) {
    return onRight ? lowerOnLeft[pair] : lowerOnRight[pair];
  }

  Fraction x(int pair) {
    Fraction x = exact[pair];
    if (x == null) {
      x = lines.exact(lowerOnLeft[pair]).crossing(lines.exact(lowerOnRight[pair]));
      exact[pair] = x;
    }
    return x;
  }

  int compare(int pair, int other) {
    double difference = estimates[pair] - estimates[other];
    if (Math.abs(difference) > errors[pair] + errors[other]) {
      return difference > 0 ? 1 : -1;
    }
    return x(pair).compareTo(x(other));
  }

  int compare(int pair, Fraction x, double estimate) {
    double difference = estimates[pair] - estimate;
    if (Math.abs(difference) > errors[pair] + Lines.ERROR * Math.abs(estimate)) {
      return difference > 0 ? 1 : -1;
    }
    return x(pair).compareTo(x);
  }
}
