package org.twip.polygon;

import java.math.BigInteger;
import org.twip.lattice.Vec;

/** What comes of making a form greatest over the lattice points of some rows. */
public sealed interface Outcome {
  Outcome EMPTY = new Empty();

  /**
   * A greatest value exists.
   *
   * @param points all the points that have it; their step is the coprime form, turned
   */
  record Best(Segment points) implements Outcome {
    /** Returns the form in coprime integers. */
    public Vec form() {
      return points.step().turned().negate();
    }

    /** Returns the greatest value of {@link #form}. */
    public BigInteger level() {
      return form().dot(points.base());
    }
  }

  /** There is no lattice point. */
  record Empty() implements Outcome {}

  /**
   * No row limits a ray that raises the form. So the form has no greatest value, provided that
   * there is a lattice point at all.
   */
  record Open(Vec ray) implements Outcome {}
}
