package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.twip.Rational;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Table;

class SlopeOrderTest {
  private final Random random = new Random(6);

  @Test
  void doublesAloneSeparateOrdinarySlopes() {
    Table rows = new Table(0);
    for (int a = -50; a <= 50; a++) {
      BigInteger scale = BigInteger.TEN.pow(a % 2 == 0 ? 0 : 40);
      rows.add(HalfPlane.of(Vec.of(a, -7).times(scale), scale));
    }
    SlopeOrder order = new SlopeOrder(rows, -1);
    for (int row = 1; row < rows.size(); row++) {
      assertTrue(order.rank(row) > order.rank(row - 1) + (1L << 40));
    }
  }

  @Test
  void sortsSlopesThatDoublesCannotTellApart() {
    for (int i = 0; i < 200; i++) {
      long a = random.nextLong() >> 1;
      long b = random.nextLong() >> 1;
      check(i % 40, () -> HalfPlane.of(a + random.nextInt(9999), b + random.nextInt(9999), 0));
    }
  }

  @Test
  void sortsTheEndsOfWords() {
    check(500, () -> HalfPlane.of(Samples.edge(random), Samples.edge(random), 0));
  }

  @Test
  void sortsWideRowsAmongNarrowOnes() {
    int[] lengths = {0, 2, 62, 64, 395, 402, 460, 1200};
    Supplier<BigInteger> number = () -> Samples.number(random, lengths[random.nextInt(8)]);
    check(500, () -> new HalfPlane(number.get(), number.get(), number.get()));
  }

  private static void check(int size, Supplier<HalfPlane> source) {
    List<HalfPlane> rows = Stream.generate(source).limit(size).toList();
    for (int side : new int[] {-1, 1}) {
      int[] order = new SlopeOrder(Table.of(rows), side).sorted();
      assertEquals(
          rows.stream()
              .filter(row -> row.b().signum() == side)
              .map(SlopeOrderTest::slope)
              .sorted()
              .toList(),
          Arrays.stream(order).mapToObj(rows::get).map(SlopeOrderTest::slope).toList());
    }
  }

  private static Rational slope(HalfPlane row) {
    return Rational.of(row.a(), row.b().abs());
  }
}
