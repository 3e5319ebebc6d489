package org.twip.fast;

import java.math.BigInteger;
import org.twip.lattice.Vec;
import org.twip.polygon.Table;

/**
 * The points center + s·u + t·v with |s|, |t| ≤ 1, and the loop that tests rows against them in
 * doubles. A row that the loop passes over holds at every point that this {@link #covers}.
 */
final class Parallelogram {
  /** Larger coordinates could overflow a product. */
  static final int MOST_BITS = 900;

  /**
   * Let X = |center.x| + |u.x| + |v.x|, Y likewise, and S = |a|·X + |b|·Y. Conversions, products
   * and sums move the loop's left side by at most 6·2^-53·S, and the right side's rounding adds
   * 2^-53·S where it matters. So the row surely holds at a point that may move by X and Y over 2 to
   * this power and stay inside.
   */
  private static final int PRECISION = 49;

  private final Vec center;
  private final Vec u;
  private final Vec v;
  private final double centerX;
  private final double centerY;
  private final double ux;
  private final double uy;
  private final double vx;
  private final double vy;

  /** Takes vectors of at most {@link #MOST_BITS} bits. */
  Parallelogram(Vec center, Vec u, Vec v) {
    this.center = center;
    this.u = u;
    this.v = v;
    centerX = center.x().doubleValue();
    centerY = center.y().doubleValue();
    ux = u.x().doubleValue();
    uy = u.y().doubleValue();
    vx = v.x().doubleValue();
    vy = v.y().doubleValue();
  }

  /** Returns the first of some rows that may cut into this, or {@code to} if none does. */
  int nextSuspect(Table table, int from, int to) {
    for (int row = from; row < to; row++) {
      double a = (double) table.a(row);
      double b = (double) table.b(row);
      double spread = Math.abs(a * ux + b * uy) + Math.abs(a * vx + b * vy);
      if ((a * centerX + b * centerY) + spread > (double) table.c(row)) {
        return row;
      }
    }
    return to;
  }

  /** Tells exactly whether a point lies inside, by more than the loop's rounding. */
  boolean covers(Vec point) {
    Vec offset = point.minus(center);
    return isWithinEdges(offset, u) && isWithinEdges(offset, v);
  }

  private boolean isWithinEdges(Vec offset, Vec edge) {
    BigInteger room = u.cross(v).abs().subtract(offset.cross(edge).abs());
    Vec extent = center.abs().plus(u.abs()).plus(v.abs());
    return room.shiftLeft(PRECISION).compareTo(extent.dot(edge.turned().abs())) > 0;
  }
}
