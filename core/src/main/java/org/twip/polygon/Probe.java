package org.twip.polygon;

import org.twip.lattice.Vec;

/**
 * A point or a direction, against which rows are tested in doubles. A row that is <em>cleared</em>
 * surely holds at the point, or does not limit the direction. Any other row is only a suspect.
 */
public final class Probe {
  /**
   * Covers the rounding. With u = 2^-53, let S = |a·x| + |b·y|. Conversions, products and sums move
   * the left side by at most 6u·S. The right side's rounding matters only where it is near the
   * left, and there it is at most u·S. So 16u is ample.
   */
  private static final double PADDING = 0x1p-49;

  /** Larger coordinates could overflow a product, so they clear no row. */
  private static final int MOST_BITS = 900;

  private final double x;
  private final double y;
  private final boolean isPoint;

  private Probe(Vec vector, boolean isPoint) {
    x = vector.bitLength() <= MOST_BITS ? vector.x().doubleValue() : Double.NaN;
    y = vector.y().doubleValue();
    this.isPoint = isPoint;
  }

  public static Probe at(Vec point) {
    return new Probe(point, true);
  }

  public static Probe toward(Vec direction) {
    return new Probe(direction, false);
  }

  public boolean clears(Table table, int row) {
    double first = (double) table.a(row) * x;
    double second = (double) table.b(row) * y;
    double highest = (first + second) + (Math.abs(first) + Math.abs(second)) * PADDING;
    return isPoint ? highest <= (double) table.c(row) : highest <= 0 && table.isNarrow(row);
  }
}
