package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Random claims, true and false, judged by the checker and by a plain reading of the four steps:
 * the lines come from the crossings of the rows, and the points from a scan. The two must fail at
 * the same step, so the checker is neither laxer nor stricter than its specification.
 */
class CheckerBruteForceTest {
  /** With a, b up to 4 and c up to 8, every crossing of two rows is well inside this box. */
  private static final int BOX = 400;

  private final Random random = new Random(4);

  @Test
  void failsAtTheSameStepAsAPlainReading() {
    int[] outcomes = new int[5];
    for (int trial = 0; trial < 8_000; trial++) {
      boolean optimum = random.nextBoolean();
      List<Row> rows = new ArrayList<>();
      List<long[]> halves = new ArrayList<>();
      for (int i = optimum ? 1 : 0; i < 4; i++) {
        rows.add(randomRow(halves));
      }
      long[] d = {between(2), between(2)};
      Optional<Proof> proof =
          Optional.of(
              new Proof(LongStream.range(0, rows.size()).boxed().toList(), Point.of(d[0], d[1])));
      Objective objective = Objective.NONE;
      Result result = new Result.Infeasible(proof);
      boolean feasible = true;
      if (optimum) {
        long x = between(2);
        long y = between(2);
        long[] g = {between(4), between(4)};
        objective = disguised(g);
        Point point = Point.of(x, y);
        result = new Result.Optimal(objective.valueAt(point), point, Optional.empty(), proof);
        feasible = satisfies(halves, x, y, 1);
        halves.add(rounded(-g[0], -g[1], -g[0] * x - g[1] * y - 1));
      }
      int expected = feasible ? failingStep(halves, d) : 1;
      Verdict verdict = Checker.check(rows, objective, result);
      int step = verdict instanceof Verdict.Rejected rejected ? rejected.step() : 0;
      assertEquals(expected, step, rows + " " + objective + " " + result);
      assertEquals(verdict, checkSheared(rows, objective, result));
      outcomes[step]++;
    }
    for (int step : new int[] {0, 1, 3, 4}) {
      assertTrue(outcomes[step] > 50, Arrays.toString(outcomes));
    }
  }

  /** Checks the same claim after a change of basis that makes every number wide. */
  private Verdict checkSheared(List<Row> rows, Objective objective, Result result) {
    Shear shear = new Shear(Rational.of(random.nextLong()), Rational.of(random.nextLong()));
    List<Row> sheared = new ArrayList<>();
    for (Row row : rows) {
      Point normal = shear.form(new Point(row.a(), row.b()));
      sheared.add(new Row(normal.x(), normal.y(), row.relation(), row.c()));
    }
    Point c = shear.form(new Point(objective.cx(), objective.cy()));
    return Checker.check(
        sheared,
        new Objective(objective.sense(), c.x(), c.y(), objective.constant()),
        result instanceof Result.Optimal best
            ? new Result.Optimal(
                best.value(), shear.point(best.point()), best.optima(), shear.proof(best.proof()))
            : new Result.Infeasible(shear.proof(((Result.Infeasible) result).proof())));
  }

  /** Two shears in a row. A linear form keeps its value at a point when both are mapped. */
  private record Shear(Rational j, Rational k) {
    Point form(Point form) {
      Rational b = form.y().add(j.multiply(form.x()));
      return new Point(form.x().add(k.multiply(b)), b);
    }

    Point point(Point point) {
      Rational x = point.x().subtract(j.multiply(point.y()));
      return new Point(x, point.y().subtract(k.multiply(x)));
    }

    Optional<Proof> proof(Optional<Proof> proof) {
      return proof.map(given -> new Proof(given.rows(), form(given.direction())));
    }
  }

  /** Returns a row scaled by a fraction, and adds its rounded half-planes to the list. */
  private Row randomRow(List<long[]> halves) {
    long a = between(4);
    long b = between(4);
    long twiceC = between(16);
    Relation relation = List.of(Relation.values()).get(random.nextInt(5));
    long strict = relation.isStrict() ? 1 : 0;
    if (relation != Relation.AT_LEAST && relation != Relation.GREATER_THAN) {
      halves.add(rounded(2 * a, 2 * b, twiceC - strict));
    }
    if (relation != Relation.AT_MOST && relation != Relation.LESS_THAN) {
      halves.add(rounded(-2 * a, -2 * b, -twiceC - strict));
    }
    long q = random.nextLong(1, 7);
    return new Row(Rational.of(a, q), Rational.of(b, q), relation, Rational.of(twiceC, 2 * q));
  }

  /** Returns an objective with fractions and a constant, which improves along g. */
  private Objective disguised(long[] g) {
    long q = random.nextLong(1, 7) * (random.nextBoolean() ? 1L : -1L);
    Sense sense = q > 0 ? Sense.MAX : Sense.MIN;
    return new Objective(
        sense, Rational.of(g[0], q), Rational.of(g[1], q), Rational.of(between(9), 7));
  }

  /** Returns 3 or 4, or 0 if both steps pass. */
  private static int failingStep(List<long[]> halves, long[] d) {
    if (gcd(d[0], d[1]) != 1) {
      return 3;
    }
    long[] lines = lines(halves, d, BOX);
    if (lines[1] - lines[0] > 2 || !Arrays.equals(lines, lines(halves, d, 1000 * BOX))) {
      return 3;
    }
    for (long t = lines[0]; t <= lines[1]; t++) {
      for (long free = -BOX; free <= BOX; free++) {
        long x = d[1] == 0 ? t * d[0] : free;
        long y = d[1] == 0 ? free : (t - d[0] * x) / d[1];
        if (satisfies(halves, x, y, 1)) {
          return 4;
        }
      }
    }
    return 0;
  }

  /** Returns the least and greatest integer value of d within a box, from the corners. */
  private static long[] lines(List<long[]> halves, long[] d, long box) {
    List<long[]> all = new ArrayList<>(halves);
    all.add(new long[] {1, 0, box});
    all.add(new long[] {-1, 0, box});
    all.add(new long[] {0, 1, box});
    all.add(new long[] {0, -1, box});
    long[] range = {Integer.MAX_VALUE, Integer.MIN_VALUE};
    for (long[] p : all) {
      for (long[] q : all) {
        long w = p[0] * q[1] - p[1] * q[0];
        long x = p[2] * q[1] - p[1] * q[2];
        long y = p[0] * q[2] - p[2] * q[0];
        if (w > 0 && satisfies(all, x, y, w)) {
          range[0] = Math.min(range[0], -Math.floorDiv(-d[0] * x - d[1] * y, w));
          range[1] = Math.max(range[1], Math.floorDiv(d[0] * x + d[1] * y, w));
        }
      }
    }
    return range;
  }

  /** Tests the point (x/w, y/w). */
  private static boolean satisfies(List<long[]> halves, long x, long y, long w) {
    return halves.stream().allMatch(h -> h[0] * x + h[1] * y <= h[2] * w);
  }

  private static long[] rounded(long a, long b, long c) {
    long gcd = Math.max(1, gcd(a, b));
    return new long[] {a / gcd, b / gcd, Math.floorDiv(c, gcd)};
  }

  private static long gcd(long a, long b) {
    return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValueExact();
  }

  private long between(int limit) {
    return random.nextInt(-limit, limit + 1);
  }
}
