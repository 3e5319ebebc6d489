package org.twip.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.Answers;
import org.twip.Problems;
import org.twip.Problems.Problem;
import org.twip.arithmetic.WordOverflow;
import org.twip.lattice.Vec;
import org.twip.paper.PaperMethod;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Outcome;
import org.twip.polygon.Table;
import org.twip.search.Search;

class WalksTest {
  private final Random random = new Random(14);

  @Test
  void eachAgreesWithThePaperAroundEveryEdgeAndMostlyAnswers() {
    int byWords = 0;
    int byWideNumbers = 0;
    for (int i = 0; i < 3000; i++) {
      Problem problem = Problems.any(random);
      Table table = Table.of(problem.rows());
      byWords += agrees(table, problem.form(), WordWalk.maximize(table, problem.form()));
      byWideNumbers += agrees(table, problem.form(), WideWalk.maximize(table, problem.form()));
    }
    assertTrue(byWords > 1500 && byWords < 2700, "by words: " + byWords);
    assertTrue(byWideNumbers > 2990, "by wide numbers: " + byWideNumbers);
  }

  @Test
  void wordsAreEnoughForThirtyBits() {
    for (int i = 0; i < 1000; i++) {
      Problem problem =
          i % 2 == 0 ? Problems.sliver(random, 29) : Problems.disc(random, 40, 15, 14);
      Table table = Table.of(problem.rows());
      assertEquals(1, agrees(table, problem.form(), WordWalk.maximize(table, problem.form())));
    }
  }

  /** The word walk bases its segment on another point than the paper does, which shows who ran. */
  @Test
  void eachMethodTakesItsOwnPath() {
    int told = 0;
    for (int i = 0; i < 20; i++) {
      Problem problem = Problems.disc(random, i % 2 == 0 ? 40 : 400, 15, 14);
      Table table = Table.of(problem.rows());
      Outcome plain = PaperMethod.maximize(table, problem.form());
      Decision paper = Search.PAPER.decide(Rows.of(table), problem.form());
      assertEquals(plain, paper.outcome());
      assertEquals(table.size(), paper.support().size());
      Decision auto = Search.AUTO.decide(Rows.of(table), problem.form());
      assertTrue(auto.support().size() <= Filter.FEW);
      assertEquals(WordWalk.maximize(auto.support().table(), problem.form()), auto.outcome());
      told += auto.outcome().equals(plain) ? 0 : 1;
    }
    assertTrue(told > 10, "told apart: " + told);
  }

  @Test
  void theWedgeFindsTheFirstColumnWithAPoint() throws WordOverflow {
    for (int i = 0; i < 30_000; i++) {
      long c = random.nextInt(1, 14);
      long g = random.nextInt(1, 14);
      long a = random.nextInt(-40, 40);
      long d = Math.floorDiv(a * g, c) - random.nextInt(3);
      long b = random.nextInt(-40, 40);
      long e = b * g / c + random.nextInt(-1, 2);
      long t = 0;
      while (t < 200 && Math.floorDiv(a + b * t, c) * g < d + e * t) {
        t++;
      }
      assertEquals(t < 200 ? t : Wedge.NONE, Wedge.first(a, b, c, d, e, g));
    }
  }

  @Test
  void aStaircaseExhaustsEachBudgetAndThePaperTakesOver() {
    Problem shorter = staircase(WideWalk.BUDGET - 2);
    assertNotNull(WideWalk.maximize(Table.of(shorter.rows()), shorter.form()));
    Problem longer = staircase(WordWalk.BUDGET - 4);
    assertNotNull(WordWalk.maximize(Table.of(longer.rows()), longer.form()));
    Problem problem = staircase(WordWalk.BUDGET + 4);
    assertNull(WordWalk.maximize(Table.of(problem.rows()), problem.form()));
    assertNull(WideWalk.maximize(Table.of(problem.rows()), problem.form()));
    Answers.verified(problem.region(), problem.objective());
  }

  /**
   * Rows under y = 1/2, and over a floor that falls leftward through 0 ever more slowly. Each floor
   * row, taken alone, lets y = 0 in just where the next one is tighter.
   */
  private static Problem staircase(int steps) {
    List<HalfPlane> rows = new ArrayList<>(List.of(HalfPlane.of(0, 2, 1)));
    for (int k = 0; k < steps; k++) {
      // The line through (-k, 2^-(k+2)) and (-k - 1, 0).
      rows.add(
          HalfPlane.of(
              new Vec(BigInteger.ONE, BigInteger.valueOf(-4).shiftLeft(k)),
              BigInteger.valueOf(-k - 1)));
    }
    rows.add(HalfPlane.of(1, 0, 0));
    return new Problem(rows, Vec.UNIT_X);
  }

  private static int agrees(Table table, Vec form, Outcome outcome) {
    if (outcome == null) {
      return 0;
    }
    Outcomes.assertPlain(table, form, outcome);
    return 1;
  }
}
