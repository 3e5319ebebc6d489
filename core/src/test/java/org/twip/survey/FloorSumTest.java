package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.twip.survey.Samples.slab;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.arithmetic.WordOverflow;
import org.twip.survey.SortedEnvelope.Slab;

class FloorSumTest {
  private final Random random = new Random(4);

  @Test
  void bothWaysAgreeWithAddingUp() throws WordOverflow {
    for (int i = 0; i < 3000; i++) {
      long a = random.nextInt(-99, 100);
      long b = random.nextInt(1, 100);
      long c = random.nextInt(-999, 1000);
      long first = random.nextInt(-50, 50);
      long last = first + random.nextInt(80);
      long sum = 0;
      for (long x = first; x <= last; x++) {
        sum += Math.floorDiv(c - a * x, b);
      }
      assertEquals(BigInteger.valueOf(sum), FloorSum.inWords(slab(a, b, c, first, last)));
      assertEquals(BigInteger.valueOf(sum), FloorSum.plain(slab(a, b, c, first, last)));
    }
  }

  @Test
  void wordsSufficeWhereOnlyProductsAndSumsAreWide() throws WordOverflow {
    for (int i = 0; i < 500; i++) {
      long first = random.nextInt() >> 2;
      Slab slab =
          slab(
              random.nextLong() >> 3,
              random.nextLong(1L << 59, 1L << 61),
              random.nextLong() >> 2,
              first,
              first + random.nextLong(1L << (i % 60)));
      assertEquals(FloorSum.plain(slab), FloorSum.inWords(slab));
    }
  }

  @Test
  void overflowGoesToThePlainWay() {
    assertThrows(
        WordOverflow.class, () -> FloorSum.inWords(slab(1L << 32, 1, 0, 1L << 32, 1L << 33)));
    for (int i = 0; i < 20000; i++) {
      Slab slab = Samples.edgeSlab(random);
      assertEquals(FloorSum.plain(slab), FloorSum.of(slab), slab::toString);
    }
  }
}
