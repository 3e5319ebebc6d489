package org.twip.paper;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.twip.arithmetic.Integers.compareProducts;
import static org.twip.paper.FlatPiece.FLATNESS;

import java.math.BigInteger;
import java.util.List;
import org.twip.arithmetic.Fraction;
import org.twip.lattice.Candidate;
import org.twip.lattice.Convergents.Bracket;
import org.twip.lattice.ShortestVectors.Shortest;
import org.twip.paper.Partition.Top;
import org.twip.polygon.Envelope;
import org.twip.polygon.Line;
import org.twip.polygon.PruneAndSearch;
import org.twip.polygon.PruneAndSearch.Interval;
import org.twip.polygon.Side;

/**
 * Section 4: the piece right of a top. Cut off at ℓ, it holds a triangle of height h(ℓ) and width
 * right − ℓ. Both shrink as ℓ grows, and the cut is the ℓ at which the shortest vector has length
 * F.
 */
final class RightPiece {
  private final Partition partition;
  private final Side side;

  private RightPiece(Partition partition, Side side) {
    this.partition = partition;
    this.side = side;
  }

  /** Cuts the piece, in O(m) operations and O(log m) queries. */
  static FlatPiece flatten(Partition partition, Top top) {
    RightPiece piece = new RightPiece(partition, top.side());
    Shortest whole = piece.shortest(top.x(), top.height());
    if (!isThick(whole)) {
      return new FlatPiece(
          top.side(),
          top.x(),
          partition.right(),
          top.height(),
          false,
          whole.thin(),
          whole.partner());
    }
    return piece.cutUnder(piece.lastLine(top.x()));
  }

  private Shortest shortest(Fraction cut, Fraction height) {
    return partition.vectors().shortest(height, partition.right().minus(cut));
  }

  private static boolean isThick(Shortest shortest) {
    return shortest.length().compareTo(FLATNESS) >= 0;
  }

  /** Prunes until h is one line between ℓ_thick and ℓ_thin, and returns that line. */
  private Line lastLine(Fraction start) {
    Envelope envelope = partition.polygon().envelope(side);
    Interval last =
        PruneAndSearch.narrow(
            List.of(envelope),
            new Interval(start, partition.right()),
            x -> isThick(shortest(x, partition.heightLine(side, envelope, x).at(x))));
    return partition.heightLine(side, envelope, last.low());
  }

  /**
   * The closed form for one line. A candidate stays at least F long until both its drift and its
   * rise have fallen to F. Along the candidates the drift gets there ever sooner and the rise ever
   * later, so the cut belongs to one of the two candidates between which that order changes.
   */
  private FlatPiece cutUnder(Line height) {
    Bracket bracket = partition.vectors().search(new RiseFallsFirst(height)::test);
    Candidate last = bracket.last();
    Candidate next = bracket.next();
    Fraction byDrift = partition.right().minus(partition.vectors().widthAt(last, FLATNESS));
    Fraction lowEnough = FLATNESS.over(next.rise());
    Fraction heightThere = height.at(byDrift);
    return heightThere.compareTo(lowEnough) >= 0
        ? cutAt(byDrift, heightThere, last, next)
        : cutAt(height.reaching(lowEnough), lowEnough, next, last);
  }

  private FlatPiece cutAt(Fraction cut, Fraction height, Candidate thin, Candidate partner) {
    return new FlatPiece(side, cut, partition.right(), height, true, thin.form(), partner.form());
  }

  /**
   * Tests h(right − F/r)·q < F. With h(x) = h(right) + fall·(right − x) and cleared of fractions,
   * that is atEnd·q·residue + perFall·q < limit·residue.
   */
  private final class RiseFallsFirst {
    private final BigInteger atEnd;
    private final BigInteger perFall;
    private final BigInteger limit;

    RiseFallsFirst(Line height) {
      Fraction end = height.at(partition.right());
      BigInteger scale = partition.right().bottom().multiply(FLATNESS.top());
      atEnd = end.top().multiply(FLATNESS.bottom());
      perFall = height.a().multiply(partition.vectors().denominator()).multiply(scale);
      limit = end.bottom().multiply(FLATNESS.top());
    }

    boolean test(Candidate candidate) {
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
}
