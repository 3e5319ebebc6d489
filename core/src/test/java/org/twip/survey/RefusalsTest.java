package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.twip.Region;
import org.twip.Variable;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Table;
import org.twip.survey.SortedEnvelope.Slab;

class RefusalsTest {
  private final Region region = Samples.region(6, 4, 24, 1, 2, 6, -1, 0, 0, 0, -1, 0);

  @Test
  void latticeQuestionsNeedIntegerVariables() {
    Region mixed = region.withContinuous(Set.of(Variable.Y));
    for (Executable question : List.<Executable>of(mixed::count, mixed::hull, mixed::width)) {
      String message = assertThrows(IllegalStateException.class, question).getMessage();
      assertTrue(message.contains("integer") || message.contains("continuous"), message);
    }
  }

  @Test
  void everyQuestionStopsWhenInterrupted() {
    assertStops(region::count);
    assertStops(region::hull);
    assertStops(region::width);
    assertStops(region::realHull);
  }

  @Test
  void everyLongStageStopsWhenInterrupted() {
    BigInteger huge = BigInteger.TEN.pow(100);
    HalfPlane row = new HalfPlane(huge, huge.add(BigInteger.ONE), huge);
    Table rows = Table.of(List.of(HalfPlane.of(1, 2, 3)));
    SortedEnvelope envelope = SortedEnvelope.of(rows, 1);
    SortedEnvelope wide = SortedEnvelope.of(Table.of(List.of(row)), 1);
    assertStops(() -> new SlopeOrder(rows, 1).sorted());
    assertStops(() -> envelope.forEachSlab(BigInteger.ONE, huge, FloorSum::of));
    assertStops(() -> FloorSum.of(new Slab(row, BigInteger.ONE, huge)));
    assertStops(() -> UpperChain.under(wide, BigInteger.ONE, huge));
  }

  private static void assertStops(Executable work) {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, work);
    } finally {
      assertTrue(Thread.interrupted(), "the flag stays set");
    }
  }
}
