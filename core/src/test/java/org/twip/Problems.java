package org.twip;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;

/** Seeded problems of many kinds, for the property tests. */
public final class Problems {
  /** Bit lengths at which some arithmetic changes, and their neighbours. */
  public static final List<Integer> EDGES =
      List.of(1, 2, 4, 8, 15, 16, 26, 27, 30, 31, 32, 33, 52, 53, 54, 61, 62, 63, 64, 65, 130);

  /** Make a nonzero form greatest over some half-planes. */
  public record Problem(List<HalfPlane> rows, Vec form) {
    public Region region() {
      Region.Builder builder = Region.builder();
      rows.forEach(row -> builder.atMost(row.a(), row.b(), row.c()));
      return builder.build();
    }

    public Objective objective() {
      return Objective.maximize(form.x(), form.y());
    }

    /**
     * Returns the problem whose point p stands for the old point p.x·first + p.y·second + shift.
     */
    public Problem mapped(Vec first, Vec second, Vec shift) {
      return new Problem(
          rows.stream()
              .map(row -> new HalfPlane(row.dot(first), row.dot(second), row.slack(shift)))
              .toList(),
          new Vec(form.dot(first), form.dot(second)));
    }
  }

  private Problems() {}

  /** Returns a problem of any of the kinds below. */
  public static Problem any(Random random) {
    int bits = EDGES.get(random.nextInt(EDGES.size()));
    return switch (random.nextInt(6)) {
      case 0 -> loose(random, 1 + random.nextInt(3));
      case 1 -> loose(random, bits);
      case 2 -> disc(random, 3 + random.nextInt(12), bits, random.nextInt(bits + 1));
      case 3 -> sliver(random, bits);
      case 4 -> disguised(random, disc(random, 3 + random.nextInt(20), 6, 1), bits / 2 + 1);
      default -> disguised(random, loose(random, 3), bits / 2 + 1);
    };
  }

  /** Up to 7 unrelated rows, among them zero, repeated and opposite ones. */
  public static Problem loose(Random random, int bits) {
    List<HalfPlane> rows = new ArrayList<>();
    for (int count = random.nextInt(8); rows.size() < count; ) {
      HalfPlane row =
          rows.isEmpty() || random.nextInt(4) > 0
              ? HalfPlane.of(vector(random, bits), number(random, bits + random.nextInt(3)))
              : rows.get(random.nextInt(rows.size())).opposite().loosened(number(random, 2).abs());
      rows.add(row);
    }
    boolean alongRow = !rows.isEmpty() && !rows.get(0).normal().isZero() && random.nextInt(4) == 0;
    return new Problem(rows, alongRow ? rows.get(0).normal() : nonzero(random, bits));
  }

  /** Tangents to a circle of radius 2^radiusBits / 2, whose center is no lattice point. */
  public static Problem disc(Random random, int count, int bits, int radiusBits) {
    Vec thriceCenter = vector(random, bits);
    List<HalfPlane> rows = new ArrayList<>();
    while (rows.size() < count) {
      Vec normal = new Vec(plain(random, bits), plain(random, bits));
      BigInteger reach = normal.dot(normal).shiftLeft(2 * radiusBits - 2).sqrt();
      rows.add(
          HalfPlane.of(normal, normal.dot(thriceCenter).divide(BigInteger.valueOf(3)).add(reach)));
    }
    return new Problem(rows, nonzero(random, 1 + random.nextInt(bits)));
  }

  /** A long thin wedge, closed at one end or both. */
  public static Problem sliver(Random random, int bits) {
    Vec normal = nonzero(random, bits);
    BigInteger c = number(random, bits);
    BigInteger length = BigInteger.ONE.shiftLeft(random.nextInt(bits + 1));
    List<HalfPlane> rows = new ArrayList<>();
    rows.add(HalfPlane.of(normal, c));
    rows.add(
        HalfPlane.of(normal.plus(vector(random, 1)), c)
            .opposite()
            .loosened(number(random, random.nextInt(bits) + 1)));
    rows.add(HalfPlane.of(Vec.UNIT_X, length));
    if (random.nextBoolean()) {
      rows.add(HalfPlane.of(Vec.UNIT_X.negate(), length));
    }
    Collections.shuffle(rows, random);
    return new Problem(rows, random.nextBoolean() ? normal : nonzero(random, 3));
  }

  /** Returns the same problem in a random basis, shifted. */
  public static Problem disguised(Random random, Problem problem, int bits) {
    List<Vec> basis = basis(random, bits);
    return problem.mapped(basis.get(0), basis.get(1), vector(random, bits));
  }

  /** Returns two vectors of determinant ±1, with about the given number of bits. */
  public static List<Vec> basis(Random random, int bits) {
    Vec first = Vec.UNIT_X;
    Vec second = Vec.UNIT_Y;
    while (second.bitLength() < bits) {
      Vec next = first.plus(number(random, 2), second);
      first = second;
      second = next;
    }
    return List.of(first, second);
  }

  /** Returns a number of magnitude at most 2^bits, often at or next to that bound, or to 0. */
  public static BigInteger number(Random random, int bits) {
    BigInteger magnitude =
        switch (random.nextInt(8)) {
          case 0 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(3)));
          case 1 -> BigInteger.valueOf(random.nextInt(2));
          default -> new BigInteger(bits, random);
        };
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  public static Vec vector(Random random, int bits) {
    return new Vec(number(random, bits), number(random, bits));
  }

  public static Vec nonzero(Random random, int bits) {
    Vec vector = vector(random, bits);
    return vector.isZero() ? nonzero(random, bits) : vector;
  }

  private static BigInteger plain(Random random, int bits) {
    return new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits));
  }
}
