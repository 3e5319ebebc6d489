package org.twip.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twip.lattice.Basis;
import org.twip.lattice.Vec;
import org.twip.paper.Partition.Top;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.LatticeLine;
import org.twip.polygon.Outcome;
import org.twip.polygon.Polygon;
import org.twip.polygon.Segment;
import org.twip.polygon.Side;
import org.twip.polygon.Table;

/** Theorem 2: the best lattice points in O(m + φ) operations, on numbers of O(φ) bits. */
public final class PaperMethod {
  /** What was done for one of the four pieces. */
  public record Step(Top top, boolean isRight, FlatPiece piece, Slices slices) {}

  private PaperMethod() {}

  /** Makes a nonzero form greatest. */
  public static Outcome maximize(Table table, Vec form) {
    Basis basis = Basis.of(form);
    Polygon polygon = new Polygon(table, basis);
    Optional<Vec> ray = polygon.improvingRay();
    if (ray.isPresent()) {
      return new Outcome.Open(ray.get());
    }
    BigInteger best = null;
    for (Step step : Partition.of(polygon).map(PaperMethod::steps).orElse(List.of())) {
      for (BigInteger value : step.slices().values()) {
        best = improve(best, new LatticeLine(step.slices().basis(), value), table, basis.form());
      }
    }
    return best == null
        ? Outcome.EMPTY
        : new Outcome.Best(new LatticeLine(basis, best).cut(table).points().orElseThrow());
  }

  /** Makes each piece flat and slices it, the right pieces first. */
  public static List<Step> steps(Partition partition) {
    List<Top> tops = List.of(partition.top(Side.UPPER), partition.top(Side.LOWER));
    List<Step> steps = new ArrayList<>();
    for (Top top : tops) {
      FlatPiece piece = RightPiece.flatten(partition, top);
      steps.add(new Step(top, true, piece, Slices.of(partition, piece)));
    }
    for (Top top : tops) {
      FlatPiece piece = LeftPiece.flatten(partition, top);
      steps.add(new Step(top, false, piece, Slices.of(partition, piece)));
    }
    return steps;
  }

  /** Cuts a line by all the original rows, and returns the better of its best value and the old. */
  private static @Nullable BigInteger improve(
      @Nullable BigInteger best, LatticeLine line, Table table, Vec form) {
    if (best != null) {
      line.cut(HalfPlane.of(form, best.add(BigInteger.ONE)).opposite());
    }
    Segment points = line.cut(table).points().orElse(null);
    if (points == null) {
      return best;
    }
    // No ray improves, so an end is missing only where the form is constant along the line.
    BigInteger end = form.dot(points.step()).signum() > 0 ? points.to() : points.from();
    return form.dot(end == null ? points.base() : points.at(end));
  }
}
