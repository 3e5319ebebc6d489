package org.twip.fast;

import java.util.Arrays;
import org.twip.lattice.Vec;
import org.twip.polygon.Outcome;
import org.twip.polygon.Table;

/** The size of the box around a sample's answer. It bears on speed alone, so doubles choose it. */
record Radii(double x, double y) {
  static final Radii NONE = new Radii(0, 0);

  /** The box reaches this many rows of its calibration sample. */
  private static final int RANK = 8;

  /** Chooses a box that about {@code wanted} rows reach into, shaped by the support's scale. */
  static Radii reaching(long wanted, Rows rows, Decision decision) {
    if (!(decision.outcome() instanceof Outcome.Best best)) {
      return NONE;
    }
    Radii shape = shapeOf(decision.support().table());
    Vec center = best.points().at(best.points().nearest());
    double[] least = new double[RANK];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    new Sample(rows, rows.size() / wanted * RANK)
        .forEachBlock((block, indexOf) -> shape.noteDistances(block, center, least));
    double scale = least[RANK - 1];
    return Double.isFinite(scale) ? new Radii(scale * shape.x, scale * shape.y) : NONE;
  }

  /** Returns a box over which the two variables change a typical row equally. */
  private static Radii shapeOf(Table table) {
    double sumA = 1;
    double sumB = 1;
    for (int row = 0; row < table.size(); row++) {
      sumA += Math.abs((double) table.a(row));
      sumB += Math.abs((double) table.b(row));
    }
    return new Radii(1 / sumA, 1 / sumB);
  }

  /** Keeps, in order, the least factors by which this box must grow to reach a row. */
  private void noteDistances(Table block, Vec center, double[] least) {
    double centerX = center.x().doubleValue();
    double centerY = center.y().doubleValue();
    for (int row = 0; row < block.size(); row++) {
      double a = (double) block.a(row);
      double b = (double) block.b(row);
      double slack = (double) block.c(row) - a * centerX - b * centerY;
      double distance = slack / (Math.abs(a) * x + Math.abs(b) * y);
      if (distance > 0 && distance < least[RANK - 1]) {
        least[RANK - 1] = distance;
        Arrays.sort(least);
      }
    }
  }
}
