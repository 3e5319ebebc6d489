package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.Problems.Problem;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;

class InvarianceTest {
  private final Random random = new Random(2);

  @Test
  void rowOrderScalingAndRepeatsChangeNothing() {
    for (int i = 0; i < 400; i++) {
      Problem problem = Problems.any(random);
      List<HalfPlane> rows = new ArrayList<>();
      for (HalfPlane row : problem.rows()) {
        do {
          BigInteger scale =
              Problems.number(random, 1 + random.nextInt(70)).abs().add(BigInteger.ONE);
          rows.add(HalfPlane.of(row.normal().times(scale), row.c().multiply(scale)));
        } while (random.nextInt(4) == 0);
      }
      Collections.shuffle(rows, random);
      Result before = solve(problem);
      Result after = solve(new Problem(rows, problem.form()));
      if (before instanceof Result.Unbounded endless) {
        assertEquals(endless.ray(), ((Result.Unbounded) after).ray());
      } else {
        assertEquals(before, after);
      }
    }
  }

  @Test
  void shiftsAndUnimodularMapsCarryTheAnswerAlong() {
    for (int i = 0; i < 400; i++) {
      assertCarriedAlong(Problems.any(random), Problems.EDGES.get(i % Problems.EDGES.size()));
    }
  }

  @Test
  void soTheyDoWithThousandsOfDigits() {
    for (int i = 0; i < 6; i++) {
      assertCarriedAlong(Problems.disc(random, 6, 8, i), 3500);
    }
  }

  private void assertCarriedAlong(Problem problem, int bits) {
    List<Vec> basis = Problems.basis(random, bits);
    Vec shift = Problems.vector(random, bits);
    Result before = problem.region().solve(problem.objective());
    Result after = solve(problem.mapped(basis.get(0), basis.get(1), shift));
    assertEquals(before.getClass(), after.getClass());
    if (before instanceof Result.Optimal old && after instanceof Result.Optimal mapped) {
      assertEquals(old.value(), mapped.value().add(Rational.of(problem.form().dot(shift))));
      assertEquals(old.optima().orElseThrow().count(), mapped.optima().orElseThrow().count());
    }
  }

  private static Result solve(Problem problem) {
    return Answers.verified(problem.region(), problem.objective());
  }
}
