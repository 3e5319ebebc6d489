package org.twip.survey;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.twip.Point;
import org.twip.Rational;
import org.twip.Region;
import org.twip.lattice.Basis;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;
import org.twip.survey.SortedEnvelope.Slab;

/** Seeded rows, and the maps that make huge problems of them. */
final class Samples {
  private Samples() {}

  /** A shift after a unimodular map of determinant 1, which keeps counts, hulls and widths. */
  record Motion(Basis basis, Vec shift) {
    static Motion random(Random random, int bits) {
      Vec form = new Vec(number(random, bits), number(random, bits).setBit(0));
      return new Motion(Basis.of(form), new Vec(number(random, bits), number(random, bits)));
    }

    List<HalfPlane> apply(List<HalfPlane> rows) {
      return rows.stream()
          .map(row -> HalfPlane.of(basis.form(row.normal()), row.c()))
          .map(row -> row.loosened(row.dot(shift)))
          .toList();
    }

    Point apply(Point p) {
      Point turned = applyToRay(p);
      return new Point(
          turned.x().add(Rational.of(shift.x())), turned.y().add(Rational.of(shift.y())));
    }

    Point applyToRay(Point p) {
      Vec across = basis.across();
      Vec along = basis.along();
      return new Point(
          dot(new Vec(across.x(), along.x()), p), dot(new Vec(across.y(), along.y()), p));
    }
  }

  static BigInteger number(Random random, int bits) {
    BigInteger magnitude = new BigInteger(bits, random);
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  /** Returns a number at or near ±2^k, for a k at which some kind of arithmetic ends. */
  static long edge(Random random) {
    int[] powers = {0, 1, 5, 30, 31, 32, 52, 53, 61, 62, 63};
    long near = (1L << powers[random.nextInt(powers.length)]) + random.nextInt(-2, 3);
    return random.nextBoolean() ? near : -near;
  }

  /** Returns up to six rows of numbers so small that every degenerate shape comes up often. */
  static List<HalfPlane> tiny(Random random) {
    List<HalfPlane> rows = new ArrayList<>();
    int limit = random.nextInt(1, 4);
    for (int left = random.nextInt(7); left > 0; left--) {
      HalfPlane row =
          HalfPlane.of(
              random.nextInt(-limit, limit + 1),
              random.nextInt(-limit, limit + 1),
              random.nextInt(-2, 5));
      if (!rows.isEmpty() && random.nextInt(4) == 0) {
        row = rows.get(0).opposite().loosened(BigInteger.valueOf(random.nextInt(3)));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Returns a polygon or a sliver within the square of the given radius. */
  static List<HalfPlane> boxed(Random random, int radius) {
    List<HalfPlane> rows = new ArrayList<>();
    for (Vec side : List.of(Vec.UNIT_X, Vec.UNIT_Y, Vec.of(-1, 0), Vec.of(0, -1))) {
      rows.add(HalfPlane.of(side, BigInteger.valueOf(radius)));
    }
    for (int left = random.nextInt(1, 6); left > 0; left--) {
      int a = random.nextInt(-60, 61);
      int b = random.nextInt(-60, 61);
      int c = random.nextInt(-5 * radius, 40 * radius);
      rows.add(HalfPlane.of(a, b, c));
      if (random.nextInt(5) == 0) {
        rows.add(HalfPlane.of(random.nextInt(-1, 2) - a, -b, random.nextInt(30) - c));
      }
    }
    return rows;
  }

  /** Returns tangents to a circle about the origin, with normals as long as its radius. */
  static List<HalfPlane> disc(Random random, int rows, long radius) {
    List<HalfPlane> tangents = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      double angle = random.nextDouble(2 * Math.PI);
      long a = Math.round(Math.cos(angle) * (double) radius);
      long b = Math.round(Math.sin(angle) * (double) radius);
      tangents.add(
          HalfPlane.of(a, b, (long) (Math.hypot((double) a, (double) b) * (double) radius)));
    }
    return tangents;
  }

  static Slab slab(long a, long b, long c, long first, long last) {
    return new Slab(HalfPlane.of(a, b, c), BigInteger.valueOf(first), BigInteger.valueOf(last));
  }

  /** Returns a slab whose numbers are all {@link #edge}s, but that it is often short. */
  static Slab edgeSlab(Random random) {
    long one = edge(random);
    long other = random.nextBoolean() ? edge(random) : one + random.nextInt(9);
    return slab(
        edge(random),
        Math.max(1, edge(random) & Long.MAX_VALUE),
        edge(random),
        Math.min(one, other),
        Math.max(one, other));
  }

  static Region region(List<HalfPlane> rows) {
    Region.Builder builder = Region.builder();
    rows.forEach(row -> builder.atMost(row.a(), row.b(), row.c()));
    return builder.build();
  }

  /** Makes rows of numbers taken three at a time. */
  static Region region(long... abc) {
    Region.Builder builder = Region.builder();
    for (int i = 0; i < abc.length; i += 3) {
      builder.atMost(abc[i], abc[i + 1], abc[i + 2]);
    }
    return builder.build();
  }

  static Rational dot(Vec form, Point p) {
    return Rational.of(form.x()).multiply(p.x()).add(Rational.of(form.y()).multiply(p.y()));
  }

  static Vec vec(Point p) {
    return new Vec(p.x().toBigIntegerExact(), p.y().toBigIntegerExact());
  }
}
