package org.twip.cli.support;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.twip.Point;
import org.twip.formats.Problem;

/** The lattice points of a problem, for {@code points} and for its task in {@code batch}. */
public final class Listing {
  private Listing() {}

  /** Returns the points, best first and lazily, or refuses if they have no first. */
  public static Iterator<Point> of(Problem problem) {
    Refusal.requireIntegers(problem, "points");
    try {
      return problem.region().points(problem.objective()).iterator();
    } catch (NoSuchElementException noFirst) {
      throw new Refusal(String.valueOf(noFirst.getMessage()), noFirst);
    }
  }
}
