package org.twip.lattice;

import java.math.BigInteger;
import org.twip.arithmetic.Matrix;

/**
 * A candidate for a thin direction: the form p·x + q·y, measured against a slope s = n/d.
 *
 * @param form the coprime pair (p, q)
 * @param residue p·d + q·n, which is never negative. The form drifts by r = residue/d for each unit
 *     of x along the slope.
 */
public record Candidate(Vec form, BigInteger residue) {
  /** Returns |q|, the form's change for each unit of height. */
  public BigInteger rise() {
    return form.y().abs();
  }

  Candidate minus(BigInteger factor, Candidate other) {
    return new Candidate(
        form.plus(factor.negate(), other.form), residue.subtract(factor.multiply(other.residue)));
  }

  static Candidate first(Matrix steps, Candidate u, Candidate v) {
    return new Candidate(
        new Vec(steps.first(u.form.x(), v.form.x()), steps.first(u.form.y(), v.form.y())),
        steps.first(u.residue, v.residue));
  }

  static Candidate second(Matrix steps, Candidate u, Candidate v) {
    return new Candidate(
        new Vec(steps.second(u.form.x(), v.form.x()), steps.second(u.form.y(), v.form.y())),
        steps.second(u.residue, v.residue));
  }
}
