package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class RationalTest {
  @Test
  void isExactAndInLowestTerms() {
    assertEquals("-1/10", Rational.of(new BigDecimal("-0.100")).toString());
    assertEquals("1200", Rational.of(new BigDecimal("12e2")).toString());
    assertEquals("-3/2", Rational.of(6, -4).toString());
    assertEquals("9223372036854775808", Rational.of(Long.MIN_VALUE, -1).toString());
    assertEquals(Rational.of(1, 2).hashCode(), Rational.of(2, 4).hashCode());
    assertNotEquals(Rational.of(1, 2).hashCode(), Rational.of(2, 1).hashCode());
    assertNotEquals(Rational.of(1, 2), Rational.of(1, 3));
  }

  @Test
  void computes() {
    Rational a = Rational.of(-7, 6);
    Rational b = Rational.of(3, 4);
    assertEquals(
        "[-5/12, -23/12, -7/8, -14/9, 7/6, 3/4, -2, -1]",
        List.of(
                a.add(b),
                a.subtract(b),
                a.multiply(b),
                a.divide(b),
                a.abs(),
                b.abs(),
                a.floor(),
                a.ceiling())
            .toString());
  }

  @Test
  void neverRounds() {
    assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
    assertThrows(ArithmeticException.class, () -> Rational.of(1, 2).toBigIntegerExact());
    assertThrows(ArithmeticException.class, () -> Rational.of(Long.MIN_VALUE, -1).longValueExact());
  }
}
