package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.twip.Hull;
import org.twip.Point;
import org.twip.arithmetic.Integers;
import org.twip.lattice.Vec;

/** Checks on the form of a hull. */
final class Shapes {
  private Shapes() {}

  static void assertHull(String expected, Hull hull) {
    assertEquals(expected, hull.vertices() + " " + hull.rays());
  }

  /** Counts a bounded hull's points from its area and boundary, and checks that it turns left. */
  static BigInteger countByPick(Hull hull) {
    List<Vec> corners = hull.vertices().stream().map(Samples::vec).toList();
    int size = corners.size();
    BigInteger twice = size == 0 ? BigInteger.ZERO : BigInteger.TWO;
    for (int i = 0; i < size; i++) {
      Vec corner = corners.get(i);
      Vec edge = corners.get((i + 1) % size).minus(corner);
      twice = twice.add(corner.cross(edge)).add(Integers.gcd(edge.x(), edge.y()));
      assertEquals(
          size > 2 ? 1 : 0, edge.cross(corners.get((i + 2) % size).minus(corner)).signum());
    }
    return twice.shiftRight(1);
  }

  /** Checks that an unbounded hull with corners turns left at each of them. */
  static void assertConvex(Hull hull) {
    List<Point> path = path(hull);
    for (int i = 2; i < path.size() && !isRay(hull); i++) {
      assertEquals(
          1, BruteForce.turn(path.get(i - 2), path.get(i - 1), path.get(i)), hull::toString);
    }
  }

  /** Tells whether an unbounded hull with corners holds a point. */
  static boolean holds(Hull hull, Point p) {
    List<Point> path = path(hull);
    for (int i = 1; i < path.size(); i++) {
      if (BruteForce.turn(path.get(i - 1), path.get(i), p) < 0) {
        return false;
      }
    }
    Vec ray = Samples.vec(hull.rays().get(0));
    return !isRay(hull) || Samples.dot(ray, p).compareTo(Samples.dot(ray, path.get(1))) >= 0;
  }

  private static boolean isRay(Hull hull) {
    return hull.vertices().size() == 1 && hull.rays().size() == 1;
  }

  /** Follows the boundary in along the first ray and out along the last. */
  private static List<Point> path(Hull hull) {
    List<Point> path = new ArrayList<>(hull.vertices());
    path.add(plus(path.get(path.size() - 1), hull.rays().get(hull.rays().size() - 1)));
    path.add(0, plus(path.get(0), hull.rays().get(0)));
    return path;
  }

  private static Point plus(Point p, Point ray) {
    return new Point(p.x().add(ray.x()), p.y().add(ray.y()));
  }
}
