package org.twip;

import java.util.List;

/**
 * The convex hull of a region's lattice points: the hull of {@code vertices}, plus any nonnegative
 * combination of {@code rays}.
 *
 * @param vertices the corners, counter-clockwise: none for the empty set, one for a point, two for
 *     a segment. A bounded hull starts at its least x, then least y. A hull that holds a whole line
 *     has no corner, so each of its boundary lines gives its lattice point nearest the origin, and
 *     the plane gives the origin.
 * @param rays directions in coprime integers; empty if the hull is bounded. Where there are
 *     corners, the first ray leaves the first corner and the last ray leaves the last. A line or
 *     strip has 2 rays, a half-plane 3 and the plane 4.
 */
public record Hull(List<Point> vertices, List<Point> rays) {
  /** Copies the lists. */
  public Hull {
    vertices = List.copyOf(vertices);
    rays = List.copyOf(rays);
  }
}
