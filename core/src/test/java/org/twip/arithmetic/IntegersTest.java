package org.twip.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.Problems;

class IntegersTest {
  private final Random random = new Random(9);

  @Test
  void productsCompareExactlyHoweverClose() {
    for (int i = 0; i < 20_000; i++) {
      BigInteger a = number();
      BigInteger x = number();
      BigInteger b = i % 2 == 0 ? number() : x.add(Problems.number(random, 1 + i % 20));
      BigInteger y = i % 2 == 0 ? number() : a.add(Problems.number(random, 1 + i % 20));
      assertEquals(a.multiply(x).compareTo(b.multiply(y)), Integers.compareProducts(a, x, b, y));
    }
  }

  @Test
  void quotientsRoundAsNamedAndEstimatesKeepTheirBound() {
    for (int i = 0; i < 5000; i++) {
      BigInteger top = number();
      BigInteger bottom = number().setBit(0);
      BigDecimal dividend = new BigDecimal(top);
      BigDecimal divisor = new BigDecimal(bottom);
      Fraction fraction = new Fraction(top, bottom);
      assertEquals(dividend.divide(divisor, RoundingMode.FLOOR).toBigInteger(), fraction.floor());
      assertEquals(
          dividend.divide(divisor, RoundingMode.CEILING).toBigInteger(), fraction.ceiling());
      double value = dividend.divide(divisor, MathContext.DECIMAL128).doubleValue();
      assertEquals(value, fraction.estimate(), Math.abs(value) * 0x4p-53);
    }
    assertTrue(Double.isNaN(Fraction.of(BigInteger.ONE.shiftLeft(401)).estimate()));
    assertEquals(0x1p400, Fraction.of(BigInteger.ONE.shiftLeft(400)).estimate());
    assertEquals(0, new Fraction(BigInteger.ZERO, BigInteger.ONE.shiftLeft(999)).estimate());
    assertThrows(ArithmeticException.class, () -> Fraction.of(1, 0));
  }

  private BigInteger number() {
    return Problems.number(random, Problems.EDGES.get(random.nextInt(Problems.EDGES.size())));
  }
}
