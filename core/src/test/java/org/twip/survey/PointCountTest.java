package org.twip.survey;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.twip.survey.Samples.region;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.Region;
import org.twip.polygon.HalfPlane;
import org.twip.survey.Samples.Motion;

class PointCountTest {
  private final Random random = new Random(3);

  @Test
  void agreesWithBruteForceOnPolygons() {
    for (int i = 0; i < 600; i++) {
      List<HalfPlane> rows = Samples.boxed(random, 15);
      assertEquals("" + BruteForce.count(rows, 15), "" + region(rows).count(), rows::toString);
    }
  }

  /** The corners of tiny rows lie within 24 of the origin, and their rays are at most 3 long. */
  @Test
  void agreesWithBruteForceOnEveryShape() {
    for (int i = 0; i < 800; i++) {
      List<HalfPlane> rows = Samples.tiny(random);
      int inner = BruteForce.count(rows, 30);
      String expected = BruteForce.count(rows, 36) > inner ? "infinite" : "" + inner;
      assertEquals(expected, region(rows).count().toString(), rows::toString);
    }
  }

  @Test
  void survivesHugeUnimodularMaps() {
    for (int bits : new int[] {8, 15, 24, 25, 26, 31, 53, 56, 57, 63, 100}) {
      for (int i = 0; i < 20; i++) {
        List<HalfPlane> rows = i % 2 == 0 ? Samples.boxed(random, 15) : Samples.tiny(random);
        assertEquals(region(rows).count(), region(Motion.random(random, bits).apply(rows)).count());
      }
    }
  }

  /** The triangle under a·x + b·y ≤ a·b holds ((a + 1)(b + 1) + gcd + 1)/2 points. */
  @Test
  void countsTrianglesOfAnySize() {
    for (int bits : new int[] {15, 31, 32, 62, 63, 64, 8000}) {
      BigInteger a = new BigInteger(bits, random).add(ONE);
      BigInteger b = new BigInteger(bits, random).add(ONE);
      Region triangle =
          Region.builder()
              .atMost(a, b, a.multiply(b))
              .atLeast(1, 0, 0)
              .atLeast(ZERO, ONE, ZERO)
              .build();
      assertEquals(
          a.add(ONE).multiply(b.add(ONE)).add(a.gcd(b)).add(ONE).shiftRight(1),
          triangle.count().value().orElseThrow());
    }
  }

  @Test
  void takesEveryLong() {
    long min = Long.MIN_VALUE;
    long max = Long.MAX_VALUE;
    assertEquals(
        ONE.shiftLeft(64).subtract(ONE).multiply(BigInteger.valueOf(max)).toString(),
        region(1, 0, max, -1, 0, max, 0, 1, max, 0, min, min).count().toString());
  }
}
