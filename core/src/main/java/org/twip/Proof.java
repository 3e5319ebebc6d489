package org.twip;

import java.util.List;
import java.util.Objects;

/**
 * Why no lattice point is better than an optimum, or why there is none at all. {@link Checker}
 * confirms it.
 *
 * @param rows positions in the problem's rows, from 0 and rising: at most 3 for an optimum and 4
 *     for infeasibility, none of them needless; {@code long}s, since a {@link GeneratedRegion} may
 *     have more rows than an {@code int} counts
 * @param direction coprime integers, along which those rows leave at most 3 lattice lines
 */
public record Proof(List<Long> rows, Point direction) {
  /** Copies the rows and checks that no component is null. */
  public Proof {
    rows = List.copyOf(rows);
    Objects.requireNonNull(direction, "direction");
  }
}
