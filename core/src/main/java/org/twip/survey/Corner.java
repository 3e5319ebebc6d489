package org.twip.survey;

import java.math.BigInteger;
import org.twip.arithmetic.Fraction;
import org.twip.arithmetic.Integers;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;

/** The real point scaled/denominator, not reduced. The denominator is positive. */
public record Corner(Vec scaled, BigInteger denominator) {
  /** Returns where a side meets the next one counter-clockwise. */
  static Corner of(HalfPlane side, HalfPlane next) {
    return new Corner(
        new Vec(
            Integers.cross(side.c(), next.b(), next.c(), side.b()),
            Integers.cross(side.a(), next.c(), next.a(), side.c())),
        side.normal().cross(next.normal()));
  }

  public Fraction x() {
    return new Fraction(scaled.x(), denominator);
  }

  public Fraction y() {
    return new Fraction(scaled.y(), denominator);
  }

  /** Returns a form's value here. */
  Fraction value(Vec form) {
    return new Fraction(form.dot(scaled), denominator);
  }

  /** Returns a positive multiple of the step from here to another point. */
  Vec toward(Corner other) {
    return other.scaled.times(denominator).minus(scaled.times(other.denominator));
  }

  /** Compares by x, then by y. */
  int compare(Corner other) {
    int byX = x().compareTo(other.x());
    return byX != 0 ? byX : y().compareTo(other.y());
  }
}
