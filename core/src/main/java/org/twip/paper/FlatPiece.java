package org.twip.paper;

import org.twip.arithmetic.Fraction;
import org.twip.lattice.Vec;
import org.twip.polygon.Side;

/**
 * The part of a piece that holds its best lattice point, if it has any. It lies in a parallelogram
 * on the chord, over each of whose edges a thin direction changes by at most {@link #FLATNESS}.
 *
 * @param from where the parallelogram starts: the cut ℓ, or the piece's own left end
 * @param to where it ends
 * @param height its height over the chord
 * @param isCut whether some of the piece was cut off
 * @param thin the thin direction
 * @param partner a form that makes a basis with it
 */
public record FlatPiece(
    Side side, Fraction from, Fraction to, Fraction height, boolean isCut, Vec thin, Vec partner) {

  /**
   * F, the paper's f(2): a triangle whose shortest vector is this long holds a lattice point. Any
   * number above 1 + 2/√3 = 2.154… will do (Hurkens), and below 5/2 it leaves at most 5 lines.
   */
  static final Fraction FLATNESS = Fraction.of(11, 5);
}
