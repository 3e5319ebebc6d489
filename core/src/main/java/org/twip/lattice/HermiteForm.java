package org.twip.lattice;

import java.math.BigInteger;
import org.twip.arithmetic.Fraction;

/**
 * The Hermite normal form of a triangle's lattice (section 2.2).
 *
 * <p>A triangle with one vertical edge and one edge of slope n/d has, up to the scale of each edge,
 * the lattice with columns (d, 0) and (n, 1). That basis is already triangular, so one division
 * gives the normal form: columns (a, 0) and (b, 1) with a > b ≥ 0.
 *
 * @param first the column (a, 0), and the form that has it
 * @param second the column (b, 1), and the form that has it
 */
record HermiteForm(Candidate first, Candidate second) {
  static HermiteForm ofSlope(Fraction slope) {
    Candidate first = new Candidate(Vec.UNIT_X, slope.bottom());
    BigInteger whole = slope.floor();
    return new HermiteForm(first, new Candidate(Vec.UNIT_Y, slope.top()).minus(whole, first));
  }
}
