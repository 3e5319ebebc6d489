package org.twip.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.twip.arithmetic.Fraction;
import org.twip.lattice.Basis;
import org.twip.lattice.Vec;
import org.twip.polygon.Line;

/**
 * The last few lattice lines, which cover a flat piece.
 *
 * @param basis has the thin direction, in the user's plane, as its form
 * @param values the form's value on each line: at most 5, as the piece is at most 2F wide
 */
public record Slices(Basis basis, List<BigInteger> values) {
  static Slices of(Partition partition, FlatPiece piece) {
    Line onChord = partition.chord().valueOf(piece.thin());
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
    Basis frame = partition.polygon().basis();
    Vec thin = frame.form(piece.thin());
    return new Slices(Basis.of(thin, frame.form(piece.partner())), values);
  }
}
