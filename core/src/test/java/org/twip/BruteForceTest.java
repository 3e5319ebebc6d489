package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BruteForceTest {
  private final Random random = new Random(1);

  @Test
  void findsTheCanonicalPointAndAllTheOptima() {
    for (int i = 0; i < 1200; i++) {
      List<Row> rows = SmallProblems.rows(random, true);
      Objective objective = SmallProblems.objective(random);
      Region region = Answers.regionOf(rows);
      assertEquals(rows, region.rows());
      assertMatches(
          SmallProblems.latticePoints(rows), objective, Answers.verified(region, objective));
    }
  }

  @Test
  void aSecondObjectivePicksAmongTheOptima() {
    for (int i = 0; i < 800; i++) {
      List<Row> rows = SmallProblems.rows(random, true);
      Objective first = SmallProblems.objective(random);
      Objective second = SmallProblems.objective(random);
      List<Point> points = SmallProblems.latticePoints(rows);
      Result result =
          Answers.regionOf(rows).solve(first, Options.DEFAULT.withThen(second).withProof(true));
      assertInstanceOf(Verdict.Accepted.class, Checker.check(rows, first, result));
      if (!points.isEmpty() && !second.isConstant()) {
        List<Point> expected = SmallProblems.best(SmallProblems.best(points, first), second);
        assertOptima(expected, first, (Result.Optimal) result);
      }
    }
  }

  @Test
  void pointsComeBestFirstAndThenOutward() {
    for (int i = 0; i < 300; i++) {
      List<Row> rows = SmallProblems.rows(random, true);
      Objective objective = SmallProblems.objective(random);
      Objective order = objective.isConstant() ? Objective.minimize(1, 0) : objective;
      assertEquals(
          SmallProblems.latticePoints(rows).stream()
              .sorted(SmallProblems.bestFirst(order).thenComparing(SmallProblems.CANONICAL))
              .toList(),
          Answers.regionOf(rows).points(objective).toList());
    }
  }

  private static void assertMatches(List<Point> points, Objective objective, Result result) {
    if (points.isEmpty()) {
      assertEquals(new Result.Infeasible(Optional.empty()), result);
    } else if (objective.isConstant()) {
      Result.Optimal best = (Result.Optimal) result;
      assertTrue(points.contains(best.point()));
      assertEquals(objective.constant(), best.value());
      assertEquals(Optional.empty(), best.optima());
    } else {
      assertOptima(SmallProblems.best(points, objective), objective, (Result.Optimal) result);
    }
  }

  private static void assertOptima(List<Point> expected, Objective objective, Result.Optimal best) {
    assertEquals(expected.get(0), best.point());
    assertEquals(objective.valueAt(expected.get(0)), best.value());
    Optima optima = best.optima().orElseThrow();
    assertEquals(String.valueOf(expected.size()), optima.count().toString());
    long from = optima.from().orElseThrow().longValueExact();
    assertEquals(
        expected,
        LongStream.rangeClosed(from, optima.to().orElseThrow().longValueExact())
            .mapToObj(k -> SmallProblems.optimumAt(best, Rational.of(k)))
            .sorted(SmallProblems.CANONICAL)
            .toList());
  }
}
