package org.twip.polygon;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.twip.arithmetic.Integers;
import org.twip.lattice.Vec;

/**
 * The lattice points base + k·step, for k from {@code from} to {@code to}. There is at least one.
 *
 * @param from null if k has no least value
 * @param to null if k has no greatest value
 */
public record Segment(Vec base, Vec step, @Nullable BigInteger from, @Nullable BigInteger to) {
  public Vec at(BigInteger k) {
    return k.signum() == 0 ? base : base.plus(k, step);
  }

  public boolean isPoint() {
    return from != null && from.equals(to);
  }

  public boolean has(BigInteger k) {
    return (from == null || from.compareTo(k) <= 0) && (to == null || k.compareTo(to) <= 0);
  }

  /** Returns the k of the point nearest the origin; of two, that of least x and then least y. */
  public BigInteger nearest() {
    if (from != null && from.equals(to)) {
      return from;
    }
    // The real minimum is at -base·step / |step|². A half rounds against the forward direction.
    BigInteger square = step.dot(step);
    BigInteger twice = base.dot(step).shiftLeft(1).negate();
    BigInteger k =
        step.isForward()
            ? Integers.ceilDiv(twice.subtract(square), square.shiftLeft(1))
            : Integers.floorDiv(twice.add(square), square.shiftLeft(1));
    k = from == null ? k : k.max(from);
    return to == null ? k : k.min(to);
  }
}
