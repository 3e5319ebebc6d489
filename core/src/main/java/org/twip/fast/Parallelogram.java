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

  /**
   * Lists those of some rows that may cut into this, and returns their number.
   *
   * <p>It takes four rows at a turn. With one, JDK 17 may convert a {@code long} into a register
   * that still awaits the previous row's sum, and the loop then takes three times as long.
   */
  int suspects(Table table, int from, int to, int[] found) {
    int count = 0;
    int row = from;
    for (; row < to - 3; row += 4) {
      long first = slackBits(table, row);
      long second = slackBits(table, row + 1);
      long third = slackBits(table, row + 2);
      long fourth = slackBits(table, row + 3);
      if ((first | second | third | fourth) < 0) {
        count = listIfNegative(first, row, found, count);
        count = listIfNegative(second, row + 1, found, count);
        count = listIfNegative(third, row + 2, found, count);
        count = listIfNegative(fourth, row + 3, found, count);
      }
    }
    for (; row < to; row++) {
      count = listIfNegative(slackBits(table, row), row, found, count);
    }
    return count;
  }

  /** Returns the bits of a row's least slack over this, of which only the sign is of use. */
  private long slackBits(Table table, int row) {
    double a = (double) table.a(row);
    double b = (double) table.b(row);
    double spread = Math.abs(a * ux + b * uy) + Math.abs(a * vx + b * vy);
    double highest = (a * centerX + b * centerY) + spread;
    return Double.doubleToRawLongBits((double) table.c(row) - highest);
  }

  private static int listIfNegative(long bits, int row, int[] found, int count) {
    found[count] = row;
    return count + (int) (bits >>> 63);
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
