package org.twip.arithmetic;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.Problems;

class HalfGcdTest {
  private final Random random = new Random(10);

  @Test
  void bezoutAgreesWithTheJdkAndHasSmallCofactors() {
    for (int i = 0; i < 3000; i++) {
      int most = i % 100 == 0 ? 6000 : 200;
      BigInteger common = Problems.number(random, 1 + random.nextInt(most / 2));
      BigInteger a = Problems.number(random, 1 + random.nextInt(most)).multiply(common);
      BigInteger b = Problems.number(random, 1 + random.nextInt(most)).multiply(common);
      Bezout found = Bezout.of(a, b);
      assertEquals(a.gcd(b), found.gcd());
      assertEquals(a.gcd(b), Integers.gcd(a, b));
      assertEquals(a, found.p().multiply(found.gcd()));
      assertEquals(b, found.q().multiply(found.gcd()));
      assertEquals(found.gcd(), Integers.dot(a, found.x(), b, found.y()));
      assertTrue(found.x().abs().compareTo(found.q().abs().max(ONE)) <= 0);
      assertTrue(found.y().abs().compareTo(found.p().abs().max(ONE)) <= 0);
    }
  }

  @Test
  void recursionWordStepsAndPlainDivisionTakeTheSameSteps() {
    for (int i = 0; i < 300; i++) {
      int floor = random.nextInt(400);
      BigInteger a = Problems.number(random, 500 + random.nextInt(500)).abs().setBit(floor + 9);
      BigInteger b = Problems.number(random, 500 + random.nextInt(500)).abs().setBit(floor + 2);
      Matrix plain = plainSteps(a, b, ONE.shiftLeft(floor));
      for (int threshold : new int[] {62, 150, Integer.MAX_VALUE}) {
        Steps steps = new HalfGcd(a, b, threshold).reduce(floor);
        assertEquals(plain, steps == null ? Matrix.of(1, 0, 0, 1) : steps.matrix());
      }
    }
  }

  @Test
  void wordStepsAreTakenAndLongNumbersRecurse() {
    BigInteger a = new BigInteger(8 * HalfGcd.RECURSION_THRESHOLD, random);
    BigInteger b = new BigInteger(8 * HalfGcd.RECURSION_THRESHOLD, random);
    Steps flat = new HalfGcd(a, b, Integer.MAX_VALUE).halve();
    Steps nested = new HalfGcd(a, b).halve();
    assertEquals(flat.matrix(), nested.matrix());
    // Plain division would take a step for every 1.7 bits, and a flat run is a balanced tree.
    assertTrue(leaves(flat) < a.bitLength() / 2 / 25);
    assertTrue(depth(nested) > depth(flat));
  }

  private static Matrix plainSteps(BigInteger a, BigInteger b, BigInteger least) {
    Matrix all = Matrix.of(1, 0, 0, 1);
    while (a.subtract(b).abs().compareTo(least) >= 0) {
      BigInteger quotient = a.max(b).subtract(least).divide(a.min(b));
      Matrix step =
          a.compareTo(b) > 0
              ? new Matrix(ONE, quotient, BigInteger.ZERO, ONE)
              : new Matrix(ONE, BigInteger.ZERO, quotient, ONE);
      all = all.then(step);
      BigInteger next = step.first(a, b);
      b = step.second(a, b);
      a = next;
    }
    return all;
  }

  private static int leaves(Steps steps) {
    return Math.max(1, steps.halves().stream().mapToInt(HalfGcdTest::leaves).sum());
  }

  private static int depth(Steps steps) {
    return 1 + steps.halves().stream().mapToInt(HalfGcdTest::depth).max().orElse(0);
  }
}
