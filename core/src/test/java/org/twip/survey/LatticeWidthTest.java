package org.twip.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twip.survey.Samples.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twip.Hull;
import org.twip.Point;
import org.twip.Rational;
import org.twip.Region;
import org.twip.Width;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Table;
import org.twip.survey.Samples.Motion;

class LatticeWidthTest {
  private final Random random = new Random(2);

  private static void assertWidth(String expected, Region region) {
    Width.Finite width = assertInstanceOf(Width.Finite.class, region.width());
    assertEquals(expected, width.value() + " " + width.direction());
  }

  @Test
  void degenerateShapes() {
    assertEquals(new Width.Empty(), region(1, 0, 0, -1, 0, -1).width());
    assertEquals(new Width.Infinite(), region().width());
    assertEquals(new Width.Infinite(), region(1, 2, 3).width());
    assertEquals(new Width.Infinite(), region(1, 0, 0, -1000, 1, 0).width());
    assertWidth("0 (1, 0)", region(1, 1, 0, -1, 0, 0, 0, -1, 0));
    assertWidth("0 (2, -3)", region(4, -6, 1, -4, 6, -1, 1, 0, 9, -1, 0, 9));
    assertWidth("1/3 (1, -1)", region(3, -3, 2, -3, 3, -1));
    assertWidth("7/2 (0, 1)", region(0, 2, 7, 0, -1, 0, 1, 1, 0));
  }

  @Test
  void strictRowsCountAsClosedUnlessTheyLeaveNothing() {
    assertWidth("1 (1, 0)", Region.builder().greaterThan(1, 0, 0).lessThan(1, 0, 1).build());
    assertEquals(
        new Width.Empty(), Region.builder().greaterThan(1, 0, 0).atMost(1, 0, 0).build().width());
  }

  @Test
  void directionOfATable() {
    List<HalfPlane> strip = List.of(HalfPlane.of(-2, 4, 1), HalfPlane.of(1, -2, 5));
    assertEquals(Optional.of(Vec.of(1, -2)), LatticeWidth.direction(Table.of(strip)));
    assertEquals(Optional.empty(), LatticeWidth.direction(Table.of(strip.subList(0, 1))));
  }

  @Test
  void agreesWithAllShortDirections() {
    for (int i = 0; i < 1200; i++) {
      List<HalfPlane> rows = i % 6 == 0 ? Samples.boxed(random, 9) : Samples.tiny(random);
      Hull hull = region(rows).realHull();
      if (hull.rays().isEmpty() && !hull.vertices().isEmpty()) {
        check(rows, hull.vertices());
      }
    }
  }

  /** Four directions tie in a diamond and three in a triangle, and a shear reorders them. */
  @Test
  void tiesGoToTheShortestDirection() {
    List<HalfPlane> diamond =
        List.of(
            HalfPlane.of(1, 1, 1),
            HalfPlane.of(1, -1, 1),
            HalfPlane.of(-1, 1, 1),
            HalfPlane.of(-1, -1, 1));
    List<HalfPlane> triangle =
        List.of(HalfPlane.of(1, 1, 1), HalfPlane.of(-1, 0, 0), HalfPlane.of(0, -1, 0));
    for (int i = 0; i < 150; i++) {
      List<HalfPlane> rows = Motion.random(random, 3).apply(i % 3 == 0 ? triangle : diamond);
      check(rows, BruteForce.corners(rows));
    }
  }

  @Test
  void survivesHugeUnimodularMaps() {
    for (int bits : new int[] {8, 15, 25, 31, 53, 63, 200, 4000}) {
      List<HalfPlane> rows = Samples.disc(random, 12, 50);
      Region moved = region(Motion.random(random, bits).apply(rows));
      Width.Finite width = assertInstanceOf(Width.Finite.class, moved.width());
      assertEquals(((Width.Finite) region(rows).width()).value(), width.value());
      assertEquals(
          width.value(),
          BruteForce.extent(moved.realHull().vertices(), Samples.vec(width.direction())));
    }
  }

  private static void check(List<HalfPlane> rows, List<Point> corners) {
    Width.Finite width = assertInstanceOf(Width.Finite.class, region(rows).width());
    Vec found = Samples.vec(width.direction());
    assertTrue(found.isForward());
    assertEquals(BruteForce.extent(corners, found), width.value());
    record Entry(Vec form, Rational extent) {}
    List<Entry> entries = new ArrayList<>(List.of(new Entry(found, width.value())));
    for (int x = 0; x <= 7; x++) {
      for (int y = x == 0 ? 1 : -7; y <= 7; y++) {
        entries.add(new Entry(Vec.of(x, y), BruteForce.extent(corners, Vec.of(x, y))));
      }
    }
    entries.sort(
        Comparator.comparing(Entry::extent)
            .thenComparing(entry -> entry.form().dot(entry.form()))
            .thenComparing(entry -> entry.form().x().negate())
            .thenComparing(entry -> entry.form().y().negate()));
    assertEquals(entries.get(0).form(), found, rows::toString);
  }
}
