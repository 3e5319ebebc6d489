package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ContinuousTest {
  private static final Set<Variable> BOTH = Set.of(Variable.X, Variable.Y);
  private static final Set<Variable> ONLY_Y = Set.of(Variable.Y);

  @Test
  void agreesWithAListOfAllCorners() {
    Random random = new Random(3);
    for (int i = 0; i < 900; i++) {
      List<Row> rows = SmallProblems.rows(random, false);
      Set<Variable> free = List.of(BOTH, ONLY_Y, Set.of(Variable.X)).get(i % 3);
      Objective objective = SmallProblems.objective(random);
      Result result = Answers.regionOf(rows).withContinuous(free).solve(objective);
      List<Point> corners = corners(rows, free);
      assertEquals(corners.isEmpty(), result instanceof Result.Infeasible);
      if (result instanceof Result.Optimal best) {
        assertTrue(SmallProblems.allows(rows, best.point()) && isWhole(best.point(), free));
        List<Point> optimal = SmallProblems.best(corners, objective);
        assertEquals(objective.valueAt(optimal.get(0)), best.value());
        best.optima().ifPresent(optima -> assertOptima(optimal, best, optima));
      }
    }
  }

  @Test
  void theNearestPointOfAnEdgeMayLieInsideIt() {
    Region halfPlane = Region.builder().atMost(1, 2, 3).build();
    Result.Optimal real = (Result.Optimal) halfPlane.withContinuous(BOTH).maximize(1, 2);
    assertEquals("(3/5, 6/5)", real.point().toString());
    assertEquals(
        new Optima(Point.of(2, -1), Optional.empty(), Optional.empty(), true),
        real.optima().orElseThrow());
    Result.Optimal mixed = (Result.Optimal) halfPlane.withContinuous(ONLY_Y).maximize(1, 2);
    assertEquals(Point.of(1, 1), mixed.point());
    assertEquals("(1, -1/2)", mixed.optima().orElseThrow().step().toString());
  }

  @Test
  void anEndlessStripNeedsAWholeValueToBeUnbounded() {
    Region strip = Region.builder().atLeast(3, 0, 1).atMost(3, 0, 2).build();
    assertInstanceOf(Result.Infeasible.class, strip.withContinuous(ONLY_Y).maximize(0, 1));
    Result.Unbounded endless = (Result.Unbounded) strip.withContinuous(BOTH).maximize(0, 1);
    assertEquals("(1/3, 0) (0, 1)", endless.point() + " " + endless.ray());
  }

  @Test
  void rowsWithNoDirectionDecideAlone() {
    Region.Builder rows = Region.builder().atMost(0, 0, 0);
    Result free = rows.build().withContinuous(BOTH).solve(Objective.NONE);
    assertEquals(Point.of(0, 0), ((Result.Optimal) free).point());
    Result none = rows.atMost(0, 0, -1).build().withContinuous(BOTH).solve(Objective.NONE);
    assertInstanceOf(Result.Infeasible.class, none);
  }

  @Test
  void aStrictRowMayInvolveIntegerVariablesOnly() {
    Region region = Region.builder().atMost(0, 2, 1).lessThan(2, 0, 4).build();
    Result.Optimal best = (Result.Optimal) region.withContinuous(ONLY_Y).maximize(1, 1);
    assertEquals("(1, 1/2)", best.point().toString());
    assertEquals(
        "row 1, 2 x + 0 y < 4, is strict and involves a continuous variable",
        assertThrows(IllegalArgumentException.class, () -> region.withContinuous(BOTH))
            .getMessage());
    Region other = Region.builder().greaterThan(0, 1, 0).build();
    assertThrows(IllegalArgumentException.class, () -> other.withContinuous(ONLY_Y));
    assertEquals(Set.of(Variable.X), other.withContinuous(Set.of(Variable.X)).continuous());
  }

  @Test
  void latticeQuestionsAreRefused() {
    Region region = Region.builder().build().withContinuous(ONLY_Y);
    Options proof = Options.DEFAULT.withProof(true);
    assertThrows(IllegalStateException.class, () -> region.solve(Objective.NONE, proof));
    assertThrows(IllegalStateException.class, () -> region.points(Objective.NONE));
    assertThrows(IllegalStateException.class, () -> region.construction(Objective.NONE));
  }

  private static void assertOptima(List<Point> optimal, Result.Optimal best, Optima optima) {
    assertTrue(SmallProblems.CANONICAL.compare(best.point(), optimal.get(0)) <= 0);
    Point first = SmallProblems.optimumAt(best, optima.from().orElseThrow());
    Point last = SmallProblems.optimumAt(best, optima.to().orElseThrow());
    List<Point> inOrder =
        optimal.stream()
            .sorted(
                SmallProblems.bestFirst(Objective.minimize(1, 0))
                    .thenComparing(SmallProblems.bestFirst(Objective.minimize(0, 1))))
            .toList();
    assertEquals(List.of(inOrder.get(0), inOrder.get(inOrder.size() - 1)), List.of(first, last));
    if (!optima.continuous()) {
      assertEquals(String.valueOf(optimal.size()), optima.count().toString());
    }
  }

  /** Returns the feasible crossings of the rows, and of the lines on which a variable is whole. */
  private static List<Point> corners(List<Row> rows, Set<Variable> free) {
    List<Row> lines = new ArrayList<>(rows);
    for (int k = -SmallProblems.REACH; k <= SmallProblems.REACH && free.size() == 1; k++) {
      int x = free.contains(Variable.X) ? 0 : 1;
      lines.add(Row.of(x, 1 - x, Relation.EQUAL_TO, k));
    }
    List<Point> crossings = new ArrayList<>();
    for (Row p : lines) {
      for (Row q : rows) {
        Rational scale = cross(p.a(), q.b(), q.a(), p.b());
        if (scale.signum() != 0) {
          Rational x = cross(p.c(), q.b(), q.c(), p.b()).divide(scale);
          crossings.add(new Point(x, cross(p.a(), q.c(), q.a(), p.c()).divide(scale)));
        }
      }
    }
    return crossings.stream()
        .distinct()
        .filter(point -> isWhole(point, free) && SmallProblems.allows(rows, point))
        .toList();
  }

  private static Rational cross(Rational a, Rational b, Rational c, Rational d) {
    return a.multiply(b).subtract(c.multiply(d));
  }

  private static boolean isWhole(Point point, Set<Variable> free) {
    return (free.contains(Variable.X) || point.x().isInteger())
        && (free.contains(Variable.Y) || point.y().isInteger());
  }
}
