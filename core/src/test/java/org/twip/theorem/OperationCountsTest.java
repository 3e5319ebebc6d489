package org.twip.theorem;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twip.theorem.OperationCounts.Series;

class OperationCountsTest {
  @Test
  void eachAddedRowCostsAboutTheSameInEveryOrder() throws ReflectiveOperationException {
    OperationCounts counts = new OperationCounts();
    for (Order order : Order.values()) {
      assertLinear(counts.byRows(order, List.of(10, 100, 600)));
    }
  }

  @Test
  void soDoesEachAddedBit() throws ReflectiveOperationException {
    assertLinear(new OperationCounts().byBits(Order.SHUFFLED, List.of(16, 128, 1024)));
  }

  private static void assertLinear(Series series) {
    assertTrue(series.slopes().get(0) > 1 && series.spread() <= 2, series::toString);
    assertTrue(series.widest() > 1 && series.widest() < 30, series::toString);
  }
}
