package org.twip.lattice;

import java.math.BigInteger;
import org.twip.arithmetic.Bezout;

/**
 * The unimodular change that makes a linear form the first coordinate (section 1). The lattice
 * point with coordinates (X, Y) is X·across + Y·along, and the form's value there is X.
 *
 * <p>For the form 5x + 4y, across is (1, -1) and along is (-4, 5), so (4, 0) has coordinates (20,
 * 4).
 *
 * @param form the form, in coprime integers
 * @param across a step that raises the form by 1
 */
public record Basis(Vec form, Vec across) {
  public static final Basis STANDARD = new Basis(Vec.UNIT_X, Vec.UNIT_X);

  /** Makes the basis for any nonzero multiple of a form, by one extended gcd. */
  public static Basis of(Vec form) {
    Bezout bezout = Bezout.of(form.x(), form.y());
    return new Basis(new Vec(bezout.p(), bezout.q()), new Vec(bezout.x(), bezout.y()));
  }

  /** Makes the basis for a form with no gcd, given a partner with which it has determinant ±1. */
  public static Basis of(Vec form, Vec partner) {
    return new Basis(form, partner.turned().times(partner.cross(form)));
  }

  /** Returns the shortest step that leaves the form as it is. */
  public Vec along() {
    return form.turned();
  }

  /** Returns the vector with the given coordinates. */
  public Vec vector(BigInteger x, BigInteger y) {
    return across.times(x).plus(y, along());
  }

  /** Rewrites a form on the coordinates (X, Y) as a form on the plane. */
  public Vec form(Vec onCoordinates) {
    return form.times(onCoordinates.x()).plus(onCoordinates.y(), across.turned());
  }
}
