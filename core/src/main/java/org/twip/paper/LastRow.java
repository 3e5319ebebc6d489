package org.twip.paper;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.twip.arithmetic.Integers.compareProducts;
import static org.twip.paper.FlatPiece.FLATNESS;

import java.math.BigInteger;
import org.twip.arithmetic.Fraction;
import org.twip.lattice.Candidate;
import org.twip.lattice.Convergents.Bracket;
import org.twip.polygon.Line;
import org.twip.polygon.Side;

/**
 * The end of section 4: the cut of a right piece whose height is one line, in closed form.
 *
 * <p>As the cut moves right, a candidate stays at least F long until both its drift and its rise
 * have fallen to F. Along the candidates the drift gets there ever sooner and the rise ever later,
 * so the cut belongs to one of the two candidates between which that order changes.
 */
public final class LastRow {
  // With h(x) = h(right) + fall·(right − x), the rise gets there first if h(right − F/r)·q < F.
  // Cleared of fractions, that is atEnd·q·residue + perFall·q < limit·residue.
  private final BigInteger atEnd;
  private final BigInteger perFall;
  private final BigInteger limit;

  private LastRow(Chord chord, Line height) {
    Fraction end = height.at(chord.right());
    BigInteger scale = chord.right().bottom().multiply(FLATNESS.top());
    atEnd = end.top().multiply(FLATNESS.bottom());
    perFall = height.a().multiply(chord.vectors().denominator()).multiply(scale);
    limit = end.bottom().multiply(FLATNESS.top());
  }

  /** Cuts under a height that never rises and is not negative, by one query. */
  public static FlatPiece flatten(Chord chord, Side side, Line height) {
    Bracket bracket = chord.vectors().search(new LastRow(chord, height)::riseFallsFirst);
    Candidate last = bracket.last();
    Candidate next = bracket.next();
    Fraction cut = chord.right().minus(chord.vectors().widthAt(last, FLATNESS));
    Fraction top = height.at(cut);
    Fraction lowEnough = FLATNESS.over(next.rise());
    if (top.compareTo(lowEnough) >= 0) {
      return new FlatPiece(side, cut, chord.right(), top, true, last.form(), next.form());
    }
    // Under a level height this candidate has no drift, so its lines serve for any cut.
    if (height.a().signum() != 0) {
      cut = height.reaching(lowEnough);
    }
    return new FlatPiece(side, cut, chord.right(), lowEnough, true, next.form(), last.form());
  }

  private boolean riseFallsFirst(Candidate candidate) {
    BigInteger rise = candidate.rise();
    BigInteger residue = candidate.residue();
    // Each term alone settles nearly every candidate, and by lengths, with no multiplication.
    if (!eachTermIsBelowLimit(rise, residue)) {
      return false;
    }
    return eachTermIsBelowLimit(rise.multiply(TWO), residue)
        || compareProducts(atEnd.multiply(residue).add(perFall), rise, limit, residue) < 0;
  }

  private boolean eachTermIsBelowLimit(BigInteger rise, BigInteger residue) {
    return compareProducts(atEnd, rise, limit, ONE) < 0
        && compareProducts(perFall, rise, limit, residue) < 0;
  }
}
