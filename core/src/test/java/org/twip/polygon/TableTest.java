package org.twip.polygon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void theLengthIsThatOfTheWidestNumberInAnyColumn() {
    for (long value : new long[] {1000, -1000, -1024, Long.MAX_VALUE, Long.MIN_VALUE}) {
      for (int column = 0; column < 3; column++) {
        long[] row = {3, -3, 3};
        row[column] = value;
        Table table = new Table(0);
        table.add(row[0], row[1], row[2]);
        table.add(1, -1, 0);
        assertEquals(BigInteger.valueOf(value).bitLength(), table.bitLength());
      }
    }
  }
}
