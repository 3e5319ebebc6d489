package org.twip;

import java.util.Objects;
import java.util.Optional;

/** The answer to a problem: {@link Optimal}, {@link Infeasible} or {@link Unbounded}. */
public sealed interface Result {
  /**
   * A best point exists.
   *
   * @param value the objective's value there
   * @param point the optimal point nearest the origin (then least x, then least y); with a constant
   *     objective, some feasible point, the same on every run
   * @param optima all the optimal points; empty with a constant objective
   * @param proof why nothing is better, if a proof was asked for
   */
  record Optimal(Rational value, Point point, Optional<Optima> optima, Optional<Proof> proof)
      implements Result {
    /** Checks that no component is null. */
    public Optimal {
      Objects.requireNonNull(value, "value");
      Objects.requireNonNull(point, "point");
      Objects.requireNonNull(optima, "optima");
      Objects.requireNonNull(proof, "proof");
    }
  }

  /**
   * No point satisfies the rows with its integer variables whole.
   *
   * @param proof why, if a proof was asked for
   */
  record Infeasible(Optional<Proof> proof) implements Result {
    /** Checks that no component is null. */
    public Infeasible {
      Objects.requireNonNull(proof, "proof");
    }
  }

  /**
   * The objective improves without end.
   *
   * @param point a feasible point
   * @param ray a step in coprime integers that keeps the point feasible and improves the objective,
   *     however often it is taken
   */
  record Unbounded(Point point, Point ray) implements Result {
    /** Checks that no component is null. */
    public Unbounded {
      Objects.requireNonNull(point, "point");
      Objects.requireNonNull(ray, "ray");
    }
  }
}
