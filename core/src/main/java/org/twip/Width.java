package org.twip;

import java.util.Objects;

/**
 * The lattice width of a real region: its least extent along a nonzero integer direction. The
 * boundary of a strict row counts as part of a region that is not empty.
 */
public sealed interface Width {
  /**
   * The region has a finite width.
   *
   * @param value the greatest minus the least of direction·(x, y) over the region
   * @param direction coprime integers that give the least such value, the first nonzero one
   *     positive; of several, the shortest, then that of greatest x, then of greatest y
   */
  record Finite(Rational value, Point direction) implements Width {
    /** Checks that no component is null. */
    public Finite {
      Objects.requireNonNull(value, "value");
      Objects.requireNonNull(direction, "direction");
    }
  }

  /** The region is unbounded along every direction. */
  record Infinite() implements Width {}

  /** The region has no real point. */
  record Empty() implements Width {}
}
