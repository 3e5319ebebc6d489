package org.twip.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.Answers;
import org.twip.Problems;
import org.twip.Problems.Problem;
import org.twip.lattice.Vec;
import org.twip.paper.PaperMethod;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Outcome;
import org.twip.polygon.Table;
import org.twip.search.Search;

class FilterTest {
  private final Random random = new Random(15);
  private int fallbacks;

  @Test
  void agreesWithThePaperOnManyRowsOfAnyKind() {
    for (int i = 0; i < 150; i++) {
      Problem problem = i % 3 == 0 ? hiddenAmongCopies(Problems.any(random)) : someDisc();
      Table table = Table.of(problem.rows());
      Decision decision = filter(problem.form()).decide(Rows.of(table));
      Outcomes.assertPlain(table, problem.form(), decision.outcome());
      Subset support = decision.support();
      Outcomes.assertPlain(support.table(), problem.form(), decision.outcome());
      for (int row = 0; row < support.size(); row++) {
        assertEquals(table.get((int) support.index(row)), support.table().get(row));
      }
      if (i % 5 == 0) {
        Answers.verified(problem.region(), problem.objective());
      }
    }
    assertEquals(0, fallbacks);
  }

  @Test
  void onePassNearlyAlwaysDoesForADiscHoweverOrderedOrSheared() {
    Problem disc = Problems.disc(random, 20_000, 26, 26);
    List<HalfPlane> sorted = new ArrayList<>(disc.rows());
    sorted.sort(Comparator.comparing(r -> Math.atan2(r.b().doubleValue(), r.a().doubleValue())));
    List<Vec> shear = Problems.basis(random, 8);
    for (List<HalfPlane> rows : List.of(disc.rows(), sorted)) {
      Table plain = Table.of(rows);
      Table sheared =
          Table.of(
              new Problem(rows, disc.form()).mapped(shear.get(0), shear.get(1), Vec.ZERO).rows());
      int passes = 0;
      for (int i = 0; i < 20; i++) {
        Vec form = Vec.of(random.nextInt(-999, 999), random.nextInt(1, 999));
        passes += passes(plain, form);
        passes += passes(sheared, new Vec(form.dot(shear.get(0)), form.dot(shear.get(1))));
      }
      assertTrue(passes >= 40 && passes <= 42, passes + " passes");
    }
  }

  @Test
  void aSpentBudgetSendsStoredRowsToTheFallback() {
    Problem problem = Problems.disc(random, 3000, 20, 20);
    Table table = Table.of(problem.rows());
    for (int budget = 0; budget <= 4; budget++) {
      fallbacks = 0;
      Outcome outcome = filter(problem.form(), budget).decide(Rows.of(table)).outcome();
      Outcomes.assertPlain(table, problem.form(), outcome);
      assertEquals(budget < 2, fallbacks > 0, "budget " + budget);
    }
  }

  @Test
  void rowsThatAreNotStoredGoOnWithoutABudget() {
    Table table = hiddenFromTheSample();
    int[] passes = {0};
    Outcome outcome = filter(Vec.UNIT_X, 0).decide(generated(table, 3, passes)).outcome();
    Outcomes.assertPlain(table, Vec.UNIT_X, outcome);
    assertTrue(passes[0] > 1);
  }

  @Test
  void theLoopPassesOverNoRowThatCutsACoveredPoint() {
    int covered = 0;
    for (int i = 0; i < 20_000; i++) {
      Vec center = Problems.vector(random, 1 + random.nextInt(60));
      Vec u = Problems.vector(random, 1 + random.nextInt(14));
      Vec v = Problems.vector(random, 1 + random.nextInt(14));
      Vec point = center.plus(u).minus(v).plus(Problems.vector(random, 1 + random.nextInt(8)));
      Vec normal = i % 2 == 0 ? Problems.vector(random, 3) : u.turned();
      HalfPlane cut = HalfPlane.of(normal, normal.dot(point).subtract(BigInteger.ONE));
      Parallelogram room = new Parallelogram(center, u, v);
      if (room.covers(point)) {
        covered++;
        // Each of seven places, among rows that hold everywhere: a turn of four, and the rest.
        List<HalfPlane> rows = new ArrayList<>(Collections.nCopies(6, HalfPlane.of(0, 0, 0)));
        rows.add(i % 7, cut);
        int[] found = new int[7];
        assertEquals(1, room.suspects(Table.of(rows), 0, 7, found));
        assertEquals(i % 7, found[0]);
      }
      assertFalse(room.covers(center.plus(u).minus(v)));
    }
    assertTrue(covered > 1000);
  }

  /** The sampled rows say little, and every other row cuts off their answer. */
  private Table hiddenFromTheSample() {
    int size = 10_000;
    Table table = new Table(size);
    for (int row = 0; row < size; row++) {
      table.add(1, 0, 2L * size - row);
    }
    Sample places = Filter.placesIn(size);
    for (int place = 0; place < places.size(); place++) {
      table.set((int) places.index(place), 1, 0, 3L * size);
    }
    return table;
  }

  private Problem someDisc() {
    int bits = List.of(3, 15, 27, 31, 53, 64).get(random.nextInt(6));
    Problem disc = Problems.disc(random, 250 + random.nextInt(900), bits, random.nextInt(bits));
    List<HalfPlane> half = disc.rows().stream().filter(row -> row.a().signum() > 0).toList();
    return random.nextInt(4) == 0 ? new Problem(half, disc.form()) : disc;
  }

  private Problem hiddenAmongCopies(Problem problem) {
    List<HalfPlane> rows = new ArrayList<>();
    List<HalfPlane> copied = problem.rows().subList(0, random.nextInt(problem.rows().size() + 1));
    while (rows.size() < 600) {
      rows.add(
          copied.isEmpty()
              ? HalfPlane.of(0, 0, 0)
              : copied.get(random.nextInt(copied.size())).loosened(new BigInteger(9, random)));
    }
    problem.rows().forEach(row -> rows.add(random.nextInt(rows.size()), row));
    return new Problem(rows, problem.form());
  }

  private int passes(Table table, Vec form) {
    int[] passes = {0};
    Decision decision = filter(form).decide(generated(table, 1, passes));
    assertTrue(decision.support().size() <= Filter.FEW);
    return passes[0];
  }

  private static Rows generated(Table table, int threads, int[] passes) {
    return new GeneratedRows(
        table.size(),
        (index, abc) -> {
          int row = (int) index;
          System.arraycopy(new long[] {table.a(row), table.b(row), table.c(row)}, 0, abc, 0, 3);
        },
        threads,
        (pass, rowsRead) -> passes[0] = pass);
  }

  private Filter filter(Vec form) {
    return filter(form, Filter.BUDGET);
  }

  private Filter filter(Vec form, int budget) {
    return new Filter(
        few -> Search.AUTO.decide(Rows.of(few), form).outcome(),
        all -> {
          fallbacks++;
          return PaperMethod.maximize(all, form);
        },
        budget);
  }
}
