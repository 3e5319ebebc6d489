package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twip.Hull;
import org.twip.Objective;
import org.twip.Point;
import org.twip.Rational;
import org.twip.Sense;
import org.twip.SharedCases;
import org.twip.SharedCases.Case;
import org.twip.Width;

class SharedSurveysTest {
  @Test
  void everyCaseHasItsCount() {
    for (Case problem : SharedCases.all()) {
      assertEquals(
          problem.expect().get("count"), problem.region().count().toString(), problem.id());
    }
  }

  @Test
  void everyHullHasTheCountAndTheOptimumOfItsCase() {
    for (Case problem : SharedCases.all()) {
      Hull hull = problem.region().hull();
      String count = hull.rays().isEmpty() ? Shapes.countByPick(hull).toString() : "infinite";
      assertEquals(problem.expect().get("count"), count, problem.id());
      Objective objective = problem.objective();
      if (problem.expect().get("objective") instanceof String expected) {
        List<Rational> values =
            hull.vertices().stream().map(p -> at(objective, p)).sorted().toList();
        Rational best = values.get(objective.sense() == Sense.MIN ? 0 : values.size() - 1);
        assertEquals(expected, best.toString(), problem.id());
      }
    }
  }

  /** Hurkens's bound: without a lattice point, a closed region is at most 1 + 2/√3 wide. */
  @Test
  void everyCaseWithoutPointsIsFlat() {
    for (Case problem : SharedCases.all()) {
      boolean closed = problem.region().rows().stream().noneMatch(row -> row.relation().isStrict());
      if (closed && problem.expect().get("count").equals("0")) {
        Width width = problem.region().width();
        assertTrue(
            width instanceof Width.Finite finite
                ? finite.value().compareTo(Rational.of(2155, 1000)) < 0
                : width instanceof Width.Empty,
            problem.id());
      }
    }
  }

  private static Rational at(Objective objective, Point p) {
    return objective.cx().multiply(p.x()).add(objective.cy().multiply(p.y()));
  }
}
