package org.twip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twip.Relation.AT_LEAST;
import static org.twip.Relation.AT_MOST;
import static org.twip.Relation.EQUAL_TO;
import static org.twip.Relation.GREATER_THAN;
import static org.twip.Relation.LESS_THAN;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** True results and every kind of lie, each written out. No solver takes part. */
class CheckerTest {
  private static final List<Row> WORKSHOP =
      List.of(
          Row.of(6, 4, AT_MOST, 24),
          Row.of(1, 2, AT_MOST, 6),
          Row.of(1, 0, AT_LEAST, 0),
          Row.of(0, 1, AT_LEAST, 0));
  private static final Objective PROFIT = Objective.maximize(5, 4);

  /** Pugh's parallelogram: real points, and no lattice point. */
  private static final List<Row> PUGH =
      List.of(
          Row.of(11, 13, AT_LEAST, 27),
          Row.of(11, 13, AT_MOST, 45),
          Row.of(7, -9, AT_LEAST, -10),
          Row.of(7, -9, AT_MOST, 4));

  private static final List<Row> CONE =
      List.of(Row.of(1, -1, AT_MOST, 3), Row.of(0, 1, GREATER_THAN, 0));
  private static final String NEEDLESS = "that no named row is needless";

  @Test
  void acceptsAnOptimumAndSaysWhatItLeftUnchecked() {
    assertEquals(
        new Verdict.Accepted(
            List.of(
                "the number of optima, their step and their range",
                "that the point is the optimum nearest the origin",
                NEEDLESS)),
        workshop(optimal(20, 4, 0, proof(1, 0, 0, 1))));
  }

  @Test
  void acceptsRowsInAnyOrderAndEitherSignOfTheDirection() {
    assertAccepted(workshop(optimal(20, 4, 0, proof(-1, 0, 1, 0))));
    assertAccepted(workshop(optimal(20, 4, 0, proof(0, -1, 1, 3, 0))));
  }

  @Test
  void acceptsInfeasibility() {
    assertEquals(new Verdict.Accepted(List.of(NEEDLESS)), infeasible(PUGH, 1, 0, 0, 1, 2, 3));
  }

  @Test
  void rejectsAWorsePoint() {
    assertRejected(4, "lattice point", workshop(optimal(19, 3, 1, proof(1, 1, 0, 1))));
  }

  @Test
  void rejectsAnInfeasiblePoint() {
    assertRejected(1, "point breaks row 0", workshop(optimal(25, 5, 0, proof(1, 0, 0, 1))));
    assertRejected(1, "point breaks row 3", workshop(optimal(16, 4, -1, proof(1, 0, 0, 1))));
  }

  @Test
  void rejectsAFractionalPoint() {
    Rational half = Rational.of(1, 2);
    for (Point point : List.of(new Point(half, Rational.ZERO), new Point(Rational.ZERO, half))) {
      Result lie =
          new Result.Optimal(PROFIT.valueAt(point), point, Optional.empty(), proof(1, 0, 0, 1));
      assertRejected(1, "point is not a pair of integers", workshop(lie));
    }
  }

  @Test
  void rejectsAWrongValue() {
    assertRejected(1, "value", workshop(optimal(21, 4, 0, proof(1, 0, 0, 1))));
  }

  @Test
  void rejectsAMissingProof() {
    assertRejected(2, "no proof", workshop(optimal(20, 4, 0, Optional.empty())));
    assertRejected(2, "no proof", workshop(new Result.Infeasible(Optional.empty())));
  }

  @Test
  void rejectsAMissingRow() {
    assertRejected(3, "not bounded", workshop(optimal(20, 4, 0, proof(1, 0, 0))));
    assertRejected(3, "not bounded", infeasible(PUGH, 1, 0, 0, 1, 2));
    assertRejected(3, "not bounded", infeasible(PUGH, 1, 0, 0, 1, 3));
  }

  @Test
  void rejectsTooManyRows() {
    assertRejected(
        2,
        "the proof names more than 3 rows",
        workshop(optimal(20, 4, 0, proof(1, 0, 0, 1, 2, 3))));
    assertRejected(2, "more than 4", infeasible(PUGH, 1, 0, 0, 1, 2, 3, 3));
  }

  @Test
  void rejectsAnIndexOutOfRange() {
    for (long index : new long[] {-1, 4, 1L << 32, Long.MIN_VALUE}) {
      assertRejected(2, "no row " + index, workshop(optimal(20, 4, 0, proof(1, 0, 0, 1, index))));
    }
  }

  @Test
  void rejectsADirectionThatIsNotPrimitive() {
    assertRejected(3, "coprime", infeasible(PUGH, 0, 0, 0, 1, 2, 3));
    assertRejected(3, "coprime", infeasible(PUGH, 2, 0, 0, 1, 2, 3));
    assertRejected(3, "coprime", infeasible(PUGH, 3, -6, 0, 1, 2, 3));
    Proof fraction = new Proof(List.of(0L, 1L), new Point(Rational.of(1, 2), Rational.ZERO));
    assertRejected(3, "integers", workshop(optimal(20, 4, 0, Optional.of(fraction))));
  }

  @Test
  void rejectsADirectionOfVeryManyLinesWithoutWalkingThem() {
    Point steep = Point.of(BigInteger.TEN.pow(30), BigInteger.ONE);
    Result lie = new Result.Infeasible(Optional.of(new Proof(List.of(0L, 1L, 2L, 3L), steep)));
    assertRejected(3, "more than 3", Checker.check(PUGH, Objective.NONE, lie));
  }

  @Test
  void rejectsTheProofOfAnotherProblem() {
    assertRejected(3, "more than 3", infeasible(WORKSHOP, 1, 0, 0, 1, 2, 3));
    Result others = optimal(20, 4, 0, proof(1, 0, 0, 1));
    List<Row> wider = List.of(Row.of(6, 4, AT_MOST, 26), WORKSHOP.get(1));
    assertRejected(4, "lattice point", Checker.check(wider, PROFIT, others));
  }

  @Test
  void acceptsARayThatImproves() {
    assertEquals(new Verdict.Accepted(List.of()), cone(Point.of(4, 1), Point.of(1, 1)));
    assertAccepted(cone(Point.of(0, 1), Point.of(2, 4)));
  }

  @Test
  void rejectsFalseRays() {
    assertRejected(1, "does not improve", cone(Point.of(4, 1), Point.of(0, 0)));
    assertRejected(1, "does not improve", cone(Point.of(4, 1), Point.of(0, 1)));
    assertRejected(1, "does not improve", cone(Point.of(4, 1), Point.of(-1, 0)));
    assertRejected(1, "ray leaves row 0", cone(Point.of(0, 1), Point.of(2, 1)));
    assertRejected(1, "point breaks row 1", cone(Point.of(0, 0), Point.of(1, 1)));
    Point fraction = new Point(Rational.of(1, 2), Rational.ONE);
    assertRejected(1, "the ray is not a pair of integers", cone(Point.of(4, 1), fraction));
    assertRejected(1, "the point is not a pair of integers", cone(fraction, Point.of(1, 1)));
  }

  @Test
  void aConstantObjectiveNeedsNoRow() {
    Objective seven = new Objective(Sense.MIN, Rational.ZERO, Rational.ZERO, Rational.of(7));
    assertEquals(
        new Verdict.Accepted(List.of(NEEDLESS)),
        Checker.check(WORKSHOP, seven, optimal(7, 1, 1, proof(1, 0))));
    assertRejected(1, "value", Checker.check(WORKSHOP, seven, optimal(0, 1, 1, proof(1, 0))));
    Result ray = new Result.Unbounded(Point.of(0, 0), Point.of(1, 0));
    assertRejected(1, "does not improve", Checker.check(List.of(), seven, ray));
  }

  @Test
  void anObjectiveInOneVariableIsNotConstant() {
    for (Verdict verdict :
        List.of(
            Checker.check(WORKSHOP, Objective.minimize(1, 0), optimal(0, 0, 0, proof(1, 0, 2))),
            Checker.check(WORKSHOP, Objective.minimize(0, 1), optimal(0, 0, 0, proof(1, 0, 3))))) {
      assertEquals(3, assertInstanceOf(Verdict.Accepted.class, verdict).unchecked().size());
    }
  }

  @Test
  void anyPrimitiveDirectionDoesWhereNoRealPointIsLeft() {
    List<Row> rows =
        List.of(
            Row.of(0, 0, LESS_THAN, 0),
            Row.of(2, 4, EQUAL_TO, 3),
            Row.of(3, -3, AT_LEAST, 1),
            Row.of(3, -3, AT_MOST, 2),
            Row.of(0, 0, AT_MOST, 0));
    assertAccepted(infeasible(rows, 1000, 7, 0));
    assertAccepted(infeasible(rows, 1000, 7, 1));
    assertAccepted(infeasible(rows, 1000, 7, 2, 3));
    assertRejected(3, "not bounded", infeasible(rows, 1000, 7, 4));
  }

  @Test
  void aWholeLatticeLineIsNotEmpty() {
    assertRejected(4, "lattice point", infeasible(List.of(Row.of(2, 4, EQUAL_TO, 6)), 1, 2, 0));
  }

  @Test
  void stopsWhenInterrupted() {
    Result result = optimal(20, 4, 0, proof(1, 0, 0));
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> workshop(result));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  private static Optional<Proof> proof(long dx, long dy, long... rows) {
    return Optional.of(new Proof(LongStream.of(rows).boxed().toList(), Point.of(dx, dy)));
  }

  private static Result optimal(long value, long x, long y, Optional<Proof> proof) {
    return new Result.Optimal(Rational.of(value), Point.of(x, y), Optional.empty(), proof);
  }

  private static Verdict workshop(Result result) {
    return Checker.check(WORKSHOP, PROFIT, result);
  }

  private static Verdict cone(Point point, Point ray) {
    return Checker.check(CONE, Objective.maximize(1, 0), new Result.Unbounded(point, ray));
  }

  private static Verdict infeasible(List<Row> rows, long dx, long dy, long... named) {
    return Checker.check(rows, PROFIT, new Result.Infeasible(proof(dx, dy, named)));
  }

  private static void assertAccepted(Verdict verdict) {
    assertInstanceOf(Verdict.Accepted.class, verdict, verdict::toString);
  }

  private static void assertRejected(int step, String words, Verdict verdict) {
    Verdict.Rejected rejected = assertInstanceOf(Verdict.Rejected.class, verdict);
    assertEquals(step, rejected.step(), rejected::reason);
    assertTrue(rejected.reason().contains(words), rejected::reason);
  }
}
