package org.twip.fast;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twip.arithmetic.Fraction;
import org.twip.lattice.Basis;
import org.twip.lattice.Vec;
import org.twip.paper.Chord;
import org.twip.paper.FlatPiece;
import org.twip.paper.LastRow;
import org.twip.paper.LeftPiece;
import org.twip.paper.Partition.Top;
import org.twip.paper.Slices;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.LatticeLine;
import org.twip.polygon.Line;
import org.twip.polygon.Megiddo;
import org.twip.polygon.Outcome;
import org.twip.polygon.Polygon;
import org.twip.polygon.Side;
import org.twip.polygon.Table;
import org.twip.polygon.Vertex;

/**
 * The walk of {@link WordWalk} for numbers of any size. The two tightest rows bound a single piece
 * whose chord is one of them, so its numbers are several times shorter than the whole polygon's.
 *
 * <p>It gives up after {@link #BUDGET} steps, each of O(m + φ) operations.
 */
public final class WideWalk {
  static final int BUDGET = 6;

  private static final Fraction ZERO = Fraction.of(BigInteger.ZERO);

  private WideWalk() {}

  /** Makes a nonzero form greatest, or returns null to give up. */
  public static @Nullable Outcome maximize(Table table, Vec form) {
    Polygon polygon = new Polygon(table, Basis.of(form));
    Optional<Vec> ray = polygon.improvingRay();
    if (ray.isPresent()) {
      return new Outcome.Open(ray.get());
    }
    BigInteger level =
        Megiddo.rightmost(polygon).vertex().map(Vertex::x).map(Fraction::floor).orElse(null);
    for (int step = 0; level != null && polygon.isBetweenWalls(Fraction.of(level)); step++) {
      Fraction x = Fraction.of(level);
      Line ceiling = polygon.envelope(Side.UPPER).lineAt(x);
      Line floor = polygon.envelope(Side.LOWER).lineAt(x).mirrored();
      if (floor.at(x).ceiling().compareTo(ceiling.at(x).floor()) <= 0) {
        return new Outcome.Best(
            new LatticeLine(polygon.basis(), level).cut(table).points().orElseThrow());
      }
      if (step == BUDGET) {
        return null;
      }
      level = nextLevel(floor, ceiling, x);
    }
    return Outcome.EMPTY;
  }

  /** Returns the highest level up to x with a lattice point between two lines; null if none. */
  private static @Nullable BigInteger nextLevel(Line floor, Line ceiling, Fraction x) {
    Line gap = ceiling.minus(floor);
    Fraction height = gap.at(x);
    if (height.signum() < 0) {
      return null; // The walk has passed the polygon's left end.
    }
    boolean narrowsLeftward = gap.slope().signum() > 0;
    Chord chord = Chord.of(floor, narrowsLeftward ? gap.reaching(ZERO) : x, x);
    FlatPiece piece =
        narrowsLeftward
            ? LeftPiece.flatten(chord, new Top(Side.UPPER, x, height))
            : LastRow.flatten(chord, Side.UPPER, gap);
    Table rows = new Table(3);
    rows.add(HalfPlane.of(Vec.UNIT_X, x.floor()));
    rows.add(new HalfPlane(ceiling.a(), ceiling.b(), ceiling.c()));
    rows.add(new HalfPlane(floor.a(), floor.b(), floor.c()).opposite());
    return Slices.of(Basis.STANDARD, chord, piece).best(rows, Vec.UNIT_X, null);
  }
}
