package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twip.survey.Samples.region;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.Hull;
import org.twip.Point;
import org.twip.Region;
import org.twip.polygon.HalfPlane;
import org.twip.survey.Samples.Motion;

class IntegerHullTest {
  private final Random random = new Random(7);

  @Test
  void boundedShapes() {
    Shapes.assertHull("[] []", region(0, 0, -1).hull());
    Shapes.assertHull("[] []", region(2, 2, 3, -4, 0, -1, 0, -4, -1).hull());
    Shapes.assertHull("[(0, 0)] []", region(2, 2, 1, -1, 0, 0, 0, -1, 0).hull());
    Shapes.assertHull("[(0, 0), (0, 3)] []", region(2, 0, 1, -2, 0, 1, 0, 1, 3, 0, -1, 0).hull());
    Shapes.assertHull("[(0, 0), (6, 4)] []", region(2, -3, 0, -2, 3, 0, 1, 0, 8, -1, 0, 2).hull());
    Shapes.assertHull(
        "[(0, 0), (4, 0), (2, 2), (0, 3)] []",
        region(6, 4, 24, 1, 2, 6, -1, 0, 0, 0, -1, 0).hull());
  }

  @Test
  void unboundedShapes() {
    Shapes.assertHull("[] []", region(3, -3, 2, -3, 3, -1).hull());
    Shapes.assertHull("[] []", region(3, -3, 2, -3, 3, -1, 1, 0, 0).hull());
    Shapes.assertHull("[(0, 0)] [(1, 0), (0, 1), (-1, 0), (0, -1)]", region().hull());
    Shapes.assertHull("[(0, 1)] [(1, -1), (-1, -1), (-1, 1)]", region(2, 2, 3).hull());
    Shapes.assertHull("[(-3, -4)] [(-7, 5), (5, 7), (7, -5)]", region(-10, -14, 87).hull());
    Shapes.assertHull("[(-1, 0), (2, 3)] [(1, -1), (-1, 1)]", region(2, 2, 11, -2, -2, 3).hull());
    Shapes.assertHull("[(1, 0)] [(0, 1), (0, -1)]", region(2, 0, 3, -2, 0, -1).hull());
    Shapes.assertHull("[(3, 2)] [(3, 2)]", region(2, -3, 0, -2, 3, 0, -1, 0, -1).hull());
    Shapes.assertHull(
        "[(0, 2), (1, 1), (3, 0)] [(0, 1), (1, 0)]", region(-2, -3, -5, -1, 0, 0, 0, -1, 0).hull());
  }

  @Test
  void strictRowsLoseTheirBoundary() {
    Region.Builder open = Region.builder().greaterThan(1, 0, 0).greaterThan(0, 1, 0);
    Shapes.assertHull("[(1, 1), (2, 1), (1, 2)] []", open.lessThan(1, 1, 4).build().hull());
  }

  @Test
  void agreesWithBruteForceOnPolygonsAndSlivers() {
    for (int i = 0; i < 300; i++) {
      List<HalfPlane> rows = Samples.boxed(random, 25);
      assertEquals(
          new Hull(BruteForce.wrap(BruteForce.columnEnds(rows, 25)), List.of()),
          region(rows).hull(),
          rows::toString);
    }
  }

  /** An unbounded hull is right if it is convex, lies in the region, and misses no point. */
  @Test
  void holdsAllPointsOfAnUnboundedRegion() {
    for (int i = 0; i < 300; i++) {
      List<HalfPlane> rows = Samples.tiny(random);
      Hull hull = region(rows).hull();
      List<Point> points = BruteForce.columnEnds(rows, 30);
      assertEquals(points.isEmpty(), hull.vertices().isEmpty(), rows::toString);
      if (!hull.rays().isEmpty() && !BruteForce.corners(rows).isEmpty()) {
        assertEquals(region(rows).realHull().rays(), hull.rays());
        Shapes.assertConvex(hull);
        assertTrue(hull.vertices().stream().allMatch(p -> BruteForce.holds(rows, p)));
        assertTrue(points.stream().allMatch(p -> Shapes.holds(hull, p)), rows::toString);
      }
    }
  }

  @Test
  void movesWithTheRows() {
    for (int bits : new int[] {3, 8, 15, 25, 31, 53, 57, 63, 100}) {
      for (int i = 0; i < 12; i++) {
        List<HalfPlane> rows = Samples.boxed(random, 25);
        // Without its square, the region is often unbounded.
        rows = i % 2 == 0 ? rows : rows.subList(4, rows.size());
        if (BruteForce.corners(rows).isEmpty()) {
          continue;
        }
        Motion motion = Motion.random(random, bits);
        Hull hull = region(rows).hull();
        List<Point> moved = new ArrayList<>(hull.vertices().stream().map(motion::apply).toList());
        if (hull.rays().isEmpty() && !moved.isEmpty()) {
          Collections.rotate(moved, -moved.indexOf(Collections.min(moved, BruteForce.BY_X_THEN_Y)));
        }
        assertEquals(
            new Hull(moved, hull.rays().stream().map(motion::applyToRay).toList()),
            region(motion.apply(rows)).hull());
      }
    }
  }

  @Test
  void agreesWithTheCountByPicksTheorem() {
    checkPick(Samples.disc(random, 1000, 1L << 28));
    checkPick(Samples.disc(random, 1000, 300));
    for (int bits : new int[] {31, 32, 53, 62, 63, 64, 1000}) {
      BigInteger a = new BigInteger(bits, random).setBit(bits - 1);
      BigInteger b = new BigInteger(bits, random).setBit(bits - 1);
      checkPick(
          List.of(
              new HalfPlane(a, b, a.multiply(b).shiftRight(1)),
              new HalfPlane(b.negate(), a, a),
              HalfPlane.of(0, -1, 0)));
    }
  }

  private static void checkPick(List<HalfPlane> rows) {
    assertEquals(
        region(rows).count().value().orElseThrow(), Shapes.countByPick(region(rows).hull()));
  }
}
