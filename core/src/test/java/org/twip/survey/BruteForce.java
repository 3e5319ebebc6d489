package org.twip.survey;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.twip.Point;
import org.twip.Rational;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;

/** Slow answers that share no method with the fast ones. */
final class BruteForce {
  static final Comparator<Point> BY_X_THEN_Y =
      Comparator.comparing(Point::x).thenComparing(Point::y);

  private BruteForce() {}

  /** Returns the lowest and the highest lattice point of each column within a square. */
  static List<Point> columnEnds(List<HalfPlane> rows, int radius) {
    List<Point> ends = new ArrayList<>();
    for (int x = -radius; x <= radius; x++) {
      int[] column = column(rows, x, radius);
      if (column.length > 0) {
        ends.add(Point.of(x, column[0]));
        ends.add(Point.of(x, column[column.length - 1]));
      }
    }
    return ends;
  }

  static int count(List<HalfPlane> rows, int radius) {
    return IntStream.rangeClosed(-radius, radius).map(x -> column(rows, x, radius).length).sum();
  }

  /** Returns the crossings of two rows that satisfy all rows, sorted. */
  static List<Point> corners(List<HalfPlane> rows) {
    List<Point> corners = new ArrayList<>();
    for (HalfPlane p : rows) {
      for (HalfPlane q : rows) {
        BigInteger minor = p.normal().cross(q.normal());
        if (minor.signum() > 0) {
          corners.add(
              new Point(
                  Rational.of(p.c().multiply(q.b()).subtract(q.c().multiply(p.b())), minor),
                  Rational.of(p.a().multiply(q.c()).subtract(q.a().multiply(p.c())), minor)));
        }
      }
    }
    return corners.stream().distinct().filter(p -> holds(rows, p)).sorted(BY_X_THEN_Y).toList();
  }

  static boolean holds(List<HalfPlane> rows, Point p) {
    return rows.stream()
        .allMatch(row -> Samples.dot(row.normal(), p).compareTo(Rational.of(row.c())) <= 0);
  }

  /** Wraps a string around points, counter-clockwise from the least. */
  static List<Point> wrap(List<Point> points) {
    List<Point> hull = new ArrayList<>();
    Point at = points.stream().min(BY_X_THEN_Y).orElse(null);
    while (at != null && !hull.contains(at)) {
      hull.add(at);
      Point next = at;
      for (Point p : points) {
        int turn = turn(at, next, p);
        if (turn < 0 || (turn == 0 && distance(at, p).compareTo(distance(at, next)) > 0)) {
          next = p;
        }
      }
      at = next;
    }
    return hull;
  }

  static Rational extent(List<Point> corners, Vec form) {
    List<Rational> values = corners.stream().map(p -> Samples.dot(form, p)).sorted().toList();
    return values.get(values.size() - 1).subtract(values.get(0));
  }

  /** Returns 1 if the way from p through q to r bends left, and -1 if it bends right. */
  static int turn(Point p, Point q, Point r) {
    return q.x()
        .subtract(p.x())
        .multiply(r.y().subtract(p.y()))
        .compareTo(q.y().subtract(p.y()).multiply(r.x().subtract(p.x())));
  }

  private static Rational distance(Point p, Point q) {
    return p.x().subtract(q.x()).abs().add(p.y().subtract(q.y()).abs());
  }

  private static int[] column(List<HalfPlane> rows, long x, int radius) {
    IntStream ys = IntStream.rangeClosed(-radius, radius);
    for (HalfPlane row : rows) {
      long room = row.c().longValueExact() - row.a().longValueExact() * x;
      long b = row.b().longValueExact();
      ys = ys.filter(y -> b * y <= room);
    }
    return ys.toArray();
  }
}
