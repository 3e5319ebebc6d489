package org.twip.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.twip.arithmetic.Bezout;
import org.twip.arithmetic.Integers;
import org.twip.fast.Decision;
import org.twip.fast.Subset;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Outcome;
import org.twip.polygon.Table;
import org.twip.search.Search;
import org.twip.survey.LatticeWidth;

/**
 * Makes proofs. It drops rows from a handful for as long as no lattice point appears, which by
 * Doignon's theorem leaves at most 4, the cut included. By flatness, their thinnest direction then
 * meets at most 3 lattice lines.
 */
public final class Prover {
  /** How the half-planes that were searched belong to the user's rows. */
  public interface Origins {
    /** Returns the position of the row that a half-plane came from. */
    long positionOf(long index);

    /** Returns the one or two half-planes of a row. */
    List<HalfPlane> halvesAt(long position);
  }

  /** The positions of the deciding rows, rising, and a direction in which they are flat. */
  public record Certificate(List<Long> rows, Vec direction) {}

  private Prover() {}

  /** Proves that an outcome is best, or empty. */
  public static Certificate prove(Decision decision, Origins origins) {
    Optional<HalfPlane> cut =
        decision.outcome() instanceof Outcome.Best best
            ? Optional.of(HalfPlane.of(best.form(), best.level().add(BigInteger.ONE)).opposite())
            : Optional.empty();
    Subset support = decision.support();
    Table table = support.table().copy(1);
    cut.ifPresent(table::add);
    SortedMap<Long, List<HalfPlane>> rows = new TreeMap<>();
    for (int row : Handful.of(table).headSet(support.table().size())) {
      rows.computeIfAbsent(origins.positionOf(support.index(row)), origins::halvesAt);
    }
    // Later rows go first, so that of two that would do, the proof names the earlier.
    List<Long> positions = new ArrayList<>(rows.keySet());
    for (int i = positions.size() - 1; i >= 0; i--) {
      List<HalfPlane> dropped = rows.remove(positions.get(i));
      if (Search.AUTO.anyPoint(Table.of(halves(cut, rows))).isPresent()) {
        rows.put(positions.get(i), dropped);
      }
    }
    Table tight = Table.of(halves(cut, rows).stream().map(Prover::tightened).toList());
    // With no real point left, any direction will do.
    return new Certificate(
        List.copyOf(rows.keySet()), LatticeWidth.direction(tight).orElse(Vec.UNIT_X));
  }

  private static List<HalfPlane> halves(
      Optional<HalfPlane> cut, SortedMap<Long, List<HalfPlane>> rows) {
    List<HalfPlane> halves = new ArrayList<>();
    cut.ifPresent(halves::add);
    rows.values().forEach(halves::addAll);
    return halves;
  }

  /** Returns the row as the checker reads it: coprime, with the right side rounded inward. */
  private static HalfPlane tightened(HalfPlane row) {
    Bezout bezout = Bezout.of(row.a(), row.b());
    return bezout.gcd().signum() == 0
        ? row
        : new HalfPlane(bezout.p(), bezout.q(), Integers.floorDiv(row.c(), bezout.gcd()));
  }
}
