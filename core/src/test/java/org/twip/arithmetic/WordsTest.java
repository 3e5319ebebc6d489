package org.twip.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.twip.Problems;

class WordsTest {
  private final Random random = new Random(8);

  @Test
  void everyResultIsExactOrRefused() throws Throwable {
    for (int i = 0; i < 30_000; i++) {
      long a = word();
      long x = Math.max(word(), -Long.MAX_VALUE);
      long b = random.nextInt(3) == 0 ? -a + random.nextInt(3) : word();
      long y = Math.max(random.nextInt(3) == 0 ? x : word(), -Long.MAX_VALUE);
      BigInteger dot = big(a).multiply(big(x)).add(big(b).multiply(big(y)));
      assertChecked(dot, () -> Words.dot(a, x, b, y));
      assertChecked(big(a).multiply(big(x)).add(big(b)), () -> Words.multiplyAdd(a, x, b));
      assertChecked(big(a).subtract(big(b)), () -> Words.subtract(a, b));
      assertEquals(dot.signum(), Words.compareProducts(a, x, b, -y));
      double exact = dot.doubleValue();
      assertEquals(exact, Words.dotAsDouble(a, x, b, y), Math.abs(exact) * 0x3p-53);
    }
  }

  @Test
  void aWideDividendIsDividedExactly() throws WordOverflow {
    int wide = 0;
    for (int i = 0; i < 30_000; i++) {
      long divisor = Math.max(1, Math.abs(word() >> 2));
      long quotient = word() >> 2;
      long rest = new long[] {0, divisor - 1, random.nextLong(divisor)}[i % 3];
      assertEquals(quotient, Words.floorDivDot(quotient, divisor, rest, 1, divisor));
      wide += big(quotient).multiply(big(divisor)).bitLength() > 63 ? 1 : 0;
    }
    assertTrue(wide > 5000);
    assertThrows(WordOverflow.class, () -> Words.floorDivDot(1L << 62, 8, 0, 0, 8));
    assertThrows(WordOverflow.class, () -> Words.floorDivDot(1L << 62, 8, 0, 0, 1L << 62));
  }

  private static void assertChecked(BigInteger exact, ThrowingSupplier<Long> call)
      throws Throwable {
    if (exact.abs().bitLength() < Long.SIZE) {
      assertEquals(exact, big(call.get()));
    } else {
      assertThrows(WordOverflow.class, call::get);
    }
  }

  private long word() {
    return Problems.number(random, Problems.EDGES.get(random.nextInt(18))).longValue();
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
