package org.twip.survey;

import java.math.BigInteger;
import java.util.OptionalInt;
import org.twip.arithmetic.Fraction;
import org.twip.arithmetic.Integers;
import org.twip.arithmetic.WordOverflow;
import org.twip.arithmetic.Words;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Table;

/** Where the lines of a table's rows cross: each question in machine words first, then exactly. */
final class RowCrossings {
  /**
   * A term of the determinant has the error 4·2^-53 of its minor, and 2^-53 from each of a
   * conversion, a product and two sums. That is under 16·2^-53 of the terms' magnitudes.
   */
  private static final double DETERMINANT_ERROR = 0x1p-49;

  private final Table rows;

  RowCrossings(Table rows) {
    this.rows = rows;
  }

  /** Returns the x at which two rows cross. They must not be parallel. */
  Fraction x(int i, int j) {
    HalfPlane p = rows.get(i);
    HalfPlane q = rows.get(j);
    return new Fraction(Integers.cross(p.c(), q.b(), q.c(), p.b()), p.normal().cross(q.normal()));
  }

  /** Returns the floor of {@link #x}. */
  BigInteger floorX(int i, int j) {
    if (isWord(i) && isWord(j)) {
      try {
        return BigInteger.valueOf(wordFloorX(i, j));
      } catch (WordOverflow tooWide) {
        return x(i, j).floor();
      }
    }
    return x(i, j).floor();
  }

  long wordFloorX(int i, int j) throws WordOverflow {
    long minor = Words.dot(rows.a(i), rows.b(j), rows.a(j), -rows.b(i));
    long sign = Long.signum(minor);
    return Words.floorDivDot(
        rows.c(i), sign * rows.b(j), rows.c(j), -sign * rows.b(i), Math.abs(minor));
  }

  /** Returns the sign of the determinant of three rows, which is 0 if they cross in one point. */
  int orientation(int i, int j, int k) {
    OptionalInt quick = filteredOrientation(i, j, k);
    return quick.isPresent() ? quick.getAsInt() : exactOrientation(i, j, k);
  }

  /** Returns the sign if doubles settle it. */
  OptionalInt filteredOrientation(int i, int j, int k) {
    if (!isWord(i) || !isWord(j) || !isWord(k)) {
      return OptionalInt.empty();
    }
    double first = term(i, j, k);
    double second = term(j, k, i);
    double third = term(k, i, j);
    double sum = first + second + third;
    double error = DETERMINANT_ERROR * (Math.abs(first) + Math.abs(second) + Math.abs(third));
    return Math.abs(sum) >= error ? OptionalInt.of((int) Math.signum(sum)) : OptionalInt.empty();
  }

  int exactOrientation(int i, int j, int k) {
    HalfPlane p = rows.get(i);
    HalfPlane q = rows.get(j);
    HalfPlane r = rows.get(k);
    return Integers.dot(p.c(), q.normal().cross(r.normal()), q.c(), r.normal().cross(p.normal()))
        .add(r.c().multiply(p.normal().cross(q.normal())))
        .signum();
  }

  private double term(int i, int j, int k) {
    return (double) rows.c(i) * Words.dotAsDouble(rows.a(j), rows.b(k), rows.a(k), -rows.b(j));
  }

  /** Tells whether the columns hold a row, and its b can be negated. */
  private boolean isWord(int row) {
    return rows.isNarrow(row) && rows.b(row) != Long.MIN_VALUE;
  }
}
