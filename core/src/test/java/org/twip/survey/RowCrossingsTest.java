package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.arithmetic.WordOverflow;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Table;

class RowCrossingsTest {
  private final Random random = new Random(5);

  @Test
  void wordsSettleOrdinaryRows() throws WordOverflow {
    RowCrossings crossings = new RowCrossings(Table.of(Samples.disc(random, 300, 1L << 28)));
    for (int i = 0; i < 300; i += 3) {
      assertEquals(
          crossings.exactOrientation(i, i + 1, i + 2),
          crossings.filteredOrientation(i, i + 1, i + 2).orElseThrow());
      assertEquals(crossings.x(i, i + 1).floor().longValueExact(), crossings.wordFloorX(i, i + 1));
    }
  }

  @Test
  void doublesGiveUpOnRowsThatNearlyShareAPoint() {
    for (int i = 0; i < 300; i++) {
      long x = random.nextInt() >> 1;
      long y = random.nextInt() >> 1;
      int miss = random.nextInt(-1, 2);
      Table rows = new Table(3);
      for (int j = 0; j < 3; j++) {
        long a = random.nextInt();
        long b = random.nextInt();
        rows.add(a, b, a * x + b * y + (j == 0 ? miss : 0));
      }
      RowCrossings crossings = new RowCrossings(rows);
      assertTrue(crossings.filteredOrientation(0, 1, 2).isEmpty());
      assertEquals(
          miss * rows.get(1).normal().cross(rows.get(2).normal()).signum(),
          crossings.orientation(0, 1, 2));
    }
  }

  @Test
  void stagesAgreeAtTheEndsOfWords() {
    for (int i = 0; i < 20000; i++) {
      Table rows = Table.of(List.of(edgeRow(), edgeRow(), edgeRow()));
      RowCrossings crossings = new RowCrossings(rows);
      assertEquals(crossings.exactOrientation(0, 1, 2), crossings.orientation(0, 1, 2));
      if (rows.get(0).normal().cross(rows.get(1).normal()).signum() != 0) {
        assertEquals(crossings.x(0, 1).floor(), crossings.floorX(0, 1));
      }
    }
  }

  private HalfPlane edgeRow() {
    HalfPlane row = HalfPlane.of(Samples.edge(random), Samples.edge(random), Samples.edge(random));
    return row.loosened(BigInteger.valueOf(random.nextInt(3)));
  }
}
