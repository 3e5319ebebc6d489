package org.twip.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.twip.lattice.Vec;
import org.twip.paper.PaperMethod;
import org.twip.polygon.Outcome;
import org.twip.polygon.Segment;
import org.twip.polygon.Table;
import org.twip.search.Search;

/** Compares a fast stage with the paper's algorithm. */
final class Outcomes {
  private Outcomes() {}

  static void assertPlain(Table table, Vec form, Outcome fast) {
    Outcome plain = PaperMethod.maximize(table, form);
    if (plain instanceof Outcome.Open && fast instanceof Outcome.Empty) {
      // A fast stage may notice early that there is no point to take the ray from.
      assertEquals(Optional.empty(), Search.PAPER.anyPoint(table));
    } else {
      assertEquals(meaning(plain), meaning(fast));
    }
  }

  private static Object meaning(Outcome outcome) {
    if (!(outcome instanceof Outcome.Best best)) {
      return outcome;
    }
    Segment points = best.points();
    return Arrays.asList(
        best.level(), points.step(), end(points, points.from()), end(points, points.to()));
  }

  private static Vec end(Segment points, BigInteger k) {
    return k == null ? null : points.at(k);
  }
}
