package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.twip.Hull;
import org.twip.Point;

/** Checks on the form of a hull. */
final class Shapes {
  private Shapes() {}

  /** Follows an unbounded hull in along its first ray and out along its last: all left turns. */
  static void assertConvex(Hull hull) {
    List<Point> path = new ArrayList<>(hull.vertices());
    List<Point> rays = hull.rays();
    if (path.size() == 1 && rays.size() == 1) {
      return;
    }
    path.add(plus(path.get(path.size() - 1), rays.get(rays.size() - 1)));
    path.add(0, plus(path.get(0), rays.get(0)));
    for (int i = 2; i < path.size(); i++) {
      assertEquals(
          1, BruteForce.turn(path.get(i - 2), path.get(i - 1), path.get(i)), hull::toString);
    }
  }

  static Point plus(Point p, Point ray) {
    return new Point(p.x().add(ray.x()), p.y().add(ray.y()));
  }
}
