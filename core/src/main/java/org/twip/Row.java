package org.twip;

import java.util.Objects;

/**
 * One constraint: a·x + b·y compared with c.
 *
 * @param a the coefficient of x
 * @param b the coefficient of y
 * @param relation how the two sides compare
 * @param c the right side
 */
public record Row(Rational a, Rational b, Relation relation, Rational c) {
  /** Checks that no component is null. */
  public Row {
    Objects.requireNonNull(a, "a");
    Objects.requireNonNull(b, "b");
    Objects.requireNonNull(relation, "relation");
    Objects.requireNonNull(c, "c");
  }

  /** Returns a row of integers. */
  public static Row of(long a, long b, Relation relation, long c) {
    return new Row(Rational.of(a), Rational.of(b), relation, Rational.of(c));
  }

  /** Returns the form {@code 6 x - 4 y <= 24}. */
  @Override
  public String toString() {
    return a + (b.signum() < 0 ? " x - " : " x + ") + b.abs() + " y " + relation.symbol() + " " + c;
  }
}
