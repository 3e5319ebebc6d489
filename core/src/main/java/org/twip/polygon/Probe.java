package org.twip.polygon;

import org.twip.lattice.Vec;

/**
 * A box around a point, or a direction, against which rows are tested in doubles. A row that is
 * <em>cleared</em> surely holds on the whole box, or does not limit the direction. Any other row is
 * only a suspect.
 */
public final class Probe {
  /**
   * Widens the box to cover rounding. With u = 2^-53, let S = |a|·(|x| + radius) + |b|·(|y| +
   * radius). Conversions, products and sums move the left side by at most 6u·S. The right side's
   * rounding matters only where it is near the left, and there it is at most u·S. So 16u is ample.
   */
  private static final double PADDING = 0x1p-49;

  /** Larger coordinates could overflow a product, so they clear no row. */
  private static final int MOST_BITS = 900;

  private final double x;
  private final double y;
  private final double radiusX;
  private final double radiusY;
  private final double reachX;
  private final double reachY;
  private final boolean isPoint;

  private Probe(Vec center, double radiusX, double radiusY, boolean isPoint) {
    boolean fits = Math.max(center.x().bitLength(), center.y().bitLength()) <= MOST_BITS;
    x = fits ? center.x().doubleValue() : Double.NaN;
    y = center.y().doubleValue();
    this.radiusX = radiusX;
    this.radiusY = radiusY;
    reachX = radiusX + (Math.abs(x) + radiusX) * PADDING;
    reachY = radiusY + (Math.abs(y) + radiusY) * PADDING;
    this.isPoint = isPoint;
  }

  public static Probe at(Vec point) {
    return new Probe(point, 0, 0, true);
  }

  /** Makes a box. Each radius is rounded down to a whole number, and is at most 2^62. */
  public static Probe around(Vec point, double radiusX, double radiusY) {
    return new Probe(point, whole(radiusX), whole(radiusY), true);
  }

  public static Probe toward(Vec direction) {
    return new Probe(direction, 0, 0, false);
  }

  private static double whole(double radius) {
    return radius >= 1 ? Math.floor(Math.min(radius, 0x1p62)) : 0;
  }

  /** Tells whether a step from the center stays in the box. */
  public boolean reaches(Vec step) {
    return step.isWord()
        && Math.abs(step.x().longValue()) <= (long) radiusX
        && Math.abs(step.y().longValue()) <= (long) radiusY;
  }

  public boolean clears(Table table, int row) {
    return isPoint
        ? highest(table, row) <= (double) table.c(row)
        : highest(table, row) <= 0 && table.isNarrow(row);
  }

  /** Returns the first suspect among some rows, or {@code to} if all are cleared. */
  public int nextSuspect(Table table, int from, int to) {
    int row = from;
    while (row < to && clears(table, row)) {
      row++;
    }
    return row;
  }

  private double highest(Table table, int row) {
    double a = (double) table.a(row);
    double b = (double) table.b(row);
    return (a * x + Math.abs(a) * reachX) + (b * y + Math.abs(b) * reachY);
  }
}
