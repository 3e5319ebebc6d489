package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.twip.Problems.Problem;

class ConstructionTest {
  @Test
  void eachPieceHasAtMostFiveLinesAndSomeLineHoldsAnOptimum() {
    Random random = new Random(6);
    int cuts = 0;
    for (int i = 0; i < 400; i++) {
      Problem problem = Problems.any(random);
      Region region = problem.region();
      Objective objective = problem.objective();
      Result real = region.withContinuous(Set.of(Variable.X, Variable.Y)).solve(objective);
      Optional<Construction> steps = region.construction(objective);
      if (real instanceof Result.Optimal relaxed) {
        assertEquals(relaxed.value(), objective.valueAt(steps.orElseThrow().chordEnd()));
        for (Construction.Piece piece : steps.get().pieces()) {
          assertTrue(piece.lines().size() <= 5);
          assertTrue(
              piece.triangle().stream().allMatch(p -> SmallProblems.allows(region.rows(), p)));
          assertTrue(piece.cut().stream().allMatch(p -> SmallProblems.allows(region.rows(), p)));
          cuts += piece.cut().size() / 2;
        }
        if (region.solve(objective) instanceof Result.Optimal best) {
          assertTrue(valuesOnLines(steps.get(), region, objective).contains(best.value()));
        }
      } else if (real instanceof Result.Unbounded) {
        assertEquals(Optional.empty(), steps);
      }
    }
    assertTrue(cuts > 100);
  }

  @Test
  void cutsADiamondWhereItsTrianglesAreJustThick() {
    Region.Builder diamond = Region.builder().atMost(1, 1, 20).atMost(1, -1, 20);
    Region region = diamond.atMost(-1, 1, 20).atMost(-1, -1, 20).build();
    List<String> pieces =
        region.construction(Objective.maximize(1, 0)).orElseThrow().pieces().stream()
            .map(piece -> piece.name() + " " + piece.triangle() + " " + piece.cut())
            .toList();
    assertEquals(
        List.of(
            "upper right [(20, 0), (0, 0), (0, 20)] [(89/5, 0), (89/5, 11/5)]",
            "lower right [(20, 0), (0, 0), (0, -20)] [(89/5, 0), (89/5, -11/5)]",
            "upper left [(-20, 0), (0, 0), (0, 20)] [(-11/5, 0), (-11/5, 89/5)]",
            "lower left [(-20, 0), (0, 0), (0, -20)] [(-11/5, 0), (-11/5, -89/5)]"),
        pieces);
    assertEquals(Optional.empty(), region.construction(Objective.NONE));
  }

  private static List<Rational> valuesOnLines(Construction steps, Region region, Objective goal) {
    List<Rational> values = new ArrayList<>();
    for (Construction.Piece piece : steps.pieces()) {
      for (Rational line : piece.lines()) {
        List<Row> rows = new ArrayList<>(region.rows());
        rows.add(new Row(piece.direction().x(), piece.direction().y(), Relation.EQUAL_TO, line));
        if (Answers.regionOf(rows).solve(goal) instanceof Result.Optimal best) {
          values.add(best.value());
        }
      }
    }
    return values;
  }
}
