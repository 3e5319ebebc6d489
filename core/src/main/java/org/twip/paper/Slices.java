package org.twip.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twip.arithmetic.Fraction;
import org.twip.lattice.Basis;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.LatticeLine;
import org.twip.polygon.Line;
import org.twip.polygon.Segment;
import org.twip.polygon.Table;

/**
 * The last few lattice lines, which cover a flat piece.
 *
 * @param basis has the thin direction, in the user's plane, as its form
 * @param values the form's value on each line: at most 5, as the piece is at most 2F wide
 */
public record Slices(Basis basis, List<BigInteger> values) {
  /** Slices a piece whose coordinates are those of the given frame. */
  public static Slices of(Basis frame, Chord chord, FlatPiece piece) {
    Line onChord = chord.line().valueOf(piece.thin());
    Fraction start = onChord.at(piece.from());
    Fraction end = onChord.at(piece.to());
    Fraction rise = piece.side().view(piece.height()).times(piece.thin().y());
    Fraction least = start.min(end);
    Fraction most = start.max(end);
    BigInteger first = (rise.signum() < 0 ? least.plus(rise) : least).ceiling();
    BigInteger last = (rise.signum() > 0 ? most.plus(rise) : most).floor();
    List<BigInteger> values = new ArrayList<>();
    for (BigInteger value = first; value.compareTo(last) <= 0; value = value.add(BigInteger.ONE)) {
      values.add(value);
    }
    Vec thin = frame.form(piece.thin());
    return new Slices(Basis.of(thin, frame.form(piece.partner())), values);
  }

  /**
   * Cuts each line by all the rows, and returns the form's greatest value on them, which must be
   * bounded.
   *
   * @param best a value to beat, if one is known
   * @return null if no value is known yet
   */
  public @Nullable BigInteger best(Table rows, Vec form, @Nullable BigInteger best) {
    boolean rises = form.dot(basis.along()).signum() > 0;
    for (BigInteger value : values) {
      LatticeLine line = new LatticeLine(basis, value);
      if (best != null) {
        line.cut(HalfPlane.of(form, best.add(BigInteger.ONE)).opposite());
      }
      Segment points = line.cut(rows).points().orElse(null);
      if (points != null) {
        // This end is missing only where the form is constant along the line.
        BigInteger end = rises ? points.to() : points.from();
        best = form.dot(end == null ? points.base() : points.at(end));
      }
    }
    return best;
  }
}
