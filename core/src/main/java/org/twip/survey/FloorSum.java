package org.twip.survey;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.twip.arithmetic.Integers;
import org.twip.arithmetic.WordOverflow;
import org.twip.arithmetic.Words;
import org.twip.polygon.HalfPlane;
import org.twip.survey.Envelope.Slab;

/**
 * The sum of ⌊(c − a·x)/b⌋ over the columns of a slab, in O(φ) operations.
 *
 * <p>Write it as the sum of ⌊(slope·i + offset)/divisor⌋ for 0 ≤ i < n. Whole multiples of the
 * divisor in the slope and the offset add a triangle and a rectangle of points. The points that
 * remain are counted by rows instead of columns, which is a sum of the same kind with the slope and
 * the divisor exchanged, as in Euclid's algorithm.
 */
final class FloorSum {
  private FloorSum() {}

  static BigInteger of(Slab slab) {
    HalfPlane roof = slab.roof();
    if (!roof.normal().isWord()
        || !Integers.isWord(roof.c())
        || !Integers.isWord(slab.first())
        || !Integers.isWord(slab.last())) {
      return plain(slab);
    }
    try {
      return BigInteger.valueOf(inWords(slab));
    } catch (WordOverflow tooWide) {
      return plain(slab);
    }
  }

  static BigInteger plain(Slab slab) {
    HalfPlane roof = slab.roof();
    BigInteger n = slab.last().subtract(slab.first()).add(ONE);
    BigInteger slope = roof.a().negate();
    BigInteger offset = roof.c().add(slope.multiply(slab.first()));
    BigInteger divisor = roof.b();
    BigInteger sum = ZERO;
    while (n.signum() > 0) {
      BigInteger steps = Integers.floorDiv(slope, divisor);
      BigInteger base = Integers.floorDiv(offset, divisor);
      BigInteger triangle = n.multiply(n).subtract(n).shiftRight(1);
      sum = sum.add(Integers.dot(steps, triangle, base, n));
      BigInteger rest = slope.subtract(steps.multiply(divisor));
      BigInteger top = rest.multiply(n).add(offset).subtract(base.multiply(divisor));
      BigInteger[] parts = top.divideAndRemainder(divisor);
      n = parts[0];
      offset = parts[1];
      slope = divisor;
      divisor = rest;
    }
    return sum;
  }

  /** The same for a slab whose five numbers are {@linkplain Integers#isWord words}. */
  static long inWords(Slab slab) throws WordOverflow {
    long first = slab.first().longValue();
    long n = Words.subtract(slab.last().longValue() + 1, first);
    long slope = -slab.roof().a().longValue();
    long divisor = slab.roof().b().longValue();
    long c = slab.roof().c().longValue();
    long height = Words.floorDivDot(slope, first, c, 1, divisor);
    // A remainder fits a word, so it comes out right even where its terms wrap around.
    long offset = slope * first + c - height * divisor;
    long sum = Words.multiplyAdd(height, n, 0);
    while (n > 0) {
      long steps = Math.floorDiv(slope, divisor);
      long base = offset / divisor;
      long triangle = Words.multiplyAdd(n / 2, (n - 1) | 1, 0);
      sum = Words.multiplyAdd(steps, triangle, Words.multiplyAdd(base, n, sum));
      long rest = slope - steps * divisor;
      offset -= base * divisor;
      long rows = Words.floorDivDot(rest, n, offset, 1, divisor);
      offset += rest * n - rows * divisor;
      n = rows;
      slope = divisor;
      divisor = rest;
    }
    return sum;
  }
}
