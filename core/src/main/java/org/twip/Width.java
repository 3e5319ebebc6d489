package org.twip;

/** The lattice width of a real region: its least extent along a nonzero integer direction. */
public sealed interface Width {
  /**
   * The region has a finite width.
   *
   * @param value the greatest minus the least of direction·(x, y) over the region
   * @param direction coprime integers that give the least such value, the first nonzero one
   *     positive; the shortest of them, if several do
   */
  record Finite(Rational value, Point direction) implements Width {}

  /** The region is unbounded along every direction. */
  record Infinite() implements Width {}

  /** The region has no real point. */
  record Empty() implements Width {}
}
