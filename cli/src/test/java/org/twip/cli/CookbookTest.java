package org.twip.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks each recipe against a published value, or a search of the question as it was asked. */
class CookbookTest {
  private static String solve(String example) {
    return Run.of("solve", "../examples/" + example + ".twip", "--json").out();
  }

  private static void assertPoint(Object x, Object y, String example) {
    assertEquals(
        "[\"" + x + "\",\"" + y + "\"]", Cases.field(solve(example), "point").orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "colour, unorm-5-to-8",
    "division, eaf-1461-first-failure",
    "knapsack, pulp-238-cutting-pattern",
    "dependence, lean-omega-pugh-nightmare"
  })
  void hasThePublishedAnswer(String example, String id) throws IOException {
    for (String key : List.of("status", "objective", "point", "optima")) {
      assertEquals(Cases.expected(Cases.withId(id), key), Cases.field(solve(example), key));
    }
  }

  @Test
  void theColourConstantsRoundEveryValue() {
    assertPoint(527, 23, "colour");
    for (int v = 0; v < 32; v++) {
      assertEquals(Math.round(v * 255 / 31.0), (v * 527 + 23) >> 6);
    }
  }

  @Test
  void theDivisionIsRightUntilThen() {
    long n = 0;
    while ((2939745 * n) >> 32 == n / 1461) {
      n++;
    }
    assertPoint(n, n / 1461 + 1, "division");
  }

  @Test
  void noResidueIsLess() {
    BigInteger a = BigInteger.valueOf(3).pow(1291);
    BigInteger b = BigInteger.valueOf(5).pow(880);
    BigInteger n = BigInteger.TWO.pow(2048).subtract(BigInteger.valueOf(1557));
    assertEquals(2048, n.bitLength());
    BigInteger residue = b;
    BigInteger least = n;
    int best = -1;
    for (int x = 0; x <= 1_000_000; x++) {
      if (residue.compareTo(least) < 0) {
        least = residue;
        best = x;
      }
      residue = residue.add(a);
      residue = residue.compareTo(n) < 0 ? residue : residue.subtract(n);
    }
    assertPoint(best, a.multiply(BigInteger.valueOf(best)).add(b).divide(n), "least-residue");
    assertTrue(solve("least-residue").contains("\"objective\":\"" + least + "\""));
  }

  @ParameterizedTest
  @CsvSource({"clock-below, -1", "clock-above, 1"})
  void noClockSettingIsCloser(String example, int side) {
    long[] best = {0, 1, Integer.MAX_VALUE}; // multiplier, divider, and the error times the divider
    for (long divider = 1; divider <= 255; divider++) {
      for (long multiplier = 1; multiplier <= 255; multiplier++) {
        long error = side * (48_000_000 * multiplier - 11_289_600 * divider);
        if (error >= 0 && error * best[1] < best[2] * divider) {
          best = new long[] {multiplier, divider, error};
        }
      }
    }
    assertPoint(best[0], best[1], example);
  }

  @Test
  void theStampsAreAllTheWaysToPay() {
    List<String> ways = new ArrayList<>();
    for (int small = 0; small <= 150; small++) {
      for (int large = 0; large <= 100; large++) {
        if (47 * small + 73 * large == 10000) {
          ways.add(small + large + " at small = " + small + ", large = " + large);
        }
      }
    }
    assertFalse(ways.isEmpty());
    assertEquals(ways, Run.of("points", "../examples/stamps.twip").out().lines().toList());
  }
}
