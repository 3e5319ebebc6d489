package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twip.survey.Samples.region;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.twip.Hull;
import org.twip.Point;
import org.twip.Region;
import org.twip.Variable;
import org.twip.polygon.HalfPlane;
import org.twip.survey.Samples.Motion;

class RealHullTest {
  private final Random random = new Random(1);

  private static void assertHull(String expected, Region region) {
    Shapes.assertHull(expected, region.realHull());
  }

  @Test
  void boundedShapes() {
    assertHull("[] []", region(0, 0, -1));
    assertHull("[] []", region(1, 1, 0, -2, -2, -1));
    assertHull("[(0, 0)] []", region(1, 1, 0, -1, 0, 0, 0, -1, 0));
    assertHull("[(1/2, 0), (1/2, 3)] []", region(2, 0, 1, -2, 0, -1, 0, 1, 3, 0, -1, 0));
    assertHull(
        "[(0, 0), (4, 0), (3, 3/2), (0, 3)] []", region(6, 4, 24, 1, 2, 6, -1, 0, 0, 0, -1, 0));
  }

  @Test
  void unboundedShapes() {
    assertHull("[(0, 0)] [(1, 0), (0, 1), (-1, 0), (0, -1)]", region(0, 0, 0));
    assertHull("[(0, 1/2)] [(1, 0), (0, -1), (-1, 0)]", region(0, 2, 1, 0, 1, 1));
    assertHull("[(0, 0), (1/2, 1/2)] [(1, -1), (-1, 1)]", region(2, 2, 2, -1, -1, 0));
    assertHull("[(1/2, 0)] [(0, 1), (0, -1)]", region(2, 0, 1, -4, 0, -2));
    assertHull("[(1, 1)] [(1, 1)]", region(1, -1, 0, -1, 1, 0, -1, 0, -1));
    assertHull("[(0, 0)] [(0, 1), (1, 0)]", region(-2, 0, 0, 0, -3, 0));
    assertHull("[(0, 0), (2, 0)] [(0, 1)]", region(-1, 0, 0, 1, 0, 2, 0, -1, 0));
  }

  @Test
  void strictRowsAreClosedUnlessTheyLeaveNothing() {
    Region.Builder triangle = Region.builder().greaterThan(1, 0, 0).greaterThan(0, 1, 0);
    assertHull("[(0, 0)] [(0, 1), (1, 0)]", triangle.build());
    assertHull("[(0, 0), (1, 0), (0, 1)] []", triangle.lessThan(1, 1, 1).build());
    assertHull("[] []", triangle.lessThan(0, 0, 0).build());
    assertHull("[] []", Region.builder().lessThan(1, 1, 0).atLeast(1, 1, 0).build());
    assertHull("[(0, 0)] [(1, 0)]", Region.builder().equalTo(0, 1, 0).greaterThan(1, 0, 0).build());
  }

  @Test
  void continuousVariablesChangeNothing() {
    Region region = region(2, 0, 1, 0, 2, 1);
    assertEquals(region.realHull(), region.withContinuous(Set.of(Variable.X)).realHull());
  }

  @Test
  void agreesWithAllCrossingsOfTinyRows() {
    for (int i = 0; i < 2000; i++) {
      check(Samples.tiny(random));
    }
  }

  @Test
  void agreesWithAllCrossingsAtTheEndsOfWords() {
    for (int i = 0; i < 300; i++) {
      List<HalfPlane> rows = new ArrayList<>();
      for (int j = 0; j < 5; j++) {
        long c = Samples.edge(random);
        rows.add(HalfPlane.of(Samples.edge(random), Samples.edge(random), Math.max(c, -c)));
      }
      check(rows);
    }
  }

  @Test
  void movesWithTheRows() {
    for (int bits : new int[] {12, 26, 31, 60, 500}) {
      List<HalfPlane> rows = Samples.disc(random, 60, 40);
      Motion motion = Motion.random(random, bits);
      assertEquals(
          region(rows).realHull().vertices().stream()
              .map(motion::apply)
              .collect(Collectors.toSet()),
          Set.copyOf(region(motion.apply(rows)).realHull().vertices()));
    }
  }

  private static void check(List<HalfPlane> rows) {
    Hull hull = region(rows).realHull();
    List<Point> corners = BruteForce.corners(rows);
    if (hull.rays().isEmpty()) {
      assertEquals(BruteForce.wrap(corners), hull.vertices(), rows::toString);
    } else if (!corners.isEmpty()) {
      assertEquals(
          corners,
          hull.vertices().stream().sorted(BruteForce.BY_X_THEN_Y).toList(),
          rows::toString);
      Shapes.assertConvex(hull);
    }
    List<HalfPlane> cone =
        rows.stream().map(row -> HalfPlane.of(row.normal(), BigInteger.ZERO)).toList();
    assertTrue(hull.vertices().stream().allMatch(p -> BruteForce.holds(rows, p)), rows::toString);
    assertTrue(hull.rays().stream().allMatch(ray -> BruteForce.holds(cone, ray)), rows::toString);
    for (HalfPlane row : cone) {
      for (var along : List.of(row.normal().turned(), row.normal().turned().negate())) {
        Point ray = Point.of(along.primitive().x(), along.primitive().y());
        if (!hull.vertices().isEmpty() && !along.isZero() && BruteForce.holds(cone, ray)) {
          assertTrue(hull.rays().contains(ray), rows::toString);
        }
      }
    }
  }
}
