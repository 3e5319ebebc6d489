package org.twip.paper;

import static org.twip.paper.FlatPiece.FLATNESS;

import java.math.BigInteger;
import org.twip.arithmetic.Fraction;
import org.twip.arithmetic.Integers;
import org.twip.lattice.Candidate;
import org.twip.lattice.Convergents.Bracket;
import org.twip.paper.Partition.Top;

/**
 * The appendix: the piece left of a top. Its triangles all have the top's height h, so no row
 * matters. Of the candidates with h·q < F the last drifts least, and the cut lies where that drift
 * adds up to F.
 */
public final class LeftPiece {
  private LeftPiece() {}

  /** Cuts the piece, by one query. */
  public static FlatPiece flatten(Chord chord, Top top) {
    Fraction share = top.height().over(FLATNESS);
    Bracket bracket =
        chord
            .vectors()
            .search(
                c ->
                    Integers.compareProducts(share.top(), c.rise(), share.bottom(), BigInteger.ONE)
                        < 0);
    Candidate thin = bracket.last();
    Fraction from = chord.left();
    if (thin.residue().signum() != 0) {
      from = from.max(top.x().minus(chord.vectors().widthAt(thin, FLATNESS)));
    }
    boolean isCut = !from.equals(chord.left());
    return new FlatPiece(
        top.side(), from, top.x(), top.height(), isCut, thin.form(), bracket.next().form());
  }
}
